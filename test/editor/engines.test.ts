import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { Editor } from './client.js'
import { writeShop } from './shop.js'

const ORDER = ['lines', 'note', 'total']
const NAMES = ['basket', 'canEdit', 'customer', 'isAdmin', 'order', 'orders']

// `print` writes a JavaScript expression in the engine's syntax. A ‸ is the cursor.
const ENGINES = [
  {
    extension: 'eta',
    print: (code) => `<%= it.${code.replace('(order', '(it.order')} %>`,
    mistakes: [
      '<% if (it.isAdmin) { %><%= it.order.totl + it.canEdit(it.order.lines[0]) %><% } %>',
      ['not-called it.isAdmin', 'unknown-property totl', 'argument-type it.order.lines[0]'],
    ],
    include: "<%~ include('./pa‸rt', { item: it.order }) %>",
    inPart: '<%= it.item.‸',
    halfTyped: [
      '<%= it.order.‸',
      '<%= it.order?.‸\n<p><%= it.orders.length %></p>',
      '<% if (it.order.‸',
      '<% if (it.order.‸) { %>',
      '<% if (it.isAdmin() && it.canEdit(it.order.‸ %>',
      '<%= it.isAdmin() ? it.order.‸',
      '<% it.orders.forEach((one) => { // (one\n %><p>:( <%= one.‸',
      '<% for (const one of it.orders) { if (one) { %><%= one.‸ %>',
      '<% for (let n = 0; n < it.order.‸',
      '<%= `a` + `${it.order.‸',
    ],
    names: ['<%= it.‸', '<% const { ‸ } = it %>'],
    variable: ['<% for (const one of it.orders) { %><%= ‸', 'one'],
    text: ['<p>it.order.‸</p>', '<% /* it.order.‸ */ %>', '<%= "it.order.‸" %>'],
  },
  {
    extension: 'ejs',
    print: (code) => `<%= ${code} %>`,
    mistakes: [
      '<% if (isAdmin) { %><%= order.totl %><%- include("gone/away") %><% } %>',
      ['not-called isAdmin', 'unknown-property totl', 'missing-template "gone/away"'],
    ],
    include: "<%- include('pa‸rt', { item: order }) %>",
    inPart: '<%= item.‸',
    halfTyped: [
      '<%= order.‸',
      '<%- locals.order.‸ <b><%= orders %></b>',
      '<%_ if (order.‸ -%>',
      '<%# (: %><% orders.forEach(function (one) { -%>\n<%= one.‸',
    ],
    names: ['<%= ‸', '<% if (is‸', '<%= locals.‸ %>'],
    variable: ['<% for (const one of orders) { %><%= ‸', 'one'],
    text: ['order.‸', '<%# order.‸ %>'],
  },
  {
    extension: 'pug',
    print: (code) => `p= ${code}`,
    mistakes: [
      'if isAdmin\n  p #{order.totl}\ninclude gone/away',
      ['not-called isAdmin', 'unknown-property totl', 'missing-template gone/away'],
    ],
    include: '- const item = order\ninclude pa‸rt',
    inPart: 'p= item.‸',
    halfTyped: [
      'p= order.‸',
      'if order.‸\np after',
      "p It's :( #{order.‸",
      'a(href=order.‸',
      'a(\n  id="a"\n  href=order.‸',
      'each one in orders\n  p #[b= one.‸',
      '- if (order.‸',
      'each line in order.‸',
      'ul\r\n\teach line of order.‸\r\np after',
      'case order.‸',
      'case 1\n  when order.‸',
    ],
    names: ['p= ‸', 'if is‸'],
    variable: ['each one in orders\n  p= ‸', 'one'],
    text: ['p order.‸', '//- order.‸'],
  },
  {
    extension: 'njk',
    print: (code) => `{{ ${code} }}`,
    mistakes: [
      '{% if isAdmin %}{{ order.totl }}{{ canEdit(order.lines[0]) }}{{ canEdit(customer()) }}{% include "gone.njk" %}{% endif %}',
      [
        'not-called isAdmin',
        'unknown-property totl',
        'argument-type order.lines[0]',
        'argument-type customer()',
        'missing-template "gone.njk"',
      ],
    ],
    include: '{% set item = order %}{% include "pa‸rt.njk" %}',
    inPart: '{{ item.‸',
    halfTyped: [
      '{{ order.‸',
      '{{ canEdit(order.‸ <b>{{ orders }}</b>',
      '{% if order.‸',
      '{% if order.‸ %}',
      '{% set a = 1 %}{% if a %}{% endif %}{% set b = order.‸',
      '{% block a %}{%- for one in orders %}{% if a %}{% elif (one.‸',
    ],
    names: ['{{ ‸', '{% if not is‸'],
    variable: ['{% for one in orders %}{{ ‸', 'one'],
    text: ['order.‸', '{# order.‸ #}'],
  },
  {
    extension: 'hbs',
    print: (code) => `{{${code.replace(/\((\w*)\)/, ' $1')}}}`,
    mistakes: [
      '{{#each orders}}{{#if isAdmin}}{{totl}}{{canEdit ../order.lines}}{{/if}}{{/each}}{{> gone/away}}',
      [
        'not-called isAdmin',
        'unknown-property totl',
        'argument-type ../order.lines',
        'missing-template gone/away',
      ],
    ],
    include: '{{> pa‸rt item=order}}',
    inPart: '{{item.‸',
    halfTyped: [
      '{{order.‸',
      '{{{order.‸',
      '{{#if order.‸',
      '{{#if (canEdit order.‸}}',
      '{{#each orders}}{{#if total}}{{/if}}{{this.‸',
      '{{#each orders as |one|}}{{~#if one}}{{else}}{{one.‸}}',
      '{{#each orders}}{{@root.order.‸',
    ],
    names: ['{{‸', '{{#if is‸', '{{#each orders}}{{../‸}}{{/each}}'],
    variable: ['{{#each orders}}{{‸', 'total'],
    text: ['order.‸', '{{! order.‸ }}'],
  },
]

