import formbody from '@fastify/formbody'
import { predicate } from 'condi'
import condi, { guard } from 'condi/fastify'
import { accessTable, watchRoutes } from 'condi/testing'
import express from 'express'
import Fastify from 'fastify'
import { describe, expect, it, vi } from 'vitest'
import { coded, later, never } from '../support.js'
import { anybody, cellsOf, GUEST, watched } from './support.js'

const as = (role) => ({ headers: { role } })
const roleOf = (request) => request.headers.role

it('tells who gets in where, and runs no handler', async () => {
  const signedIn = predicate('signedIn', Boolean, { status: 401, reason: 'Sign in.' })
  const canClose = predicate('canClose', (role) => role === 'admin', { reason: 'Admins only.' })
  const rules = { signedIn, canClose }
  const { app, handler } = await watched((app, handler) => {
    const shared = (scope, request) => scope.rules(rules, () => roleOf(request))
    const onDenied = (_request, reply) => reply.redirect('/sign-in')
    const member = guard('signedIn', { onDenied })
    app.register(condi, { requireGuards: true, shared })
    app.get('/issues', { preHandler: anybody }, handler)
    app.post('/issues/:id/close', { preHandler: [member, guard('canClose')] }, handler)
    app.post('/issues/:id', { preHandler: member }, handler)
    app.delete('/issues/:id', { preHandler: member }, handler)
  })
  const edit = { method: 'POST', url: '/issues/1', body: { title: 'New' } }
  const table = await accessTable(app, {
    visitors: { guest: {}, member: as('member'), admin: as('admin') },
    requests: ['GET /issues', 'POST /issues/1/close', edit],
  })
  expect(String(table).split('\n')).toEqual([
    '                      guest         member        admin',
    'GET /issues           yes           yes           yes',
    'POST /issues/1/close  401 signedIn  403 canClose  yes',
    'POST /issues/1        401 signedIn  yes           yes',
    '',
    'Not reached: DELETE /issues/:id',
  ])
  expect(table.rows[1]).toStrictEqual({
    method: 'POST',
    url: '/issues/1/close',
    cells: {
      guest: { outcome: 'refused', status: 401, guard: 'signedIn', reasons: ['Sign in.'] },
      member: { outcome: 'refused', status: 403, guard: 'canClose', reasons: ['Admins only.'] },
      admin: { outcome: 'admitted' },
    },
  })
  expect(handler).not.toHaveBeenCalled()
  expect((await app.inject('/issues')).body).toBe('ran')
})

it('prints each outcome', async () => {
  const { app } = await watched((app, handler) => {
    const shared = (scope) => scope.predicate('no', () => false)
    app.register(condi, { requireGuards: true, publicRoutes: ['GET /public'], shared })
    app.setErrorHandler((error, _request, reply) => reply.code(error.statusCode ?? 500).send('no'))
    const add = (url, ...preHandler) => app.get(url, { preHandler }, handler)
    add('/public')
    add('/forgotten')
    add('/nameless', ...[() => false].map((test) => guard(test)))
    add('/missing', guard(roleOf, { load: () => undefined }))
    add('/throws', ...[() => JSON.parse('')].map((test) => guard(test)))
    add('/ensures', anybody, (request) => request.condi.ensure('no'))
    add('/cached', anybody, async (_request, reply) => reply.code(204).send())
    const schema = { querystring: { type: 'object', required: ['page'] } }
    app.get('/invalid', { schema, onRequest: anybody }, handler)
  })
  const expected = {
    '/public': 'yes',
    '/forgotten': 'NO GUARD',
    '/nameless': '403 guard',
    '/missing': '404 roleOf',
    '/throws': '500 ?',
    '/ensures': '403 ?',
    '/cached': '204 ?',
    '/invalid': '400 ?',
    '/nowhere': '404 ?',
    '/%zz': '400 ?',
  }
  const requests = Object.keys(expected).map((url) => `GET ${url}`)
  expect(await cellsOf(app, requests)).toEqual(Object.values(expected))
})

it('needs no mount, and stops a handler wherever it stands', async () => {
  const { app, handler } = await watched((app, handler) => {
    app.get('/outside', handler).get('/refused', { onRequest: guard(roleOf) }, handler)
    app.register(async (part) => part.register(condi).get('/inside', handler))
  })
  const requests = ['GET /outside', 'GET /refused', 'GET /inside', 'HEAD /inside']
  expect(await cellsOf(app, requests)).toEqual(['yes', '403 roleOf', 'yes', 'yes'])
  expect(handler).not.toHaveBeenCalled()
})

