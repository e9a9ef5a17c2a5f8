import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { expressApp, install, writeApp } from '../check/harness.js'
import { Editor } from './client.js'
import { shopSource, writeShop } from './shop.js'

// Each page names the helper on its second line, and has only namesakes on its first.
describe.each([
  ['eta', 'isAdmin <%= it.order.isAdmin %>\r\n😀<%= it.isAd‸min() %>', '<%= it.isAdmin.why() %>'],
  ['ejs', '<% [].map((isAdmin) => isAdmin) %>\n<%= isAd‸min() %>', '<%= locals.isAdmin() %>'],
  ['pug', 'p(isAdmin="isAdmin")\nif isAd‸min()\n  p', 'p #{isAdmin()}'],
  ['njk', '{# isAdmin #}{{ order.isAdmin }}\n{{ isAd‸min() }}', '{{ not isAdmin() }}'],
  ['hbs', '{{order.isAdmin}}\n{{isAd‸min}}', '{{#each orders}}{{@root.isAdmin}}{{/each}}'],
])('.%s', (extension, text, other) => {
  test('a use and the registration lead to the same uses, in files that are not open too', async () => {
    const [page, part] = ['page', 'part'].map((name) => `views/${name}.${extension}`)
    const editor = await new Editor(writeShop(extension, { [part]: other })).start()
    const uses = [`${page}:2 isAdmin`, `${part}:1 isAdmin`]
    expect(await editor.references(page, text)).toEqual(uses)
    const source = shopSource(extension).replace("'isAdmin'", "'is‸Admin'")
    expect(await editor.references('app.ts', source)).toEqual(uses)
    await editor.stop()
  })
})

describe('in the source', () => {
  const RULES = 'export function canClose(user, ticket) { return true }'
  const source = `import express from 'express'
import { condi, guard } from 'condi/express'
import { canClose } from './rules'
const app = express().set('view engine', 'ejs')
app.use(condi({ shared(scope) { scope.rules({ canClose }, () => 1) } }))
app.post('/close', guard('canClose', { load: () => 1 }), async (req, res) => {
  await req.condi.preload(['canClose'], [1])
  await req.condi.ensure('canClose', 1)
  req.condi.get('canClose')
})
app.get('/a', (req, res) => {
  req.condi.predicate('isOpen', () => true)
  req.condi.get('isOpen')
  res.render('a')
})
app.get('/b', (req, res) => {
  req.condi.predicate('isOpen', () => false)
  req.condi.get('isOpen')
  res.render('b')
})
app.get('/c', (req, res) => res.render('c', { isOpen: true }))`
  const PAGE = '<%= isOpen() %>\n<% const { canClose } = locals %>\n<%= canClose(1) %>'
  const OF_RULE = [
    ...[6, 7, 8, 9].map((line) => `app.ts:${line} canClose`),
    'views/a.ejs:2 canClose',
    'views/a.ejs:3 canClose',
  ]
  let editor: Editor
  beforeAll(async () => {
    const views = {
      'views/a.ejs': PAGE,
      'views/b.ejs': '<%= isOpen() %>',
      'views/c.ejs': '<%= isOpen %>',
    }
    const files = { ...expressApp(''), 'app.js': '', 'app.ts': source, 'rules.ts': RULES, ...views }
    editor = await new Editor(install(writeApp(files), 'ejs')).start()
  })
  afterAll(() => editor.stop())

  test.each([
    ['rules.ts', RULES.replace('canClose', 'can‸Close')],
    ...['rules({ ', "guard('", "preload(['", "ensure('", "get('"].map((before) => [
      'app.ts',
      source.replace(`${before}canClose`, `${before}can‸Close`),
    ]),
    ['views/a.ejs', PAGE.replace('canClose', 'can‸Close')],
  ])('a rule is found from each place that names it (%#)', async (name, marked) => {
    expect(await editor.references(name, marked)).toEqual(OF_RULE)
    expect(await editor.references(name, marked, true)).toEqual(
      [...OF_RULE, 'rules.ts:1 canClose'].sort(),
    )
  })

  test("another handler's helper of the same name is left out, and so is a key", async () => {
    expect(await editor.references('views/b.ejs', '<%= is‸Open() %>', true)).toEqual([
      'app.ts:17 isOpen',
      'app.ts:18 isOpen',
      'views/b.ejs:1 isOpen',
    ])
    expect(await editor.references('views/c.ejs', '<%= is‸Open %>', true)).toEqual([])
  })

  test('places follow unsaved edits', async () => {
    const typed = `// New\n${source.replace("'isOpen'", "'is‸Open'")}\n// New`
    expect(await editor.references('app.ts', typed)).toEqual([
      'app.ts:14 isOpen',
      'views/a.ejs:1 isOpen',
    ])
  })

  test("a guard's name leads to its rule, and other code is left to TypeScript's server", async () => {
    const inGuard = source.replace("guard('can", "guard('‸can")
    expect(await editor.define('app.ts', inGuard)).toEqual([`rules.ts: ${RULES.slice(16)}`])
    expect(await editor.references('app.ts', source.replace('const app', 'const a‸pp'))).toEqual([])
  })
})

test('a use in a shared template leads to the registration of each of its many routes', async () => {
  const route = (n) =>
    `app.get('/${n}', (req, res) => { req.condi.predicate('isNew', () => true); res.render('page') })`
  const source = [shopSource('ejs'), ...[1, 2, 3, 4, 5, 6].map(route)].join('\n')
  const editor = await new Editor(writeShop('ejs', { 'app.ts': source })).start()
  const found = await editor.references('views/page.ejs', '<%= is‸New() %>', true)
  expect(found.filter((one) => /^app.ts:\d+ isNew$/.test(one))).toHaveLength(6)
  await editor.stop()
})
