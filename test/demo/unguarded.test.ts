import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { RouteOptions } from 'fastify'
import { expect, test, vi } from 'vitest'
import { FIELDS, openShop } from './shop.js'
import { Visitor } from './visitor.js'

const ROUTES = [
  'GET /',
  'GET /cart',
  'POST /cart',
  'POST /cart/:productId/add',
  'POST /cart/:productId/update',
  'POST /cart/:productId/remove',
  'GET /sign-in',
  'POST /sign-in',
  'POST /sign-out',
  'GET /checkout',
  'POST /checkout',
  'GET /orders',
  'POST /orders/:id/cancel',
  'GET /staff',
  'POST /staff/carrier',
]

/** Opens a shop whose routes go through `edit` as they are declared. */
async function openEditedShop(edit: (name: string, route: RouteOptions) => void) {
  const errors: object[] = []
  const stream = { write: (line: string) => errors.push(JSON.parse(line).err) }
  const addHook = ({ fastify }) =>
    fastify.addHook('onRoute', (route) => edit(`${route.method} ${route.url}`, route))
  subscribe('fastify.initialization', addHook)
  const opening = openShop({ logger: { level: 'error', stream } })
  unsubscribe('fastify.initialization', addHook)
  const { app } = await opening
  await app.ready()
  return { app, errors }
}

test('the list above has every route but that of the static files', async () => {
  const names: string[] = []
  await openEditedShop((name) => names.push(name))
  expect(names.filter((name) => !/^HEAD |\/static\//.test(name))).toEqual(ROUTES)
})

test.each(ROUTES)('without its guard, %s runs no handler and the log says why', async (name) => {
  const handler = vi.fn(async () => 'open')
  const { app, errors } = await openEditedShop((declared, route) => {
    if (declared === name) Object.assign(route, { preHandler: undefined, handler })
  })
  // Staff pass every rule. They arrive by the routes that still have their guards.
  const visitor = new Visitor(app)
  const pageWithForm = name === 'GET /' ? '/sign-in' : '/'
  await visitor.get(pageWithForm)
  if (name !== 'POST /sign-in') await visitor.post('/sign-in', { customerId: 'staff' })
  await visitor.get(pageWithForm)

  const [method, path] = name.split(' ')
  const url = path.replace(':productId', 'mug').replace(':id', '1005')
  const response = await (method === 'GET' ? visitor.get(url) : visitor.post(url, FIELDS))
  expect(response.statusCode).toBe(500)
  expect(handler).not.toHaveBeenCalled()
  expect(errors).toMatchObject([
    { code: 'CONDI_UNGUARDED_ROUTE', message: expect.stringContaining(name) },
  ])
})