it('a request that a hook makes meanwhile runs its handler, even with the same headers', async () => {
  const seen = []
  const { app } = await watched((app, handler) => {
    const asks = async ({ headers, raw }) => {
      seen.push(Object.keys(headers).sort(), raw.rawHeaders.length / 2)
      return (await app.inject({ url: '/inner', headers })).body === 'ran'
    }
    app.get('/inner', handler).get('/', { preHandler: guard(asks) }, handler)
  })
  const { rows, unreached } = await accessTable(app, { ...GUEST, requests: ['GET /'] })
  expect([rows[0].cells.guest.outcome, unreached]).toEqual(['admitted', ['GET /inner']])
  expect(seen).toEqual([['host', 'user-agent'], 2])
})

describe('the routes that were not reached', () => {
  const build = (app, handler) => {
    app.register(async (part) => part.get('/', handler), { prefix: '/in' })
    app.register(async (part) => part.get('/', { prefixTrailingSlash: 'slash' }, handler), {
      prefix: '/slash',
    })
    app.route({ method: ['PUT', 'DELETE'], url: '/both', handler }).head('/head', handler)
    app.get('/x', handler).get('/x/', handler)
    app.get('/x', { constraints: { host: 'shop.example' } }, handler)
  }
  const ALL = [
    'DELETE /both',
    'GET /in',
    'GET /slash/',
    'GET /x',
    'GET /x/',
    'HEAD /head',
    'PUT /both',
  ]
  const forShop = { method: 'GET', url: '/x', headers: { host: 'shop.example' } }

  it.each([
    [[], []],
    [['GET /in'], ['GET /in']],
    [['GET /in/'], ['GET /in']],
    [['GET /slash/'], ['GET /slash/']],
    [['PUT /both'], ['PUT /both']],
    [['GET /x/'], ['GET /x/']],
    [['GET /x'], []],
    [['GET /x', forShop], ['GET /x']],
  ])('after %j lack %j', async (requests, reached) => {
    const { app } = await watched(build)
    // An earlier table of the same app must not count.
    await accessTable(app, { ...GUEST, requests: ['HEAD /head'] })
    const { unreached } = await accessTable(app, { ...GUEST, requests })
    expect(unreached).toEqual(ALL.filter((name) => !reached.includes(name)))
  })

  it('keep their declared names if a later onRoute hook moves them and replaces their config', async () => {
    const { app } = await watched((app, handler) => {
      app.addHook('onRoute', (route) => {
        if (route.method === 'POST') Object.assign(route, { url: `/v1${route.url}`, config: {} })
      })
      app.post('/a', handler).post('/b', handler)
    })
    const { unreached } = await accessTable(app, { ...GUEST, requests: ['POST /v1/a'] })
    expect(unreached).toEqual(['POST /b'])
  })
})

describe("a visitor is merged over the request's own", () => {
  async function receivedFor(request, visitor) {
    const preHandler = vi.fn(async () => {})
    const { app } = await watched((app, handler) => {
      app.register(formbody)
      app.addContentTypeParser(
        'multipart/form-data',
        { parseAs: 'string' },
        async (_, text) => text,
      )
      app.all('/', { preHandler }, handler)
    })
    await accessTable(app, { visitors: { visitor }, requests: [{ url: '/', ...request }] })
    return preHandler.mock.calls[0][0]
  }
  const visitor = { headers: { Role: 'admin' }, body: { token: 'a&b' } }
  const post = (type) => ({
    method: 'POST',
    headers: { role: 'guest', ...(type && { 'Content-Type': type }) },
    body: { tags: ['x', 'y'], token: 'old' },
  })

  it.each([undefined, 'application/x-www-form-urlencoded; charset=utf-8'])(
    'as %s',
    async (type) => {
      const { headers, body } = await receivedFor(post(type), visitor)
      expect([headers.role, { ...body }]).toEqual(['admin', { tags: ['x', 'y'], token: 'a&b' }])
    },
  )

  it('as a multipart form', async () => {
    const { headers, body } = await receivedFor(post('multipart/form-data'), visitor)
    const form = await new Response(body, { headers }).formData()
    expect([form.getAll('tags'), form.get('token')]).toEqual([['x', 'y'], 'a&b'])
  })

  it.each(['GET', 'HEAD'])('but a %s goes without its body', async (method) => {
    expect((await receivedFor({ method }, visitor)).headers).not.toHaveProperty('content-length')
  })
})

it('sends one request at a time', async () => {
  const events = []
  const slow = guard(async () => events.push('start') && events.push(await later('end')))
  const { app } = await watched((app, handler) => app.get('/', { onRequest: slow }, handler))
  await accessTable(app, { visitors: { a: {}, b: {} }, requests: ['GET /'] })
  expect(events).toEqual(['start', 'end', 'start', 'end'])
})

