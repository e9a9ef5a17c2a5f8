import type { App, Handler, Render } from '../app/model.js'
import { fromPackage, imports } from '../app/packages.js'
import { isAbsent, literal, ofKind, textsOf, type Value } from '../app/values/value.js'
import { pageFile, type View } from './views.js'

/** The names that express-ejs-layouts gives to pages and layouts. */
const OF_EJS_LAYOUTS = ['contentFor', 'defineContent', 'script', 'style', 'meta']

/** Finds the layouts that a view plugin, a middleware or an engine's adapter draws around a page. */
export class Layouts {
  constructor(
    private readonly app: App,
    /** The command's `--layout`. */
    private readonly given: string | undefined,
  ) {
    if (imports(app.values, 'express-ejs-layouts'))
      for (const name of OF_EJS_LAYOUTS) app.defaults.addKey(name)
  }

  /** Undefined if the layout is computed. */
  filesOf(render: Render, view: View): string[] | undefined {
    const { app, given } = this
    const { setup, reader, engineFunction } = view
    if (setup.framework === 'none') return []
    const files = (names: string[] | undefined, folders: string[] = view.folders) =>
      names?.map((name) => pageFile(name.replace(/^\//, ''), view, folders, view.extensionOf(name)))
    const isFile = (file: string) => view.store.isFile(file)
    const fallback = given === undefined ? undefined : [givenLayout(given, view)]
    if (setup.framework === 'fastify') {
      const named = [this.#ofRender(render), setup.option('layout')].find(
        (found) => !found.every(isAbsent),
      )
      if (named) return files(textsOf(named.filter((one) => !isAbsent(one)))) ?? fallback
      // Beside a view plugin with a layout, one without is meant to have none.
      return app.setups.some((other) => other.option('layout').length > 0) ? [] : (fallback ?? [])
    }
    const isWrapped = hasEjsLayouts(render)
    const setting = setup.option('layout')
    const adapter = isWrapped
      ? { fallback: setting.length > 0 ? setting : [literal(true)], folders: view.folders }
      : reader.layout
    if (!adapter) return fallback ?? files(engineFunction.layouts)?.filter(isFile)
    const own = this.#ofData(render)
    const inLocals = [render.own, render.shared, app.defaults]
      .flatMap(({ keys }) => keys.get('layout')?.sources ?? [])
      .flatMap(({ node }) => app.values.of(node, app.values.top))
    // Locals that name a layout may be set on only some routes, or only at times.
    if (own.length === 0 && !inLocals.every(isAbsent)) return fallback
    if (own.length === 0 && render.own.keys.has('layout')) return []
    const chosen = (own.length > 0 ? own : adapter.fallback).filter((one) => !isAbsent(one))
    const named = chosen.map((one) =>
      one.kind === 'literal' && one.value === true ? literal('layout') : one,
    )
    const found = files(named.length === 0 ? [] : textsOf(named), adapter.folders) ?? fallback
    return own.length > 0 || isWrapped ? found : found?.filter(isFile)
  }

  /** @fastify/view refuses a render that names a layout if the plugin has one too. */
  isNamedTwice(render: Render, { setup }: View): boolean {
    const isSure = (found: Value[]) => textsOf(found)?.every(Boolean) === true
    const own = render.options.flatMap((one) =>
      this.app.values.member([one], 'layout', render.node),
    )
    return (
      setup.framework === 'fastify' &&
      !this.app.replacesRender &&
      isSure(own) &&
      isSure(setup.option('layout'))
    )
  }

  #ofRender({ options }: Render): Value[] {
    return this.app.values.option(ofKind(options, 'object'), 'layout')
  }

  #ofData({ node, frame, own }: Render): Value[] {
    const { values } = this.app
    const objects = ofKind(values.argumentsOf(node, frame)[1]?.() ?? [], 'object')
    const found = values.option(objects, 'layout')
    // A spread of unknown data may hold a layout too, but `unknown-data` has said so already.
    const isFromSpread = (one: Value) =>
      objects.some(({ node }) => 'node' in one && one.node === node)
    const isInType = own.keys.get('layout')?.sources.some(({ property }) => property)
    return isInType ? found : found.filter((one) => !isFromSpread(one))
  }
}

/** The file of `--layout`, which may leave out an extension that it shares with the page. */
export function givenLayout(name: string, view: View): string {
  const fileWith = (extension: string) =>
    pageFile(name.replace(/^\//, ''), view, view.folders, extension)
  return view.store.firstFile(...[view.extensionOf(name), view.extension].map(fileWith))
}

/** express-ejs-layouts is middleware, so it wraps only the routes that come after it. */
function hasEjsLayouts({ ahead, handler }: Render): boolean {
  const mountsIt = ({ before, main }: Handler) =>
    fromPackage([...before.flat(), ...main], 'express-ejs-layouts').length > 0
  return [...ahead, handler].some(mountsIt)
}
