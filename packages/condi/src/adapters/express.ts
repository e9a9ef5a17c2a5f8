import type { Request, RequestHandler, Response } from 'express'
import { invalidArgument } from '../errors.js'
import type { Scope } from '../scope/types.js'
import { createGuard, type Guard, type GuardOptions, type GuardTest } from './guard.js'
import { type MountOptions, mount, mountOptionChecks } from './mount.js'
import { RequestScope } from './request-scope.js'
import { asError, finishPage, renderView, type ViewData } from './view.js'

declare global {
  namespace Express {
    interface Request {
      /** The helpers of this request. */
      readonly condi: Scope
    }
  }
}

export type { Guard }

export interface CondiOptions extends MountOptions<Request, Response> {}

type Callback = (error: Error | null, page?: string) => void
type RenderMethod = (view: string, data?: ViewData | Callback, callback?: Callback) => void

/**
 * Makes the Express middleware. It gives each request a scope, `req.condi`, and hands its helpers
 * to `res.render`.
 *
 * @example
 * app.use(condi({ shared: (scope, req) => scope.predicate('signedIn', () => Boolean(req.user)) }))
 */
export function condi(options?: CondiOptions, ...misuse: never[]): RequestHandler {
  if (misuse.length > 0) {
    throw invalidArgument('condi makes the middleware, so call it: app.use(condi()).')
  }
  const apply = mount(options, mountOptionChecks)
  return function condiMiddleware(req, res, next) {
    apply(scopeOf(req) ?? open(req, res), req, res)
    next()
  }
}

export default condi

/**
 * Makes a middleware that lets a request through only on a yes. A no becomes a `ConditionError`,
 * or goes to `onDenied`.
 *
 * @example
 * app.post('/admin/refund', guard('isAdmin'), refund)
 */
export function guard(
  test: GuardTest<Request, Response>,
  options?: GuardOptions<Request, Response>,
): Guard {
  return createGuard({ scopeOf }, test, options)
}

function scopeOf({ condi: scope }: Request): RequestScope | undefined {
  return scope instanceof RequestScope ? scope : undefined
}

function open(req: Request & { condi: Scope }, res: Response): RequestScope {
  const scope = new RequestScope(res)
  const inner = res.render as RenderMethod
  const render: RenderMethod = (view, data, callback) => {
    if (!scope.hadHelpers) inner.call(res, view, data, callback)
    else if (typeof data === 'function') renderWithHelpers(scope, res, inner, view, undefined, data)
    else renderWithHelpers(scope, res, inner, view, data, callback)
  }
  req.condi = scope
  // An own property outlasts the change of prototype that a sub-app makes.
  res.render = render as Response['render']
  return scope
}

function renderWithHelpers(
  scope: RequestScope,
  res: Response,
  inner: RenderMethod,
  view: string,
  data: ViewData | undefined,
  callback: Callback | undefined,
): void {
  const fail = (failure: unknown): void => res.req.next?.(asError(failure))
  const draw = (all: ViewData): Promise<string> =>
    new Promise((resolve, reject) => {
      inner.call(res, view, all, (error, page) => {
        // Express takes a falsy failure for success, with no page.
        if (error || page === undefined) reject(error)
        else resolve(page)
      })
    })
  renderView(scope, data, res.locals, draw)
    .then(
      (page) => void (callback ? callback(null, page) : res.send(finishPage(scope, page))),
      (failure) => (callback ? callback(asError(failure)) : fail(failure)),
    )
    // What the caller's callback throws goes to the error handler, not back into the callback.
    .catch(fail)
}
