import { describe, expect, test } from 'vitest'
import { brief, CONFIG, reportWithoutViews, writeApp } from '../harness.js'
import { checked, checkedAndRun } from '../real-apps.js'

const eta = `views: 'views'`
const route = (body: string) => `app.get('/', async (request, reply) => { ${body} });`
const DATA = `{ title: 'T' }`
const MAIL = `(helpers) => eta.render('mail', { title: 'T', ...helpers })`

describe.each([
  ['app.view', route(`return app.view('mail', ${DATA})`)],
  ['request.server.view', route(`return request.server.view('mail', ${DATA})`)],
  ['this.view', `app.get('/', async function (request) { return this.view('mail', ${DATA}) });`],
  [
    "a plugin's instance",
    `app.register(async (site) => { site.get('/', async () => site.view('mail', ${DATA})) });`,
  ],
  [
    'a field of a class',
    `class Mailer { engine = new Eta({ ${eta} }); draw() { return this.engine.render('mail', ${DATA}) } };
     ${route('return new Mailer().draw()')}`,
  ],
  ['eta.render', route(`return eta.render('mail', ${DATA})`)],
  ['eta.renderAsync', route(`return eta.renderAsync('mail', ${DATA})`)],
  [
    'a function of the app',
    `const draw = (name, data) => eta.render(name, data); ${route(`return draw('mail', ${DATA})`)}`,
  ],
  [
    'a decorator',
    `app.decorateReply('page', function (name, data) { return this.send(eta.render(name, data)) });
     ${route(`return reply.page('mail', ${DATA})`)}`,
  ],
  ['the top level', `const html = eta.render('mail', ${DATA}); ${route('return html')}`],
])('%s', (_, code) => {
  test('is a render with its data', async () => {
    const result = await checkedAndRun({
      eta,
      code,
      views: { 'mail.eta': '<%= it.title + it.titel %>' },
    })
    expect(result).toMatchObject({ answer: 'Tundefined', found: ['unknown-property it.titel'] })
    expect(result.report).toMatchObject({ unchecked: [], checked: { renders: 1 } })
  })

  test("has none of the request's helpers", async () => {
    const { found } = await checked({ eta, code, views: { 'mail.eta': '<%= it.who() %>' } })
    expect(found).toEqual(['unknown-name it.who'])
  })
})

test("app.view has the plugin's layout and default context, and eta.render has neither", async () => {
  const view = `layout: 'frame', defaultContext: { shop: { name: 'S' } }`
  const views = { 'mail.eta': '<%= it.shop.name %>', 'frame.eta': '<%~ it.body + it.shop.nme %>' }
  const byApp = await checkedAndRun({ eta, view, views, code: route(`return app.view('mail')`) })
  expect(byApp).toMatchObject({ answer: 'Sundefined', found: ['unknown-property nme'] })
  const byEta = await checkedAndRun({
    eta,
    view,
    views,
    code: route(`return eta.render('mail', {})`),
  })
  expect(byEta).toMatchObject({ answer: '500', found: ['unknown-name it.shop.name'] })
})

test.each([
  ['<% if (!it.isBanned) { %>form<% } %>', 'form', ['unknown-name it.isBanned']],
  ['<%= it.isBanned %>', 'undefined', ['never-provided it.isBanned']],
  ['<% if (it.who) { it.who() } %>', '', []],
])('a helper is out of reach of app.view: %s', async (text, answer, found) => {
  const app = { code: route(`return app.view('mail')`), views: { 'mail.eta': text } }
  expect(await checkedAndRun(app)).toMatchObject({ answer, found })
})

test('each name is paired with its own data', async () => {
  const code = `
    function send(name, data) { return eta.render(name, data) }
    export function welcome() { send('a', { user: { id: 1 } }) }
    export function receipt() { send('b', { order: { id: 1 } }); send('gone', {}) }`
  const views = { 'a.eta': '<%= it.user.id %>', 'b.eta': '<%= it.user.id %>' }
  const { report } = await checked({ eta, code, views })
  expect(report.findings).toMatchObject([
    { code: 'missing-template', file: 'app.mjs' },
    { code: 'unknown-name', file: 'views/b.eta' },
  ])
})

