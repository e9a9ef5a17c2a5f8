import { ensure } from 'condi'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { createTracker, type SimulatedCarrier, type Tracker } from '../shop/carrier.js'
import type { Database } from '../shop/database.js'
import { dollars } from '../shop/money.js'
import { cancelOrder, findOrder, type Order, ordersOf } from '../shop/orders.js'
import { canCancel } from '../shop/rules.js'
import { signedInOnly } from '../web/guards.js'

const orderParams = { type: 'object', properties: { id: { type: 'integer' } } }

export function orderRoutes(app: FastifyInstance, db: Database, carrier: SimulatedCarrier): void {
  app.get('/orders', { preHandler: signedInOnly }, (request, reply) => {
    const { condi, customer } = request
    const tracker = trackerFor(request)
    // The template awaits nothing. All its calls start in one tick, so they make one batch.
    condi.synonym('statusOf', async (order: Order) =>
      order.cancelledAt ? 'cancelled' : (await tracker.load(order.id)).status,
    )
    condi.predicate('isLate', async (order: Order) => (await tracker.load(order.id)).late)
    condi.predicate('showCancel', (order: Order) => canCancel(customer, order, tracker))
    return reply.view('orders', { orders: ordersOf(db, customer.id), dollars })
  })

  app.post<{ Params: { id: number } }>(
    '/orders/:id/cancel',
    { preHandler: signedInOnly, schema: { params: orderParams } },
    async (request, reply) => {
      const order = findOrder(db, request.params.id)
      if (!order) {
        reply.callNotFound()
        return reply
      }
      await ensure(canCancel, request.customer, order, trackerFor(request))
      cancelOrder(db, order.id)
      request.session.notice = `Order ${order.id} is cancelled.`
      return reply.redirect('/orders', 303)
    },
  )

  function trackerFor({ log }: FastifyRequest): Tracker {
    return createTracker(carrier, (err) => log.warn({ err }, 'The carrier did not answer'))
  }
}
