import { writeFileSync } from 'node:fs'
import path from 'node:path'
import ejs from 'ejs'
import { Eta } from 'eta'
import Handlebars from 'handlebars'
import nunjucks from 'nunjucks'
import pug from 'pug'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { Editor, PATIENCE } from './client.js'
import { shopSource, writeShop } from './shop.js'

const DATA = { order: { total: 1 }, orders: [{ total: 2 }], isAdmin: () => true }
const IGNORE = 'Ignore unknown-property here'

// A ‸ is the cursor. `mends` has a code, a template, and that template after the first fix.
// Each of `ignores` reads the unknown property `totl`, in a place that needs another kind of comment.
const ENGINES = [
  {
    extension: 'eta',
    render: (text) => new Eta().renderString(text, DATA),
    mends: [
      ['not-called', '<% if (it.isAd‸min) { %><% } %>', '<% if (it.isAdmin()) { %><% } %>'],
      ['not-called', '<%= it.cus‸tomer.name %>', '<%= it.customer().name %>'],
      ['not-called', '<%= it["cus‸tomer"] %>', '<%= it["customer"]() %>'],
      ['not-called', '<%= it.isAd‸min.why %>', '<%= it.isAdmin.why() %>'],
      ['unknown-name', '<%= it.isAd‸mn() %>', '<%= it.isAdmin() %>'],
      ['unknown-name', '<%= it?.["isAd‸mn"]() %>', '<%= it?.["isAdmin"]() %>'],
      ['unknown-name', '<%= it.or‸dr.total %>', '<%= it.order.total %>'],
      ['unknown-name', '<%= isAd‸min() %>', '<%= it.isAdmin() %>'],
      ['unknown-name', '<% const a = { or‸der } %>', '<% const a = { order: it.order } %>'],
      ['unknown-name', '<%= it.bas‸ket().size %>', '<%= it.basket.size %>'],
      [
        'unknown-name',
        '<% const { isAdmn } = it %><%= isAd‸mn() + isAdmn() %>',
        '<% const { isAdmin } = it %><%= isAdmin() + isAdmin() %>',
      ],
      [
        'unknown-name',
        '<% const { isAdmn: may } = it %><%= m‸ay() %>',
        '<% const { isAdmin: may } = it %><%= may() %>',
      ],
      [
        'unknown-name',
        '<% const may = it.isAdmn %><%= m‸ay() %>',
        '<% const may = it.isAdmin %><%= may() %>',
      ],
      ['unknown-property', '<%= it.order.to‸tl %>', '<%= it.order.total %>'],
    ],
    typo: '<% if (it.or‸dres) { %><% } %>',
    usual: '<p>\n  <% /* condi-check-ignore unknown-property */ _%>\n  <%= it.order.totl %>',
    ignores: [
      '<pre>\n  <b><%= it.order.to‸tl %></b>\n</pre>',
      'a\n  <%_ if (it.order.to‸tl) { %><% } %>b',
      'a<% if (1 &&\n  it.order.to‸tl) { %>b<% } %>',
      `<%= \`a\n\${it.order.to‸tl}\` %>`,
    ],
  },
  {
    extension: 'ejs',
    render: (text) => ejs.render(text, DATA),
    mends: [
      ['not-called', '<% if (isAd‸min) { %><% } %>', '<% if (isAdmin()) { %><% } %>'],
      ['unknown-name', '<%= locals.isAd‸mn() %>', '<%= locals.isAdmin() %>'],
      ['unknown-name', '<%= or‸dr %>', '<%= order %>'],
      ['unknown-property', '<%= order?.to‸tl %>', '<%= order?.total %>'],
    ],
    typo: '<% if (locals.or‸dres) { %><% } %>',
    usual: '<p>\n<%# condi-check-ignore unknown-property -%>\n  <%= order.totl %>',
    ignores: [
      '<pre>\n  <b><%= order.to‸tl %></b>\n</pre>',
      'a\n  <%_ if (order.to‸tl) { _%>\n<% } %>b',
      '<%= 1 +\n  order.to‸tl %>',
      '<%# a\nb %><%= order.to‸tl %>',
    ],
  },
  {
    extension: 'pug',
    render: (text) => pug.render(text, DATA),
    mends: [
      ['not-called', 'if isAd‸min\n  p', 'if isAdmin()\n  p'],
      ['not-called', 'p(class={ isAd‸min })', 'p(class={ isAdmin: isAdmin() })'],
      ['unknown-name', 'p 😀 #{isAd‸mn()}', 'p 😀 #{isAdmin()}'],
      ['unknown-property', 'a(id="😀" href=order.to‸tl)', 'a(id="😀" href=order.total)'],
    ],
    typo: 'if or‸dres\n  p',
    usual: 'p\n  //- condi-check-ignore unknown-property\n  b= order.totl',
    ignores: [
      'p\n  b= order.to‸tl',
      'if !order\n  p\nelse if !order.to‸tl\n  b',
      'script.\n  a\n  #{order.to‸tl}',
      'p\n  | a\n  | #{order.to‸tl}',
      'a(\n  id="a"\n  href=order.to‸tl\n  rel="b"\n)',
    ],
  },
  {
    extension: 'njk',
    render: (text) => nunjucks.renderString(text, DATA),
    mends: [
      ['not-called', '{% if isAd‸min %}{% endif %}', '{% if isAdmin() %}{% endif %}'],
      ['not-called', '{{ cus‸tomer.name | upper }}', '{{ customer().name | upper }}'],
      ['unknown-name', '{{ isAd‸mn() }}', '{{ isAdmin() }}'],
      ['unknown-name', '{{ bas‸ket().size }}', '{{ basket.size }}'],
      ['unknown-property', '{{ order.to‸tl }}', '{{ order.total }}'],
    ],
    typo: '{% if or‸dres %}{% endif %}',
    usual: '<p>\n  {# condi-check-ignore unknown-property -#}\n  {{ order.totl }}',
    ignores: [
      '<pre>\n  <b>{{ order.to‸tl }}</b>\n</pre>',
      'a\n  {{- order.to‸tl }}b',
      'a {{ 1 +\n  order.to‸tl }}',
      '{# a\nb #}{{ order.to‸tl }}',
      '{% raw %}\na{% endraw %}{{ order.to‸tl }}',
    ],
  },
  {
    extension: 'hbs',
    render: (text) => Handlebars.compile(text)(DATA),
    mends: [
      ['not-called', '{{lookup cus‸tomer "name"}}', '{{lookup (customer) "name"}}'],
      [
        'not-called',
        '{{#each orders}}{{#if isAd‸min}}{{/if}}{{/each}}',
        '{{#each orders}}{{#if @root.isAdmin}}{{/if}}{{/each}}',
      ],
      ['unknown-name', '{{#if (bas‸ket)}}{{/if}}', '{{#if basket}}{{/if}}'],
      ['unknown-name', '{{#if (canEd‸ti order)}}{{/if}}', '{{#if (canEdit order)}}{{/if}}'],
      [
        'unknown-name',
        '{{#isAd‸mn}}{{#if order}}{{/if}}{{/isAdmn}}',
        '{{#isAdmin}}{{#if order}}{{/if}}{{/isAdmin}}',
      ],
      [
        'unknown-property',
        '{{#each orders}}{{to‸tl}}{{/each}}',
        '{{#each orders}}{{total}}{{/each}}',
      ],
    ],
    typo: '{{#if or‸dres}}{{/if}}',
    usual: '<p>\n  {{! condi-check-ignore unknown-property }}\n  {{order.totl}}',
    ignores: [
      '<pre>\n  <b>{{order.to‸tl}}</b>\n</pre>',
      'a\n  {{~order.to‸tl}}b',
      '{{order.total~}}\n  a{{order.to‸tl}}',
      'a\n  {{#unless order.to‸tl}}\n  b\n  {{/unless}}\n',
      'a {{{\n  order.to‸tl}}}',
    ],
  },
]

