import { describe, expect, test } from 'vitest'
import { check, expressApp, fastifyApp } from '../harness.js'

const RULES = `import { predicate } from 'condi'
  export interface User { name: string }
  export interface Order { id: number }
  export const isAdmin = predicate('is an admin', (user: User) => user.name === 'root')
  export const canCancel = predicate('can cancel', async (user: User, order: Order) => order.id > 0)`

const app = (setup: string, more = '', passes = true) =>
  fastifyApp(`import { guard } from 'condi/fastify'
    import type { Order } from './rules'
    ${setup}
    declare const order: Order
    app.register(condi, { passes: ${passes}, shared: (scope, request) => scope.rules(table, () => request.user) })
    app.get('/', (_, reply) => reply.view('page', { order })); ${more}`)

describe("a table's rules are predicates, with the arguments after the actor", () => {
  const page = `<%= it.isAdmin() + it.canCancel(it.order) + it.canCancel.why(it.order) %>
    <%= it.isAdmin(1) + it.canCancel() + it.canCancl(it.order) + it.canCancel(it.order.id) %>
    <% if (it.isAdmin) {} %>`
  test.each([
    `import { isAdmin, canCancel } from './rules'; const table = { isAdmin, canCancel }`,
    `import { table } from './table'`,
    `import { table as all } from './table'; const table = Object.freeze({ ...all } as const)`,
    `import * as table from './rules'`,
  ])('%s', async (setup) => {
    const files = {
      'rules.ts': RULES,
      'table.ts': `import * as all from './rules'
        export const table = { isAdmin: all.isAdmin, canCancel: all.canCancel }`,
      'views/page.eta': page,
    }
    expect(await check({ ...app(setup), ...files })).toEqual([
      'argument-count it.isAdmin',
      'argument-count it.canCancel',
      'unknown-name it.canCancl',
      'not-called it.isAdmin',
      'argument-type it.order.id',
    ])
  })
})

test.each([
  [`guard('isAdmin'); guard('canCancel', { load: async () => order })`],
  [`guard('canCancel')`, 'argument-count canCancel'],
  [`guard('canCancel', { load: () => 'a' })`, 'argument-type canCancel'],
  [`guard('User')`, 'unknown-name User'],
  [`app.post('/', (request) => request.condi.preload('canCancel', [order]))`],
  [
    `app.post('/', (request) => request.condi.preload('isAdmin', [order]))`,
    'argument-count isAdmin',
  ],
  [`app.post('/', (_, reply) => reply.view('page', { isAdmin: true }))`, 'name-conflict isAdmin'],
])('a table meets %s', async (code, ...expected) => {
  const files = { ...app(`import * as table from './rules'`, code), 'rules.ts': RULES }
  expect(await check({ ...files, 'views/page.eta': '' })).toEqual(expected)
})

test("a table's async rule must be preloaded where passes are off", async () => {
  const files = { ...app(`import * as table from './rules'`, '', false), 'rules.ts': RULES }
  const page = '<%= it.isAdmin() + it.canCancel(it.order) %>'
  expect(await check({ ...files, 'views/page.eta': page })).toEqual(['not-preloaded it.canCancel'])
})

test.each([
  [`require('./rules')`, 'argument-count it.canCancel'],
  [`require('./each')`, 'argument-count it.canCancel'],
  ['JSON.parse("")', 'computed-name JSON.parse', 'uncertain-name it.canCancel'],
])('in JavaScript, the table %s', async (table, ...expected) => {
  const rule = `require('condi').predicate('can cancel', (user, order) => order.owner === user.id)`
  const files = {
    ...expressApp(`app.use(condi({ shared: (scope, req) => scope.rules(${table}, () => req.user) }))
      app.get('/', (req, res) => res.render('page.eta'))`),
    'rules.js': `module.exports = { canCancel: ${rule} }`,
    'each.js': `exports.canCancel = ${rule}`,
    'views/page.eta': '<%= it.canCancel() %>',
  }
  expect(await check(files)).toEqual(expected)
})
