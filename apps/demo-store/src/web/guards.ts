import { guard } from 'condi/fastify'
import type { preHandlerHookHandler } from 'fastify'

/** Sends a guest to sign in, and remembers the page that they wanted. */
export const signedInOnly: preHandlerHookHandler = guard('isSignedIn', {
  onDenied(request, reply) {
    if (request.method === 'GET') request.session.returnTo = request.routeOptions.url
    return reply.redirect('/sign-in', 303)
  },
})

/** Without `onDenied`, a no goes to the error page as a 403 with the predicate's reason. */
export const staffOnly: preHandlerHookHandler = guard('isStaff')

/** Marks a route as public, for `condi-check --require-guards`. */
export const everyone: preHandlerHookHandler = guard(() => true)
