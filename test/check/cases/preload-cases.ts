import { describe, expect, test } from 'vitest'
import { brief, check, expressApp, fastifyApp, reportOn, writeApp } from '../harness.js'

const app = (code: string, passes = 'false') =>
  fastifyApp(`interface Order { id: number }
    declare const orders: Order[], names: string[], req: { flash(kind: string): string[] }
    app.register(condi, { passes: ${passes}, shared(scope) {
      scope.predicate('canCancel', async (order: Order) => order.id > 0)
      scope.predicate('isNew', (order: Order) => order.id > 0)
      scope.synonym('price', async (id: number, currency: string) => id)
      scope.synonym('unread', async () => 1)
      scope.synonym('basket', async () => 1, { asValue: true })
    } })
    app.get('/', async (request, reply) => {
      const scope = request.condi; ${code}
      return reply.view('page', { orders, req })
    })`)

const CAN_CANCEL = 'it.canCancel(it.orders[0])'
const WHY = 'it.canCancel.why(it.orders[0])'

describe('with passes off', () => {
  test.each([
    ['', CAN_CANCEL, 'not-preloaded it.canCancel'],
    ['', 'it.unread()', 'not-preloaded it.unread'],
    ['', 'it.canCancel()', 'argument-count it.canCancel'],
    ['', 'it.isNew(it.orders[0]) + it.basket + it.orders.reverse()'],
    [`await scope.preload('canCancel', orders)`, `${CAN_CANCEL} + it.orders.reverse()`],
    [`await scope.preload('canCancel', orders)`, WHY, 'not-preloaded it.canCancel.why'],
    [`await scope.preload(['isNew', 'canCancel'], orders, { why: true })`, WHY],
    [
      `await scope.preload('canCancel', orders)`,
      'it.orders.filter(it.canCancel)',
      'not-preloaded it.canCancel',
    ],
    [`await scope.preload('unread', { concurrency: 1 })`, 'it.unread()'],
    [
      `declare const options: { why: boolean }; await scope.preload('unread', options)`,
      'it.unread()',
    ],
    [
      `await scope.preload('price', orders, { args: (order: Order) => [order.id, 'EUR'] })`,
      'it.price(1, "EUR")',
    ],
    [`await scope.preload(names, orders)`, CAN_CANCEL],
    [`const load = (s) => s.preload('canCancel', orders); await load(scope)`, CAN_CANCEL],
    [
      `await globalThis.load(scope)`,
      CAN_CANCEL,
      'unknown-code globalThis.load',
      'uncertain-name it.canCancel',
    ],
  ])('%s; %s', async (code, page, ...expected) => {
    expect(await check({ ...app(code), 'views/page.eta': `<%= ${page} %>` })).toEqual(expected)
  })

  test('the message names the route, and shows the line to add', async () => {
    const files = expressApp(`app.use(condi({ passes: false, shared(scope) {
        scope.predicate('canCancel', async (order) => order.id > 0)
      } }))
      app.get('/a', async (req, res) => { await req.condi.preload('canCancel', [], { why: true }); res.render('page.eta') })
      app.get('/b', (req, res) => res.render('page.eta'))`)
    const page = { 'views/page.eta': '<%= it.canCancel.why({}) %>' }
    expect((await reportOn(writeApp({ ...files, ...page }))).findings).toMatchObject([
      {
        routes: ['GET /b'],
        message: expect.stringContaining(`await scope.preload('canCancel', items, { why: true })`),
      },
    ])
  })
})

test.each([
  ['true', 'false', ['GET /inner']],
  ['false', 'true', ['GET /outer']],
  ['false', 'undefined', []],
  ['process.env.PASSES', 'false', ['GET /inner']],
])('a mount with passes: %s around one with passes: %s', async (outer, inner, routes) => {
  const shared = `shared(scope) { scope.synonym('unread', async () => 1) }`
  const apps = [
    expressApp(`const page = (req, res) => res.render('page.eta')
      app.use(condi({ passes: ${outer}, ${shared} }))
      app.use('/inner', express.Router().use(condi({ passes: ${inner} })).get('/', page))
      app.get('/outer', page)`),
    fastifyApp(`const page = (_, reply) => reply.view('page')
      app.register(condi, { passes: ${outer}, ${shared} })
      app.register(async (part) => { part.register(condi, { passes: ${inner} }); part.get('/inner', page) })
      app.get('/outer', page)`),
  ]
  for (const files of apps) {
    const { findings } = await reportOn(
      writeApp({ ...files, 'views/page.eta': '<%= it.unread() %>' }),
    )
    expect(findings).toMatchObject([{ code: 'not-preloaded', routes }])
  }
})

describe('a flash message', () => {
  const FLASH = `<%= it.req.flash('info') %>`
  test.each([
    ['is lost to a second pass', '', 'true', `<%= it.unread() %>${FLASH}`, ['mutation flash']],
    ['is safe without an async helper', '', 'true', FLASH, []],
    ['is safe beside an async value', '', 'true', `<%= it.basket %>${FLASH}`, []],
    [
      'is safe with passes off',
      `await scope.preload('unread')`,
      'false',
      `<%= it.unread() %>${FLASH}`,
      [],
    ],
    [
      'is safe once all is preloaded',
      `await scope.preload('unread')`,
      'true',
      `<%= it.unread() %>${FLASH}`,
      [],
    ],
  ])('%s', async (_, code, passes, page, expected) => {
    const report = await reportOn(writeApp({ ...app(code, passes), 'views/page.eta': page }))
    expect(brief(report)).toEqual(expected)
    for (const { message } of report.findings) expect(message).toContain('passes: false')
  })
})

describe('the names and items of a preload', () => {
  test.each([
    [`'canCancel', new Set(orders)`],
    [`'basket'`],
    [`['canCancel', 'isNw'], orders`, 'unknown-name isNw'],
    [`'canCancel', names`, 'argument-type canCancel'],
    [`'canCancel', new Set(names)`, 'argument-type canCancel'],
    [`'canCancel'`, 'argument-count canCancel'],
    [`'canCancel', { why: true }`, 'argument-count canCancel'],
    [`'unread', orders`, 'argument-count unread'],
    [`'price', orders`, 'argument-count price'],
    [`'price', orders, { args: (order: Order) => [order, 'EUR'] }`, 'argument-type price'],
    [`'price', orders, JSON.parse('')`],
  ])('%s', async (args, ...expected) => {
    const files = { ...app(`await scope.preload(${args})`), 'views/page.eta': '' }
    const set = { 'set.d.ts': 'declare class Set<T> { constructor(items: T[]); size: number }' }
    expect(await check({ ...files, ...set })).toEqual(expected)
  })
})
