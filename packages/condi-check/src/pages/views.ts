import path from 'node:path'
import { KeyReader } from '../app/keys.js'
import { type App, type Render, Supply, type ViewSetup } from '../app/model.js'
import { fromPackage } from '../app/packages.js'
import { isAbsent, literal, textOf, type Value } from '../app/values/value.js'
import { ejs } from '../engines/ejs.js'
import { type Engine, foldersOf, mayHaveOthers, type Reader } from '../engines/engine.js'
import { eta } from '../engines/eta.js'
import { handlebars } from '../engines/handlebars.js'
import { loaderFor } from '../engines/loader.js'
import { nunjucks } from '../engines/nunjucks.js'
import { pug } from '../engines/pug.js'
import type { Loader } from '../engines/script.js'
import type { FileStore } from '../file-store.js'
import { isInside, isInstalled } from '../folders.js'
import { EngineFunction } from './engine-function.js'

export const ENGINES = [eta, ejs, pug, nunjucks, handlebars]

/** The templates with one extension, as one view plugin or Express app draws them. */
export interface View {
  setup: ViewSetup
  store: FileStore
  folders: [string, ...string[]]
  /** The first folder that is no installed package's, if it has such a folder. */
  ownFolder: string
  /** It has further folders, which could not be found. */
  hasOtherFolders: boolean
  extension: string
  /** The extension of a layout's file, which need not be the page's. */
  extensionOf(name: string): string
  reader: Reader
  load: Loader<unknown>
  /** The names that the engine and the view plugin give to every template. */
  globals: Supply
  engineFunction: EngineFunction
}

/** Finds the engine and the folders behind a render method. */
export class Views {
  readonly #views = new Map<ViewSetup, Map<string, View | string>>()
  readonly #shown: Map<ViewSetup, (string | undefined)[]>

