import type { NextFunction, Request, RequestHandler, Response } from 'express'
import { invalidArgument } from '../../errors.js'
import type { AnyFunction } from '../../functions.js'
import { createGuard, type Framework } from '../../guards/hook.js'
import type { Guard, MakeGuard } from '../../guards/types.js'
import type { Scope } from '../../scope/scope-types.js'
import { type MountOptions, mount, mountOptionChecks } from '../mount.js'
import { RequestScope } from '../request-scope.js'
import { addListener, audienceOf } from './listeners.js'
import { wrapResponse } from './response.js'
import { placeGuard, requireGuards } from './routes.js'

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
  if (Object.hasOwn(Object(options), 'publicRoutes')) {
    throw invalidArgument(
      '"publicRoutes" is for Fastify only. In Express, put a guard on the route: guard(() => true).',
    )
  }
  const apply = mount(options, mountOptionChecks)
  const { onDecision, requireGuards: closesRoutes } = options ?? {}
  return function condiMiddleware(req, res, next) {
    if (closesRoutes) requireGuards(req)
    const scope = scopeOf(req) ?? open(req, res, next)
    if (onDecision) scope.audience = addListener(req, res, onDecision)
    apply(scope, req, res)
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
  audienceOf,
  place: placeGuard,
  places: 'on the route',
  outletOf: (req, res) => ({ raw: res, hasRender: scopeOf(req) !== undefined }),
  report: (res, error, next) => res.once('close', () => next(error)),
  recover(req, res, error) {
    if (req.next) req.next(error)
    else res.destroy(error)
  },
}

function scopeOf({ condi: scope }: Request): RequestScope | undefined {
  return scope instanceof RequestScope ? scope : undefined
}

function open(req: Request & { condi: Scope }, res: Response, next: NextFunction): RequestScope {
  const scope = new RequestScope({ raw: res, hasRender: true })
  req.condi = scope
  wrapResponse(req, res, next, scope)
  return scope
}
