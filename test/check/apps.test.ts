import { describe, expect, test } from 'vitest'
import { brief, CONFIG, check, fastifyApp, reportOn, writeApp } from './harness.js'

const PAGE = { 'views/page.eta': '<%= it.a() %><%= it.typo() %>' }
const TYPO = 'unknown-name it.typo'
const UNCERTAIN = ['uncertain-name it.a', 'uncertain-name it.typo']
const route = (body: string) => `app.get('/', async (request, reply) => { ${body} })`
const register = `request.condi.synonym('a', () => 1)`
const render = `return reply.view('page')`

describe('a name is found', () => {
  test.each([
    [
      'in a function that gets the scope',
      `const add = (s, name) => s.synonym(name, () => 1); ${route(`add(request.condi, 'a'); ${render}`)}`,
    ],
    [
      'in a function that gets an object',
      `function add({ request }) { ${register} } ${route(`add({ request }); ${render}`)}`,
    ],
    [
      'in a hook of a fastify-plugin',
      `app.register(fp(async (inner) => inner.addHook('preHandler', async (request) => { ${register} }))); ${route(render)}`,
    ],
    [
      'in a decorator used as a hook',
      `app.decorate('auth', async (request) => { ${register} }); app.route({ method: 'GET', url: '/', preHandler: [app.auth], handler: (_, reply) => { ${render} } })`,
    ],
    [
      'through a wrapped handler',
      `const wrap = (fn) => (...args) => fn(...args); app.get('/', wrap((request, reply) => { ${register}; ${render} }))`,
    ],
    [
      'through a reply decorator',
      `app.decorateReply('page', function (name, data) { return this.view(name, { ...data }) }); ${route(`reply.code(200).page('page', { a() {} })`)}`,
    ],
    [
      'in a controller',
      `class C { show(request, reply) { ${register}; ${render} } } const c = new C(); app.get('/', c.show.bind(c))`,
    ],
    [
      'in locals',
      `app.addHook('onRequest', async (_, reply) => { reply.locals = { ...reply.locals, a() {} } }); ${route(render)}`,
    ],
    [
      'in data that is filled in later',
      `const fill = (d) => { d.a = 1 }; ${route(`const data = {}; fill(data); reply.view('page', data)`)}`,
    ],
    [
      'in data that is filled in through another object',
      `const state = { data: {} }; state.data.a = 1; ${route(`reply.view('page', state.data)`)}`,
    ],
    [
      'in the type of the data',
      `declare function load(): { a(): void } | { b: 1 }; ${route(`reply.view('page', { ...load() })`)}`,
    ],
    [
      'in a handler that no route leads to',
      `export function show(request, reply) { ${register}; ${render} }`,
    ],
  ])('%s', async (_, body) => {
    expect(await check({ ...fastifyApp(body), ...PAGE })).toEqual([TYPO])
  })
})

describe('it does not guess', () => {
  test.each([
    [
      'a computed template',
      route('reply.view(request.params.name)'),
      ['computed-template request.params.name'],
    ],
    [
      'a computed helper',
      route(`request.condi.synonym(request.id, () => 1); ${render}`),
      ['computed-name request.id', ...UNCERTAIN],
    ],
    [
      'data of type any',
      route(`const data: any = {}; reply.view('page', data)`),
      ['unknown-data data', ...UNCERTAIN],
    ],
    [
      'parsed data',
      route(`reply.view('page', { ...JSON.parse('') })`),
      ['unknown-data JSON.parse', ...UNCERTAIN],
    ],
    [
      'unseen locals',
      route(`Object.assign(reply.locals, request.body); ${render}`),
      ['unknown-locals request.body', ...UNCERTAIN],
    ],
    [
      'a hook of unknown origin',
      `app.addHook('onRequest', globalThis.hook); ${route(render)}`,
      UNCERTAIN,
    ],
    [
      'a source file that does not parse',
      `${route(render)}; const = broken`,
      ['unknown-code broken', ...UNCERTAIN],
    ],
    [
      "a package's plugin",
      `import i18n from 'some-i18n'; app.register(i18n); ${route(render)}`,
      UNCERTAIN,
    ],
    [
      'a helper from code that it cannot follow',
      `class P { constructor(request) { ${register} } } ${route(`new P(request); ${render}`)}`,
      [TYPO, 'uncertain-name it.a'],
    ],
  ])('%s', async (_, body, expected) => {
    expect(await check({ ...fastifyApp(body), ...PAGE })).toEqual(expected)
  })
})

