import { describe, expect, test } from 'vitest'
import {
  brief,
  CONFIG,
  expressApp,
  install,
  reportOn,
  reportWithoutViews,
  writeApp,
} from '../harness.js'
import { checked, checkedAndRun, page } from '../real-apps.js'

describe('an include', () => {
  const FORM = '<% if (!it.isBanned) { %>form<% } %>'
  const including = (args: string, part: string) => ({
    'page.eta': `<%~ include(${args}) %>`,
    'part.eta': part,
  })

  test.each([
    ['eta', '', []],
    ['eta401 as eta', 'form', ['unknown-name it.isBanned']],
    ['eta3 as eta', 'form', ['unknown-name it.isBanned']],
  ])('with %s', async (engine, answer, found) => {
    const views = including(`'part', { row: 1 }`, FORM)
    expect(await checkedAndRun({ engine, views })).toMatchObject({ answer, found })
  })

  test.each([
    [`'part', { ...it }`, FORM, '', []],
    [`'part', it`, '<%= it.title %>', 'T', []],
    [`'part', { title: 1 }`, '<%= it.title %>', '1', []],
    [`'part', {}`, '<%= it.title %>', 'undefined', ['never-provided it.title']],
    [`'part', {}`, '<% if (it.title) { %>!<% } %>', '', ['unknown-name it.title']],
    [`'part'`, '<%= it.title ?? 1 %>', '500', ['unknown-name it.title']],
    [`'part'`, 'text', 'text', []],
    [`'part', JSON.parse('{ "isBanned": true }')`, FORM, '', []],
  ])('before Eta 4.2: include(%s) of %s', async (args, part, answer, found) => {
    const app = { engine: 'eta3 as eta', views: including(args, part) }
    expect(await checkedAndRun(app)).toMatchObject({ answer, found })
  })

  test("Eta's own layout gets the data in every version", async () => {
    const views = { 'page.eta': `<% layout('frame') %>`, 'frame.eta': `${FORM}<%= it.title %>` }
    const result = await checkedAndRun({ engine: 'eta3 as eta', views })
    expect(result).toMatchObject({ answer: 'T', found: [] })
  })
})

describe('await', () => {
  const WAITS = '<%= await it.who() %>'
  const REFUSED = { answer: '500', found: ['syntax-error await'] }
  const FINE = { answer: 'Ann', found: [] }
  const ASYNC = 'options: { async: true }'
  const withPart = (text: string) => ({ 'page.eta': text, 'part.eta': WAITS })

  test.each([
    ['in a page', {}, REFUSED],
    ['with the option async', { view: ASYNC }, FINE],
    ["with the render's option", { code: page(`'page', {}, { async: true }`) }, FINE],
    ['turned off again', { view: ASYNC, code: page(`'page', {}, { async: false }`) }, REFUSED],
    [
      'with an option that the layout drops',
      { code: page(`'page', {}, { async: true, layout: 'page' }`) },
      REFUSED,
    ],
    ['with brackets', { views: { 'page.eta': '<%= await (it.who()) %>' } }, REFUSED],
    ['in a loop', { views: { 'page.eta': '<% for await (const a of []) {} %>' } }, REFUSED],
    [
      'in an async function',
      { views: { 'page.eta': '<% const later = async () => await 1 %>Ann' } },
      FINE,
    ],
    ['in an include', { view: ASYNC, views: withPart(`<%~ include('part') %>`) }, REFUSED],
    [
      'in includeAsync',
      { view: ASYNC, views: withPart(`<%~ await includeAsync('part') %>`) },
      FINE,
    ],
    [
      'in the layout of an async page',
      { view: ASYNC, views: withPart(`<% layout('part') %>`) },
      FINE,
    ],
    ['in EJS', { engine: 'ejs', views: { 'page.ejs': '<%= await who() %>' } }, REFUSED],
    [
      'in async EJS',
      { engine: 'ejs', view: ASYNC, views: { 'page.ejs': '<%= await who() %>' } },
      FINE,
    ],
  ])('%s', async (_, app, expected) => {
    expect(await checkedAndRun({ views: { 'page.eta': WAITS }, ...app })).toMatchObject(expected)
  })

  test('the message says that helpers need none', async () => {
    const { messages } = await checked({ views: { 'page.eta': WAITS } })
    expect(messages).toEqual([expect.stringContaining('Helpers need no await')])
  })

  test.each([
    ['', ['syntax-error await']],
    [`app.set('view options', { async: true });`, []],
  ])('on Express: %j', async (setup, expected) => {
    const app = expressApp(`${setup} app.get('/', (req, res) => res.render('page.ejs'))`)
    const folder = install(writeApp({ ...app, 'views/page.ejs': '<%= await 1 %>' }), 'ejs')
    expect(brief(await reportOn(folder))).toEqual(expected)
  })
})

