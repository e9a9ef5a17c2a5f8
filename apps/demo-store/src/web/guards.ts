import { guard } from 'condi/fastify'
import type { preHandlerHookHandler } from 'fastify'

/**
 * Sends a guest to sign in, and remembers the page that they wanted. It says who somebody is, and
 * not what they may do, so a route behind it still needs a guard of its own.
 */
export const signedInOnly: preHandlerHookHandler = guard('isSignedIn', {
  sufficient: false,
  onDenied(request, reply) {
    if (request.method === 'GET') request.session.returnTo = request.routeOptions.url
    return reply.redirect('/sign-in', 303)
  },
})

/** For routes that touch only the visitor's own cart and orders. */
export const shoppersOnly: preHandlerHookHandler = guard('canShop')

/** Without `onDenied`, a no goes to the error page as a 403 with the predicate's reason. */
export const staffOnly: preHandlerHookHandler = guard('isStaff')

/** Under `requireGuards`, even a public route must say that it is public. */
export const everyone: preHandlerHookHandler = guard(() => true)
