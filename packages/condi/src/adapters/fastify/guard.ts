import type { FastifyReply, FastifyRequest } from 'fastify'
import type { AnyFunction } from '../../functions.js'
import { createGuard, type Framework } from '../../guards/hook.js'
import type { MakeGuard } from '../../guards/types.js'
import type { RequestScope } from '../request-scope.js'
import { audienceOf } from './listeners.js'
import { placeGuard } from './routes.js'
import { kScope, type WithScope } from './views.js'

/**
 * Makes a hook that lets a request through only on a yes. A no becomes a `ConditionError`, or goes
 * to `onDenied`.
 *
 * @example
 * app.post('/admin/refund', { preHandler: guard('isAdmin') }, refund)
 *
 * const closable = guard('canClose', { load: (request: Route) => issues.find(request.params.id) })
 * app.post('/issues/:id/close', { preHandler: closable }, (request) => close(closable.loaded(request)))
 */
export const guard: MakeGuard<FastifyRequest, FastifyReply> = (
  test: string | AnyFunction,
  options?: object,
) => createGuard(framework, test, options)

const framework: Framework<FastifyRequest, FastifyReply> = {
  scopeOf,
  audienceOf,
  place: placeGuard,
  places: 'in onRequest, preValidation or preHandler',
  outletOf: (_request, reply) => ({ raw: reply.raw, reply }),
  useResult(reply, result) {
    if (result !== undefined) reply.send(result)
  },
  report: (reply, err) => reply.log.error({ err }, 'A guard failed after it had begun an answer'),
  recover(_request, reply, error) {
    try {
      reply.send(error)
    } catch (err) {
      reply.log.error({ err }, 'The error of a guarded route could not be sent')
      reply.raw.destroy()
    }
  },
}

function scopeOf(request: FastifyRequest & WithScope): RequestScope | undefined {
  return request[kScope] ?? undefined
}
