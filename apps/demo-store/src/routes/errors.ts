import { ConditionError, PreconditionError } from 'condi'
import type { FastifyError, FastifyInstance, FastifyReply } from 'fastify'

export function errorPages(app: FastifyInstance): void {
  app.setNotFoundHandler((_request, reply) => showError(reply, 404))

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
  return reply.code(status).view('error', { status, ...wordsFor(status, reason) })
}

function wordsFor(status: number, reason: string): { heading: string; message: string } {
  if (reason) return { heading: 'We cannot do that', message: reason }
  if (status === 404) return { heading: 'Page not found', message: 'There is nothing here.' }
  if (status >= 500) return { heading: 'Something went wrong', message: 'Please try again.' }
  return {
    heading: 'We could not accept that',
    message: 'The form is incomplete or out of date. Go back, reload the page and try again.',
  }
}
