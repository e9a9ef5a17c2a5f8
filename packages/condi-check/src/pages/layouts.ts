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
    const files = (names: string[] | undefined, folders: string[] = view.folders) =>
      names?.map((name) => pageFile(name.replace(/^\//, ''), view, folders))
    const isFile = (file: string) => view.store.isFile(file)
    const fallback = files(given === undefined ? undefined : [given])
    if (setup.framework === 'fastify') {
      const named = [this.#option(render, 2), setup.option('layout')].find(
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
    const own = this.#option(render, 1)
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

  /** The `layout` in an argument of the render call. */
  #option({ node, frame, own }: Render, index: number): Value[] {
    const { values } = this.app
    const given = values.argumentsOf(node, frame)[index]?.() ?? []
    const objects = ofKind(given, 'object')
    const found = values.option(objects, 'layout')
    // A spread of unknown data may hold a layout too, but `unknown-data` has said so already.
    const isFromSpread = (one: Value) =>
      objects.some(({ node }) => 'node' in one && one.node === node)
    const isInType = own.keys.get('layout')?.sources.some(({ property }) => property)
    return index === 1 && !isInType ? found.filter((one) => !isFromSpread(one)) : found
  }
}

/** express-ejs-layouts is middleware, so it wraps only the routes that come after it. */
function hasEjsLayouts({ ahead, handler }: Render): boolean {
  const mountsIt = ({ before, main }: Handler) =>
    fromPackage([...before.flat(), ...main], 'express-ejs-layouts').length > 0
  return [...ahead, handler].some(mountsIt)
}
