import type { NextFunction, Request, RequestHandler, Response } from 'express'
import { invalidArgument } from '../../errors.js'
import type { AnyFunction } from '../../functions.js'
import type { Scope } from '../../scope/scope-types.js'
import { createGuard, type Framework } from '../guard.js'
import type { Guard, MakeGuard } from '../guard-types.js'
import { type MountOptions, mount, mountOptionChecks } from '../mount.js'
import { RequestScope } from '../request-scope.js'
import { wrapResponse } from './response.js'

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
    apply(scopeOf(req) ?? open(req, res, next), req, res)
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
 *
 * const closable = guard('canClose', { load: (req) => issues.find(req.params.id) })
 * app.post('/issues/:id/close', closable, (req, res) => res.json(close(closable.loaded(req))))
 */
export const guard: MakeGuard<Request, Response> = (test: string | AnyFunction, options?: object) =>
  createGuard(framework, test, options)

const framework: Framework<Request, Response> = {
  scopeOf,
  watchSending(res) {
    const hadSentHeaders = res.headersSent
    return () => res.writableEnded || res.headersSent !== hadSentHeaders
  },
  giveUp: (res, error) => res.destroy(error),
}

function scopeOf({ condi: scope }: Request): RequestScope | undefined {
  return scope instanceof RequestScope ? scope : undefined
}

function open(req: Request & { condi: Scope }, res: Response, next: NextFunction): RequestScope {
  const scope = new RequestScope(res)
  req.condi = scope
  wrapResponse(req, res, next, scope)
  return scope
}
