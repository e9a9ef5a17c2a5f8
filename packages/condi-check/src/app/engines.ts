import type { Evaluator } from '../values/evaluator.js'
import { flatten, ofKind, type PackageValue, textOf, type Value } from '../values/value.js'
import type { App, ViewPlugin } from './apps.js'
import { type EtaReader, etaInstances } from './eta-settings.js'
import { ExpressEngine } from './express-engine.js'
import { KeyReader } from './keys.js'
import { type Engine, Keys } from './model.js'
import { rootWithin, writtenTail } from './view-root.js'

/** How a render method turns a name into a page. */
export interface Renderer {
  /** The engine, or the reason why its templates cannot be checked. */
  engine: Engine | string
  layout: Value[]
  defaults: Keys
}

const UNREADABLE = 'Eta has computed settings or plugins, or the app changes how it works'
const COMPUTED_EXTENSION = 'the extension of its templates is computed'
const ELSEWHERE = 'its templates are in a folder that is not known to be --views'
const DEFAULT_VIEWS: Value[] = [{ kind: 'literal', value: 'views' }]

/** Finds the view plugin or Express settings that stand behind a render call. */
export class Engines {
  readonly methods = new Set(['view', 'viewAsync', 'render'])
  readonly plugins: ViewPlugin[]
  readonly #hasSeveralRoots: boolean
  readonly #renderers = new Map<ViewPlugin | App | string, Renderer>()

  constructor(
    private readonly values: Evaluator,
    private readonly eta: EtaReader,
    private readonly apps: App[],
    private readonly views: string,
  ) {
    this.plugins = apps.flatMap((app) => app.viewPlugins)
    for (const method of this.plugins.flatMap((plugin) => this.#methodsOf(plugin)))
      this.methods.add(method)
    const roots = [
      ...this.plugins.map((plugin) => this.#rootOption(plugin)),
      ...apps.flatMap(({ settings, engines, mounts }) => {
        const given = settings.get('views')
        if (given) return [given()]
        return engines.length > 0 && mounts.length === 0 ? [DEFAULT_VIEWS] : []
      }),
    ]
    this.#hasSeveralRoots = new Set(roots.map((root) => writtenTail(root).join('/'))).size > 1
  }

  rendererFor(method: string, lineage: App[]): Renderer {
    const serves = (plugin: ViewPlugin) => this.#methodsOf(plugin).includes(method)
    const nearest = lineage.flatMap((app) => app.viewPlugins).find(serves)
    const candidates = nearest ? [nearest] : this.plugins.filter(serves)
    if (new Set(candidates.map(({ node }) => node)).size > 1) {
      return { engine: 'several view plugins could serve it', layout: [], defaults: new Keys() }
    }
    const [plugin] = candidates
    const isConfigured = (app: App) =>
      app.engines.length > 0 || app.settings.has('view engine') || app.settings.has('views')
    const app = method === 'render' ? [...lineage, ...this.apps].find(isConfigured) : undefined
    const key = plugin ?? app ?? method
    const renderer =
      this.#renderers.get(key) ??
      (plugin || method !== 'render'
        ? this.#fastify(plugin)
        : this.#express(app ? [app, ...lineage] : []))
    this.#renderers.set(key, renderer)
    return renderer
  }

  option(plugin: ViewPlugin | undefined, name: string): Value[] {
    return plugin ? this.values.option(plugin.options, name, plugin.node) : []
  }

  #methodsOf(plugin: ViewPlugin): string[] {
    const name = textOf(this.option(plugin, 'propertyName')) ?? 'view'
    return [name, textOf(this.option(plugin, 'asyncPropertyName')) ?? `${name}Async`]
  }

  #rootOption(plugin: ViewPlugin | undefined): Value[] {
    return [...this.option(plugin, 'root'), ...this.option(plugin, 'templates')]
  }

  #root(option: Value[]): string | undefined {
    return this.#hasSeveralRoots && option.length > 0
      ? rootWithin(this.views, writtenTail(option))
      : this.views
  }

  /** Express finds the page and Eta the includes, and each has a `views` setting of its own. */
  #expressFolders(
    views: Value[],
    [eta]: PackageValue[],
  ): Pick<Engine, 'root' | 'pages'> | undefined {
    const ofExpress = writtenTail(views)
    const ofEta = eta
      ? writtenTail(this.values.option(eta.args?.[0]?.() ?? [], 'views', eta.node))
      : []
    if (ofEta.length === 0 || ofExpress.length === 0 || ofEta.at(-1) === ofExpress.at(-1)) {
      const root = this.#root(views)
      return root ? { root } : undefined
    }
    const [root, pages] = [ofEta, ofExpress].map((tail) => rootWithin(this.views, tail))
    return root && pages ? { root, pages } : undefined
  }

  #fastify(plugin: ViewPlugin | undefined): Renderer {
    const { values } = this
    const defaults = plugin
      ? new KeyReader(values, 'defaults').readOption(
          this.option(plugin, 'defaultContext'),
          plugin.node,
        )
      : new Keys()
    const renderer = (engine: Engine | string) => ({
      engine,
      layout: this.option(plugin, 'layout'),
      defaults,
    })
    const instance = plugin ? values.option(this.option(plugin, 'engine'), 'eta', plugin.node) : []
    if (plugin && instance.length === 0) return renderer('its engine is not Eta')
    const eta = this.eta.settingsOf(etaInstances(instance))
    const root = this.#root(this.#rootOption(plugin))
    if (!eta || !root) return renderer(eta ? ELSEWHERE : UNREADABLE)
    const viewExt = textOf(this.option(plugin, 'viewExt'))
    if (viewExt === undefined && this.option(plugin, 'viewExt').length > 0)
      return renderer(COMPUTED_EXTENSION)
    const forcesExtension =
      viewExt !== undefined || this.option(plugin, 'includeViewExtension').length > 0
    const extension = `.${viewExt ?? 'eta'}`
    return renderer({
      framework: 'fastify',
      eta,
      root,
      extension,
      forcesExtension,
      rendersString: false,
    })
  }

  #express(lineage: App[]): Renderer {
    const setting = (name: string) =>
      lineage.find((app) => app.settings.has(name))?.settings.get(name)?.() ?? []
    const adapters = [...new Set(lineage)]
      .flatMap((app) => app.engines)
      .flatMap((engine) => engine())
    const adapter = new ExpressEngine(this.values, ofKind(adapters, 'function'))
    const renderer = (engine: Engine | string) => ({ engine, layout: [], defaults: adapter.added })

    const instances = this.eta.usedIn(adapter.functions)
    const name = setting('view engine').length > 0 ? textOf(setting('view engine')) : 'eta'
    if (name === undefined) return renderer(COMPUTED_EXTENSION)
    if (setting('view').length > 0) return renderer('the app replaces how Express finds templates')
    const extension = name.startsWith('.') ? name : `.${name}`
    if (extension !== '.eta' && instances.length === 0) return renderer('its engine is not Eta')
    const eta = this.eta.settingsOf(instances)
    const folders = this.#expressFolders(
      setting('views').length > 0 ? setting('views') : DEFAULT_VIEWS,
      instances,
    )
    if (!eta || !folders) return renderer(eta ? ELSEWHERE : UNREADABLE)
    return renderer({
      framework: 'express',
      eta,
      ...folders,
      extension,
      forcesExtension: false,
      hasOtherRoots: flatten(setting('views')).length > 1,
      rendersString: adapter.rendersString,
      drawsMore: adapter.renderCalls > 1,
    })
  }
}
