import type { Render } from '../app/model.js'
import { Script } from '../engines/script.js'
import { isInstalled } from '../folders.js'
import { MARK } from '../markers.js'
import type { Place } from '../notes.js'
import type { View } from './views.js'

/** What the app's source says about a page. No edit of a template changes it. */
export interface Plan {
  /** Undefined for a template that no known render reaches. */
  render?: Render
  view: View
  /** Where the render is given the page's name. */
  from: Place
  /** Where that name is written, which may be in a caller. */
  namedAt?: Place
  file: string
  layouts: string[]
  /** The render's name is partly computed, and this file fits the known parts. */
  isMatch?: boolean
  /** The engine is sure to compile it without `async`. */
  isSync?: boolean
}

/** One page with its includes and layouts, as JavaScript. */
export interface Page extends Plan {
  script: Script
}

export function writePage(plan: Plan): Page {
  const { view, from, namedAt = from, file, layouts, isSync = false } = plan
  const script = new Script(from, view.load, view.ownFolder, {
    folders: view.folders.filter((folder) => isInstalled(view.ownFolder, folder)),
    isFile: (one) => view.store.isFile(one),
  })
  for (const [index, one] of [file, ...layouts].entries()) {
    const place = index === 0 ? namedAt : from
    script.template = place
    script.include(one, place.offset, (tree) => {
      script.add(`${MARK.with}(${MARK.render}, ${index > 0 ? `{ body: ${MARK.print}() }, ` : ''}`)
      view.reader.write(tree, script, isSync)
      script.add(');\n')
    })
  }
  return { ...plan, script }
}

/** Writes each page once, and again after one of its templates was edited. */
export class PageWriter {
  readonly #pages = new Map<Plan | string, Page>()

  write(plan: Plan): Page {
    // An unreached template is planned afresh each time, but has only one page.
    const key = plan.render ? plan : plan.file
    const page = this.#pages.get(key) ?? writePage(plan)
    this.#pages.set(key, page)
    return page
  }

  forget(file: string): void {
    for (const [key, { script }] of this.#pages) if (script.files.has(file)) this.#pages.delete(key)
  }
}
