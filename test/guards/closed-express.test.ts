import condi, { guard } from 'condi/express'
import multer from 'multer'
import { Passport } from 'passport'
import { Strategy } from 'passport-local'
import { describe, expect, it, vi } from 'vitest'
import { coded, EXPRESSES, later, range } from '../support.js'
import { anybody, CLOSED, forAll, newApp, signedIn } from './express-app.js'

const pass = (_req, _res, next) => next()
const skipRoute = (_req, _res, next) => next('route')
const onError = (error, _req, _res, next) => next(error)
const wrapped = (fn) => (req, res, next) =>
  void later().then(() => fn(req, res, (error) => next(error)))

describe.each(EXPRESSES)('in %s', (_, express) => {
  const router = () => express.Router()
  const closing = () => router().use(condi({ requireGuards: true }))

  it('an unguarded route is a 500 that names it as it was declared', async () => {
    const { app, handler, errors, start } = newApp(express)
    app.use('/:tenant', router().post('/reports/:id', handler))
    await (await start())('/secret/reports/secret', 'POST')
    expect(errors).toEqual([coded('UNGUARDED_ROUTE', 'POST /reports/:id, so')])
    expect([errors[0].statusCode, handler.mock.calls]).toEqual([500, []])
    expect(errors[0].message).toContain('app.use')
    expect(errors[0].message).not.toContain('secret')
  })

  const OPEN = {
    'a guard': (app, h) => app.get('/', anybody, h),
    'a guard among middleware and error handlers': (app, h) =>
      app.get('/', pass, [anybody], pass, h, onError),
    'a guard in a wrapper': (app, h) => app.get('/', wrapped(anybody), h),
    'a guard for all methods of the route': (app, h) => app.route('/').all(anybody).get(h),
    'a guard after middleware that replaces params': (app, h) =>
      app.get('/', (req, _res, next) => Object.assign(req, { params: {} }) && next(), anybody, h),
    'a guard after a router on the route': (app, h) =>
      app.get('/', router().get('/', anybody, pass), anybody, h),
    'a sufficient guard of the app': (app, h) => app.use(forAll).get('/', h),
    'the same, for an inner router': (app, h) =>
      app.use(forAll, router().use(router().get('/', h))),
    'the same, for a sub-app': (app, h) => app.use(forAll).use(express().get('/', h)),
    'the same, back from an inner router': (app, h) =>
      app.use(forAll, router().use(pass)).get('/', h),
    'the same, wrapped, after a route has passed': (app, h) =>
      app.get('/', anybody, pass).use(wrapped(forAll)).get('/', h),
    'a sufficient guard in app.param': (app, h) =>
      app
        .use((req, _res, next) => Object.assign(req, { url: '/1' }) && next())
        .param('id', forAll)
        .get('/:id', h),
    'middleware, which is no route': (app, h) => app.use(h),
  }
  const SHUT = {
    'no guard': (app, h) => app.get('/', h),
    'a sign-in guard alone': (app, h) => app.get('/', signedIn, h),
    'a guard after the handler': (app, h) => app.get('/', h, anybody),
    'an error handler after the handler': (app, h) => app.get('/', h, onError),
    'a function for all methods after the handler': (app, h) =>
      app.route('/').get(h).all(anybody, pass),
    "another method's guard": (app, h) => app.route('/').post(anybody).get(h),
    'a guard of the app': (app, h) => app.use(anybody).get('/', h),
    'the same, wrapped, after a route has passed': (app, h) =>
      app.get('/', anybody, pass).use(wrapped(anybody)).get('/', h),
    "the yes of a route that called next('route')": (app, h) =>
      app.get('/', anybody, skipRoute, pass).get('/', h),
    'the sufficient yes of an earlier route': (app, h) => app.all('/', forAll).get('/', h),
    'the yes of a router on the route': (app, h) =>
      app.get('/', router().get('/', anybody, pass), h),
    'the yes of an earlier run of the same route': (app, h) => {
      const once = (req, res, next) =>
        req.again ? next() : anybody(Object.assign(req, { again: 1 }), res, () => next('route'))
      const twice = router().get('/', once, h)
      app.use(twice, twice)
    },
    "a sibling router's sufficient guard": (app, h) =>
      app.use(router().use(forAll), router().get('/', h)),
    "a sibling sub-app's sufficient guard": (app, h) =>
      app.use(express().use(forAll)).use(express().get('/', h)),
    "a sufficient guard of a router that called next('router')": (app, h) =>
      app.use(router().use(forAll, (_req, _res, next) => next('router'))).get('/', h),
    'a sufficient guard under another path': (app, h) => app.use('/admin', forAll).get('/', h),
    'a route that is middleware': (app, h) => app.all(/.*/, pass).get('/', anybody, h),
    'a route in a sub-app': (app, h) => app.use(express().get('/', h)),
    'an inner mount that turns it off': (app, h) =>
      app.use(
        router()
          .use(condi({ requireGuards: false }))
          .get('/', h),
      ),
    'a method that was overridden': (app, h) =>
      app
        .use((req, _res, next) => Object.assign(req, { method: 'PUT' }) && next())
        .route('/')
        .get(anybody, h)
        .put(h),
  }
  /** These apps have `requireGuards` only on an inner mount. */
  const INNER = [
    ['its own routes', CLOSED, (app, h) => app.use(closing().get('/', h))],
    ['a router inside it', CLOSED, (app, h) => app.use(closing().use(router().get('/', h)))],
    [
      'its routes after a sub-app',
      CLOSED,
      (app, h) => app.use(closing().use(express().use(pass)).get('/', h)),
    ],
    ['a route after it', 'ran', (app, h) => app.use(closing()).get('/', h)],
    ['a sibling router', 'ran', (app, h) => app.use(closing(), router().get('/', h))],
    ['an outer sufficient guard', 'ran', (app, h) => app.use(forAll, closing().get('/', h))],
    [
      'an outer route with a sufficient guard',
      CLOSED,
      (app, h) => app.all('/', forAll).use(closing().get('/', h)),
    ],
    [
      'an outer sufficient guard after a route has passed',
      'ran',
      (app, h) => app.get('/', pass).use(forAll, closing().get('/', h)),
    ],
    [
      'the same, wrapped, which cannot be told from a guard on that route',
      CLOSED,
      (app, h) => app.get('/', pass).use(wrapped(forAll), closing().get('/', h)),
    ],
    [
      "a sibling's sufficient guard",
      CLOSED,
      (app, h) => app.use(router().use(forAll), closing().get('/', h)),
    ],
    [
      'a mount on the route itself',
      CLOSED,
      (app, h) => app.get('/', condi({ requireGuards: true }), h),
    ],
    [
      'middleware that swaps req.next, as tracing tools do',
      CLOSED,
      (app, h) => {
        const swap = (req, _res, next) =>
          Object.assign(req, { next: (error) => next(error) }) && next()
        app.use(closing().use(swap).get('/', h))
      },
    ],
  ]

  async function expectOutcome(options, expected, build) {
    const { app, handler, start } = newApp(express, options)
    build(app, handler)
    const visit = await start()
    expect([await visit(), await visit()]).toEqual([expected, expected])
    expect(handler).toHaveBeenCalledTimes(expected === 'ran' ? 2 : 0)
  }

  it.each(Object.entries(OPEN))('the handler runs with %s', (_, build) =>
    expectOutcome(undefined, 'ran', build),
  )
  it.each(Object.entries(SHUT))('it does not with %s', (_, build) =>
    expectOutcome(undefined, CLOSED, build),
  )
  it.each(INNER)('an inner mount and %s: %s', (_, expected, build) =>
    expectOutcome(null, expected, build),
  )

  it('HEAD runs the functions of GET, and the answers of Express itself stay', async () => {
    const { app, handler, start } = newApp(express)
    app.get('/open', handler).get('/guarded', anybody, handler).options('/own', handler)
    app.route('/both').get(anybody, handler).head(handler)
    const visit = await start()
    const heads = await Promise.all(
      ['/open', '/guarded', '/both'].map((path) => visit(path, 'HEAD')),
    )
    expect(heads).toEqual([CLOSED, 'ran', CLOSED])
    expect([
      await visit('/open', 'OPTIONS'),
      await visit('/own', 'OPTIONS'),
      await visit('/none'),
    ]).toEqual([200, CLOSED, 404])
  })

  it('a router that two apps share is closed in one of them only', async () => {
    const [closed, open] = [newApp(express), newApp(express, {})]
    const shared = router().get('/', open.handler)
    for (const { app } of [closed, open]) app.use(shared)
    expect([await (await closed.start())(), await (await open.start())()]).toEqual([CLOSED, 'ran'])
  })

  it('a handler that is replaced later is closed too', async () => {
    const { app, handler, start } = newApp(express)
    const route = app.route('/').get(pass)
    const visit = await start()
    await visit()
    route.stack[0].handle = handler
    expect(await visit()).toBe(CLOSED)
  })

  it('without the option it leaves requests and routes as they are', async () => {
    const { app, start } = newApp(express, {})
    const handler = vi.fn((req, res) =>
      res.set('outcome', typeof Object.getOwnPropertyDescriptor(req, 'route').get).end(),
    )
    const route = app.route('/').get(anybody, handler)
    expect([await (await start())(), route.stack[1].handle]).toEqual(['undefined', handler])
  })

  it('of hundreds of overlapping requests, none gains from the yes of another', async () => {
    const { app, handler, start } = newApp(express)
    const sometimes = (rest, fn) => (req, res, next) =>
      req.query.id % 3 === rest ? fn(req, res, next) : next()
    app.use(
      sometimes(
        1,
        guard(() => later(true), { sufficient: true }),
      ),
      wrapped(pass),
    )
    app.get(
      '/',
      sometimes(
        2,
        guard(() => later(true)),
      ),
      wrapped(pass),
      handler,
    )
    const visit = await start()
    const ids = range(300)
    expect(await Promise.all(ids.map((id) => visit(`/?id=${id}`)))).toEqual(
      ids.map((id) => (id % 3 ? 'ran' : CLOSED)),
    )
  })

  it('passport and multer work ahead of a guard, and are none themselves', async () => {
    const { app, handler, start } = newApp(express)
    const passport = new Passport().use(
      new Strategy((name, _password, done) => done(null, { name })),
    )
    const ahead = [multer().single('file'), passport.authenticate('local', { session: false })]
    app.post(
      '/guarded',
      ahead,
      guard((req) => req.user.name === 'admin' && req.file.size),
      handler,
    )
    app.post('/open', ahead, handler)
    const { url } = await start()
    const post = async (path, username) => {
      const body = new FormData()
      for (const entry of Object.entries({ username, password: 'x', file: new Blob(['a']) }))
        body.set(...entry)
      return (await fetch(url + path, { method: 'POST', body })).headers.get('outcome')
    }
    expect([
      await post('/guarded', 'admin'),
      await post('/guarded', 'guest'),
      await post('/open', 'admin'),
    ]).toEqual(['ran', 'CONDI_CONDITION_FAILED', CLOSED])
  })

  it('a guard calls back once, and what its callback throws reaches the error handler', async () => {
    const { app, start } = newApp(express, {})
    const callback = vi.fn(() => JSON.parse('{'))
    app.get('/', (req, res) => anybody(req, res, callback))
    expect([await (await start())(), callback.mock.calls]).toEqual([
      expect.stringContaining('JSON'),
      [[]],
    ])
  })
})
