import { join } from 'node:path'
import auth from '@fastify/auth'
import autoload from '@fastify/autoload'
import cors from '@fastify/cors'
import serveFiles from '@fastify/static'
import websocket from '@fastify/websocket'
import condi, { guard } from 'condi/fastify'
import { describe, expect, it, vi } from 'vitest'
import { folderWith } from '../adoption/apps.js'
import { coded, later, loggedFastify, range } from '../support.js'

const anybody = guard(() => true)
const nobody = guard(() => false)
const forAll = guard(() => true, { sufficient: true })
const signedIn = guard(() => true, { sufficient: false })
const CLOSED = 'CONDI_UNGUARDED_ROUTE'

function newApp(options = { requireGuards: true }) {
  const { app, logs } = loggedFastify()
  app.register(condi, options)
  const handler = vi.fn(() => 'ran')
  /** The page, or the code of the error. */
  const visit = async (url = '/', method = 'GET') => {
    const response = await app.inject({ url, method })
    if (response.statusCode === 200) return response.body
    return response.json().code ?? response.statusCode
  }
  return { app, logs, handler, visit }
}

it('an unguarded route is a 500 that names it as it was declared', async () => {
  const { app, handler } = newApp()
  app.addHook('onRequest', async (_request, reply) => void reply.code(404))
  app.register(async (inner) => inner.post('/reports/:id', handler), { prefix: '/api' })
  const response = await app.inject({ method: 'POST', url: '/api/reports/secret?token=secret' })
  expect([response.statusCode, response.json()]).toMatchObject([
    500,
    coded('UNGUARDED_ROUTE', 'POST /api/reports/:id, so its handler was not run. Put a guard'),
  ])
  expect(response.body).not.toContain('secret')
  expect(handler).not.toHaveBeenCalled()
})

const wrapped = (hook) => (request, reply, done) =>
  void later().then(() => hook(request, reply, done))

it.each([
  ['a guard in onRequest', { onRequest: anybody }, 'ran'],
  ['a guard in preValidation', { preValidation: anybody }, 'ran'],
  ['a guard in a list', { preHandler: [async () => {}, anybody, async () => {}] }, 'ran'],
  ['a guard in a wrapper', { preHandler: wrapped(anybody) }, 'ran'],
  ['a guard in preParsing', { preParsing: (q, r, _body, done) => anybody(q, r, done) }, 'ran'],
  ['a sign-in guard and another', { preHandler: [signedIn, anybody] }, 'ran'],
  ['a yes and a no', { preHandler: [anybody, nobody] }, 'CONDI_CONDITION_FAILED'],
  ['a sign-in guard alone', { preHandler: signedIn }, CLOSED],
  ['a hook that is undefined', { preHandler: undefined }, CLOSED],
  ['a misspelt hook', { prehandler: anybody }, CLOSED],
  ['a plain hook', { preHandler: async () => {} }, CLOSED],
  ['a guard that runs after the handler', { onResponse: anybody }, CLOSED],
  [
    'a wrapper that ignores a no',
    { preHandler: (q, r, done) => nobody(q, r, () => done()) },
    CLOSED,
  ],
  [
    'a wrapper that does not wait for a yes',
    { preHandler: (q, r, done) => guard(() => later(true))(q, r, () => {}) ?? done() },
    CLOSED,
  ],
  [
    'scope.ensure in a hook',
    { preHandler: async ({ condi }) => void (await condi.ensure('yes')) },
    CLOSED,
  ],
])('a route with %s', async (_, options, expected) => {
  const shared = (scope) => scope.predicate('yes', () => true)
  const { app, handler, visit } = newApp({ requireGuards: true, shared })
  app.get('/', options, handler)
  expect([await visit(), await visit()]).toEqual([expected, expected])
  expect(handler).toHaveBeenCalledTimes(expected === 'ran' ? 2 : 0)
})

it('a hook that calls done twice does not get past the check', async () => {
  const { app, handler, visit } = newApp()
  app.addHook('onSend', (_request, _reply, payload) => later(payload))
  app.get('/', { preHandler: (_request, _reply, done) => done() ?? done() }, handler)
  expect([await visit(), handler.mock.calls]).toEqual([CLOSED, []])
})

