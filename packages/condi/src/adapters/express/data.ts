import type { Application, Response } from 'express'
import type { ViewData } from '../../render/callee.js'
import type { Render } from '../../render/render.js'
import type { RequestScope } from '../request-scope.js'
import type { MaybeData } from '../view.js'

export function isExpress4(app: Application | undefined): boolean {
  return app !== undefined && 'lazyrouter' in app
}

/**
 * A shallow copy. Express 4 takes inherited keys too. V8 adds keys slowly to the result of a spread,
 * so this file uses `Object.assign`.
 */
export function copyOf(data: MaybeData, app: Application | undefined): ViewData {
  if (!isExpress4(app)) return Object.assign({}, data)
  const copy: ViewData = {}
  for (const key in data) copy[key] = data[key]
  return copy
}

/**
 * Returns what gives a copy of the data for each pass. A replaced `app.render` reads the locals anew
 * in each pass, where a flash message would be gone. So the data also gets those of the locals that
 * `keep` has wrapped or restored.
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
 * Returns what gives a view's data for each pass, to which the caller adds the helpers. The first
 * pass gets `data` itself. A template may write to that, so each later one gets a copy of how it was.
 *
 * @param kept data whose functions `render` has wrapped already
 */
export function keepViewData(
  render: Render,
  data: ViewData,
  scope: RequestScope,
  app: Application | undefined,
  kept: MaybeData,
): () => ViewData {
  const ofRequest: ViewData = {}
  // Symbols, and the functions of the whole app, need no care from passes.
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
