import type { FastifyInstance } from 'fastify'
import { listCustomers } from '../shop/customers.js'
import type { Database } from '../shop/database.js'
import { everyone } from '../web/guards.js'

/** Anyone may become any sample customer. A real shop checks credentials here. */
export function signInRoutes(app: FastifyInstance, db: Database): void {
  const signInForm = {
    type: 'object',
    required: ['customerId'],
    properties: { customerId: { enum: listCustomers(db).map(({ id }) => id) } },
  }

  app.get('/sign-in', { preHandler: everyone }, (_request, reply) =>
    reply.view('sign-in', { customers: listCustomers(db) }),
  )

  app.post<{ Body: { customerId: string } }>(
    '/sign-in',
    { preHandler: everyone, schema: { body: signInForm } },
    async (request, reply) => {
      const { returnTo = '/' } = request.session
      // The cart stays, so that one cart can be tried as each customer.
      await request.session.regenerate(['cartId'])
      request.session.customerId = request.body.customerId
      return reply.redirect(returnTo, 303)
    },
  )

  app.post('/sign-out', { preHandler: everyone }, async (request, reply) => {
    await request.session.regenerate(['cartId'])
    return reply.redirect('/', 303)
  })
}
