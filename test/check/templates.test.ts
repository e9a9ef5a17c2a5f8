import { beforeAll, describe, expect, test } from 'vitest'
import type { Report } from '../../packages/condi-check/src/report/report.js'
import { brief, check, type Files, fastifyApp, notesOf, reportOn, writeApp } from './harness.js'

// A template and what is reported for it. All are pages of one app, which is checked once.
const CASES: [template: string, ...expected: string[]][] = [
  ['<%= it.cssFro(1) %>', 'unknown-name it.cssFro'],
  ['<% if (it.never) { it.nope() } %>', 'unknown-name it.nope', 'never-provided it.never'],
  ['<%= it.isAdmn.why() %>', 'unknown-name it.isAdmn.why'],
  ['<% it.items.filter(it.inStok) %>', 'unknown-name it.inStok'],
  ['<% const { nope } = it; nope() %>', 'unknown-name nope'],
  [
    '<%= it.format(1) %><%= it.optional %><%= it.hasOwnProperty("a") %>',
    'never-provided it.optional',
  ],
  [
    '<%= it.nope?.() %><% if (typeof it.nope === "function") it.nope() %>',
    'never-provided it.nope',
    'never-provided it.nope',
  ],
  ['<% if (!it.nope) return "" %><%= it.nope() %>', 'never-provided it.nope'],
  ['<% it.own = () => 1 %><%= it.own() %><% const { d = () => 1 } = it; d() %>'],
  ['<% it.items.forEach((it) => it.nope()) %>'],
  ['it.nope() <% /* it.nope() */ %><%= "it.nope() %>" %><% // it.nope() %>'],
  ['<% if (it.isAdmin) { %>a<% } %>', 'not-called it.isAdmin'],
  ['<%= !it.isAdmin ? 1 : 2 %>', 'not-called it.isAdmin'],
  ['<% if (it.items && it["isAdmin"]) {} %>', 'not-called it'],
  ['<% if (it.isAdmin === true) {} %>', 'not-called it.isAdmin'],
  ['<% if (it.isAdmin) {} else { it.isAdmin.why() } %>', 'not-called it.isAdmin'],
  ['<% const { isAdmin: admin } = it; if (admin) {} %>', 'not-called admin'],
  ['<%= it.cssFor %>', 'not-called it.cssFor'],
  ['<%~ "a" + it.cssFor %>', 'not-called it.cssFor'],
  ['<% it.items.filter(it.inStock).every(it.inStock); it.inStock.why({ stock: 1 }) %>'],
  ['<%= it.isAdmin && it.isAdmin() %><%= (it.cssFor || String)(1) %>'],
  ['<% if (it.cssFor) { %><%~ include("parts/call", { given: it.cssFor }) %><% } %>'],
  ['<% try { it.elsewhere() } catch {} %>', 'uncertain-name it.elsewhere'],
  ['<% try { it.cssFro(1) } catch {} %>', 'unknown-name it.cssFro'],
  [
    '<% it.store?.find(it.searchTerm) %>',
    'never-provided it.store',
    'uncertain-name it.searchTerm',
  ],
  ['<%= it.cssFor() %>', 'argument-count it.cssFor'],
  ['<%= it.isAdmin(1) %>', 'argument-count it.isAdmin'],
  ['<%= it.inStock.why() %>', 'argument-count it.inStock.why'],
  ['<%= it.cssFor(...it.items) + it.label() + it.label("a", "b", "c") %>'],
  ['<% it.rows(); it.items.reverse() %>', 'mutation reverse'],
  ['<% it.rows().pop() %>', 'mutation pop'],
  ['<% it.rows(); for (const row of it.items) row.tags.push(1) %>', 'mutation push'],
  [
    '<% const list = it.rows(); list.shift(); list.splice(1) %>',
    'mutation shift',
    'mutation splice',
  ],
  ['<% it.items.reverse() %>'],
  ['<% it.rows().sort().reverse() %>', 'mutation reverse'],
  [
    '<% it.rows().at(0).tags.pop(); it.items.find((x) => x).tags.push(1) %>',
    'mutation pop',
    'mutation push',
  ],
  ['<% it.items.copy = it.rows().slice(); it.items.copy.reverse() %>'],
  ['<% if (Object.hasOwn(it, "a")) it.a(); if (it.hasOwnProperty("b")) it.b() %>'],
  [
    '<% if (it.a instanceof Function) it.a(); if (Boolean(it.b)) it.b() %>',
    'never-provided it.a',
    'never-provided it.b',
  ],
  ['<%= (it.cssFor ? it.cssFor : String)(1) %>'],
  ['<%= it.cssFor ? it.cssFor : "" %>', 'not-called it.cssFor'],
  ['<%= it.isAdmin.why %>', 'not-called it.isAdmin.why'],
  ['<% try { %><%~ include("nowhere") %><% } catch {} %>'],
  ['<% it.rows().slice().reverse(); [...it.items].pop(); const own = []; own.push(1) %>'],
  ['<% it.rows(); it.stack = []; it.stack.push(1); let l = it.items; l = []; l.pop() %>'],
  ['<% it.rows() %><%~ include("parts/pop", { list: [1] }) %>'],
  ['<%~ include("parts/call", { given: it.cssFor }) %>'],
  ['<%~ include("nowhere") %>', 'missing-template nowhere'],
  ['<%~ include("../app.ts") %>', 'missing-template ../app.ts'],
  ['<%~ include(it.name) %>', 'computed-template it.name'],
  ['<%~ include("@named") %>', 'computed-template @named'],
  ['<%= it[it.name]() %>', 'computed-name it'],
  ['<% Object.assign(it, it.items[0]); it.nope() %>', 'uncertain-name it.nope'],
  ['<p><% if (a b) { %>', 'syntax-error b'],
  ['<p><% let a: number %>', 'syntax-error number'],
  ['<p><% open', 'syntax-error open'],
  ['<p><%= "open %>', 'syntax-error open'],
  ['<%~ includeAsync("parts/pop", { list: [] }) %><%~ it.items; %><%= %>'],
]

