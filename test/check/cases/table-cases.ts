import { describe, expect, test } from 'vitest'
import { check, expressApp, fastifyApp, reportOn, writeApp } from '../harness.js'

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

describe('a guard loads a record for a rule with one parameter', () => {
  const guarded = `app.get('/', guard('rule', { load }), (req, res) => res.render('page.eta'))`
  const page = { 'views/page.eta': '' }

  test.each([
    ['(issue) => !issue.locked', 'req.user', 'argument-count rule'],
    ['(user) => user.isAdmin', 'req.user'],
    ['(u) => u.isAdmin', 'req.user'],
    ['({ isAdmin }) => isAdmin', 'req.user'],
    ['() => true', 'req.user'],
    ['(employee) => employee.isAdmin', 'req.employee'],
    ['(clerk) => clerk.isAdmin', 'req.user'],
  ])('by its name: %s, for the actor %s', async (rule, actor, ...expected) => {
    const files =
      expressApp(`const { guard } = require('condi/express'), { predicate } = require('condi')
      const table = { rule: predicate('a', ${rule}), owns: predicate('b', (clerk, issue) => issue.by === clerk) }
      app.use(condi({ shared: (scope, req) => scope.rules(table, () => ${actor}) })); ${guarded}`)
    expect(await check({ ...files, ...page })).toEqual(expected)
  })

  test.each([
    ['(user: { locked: boolean }) => !user.locked', 'argument-count rule'],
    ['({ locked }: { locked: boolean }) => !locked', 'argument-count rule'],
    ['(boss: { name: string }) => boss.name'],
  ])('by its type: %s', async (rule, ...expected) => {
    const files =
      fastifyApp(`import { guard } from 'condi/fastify'; import { predicate } from 'condi'
      const table = { rule: predicate('a', ${rule}) }
      app.register(condi, { shared: (scope) => scope.rules(table, () => ({ name: 'Ada' })) })
      app.get('/', { preHandler: guard('rule', { load }) }, (_, reply) => reply.view('page'))`)
    expect(await check({ ...files, ...page })).toEqual(expected)
  })
})

test("the messages about a table's rule can be followed as they stand", async () => {
  const files = { ...app(`import * as table from './rules'`), 'rules.ts': RULES }
  const page = '<%= it.isAdmin(1) %><% if (it.isAdmin) {} %><% if (isAdmin()) {} %>'
  const { findings } = await reportOn(writeApp({ ...files, 'views/page.eta': page }))
  expect(findings.map(({ message }) => message)).toEqual([
    expect.stringContaining('0 arguments after the actor, which its table passes first'),
    expect.stringContaining('Write it.isAdmin().'),
    '"isAdmin" is no variable in this template. Write it.isAdmin.',
  ])
})