describe('the layout of @fastify/view', () => {
  const view = `layout: 'frame'`
  const frame = '<%= it.tab %>'

  test('does not see what the page sets', async () => {
    const views = { 'page.eta': `<% it.tab = 'home' %><%= it.tab %>`, 'frame.eta': frame }
    const { answer, found, messages } = await checkedAndRun({ view, views })
    expect([answer, found]).toEqual(['undefined', ['never-provided it.tab']])
    expect(messages[0]).toContain('a copy of the data')
  })

  test("but Eta's own does", async () => {
    const views = { 'page.eta': `<% layout('frame'); it.tab = 'home' %>`, 'frame.eta': frame }
    expect(await checkedAndRun({ views })).toMatchObject({ answer: 'home', found: [] })
  })

  test.each([
    [view, `{ layout: 'frame' }`, '500', ['name-conflict layout']],
    [view, '{ layout: undefined }', 'frame', []],
    ['', `{ layout: 'frame' }`, 'frame', []],
  ])("the plugin's %j beside the render's %s", async (view, options, answer, found) => {
    const views = { 'page.eta': '', 'frame.eta': 'frame' }
    const code = page(`'page', {}, ${options}`)
    expect(await checkedAndRun({ view, views, code })).toMatchObject({ answer, found })
  })

  test.each([
    ['frame.html', 'page.eta', 'frame.html'],
    ['frame', 'page.html', 'frame.eta'],
  ])('%s around %s has its own extension', async (layout, name, file) => {
    const views = { [name]: 'x', [file]: '<%~ it.body %><%= it.who() %>' }
    const app = { view: `layout: '${layout}'`, code: page(`'${name}'`), views }
    expect(await checkedAndRun(app)).toMatchObject({ answer: 'xAnn', found: [] })
  })
})

test.each([
  `() => ({ engine: { eta: new Eta() }, root: 'pages' })`,
  `{ engine: { eta: new Eta() }, root: new URL('./pages', import.meta.url).pathname }`,
])('the options of @fastify/view may be %s', async (options) => {
  const source = `
    import view from '@fastify/view'
    import { Eta } from 'eta'
    import Fastify from 'fastify'
    const app = Fastify()
    app.register(view, ${options})
    ${page()}`
  const folder = writeApp({ ...CONFIG, 'app.mjs': source, 'pages/page.eta': '<%= it.titel %>' })
  expect(brief(await reportWithoutViews(folder))).toEqual(['unknown-property it.titel'])
})

test("an unreached template with another engine's extension is not read as Eta", async () => {
  const { messages } = await checked({ views: { 'page.eta': '', 'mail.ejs': '<%# a comment -%>' } })
  expect(messages).toEqual([expect.stringContaining("its extension is another engine's")])
})

describe('trimmed text', () => {
  const SWITCH = '<% switch (it.title) { %>\n  <% case "T": %>yes<% } %>'
  const ELSE = '<% if (it.title) { %>yes<% } %>\n  <% else { %>no<% } %>'

  test.each([
    [`autoTrim: 'slurp'`, SWITCH],
    [`autoTrim: ['slurp', false]`, ELSE],
    ['rmWhitespace: true', SWITCH],
  ])('%s makes an indented tag legal', async (eta, text) => {
    const views = { 'page.eta': text }
    expect(await checkedAndRun({ eta, views })).toMatchObject({ answer: 'yes', found: [] })
  })

  test.each(['', `autoTrim: 'nl'`, 'autoTrim: false, rmWhitespace: true'])(
    '%j does not',
    async (eta) => {
      const { answer, report } = await checkedAndRun({ eta, views: { 'page.eta': SWITCH } })
      expect([answer, report.findings[0].code]).toEqual(['500', 'syntax-error'])
    },
  )

  test('rmWhitespace moves no finding', async () => {
    const views = { 'page.eta': '  a\r\n\r\n  <% if (1 &&\n\n    it.titel) {} %>' }
    const { report } = await checked({ eta: 'rmWhitespace: true', views })
    expect(report.warnings).toMatchObject([{ line: 5, column: 5 }])
  })
})

describe.each(['eta', 'ejs'])('a syntax error in %s shows no generated code', (engine) => {
  test.each([
    '<%= it.order. %>',
    '<%= it.a it.b %>',
    '<%= it.a + %>',
    '<%= [1 %>',
    '<% if (it.a %>text<% } %>',
    '<% switch (1) { %> text <% case 1: } %>',
    '<% const a = { %>text<% } %>',
    '<% const a = [1 %><%- 1 %>',
  ])('%s', async (text) => {
    const { report } = await checked({ engine, views: { [`page.${engine}`]: text } })
    expect(report.findings).toMatchObject([{ code: 'syntax-error' }])
    expect(report.findings[0].message).not.toMatch(/[$(){};]/)
  })
})