const APP = `
  app.register(condi, { shared(scope) {
    scope.predicate('isAdmin', () => true)
    scope.predicate('inStock', (item: { stock: number }) => item.stock > 0)
    scope.synonym('cssFor', (item: string) => item)
    scope.synonym('label', (first?: string, ...others: string[]) => first)
    scope.synonym('rows', async () => [])
  } })
  const data = { items: [], name: String(1), format: (n: number) => n }
`

function pages(files: Record<string, string | Buffer>, routes = Object.keys(files)): Files {
  const handlers = routes.map(
    (name) => `app.get('/${name}', (_, reply) => reply.view('${name}', data))`,
  )
  const views = Object.entries(files).map(([name, text]) => [`views/${name}.eta`, text])
  return { ...fastifyApp(APP + handlers.join('\n')), ...Object.fromEntries(views) }
}

describe('a template', () => {
  let report: Report
  beforeAll(async () => {
    const files = pages(Object.fromEntries(CASES.map(([template], index) => [index, template])))
    const parts = {
      'views/parts/pop.eta': '<% it.list.pop() %>',
      'views/parts/call.eta': '<%= it.given("a") %>',
    }
    report = await reportOn(writeApp({ ...files, ...parts }))
  })

  const about = (start: string) => {
    const findings = notesOf(report).filter(({ file }) => file.startsWith(start))
    return brief({ ...report, findings, warnings: [], unchecked: [] } as Report)
  }

  test.each(CASES.map(([template, ...expected], index) => ({ template, expected, index })))(
    '$template',
    ({ expected, index }) => expect(about(`views/${index}.eta`)).toEqual(expected),
  )

  test('may change what an include was freshly given, and call a helper under another key', () => {
    expect(about('views/parts/')).toEqual([])
  })

  test('is told the nearest name', () => {
    expect(report.findings[0]?.message).toContain('Did you mean "cssFor"?')
  })
})

test('positions hold with a byte-order mark, any line ending, accents and trimmed tags', async () => {
  const files = pages({
    a: '\uFEFF<%= it.nope() %>',
    b: '<% if (1) { -%>\r\n\r\nçà <%_\r\n  it.nope() _%>\r\n<% } %>',
    c: "it.nope() \\ 'é'\r<%= 'é' %> <%= it.nope() %>",
    d: Buffer.from('é <%= it.nope() %>', 'latin1'),
    e: '\uFEFFé\r\n<% a\r\n b c %>',
    f: Buffer.from('\uFEFF<%= it.nope() %>', 'utf16le'),
  })
  const { findings } = await reportOn(writeApp(files))
  expect(findings.map(({ code, line, column }) => `${code} ${line}:${column}`)).toEqual([
    'unknown-name 1:5',
    'unknown-name 4:3',
    'unknown-name 2:16',
    'unknown-name 1:7',
    'syntax-error 3:4',
    'unreadable-template 1:1',
  ])
})

test('includes and layouts are found as Eta finds them, and get its data', async () => {
  const templates = {
    'shop/page':
      '<% layout("/frame", { head: () => 1 }); it.rows() %><%~ include("row", { list: it.items, ok: it.isAdmin }) %>',
    'shop/row': '<% it.list.pop(); if (it.ok) it.format(); it.head() %>',
    frame: '<%= it.head() + it.body.trim() + it.typo() %>',
  }
  expect(await check(pages(templates, ['shop/page']))).toEqual([
    'unknown-name it.typo',
    'mutation pop',
    'not-called it.ok',
    'unknown-name it.head',
  ])
})

test('an endless include cycle is an error, and a recursion that can end is not', async () => {
  const tree = '<% for (const node of it.items) { %><%~ include("tree", { items: node }) %><% } %>'
  const files = pages({ a: '<%~ include("b") %>', b: '<%~ include("a") %>', tree }, ['a', 'tree'])
  const { findings } = await reportOn(writeApp(files))
  expect(findings).toMatchObject([
    { code: 'include-cycle', message: expect.stringContaining('a.eta → b.eta → a.eta') },
  ])
})

test("Eta's settings change how a template is read", async () => {
  const route = `app.get('/', (_, reply) => reply.view('page', { known() {} }))`
  const settings = `{ varName: 'd', useWith: true, tags: ['{{', '}}'], customTags: { '#': () => '' } }`
  const page = `<% it.a() %>{{# it's text' }}{{= known() + d.known() + parseInt(1) + bare() + d.b() }}`
  const files = { ...fastifyApp(route, '', settings), 'views/page.eta': page }
  expect(await check(files)).toEqual(['unknown-name bare', 'unknown-name d.b'])
  expect(await check({ ...files, ...fastifyApp(route, '', '{ plugins: [mine] }') })).toEqual([
    'unknown-engine page',
  ])
})