it('names a request that gets no answer, and never runs its handler later', async () => {
  let goOn
  const waits = (_request, _reply, done) => {
    goOn = done
  }
  const { app, handler } = await watched((app, handler) => {
    app.get('/slow', { onRequest: waits }, handler)
    app.get('/cut', { onRequest: async (_, { raw }) => raw.destroy() || never() }, handler)
  })
  await expect(
    accessTable(app, { ...GUEST, requests: ['GET /slow'], timeout: 50 }),
  ).rejects.toEqual(
    coded('INVALID_RESULT', 'GET /slow of the visitor "guest" got no answer within 50 ms'),
  )
  goOn()
  await later()
  expect(handler).not.toHaveBeenCalled()
  await expect(accessTable(app, { ...GUEST, requests: ['GET /cut'] })).rejects.toEqual(
    coded('INVALID_RESULT', 'GET /cut of the visitor "guest" failed'),
  )
})

it('keeps any name a text of one line', async () => {
  const { app } = await watched((app, handler) => app.get('/', handler))
  const visitors = Object.fromEntries(['__proto__', 'a\n\u001b[2Jb'].map((name) => [name, {}]))
  const table = await accessTable(app, { visitors, requests: ['GET /'] })
  expect(String(table)).toBe('       __proto__  a\\u000a\\u001b[2Jb\nGET /  yes        yes')
})

describe('bad arguments', () => {
  const form = { 'content-type': 'application/x-www-form-urlencoded' }
  const post = (rest) => ({ requests: [{ method: 'POST', url: '/', ...rest }] })

  it.each([
    [{ visitors: undefined }, '"visitors"'],
    [{ visitors: {} }, 'at least one visitor'],
    [{ visitors: [{}] }, '"visitors"'],
    [{ visitors: { member: undefined } }, 'visitor "member" needs a plain object'],
    [{ visitors: { member: Promise.resolve({}) } }, 'a promise'],
    [{ visitors: { member: { header: {} } } }, 'no option "header"'],
    [{ visitors: { member: { headers: undefined } } }, '"headers"'],
    [{ visitors: { member: { headers: Promise.resolve({}) } } }, '"headers"'],
    [{ visitors: { member: { headers: new Headers() } } }, '"headers"'],
    [{ visitors: { member: { headers: { cookie: undefined } } } }, '"headers"'],
    [{ visitors: { member: { body: 'token' } } }, '"body"'],
    [{ requests: undefined }, '"requests"'],
    [{ requests: 'GET /' }, '"requests"'],
    [{ requests: ['GET /', '/a'] }, 'The request "/a"'],
    [{ requests: ['get /'] }, 'upper-case method'],
    [{ requests: ['GET http://127.0.0.1/'] }, 'starts with /'],
    [{ requests: ['GET /', null] }, 'at index 1'],
    [{ requests: [{ url: '/' }] }, '"method"'],
    [post({ payload: {} }), 'no option "payload"'],
    [post({ body: { id: 1n } }), 'JSON cannot hold'],
    [post({ headers: form, body: { user: {} } }), 'field "user"'],
    [{ ...post({ body: [] }), visitors: { member: { body: {} } } }, 'an array as its body'],
    [{ timeout: 0 }, '"timeout"'],
    [{ visitor: {} }, 'no option "visitor"'],
  ])('are refused before any request is sent: %#', async (options, message) => {
    const onRequest = vi.fn(async () => {})
    const { app } = await watched((app, handler) => app.all('/', { onRequest }, handler))
    await expect(accessTable(app, { ...GUEST, requests: ['GET /'], ...options })).rejects.toEqual(
      coded('INVALID_ARGUMENT', message),
    )
    expect(onRequest).not.toHaveBeenCalled()
  })

  it.each([[Fastify()], [express()], [undefined]])(
    'so is an app that is not watched',
    async (app) => {
      await expect(accessTable(app, { ...GUEST, requests: [] })).rejects.toEqual(
        coded('INVALID_ARGUMENT', 'watchRoutes'),
      )
      await expect(watchRoutes(() => app)).rejects.toEqual(
        coded('INVALID_ARGUMENT', 'makes a new Fastify app'),
      )
    },
  )

  it('and the app in the place of its function', async () => {
    await expect(watchRoutes(Fastify())).rejects.toEqual(coded('INVALID_ARGUMENT', 'a function'))
  })
})

it('apps may be built at the same time, and a build that fails passes its error on', async () => {
  const build = (url) => async () => (await later()) ?? Fastify().get(url, () => 'ran')
  const fails = watchRoutes(() => Promise.reject(new Error('down'))).catch(({ message }) => message)
  const apps = await Promise.all(['/a', '/b'].map((url) => watchRoutes(build(url))))
  const tables = await Promise.all(apps.map((app) => accessTable(app, { ...GUEST, requests: [] })))
  expect(tables.map(({ unreached }) => unreached)).toEqual([['GET /a'], ['GET /b']])
  expect(await fails).toBe('down')
})
