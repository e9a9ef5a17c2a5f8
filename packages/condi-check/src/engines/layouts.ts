import type ts from 'typescript'
import { appCalls, ownerOf } from '../app/handlers.js'
import type { App, Render } from '../app/model.js'
import { fromPackage } from '../app/packages.js'
import { flatten, isAbsent, literal, ofKind, textsOf, type Value } from '../app/values/value.js'
import { pageFile, type View } from './views.js'

/** Finds the layouts that a view plugin, a middleware or an engine's adapter draws around a page. */
export class Layouts {
  /** The call that mounts express-ejs-layouts. */
  readonly #wrapper: ts.CallExpression | undefined
  readonly #uses: { call: ts.CallExpression; given: Value[] }[]

  constructor(
    private readonly app: App,
    /** The command's `--layout`. */
    private readonly given: string | undefined,
  ) {
    const { values } = app
    this.#uses = appCalls(values, 'use').map((call) => ({
      call,
      given: flatten(values.argumentsOf(call, values.top).flatMap((arg) => arg())),
    }))
    const mount = this.#uses.find(
      ({ given }) => fromPackage(given, 'express-ejs-layouts').length > 0,
    )
    this.#wrapper = mount?.call
    for (const name of mount ? ['contentFor', 'defineContent'] : []) app.defaults.addKey(name)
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
    const isWrapped = this.#isWrapped(render)
    const setting = setup.option('layout')
    const adapter = isWrapped
      ? { fallback: setting.length > 0 ? setting : [literal(true)], folders: view.folders }
      : reader.layout
    if (!adapter) return fallback ?? files(engineFunction.layouts)?.filter(isFile)
    const own = this.#option(render, 1)
    const inLocals = [render.own, app.shared, app.defaults]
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
  #option({ node, frame }: Render, index: number): Value[] {
    const { values } = this.app
    const given = values.argumentsOf(node, frame)[index]?.() ?? []
    return values.option(ofKind(given, 'object'), 'layout')
  }

  /** express-ejs-layouts wraps only the routes and routers that are added after it. */
  #isWrapped({ handler }: Render): boolean {
    const wrapper = this.#wrapper
    if (!wrapper) return false
    const mounts = this.#uses.filter(
      ({ given }) => handler.owner && given.some((one) => ownerOf([one]) === handler.owner),
    )
    const additions =
      mounts.length > 0
        ? mounts.map(({ call }) => call)
        : handler.role === 'unknown'
          ? []
          : [handler.node]
    return !additions.some(
      (node) => node.getSourceFile() === wrapper.getSourceFile() && node.end <= wrapper.pos,
    )
  }
}