describe('Fastify', () => {
  test("a handler's helper stays on its route, and the routes that lack it are named", async () => {
    const app = fastifyApp(`
      app.get('/admin', (request, reply) => { ${register}; ${render} })
      app.register(async (shop) => shop.post('/cart', (_, reply) => reply.view('page')))
      app.setNotFoundHandler((_, reply) => reply.view('page'))`)
    const { findings } = await reportOn(writeApp({ ...app, 'views/page.eta': '<%= it.a() %>' }))
    expect(findings.map(({ routes }) => routes?.toSorted())).toEqual([
      ['POST /cart', 'the 404 handler'],
    ])
    expect(findings[0]?.message).toContain('POST /cart')
  })

  test("a branch that a route's data rules out needs no helper there", async () => {
    const app = fastifyApp(`${route(`${register}; reply.view('page', { cart: {}, mode: 'edit' })`)}
      app.get('/plain', (_, reply) => reply.view('page', { mode: 'view' }))`)
    const page = `<% if (it.cart) it.a(); if (it.mode === 'edit') it.a(); if (it.a) include('part') %>`
    expect(
      await check({ ...app, 'views/page.eta': page, 'views/part.eta': '<%= it.a() %>' }),
    ).toEqual([])
  })

  test('the layout, default context, extension and property name come from the view plugin', async () => {
    const options = `layout: 'frame', viewExt: 'html', propertyName: 'draw', defaultContext: { a() {} }`
    const views = {
      'views/page.html': '<%= it.a() %>',
      'views/frame.html': '<%= it.body + it.typo() %>',
    }
    expect(
      await check({ ...fastifyApp(route(`reply.drawAsync('page')`), options), ...views }),
    ).toEqual([TYPO])
  })

  test('--layout names a layout that is computed', async () => {
    const files = {
      ...fastifyApp(route(render), 'layout: process.env.L'),
      'views/page.eta': '',
      'views/frame.eta': '<%= it.typo() %>',
    }
    expect(await check(files)).toEqual(['computed-template reply.view'])
    expect(await check(files, '--layout', 'frame')).toEqual([TYPO])
  })

  test('a second view plugin is read from its own folder, or left out', async () => {
    const app = fastifyApp(
      `
      app.register(view, { engine: { eta: new Eta() }, root: 'views/admin', propertyName: 'admin' })
      app.register(view, { engine: { eta: new Eta() }, root: 'mail', propertyName: 'mail' })
      ${route(`reply.admin('page'); reply.mail('page')`)}`,
      `root: 'views'`,
    )
    const views = {
      'views/page.eta': '<%= it.other() %>',
      'views/admin/page.eta': '<%= it.typo() %>',
    }
    expect(await check({ ...app, ...views })).toEqual([TYPO, 'unknown-engine page'])
  })

  test('an autoloaded route has the shared helpers', async () => {
    const files = {
      ...fastifyApp(`app.register(condi, { shared: (scope) => { scope.synonym('a', () => 1) } })`),
      'routes/home.ts': `export default async function (app) { ${route(render)} }`,
    }
    expect(await check({ ...files, ...PAGE })).toEqual([TYPO])
  })

  test('an autoloaded plugin from a package may set any local', async () => {
    const plugin = `import i18n from 'some-i18n'; export default async (app) => { app.register(i18n) }`
    expect(
      await check({ ...fastifyApp(route(render)), 'plugins/i18n.ts': plugin, ...PAGE }),
    ).toEqual(UNCERTAIN)
  })

  test('a default context is read from a module, and not guessed from any', async () => {
    const app = (context: string) =>
      fastifyApp(`import * as all from './all'; ${route(render)}`, `defaultContext: ${context}`)
    const files = { ...PAGE, 'all.ts': 'export const a = () => 1' }
    expect(await check({ ...app('all'), ...files })).toEqual([TYPO])
    expect(await check({ ...app('JSON.parse("")'), ...files })).toEqual([
      'unknown-locals JSON.parse',
      ...UNCERTAIN,
    ])
  })

  test('a computed extension is not guessed', async () => {
    expect(
      await check({ ...fastifyApp(route(render), 'viewExt: process.env.E'), ...PAGE }),
    ).toEqual(['unknown-engine page'])
  })

  test('only a helper that nothing uses gets a warning', async () => {
    const app = fastifyApp(`
      import { guard } from 'condi/fastify'
      const staffOnly = guard('forGuards')
      app.setErrorHandler((error, request, reply) => reply.view('error'))
      ${route(`${register}; const { condi } = request
        condi.predicate('idle', () => true)
        condi.predicate('forGuards', () => true)
        condi.predicate('forErrors', () => true)
        const handle = condi.predicate('inCode', () => true)
        if (handle()) ${render}`)}`)
    const views = {
      'views/page.eta': '<%= it.a() %>',
      'views/error.eta': '<%= it.forErrors?.() %>',
    }
    expect(await check({ ...app, ...views })).toEqual(['unused-helper idle'])
  })
})

