// Requests that leave Express's usual path: by a timeout, a rewrite, or an error that is passed over.
import { tracingChannel } from 'node:diagnostics_channel'
import condi from 'condi/express'
import timeout from 'connect-timeout'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { deferred, EXPRESSES, later, listen, send } from '../support.js'
import { anybody, CLOSED, forAll, newApp } from './express-app.js'

const closes = () => condi({ requireGuards: true })
const wrapped = (guard) => (req, res, next) => guard(req, res, (error) => next(error))

describe.each(EXPRESSES)('in %s', (version, express) => {
  describe.each([
    ["Express's own error handler", []],
    ['an error handler', [(error, _req, res, _next) => res.status(error.status ?? 500).end()]],
  ])('after connect-timeout and %s', (_, errorHandlers) => {
    /** `slow` goes on once the visitor has the 503. It tells whether the handler then ran. */
    async function runsAfterTimeout(build) {
      const app = express().set('env', 'test').use(timeout(5))
      const handler = vi.fn()
      const waiting = deferred()
      build(app, (_req, _res, next) => waiting.resolve(next), handler)
      for (const errorHandler of errorHandlers) app.use(errorHandler)
      expect((await send(await listen(app))).status).toBe(503)
      ;(await waiting.promise)()
      await later()
      return handler.mock.calls.length > 0
    }
    const router = (...functions) => express.Router().use(functions)

    it.each([
      ['on the route', (app, slow, handler) => app.use(closes()).get('/', slow, handler)],
      ['in a router', (app, slow, handler) => app.use(closes(), router(slow).get('/', handler))],
      [
        'in a closed router',
        (app, slow, handler) => app.use(router(closes(), slow).get('/', handler)),
      ],
      [
        'ahead of a sub-app',
        (app, slow, handler) => app.use(router(closes(), slow, express().get('/', handler))),
      ],
      [
        'behind a sufficient guard',
        (app, slow, handler) => app.use(closes(), router(forAll, slow).get('/', handler)),
      ],
    ])('a slow function %s opens no route', async (_, build) => {
      expect(await runsAfterTimeout(build)).toBe(false)
    })

    it.each([
      ['open', (app, slow, handler) => app.use(condi()).get('/', slow, handler)],
      ['guarded', (app, slow, handler) => app.use(closes()).get('/', anybody, slow, handler)],
      ['admitted', (app, slow, handler) => app.use(closes(), forAll).get('/', slow, handler)],
    ])('a route that was %s when it began goes on', async (_, build) => {
      expect(await runsAfterTimeout(build)).toBe(true)
    })
  })

  it('a mount holds once the request has left the app, ahead of any answer', async () => {
    const handler = vi.fn()
    const waiting = deferred()
    const slow = (_req, _res, next) => waiting.resolve(next)
    const inner = express.Router().use(closes(), slow, express.Router().get('/', handler))
    const app = express().use(timeout(5), inner)
    const url = await listen((req, res) =>
      app(req, res, async () => {
        ;(await waiting.promise)()
        res.end()
      }),
    )
    await send(url)
    expect(handler).not.toHaveBeenCalled()
  })

  it('but it does not close another app that gets the request next', async () => {
    const [closed, open] = [express().use(closes()), express().get('/', (_, res) => res.end('ran'))]
    const url = await listen((req, res) => closed(req, res, () => open(req, res)))
    expect((await send(url)).text).toBe('ran')
  })

  it('nor a route outside its router, when a stream has only begun', async () => {
    const streams = (_req, res, next) => res.write('first, ', () => next())
    const app = express().use(express.Router().use(closes(), streams))
    app.get('/', (_req, res) => res.end('ran'))
    expect((await send(await listen(app))).text).toBe('first, ran')
  })

  it('a route behind a sufficient guard may still work after a cache has answered', async () => {
    const { app, start } = newApp(express)
    const refresh = vi.fn()
    app.use(forAll, (_req, res, next) => res.end() && next()).get('/', refresh)
    await (await start())()
    expect(refresh).toHaveBeenCalled()
  })

  describe.each([
    ['app.handle', (app) => app.handle.bind(app)],
    ['the app itself', (app) => app],
    ['its router', (app) => app._router ?? app.router],
  ])('a request that enters the app again by %s', (_, entryOf) => {
    const rewrite = (app) => (req, res, next) => {
      if (!req.url.startsWith('/de/')) return next()
      req.url = req.url.slice(3)
      entryOf(app)(req, res, next)
    }
    const onlyGerman = (req, res, next) =>
      req.url.startsWith('/de/') ? forAll(req, res, next) : next()

    it.each([
      ['a router', (app) => express.Router().use(onlyGerman, rewrite(app))],
      ['the app', (app) => [onlyGerman, rewrite(app)]],
      ['a sub-app', (app) => express().use(onlyGerman, rewrite(app))],
      [
        'a sub-app in a router',
        (app) => express.Router().use(express().use(onlyGerman, rewrite(app))),
      ],
    ])('loses the yes that it got in %s', async (_, publicPart) => {
      const { app, handler, start } = newApp(express)
      app.use(publicPart(app)).get('/export', handler).get('/guarded', anybody, handler)
      app.use('/shop', express.Router().use(forAll).get('/', handler))
      const visit = await start()
      const paths = ['/export', '/de/export', '/de/guarded', '/de/shop']
      const outcomes = await Promise.all(paths.map((path) => visit(path)))
      expect(outcomes).toEqual([CLOSED, CLOSED, 'ran', 'ran'])
    })

    it('keeps the yes of an outer app', async () => {
      const { app, handler, start } = newApp(express)
      const inner = express().use(closes())
      app.use(forAll, inner.use(rewrite(inner)).get('/page', handler))
      expect(await (await start())('/de/page')).toBe('ran')
    })
  })

  describe.each([false, true])('with a subscriber to the router: %s', (isTraced) => {
    const failures = [
      ['throws', () => JSON.parse('')],
      ['passes an error', (_req, _res, next) => next(new Error('down'))],
      ...(version === 'Express 5' ? [['rejects', () => Promise.reject(new Error('down'))]] : []),
    ]
    it.each(failures)('a sufficient guard counts after a route that %s', async (_, fails) => {
      if (isTraced) {
        const [channel, subscriber] = [tracingChannel('express.router.request'), { start() {} }]
        channel.subscribe(subscriber)
        onTestFinished(() => channel.unsubscribe(subscriber))
      }
      const { app, handler, start } = newApp(express)
      app.get(['/plain', '/wrapped', '/none'], anybody, fails)
      app.use((_error, _req, _res, next) => next())
      app.use('/plain', forAll).use('/wrapped', wrapped(forAll)).use('/none', wrapped(anybody))
      app.get('/:any', handler)
      const visit = await start()
      const outcomes = await Promise.all(['/plain', '/wrapped', '/none'].map((it) => visit(it)))
      expect(outcomes).toEqual(['ran', 'ran', CLOSED])
    })
  })

  it('an Express whose private parts we cannot find lets no request through', async () => {
    const { app, handler, start } = newApp(express)
    const [layer] = app.route('/').get(handler).stack
    Object.setPrototypeOf(layer, null)
    const errors = []
    app.use((error, _req, _res, next) => errors.push(error.message) && next(error))
    expect(await (await start())()).toBe(CLOSED)
    expect(errors).toEqual([expect.stringContaining('Condi cannot find')])
  })
})
