import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { CONFIG, fastifyApp, install, writeApp } from '../check/harness.js'
import { Editor } from './client.js'
import { shopSource, writeShop } from './shop.js'

const BESIDE = ['../page', '../parts/row', 'side']
const FROM_ROOT = ['/orders/side', '/page', '/parts/row']

// The cursor, ‸, is in views/orders/show. `takes` has a text, a name on offer, and the result.
const ENGINES = [
  {
    extension: 'eta',
    offers: [
      ["<%~ include('‸') %>", BESIDE],
      ['<%~ await includeAsync("‸', BESIDE],
      ["<% if (it.order) { %><%~ include('‸ <p>", BESIDE],
      ["<% layout('./‸') %>", ['../page', '../parts/row', './side']],
      ['<%~ include(`/pa‸`) %>', FROM_ROOT],
    ],
    takes: [
      "😀<%~ include('../pa‸rts/old') %>",
      '../parts/row',
      "😀<%~ include('../parts/row') %>",
    ],
    text: ["<%= String('‸') %>", "include('‸')", "<%~ include('side', { a: '‸' }) %>"],
  },
  {
    extension: 'ejs',
    offers: [
      ["<%- include('‸') %>", BESIDE],
      ["<%- include('‸", BESIDE],
      ["<%- include('/‸', { order }) %>", FROM_ROOT],
      ["<%- include('parts/‸') %>", ['orders/side', 'page', 'parts/row']],
    ],
    takes: ["\r\n<%- include('si‸') %>", 'side', "\r\n<%- include('side') %>"],
    text: ['<a href="‸">', "<%# include('‸') %>"],
  },
  {
    extension: 'pug',
    offers: [
      ['include ‸', BESIDE],
      ['p\n  include ../‸\np', ['../page', '../parts/row', './side']],
      ['extends /‸\nblock a', FROM_ROOT],
    ],
    takes: ['include ../p‸\r\np', '../parts/row', 'include ../parts/row\r\np'],
    text: ['p include ‸', 'a(href="‸")'],
  },
  {
    extension: 'njk',
    offers: [
      ['{% include "‸" %}', ['orders/side.njk', 'page.njk', 'parts/row.njk']],
      ['{% extends "‸', ['orders/side.njk', 'page.njk', 'parts/row.njk']],
      ["{% from '‸' import a %}", ['orders/side.njk', 'page.njk', 'parts/row.njk']],
      ['{% import "./‸" as a %}', ['../page.njk', '../parts/row.njk', './side.njk']],
    ],
    takes: ['{% include "pa‸.njk" %}', 'parts/row.njk', '{% include "parts/row.njk" %}'],
    text: ['{{ "‸" }}', '{# include "‸" #}'],
  },
  {
    extension: 'hbs',
    offers: [
      ['{{> ‸}}', ['orders/show', 'orders/side', 'page', 'parts/row']],
      ['{{~#> "pa‸', ['orders/show', 'orders/side', 'page', 'parts/row']],
    ],
    takes: ['{{>parts/‸ a=1}}', 'parts/row', '{{>parts/row a=1}}'],
    text: ['<b>‸', '{{> page a="‸"}}'],
  },
]

describe.each(ENGINES)('.$extension', ({ extension, offers, takes, text }) => {
  const show = `views/orders/show.${extension}`
  const source = `${shopSource(extension)}app.get('/o', (req, res) => res.render('orders/show', { order }))\n`
  let editor: Editor
  beforeAll(async () => {
    const others = ['orders/side', 'parts/row'].map((name) => [`views/${name}.${extension}`, ''])
    const files = { 'app.ts': source, [show]: '', 'views/notes.txt': '' }
    editor = await new Editor(
      writeShop(extension, { ...files, ...Object.fromEntries(others) }),
    ).start()
  })
  afterAll(() => editor.stop())

  test.each(offers)('templates are offered in %j', async (marked, names) => {
    expect(await editor.complete(show, marked)).toEqual(names)
  })

  test('a name that is taken replaces the whole of the old one, and leads to its file', async () => {
    const [before, name, after] = takes
    expect(await editor.take(show, before, name)).toBe(after)
    expect(await editor.check(show, after)).toEqual([])
    expect(await editor.define(show, after.replace(name, `${name}‸`))).toHaveLength(1)
  })

  test.each(text)('none is offered in %j', async (marked) => {
    expect(await editor.complete(show, marked)).toEqual([])
  })

  test('a render that is not saved yet gets the pages, and leads to its file', async () => {
    const typed = (call: string) => `${source}app.get('/new', (req, res) => ${call}`
    const pages = ['orders/show', 'orders/side', 'page', 'parts/row']
    expect(await editor.complete('app.ts', typed("res.render('‸'))"))).toEqual(pages)
    expect(await editor.complete('app.ts', typed('res.status(404).render("or‸'))).toEqual(pages)
    expect(await editor.take('app.ts', typed("res.render('a‸b', {}))"), 'page')).toBe(
      typed("res.render('page', {}))"),
    )
    expect(
      await editor.define('app.ts', typed("res.render(req.xhr ? 'parts/r‸ow' : 'page'))")),
    ).toEqual([`views/parts/row.${extension}: `])
  })
})

