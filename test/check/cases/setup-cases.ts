import { describe, expect, test } from 'vitest'
import {
  brief,
  CONFIG,
  check,
  expressApp,
  fastifyApp,
  notesOf,
  reportOn,
  reportWithoutViews,
  writeApp,
} from '../harness.js'

test.each([{ lib: ['es2099'] }, { lib: ['ES2099', 'dom'] }, { target: 'es2099' }])(
  'a tsconfig.json with %j loses no check',
  async (options) => {
    const files = {
      ...fastifyApp(`app.get('/', (_, reply) => reply.view('page', { orders: [{ total: 1 }] }))`),
      'base.json': JSON.stringify({ compilerOptions: { ...options, module: 'preserve' } }),
      'tsconfig.json': JSON.stringify({ extends: './base.json' }),
      'views/page.eta': '<% for (const one of it.orders.toReversed()) { %><%= one.totl %><% } %>',
    }
    expect(await check(files)).toEqual(['unknown-property totl'])
  },
)

describe('a parameter that is named scope', () => {
  const app = (body) => ({
    ...fastifyApp(`const page = (_, reply) => reply.view('page'); app.get('/', page); ${body}`),
    'views/page.eta': '',
  })
  test.each([
    [`async function api(scope) { scope.get('/ping', page) } app.register(api)`],
    [`export default async (scope: FastifyInstance) => { scope.get('/ping', page) }`],
    [`const add = (to) => to.get('/ping', page); app.register(async (scope) => add(scope))`],
    [`function find(scope) { return scope.get('key') } find(new Map())`],
    [`export const find = (scope: { get(key: string): string }) => scope.get('key')`],
    [`export const find = (scope) => scope.get('key')`, 'unknown-name key'],
  ])('%s', async (body, ...expected) => {
    expect(await check(app(body))).toEqual(expected)
  })
})

test.each([
  `new URL('./pages', import.meta.url).pathname`,
  `decodeURIComponent(new URL('pages/', import.meta.url).pathname)`,
  `join(dirname(new URL(import.meta.url).pathname), 'pages')`,
  `fileURLToPath(new URL('./pages', import.meta.url).href)`,
])('the folder %s', async (root) => {
  const body = `import { dirname, join } from 'node:path'; import { fileURLToPath } from 'node:url'
    app.get('/', (_, reply) => reply.view('page'))`
  const files = { ...fastifyApp(body, `root: ${root}`), 'pages/page.eta': '<%= it.gone() %>' }
  expect(brief(await reportWithoutViews(writeApp(files)))).toEqual(['unknown-name it.gone'])
})

describe('@fastify/autoload', () => {
  const route = (url) =>
    `export default async function routes(app) { app.get('${url}', (_, reply) => reply.view('page')) }`
  const app = (options) =>
    fastifyApp(`import autoload from '@fastify/autoload'
      app.register(autoload, { dir: 'routes', ${options} })`)

  test('loads hidden hooks, a folder named tests, and plugins with autoConfig', async () => {
    const files = {
      ...CONFIG,
      'app.ts': `import autoload from '@fastify/autoload'; import Fastify from 'fastify'
        Fastify().register(autoload, { dir: 'plugins' }).register(autoload, { dir: 'routes', autoHooks: true })`,
      'plugins/view.ts': `import { Eta } from 'eta'; export { default } from '@fastify/view'
        export const autoConfig = () => ({ engine: { eta: new Eta() }, root: 'pages' })`,
      'plugins/condi.ts': `import condi from 'condi/fastify'; export default condi
        export const autoConfig = { shared(scope) { scope.predicate('isStaff', () => true) } }`,
      'routes/tests/.autohooks.js': `export default async (app) => {
        app.addHook('onRequest', async (request) => { request.condi.synonym('grade', () => 1) }) }`,
      'routes/tests/index.js': route('/'),
      'routes/other.test.js': route('/other'),
      'pages/page.eta': '<%= it.grade() %><% if (it.isStaff) {} %>',
    }
    const report = await reportWithoutViews(writeApp(files))
    expect([brief(report), report.checked.renders]).toEqual([['not-called it.isStaff'], 1])
  })

  test.each([
    ['', '', '/users/_id/a'],
    ['routeParams: true, options: { prefix: "/v1" }', '', '/v1/users/:id/a'],
    ['dirNameRoutePrefix: false', '', '/a'],
    ['dirNameRoutePrefix: (_, name) => name.slice(1)', '', '/…/a'],
    ['', `export const autoPrefix = '/people'`, '/people/a'],
    ['', `routes.autoPrefix = '/people'`, '/people/a'],
    ['', `export const autoConfig = { prefix: '/v2' }`, '/v2/users/_id/a'],
    ['options: { prefix: "/v1" }', `export const prefixOverride = '/own'`, '/own/a'],
  ])('the path under { %s } with %j', async (options, setting, url) => {
    const files = { 'routes/users/_id/a.ts': `${route('/a')}\n${setting}`, 'views/page.eta': '' }
    const report = await reportOn(writeApp({ ...app(options), ...files }), '--require-guards')
    expect(notesOf(report).flatMap(({ routes }) => routes)).toEqual([`GET ${url}`])
  })
})

test.each([
  ['views/(admin)', '[id]', 'admin', 'i'],
  ['views/(admin)/*.eta', '[id]', 'admin', 'i'],
  ['**/(admin)', '[id]', 'admin', 'i'],
  ['views/[id]', '(admin)', 'admin', 'i'],
  ['views/admin', '(admin)', '[id]', 'i'],
  ['views/(admin|i)', '(admin)', '[id]'],
  ['views/@(admin)', '(admin)', '[id]', 'i'],
])('--ignore %s', async (glob, ...left) => {
  const folders = ['(admin)', '[id]', 'admin', 'i']
  const files = {
    ...expressApp(
      folders.map((one) => `app.get('/', (_, res) => res.render('${one}/a.eta'))`).join(';'),
    ),
    ...Object.fromEntries(folders.map((one) => [`views/${one}/a.eta`, '<%= it.gone() %>'])),
  }
  const notes = notesOf(await reportOn(writeApp(files), '--ignore', glob))
  expect(notes.map(({ file }) => file.split('/')[1])).toEqual(left)
})
