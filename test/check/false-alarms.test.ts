import { describe, expect, test } from 'vitest'
import { CONFIG, check, type Files, fastifyApp } from './harness.js'

const PAGE = { 'views/page.eta': '<%= it.a() %><%= it.typo() %>' }
const TYPO = 'unknown-name it.typo'
const UNCERTAIN = ['uncertain-name it.a', 'uncertain-name it.typo']
const register = `request.condi.synonym('a', () => 1)`
const render = `return reply.view('page')`
const route = (body: string) => `app.get('/', async (request, reply) => { ${body} })`

function expressApp(body: string, engine = 'done(null, eta.render(file, data))'): Files {
  const source = `
    import { Eta } from 'eta'
    import express from 'express'
    const eta = new Eta()
    const app = express()
    app.engine('eta', (file, data, done) => { ${engine} })
    ${body}`
  return { ...CONFIG, ...PAGE, 'app.ts': source }
}

const page = (args = `'page'`) =>
  `app.get('/', (request, res) => { ${register}; res.render(${args}) })`

describe('an Eta that the app changes is unchecked', () => {
  test.each([
    `eta.resolvePath = () => ''`,
    `(eta as any).readFile = () => ''`,
    `eta.config.varName = 'data'`,
    `eta.config = { ...eta.config, useWith: true }`,
    `const { config } = eta; config.tags = ['{{', '}}']`,
    `Object.assign(eta.config, { useWith: true })`,
    `Eta.prototype.render = () => ''`,
    `function tune(engine) { engine.readFile = () => '' } tune(eta)`,
    `eta.withConfig({ useWith: true })`,
    `function tune(engine) { engine.configure({ varName: 'data' }) } tune(eta)`,
    `import theme from 'some-theme'; theme(eta)`,
  ])('%s', async (change) => {
    expect(await check(expressApp(`${change}; ${page()}`))).toEqual(['unknown-engine page'])
  })

  test('a subclass', async () => {
    const app = fastifyApp(`class Themed extends Eta {}
      app.register(view, { engine: { eta: new Themed() }, propertyName: 'themed' })
      ${route(`reply.themed('page')`)}`)
    expect(await check({ ...app, ...PAGE })).toEqual(['unknown-engine page'])
  })

  test('a change to another instance does not matter', async () => {
    const app = expressApp(`const mail = new Eta(); mail.readFile = () => ''; ${page()}`)
    expect(await check(app)).toEqual([TYPO])
  })
})