const unmarked = (text: string) => text.replace('‸', '')

describe.each(ENGINES)('.$extension', (engine) => {
  const page = `views/page.${engine.extension}`
  let editor: Editor
  beforeAll(async () => {
    editor = await new Editor(writeShop(engine.extension)).start()
  })
  afterAll(() => editor.stop())

  /** The codes that a text has, and its fixes. */
  async function lookAt(marked: string) {
    const codes = (await editor.check(page, marked)).map((one) => one.split(' ')[0])
    return { codes, fixes: await editor.fixes(page, marked) }
  }

  describe.each([
    ['LF', (text) => text],
    [
      'CRLF, emoji and a byte-order mark',
      (text) =>
        `\uFEFFp 😀\n${engine.extension === 'pug' ? '' : '😀😀 '}${text}\n`.replaceAll(
          '\n',
          '\r\n',
        ),
    ],
  ])('with %s', (_, around) => {
    test.each(engine.mends)('%s in %j is mended', async (code, before, after) => {
      const { codes, fixes } = await lookAt(around(before))
      expect(codes).toContain(code)
      expect(Object.values(fixes)[0]).toBe(around(after))
      expect(await editor.check(page, around(after))).toEqual([])
    })

    test('a key that is only tested is corrected', async () => {
      const { fixes } = await lookAt(around(engine.typo))
      const after = unmarked(around(engine.typo)).replace('ordres', 'orders')
      expect(fixes['Change to "orders"']).toBe(after)
      expect(await editor.check(page, after)).toEqual([])
    })

    test.each(engine.ignores)('%j is ignored, and prints what it did', async (text) => {
      const { codes, fixes } = await lookAt(around(text))
      expect(codes).toEqual(['unknown-property'])
      expect(await editor.check(page, fixes[IGNORE])).toEqual([])
      expect(engine.render(fixes[IGNORE])).toBe(engine.render(unmarked(around(text))))
      expect(fixes[IGNORE]).not.toMatch(around('').includes('\r') ? /(?<!\r)\n/ : /\r/)
    })
  })

  test("the usual comment is a line in the engine's own syntax", async () => {
    const text = engine.usual.replace(/.*condi-check.*\n/, '').replace('totl', 'to‸tl')
    expect((await lookAt(text)).fixes[IGNORE]).toBe(engine.usual)
  })

  test('a comment that ignores another code gains this one', async () => {
    const text = engine.usual.replace('unknown-property', 'not-called')
    const { fixes } = await lookAt(text.replace('totl', 'to‸tl'))
    expect(fixes[IGNORE]).toBe(text.replace('not-called', 'unknown-property, not-called'))
  })

  test('nothing is offered away from a finding', async () => {
    const text = engine.usual.replace(/.*condi-check.*\n/, '')
    expect(await lookAt(`‸${text}`)).toEqual({ codes: ['unknown-property'], fixes: {} })
  })
})

