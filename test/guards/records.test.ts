import { filter, predicate } from 'condi'
import * as forExpress from 'condi/express'
import { guard } from 'condi/fastify'
import DataLoader from 'dataloader'
import { describe, expect, it, vi } from 'vitest'
import { FRAMEWORKS } from '../engines/stacks.js'
import {
  coded,
  EXPRESSES,
  fastifyApp,
  later,
  listen,
  range,
  send,
  thenable,
  warning,
  watchWarnings,
} from '../support.js'

const issues = { 1: { id: 1, owner: 'a', isOpen: true }, 2: { id: 2, owner: 'a', isOpen: false } }
const load = (request) => later(issues[request.query.id])
const owns = predicate('owns', (user, issue) => later(issue.owner === user), { hide: true })
const isOpen = predicate('isOpen', (issue) => issue.isOpen, { reason: 'Closed.', status: 409 })

function shared(scope, { query }) {
  scope.predicate('canClose', async (issue) => (await owns(query.user, issue)) && isOpen(issue))
}

const APPS = [
  [
    'Fastify',
    guard,
    async (options) => {
      const { app } = await fastifyApp(options)
      return {
        route: (path, preHandler, handler) => app.get(path, { preHandler }, handler),
        listen: () => app.listen({ host: '127.0.0.1', port: 0 }),
      }
    },
  ],
  ...EXPRESSES.map(([name, express]) => [
    name,
    forExpress.guard,
    async (options) => {
      const app = express().set('env', 'test').use(forExpress.condi(options))
      const route = (path, guards, handler) =>
        app.get(path, guards, (req, res) => res.json(handler(req)))
      return {
        route,
        listen: () =>
          listen(
            app.use((error, _req, res, _next) =>
              res.status(error.statusCode ?? 500).json({ ...error.toJSON?.(), code: error.code }),
            ),
          ),
      }
    },
  ]),
]

describe.each(APPS)('a guard with load, in %s', (_, guard, newApp) => {
  async function serve(test, options) {
    const closable = guard(test, { load, ...options })
    const app = await newApp({ shared })
    app.route('/', [closable], (request) => closable.loaded(request))
    app.route('/unguarded', [], (request) => closable.loaded(request))
    const url = await app.listen()
    return async (path) => {
      const { status, headers, text } = await send(url + path)
      return { status, headers: { ...headers, date: '' }, text }
    }
  }

  describe.each([
    ['a name', 'canClose'],
    ['a function', (request, _response, issue) => request.condi.get('canClose')(issue)],
  ])('and %s', (_, test) => {
    it('hands the record to the predicate and to the handler', async () => {
      const get = await serve(test)
      expect(JSON.parse((await get('/?id=1&user=a')).text)).toEqual(issues[1])
      expect(await get('/?id=2&user=a')).toMatchObject({
        status: 409,
        text: expect.stringContaining('Closed.'),
      })
    })

    it('gives a missing record and a hidden one the same answer', async () => {
      const get = await serve(test)
      const missing = await get('/?id=3&user=b')
      expect([missing.status, await get('/?id=2&user=b')]).toEqual([404, missing])
    })
  })

  it('sends a missing record to onDenied, and fails closed if load fails', async () => {
    const onDenied = (_request, response, error) => void response.status(410).send(error.message)
    expect(await (await serve('canClose', { onDenied }))('/?id=3')).toMatchObject({
      status: 410,
      text: 'Not Found',
    })
    const broken = await serve('canClose', {
      onDenied,
      load: () => Promise.reject(new Error('down')),
    })
    expect((await broken('/?id=1&user=a')).status).toBe(500)
  })

  it.each([
    ['the response', (_request, response) => response],
    ['an error', async () => new Error('none')],
  ])('takes %s from load for no record', async (_, load) => {
    expect((await (await serve(() => true, { load }))('/')).status).toBe(404)
  })

  it('gives no record to a handler that it does not guard', async () => {
    const { status, text } = await (await serve('canClose'))('/unguarded?id=1&user=a')
    expect([status, JSON.parse(text).code]).toEqual([500, 'CONDI_INVALID_ARGUMENT'])
  })

  it('refuses a load that is missing', () => {
    expect(() => guard('canClose', { load: undefined })).toThrow(
      coded('INVALID_ARGUMENT', '"load"'),
    )
    expect(() => guard('canClose').loaded({})).toThrow(coded('INVALID_ARGUMENT', 'no "load"'))
  })
})

