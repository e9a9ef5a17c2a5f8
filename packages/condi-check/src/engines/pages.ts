import { readFileSync } from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import type { App, Render, ViewSetup } from '../app/model.js'
import { filesUnder, isFile, isInside } from '../files.js'
import { type Code, type Note, placeOf } from '../notes.js'
import { unwrap } from '../syntax.js'
import { Layouts } from './layouts.js'
import { Script } from './script.js'
import { ENGINES, pageFile, type View, Views } from './views.js'

/** One page with its includes and layouts, as JavaScript. */
export interface Page {
  /** Undefined for a template that no known render reaches. */
  render?: Render
  file: string
  view: View
  script: Script
}

const OTHER_EXTENSIONS = ['.liquid', '.twig', '.mustache', '.jade', '.edge', '.marko']

/** Every template of the app: as each render draws it, or by itself if none does. */
export class Pages {
  readonly pages: Page[] = []
  readonly notes: Note[] = []
  /** The renders that draw templates which are not known. */
  readonly skipped = new Set<Render>()
  /** The templates that were parsed, or found to have a syntax error. */
  readonly read = new Set<string>()
  /** Those among them that a render reaches. */
  readonly reached: Set<string>
  readonly #views: Views
  readonly #layouts: Layouts

  constructor(
    private readonly app: App,
    private readonly given: { views?: string; layout?: string },
  ) {
    this.#views = new Views(app, given.views)
    this.#layouts = new Layouts(app, given.layout)
    for (const render of app.renders) {
      const [name = render.node] = render.node.arguments
      const names = app.values.texts(name, render.frame)
      if (!names) this.#skip(render, 'computed-template', "The template's name is computed.")
      const isGuess = app.replacesRender || (names?.length !== 1 && !isWrittenOut(name))
      for (const one of names ?? []) {
        const problem = this.#addRender(render, one, isGuess)
        if (problem) this.#skip(render, ...problem)
      }
    }
    this.reached = new Set(this.read)
    this.#addUnreached()
  }