test.each([
  ['a call that needs arguments', 'ejs', '<% if (can‸Edit) { %><% } %>'],
  ['a call that the engine cannot parse', 'hbs', '{{cus‸tomer.name}}'],
])('%s is not offered', async (_, extension, text) => {
  const editor = await new Editor(writeShop(extension)).start()
  onTestFinished(() => editor.stop())
  await editor.check(`views/page.${extension}`, text)
  const fixes = await editor.fixes(`views/page.${extension}`, text)
  expect(Object.keys(fixes)).toEqual(['Ignore not-called here'])
})

test('an await is removed from a template that is not async', async () => {
  const editor = await new Editor(writeShop('ejs')).start()
  onTestFinished(() => editor.stop())
  const [page, text] = ['views/page.ejs', '😀\r\n<%= aw‸ait isAdmin() %>']
  expect(await editor.check(page, text)).toEqual([expect.stringMatching(/^syntax-error await/)])
  const after = (await editor.fixes(page, text))['Remove the await']
  expect(after).toBe('😀\r\n<%= isAdmin() %>')
  expect(await editor.check(page, after)).toEqual([])
})

describe('in a source file', () => {
  const source = `${shopSource('ejs')}import { guard } from 'condi/express'
app.post('/😀', guard('isAd‸mn'), () => {})
`.replaceAll('\n', '\r\n')
  let editor: Editor
  const save = (text: string, found: string[]) => {
    writeFileSync(path.join(editor.folder, 'app.ts'), unmarked(text))
    editor.type('app.ts', text)
    editor.save('app.ts')
    return vi.waitFor(() => expect(editor.underlined('app.ts')).toEqual(found), PATIENCE)
  }
  beforeAll(async () => {
    editor = await new Editor(writeShop('ejs')).start()
  })
  afterAll(() => editor.stop())

  test.each([
    ['Change to "isAdmin"', source.replace('isAd‸mn', 'isAdmin')],
    [
      'Ignore unknown-name here',
      unmarked(source).replace('app.post', '// condi-check-ignore unknown-name\r\napp.post'),
    ],
  ])('%s ends the finding', async (title, after) => {
    await save(source, ["unknown-name 'isAdmn'"])
    expect((await editor.fixes('app.ts', source))[title]).toBe(after)
    await save(after, [])
  })

  test('a promise of ensure that is dropped gets its await', async () => {
    const body = "async (req) => { req.condi.ens‸ure('isAdmin') }"
    const text = source.replace("guard('isAd‸mn'), () => {}", body)
    await save(text, ["not-awaited req.condi.ensure('isAdmin')"])
    const after = (await editor.fixes('app.ts', text))['Add await']
    expect(after).toBe(unmarked(text).replace('req.condi', 'await req.condi'))
    await save(after, [])
  })

  test.each([
    [
      "async (req) => { if (!req.condi.g‸et('canEdit')(order)) return }",
      "not-awaited req.condi.get('canEdit')(order)",
      'Add await',
      (text) => text.replace('!req', '!await req'),
    ],
    [
      'async () => [order].fil‸ter(mayEdit).length',
      'not-awaited [order].filter(mayEdit)',
      "Use Condi's filter",
      (text) =>
        `import { filter } from 'condi'${/\r?\n/.exec(text)}${text.replace('[order].filter(mayEdit)', '(await filter([order], mayEdit))')}`,
    ],
    [
      "(req) => [{ rule: 'isAdmin' }, { rule: 'isAd‸mn' }].map(({ rule }) => req.condi.get(rule))",
      "unknown-name 'isAdmn'",
      'Change to "isAdmin"',
      (text) => text.replace('isAdmn', 'isAdmin'),
    ],
    [
      "guard(ta‸ble.isOld), (req) => req.condi.rules(table, () => req.user))\nconst table = { isOld: require('condi').predicate('isOld', (user) => user.age) }; void (0",
      'argument-count table.isOld',
      "Write 'isOld'",
      (text) => text.replace('table.isOld', "'isOld'"),
    ],
  ])('%s', async (body, found, title, mended) => {
    const text = source.replace("guard('isAd‸mn'), () => {}", body)
    await save(text, [found])
    const after = (await editor.fixes('app.ts', text))[title]
    expect(after).toBe(mended(unmarked(text)))
    await save(after, [])
  })

  test('a fix follows its line through unsaved edits, and goes when that line is edited', async () => {
    await save(source, ["unknown-name 'isAdmn'"])
    const moved = `// New\r\n${source}// New`
    expect((await editor.fixes('app.ts', moved))['Change to "isAdmin"']).toBe(
      moved.replace('isAd‸mn', 'isAdmin'),
    )
    expect(await editor.fixes('app.ts', source.replace('isAd‸mn', 'isAd‸min'))).toEqual({})
  })

  test('a comment does not become part of a string', async () => {
    const text = source.replace("'/😀'", '`/\r\n`')
    await save(text, ["unknown-name 'isAdmn'"])
    const after = (await editor.fixes('app.ts', text))['Ignore unknown-name here']
    expect(after).toContain("guard('isAdmn' /* condi-check-ignore unknown-name */)")
    await save(after, [])
  })
})
