import { describe, expect, test } from 'vitest'
import { brief, expressApp, install, reportWithoutViews, writeApp } from '../harness.js'
import { checked, checkedAndRun, page } from '../real-apps.js'
import { testCases } from './marked-templates.js'

const reportIn = (engine: string, code: string, files: object) =>
  reportWithoutViews(install(writeApp({ ...expressApp(code), ...files }), engine))
const ROUTE = `app.get('/', (_, res) => res.render('page', { order: { total: 1 } }))`

describe("Eta's own functions", () => {
  const TEXTS = {
    output: `<% output('a') %>`,
    capture: '<%~ capture(() => { %>a<% }) %>',
    block: `<%~ block('side', () => { %>a<% }) %>`,
  }
  const HAVING = { eta3: [], eta401: [], eta441: ['output'], eta: Object.keys(TEXTS) }
  const cases = Object.keys(HAVING).flatMap((one) => Object.keys(TEXTS).map((name) => [one, name]))

  test.each(cases)('%s and %s', async (version, name) => {
    const app = { engine: `${version} as eta`, views: { 'page.eta': TEXTS[name] } }
    expect(await checkedAndRun(app)).toMatchObject(
      HAVING[version].includes(name)
        ? { answer: 'a', found: [] }
        : { answer: '500', found: [`unknown-name ${name}`] },
    )
  })

  test.each([
    ['eta401', 'useWith: true', TEXTS.output, ['unknown-name output']],
    ['eta', `outputFunctionName: 'echo'`, TEXTS.output, ['unknown-name output']],
    ['eta401', '', '<% const block = () => 1 %><%= block() %>', []],
    ['eta401', '', `<% if (typeof block === 'function') { block('a') } %>`, []],
  ])('%s with "%s": %s', async (version, eta, text, found) => {
    const result = await checkedAndRun({
      engine: `${version} as eta`,
      eta,
      views: { 'page.eta': text },
    })
    expect([result.found, result.answer === '500']).toEqual([found, found.length > 0])
  })
})

test.each([
  ['() => {}', 'missing-template'],
  ['ready', 'missing-template'],
  [`ready); require('hbs').registerPartials('custom/partials'`, 'missing-template'],
  [`ready); require('hbs').registerPartials('dist/partials'`, 'computed-template'],
  [`ready); require('hbs').registerPartials(process.env.THEME`, 'computed-template'],
  ['{}, ready', 'missing-template'],
  ['{ rename: (name) => name.slice(1) }', 'computed-template'],
  ['process.options', 'computed-template'],
])('hbs.registerPartials(folder, %s)', async (rest, code) => {
  const source = `app.set('view engine', 'hbs'); function ready() {}
    require('hbs').registerPartials('views/partials', ${rest}); ${ROUTE}`
  const files = { 'views/page.hbs': '{{> footer}}{{> fotoer}}', 'views/partials/footer.hbs': '' }
  expect(brief(await reportIn('hbs', source, files))).toEqual([`${code} fotoer`])
})

describe('an include in a template that no render reaches', () => {
  test.each([
    ['ejs', 'ejs', `<%- include('page') %><%- include('gone') %>`],
    ['pug', 'pug', 'include page\ninclude gone'],
    [
      'njk',
      'nunjucks',
      `{% include 'page.njk' %}{% include 'gone' %}{% include 'b' ignore missing %}`,
    ],
    ['hbs', 'hbs', '{{> gone}}{{#> optional}}{{/optional}}'],
  ])('is missing in %s', async (extension, engine, text) => {
    const files = { [`views/page.${extension}`]: '', [`views/old.${extension}`]: text }
    const report = await reportIn(engine, `app.set('view engine', '${extension}'); ${ROUTE}`, files)
    expect(brief(report)).toEqual(['missing-template gone'])
  })

  test('is not judged if the app changes how templates are found', async () => {
    const code = `eta.resolvePath = () => ''; ${page()}`
    const { report } = await checked({ code, views: { 'page.eta': `<%~ include('gone') %>` } })
    expect(report.findings).toEqual([])
  })
})

test.each([
  ['Object', `'page', { row: load() }`, '<%= it.row.total %>', []],
  ['Promise<Object[]>', `'page', { rows: await load() }`, '<%= it.rows[0].total %>', []],
  ['{ meta: Object }', `'page', { row: load() }`, '<%= it.row.meta.total %>', []],
  ['Object', `'page', load()`, '<%= it.row.total %>', ['unknown-data load']],
])('@returns {%s} allows any key: %s', async (type, args, text, found) => {
  const code = `/** @returns {${type}} */ function load() { return JSON.parse('') }
    app.get('/', async (_, reply) => reply.view(${args}))`
  expect((await checked({ code, views: { 'page.eta': text } })).found).toEqual(found)
})

describe("a Nunjucks macro's options", () => {
  const macro = (body: string, args = 'order') =>
    `{% macro title(params) %}${body}{% endmacro %}{{ title(${args}) }}`
  testCases({ extension: '.njk', packages: ['nunjucks'], setup: `app.set('view engine', 'njk')` }, [
    [macro('{{ params.level | default(2) }}{{ params.size | d(1) }}{{ params.tag or "p" }}')],
    [macro('{% if params.html %}{{ params.html | safe }}{% else %}{{ params.total }}{% endif %}')],
    [macro('{{ params.key if params.key is defined }}{% if params.hint.text %}{% endif %}')],
    [macro('{% for item in params.lines %}{% if item.href %}{% endif %}{% endfor %}')],
    [macro('{{ params.‸level }}'), 'unknown-property'],
    ['{{ order.‸level | default(2) }}', 'unknown-property'],
    [macro('{% if params.html %}{% endif %}', '{ text: 1 }')],
    [macro('{% if params.‸totl %}{% endif %}'), 'unknown-property'],
  ])
})

describe("a Pug mixin's options", () =>
  testCases({ extension: '.pug', packages: ['pug'], setup: `app.set('view engine', 'pug')` }, [
    ['mixin title(params)\n  if params.html\n    p= params.level || 2\n+title(order)'],
  ]))

describe('a folder of templates in node_modules', () => {
  const files = {
    'node_modules/kit/base.njk':
      '{{ order.totl }}{% include "lost.njk" %}{% block main %}{% endblock %}',
    'views/page.njk':
      '{% extends "base.njk" %}{% block main %}{{ order.sum }}{% include "gone.njk" %}{% endblock %}',
  }

  test.each([`'node_modules/kit', 'views'`, `'views', 'node_modules/kit'`])(
    'is not read in [%s]',
    async (folders) => {
      const code = `require('nunjucks').configure([${folders}], { express: app })
        app.set('view engine', 'njk'); ${ROUTE}`
      const report = await reportIn('nunjucks', code, files)
      expect(brief(report)).toEqual(['missing-template gone.njk', 'unknown-property sum'])
      expect(report.findings[0].message).toContain('"gone.njk"')
      expect(report.checked.templates).toBe(1)
    },
  )
})
