// `requireGuards` for Fastify. We close a route at its first request, because an `onRoute` hook would
// miss the routes that were declared before Condi loaded, and a later one could undo its work.
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { CondiError } from '../../errors.js'
import { disguise } from '../../functions.js'
import { unguardedRoute } from '../../guards/unguarded.js'
import {
  type Hook,
  instanceHooksOf,
  type RouteContext,
  routeContextOf,
  STAGES,
} from './internals.js'
import { isPublic } from './public-routes.js'

/** Whether the hooks that are running now are the route's own. */
const kOnRoute = Symbol('condi.onRoute')
/** Whether a guard that counts has said yes. */
const kAdmitted = Symbol('condi.admitted')

type Request = FastifyRequest & { [kOnRoute]?: boolean; [kAdmitted]?: boolean }

const HINT = ' If a package has added the route, name it in "publicRoutes".'

const closed = new WeakSet<RouteContext>()

export function requireGuards(fastify: FastifyInstance): void {
  for (const key of [kOnRoute, kAdmitted]) {
    if (!fastify.hasRequestDecorator(key)) fastify.decorateRequest(key, false)
  }
  fastify.addHook('onRequest', function condiRequireGuards(request, _reply, done) {
    const context = routeContextOf(request)
    if (!(context && closed.has(context)) && !request.is404) close(context, request)
    done()
  })
}

export function placeGuard(request: Request, _next: unknown, isSufficient: boolean) {
  if (!isSufficient && !request[kOnRoute]) return undefined
  return (): void => {
    request[kAdmitted] = true
  }
}

function close(context: RouteContext | undefined, request: FastifyRequest): void {
  const instanceHooks = instanceHooksOf(request.server)
  if (typeof context?.handler !== 'function' || !instanceHooks) throw unknownFastify(request)
  const stages = STAGES.map((stage) => {
    const inherited = instanceHooks[stage]
    const hooks = context[stage] === null ? [] : context[stage]
    if (Array.isArray(inherited) && Array.isArray(hooks) && hooks.length >= inherited.length) {
      return { hooks, firstOwn: inherited.length }
    }
    throw unknownFastify(request)
  })

  // Fastify is already running the first list, so we change the lists in place.
  for (const { hooks, firstOwn } of stages) {
    if (firstOwn > 0) hooks[0] = marking(hooks[0] as Hook, false)
    if (firstOwn < hooks.length) hooks[firstOwn] = marking(hooks[firstOwn] as Hook, true)
  }
  // The check is no hook, because a hook that calls `done` twice would get past it.
  context.handler = checking(context.handler, request.routeOptions.url as string)
  closed.add(context)
}

function marking(hook: Hook, isOwn: boolean): Hook {
  const marked: Hook = (request: Request, ...rest) => {
    request[kOnRoute] = isOwn
    return hook(request, ...rest)
  }
  return disguise(marked, hook)
}

function checking(handler: Hook, url: string): Hook {
  const checked: Hook = (request: Request, reply) => {
    if (!request[kAdmitted] && !isPublic(request)) throw unguardedRoute(request.method, url, HINT)
    return handler(request, reply)
  }
  return disguise(checked, handler)
}

function unknownFastify({ server }: FastifyRequest): CondiError {
  return new CondiError(
    'CONDI_UNGUARDED_ROUTE',
    `Condi cannot find the hooks of a route in Fastify ${server.version}, so "requireGuards" lets ` +
      'no request through. Upgrade Condi, or go back to the Fastify that you had before.',
  )
}
