import { explain } from 'condi'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { putInCart, removeFromCart } from '../shop/cart.js'
import type { Database } from '../shop/database.js'
import { dollars } from '../shop/money.js'
import { findProduct } from '../shop/products.js'
import { canSupply } from '../shop/rules.js'
import { everyone } from '../web/guards.js'

interface LineRoute {
  Params: { productId: string }
}

const MAX_QUANTITY = 99

const quantityForm = {
  type: 'object',
  required: ['quantity'],
  properties: { quantity: { type: 'integer', minimum: 1, maximum: MAX_QUANTITY } },
}

export function cartRoutes(app: FastifyInstance, db: Database): void {
  app.get('/cart', { preHandler: everyone }, (request, reply) => showCart(request, reply))

  app.post<LineRoute>('/cart/:productId/add', { preHandler: everyone }, (request, reply) => {
    return setQuantity(request, reply, request.cart.quantityOf(request.params.productId) + 1)
  })

  app.post<LineRoute & { Body: { quantity: number } }>(
    '/cart/:productId/update',
    { preHandler: everyone, schema: { body: quantityForm }, attachValidation: true },
    (request, reply) => {
      if (!request.validationError) return setQuantity(request, reply, request.body.quantity)
      const problem = `The quantity must be a whole number from 1 to ${MAX_QUANTITY}.`
      return showCart(request, reply.code(400), problem)
    },
  )

  app.post<LineRoute>('/cart/:productId/remove', { preHandler: everyone }, (request, reply) => {
    removeFromCart(db, request.cart, request.params.productId)
    return reply.redirect('/cart', 303)
  })

  function setQuantity(
    request: FastifyRequest<LineRoute>,
    reply: FastifyReply,
    quantity: number,
  ): FastifyReply {
    const product = findProduct(db, request.params.productId)
    if (!product) return showCart(request, reply.code(404), 'We do not sell that product.')
    // Unlike `ensure`, `explain` does not throw, so the reason can go beside the cart.
    const { result, reasons } = explain(canSupply, product, quantity)
    if (!result) return showCart(request, reply.code(409), reasons.join(' '))
    putInCart(db, request.cart, product.id, quantity)
    return reply.redirect('/cart', 303)
  }
}

function showCart(request: FastifyRequest, reply: FastifyReply, problem = ''): FastifyReply {
  return reply.view('cart', { cart: request.cart, maxQuantity: MAX_QUANTITY, problem, dollars })
}
