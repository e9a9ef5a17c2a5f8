import type { Scope } from 'condi'
import type { FastifyReply, FastifyRequest } from 'fastify'

/** The helpers of every page, error pages too. A closure runs only if something calls it. */
export function sharedHelpers(scope: Scope, request: FastifyRequest, reply: FastifyReply): void {
  scope.predicate('isSignedIn', () => request.customer.role !== 'guest')
  scope.predicate('isStaff', () => request.customer.role === 'staff', {
    reason: 'This page is for staff only.',
  })
  scope.synonym('customerName', () => request.customer.name)
  scope.synonym('cartCount', () => request.cart.count)
  scope.synonym('notice', () => takeNotice(request))
  // Each call would make a new token, and one serves all the forms of a page.
  scope.synonym('csrfToken', () => reply.generateCsrf(), { memo: true })
}

/** A notice can be read only once. Condi replays the answer if a page takes several passes. */
function takeNotice({ session }: FastifyRequest): string | undefined {
  const { notice } = session
  session.notice = undefined
  return notice
}