describe.each(FRAMEWORKS)('in %s', (name, start) => {
  async function visit(test, shared = () => {}) {
    const handler = vi.fn(({ response }) => void response.send('secret'))
    const { url, errors, logs } = await start('eta', handler, {
      guard: [test],
      options: { shared },
    })
    const { status } = await send(url)
    await later()
    return { status, ran: handler.mock.calls.length, errors: errors.length, logs }
  }

  it.each([
    ['the response that it sent', (_request, response) => response.status(401).send('no')],
    [
      'the same, later',
      async (_request, response) => (await later()) ?? response.status(401).send('no'),
    ],
    ['true after it has sent', (_request, response) => Boolean(response.status(401).send('no'))],
    ['false after it has sent', (_request, response) => !response.status(401).send('no')],
  ])('a guard that answers with %s admits nobody, and adds no error', async (_, test) => {
    expect(await visit(test)).toEqual({ status: 401, ran: 0, errors: 0, logs: [] })
  })

  it.each([
    ['a response that it has not sent', (_request, response) => response],
    ['an error', () => new Error('no')],
    ['an error, later', () => later(new Error('no'))],
    ['a query with no rows', () => thenable(() => [])],
  ])('a guard that answers with %s refuses', async (_, test) => {
    expect(await visit(test)).toMatchObject({ status: 403, ran: 0 })
  })

  it('other truthy answers admit', async () => {
    expect(await visit(() => thenable(() => [{ id: 1 }]))).toMatchObject({ status: 200, ran: 1 })
  })

  it('a named guard without load warns if its predicate has a parameter', async () => {
    const warnings = watchWarnings()
    const helper = `canEdit${name.replace(' ', '')}`
    await visit(helper, (scope) => scope.predicate(helper, (id) => id !== 1))
    expect(warnings).toEqual([warning('GUARD_WITHOUT_LOAD', `"${helper}"`, 'load')])
  })

  it("a table's rule counts its parameters after the actor", async () => {
    const warnings = watchWarnings()
    const [alone, withRecord] = ['isIn', 'canSee'].map((verb) => verb + name.replace(' ', ''))
    const table = {
      [alone]: predicate('alone', (user) => user === 'a'),
      [withRecord]: predicate('withRecord', (_user, record) => record !== undefined),
    }
    const shared = (scope) => scope.rules(table, () => 'a')
    expect([(await visit(alone, shared)).status, warnings]).toEqual([200, []])
    expect((await visit(withRecord, shared)).status).toBe(403)
    expect(warnings).toEqual([warning('GUARD_WITHOUT_LOAD', `"${withRecord}"`, 'load')])
  })
})

it.each(EXPRESSES)(
  'in %s, headers that were flushed before the guard do not count',
  async (_, express) => {
    const app = express().use((_req, res, next) => res.flushHeaders() ?? next())
    app.use(
      forExpress.guard(() => true),
      (_req, res) => res.end('stream'),
    )
    expect((await send(await listen(app))).text).toBe('stream')
  },
)

it.each(EXPRESSES)(
  'in %s, not even the default error page tells missing from hidden',
  async (_, express) => {
    const app = express()
      .set('env', 'test')
      .use(forExpress.condi({ shared }), forExpress.guard('canClose', { load }))
    const url = await listen(app)
    const [missing, hidden] = [await send(`${url}/?id=3`), await send(`${url}/?id=1`)]
    expect([hidden.status, hidden.text]).toEqual([404, missing.text])
  },
)

describe('in Fastify', () => {
  it('a guard that sends and says yes admits nobody behind an async onSend', async () => {
    const { app, logs } = await fastifyApp()
    const handler = vi.fn()
    app.addHook('onSend', (_request, _reply, payload) => later(payload))
    app.get(
      '/',
      { preHandler: guard((_request, reply) => Boolean(reply.code(403).send())) },
      handler,
    )
    expect([(await app.inject('/')).statusCode, handler.mock.calls, logs]).toEqual([403, [], []])
  })

  it.each(['onRequest', 'preHandler'])(
    'a payload that cannot be sent is a 500 behind a guard in %s',
    async (hook) => {
      const { app } = await fastifyApp()
      app.get(
        '/',
        { [hook]: guard(() => true) },
        (_request, reply) => reply.type('text/html') && { a: 1 },
      )
      expect((await app.inject('/')).json()).toMatchObject({
        statusCode: 500,
        code: 'FST_ERR_REP_INVALID_PAYLOAD_TYPE',
      })
    },
  )
})

it('filter over 100 rows makes one DataLoader batch', async () => {
  const batch = vi.fn(async (ids) => ids.map((id) => id % 50 === 0))
  const loader = new DataLoader(batch)
  expect(
    await filter(
      range(100),
      predicate('canSee', (id) => loader.load(id)),
    ),
  ).toEqual([0, 50])
  expect(batch).toHaveBeenCalledTimes(1)
})
