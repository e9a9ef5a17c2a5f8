import cors from '@fastify/cors'
import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import underPressure from '@fastify/under-pressure'
import condiForExpress from 'condi/express'
import condi, { guard } from 'condi/fastify'
import { expect, it, vi } from 'vitest'
import { coded, loggedFastify } from '../support.js'

const ran = () => 'ran'

function closedApp(publicRoutes, options = {}) {
  const { app } = loggedFastify()
  app.register(condi, { requireGuards: true, publicRoutes, ...options })
  const statusOf = async (request, headers) => {
    const [method, url] = request.split(' ')
    return (await app.inject({ method, url, headers })).statusCode
  }
  const statuses = (...requests) => Promise.all(requests.map((request) => statusOf(request)))
  return { app, statusOf, statuses }
}

it.each([
  [[], 500],
  [['OPTIONS *'], 404],
])('with %j, a preflight that CORS turns down is a %i', async (list, status) => {
  const { app, statusOf } = closedApp(list)
  const origin = (given, done) => done(null, given === 'https://shop.example')
  app.register(cors, { origin })
  app.get('/', { preHandler: guard(() => true) }, ran)
  const preflight = { origin: 'https://other.example', 'access-control-request-method': 'GET' }
  expect(await statusOf('OPTIONS /', preflight)).toBe(status)
  const { headers } = await app.inject({ url: '/', headers: { origin: 'https://shop.example' } })
  expect(headers['access-control-allow-origin']).toBe('https://shop.example')
})

it.each([
  [true, [200, 200]],
  [false, [503, 503]],
])('under-pressure has its status route and sheds load: healthy %s', async (isUp, expected) => {
  const { app, statuses } = closedApp(['GET /status'])
  const healthCheck = async () => isUp
  app.register(underPressure, { exposeStatusRoute: true, healthCheck, healthCheckInterval: 1e6 })
  app.get('/', { preHandler: guard(() => true) }, ran)
  expect(await statuses('GET /status', 'GET /')).toEqual(expected)
})

it('the names that the errors print open the pages of swagger-ui', async () => {
  const pages = ['/docs', '/docs/', '/docs/json', '/docs/static/swagger-ui.css']
  async function visit(list) {
    const { app } = closedApp(list)
    app.register(swagger).register(swaggerUi, { routePrefix: '/docs' })
    return Promise.all(pages.map((url) => app.inject(url)))
  }
  const printed = (await visit([])).map((it) => it.json().message.match(/request to (.*?), so/)[1])
  expect(printed).toContain('GET /docs/static/*')
  expect((await visit(printed)).map(({ statusCode }) => statusCode)).toEqual([200, 200, 200, 200])
})

it('an entry is one method and one declared path, and no pattern', async () => {
  const { app, statuses } = closedApp(['GET /assets/*', 'POST /both', 'GET /:id', 'GET /nowhere'])
  for (const path of ['/assets/*', '/assets/secret', '/:id', '/admin']) app.get(path, ran)
  app.route({ method: ['POST', 'DELETE'], url: '/both', handler: ran })
  expect(await statuses('GET /assets/a', 'HEAD /assets/a', 'POST /both', 'GET /1')).toEqual([
    200, 200, 200, 200,
  ])
  expect(await statuses('GET /assets/secret', 'DELETE /both', 'GET /admin')).toEqual([
    500, 500, 500,
  ])
})

it('HEAD does not cover GET, and an entry covers each constraint', async () => {
  const { app, statusOf, statuses } = closedApp(['HEAD /a', 'GET /b'])
  app.get('/a', ran).get('/b', ran)
  app.get('/b', { constraints: { host: 'shop.example' } }, ran)
  expect(await statuses('HEAD /a', 'GET /a', 'GET /b')).toEqual([200, 500, 200])
  expect(await statusOf('GET /b', { host: 'shop.example' })).toBe(200)
})

it("a prefix covers both spellings of its '/', and no other route with a slash", async () => {
  const { app, statuses } = closedApp(['GET /in', 'GET /out', 'GET /page'])
  app.register(async (part) => part.get('/', ran).get('/page', ran), { prefix: '/in' })
  app.get('/out', ran).get('/out/', ran)
  expect(await statuses('GET /in', 'GET /in/', 'HEAD /in', 'HEAD /in/')).toEqual([
    200, 200, 200, 200,
  ])
  expect(await statuses('GET /out/', 'HEAD /out/', 'GET /in/page')).toEqual([500, 500, 500])
})

it('its guards still run, and the entry is no decision', async () => {
  const onDecision = vi.fn()
  const { app, statuses } = closedApp(['GET /open', 'GET /shut'], { onDecision })
  app.get('/open', ran).get('/shut', { preHandler: guard(() => false) }, ran)
  expect(await statuses('GET /open', 'GET /shut')).toEqual([200, 403])
  expect(onDecision.mock.calls.map(([{ allowed }]) => allowed)).toEqual([false])
})

it('a list counts for the routes under its own mount', async () => {
  const { app, statuses } = closedApp(['GET /outer'])
  app.register(async (part) => {
    part.register(condi, { publicRoutes: ['GET /inner', 'GET /beside', 'GET /above'] })
    part.get('/inner', ran).get('/outer', ran)
  })
  app.register(async (part) => part.get('/beside', ran)).get('/above', ran)
  expect(await statuses('GET /inner', 'GET /outer', 'GET /beside', 'GET /above')).toEqual([
    200, 200, 500, 500,
  ])
})

it.each([['/a'], ['get /a'], ['GET a'], ['GET  /a'], ['GET'], [''], [/a/], [null], [['GET /a']]])(
  'the entry %j is refused at start-up',
  async (entry) => {
    await expect(closedApp([entry]).app.ready()).rejects.toEqual(
      coded('INVALID_ARGUMENT', "as in 'GET /status'"),
    )
  },
)

it('so is a text in the place of the list', async () => {
  await expect(closedApp('GET /a').app.ready()).rejects.toEqual(coded('INVALID_ARGUMENT', 'array'))
})

it('Express refuses the option', () => {
  expect(() => condiForExpress({ publicRoutes: ['GET /a'] })).toThrow(
    coded('INVALID_ARGUMENT', 'put a guard on the route'),
  )
})
