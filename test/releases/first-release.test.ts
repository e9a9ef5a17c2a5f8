// Programs that worked with 0.1.0, and that its own tests did not cover. Use only its API here.
import { EventEmitter } from 'node:events'
import condi from 'condi/express'
import hbs from 'hbs'
import httpMocks from 'node-mocks-http'
import sinon from 'sinon'
import { describe, expect, it, vi } from 'vitest'
import { ejsApp, folderWith } from '../adoption/apps.js'
import { EXPRESSES, later, listen, send } from '../support.js'

const textOf = async (app) => (await send(await listen(app))).text
const show = (_req, res) => res.render('page')
const shared = (scope) => scope.synonym('unread', () => later(3))

describe('a unit test without Express', () => {
  function showCart(req, res) {
    condi({ shared: (scope) => scope.synonym('total', () => 12) })(req, res, () => {})
    res.render('cart', { items: 2 })
  }

  it.each([
    ['createMocks', () => httpMocks.createMocks()],
    [
      'a response that emits events',
      () => ({
        req: httpMocks.createRequest(),
        res: httpMocks.createResponse({ eventEmitter: EventEmitter }),
      }),
    ],
  ])('sees the render with node-mocks-http: %s', async (_, create) => {
    const { req, res } = create()
    showCart(req, res)
    const { items, total } = res._getRenderData()
    expect([res._getRenderView(), items, total()]).toEqual(['cart', 2, 12])
    await later()
    expect(res._isEndCalled()).toBe(true)
  })

  it.each([
    ['an object', (render) => ({ render, on() {} })],
    ['an object with a request', (render) => ({ render, on() {}, req: {}, locals: {} })],
    ['an object with an app', (render) => ({ render, on() {}, req: { app: { get() {} } } })],
    ['an emitter', (render) => Object.assign(new EventEmitter(), { render })],
    ['an object that inherits', (render) => Object.create({ render, on() {} })],
  ])('sees the render with a hand-made response: %s', (_, create) => {
    const render = vi.fn()
    const res = create(render)
    const { locals } = res
    showCart(res.req ?? {}, res)
    expect(render.mock.calls).toEqual([
      ['cart', { items: 2, total: expect.any(Function) }, expect.any(Function)],
    ])
    expect(render.mock.calls[0][1].total()).toBe(12)
    expect(res.locals).toBe(locals)
  })

  it('gets the page that its response draws with an async helper', async () => {
    const render = (_view, data, done) => done(null, `${data.unread()} unread`)
    const [req, res] = [{}, { render, on() {}, send: vi.fn() }]
    condi({ shared })(req, res, () => res.render('page'))
    await vi.waitFor(() => expect(res.send.mock.calls).toEqual([['3 unread']]))
  })
})

describe.each(EXPRESSES)('%s', (_, express) => {
  const newApp = () => ejsApp(express, { page: '<%= unread() %>' })
  const showError = (error, _req, res, _next) => res.status(500).send(error.message)

  it('a spy on app.render stays in place, and can be restored', async () => {
    const app = ejsApp(express, { page: '<%= site() %>' })
    app.use(condi({ shared: (scope) => scope.synonym('site', () => 'Shop') }), show)
    const { render } = app
    const spy = sinon.spy(app, 'render')
    expect([await textOf(app), spy.callCount]).toEqual(['Shop', 1])
    expect(app.render).toBe(spy)
    app.render.restore()
    expect(app.render).toBe(render)
  })

  it.each([
    ['yields', (stub) => stub.yields(null, 'stubbed')],
    ['callsArgWith', (stub) => stub.callsArgWith(2, null, 'stubbed')],
    ['callsFake', (stub) => stub.callsFake((_view, _data, done) => done(null, 'stubbed'))],
    ['call', (stub) => stub.callsFake((_view, _data, done) => done.call(null, null, 'stubbed'))],
    [
      'later',
      (stub) => stub.callsFake((_view, _data, done) => setImmediate(done, null, 'stubbed')),
    ],
    ['async', (stub) => stub.callsFake(async (_view, _data, done) => done(null, await 'stubbed'))],
  ])('a stub of the render of the app or its responses may call back: %s', async (_, behave) => {
    for (const target of [(app) => app, (app) => app.response]) {
      const app = newApp().use(condi({ shared }), show)
      behave(sinon.stub(target(app), 'render'))
      expect(await textOf(app)).toBe('stubbed')
    }
  })

  it('hbs gives the locals as @data, although they gain a key while the render waits', async () => {
    const engine = hbs.create()
    const app = express().set('views', folderWith({ 'page.hbs': '{{@site}} {{site}} {{unread}}' }))
    app.set('view engine', 'hbs').engine('hbs', engine.__express)
    engine.localsAsTemplateData(app)
    app.locals.site = 'Shop'
    app.use(condi({ shared }), (req, res) => {
      // With this setting, hbs lets the app's value win.
      res.locals.site = 'loses'
      show(req, res)
      res.locals.late = true
    })
    expect(await textOf(app)).toBe('Shop Shop 3')
  })

  it.each([
    ['throws one', () => Reflect.apply(JSON.stringify, null, [1n])],
    ['reads from undefined', (data) => data.user.name],
    ['calls a missing method', (data) => data.format()],
    ['calls a missing function', ({ format }) => format()],
  ])("a wrapper's own TypeError goes to the error handler: it %s", async (_, fail) => {
    const wrapper = vi.fn((_view, data, _callback) => fail(data))
    const app = newApp().use((_req, res, next) => Object.assign(res, { render: wrapper }) && next())
    const text = await textOf(app.use(condi({ shared }), show).use(showError))
    expect(wrapper.mock.results.at(-1)).toEqual({ type: 'throw', value: new TypeError(text) })
  })

  it.each([
    ['has any name', (_view, _data, onPage) => onPage(null, 'drawn')],
    ['is in a list', (...args) => args[2](null, 'drawn')],
    ['is in an object', (_view, _data, done) => ({ done }).done(null, 'drawn')],
    ['is bound', (_view, _data, done) => setImmediate(done.bind(null, null, 'drawn'))],
    ['is applied', (_view, _data, done) => Reflect.apply(done, null, [null, 'drawn'])],
    ['is called later', async (_view, _data, onPage) => onPage(null, await later('drawn'))],
  ])('a replacement of res.render may count on a callback that %s', async (_, render) => {
    const app = newApp().use((_req, res, next) => Object.assign(res, { render }) && next())
    expect(await textOf(app.use(condi({ shared }), show))).toBe('drawn')
  })
})