it.each(['onRequest', 'preValidation', 'preHandler'])(
  "a plugin's guard in %s counts only if it is sufficient",
  async (hook) => {
    const { app, handler, visit } = newApp()
    for (const [prefix, hooked] of Object.entries({ '/a': anybody, '/b': forAll })) {
      const plugin = async (inner) => {
        inner.get('/', { onRequest: async () => {} }, handler)
        inner.addHook(hook, hooked)
      }
      app.register(plugin, { prefix })
    }
    app.get('/c', handler)
    expect([await visit('/a'), await visit('/b'), await visit('/c')]).toEqual([
      CLOSED,
      'ran',
      CLOSED,
    ])
  },
)

it('it closes routes and plugins that came before it, awaited or not', async () => {
  const { app } = loggedFastify()
  app.get('/early', () => 'ran')
  await app.register(async (inner) => {
    inner.get('/plugin', () => 'ran').get('/guarded', { preHandler: anybody }, () => 'ran')
  })
  app.register(condi, { requireGuards: true })
  const answers = await Promise.all(['/early', '/plugin', '/guarded'].map((url) => app.inject(url)))
  expect(answers.map(({ statusCode }) => statusCode)).toEqual([500, 500, 200])
})

it('onRoute can neither drop a guard nor swap the handler to open a route', async () => {
  const { app, handler, visit } = newApp()
  await app.after()
  app.addHook('onRoute', (route) => {
    route.preHandler = route.url === '/added' ? anybody : []
    route.handler = handler
  })
  app.get('/', { preHandler: anybody }, handler).get('/added', handler)
  expect([await visit('/'), await visit('/added')]).toEqual([CLOSED, 'ran'])
})

it('HEAD and OPTIONS are routes like any other, and the 404 handler is none', async () => {
  const { app, handler } = newApp()
  app
    .get('/open', handler)
    .get('/guarded', { preHandler: anybody }, handler)
    .options('/open', handler)
  app.get(
    '/gone',
    { preHandler: async (_request, reply) => reply.callNotFound() ?? reply },
    handler,
  )
  app.setNotFoundHandler((_request, reply) => reply.code(404).send('none'))
  const status = async (method, url) => (await app.inject({ method, url })).statusCode
  expect([
    await status('HEAD', '/open'),
    await status('OPTIONS', '/open'),
    await status('GET', '/missing'),
    await status('GET', '/gone'),
    handler.mock.calls.length,
    await status('HEAD', '/guarded'),
  ]).toEqual([500, 500, 404, 404, 0, 200])
})

describe('an inner mount', () => {
  it('closes its own plugin, where an outer sufficient guard counts', async () => {
    const { app, handler, visit } = newApp({})
    const closing = (path) => async (inner) =>
      inner.register(condi, { requireGuards: true }).get(path, handler)
    app.get('/outer', handler).register(closing('/inner'))
    app.register(async (admin) => admin.addHook('onRequest', forAll).register(closing('/admin')))
    expect([await visit('/inner'), await visit('/outer'), await visit('/admin')]).toEqual([
      CLOSED,
      'ran',
      'ran',
    ])
  })

  it('cannot open it', async () => {
    const { app, handler, visit } = newApp()
    app.register(async (inner) => inner.register(condi, { requireGuards: false }).get('/', handler))
    expect(await visit()).toBe(CLOSED)
  })
})

it('of hundreds of overlapping requests, none gains from the yes of another', async () => {
  const { app, handler, visit } = newApp()
  const slow = guard(() => later(true))
  const preHandler = [
    (request, reply, done) => (request.query.id % 2 ? slow(request, reply, done) : done()),
    () => later(),
  ]
  app.get('/', { preHandler }, handler)
  const ids = range(400)
  expect(await Promise.all(ids.map((id) => visit(`/?id=${id}`)))).toEqual(
    ids.map((id) => (id % 2 ? 'ran' : CLOSED)),
  )
})

it('printRoutes shows who guards what, also after a request', async () => {
  const { app, handler, visit } = newApp()
  const isLocal = () => true
  app.post('/', { preHandler: [guard(isLocal), anybody, guard('canClose')] }, handler)
  await visit('/', 'POST')
  expect(app.printRoutes({ includeHooks: true })).toContain(
    '"guard:isLocal()","guard()","guard:canClose()"]',
  )
})

