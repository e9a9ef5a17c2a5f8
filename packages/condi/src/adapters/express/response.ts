import type { NextFunction, Request, Response } from 'express'
import type { RequestScope } from '../request-scope.js'
import type { ResponseState } from './delivery.js'
import { ownerOfData } from './owners.js'
import { ResponseRender } from './render.js'
import type { RenderMethod } from './wrappers.js'

/** express-ejs-layouts keeps the `render` that it first found, and calls that if mounted again. */
type LayoutsResponse = Response & { __render?: RenderMethod }

/** Gives the response a `render` that adds the scope's helpers. */
export function wrapResponse(
  req: Request,
  res: LayoutsResponse,
  next: NextFunction,
  scope: RequestScope,
): void {
  makeQuickToRead(res)
  const state: ResponseState = { req, res, next, scope }
  const earlier = Object.hasOwn(res, 'render') ? (res.render as RenderMethod) : undefined
  // An own property outlasts the change of prototype that a sub-app makes.
  res.render = wrap(state, earlier) as Response['render']
  if (earlier && res.__render) res.__render = wrap(state, res.__render)
}

function wrap(state: ResponseState, earlier: RenderMethod | undefined): RenderMethod {
  return (...args) => {
    const { res, scope } = state
    // Looked up late, because a sub-app may have a `response.render` of its own.
    const inner: RenderMethod = earlier ?? Object.getPrototypeOf(res).render
    if (!scope.hadHelpers) return inner.apply(res, args)
    const [view, second, third] = args
    const [data, callback] = typeof second === 'function' ? [undefined, second] : [second, third]
    // A wrapper is calling on with the data that we gave it.
    if (state.wrapped?.some((render) => render === ownerOfData(data))) {
      return inner.apply(res, args)
    }
    return new ResponseRender(state, inner, view, data, callback).start()
  }
}

const SCRATCH = Symbol('scratch')

/**
 * Express changes each response's prototype. V8 then gives each a shape of its own, and so the first
 * read of any property is slow. A deletion turns it into a dictionary, and those share one shape.
 */
function makeQuickToRead(res: Response & { [SCRATCH]?: true }): void {
  res[SCRATCH] = true
  delete res[SCRATCH]
}
