import { describe, expect, test } from 'vitest'
import {
  brief,
  CONFIG,
  check,
  expressApp,
  fastifyApp,
  install,
  notesOf,
  reportOn,
  reportWithoutViews,
  run,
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
  `join(import.meta.dir, 'pages')`,
  `join(dirname(import.meta.path), 'pages')`,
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

describe('JavaScript beside a tsconfig.json without allowJs', () => {
  const server = (name) => `require('express')().get('/', (req, res) => res.render('${name}.eta'))`
  const files = {
    'app.js': server('beside'),
    'src/main.ts': server('page'),
    'src/main.js': server('twin'),
    'src/routes.cjs': `module.exports = (app) => app.get('/', (req, res) => res.render('inside.eta'))`,
    'src/old/app.js': server('old'),
    'dist/main.js': server('dist'),
    'out/main.js': `${server('mapped')}\n//# sourceMappingURL=main.js.map`,
    'lib/main.js': server('lib'),
    'start.js': `require('express'); require('./dist/main.js')`,
    'public/menu.js': 'var broken = (',
    'views/page.eta': '',
  }
  test.each([
    [{}, 'beside', 'lib', 'old', 'inside'],
    [{ compilerOptions: { allowJs: false, outDir: 'lib' } }, 'beside', 'old', 'inside'],
    [{ include: ['src'], exclude: ['src/old'] }, 'beside', 'inside'],
    [{ include: ['src/**/*.ts'], exclude: ['app.js'] }, 'old', 'inside'],
    [{ extends: './src/base.json' }, 'beside', 'inside'],
    [{ files: ['src/main.ts'] }, 'beside'],
    [{ include: ['src/*.ts'], compilerOptions: { allowJs: true } }],
  ])('%j', async (config, ...pages) => {
    const compilerOptions = { lib: ['es5'], ...config.compilerOptions }
    const configs = {
      'tsconfig.json': JSON.stringify({ ...config, compilerOptions }),
      'src/base.json': JSON.stringify({ include: ['.'], exclude: ['old'] }),
    }
    const expected = pages.map((name) => `missing-template ${name}.eta`)
    expect(await check({ ...files, ...configs })).toEqual(expected)
  })
})

describe('a folder that is handed to a function of another file', () => {
  const SET_UP = `(app, folder) => { require('nunjucks').configure([folder], { express: app }) }`
  test.each([
    [`module.exports = ${SET_UP}`, `require('./engine')(app, pages)`],
    [`module.exports = ${SET_UP}`, `const views = require('./engine'); views(app, pages)`],
    [
      `exports.setUp = ${SET_UP}`,
      `const { setUp: views } = require('./engine'); views(app, pages)`,
    ],
    [`exports.setUp = ${SET_UP}`, `require('./engine').setUp(app, pages)`],
    [
      `module.exports = ${SET_UP}`,
      `app.set('views', pages); require('./engine')(app, app.get('views'))`,
    ],
    [`export default ${SET_UP}`, `import views from './engine'; views(app, pages)`],
    [`export default ${SET_UP}`, `(await import('./engine')).default(app, pages)`],
    [
      `export const setUp = ${SET_UP}`,
      `import { setUp as views } from './engine'; views(app, pages)`,
    ],
  ])('%s; %s', async (engine, call) => {
    const files = {
      ...expressApp(`const pages = __dirname + '/pages'; ${call}
        app.get('/', (req, res) => res.render('page.njk'))`),
      'engine.js': engine,
      'pages/page.njk': '{{ gone() }}',
    }
    const report = await reportWithoutViews(install(writeApp(files), 'nunjucks'))
    expect(brief(report)).toEqual(['unknown-name gone'])
  })
})

test.each([
  [`res.render(name)`, 'a.eta', 'b.eta'],
  [`res.render(name + EXTENSION)`, 'a', 'b'],
  [`res.render(\`parts/\${name}.eta\`)`, 'a', 'b'],
  [`res.render(require('path').join('parts', name))`, 'a.eta', 'b.eta'],
])('a missing template is reported where its name is written: %s', async (render, a, b) => {
  const files = {
    ...expressApp(`const { show } = require('./show')
      app.get('/', (req, res) => res.render('page.eta')).get('/a', (req, res) => show(res, '${a}'))
      for (const name of ['${b}']) app.get('/b', (req, res) => show(res, name))`),
    'show.js': `const EXTENSION = '.eta'; exports.show = (res, name) => ${render}`,
    'views/page.eta': '',
  }
  expect(await check(files)).toEqual([`missing-template ${a}`, `missing-template ${b}`])
})

test('--require-guards lists the routes of an app that has no guard and no template', async () => {
  const folder = writeApp(expressApp(`app.get('/a', () => {}).post('/b', () => {})`))
  const { exitCode, stdout } = await run(folder, '--require-guards', '--json')
  const routes = JSON.parse(stdout).findings.flatMap(({ routes }) => routes)
  expect([exitCode, routes]).toEqual([1, ['GET /a', 'POST /b']])
  expect((await run(folder)).stderr).toContain('CONDI_CHECK_NO_RENDERS')
})
