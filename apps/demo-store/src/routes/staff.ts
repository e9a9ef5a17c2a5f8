import type { FastifyInstance } from 'fastify'
import type { SimulatedCarrier } from '../shop/carrier.js'
import type { Database } from '../shop/database.js'
import { listProducts } from '../shop/products.js'
import { signedInOnly, staffOnly } from '../web/guards.js'

const carrierForm = {
  type: 'object',
  required: ['online'],
  properties: { online: { type: 'boolean' } },
}

export function staffRoutes(app: FastifyInstance, db: Database, carrier: SimulatedCarrier): void {
  app.get('/staff', { preHandler: [signedInOnly, staffOnly] }, (_request, reply) => {
    return reply.view('staff', { products: listProducts(db), carrierOnline: carrier.online })
  })

  app.post<{ Body: { online: boolean } }>(
    '/staff/carrier',
    { preHandler: [signedInOnly, staffOnly], schema: { body: carrierForm } },
    (request, reply) => {
      carrier.online = request.body.online
      return reply.redirect('/staff', 303)
    },
  )
}
