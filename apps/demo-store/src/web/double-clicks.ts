import { hash } from 'node:crypto'
import type { FastifyInstance } from 'fastify'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The handler runs even if the same form has just succeeded. */
    everyClickCounts?: boolean
  }

  interface FastifyRequest {
    finishClick?: (success: Success | undefined) => void
  }
}

const REMEMBER_MS = 10_000

interface Click {
  /** A hash of the URL and the fields. One field is the CSRF token, which is new on each page. */
  form: string
  success: Promise<Success | undefined>
}

interface Success {
  location: string
  notice: string | undefined
  cookie: string
}

/**
 * If a session repeats the form that has just succeeded, it gets the first answer and no handler
 * runs. Add this ahead of the CSRF check, because a sign-in makes its own form's token invalid.
 */
export function absorbDoubleClicks(app: FastifyInstance): void {
  const lastClicks = new Map<string, Click>()
  app.decorateRequest('finishClick')

  app.addHook('preValidation', async (request, reply) => {
    const cookie = request.cookies.sessionId
    if (request.method !== 'POST' || !cookie) return
    const previous = lastClicks.get(cookie)
    const click: Click = {
      form: hash('sha256', JSON.stringify([request.url, request.body])),
      success: new Promise((resolve) => {
        request.finishClick = resolve
      }),
    }
    remember(cookie, click)
    // A sign-in changes the cookie, and the second click may come with the old or the new one.
    void click.success.then((success) => {
      if (success && success.cookie !== cookie) remember(success.cookie, click)
    })

    if (previous?.form !== click.form || request.routeOptions.config.everyClickCounts) return
    const success = await previous.success
    if (!success) return
    // The browser may have dropped the first answer, so this one carries its session and notice.
    await new Promise<void>((resolve, reject) => {
      app.decryptSession(success.cookie, request, (error) => (error ? reject(error) : resolve()))
    })
    reply.notice = success.notice
    await request.session.save()
    return reply.redirect(success.location, 303)
  })

  app.addHook('onSend', async ({ finishClick, session }, reply) => {
    if (!finishClick || reply.statusCode !== 303) return finishClick?.(undefined)
    const location = String(reply.getHeader('location'))
    finishClick({ location, notice: reply.notice, cookie: session.encryptedSessionId })
  })

  function remember(cookie: string, click: Click): void {
    lastClicks.set(cookie, click)
    const forget = () => lastClicks.get(cookie) === click && lastClicks.delete(cookie)
    setTimeout(forget, REMEMBER_MS).unref()
  }
}