describe('Express', () => {
  const bare = `app.get('/', (_, res) => res.render('page'))`

  test.each([
    'done(null, eta.render(file, { ...extra, ...data }))',
    'data.a = extra.a; done(null, eta.render(file, data))',
    'const { settings, ...rest } = data; done(null, draw(file, rest, extra))',
  ])('the engine function adds to the data: %s', async (engine) => {
    const body = `const extra = { a() {} }
      const draw = (file, data, more) => eta.render(file, Object.assign({}, data, more)); ${bare}`
    expect(await check(expressApp(body, engine))).toEqual([TYPO])
  })

  test("the engine function's own layout may use a helper", async () => {
    const engine = `done(null, eta.render('frame', { ...data, body: eta.render(file, data) }))`
    expect(await check({ ...expressApp(page(), engine), 'views/page.eta': '' })).toEqual([])
  })

  test("pages may be in a folder inside Eta's", async () => {
    const body = `const inner = new Eta({ views: 'views' })
      app.set('views', 'views/pages'); ${page(`'home'`)}`
    const app = expressApp(body, 'done(null, inner.render(file, data))')
    expect(await check({ ...app, 'views/pages/home.eta': `<%~ include('/page') %>` })).toEqual([
      TYPO,
    ])
  })

  const layouts = `import layouts from 'express-ejs-layouts'; app.use(layouts);`
  test.each([
    ['by default', layouts + page(), [TYPO]],
    ['from the setting', `${layouts} app.set('layout', 'plain'); ${page()}`, []],
    ['from the data', layouts + page(`'page', { layout: 'plain' }`), []],
    ['unless it is turned off', layouts + page(`'page', { layout: false }`), ['unused-helper a']],
    ['only for later routes', `${page()}; ${layouts}`, ['unused-helper a']],
    [
      'unless locals name it',
      `${layouts} app.locals.layout = 'plain'; ${page()}`,
      ['computed-template res.render'],
    ],
  ])('the layout of express-ejs-layouts is read %s', async (_, body, expected) => {
    const views = {
      'views/page.eta': `<%= it.contentFor('side') %>`,
      'views/layout.eta': PAGE['views/page.eta'],
      'views/plain.eta': '<%= it.a() %>',
    }
    expect(await check({ ...expressApp(body), ...views })).toEqual(expected)
  })

  test.each([
    ["a folder's index", page(`'users'`), []],
    ['an absolute path', `${page()}; ${page(`'/srv/page'`)}`, [TYPO, 'unknown-engine /srv/page']],
    [
      "a sub-app's folder",
      `${page()}; app.use(express().set('views', 'views/users').get('/u', (_, res) => res.render('index', { a: 1 })))`,
      [TYPO],
    ],
    [
      'a handler that renders or passes on',
      `app.get('/', (request, res, next) => { ${register}; if (request.x) res.render('page'); else next() }); ${bare}`,
      [TYPO],
    ],
    [
      'a rewritten URL',
      `app.get('/old', (request, _, next) => { ${register}; request.url = '/'; next() }); ${bare}`,
      [TYPO],
    ],
    [
      'a replaced render method',
      `app.response.render = () => {}; ${page(`'themed'`)}`,
      ['computed-template themed'],
    ],
  ])('%s', async (_, body, expected) => {
    const index = { 'views/users/index.eta': '<%= it.a() %>' }
    expect(await check({ ...expressApp(body), ...index })).toEqual(expected)
  })
})

describe('Fastify', () => {
  test.each([
    ['a computed method', route(`request.condi[request.id]('a', () => 1); ${render}`), [TYPO]],
    [
      'callNotFound',
      `app.setNotFoundHandler((_, reply) => { ${render} }); ${route(`${register}; reply.callNotFound()`)}`,
      [TYPO],
    ],
    [
      'decorated locals',
      `app.decorateReply('locals', { getter() {} }); ${route(render)}`,
      UNCERTAIN,
    ],
    [
      'data from reduce',
      route(`reply.view('page', ['a'].reduce((all, key) => ({ ...all, [key]: 1 }), { b: 1 }))`),
      UNCERTAIN,
    ],
    [
      'an instance that fills itself',
      `class M { b = 1; constructor(more) { Object.assign(this, more) } } ${route(`reply.view('page', new M({ a: 1 }))`)}`,
      ['unknown-data new', ...UNCERTAIN],
    ],
    [
      'a request from a store',
      `import { store } from 'node:x'; function add() { store.get().condi.synonym('a', () => 1) } ${route(`add(); ${render}`)}`,
      [TYPO, 'uncertain-name it.a'],
    ],
    [
      "a variable's first value",
      route(`let name = 'none'; name = 'page'; ${register}; reply.view(name)`),
      [TYPO, 'computed-template name'],
    ],
    [
      'a name built on itself',
      route(`let name = 'page'; name = 'shop/' + name; reply.view(name)`),
      ['computed-template name'],
    ],
    [
      'a choice that is written out',
      route(`${register}; reply.view(request.id ? 'page' : 'gone')`),
      ['missing-template request.id', TYPO],
    ],
    [
      'an overridden method',
      `class A { name() { return 'page' } show(reply) { reply.view(this.name()) } }
       class B extends A { name() { return 'other' } } ${route('new B().show(reply)')}`,
      ['computed-template this.name'],
    ],
    [
      'a parameter that only some calls need',
      route(`request.condi.synonym('a', (x) => (request.id ? x.name : '')); ${render}`),
      [TYPO],
    ],
  ])('%s', async (_, body, expected) => {
    expect(await check({ ...fastifyApp(body), ...PAGE })).toEqual(expected)
  })
})