  constructor(
    private readonly app: App,
    /** The command's `--views`. */
    readonly given: string | undefined,
  ) {
    this.#shown = new Map(
      app.setups.map((setup) => [setup, foldersOf(app.values, this.#folderSetting(setup))]),
    )
  }

  /** The view that draws a name: that of the route's own app, or else one that has such a file. */
  viewFor({ method, handler, setup: engine }: Render, name: string): View | string {
    const serving = engine
      ? [engine]
      : this.app.setups.filter(({ methods }) => methods.includes(method))
    const own = serving.filter(({ owner }) => owner && owner === handler.owner)
    const views = (own.length > 0 ? own : serving).map((setup) => {
      const extension = this.extensionOf(setup, name)
      return extension
        ? this.viewOf(setup, extension)
        : 'the extension of its templates is computed'
    })
    const having = views.filter(
      (view) => typeof view !== 'string' && view.store.isFile(pageFile(name, view)),
    )
    if (having.length > 1 && method !== 'render') return 'several view plugins could serve it'
    return having[0] ?? views.find((view) => typeof view === 'string') ?? views[0] ?? ''
  }

  /** The extension of the file that a render call's name stands for. */
  extensionOf(setup: ViewSetup, name: string): string | undefined {
    const own = path.extname(name)
    if (setup.framework === 'none')
      return own || (textOf(setup.option('defaultExtension')) ?? '.eta')
    const [first] = setup.engines.keys()
    const isExpress = setup.framework === 'express'
    const setting = setup.option(isExpress ? 'view engine' : 'viewExt')
    if (own && (isExpress || [...setting, ...setup.option('includeViewExtension')].every(isAbsent)))
      return own
    if (setting.length > 0) return textOf(setting)?.replace(/^\.?/, '.')
    if (first)
      return isExpress
        ? first
        : (ENGINES.find(({ packages }) => packages[0] === first)?.extensions[0] ?? `.${first}`)
    const { store } = this.app.values.project
    const folders = this.foldersOf(setup)
    const extensions = ENGINES.flatMap((engine) => engine.extensions)
    return (
      extensions.find((one) =>
        folders.some((folder) => folder && store.isFile(path.join(folder, name + one))),
      ) ?? '.eta'
    )
  }

  /** The folders of a setup, with undefined for those that cannot be found. */
  foldersOf(setup: ViewSetup): (string | undefined)[] {
    const { given } = this
    const own = this.#shown.get(setup) ?? []
    const isGiven = (folder?: string) => given && folder && isInside(given, folder)
    if (!given || own.some(isGiven) || (setup.framework === 'none' && own.some(Boolean))) return own
    // Beside a setup that has its folder in --views, one with another folder is meant to differ.
    const isTaken = [...this.#shown.values()].flat().some(isGiven)
    const isShown = ['views', 'root', 'templates'].some((name) => setup.option(name).length > 0)
    return isTaken && isShown ? [undefined] : [given, ...own.slice(1)]
  }

  #hasOtherFolders(setup: ViewSetup): boolean {
    return (
      this.foldersOf(setup).includes(undefined) &&
      mayHaveOthers(this.app.values, this.#folderSetting(setup))
    )
  }

  #folderSetting(setup: ViewSetup): Value[] {
    const settings =
      setup.framework === 'express'
        ? [
            ENGINES.flatMap((engine) => engine.folders?.(this.app.values) ?? []),
            setup.option('views'),
            [literal('views')],
          ]
        : [setup.option('root'), setup.option('templates'), [literal('.')]]
    return settings.find((setting) => setting.length > 0) ?? []
  }

  /** The view, or the reason why its templates cannot be read. */
  viewOf(setup: ViewSetup, extension: string): View | string {
    const views = this.#views.get(setup) ?? new Map<string, View | string>()
    const view = views.get(extension) ?? this.#open(setup, extension)
    this.#views.set(setup, views.set(extension, view))
    return view
  }

  #open(setup: ViewSetup, extension: string): View | string {
    const { app } = this
    const { values } = app
    const isExpress = setup.framework === 'express'
    const [key] = isExpress ? [extension] : setup.engines.keys()
    const engineFunction = new EngineFunction(values, setup.engines.get(key ?? '')?.() ?? [])
    const engine = this.#engineOf(setup, extension, key, engineFunction)
    if (!engine) return `its engine is none of ${ENGINES.map(({ name }) => name).join(', ')}`
    const [first, ...others] = this.foldersOf(setup).filter((folder) => folder !== undefined)
    if (!first)
      return `its templates are in a folder that is not known${this.given ? ' to be --views' : ''}`
    const folders: View['folders'] = [first, ...others]
    const reader = engine.open({
      app,
      setup,
      given: fromPackage(engineFunction.packages, ...engine.packages),
      options: setup.option(isExpress ? 'view options' : 'options'),
      folders,
      extension,
      rendersString: engineFunction.rendersString,
    })
    if (!reader) return `no version of ${engine.name} that can be used is installed`
    if (isExpress && setup.option('view').length > 0)
      reader.problem = 'the app replaces how Express finds templates'
    const globals = new KeyReader(values, 'locals').readOption(setup.option('defaultContext'))
    globals.addAll(engineFunction.added).addAll(reader.globals ?? new Supply())
    for (const name of isExpress ? ['settings', 'cache', '_locals'] : []) globals.addKey(name)
    return {
      setup,
      store: values.project.store,
      folders,
      ownFolder: folders.find((one) => !isInstalled(values.project.folder, one)) ?? first,
      hasOtherFolders: this.#hasOtherFolders(setup),
      extension,
      // Express's layout packages add the page's extension to a name that has none.
      extensionOf: (name) =>
        (isExpress ? path.extname(name) : this.extensionOf(setup, name)) || extension,
      reader,
      load: loaderFor(reader, values.project.store),
      globals,
      engineFunction,
    }
  }

  #engineOf(
    setup: ViewSetup,
    extension: string,
    key: string | undefined,
    { packages }: EngineFunction,
  ): Engine | undefined {
    if (setup.framework !== 'express' && key)
      return ENGINES.find((engine) => engine.packages[0] === key)
    // consolidate has a member for each engine.
    const names = packages.map(({ name, path }) => (name.endsWith('consolidate') ? path[0] : name))
    const hasOwnLookup = (engine: Engine) =>
      !setup.engines.has(extension) && engine.folders?.(this.app.values).length
    return (
      ENGINES.find((engine) => engine.packages.some((name) => names.includes(name))) ??
      ENGINES.find((engine) => engine.extensions.includes(extension)) ??
      ENGINES.find(hasOwnLookup)
    )
  }
}

/** The file that a render call's name stands for, as Eta, @fastify/view and Express work it out. */
export function pageFile(
  name: string,
  view: View,
  folders: string[] = view.folders,
  extension = view.extension,
): string {
  const { setup, store } = view
  const stem = name.slice(0, name.length - path.extname(name).length)
  if (setup.framework !== 'express')
    return store.firstFile(...folders.map((folder) => path.join(folder, stem + extension)))
  const endings = [extension, `/index${extension}`]
  return store.firstFile(
    ...folders.flatMap((folder) => endings.map((ending) => path.resolve(folder, stem + ending))),
  )
}
