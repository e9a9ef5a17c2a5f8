import type { HelpersOf, Scope } from 'condi'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Purchase } from '../shop/checkout.js'
import type { Order } from '../shop/orders.js'
import type { Product } from '../shop/products.js'
import { rules } from '../shop/rules.js'
import { takeNotice } from './notices.js'

// The compiler checks each closure, guard, preload and `ensure` against these. Entries are optional.
declare module 'condi' {
  interface DeclaredHelpers extends HelpersOf<typeof rules> {
    customerName: string
    statusOf(order: Order): Promise<string>
    isLate(order: Order): Promise<boolean>
    isInCart(product: Product): boolean
    canPutInCart(product: Product, quantity: number): boolean
    canPlace(purchase: Purchase): boolean
  }
}

/** The helpers of every page, error pages too. The layout gets one with `asValue` as its answer. */
export function sharedHelpers(scope: Scope, request: FastifyRequest, reply: FastifyReply): void {
  scope.rules(rules, () => ({ ...request.customer, tracker: request.tracker }))
  scope.synonym('customerName', () => request.customer.name, { asValue: true })
  scope.synonym('cartCount', () => request.cart.count)
  scope.synonym('notice', () => takeNotice(request, reply))
  // Each call would make a new token, and one serves all the forms of a page.
  scope.synonym('csrfToken', () => reply.generateCsrf(), { memo: true })
}
