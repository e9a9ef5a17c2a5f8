import { once } from 'node:events'
import { connect } from 'node:http2'
import { fileURLToPath } from 'node:url'
import view from '@fastify/view'
import condi, { condi as named } from 'condi/fastify'
import { Eta } from 'eta'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import {
  coded,
  deferred,
  fastifyApp,
  later,
  loggedFastify,
  never,
  raw,
  send,
  withEta,
} from '../support.js'

const PAGE = raw('<%= it.answer() %>')
const shared = (scope) => scope.synonym('answer', async () => 42)
const showPage = (_request, reply) => reply.view(PAGE)
const textOf = async (app, url = '/') => (await app.inject(url)).body.replaceAll('\n', '')

it('the plugin is the default export, and a named one', () => {
  expect(condi).toBe(named)
})

describe.each([
  ['it', {}],
  ['with', { useWith: true }],
  ['page', { varName: 'page' }],
])('with Eta configured for "%s"', (folder, config) => {
  it.each([
    ["Eta's own", 'framed', {}, undefined],
    ["the plugin's global", 'page', { layout: 'frame' }, undefined],
    ["the render's", 'page', {}, { layout: 'frame' }],
  ])(
    'page, include and %s layout get the same answer, cached or not',
    async (_, page, viewOptions, renderOptions) => {
      for (const production of [false, true]) {
        const root = fileURLToPath(new URL(`views/${folder}`, import.meta.url))
        const { app } = await fastifyApp(
          {},
          { engine: { eta: new Eta(config) }, root, production, ...viewOptions },
        )
        app.get('/:n', (request, reply) => {
          const { n } = request.params
          request.condi.synonym('answer', () => (n === '2' ? later(n) : n))
          return reply.view(page, undefined, renderOptions)
        })
        for (const n of [1, 2, 3])
          expect(await textOf(app, `/${n}`)).toBe(`frame ${n} page ${n} part ${n}`)
      }
    },
  )
})

describe('a throwing closure gives one 500 with its own error', () => {
  it.each([
    ['an async handler', async (_request, reply) => reply.view(PAGE)],
    ['an async handler that awaits', async (_request, reply) => void (await reply.view(PAGE))],
    ['a plain handler', (_request, reply) => void reply.view(PAGE)],
    ['a plain handler that returns the reply', showPage],
    ['viewAsync', (_request, reply) => reply.viewAsync(PAGE)],
  ])('from %s', async (_, handler) => {
    for (const fail of [() => JSON.parse('{'), async () => JSON.parse('{')]) {
      const { app, logs } = await fastifyApp({ shared: (scope) => scope.synonym('answer', fail) })
      const response = await app.get('/', handler).inject('/')
      await later()
      expect([response.statusCode, response.json().message]).toEqual([
        500,
        expect.stringContaining('JSON'),
      ])
      expect(logs.map(({ err }) => err.type)).toEqual(['SyntaxError'])
    }
  })

  it('also where Eta, debugging, replaces it', async () => {
    const failure = Object.assign(new Error('Gone'), { statusCode: 410 })
    const { app } = await fastifyApp(
      { shared: (scope) => scope.synonym('answer', () => Promise.reject(failure)) },
      { engine: { eta: new Eta({ debug: true }) } },
    )
    expect((await app.get('/', showPage).inject('/')).json()).toMatchObject({
      statusCode: 410,
      message: 'Gone',
    })
  })

  it('and a handler that catches it can answer with JSON', async () => {
    const { app } = await fastifyApp({
      shared: (scope) => scope.synonym('answer', async () => JSON.parse('{')),
    })
    app.get('/', (_request, reply) => reply.viewAsync(PAGE).catch(() => ({ fallback: true })))
    expect((await app.inject('/')).json()).toEqual({ fallback: true })
  })
})

