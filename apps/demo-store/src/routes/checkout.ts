import { ConditionError, explain } from 'condi'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import {
  canPlace,
  type Purchase,
  placeOrder,
  SHIPPING,
  type Shipping,
  totalOf,
} from '../shop/checkout.js'
import { type Database, transaction } from '../shop/database.js'
import { dollars } from '../shop/money.js'
import { isInStock, shipsFree } from '../shop/rules.js'
import { shoppersOnly } from '../web/guards.js'

interface CheckoutForm {
  Body: { shipping: Shipping; contents?: string } & { [Field in `total-${Shipping}`]?: number }
}

const checkoutForm = {
  type: 'object',
  required: ['shipping'],
  properties: { shipping: { enum: Object.keys(SHIPPING) }, contents: { type: 'string' } },
  patternProperties: { '^total-': { type: 'integer' } },
}

export function checkoutRoutes(app: FastifyInstance, db: Database): void {
  app.get('/checkout', { preHandler: shoppersOnly }, (request, reply) => {
    const { cart } = request
    if (!cart.hasItems) return reply.redirect('/cart', 303)
    return showCheckout(request, reply, explain(isInStock, cart).reasons)
  })

  app.post<CheckoutForm>(
    '/checkout',
    { preHandler: shoppersOnly, schema: { body: checkoutForm } },
    async (request, reply) => {
      request.condi.predicate('canPlace', canPlace)
      try {
        await request.condi.ensure('canPlace', purchaseOf(request))
      } catch (error) {
        if (!(error instanceof ConditionError && request.cart.hasItems)) throw error
        reply.code(error.statusCode)
        return showCheckout(request, reply, error.reasons, request.body.shipping)
      }
      // The shop may change during any await, so the contract asks again inside the transaction.
      const orderId = transaction(db, () => placeOrder(purchaseOf(request), db))
      reply.notice = `Thank you. Order ${orderId} is placed.`
      return reply.redirect('/orders', 303)
    },
  )
}

/** The shown figures are only compared, never charged. A client without them buys the cart as it is. */
function purchaseOf({ customer, cart, body }: FastifyRequest<CheckoutForm>): Purchase {
  const { shipping, contents = cart.contents } = body
  const totalCents = body[`total-${shipping}`] ?? totalOf(cart, shipping)
  return { customer, cart, shipping, shown: { contents, totalCents } }
}

function showCheckout(
  { condi, customer, cart }: FastifyRequest,
  reply: FastifyReply,
  problems: readonly string[],
  chosen?: Shipping,
): FastifyReply {
  condi.predicate('showFreeShipping', () => shipsFree(customer, cart))
  const offer = (id: Shipping) => ({ id, ...SHIPPING[id], totalCents: totalOf(cart, id) })
  const ways = { free: offer('free'), ground: offer('ground'), express: offer('express') }
  return reply.view('checkout', {
    cart,
    problems,
    ways,
    wantsExpress: chosen === 'express',
    dollars,
  })
}