test('eta.render does not copy the data, so a page may set a key for the next render', async () => {
  const code = route(
    `const data = { title: 'T' }; eta.render('a', data); return eta.render('b', data)`,
  )
  const views = { 'a.eta': '<% it.titles = 2 %>', 'b.eta': '<%= it.titles %>' }
  expect(await checkedAndRun({ eta, code, views })).toMatchObject({ answer: '2', found: [] })
})

test('a package that is handed a new scope may register helpers', async () => {
  const code = `import setUp from 'some-helpers'; const scope = createScope(); setUp(scope); scope.render(${MAIL})`
  const { found } = await checked({ eta, code, views: { 'mail.eta': '<%= it.money(1) %>' } })
  expect(found).toEqual(['uncertain-name it.money'])
})

test('locals reach such a render only through its data', async () => {
  const hook = `app.addHook('onRequest', async (request, reply) => { reply.locals.user = { id: 1 } });`
  const views = { 'mail.eta': '<%= it.user.id %>' }
  const rendering = (data: string) =>
    checkedAndRun({ eta, views, code: hook + route(`return app.view('mail', ${data})`) })
  expect(await rendering('{ ...reply.locals }')).toMatchObject({ answer: '1', found: [] })
  expect(await rendering('{}')).toMatchObject({ answer: '500', found: ['unknown-name it.user.id'] })
})

describe.each([
  ["the request's scope", route(`return request.condi.render(${MAIL})`)],
  ['a named callback', `const draw = ${MAIL}; ${route('return request.condi.render(draw)')}`],
  [
    'a scope that is handed on',
    `function mail(scope) { return scope.render(${MAIL}) } ${route('return mail(request.condi)')}`,
  ],
  [
    'a scope of its own',
    `function mail() {
      const scope = createScope()
      scope.synonym('who', async () => 'Ann')
      return scope.render(${MAIL})
    } ${route('return mail()')}`,
  ],
])('scope.render on %s', (_, code) => {
  test.each([
    ['<%= it.who() + it.title %>', 'AnnT', []],
    ['<%= it.customerName() %>', '500', ['unknown-name it.customerName']],
  ])('%s', async (text, answer, found) => {
    const result = await checkedAndRun({ eta, code, views: { 'mail.eta': text } })
    expect(result).toMatchObject({ answer, found, report: { unchecked: [] } })
  })
})

test.each([
  ['a callback that drops the helpers', `request.condi.render(() => eta.render('mail', {}))`],
  ["a new scope, which lacks the request's", `createScope().render(${MAIL})`],
])('%s', async (_, call) => {
  const app = { eta, code: route(`return ${call}`), views: { 'mail.eta': '<%= it.who() %>' } }
  expect(await checkedAndRun(app)).toMatchObject({ answer: '500', found: ['unknown-name it.who'] })
})

test.each([
  ['(it) => ({ name: it.who() })', []],
  ['(it) => ({ name: it.who ? 1 : 2 })', ['not-called who']],
  [`(it) => 'Dear ' + it.who`, ['not-called who']],
  ['(it) => it.who && it.who()', []],
  ['(it) => (it.isBanned ? [] : [1].map(it.who))', []],
  ['(it) => it.who(1)', ['argument-count who']],
  ['(it) => ({ name: it.customerName() })', ['unknown-name customerName']],
  ['({ customerName }) => customerName()', ['unknown-name customerName']],
  [`(it) => { const { whoo: name } = it; return name() }`, ['unknown-name whoo']],
])('the callback %s', async (draw, expected) => {
  const code = `${route(`return request.condi.render(${draw})`)} eta.render('mail', {})`
  expect((await checked({ eta, code, views: { 'mail.eta': '' } })).found).toEqual(expected)
})

test("Express's engine function is no render of its own", async () => {
  const source = `
    import { Eta } from 'eta'
    import express from 'express'
    const [app, eta] = [express(), new Eta({ views: 'views' })]
    app.engine('eta', (file, data, done) => done(null, eta.render(file, data)))
    app.get('/', (req, res) => res.render('page.eta', { title: 1 }))`
  const folder = writeApp({ ...CONFIG, 'app.mjs': source, 'views/page.eta': '<%= it.title %>' })
  const report = await reportWithoutViews(folder)
  expect([brief(report), report.checked.renders]).toEqual([[], 1])
})
