import type { Application, Response } from 'express'
import type { ViewData } from '../../render/callee.js'
import type { Render } from '../../render/render.js'
import type { RequestScope } from '../request-scope.js'
import type { MaybeData } from '../view.js'

export function isExpress4(app: Application | undefined): boolean {
  return app !== undefined && 'lazyrouter' in app
}

/**
 * Copies the keys that Express would read, which in Express 4 include inherited ones. This file uses
 * `Object.assign`, because V8 is slow to add keys to the result of a spread.
 */
export function copyOf(data: MaybeData, app: Application | undefined): ViewData {
  if (!isExpress4(app)) return Object.assign({}, data)
  const copy: ViewData = {}
  for (const key in data) copy[key] = data[key]
  return copy
}

/**
 * Returns a function that gives each pass its own copy of the data. A replaced `app.render` reads
 * `res.locals` in every pass, so the first pass would use up a flash message there. The data wins
 * over the locals, so we add to it the functions and arrays of the locals that `keep` protects.
 */
export function keepWithLocals(
  render: Render,
  given: ViewData,
  res: Response,
  app: Application,
): () => ViewData {
  const keptData = render.keep(given)
  const keptLocals = render.keep(copyOf(res.locals, app))
  return () => {
    const data = Object.assign({}, keptData())
    const locals = keptLocals()
    for (const key in locals) {
      if (!(key in given) && locals[key] !== res.locals?.[key]) data[key] = locals[key]
    }
    return data
  }
}

/**
 * Returns a function that gives the view its data for each pass, without the helpers. The first pass
 * gets `data` itself. The template may write to that, so later passes get a copy of the original.
 *
 * @param kept data whose functions `render` has wrapped already, and must not wrap again
 */
export function keepViewData(
  render: Render,
  data: ViewData,
  scope: RequestScope,
  app: Application | undefined,
  kept: MaybeData,
): () => ViewData {
  const ofRequest: ViewData = {}
  // Functions of `app.locals` hold no state of a request, so they go to the template as they are.
  const rest: Record<PropertyKey, unknown> = {}
  for (const key in data) {
    if (scope.has(key)) continue
    const value = data[key]
    const isRest =
      typeof value === 'function' && (value === kept?.[key] || value === app?.locals[key])
    if (isRest) rest[key] = value
    else ofRequest[key] = value
  }
  for (const key of Object.getOwnPropertySymbols(data)) rest[key] = Reflect.get(data, key)
  const keptOfRequest = render.keep(ofRequest)
  let passes = 0
  return () => Object.assign(passes++ === 0 ? data : {}, rest, keptOfRequest())
}
