import { guard } from 'condi/fastify'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { createTracker, type SimulatedCarrier } from '../shop/carrier.js'
import type { Database } from '../shop/database.js'
import { dollars } from '../shop/money.js'
import { cancelOrder, findOrder, ordersOf } from '../shop/orders.js'
import { isCancellable } from '../shop/rules.js'
import { signedInOnly } from '../web/guards.js'

type OrderRoute = { Params: { id: number } }

const orderParams = { type: 'object', properties: { id: { type: 'integer' } } }

export function orderRoutes(app: FastifyInstance, db: Database, carrier: SimulatedCarrier): void {
  // The template awaits nothing. All its calls start in one tick, so they make one batch.
  async function orderHelpers({ condi, customer, log }: FastifyRequest): Promise<void> {
    const tracker = createTracker(carrier, (err) => log.warn({ err }, 'The carrier did not answer'))
    condi.synonym('statusOf', async (order) =>
      order.cancelledAt ? 'cancelled' : (await tracker.load(order.id)).status,
    )
    condi.predicate('isLate', async (order) => (await tracker.load(order.id)).late)
    // This one name gives the button, the reason in its place, and the guard of the POST.
    condi.predicate('canCancel', (order) => isCancellable(customer, order, tracker))
  }

  const cancellable = guard('canCancel', {
    load: (request: FastifyRequest<OrderRoute>) => findOrder(db, request.params.id),
  })

  app.get('/orders', { preHandler: [signedInOnly, orderHelpers] }, (request, reply) => {
    return reply.view('orders', { orders: ordersOf(db, request.customer.id), dollars })
  })

  app.post<OrderRoute>(
    '/orders/:id/cancel',
    { preHandler: [signedInOnly, orderHelpers, cancellable], schema: { params: orderParams } },
    (request, reply) => {
      const order = cancellable.loaded(request)
      cancelOrder(db, order.id)
      request.session.notice = `Order ${order.id} is cancelled.`
      return reply.redirect('/orders', 303)
    },
  )
}
