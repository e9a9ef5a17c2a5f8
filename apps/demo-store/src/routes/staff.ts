import type { FastifyInstance } from 'fastify'
import type { SimulatedCarrier } from '../shop/carrier.js'
import type { Database } from '../shop/database.js'
import { listProducts } from '../shop/products.js'
import { staffOnly } from '../web/guards.js'
import type { RefusalLog } from '../web/refusals.js'

const carrierForm = {
  type: 'object',
  required: ['online'],
  properties: { online: { type: 'boolean' } },
}

export function staffRoutes(
  app: FastifyInstance,
  db: Database,
  carrier: SimulatedCarrier,
  refusals: RefusalLog,
): void {
  app.get('/staff', { preHandler: staffOnly }, (_request, reply) => {
    return reply.view('staff', {
      products: listProducts(db),
      carrierOnline: carrier.online,
      refusals: refusals.latest,
    })
  })

  app.post<{ Body: { online: boolean } }>(
    '/staff/carrier',
    { preHandler: staffOnly, schema: { body: carrierForm } },
    (request, reply) => {
      carrier.online = request.body.online
      return reply.redirect('/staff', 303)
    },
  )
}
