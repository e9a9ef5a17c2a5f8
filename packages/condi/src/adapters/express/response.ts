import type { NextFunction, Request, Response } from 'express'
import { asNoting, noteRender } from '../../guards/response-watch.js'
import type { RequestScope } from '../request-scope.js'
import type { ResponseState } from './delivery.js'
import { ownerOfData } from './owners.js'
import { ResponseRender } from './render.js'
import type { RenderMethod } from './wrappers.js'

/** express-ejs-layouts saves `res.render` as `__render`. If it is mounted again, it calls that one. */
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
  // A sub-app swaps the response's prototype, so our `render` goes on the response itself.
  res.render = wrap(state, earlier) as Response['render']
  if (earlier && res.__render) res.__render = wrap(state, res.__render)
}

function wrap(state: ResponseState, earlier: RenderMethod | undefined): RenderMethod {
  return asNoting<RenderMethod>((...args) => {
    const { res, scope } = state
    noteRender(res, args)
    // We look this up at each call, because a sub-app may have a `response.render` of its own.
    const inner: RenderMethod = earlier ?? Object.getPrototypeOf(res).render
    if (!scope.hadHelpers) return inner.apply(res, args)
    const [view, second, third] = args
    const [data, callback] = typeof second === 'function' ? [undefined, second] : [second, third]
    // A wrapper is calling `res.render` again with the data that we gave it, helpers included.
    if (state.wrapped?.has(ownerOfData(data))) return inner.apply(res, args)
    return new ResponseRender(state, inner, view, data, callback).start()
  })
}

const SCRATCH = Symbol('scratch')

/**
 * Express sets the prototype of each response. V8 then gives each response a hidden class of its own,
 * so no cached property lookup fits it. Deleting a property turns the response into a dictionary,
 * which V8 reads faster.
 */
function makeQuickToRead(res: Response & { [SCRATCH]?: true }): void {
  res[SCRATCH] = true
  delete res[SCRATCH]
}