it.each([
  [
    "the request's context",
    (request) => [
      request,
      'fastify.context',
      { ...keyed(request, 'fastify.context'), preHandler: 1 },
    ],
  ],
  ["the instance's hooks", (request) => [request.server, 'fastify.hooks', undefined]],
])('it lets nothing through if %s is not as expected', async (_, change) => {
  const { app } = loggedFastify()
  const handler = vi.fn()
  app.addHook('onRequest', async (request) => {
    const [owner, description, value] = change(request)
    const [key, before] = [symbolOf(owner, description), keyed(owner, description)]
    owner[key] = value
    later().then(() => Object.assign(owner, { [key]: before }))
  })
  app.register(condi, { requireGuards: true }).get('/', { preHandler: anybody }, handler)
  expect((await app.inject('/')).json()).toMatchObject(
    coded('UNGUARDED_ROUTE', 'cannot find the hooks'),
  )
  expect(handler).not.toHaveBeenCalled()
  await later()
})

const symbolOf = (owner, name) =>
  Object.getOwnPropertySymbols(owner).find((key) => key.description === name)
const keyed = (owner, name) => owner[symbolOf(owner, name)]

describe('beside other plugins', () => {
  it('@fastify/static is closed, until its plugin has a sufficient guard', async () => {
    const { app, visit } = newApp()
    const root = folderWith({ 'a.txt': 'file' })
    app.register(async (inner) => inner.register(serveFiles, { root, prefix: '/closed/' }))
    app.register(async (inner) =>
      inner.addHook('onRequest', forAll).register(serveFiles, { root, prefix: '/open/' }),
    )
    expect([await visit('/closed/a.txt'), await visit('/open/a.txt')]).toEqual([CLOSED, 'file'])
  })

  it('@fastify/cors still answers a preflight', async () => {
    const { app, handler, visit } = newApp()
    app.register(cors).post('/', handler)
    const headers = { origin: 'http://shop.test', 'access-control-request-method': 'POST' }
    expect((await app.inject({ method: 'OPTIONS', url: '/', headers })).statusCode).toBe(204)
    expect(await visit('/', 'POST')).toBe(CLOSED)
  })

  it('under @fastify/auth, the alternative that admits must be a guard', async () => {
    const { app, handler, visit } = newApp()
    await app.register(auth)
    const plain = async () => {}
    app.get('/guards', { preHandler: app.auth([nobody, anybody]) }, handler)
    app.get('/plain', { preHandler: app.auth([nobody, plain]) }, handler)
    app.get('/and', { preHandler: app.auth([plain, anybody], { relation: 'and' }) }, handler)
    expect([await visit('/guards'), await visit('/plain'), await visit('/and')]).toEqual([
      'ran',
      CLOSED,
      'ran',
    ])
  })

  it.each([
    ['sync', () => true],
    ['async', () => later(true)],
  ])(
    'under @fastify/auth, a %s guard runs a handler once if its result cannot be sent',
    async (_, test) => {
      const { app, visit } = newApp({})
      await app.register(auth)
      const handler = vi.fn((_request, reply) => reply.type('text/html') && { a: 1 })
      app.get(
        '/',
        { preHandler: app.auth([guard(test), (_request, _reply, done) => done()]) },
        handler,
      )
      expect([await visit(), handler.mock.calls.length]).toEqual([
        'FST_ERR_REP_INVALID_PAYLOAD_TYPE',
        1,
      ])
    },
  )

  it("@fastify/autoload's hooks count for their folder if they are sufficient", async () => {
    const { app, visit } = newApp()
    app.decorate('guards', { anybody, forAll })
    const route = "module.exports = async (app) => app.get('/', () => 'ran')"
    const hooks = (name) =>
      `module.exports = async (app) => app.addHook('onRequest', app.guards.${name})`
    const folder = folderWith({
      'routes/shop/index.cjs': route,
      'routes/shop/autohooks.cjs': hooks('anybody'),
      'routes/admin/index.cjs': route,
      'routes/admin/autohooks.cjs': hooks('forAll'),
    })
    app.register(autoload, { dir: join(folder, 'routes'), autoHooks: true })
    expect([await visit('/shop'), await visit('/admin')]).toEqual([CLOSED, 'ran'])
  })

  it('@fastify/websocket upgrades only behind a guard', async () => {
    const { app } = newApp()
    await app.register(websocket)
    const handler = vi.fn((socket) => socket.close())
    app.get('/closed', { websocket: true }, handler)
    app.get('/open', { websocket: true, preValidation: anybody }, handler)
    await app.ready()
    await expect(app.injectWS('/closed')).rejects.toThrow('500')
    expect(handler).not.toHaveBeenCalled()
    ;(await app.injectWS('/open')).terminate()
    expect(handler).toHaveBeenCalledOnce()
  })
})