describe('in the source of a Fastify app', () => {
  const files = fastifyApp(
    `app.register(condi)
    const mailer = new Eta({ views: 'mails' })
    mailer.render('welcome', {})
    app.get('/', (request, reply) => reply.view('home'))`,
    "root: 'views', layout: 'layouts/main'",
  )
  const source = files['app.ts'] as string
  const ALL = ['home', 'layouts/main', 'order.card.eta']
  let editor: Editor
  beforeAll(async () => {
    const views = { 'views/home.eta': '', 'views/layouts/main.eta': '', 'views/order.card.eta': '' }
    editor = await new Editor(writeApp({ ...files, ...views, 'mails/welcome.eta': '' })).start()
  })
  afterAll(() => editor.stop())

  test('an instance of Eta gets the templates of its own folder', async () => {
    const text = source.replace("'welcome'", "'wel‸come'")
    expect(await editor.complete('app.ts', text)).toEqual(['welcome'])
    expect(await editor.define('app.ts', text)).toEqual(['mails/welcome.eta: '])
  })

  test.each([
    ["reply.view('home')", "reply.view('layouts/ma‸in')"],
    ["reply.view('home')", 'reply.viewAsync(`layouts/main.eta‸`)'],
    ["reply.view('home')", "reply.view('home', {}, { layout: '‸layouts/main' })"],
    ["layout: 'layouts/main'", "layout: 'layouts/‸main'"],
  ])('%s, edited to %s, is completed and leads to its file', async (saved, typed) => {
    const text = source.replace(saved, typed)
    expect(await editor.complete('app.ts', text)).toEqual(ALL)
    expect(await editor.define('app.ts', text)).toEqual(['views/layouts/main.eta: '])
  })

  test.each([
    "reply.‸view('home')",
    "reply.view('home'‸)",
    "reply.view('home', { title: 'ho‸me' })",
    "reply.send('ho‸me')",
    "markdown.render('ho‸me')",
    "draw({ layout: 'ho‸me' })",
  ])("%s is left to TypeScript's server", async (typed) => {
    const text = source.replace("reply.view('home')", typed)
    expect(await editor.complete('app.ts', text)).toEqual([])
    expect(await editor.define('app.ts', text)).toEqual([])
    expect(await editor.hover('app.ts', text)).toEqual([])
  })

  test('a typed quote or slash opens no list of other names', async () => {
    const cursor = editor.type('views/home.eta', '<%= 1 /‸')
    const context = { triggerKind: 2, triggerCharacter: '/' }
    expect(await editor.send('textDocument/completion', { ...cursor, context })).toBeNull()
  })
})

test('Express without a view engine needs the extension, and has a folder of layouts', async () => {
  const source = `import express from 'express'
import { engine } from 'express-handlebars'
const app = express()
app.engine('handlebars', engine({ defaultLayout: 'main' }))
app.get('/', (req, res) => res.render('home.handlebars'))`
  const views = { 'views/home.handlebars': '', 'views/layouts/main.handlebars': '' }
  const files = { ...CONFIG, 'app.ts': source, ...views }
  const editor = await new Editor(install(writeApp(files), 'express-handlebars')).start()
  onTestFinished(() => editor.stop())
  expect(await editor.complete('app.ts', source.replace("'home", "'‸home"))).toEqual([
    'home.handlebars',
    'layouts/main.handlebars',
  ])
  expect(await editor.define('app.ts', source.replace("'main", "'‸main"))).toEqual([
    'views/layouts/main.handlebars: ',
  ])
})

test('an app that writes out its own extension gets names with that', async () => {
  const source = `import view from '@fastify/view'
import Fastify from 'fastify'
import nunjucks from 'nunjucks'
const app = Fastify().register(view, { engine: { nunjucks }, root: 'views' })
app.get('/', (request, reply) => reply.view('home.html'))`
  const files = { ...CONFIG, 'app.ts': source, 'views/home.html': '', 'views/cart.html': '' }
  const editor = await new Editor(install(writeApp(files), 'nunjucks')).start()
  onTestFinished(() => editor.stop())
  const typed = (name: string) => source.replace('home.html', name)
  expect(await editor.complete('app.ts', typed('‸'))).toEqual(['cart.html', 'home.html'])
  expect(await editor.define('app.ts', typed('cart.html‸'))).toEqual(['views/cart.html: '])
  expect(await editor.define('app.ts', typed('cart‸'))).toEqual([])
})