  #skip(render: Render, code: Code, message: string, node = render.node.arguments[0]): void {
    this.notes.push({ code, message, place: placeOf(node ?? render.node) })
    this.skipped.add(render)
  }

  /** The view that draws a name: that of the route's own app, or else one that has such a file. */
  #viewFor({ method, handler }: Render, name: string): View | string {
    const serving = this.app.setups.filter(({ methods }) => methods.includes(method))
    const own = serving.filter(({ owner }) => owner && owner === handler.owner)
    const views = (own.length > 0 ? own : serving).map((setup) => {
      const extension = this.#views.extensionOf(setup, name)
      return extension
        ? this.#views.viewOf(setup, extension)
        : 'the extension of its templates is computed'
    })
    const having = views.filter(
      (view) => typeof view !== 'string' && isFile(pageFile(name, view, view.folders)),
    )
    if (having.length > 1 && method !== 'render') return 'several view plugins could serve it'
    return having[0] ?? views.find((view) => typeof view === 'string') ?? views[0] ?? ''
  }

  /** Says why, if it leaves the render out. */
  #addRender(render: Render, name: string, isGuess: boolean): [Code, string] | undefined {
    const view = this.#viewFor(render, name)
    const leaveOut = (reason: string): [Code, string] => [
      'unknown-engine',
      `This render is left out, as ${reason}.`,
    ]
    if (typeof view === 'string') return leaveOut(view)
    if (view.reader.problem) return leaveOut(view.reader.problem)
    const file = pageFile(name, view, view.folders)
    if (
      !isFile(file) &&
      (view.hasOtherFolders || (path.isAbsolute(name) && render.method === 'render'))
    )
      return leaveOut('its template may be in another folder')
    if (!isFile(file) && isGuess)
      return [
        'computed-template',
        `The template's name is computed, and may be "${name}", which has no file.`,
      ]
    const layouts = this.#layouts.filesOf(render, view)
    if (!layouts)
      this.#skip(
        render,
        'computed-template',
        "The layout's name is computed; --layout can name it.",
        render.node,
      )
    const script = write(view, placeOf(render.node.arguments[0] ?? render.node), [
      file,
      ...(layouts ?? []),
    ])
    if (script.isPartial || view.engineFunction.renderCalls > 1) this.skipped.add(render)
    for (const note of script.notes) {
      const mayBeElsewhere = note.code === 'missing-template' && view.hasOtherFolders
      this.notes.push(
        mayBeElsewhere
          ? {
              ...note,
              code: 'unknown-engine',
              message: 'The template may be in a folder that is not known.',
            }
          : note,
      )
    }
    for (const one of script.files) this.read.add(one)
    this.pages.push({ render, file, view, script })
    return undefined
  }

  #addUnreached(): void {
    const { app, given, read } = this
    const setups = app.setups.filter(
      (setup) =>
        setup.engines.size > 0 ||
        setup.owner ||
        app.renders.some(({ method }) => setup.methods.includes(method)),
    )
    const candidates = setups.length > 0 ? setups : app.setups.slice(-1)
    const foldersOf = new Map(
      candidates.map((setup) => [setup, this.#views.foldersOf(setup).flatMap((one) => one ?? [])]),
    )
    const folders = given.views
      ? [given.views]
      : [...foldersOf.values()]
          .flat()
          .filter((one) => !/node_modules/.test(path.relative(app.values.project.folder, one)))
    const ownExtensions = (setup: ViewSetup) => [
      this.#views.extensionOf(setup, ''),
      ...setup.engines.keys(),
    ]
    const extensions = [
      ...ENGINES.flatMap((engine) => engine.extensions),
      ...OTHER_EXTENSIONS,
      ...candidates.flatMap(ownExtensions),
      ...this.pages.map(({ view }) => view.extension),
    ]
    const files = new Set(
      folders
        .flatMap((folder) => filesUnder(folder))
        .filter((file) => extensions.includes(path.extname(file)) && !read.has(file)),
    )
    const pages: Page[] = []
    for (const file of files) {
      const near = candidates.filter((setup) =>
        foldersOf.get(setup)?.some((folder) => isInside(folder, file)),
      )
      const view = this.#views.viewOf(near[0] ?? (candidates[0] as ViewSetup), path.extname(file))
      const loaded = typeof view === 'string' ? view : view.load(file)
      const isRead = typeof view !== 'string' && typeof loaded === 'object' && 'tree' in loaded
      if (isRead)
        pages.push({ file, view, script: write(view, { file, text: '', offset: 0 }, [file]) })
      const outcome = isRead
        ? 'It is checked only for helpers that are misspelt or not called.'
        : typeof loaded === 'string'
          ? `It is not read, as ${loaded}.`
          : `It cannot be read. ${(loaded as Note).message}`
      const text = isRead
        ? loaded.text
        : typeof loaded === 'string'
          ? readFileSync(file, 'utf8')
          : (loaded as Note).place.text
      this.notes.push({
        code: 'unreached-template',
        message: `No known render draws this template. ${outcome}`,
        place: { file, text, offset: 0 },
      })
    }
    // A partial is better checked inside the page that gives it its data.
    for (const page of pages.sort((a, b) => b.script.files.size - a.script.files.size)) {
      if (!read.has(page.file)) this.pages.push(page)
      for (const file of page.script.files) read.add(file)
    }
  }
}

/** Each file after the first is a layout, which gets the page as its `body`. */
function write({ reader, load, folders }: View, from: Note['place'], files: string[]): Script {
  const script = new Script(from, load, folders[0])
  for (const [index, file] of files.entries()) {
    script.include(file, from.offset, (tree) => {
      script.add(`$$with($$render, ${index > 0 ? '{ body: $$print() }, ' : ''}`)
      reader.write(tree, script)
      script.add(');\n')
    })
  }
  return script
}

/** Names that pass through variables may include first values and pairings that never occur. */
function isWrittenOut(name: ts.Node): boolean {
  const node = unwrap(name)
  return ts.isConditionalExpression(node)
    ? isWrittenOut(node.whenTrue) && isWrittenOut(node.whenFalse)
    : ts.isStringLiteralLike(node)
}
