import type { Scope } from 'condi'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Order } from '../shop/orders.js'

// The compiler checks each closure, guard and `scope.get` against these. Other names need no entry.
declare module 'condi' {
  interface DeclaredHelpers {
    isSignedIn: boolean
    customerName: string
    isStaff(): boolean
    statusOf(order: Order): Promise<string>
    isLate(order: Order): Promise<boolean>
    canCancel(order: Order): Promise<boolean>
  }
}

/** The helpers of every page, error pages too. The layout gets those with `asValue` as answers. */
export function sharedHelpers(scope: Scope, request: FastifyRequest, reply: FastifyReply): void {
  scope.predicate('isSignedIn', () => request.customer.role !== 'guest', { asValue: true })
  scope.predicate('isStaff', () => request.customer.role === 'staff', {
    reason: 'This page is for staff only.',
  })
  scope.synonym('customerName', () => request.customer.name, { asValue: true })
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
