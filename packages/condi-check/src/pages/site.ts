import type { App, Render } from '../app/model.js'
import type { Note } from '../notes.js'
import { type Page, PageWriter } from './page.js'
import { type PlannedPages, plannedPages } from './rendered-pages.js'
import { unreachedPages } from './unreached-pages.js'
import { Views } from './views.js'

/** Every page of an app, as its templates are now. */
export interface Pages {
  /** The pages of the renders, and then the templates that no render reaches. */
  all: Page[]
  /** The unreached templates that do not parse. They are not checked, but an editor completes them. */
  broken: Page[]
  /** What came up in finding and reading the templates. */
  notes: Note[]
  /** The renders that draw some template which is not read. */
  incomplete: Set<Render>
  /** Those of them whose page or layout is not known, so that it may be any template. */
  unplanned: Set<Render>
}

/**
 * Keeps an app's pages up to date while templates are edited. Which files a render draws is worked
 * out once, so a file that comes or goes needs a new site.
 */
export class Site {
  readonly views: Views
  readonly #planned: PlannedPages
  readonly #writer = new PageWriter()
  #pages: Pages | undefined

  /** `folder` and `layout` are the command's `--views` and `--layout`. */
  constructor(
    private readonly app: App,
    folder?: string,
    layout?: string,
  ) {
    this.views = new Views(app, folder)
    this.#planned = plannedPages(app, this.views, layout)
  }

  /** A page that has no edited template in it stays the same object. */
  get pages(): Pages {
    this.#pages ??= this.#write()
    return this.#pages
  }

  edited(file: string): void {
    this.#writer.forget(file)
    this.#pages = undefined
  }

  #write(): Pages {
    const rendered = withoutStrays(this.#planned.plans.map((plan) => this.#writer.write(plan)))
    const unreached = unreachedPages(this.app, this.views, rendered, this.#writer)
    const cutShort = rendered.filter(({ script }) => script.notes.length > 0)
    return {
      all: [...rendered, ...unreached.pages],
      broken: unreached.broken,
      notes: [
        ...this.#planned.notes,
        ...cutShort.flatMap(notesOf),
        ...unreached.notes,
        ...unreached.pages.flatMap(missingIncludesOf),
      ],
      unplanned: this.#planned.incomplete,
      incomplete: new Set([
        ...this.#planned.incomplete,
        ...cutShort.flatMap(({ render }) => render ?? []),
      ]),
    }
  }
}

/** A name such as `theme + '/cart'` also fits "admin/cart" and "partials/cart", which have other uses. */
function withoutStrays(pages: Page[]): Page[] {
  if (!pages.some(({ isMatch }) => isMatch)) return pages
  const taken = new Set(
    pages.flatMap(({ script, file, isMatch }) =>
      [...script.files].filter((one) => !isMatch || one !== file),
    ),
  )
  return pages.filter(({ file, isMatch }) => !isMatch || !taken.has(file))
}

/** Without a render, an include is followed only where its name alone tells which file it means. */
function missingIncludesOf(page: Page): Note[] {
  const { reader, engineFunction } = page.view
  if (reader.problem || engineFunction.rendersString) return []
  return notesOf(page).filter(({ code }) => code === 'missing-template')
}

function notesOf({ script, view }: Page): Note[] {
  return script.notes.map((note) =>
    view.hasOtherFolders && note.code === 'missing-template'
      ? {
          ...note,
          code: 'unknown-engine',
          message: `${note.message} It may be in a folder that is not known.`,
        }
      : note,
  )
}