describe('registration', () => {
  it('works with the view plugin after it, or in a child', async () => {
    const { app } = loggedFastify()
    app.register(condi, { shared })
    app.register(async (child) => {
      await child.register(view, withEta({ propertyName: 'inner' }))
      child.get('/child', (_request, reply) => reply.inner(PAGE))
    })
    app.register(view, withEta())
    app.get('/', showPage)
    app.register(async (child) =>
      child.register(async (grandchild) => grandchild.get('/deep', showPage)),
    )
    for (const url of ['/', '/child', '/deep', '/']) expect(await textOf(app, url)).toBe('42')
  })

  it('in a child, leaves its siblings alone', async () => {
    const { app } = loggedFastify()
    app.register(view, withEta())
    app.register(async (child) => child.register(condi, { shared }).get('/in', showPage))
    app.get('/out', (request, reply) =>
      reply.view(raw(`${'condi' in request} <%= Object.keys(it) %>`)),
    )
    expect([await textOf(app, '/in'), await textOf(app, '/out')]).toEqual(['42', 'false '])
  })

  it('again in a child, adds to the one scope', async () => {
    const { app } = await fastifyApp({ shared })
    const listHelpers = (_request, reply) => reply.view(raw('<%= Object.keys(it) %>'))
    app.register(async (child) => {
      await child.register(condi, { shared: (scope) => scope.predicate('isStaff', () => true) })
      child.get('/staff', listHelpers)
    })
    app.get('/', listHelpers)
    expect([await textOf(app), await textOf(app, '/staff')]).toEqual(['answer', 'answer,isStaff'])
  })

  it('serves several view plugins, one with an async name of its own', async () => {
    const odd = { propertyName: 'mail', asyncPropertyName: 'compose' }
    const start = async (options) => {
      const { app } = await fastifyApp({ shared, ...options })
      await app.register(view, withEta({ propertyName: 'mobile' }))
      await app.register(view, withEta(odd))
      return app.get('/:name', (request, reply) => reply[request.params.name](PAGE))
    }
    const app = await start({ views: [odd] })
    for (const name of ['view', 'viewAsync', 'mobile', 'mobileAsync', 'mail', 'compose']) {
      expect(await textOf(app, `/${name}`)).toBe('42')
    }
    expect((await (await start({})).inject('/mail')).json()).toEqual(
      coded('INVALID_ARGUMENT', "views: [{ propertyName: 'mail'"),
    )
  })

  it('gives helpers to an async name that the option leaves out, in a child too', async () => {
    const { app } = await fastifyApp({ shared })
    await app.register(view, withEta({ propertyName: 'mail', asyncPropertyName: 'compose' }))
    app.decorateReply('user', { getter: () => expect.unreachable() })
    const compose = (_request, reply) => reply.compose(PAGE)
    app.get('/', compose).register(async (child) => child.get('/child', compose))
    expect([await textOf(app), await textOf(app, '/child')]).toEqual(['42', '42'])
  })

  it('needs no view plugin', async () => {
    const { app } = loggedFastify()
    app.register(condi, { shared })
    app.get('/', (request) => request.condi.render((it) => ({ answer: it.answer() })))
    expect((await app.inject('/')).json()).toEqual({ answer: 42 })
  })

  it('lets later hooks register, and tells an earlier one that it is early', async () => {
    const { app } = loggedFastify()
    app.addHook('onRequest', async (request) => request.query.early && request.condi)
    await app.register(view, withEta()).register(condi)
    app.addHook('preHandler', async (request) => void shared(request.condi)).get('/', showPage)
    expect(await textOf(app)).toBe('42')
    expect((await app.inject('/?early=1')).json()).toEqual(
      coded('INVALID_ARGUMENT', 'Register condi ahead'),
    )
  })
})

describe('error and 404 pages have the shared helpers', () => {
  it.each(['/missing', '/handler', '/?early=1', '/invalid'])(
    'at %s, registered once',
    async (url) => {
      const { app } = loggedFastify()
      const register = vi.fn(shared)
      app.addHook('onRequest', async (request) => request.query.early && JSON.parse('{'))
      await app.register(view, withEta()).register(condi, { shared: register })
      app
        .setNotFoundHandler(showPage)
        .setErrorHandler((_error, request, reply) => showPage(request, reply))
      app.get('/', () => 'unreached').get('/handler', () => JSON.parse('{'))
      app.get(
        '/invalid',
        { schema: { querystring: { type: 'object', required: ['id'] } } },
        () => 'unreached',
      )
      expect(await textOf(app, url)).toBe('42')
      expect(register).toHaveBeenCalledTimes(1)
    },
  )

  it('and if `shared` fails after an earlier hook did, the first error stands', async () => {
    const { app, logs } = loggedFastify()
    app.addHook('onRequest', () => Promise.reject(new Error('first')))
    await app.register(condi, { shared: (_scope, request) => request.user.id })
    expect((await app.inject('/')).json().message).toBe('first')
    expect(logs.map(({ err }) => err.type)).toEqual(['TypeError', 'Error'])
  })
})

