import { guard } from 'condi/fastify'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { Database } from '../shop/database.js'
import { dollars } from '../shop/money.js'
import { cancelOrder, findOrder, ordersOf } from '../shop/orders.js'
import { shoppersOnly } from '../web/guards.js'

type OrderRoute = { Params: { id: number } }

const orderParams = { type: 'object', properties: { id: { type: 'integer' } } }

export function orderRoutes(app: FastifyInstance, db: Database): void {
  app.get('/orders', { preHandler: shoppersOnly }, async ({ condi, customer, tracker }, reply) => {
    condi.synonym('statusOf', async (order) =>
      order.cancelledAt ? 'cancelled' : (await tracker.load(order.id)).status,
    )
    condi.predicate('isLate', async (order) => (await tracker.load(order.id)).late)
    const orders = ordersOf(db, customer.id)
    // All these calls start in one tick, so the carrier gets one batch.
    await condi.preload(['statusOf', 'isLate', 'canCancel'], orders, { why: true })
    return reply.view('orders', { orders, dollars })
  })

  // The name that gives the button, and the reason in its place, guards the POST too.
  const cancellable = guard('canCancel', {
    load: (request: FastifyRequest<OrderRoute>) => findOrder(db, request.params.id),
  })

  app.post<OrderRoute>(
    '/orders/:id/cancel',
    { preHandler: cancellable, schema: { params: orderParams } },
    (request, reply) => {
      const order = cancellable.loaded(request)
      cancelOrder(db, order.id)
      reply.notice = `Order ${order.id} is cancelled.`
      return reply.redirect('/orders', 303)
    },
  )
}
