import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'

declare module 'fastify' {
  interface FastifyReply {
    /** A message for the page that this reply redirects to. */
    notice?: string
  }
}

const COOKIE = { path: '/', httpOnly: true, secure: 'auto', sameSite: 'lax', signed: true } as const

/**
 * A notice travels in a cookie, which the page that shows it clears. If it were in the session, a
 * page that the browser has abandoned, as on a double click, would use it up.
 */
export function addNotices(app: FastifyInstance): void {
  app.decorateReply('notice')
  app.addHook('onSend', async (_request, reply) => {
    if (reply.notice) reply.setCookie('notice', reply.notice, COOKIE)
  })
}

export function takeNotice(request: FastifyRequest, reply: FastifyReply): string | undefined {
  const { notice } = request.cookies
  if (!notice) return undefined
  reply.clearCookie('notice', COOKIE)
  return request.unsignCookie(notice).value ?? undefined
}