describe('Express', () => {
  const app = `
    const express = require('express')
    const { condi } = require('condi/express')
    const { Eta } = require('eta')
    const eta = new Eta({ views: 'views' })
    const app = express()
    app.engine('eta', (file, data, done) => done(null, eta.renderString(eta.readFile(file), data)))
    app.set('view engine', 'eta')
    app.locals.money = (cents) => cents / 100
    app.use(express.json(), condi({ shared(scope) {
      scope.synonym('greet', (name) => name || 'you')
      scope.synonym('price', (item) => item.price)
    } }))
    app.use((req, res, next) => { res.locals.t = String; next() })
    app.use('/admin', require('./admin'))
    app.route('/').get(require('./pages').home)`
  const admin = `
    const router = require('express').Router()
    const owner = (req, res, next) => { req.condi.predicate('isOwner', () => true); next() }
    router.get('/users', owner, (req, res) => res.status(200).render('shop/page', (error, html) => html))
    module.exports = router`
  const files = {
    'app.js': app,
    'admin.js': admin,
    'pages.js': `exports.home = (req, res) => res.render('shop/page')\nexports.old = (req, res) => res.render('old.ejs')`,
    'views/shop/page.eta': `<%= it.money(1) + it.t() + it.greet() + it.price() %><%~ include('part') %>`,
    'views/part.eta': '<%= it.isOwner() %>',
  }

  test('a CommonJS app needs no tsconfig and no type packages', async () => {
    const report = await reportOn(writeApp(files))
    expect(brief(report)).toEqual([
      'unknown-name it.isOwner',
      'argument-count it.price',
      'unknown-engine old.ejs',
    ])
    expect(report.findings[0]?.routes).toEqual(['GET /'])
  })

  test('a page may be in another of several view folders', async () => {
    const more = `app.set('views', ['views', process.env.THEME]).get('/t', (req, res) => res.render('themed'))`
    expect(await check({ ...CONFIG, ...files, 'app.js': `${app}\n${more}` })).toContain(
      'unknown-engine themed',
    )
  })

  test("a package's middleware may set any local", async () => {
    const source = app.replace('express.json()', `require('i18n').init`)
    const part = { 'views/part.eta': '<%= it.__() %>' }
    expect(await check({ ...CONFIG, ...files, ...part, 'app.js': source })).toContain(
      'uncertain-name it.__',
    )
  })
})
