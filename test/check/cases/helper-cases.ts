import { describe, expect, test } from 'vitest'
import { CONFIG, check, fastifyApp } from '../harness.js'

const ROUTE = `app.get('/', (_, reply) => reply.view('page'))`

describe('a helper is checked', () => {
  const views = { 'views/page.eta': '<%= it.one() + it.two(1) + it.one(1) + it.two %>' }
  const TABLE = '{ one: () => 1, two: (n: number) => n }'
  const inHook = (code: string) => `app.addHook('onRequest', async ({ condi }) => { ${code} })`

  test.each([
    [
      'from Object.entries',
      inHook(`for (const [name, fn] of Object.entries(${TABLE})) condi.synonym(name, fn)`),
    ],
    [
      'from the keys of a table',
      `const table = ${TABLE}; ${inHook('for (const name in table) condi.synonym(name, table[name])')}`,
    ],
    [
      'from forEach',
      `const table = ${TABLE}; ${inHook('Object.keys(table).forEach((name) => condi.synonym(name, table[name]))')}`,
    ],
    [
      'from a list of rows',
      inHook(
        `for (const { name, fn } of [{ name: 'one', fn: () => 1 }, { name: 'two', fn: (n: number) => n }]) condi.synonym(name, fn)`,
      ),
    ],
    [
      'from a module',
      `import * as all from './all'; ${inHook('for (const [name, fn] of Object.entries(all)) condi.synonym(name, fn)')}`,
    ],
  ])('%s', async (_, body) => {
    const all = {
      'all.ts': 'export const one = () => 1; export function two(n: number) { return n }',
    }
    expect(await check({ ...fastifyApp(`${body}; ${ROUTE}`), ...all, ...views })).toEqual([
      'argument-count it.one',
      'not-called it.two',
    ])
  })

  test('from a hook in an autoloaded plugin', async () => {
    const files = {
      ...fastifyApp(
        `import autoload from '@fastify/autoload'; app.register(autoload, { dir: 'parts' })`,
      ),
      'parts/helpers.ts': `import fp from 'fastify-plugin'
        export default fp(async (app) => { ${inHook(`condi.synonym('one', () => 1); condi.synonym('two', (n: number) => n)`)} })`,
      'parts/home.ts': `export default async (app) => { ${ROUTE} }`,
    }
    expect(await check({ ...files, ...views })).toEqual([
      'argument-count it.one',
      'not-called it.two',
    ])
  })
})

test.each([
  ['{ memo: true, ...({} as { reason: string }) }', 'not-called it.a'],
  ['JSON.parse("")', 'uncertain-name it.a'],
  ['options'],
])('whether a helper is a value is read from %s', async (options, ...expected) => {
  const app = fastifyApp(`const options = { asValue: true }; ${ROUTE}
    app.register(condi, { shared: (scope) => { scope.predicate('a', () => true, ${options}) } })`)
  expect(await check({ ...app, 'views/page.eta': '<% if (it.a) {} %>' })).toEqual(expected)
})

test.each(['connect-flash', 'some-i18n'])(
  'a misspelt helper is an error behind %s',
  async (name) => {
    const app = `const app = require('express')()
    app.use(require('${name}')())
    app.get('/', (req, res) => { req.condi.synonym('cssFor', (x) => x); res.render('page.eta') })`
    const page = '<%= it.cssFor(1) + it.cssFro(1) %>'
    expect(await check({ ...CONFIG, 'app.js': app, 'views/page.eta': page })).toEqual([
      'unknown-name it.cssFro',
    ])
  },
)

test("a branch for another router's locals needs no helper", async () => {
  const app = fastifyApp(`${ROUTE}
    app.register(async (shop) => {
      shop.addHook('onRequest', async (_, reply) => { reply.locals.cart = {} })
      shop.get('/shop', (request, reply) => { request.condi.synonym('total', () => 1); reply.view('page') })
    })`)
  expect(await check({ ...app, 'views/page.eta': '<% if (it.cart) it.total() %>' })).toEqual([])
})

test('a function that draws every page keeps the types of its callers', async () => {
  const app =
    fastifyApp(`const page = (reply, name: string, data: object) => reply.view(name, { ...data, year: 1 })
    app.get('/', (_, reply) => { interface Own { id: 1 }; const own: Own = { id: 1 }; page(reply, 'page', { own }) })`)
  expect(await check({ ...app, 'views/page.eta': '<%= it.own.id + it.own.idd %>' })).toEqual([
    'unknown-property idd',
  ])
})

test('JavaScript is judged only by what its source shows', async () => {
  const app = `const { Model, load } = require('orm'); const app = require('express')()
    class Row extends Model { own = 1 }
    global.shout = (text) => text
    app.get('/', (req, res) => {
      let found = ''; found = req.found
      const filled = { a: 1 }; filled[req.key] = 1
      const nested = { inner: '' }; nested.inner = req.inner
      const pad = (text = '') => text
      res.render('page.eta', { found, filled, nested, pad, row: new Row(), loaded: load(), plain: { a: 1 } })
    })`
  const files = {
    ...CONFIG,
    'app.js': app,
    'node_modules/orm/index.d.ts':
      'export class Model { id: 1 }; export function load(): { id: 1 }',
    'views/page.eta':
      '<%= it.found.x + it.filled.x + it.nested.inner.x + it.row.x + it.loaded.x + it.pad(it.plain) + it.plain.b %>',
  }
  expect(await check(files)).toEqual(['unknown-property b'])
})

test("what the app adds to a package's types is not taken to be all", async () => {
  const files = {
    ...fastifyApp(
      `declare const parts: Theme.Parts; app.get('/', (_, reply) => reply.view('page', { parts }))`,
    ),
    'theme.d.ts': 'declare namespace Theme { interface Parts { header: string } }',
    'views/page.eta': '<%= it.parts.footer %>',
  }
  expect(await check(files)).toEqual([])
})

describe('a name in handler code', () => {
  const app = (code: string) =>
    fastifyApp(`import { guard } from 'condi/fastify'
      interface Issue { id: number }
      declare const find: () => Promise<Issue | undefined>
      app.register(condi, { shared(scope) {
        scope.predicate('isStaff', () => true)
        scope.predicate('canClose', async (issue: Issue) => issue.id > 0)
        scope.predicate('canMove', (issue: Issue, to: string) => true)
        scope.synonym('label', () => '')
      } })
      ${ROUTE}; ${code}`)
  const handler = (code: string) => `app.post('/', (request) => { ${code} })`

  test.each([
    [`guard('isStaff'); guard('canClose', { load: find }); guard('isStaff', { load: find })`],
    [`guard((request) => true); guard('canClose', JSON.parse(''))`],
    [`guard('isStaf')`, 'unknown-name isStaf'],
    [`guard('label')`, 'unknown-name label'],
    [`guard('canClose', { onDenied() {} })`, 'argument-count canClose'],
    [`guard('canMove', { load: find })`, 'argument-count canMove'],
    [`guard('canClose', { load: async () => 'a' })`, 'argument-type canClose'],
    [
      `${handler('request.condi.predicate(request.id, () => true)')}; guard('other')`,
      'uncertain-name other',
    ],
    [
      handler(`request.condi.get('label'); new Map().get('lable'); request.condi.get('lable')`),
      'unknown-name lable',
    ],
    [handler(`request.condi.predicate('own', () => true); request.condi.get('own')()`)],
  ])('%s', async (code, ...expected) => {
    expect(await check({ ...app(code), 'views/page.eta': '' })).toEqual(expected)
  })
})