describe('data', () => {
  it('is not written to, and neither are the locals or the default context, which a helper overrides', async () => {
    const defaultContext = Object.freeze({ answer: 'default', a: 1 })
    const { app } = await fastifyApp({ shared }, { defaultContext })
    app.get('/', (_request, reply) => {
      reply.locals = Object.freeze({ b: 2 })
      return reply.view(raw('<%= [it.answer(), it.a, it.b, it.c] %>'), Object.freeze({ c: 3 }))
    })
    app.get('/app', () => app.view(raw('<%= it.answer %> <%= Object.keys(it) %>')))
    expect([await textOf(app), await textOf(app, '/app')]).toEqual(['42,1,2,3', 'default answer,a'])
  })

  it('reaches the engine untouched if the request registered nothing', async () => {
    const { app } = await fastifyApp()
    const listeners = []
    app.get('/', (request, reply) => {
      listeners.push(reply.raw.listenerCount('close'))
      if (request.query.helper) shared(request.condi)
      listeners.push(reply.raw.listenerCount('close'))
      return reply.view(raw('<%= Object.keys(it) %>'), { a: 1 })
    })
    expect([await textOf(app, '/?helper=1'), await textOf(app)]).toEqual(['a,answer', 'a'])
    expect(listeners.map((count) => count - listeners[0])).toEqual([0, 1, 0, 0])
  })
})

describe('protocols', () => {
  it('HEAD has the headers of the final page', async () => {
    const { app } = await fastifyApp({ shared })
    const response = await app.get('/', showPage).inject({ method: 'HEAD', url: '/' })
    expect(response.headers).toMatchObject({
      'content-length': '2',
      'content-type': 'text/html; charset=utf-8',
    })
  })

  it('a handler timeout closes the scope', async () => {
    const { app } = await fastifyApp()
    let handle
    app.get('/', { handlerTimeout: 5 }, (request) => {
      handle = shared(request.condi)
      return never()
    })
    expect((await send(await app.listen({ host: '127.0.0.1', port: 0 }))).status).toBe(503)
    expect(handle).toThrow(coded('SCOPE_CLOSED'))
  })

  async function overHttp2(handler) {
    const { app } = await fastifyApp({ shared }, {}, { http2: true })
    const session = connect(await app.get('/', handler).listen({ host: '127.0.0.1', port: 0 }))
    onTestFinished(() => session.destroy())
    return session
  }

  it.each([
    ['GET', '42'],
    ['HEAD', ''],
  ])('HTTP/2 %s renders, and then closes the scope', async (method, body) => {
    const aborted = deferred()
    const session = await overHttp2(async (request, reply) => {
      request.condi.signal.addEventListener('abort', () => aborted.resolve(request.condi.closed))
      await later()
      return showPage(request, reply)
    })
    const stream = session.request({ ':path': '/', ':method': method })
    const [headers] = await once(stream, 'response')
    expect([headers[':status'], (await stream.toArray()).join('')]).toEqual([200, body])
    expect(await aborted.promise).toBe(true)
  })

  it('an HTTP/2 visitor who leaves does not break the handler', async () => {
    const [arrived, outcome] = [deferred(), deferred()]
    const session = await overHttp2(async (request, reply) => {
      arrived.resolve()
      await once(request.condi.signal, 'abort')
      const page = await reply.viewAsync(PAGE)
      reply.send(page)
      outcome.resolve([page, request.condi.closed])
    })
    const stream = session.request({ ':path': '/' }).on('error', () => {})
    await arrived.promise
    stream.destroy()
    expect(await outcome.promise).toEqual(['42', true])
  })
})
