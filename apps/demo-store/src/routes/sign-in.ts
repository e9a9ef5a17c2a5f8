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

  // A guest who opens any other address gives up the page that they wanted. The header's link to
  // sign in has a query, so that it counts as another address.
  app.addHook('onRequest', async ({ method, url, is404, session }) => {
    const isPage = method === 'GET' && !is404 && !url.startsWith('/static/')
    if (isPage && url !== '/sign-in') session.returnTo = undefined
  })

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