describe.each(ENGINES)('.$extension', (engine) => {
  const { extension, print } = engine
  const [page, part] = ['page', 'part'].map((name) => `views/${name}.${extension}`)
  let editor: Editor
  beforeAll(async () => {
    editor = await new Editor(writeShop(extension, { [part]: '' })).start()
  })
  afterAll(() => editor.stop())

  test('mistakes in unsaved text are underlined whole, until they are gone', async () => {
    const [text, found] = engine.mistakes
    expect(await editor.check(page, text)).toEqual(found)
    expect(await editor.check(page, print('order.total'))).toEqual([])
  })

  test.each([
    ['CRLF', (line) => `\r\n\r\n${line}\r\n`],
    ['a byte-order mark', (line) => `\uFEFF${line}`],
    ['emoji', (line) => (extension === 'pug' ? line.replace('p', 'p(a="😀😀")') : `😀😀${line}`)],
  ])('positions are right with %s', async (_, around) => {
    expect(await editor.check(page, around(print('order.totl')))).toEqual(['unknown-property totl'])
    expect(await editor.complete(page, around(print('order.‸')))).toEqual(ORDER)
    expect(await editor.hover(page, around(print('order.‸total')))).toContain('In cents.')
  })

  test.each(engine.halfTyped)('members are offered in %j', async (text) => {
    expect(await editor.complete(page, text)).toEqual(ORDER)
  })

  test.each(engine.names)('helpers and data are offered in %j', async (text) => {
    const offered = await editor.complete(page, text)
    expect(offered).toEqual(expect.arrayContaining(NAMES))
    expect(offered.filter((name) => /^(\$\$|condi|is$|_)/.test(name))).toEqual([])
  })

  test("a loop's names are offered", async () => {
    const [text, name] = engine.variable
    expect(await editor.complete(page, text)).toContain(name)
  })

  test.each(engine.text)('nothing is offered in %j', async (text) => {
    expect(await editor.complete(page, text)).toEqual([])
  })

  test.each([
    ['basket.‸', ['size']],
    ['order.no‸te.text', ORDER],
    ['order.note.‸', ['text']],
    ['canEdit.‸', ['why']],
  ])('%s is completed', async (code, offered) => {
    expect(await editor.complete(page, print(code))).toEqual(offered)
  })

  test.each([
    ['isAd‸min()', ['(predicate) isAdmin(): boolean', 'Has every right.']],
    ['‸canEdit(order)', ['(predicate) canEdit(order: Order): boolean', 'Only its owner may.']],
    ['cus‸tomer()', ['(synonym) customer(): { name: string; }']],
    ['bas‸ket.size', ['(synonym) basket: { size: number; }']],
    ['or‸der.total', ['(data) order: Order', 'The one that was asked for.']],
    ['order.to‸tal', ['(property) total: number', 'In cents.']],
    ['no‸thing', []],
  ])('%s has a hover', async (code, lines) => {
    expect(await editor.hover(page, print(code))).toEqual(lines)
  })

  test.each([
    ['can‸Edit(order)', "'canEdit', mayEdit)"],
    ['or‸ders', 'orders: [order],'],
    ['or‸der', 'order,'],
    ['order.to‸tal', 'total: number'],
  ])('%s leads to its definition', async (code, line) => {
    expect(await editor.define(page, print(code))).toEqual([`app.ts: ${line}`])
  })

  test('an include leads to its file, which knows what the unsaved page gives it', async () => {
    expect(await editor.define(page, engine.include)).toEqual([`${part}: `])
    expect(await editor.complete(part, engine.inPart)).toEqual(ORDER)
  })

  test('no half of a template ends the server or is a bug', async () => {
    const [text] = engine.mistakes
    for (let end = 0; end < text.length; end += 3) {
      const half = `${text.slice(0, end)}‸`
      await Promise.all([editor.complete(page, half), editor.hover(page, half), editor.check(page)])
    }
    expect(editor.messages).toEqual([])
  })
})
