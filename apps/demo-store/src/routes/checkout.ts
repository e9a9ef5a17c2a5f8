import type { FastifyInstance } from 'fastify'
import { type Purchase, placeOrder, SHIPPING_CENTS } from '../shop/checkout.js'
import { type Database, transaction } from '../shop/database.js'
import { dollars } from '../shop/money.js'
import { shipsFree } from '../shop/rules.js'
import { signedInOnly } from '../web/guards.js'

const checkoutForm = {
  type: 'object',
  required: ['shipping'],
  properties: { shipping: { enum: Object.keys(SHIPPING_CENTS) } },
}

export function checkoutRoutes(app: FastifyInstance, db: Database): void {
  app.get('/checkout', { preHandler: signedInOnly }, (request, reply) => {
    const { customer, cart } = request
    if (!cart.hasItems) return reply.redirect('/cart', 303)
    request.condi.predicate('showFreeShipping', () => shipsFree(customer, cart))
    return reply.view('checkout', { cart, shippingCents: SHIPPING_CENTS, dollars })
  })

  app.post<{ Body: Pick<Purchase, 'shipping'> }>(
    '/checkout',
    { preHandler: signedInOnly, schema: { body: checkoutForm } },
    (request, reply) => {
      const orderId = transaction(db, () => {
        const { customer, cart, body } = request
        return placeOrder({ customer, cart, shipping: body.shipping }, db)
      })
      request.session.notice = `Thank you. Order ${orderId} is placed.`
      return reply.redirect('/orders', 303)
    },
  )
}
