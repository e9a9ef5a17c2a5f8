import { randomUUID } from 'node:crypto'
import type { FastifyInstance, FastifyRequest } from 'fastify'

declare module 'fastify' {
  interface Session {
    /** The answer to a refused form, until the browser fetches it from `url`. */
    refusedForm?: { url: string; status: number; html: string }
  }
}

const PAGES_WITH_FORMS = ['/cart', '/checkout', '/orders', '/sign-in', '/staff']

/** The page whose forms post to this request's address. */
export function pageOfForm({ url }: FastifyRequest): string {
  return PAGES_WITH_FORMS.find((page) => url.startsWith(page)) ?? '/'
}

/**
 * If a page is the answer to a POST, Back and Reload ask to send the form again. So a browser is
 * redirected to the form's own page, and gets the refusal there, once. Other clients get it at once.
 */
export function redirectRefusedForms(app: FastifyInstance): void {
  app.addHook('onSend', async (request, reply, html) => {
    const { method, headers, session } = request
    const isForm = method === 'POST' && headers['sec-fetch-mode'] === 'navigate'
    if (!isForm || reply.statusCode < 400 || typeof html !== 'string') return html
    const url = `${pageOfForm(request)}?refused=${randomUUID()}`
    session.refusedForm = { url, status: reply.statusCode, html }
    // The session's own onSend hook has run by now.
    await session.save()
    reply.code(303).header('location', url)
    return ''
  })

  app.addHook('onRequest', async ({ url, session }, reply) => {
    const { refusedForm } = session
    if (refusedForm?.url !== url) return
    session.refusedForm = undefined
    return reply.code(refusedForm.status).type('text/html; charset=utf-8').send(refusedForm.html)
  })
}
