import path from 'node:path'
import { isSourceFile } from '../app/project.js'
import type { Check } from '../check.js'
import { problemOf } from '../errors.js'
import { type Changes, FileStore } from '../file-store.js'
import type { Note } from '../notes.js'
import { parseOptions } from '../options.js'
import type { Page } from '../pages/page.js'
import { ENGINES } from '../pages/views.js'
import { settingsFrom } from '../settings.js'
import { AppLoader } from './app-loader.js'

/** One app while it is being edited. It knows nothing of the protocol. */
export class Workspace {
  readonly store = new FileStore()
  /** Why the app cannot be checked. */
  problem: string | undefined
  readonly #loader = new AppLoader()
  #check: Check | undefined
  /** The pages as they last were. An edit of a layout outdates all, and writing them takes a while. */
  #pages: Page[] = []
  #examined = new WeakSet<Page>()
  /** Kept until something changes, since a keystroke in a README should cost nothing. */
  readonly #notes = new Map<string | undefined, Note[]>()

  constructor(
    /** The command's arguments. */
    private readonly args: string[],
    private readonly folder: string,
  ) {}

  /** The app as it is saved, with its templates as they are typed. Undefined if there is a problem. */
  get check(): Check | undefined {
    if (this.#check || this.problem) return this.#check
    try {
      const settings = settingsFrom(parseOptions(this.args), this.folder, this.store)
      this.#check = this.#loader.load(settings)
      this.#pages = pagesOf(this.#check)
    } catch (error) {
      this.fail(error)
    }
    return this.#check
  }

  /** Gives up on the app until one of its files changes. */
  fail(error: unknown): void {
    const { code, message } = problemOf(error)
    this.#drop()
    this.problem = `${message} [${code}]`
  }

  /** The pages that drew a template when the app was last checked. */
  pagesThatDrew(file: string): Page[] {
    return this.#pages.filter(({ script }) => script.files.has(file))
  }

  /**
   * The notes about one file, or about the whole app. It pauses before each page, so that the
   * caller can stop, or do something more urgent in between.
   */
  *notes(check: Check, file?: string): Generator<void, Note[]> {
    const known = this.#notes.get(file)
    if (known) return known
    this.#pages = pagesOf(check)
    for (const page of check.pagesFor(file)) {
      if (this.#examined.has(page)) continue
      yield
      check.rules.examine(page)
      this.#examined.add(page)
    }
    yield
    const notes = check.notes(file)
    this.#notes.set(file, notes)
    return notes
  }

  /**
   * Replaces the compiler if it holds `limit` outdated pages, since it never lets go of one. A new
   * compiler is slow on its first page, so it is given one of `file` at once.
   */
  tidy(limit: number, file?: string): void {
    const check = this.#check
    const current = this.#pages.filter((page) => this.#examined.has(page)).length
    if (!check || check.rules.compiler.count - current < limit) return
    check.renewCompiler()
    this.#examined = new WeakSet()
    const [page] = file ? check.pagesFor(file) : []
    if (page) check.rules.examine(page)
  }

  /** Takes a document's text, or undefined once it is closed. */
  setText(file: string, text: string | undefined): void {
    if (!isReadOnSave(file)) this.#apply(this.store.setUnsaved(file, text))
  }

  /** Looks at the disk again. Says whether a finding may change. */
  refresh(): boolean {
    return this.#apply(this.store.refresh())
  }

  #apply({ templates, sources, moved: all }: Changes): boolean {
    const moved = all.filter((file) => this.#mayMatter(file))
    const isAppChanged = sources.length + moved.length > 0
    this.#loader.forget({ templates, sources, moved })
    if (isAppChanged || (this.problem && templates.length > 0)) this.#drop()
    for (const file of templates) this.#check?.site.edited(file)
    const isChanged = isAppChanged || templates.length > 0
    if (isChanged) this.#notes.clear()
    return isChanged
  }

  #drop(): void {
    this.#check = undefined
    this.#pages = []
    this.problem = undefined
  }

  /** Logs, uploads and an editor's backups come and go, and are no reason to read the app again. */
  #mayMatter(file: string): boolean {
    const extension = path.extname(file)
    const isOfKind = ({ script }: Page) =>
      script.links.some((link) => path.extname(link.file) === extension)
    return (
      !this.#check ||
      isReadOnSave(file) ||
      this.store.isFolder(file) ||
      ENGINES.some(({ extensions }) => extensions.includes(extension)) ||
      this.#pages.some(isOfKind)
    )
  }
}

function pagesOf({ site }: Check): Page[] {
  return [...site.pages.all, ...site.pages.broken]
}

/** Reading the app takes too long to do at each keystroke. */
export function isReadOnSave(file: string): boolean {
  return isSourceFile(file) || file.endsWith('.json')
}
