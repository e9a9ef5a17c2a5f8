import type { IncomingMessage } from 'node:http'
import { ConditionError, PreconditionError } from 'condi'
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { pageOfForm } from '../web/refused-forms.js'

const statusOfBadAddress = new WeakMap<IncomingMessage, number | undefined>()

/**
 * Fastify runs no hook for an address that it cannot read, such as `/%zz`, and the layout needs the
 * session. So the request starts again, at an address that no route has.
 */
export function onBadAddress(
  error: FastifyError,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  statusOfBadAddress.set(request.raw, error.statusCode)
  request.raw.url = '/bad-address'
  request.server.routing(request.raw, reply.raw)
}

export function errorPages(app: FastifyInstance): void {
  app.setNotFoundHandler((request, reply) =>
    showError(reply, statusOfBadAddress.get(request.raw) ?? 404),
  )

  app.setErrorHandler<FastifyError>((error, request, reply) => {
    // A contract's own message is for developers. Its cause has the reasons for the visitor.
    const refusal = error instanceof PreconditionError ? error.cause : error
    if (refusal instanceof ConditionError) {
      return showError(reply, refusal.statusCode, refusal.reasons.join(' '))
    }
    const status = error.statusCode ?? 500
    if (status >= 500) request.log.error({ err: error }, 'A request failed')
    return showError(reply, status)
  })
}

function showError(reply: FastifyReply, status: number, reason = ''): FastifyReply {
  const { request } = reply
  const isOfOrder = request.method === 'POST' && pageOfForm(request) === '/orders'
  return reply
    .code(status)
    .view('error', { status, isOfOrder, ...wordsFor(request, status, reason) })
}

function wordsFor(
  { is404 }: FastifyRequest,
  status: number,
  reason: string,
): { heading: string; message: string } {
  if (reason) return { heading: 'We cannot do that', message: reason }
  if (is404 || status === 404)
    return { heading: 'Page not found', message: 'There is nothing here.' }
  if (status >= 500) return { heading: 'Something went wrong', message: 'Please try again.' }
  return {
    heading: 'We could not accept that',
    message: 'The form is incomplete or out of date. Go back, reload the page and try again.',
  }
}
