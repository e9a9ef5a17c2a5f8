import { createRequire } from 'node:module'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { CONFIG, expressApp, install, notesOf, reportWithoutViews, writeApp } from '../harness.js'

const MARKS = { 'unguarded-route': '!', 'unknown-code': '?' }

/** A "!" marks an error and a "?" an unchecked place. What is no route is known by its method. */
async function marked(folder, ...flags) {
  return notesOf(await reportWithoutViews(folder, ...flags)).map(
    ({ code, routes, source, column }) =>
      `${MARKS[code] ?? code}${routes[0] ?? /\w+/.exec(source.slice(column - 1))}`,
  )
}

function fastifyFolder(body, files = {}, ...packages) {
  const source = `const condi = require('condi/fastify'), { guard } = condi
    const app = (module.exports = require('fastify')())
    const yes = guard(() => true), page = async () => 'page'; ${body}`
  return install(
    writeApp({ ...CONFIG, 'app.js': source, ...files }),
    'condi',
    'fastify',
    ...packages,
  )
}

const loaded = (folder) => createRequire(path.join(folder, 'app.js'))('./app.js')

describe('a guess from a name', () => {
  test.each([
    [`exports.add = (api, all) => { api.post('/a', all.create) }`, '?POST /…/a'],
    [`exports.add = (api, all) => api.post('/a/' + all.id, all.create)`, '?POST /…/a/…'],
    [`exports.add = (router, all) => { router.post(all.path, all.create) }`, '?POST /…'],
    [`exports.add = (api, all) => { api.route('/a').post(all.create) }`, '?POST /…/a'],
    [
      `exports.add = (api, all) => { api.route({ method: 'PUT', url: '/a', handler: all.put }) }`,
      '?PUT /…/a',
    ],
    [`exports.add = (router, all) => { router.post('/a', all.create) }`, '!POST /…/a'],
    [`exports.add = (api, all) => { api.post('/a', guard(() => true), all.create) }`],
    [`exports.find = (mapper, done) => { mapper.get('/a', done) }`, '?GET /…/a'],
    [
      `exports.find = async (api, body) => { await api.post('/a', body); return api.put('/a', body) }`,
    ],
    [`exports.find = (api) => { api.post('/a', { id: 1 }); api.get('/a', (error, res) => {}) }`],
    [`exports.find = (app, key, done) => { app.redis.get(key, done) }`],
    [`exports.stub = (page, answer) => { page.route('**/a', answer) }`],
  ])('%s', async (body, ...expected) => {
    const files = expressApp(`const { guard } = require('condi/express')
      app.get('/', guard(() => true), () => {}); ${body}`)
    expect(await marked(writeApp(files), '--require-guards')).toEqual(expected)
  })

  test.each([
    `const { Router: make } = express; module.exports = make().get('/a', (req, res) => {})`,
    `module.exports = (part) => { part.use(condi()); part.get('/a', (req, res) => {}) }`,
  ])('takes no router for an app of its own: %s', async (body) => {
    const files = expressApp(`app.use(condi({ requireGuards: true })); load(app); ${body}`)
    expect(await marked(writeApp(files))).toEqual([expect.stringMatching(/^\?GET .*\/a$/)])
  })
})

describe('a guard in a hook that gets a payload', () => {
  test.each([
    [`app.get('/a', { preParsing: yes }, page)`, 500],
    [`app.register(condi, { requireGuards: true }).get('/a', { preParsing: [yes] }, page)`, 500],
    [`app.get('/a', { onRequest: yes, onSend: yes }, page)`, 500],
    [
      `app.get('/a', { preParsing: (request, reply, done) => yes(request, reply, done) }, page)`,
      500,
    ],
    [
      `app.register(async (inner) => inner.addHook('preParsing', yes).get('/a', page)).get('/b', page)`,
      500,
    ],
    [`app.addHook('onSend', yes); app.get('/a', page)`, 500],
    [
      `app.get('/a', { preParsing: (request, reply, _, done) => yes(request, reply, done) }, page)`,
      200,
    ],
  ])('%s', async (body, status) => {
    const folder = fastifyFolder(body)
    expect((await loaded(folder).inject('/a')).statusCode).toBe(status)
    expect(await marked(folder)).toEqual(status === 500 ? ['!GET /a'] : [])
  })
})

describe('publicRoutes', () => {
  const list = (entries) =>
    `app.register(condi, { requireGuards: true, publicRoutes: ${entries} });`
  const under = (prefix, body) =>
    `app.register(async (inner) => { ${body} }, { prefix: '${prefix}' });`

  // A "!" marks a route that the server refuses, and a "?" one that it admits.
  test.each([
    [
      `${list(`['GET /a', 'PUT /b']`)} app.get('/a', page).post('/a', page).get('/b', page)`,
      'GET /a',
      '!POST /a',
      '!GET /b',
    ],
    [`${list(`['GET /a', 'HEAD /b']`)} app.head('/a', page).get('/b', page)`, 'HEAD /a', '!GET /b'],
    [
      `${list(`['GET /a/*', 'OPTIONS *']`)} app.get('/a/*', page).get('/a/b', page).options('*', page)`,
      'GET /a/*',
      '!GET /a/b',
      'OPTIONS *',
    ],
    [
      `${list(`['GET /a/:id', 'GET /B']`)} app.get('/a/:key', page).get('/b', page)`,
      '!GET /a/:key',
      '!GET /b',
    ],
    [
      `${list(`['GET /in', 'GET /a']`)} ${under('/in', `inner.get('/', page).get('/a', page)`)}`,
      'GET /in',
      '!GET /in/a',
    ],
    [
      `${list(`['GET /in/a', 'GET /b/']`)} ${under('in/', `inner.get('/a', page)`)} app.get('/b', page)`,
      'GET /in/a',
      '!GET /b',
    ],
    [`${list(`['GET /a']`)} app.get('/a/', page)`, '!GET /a/'],
    [
      `${list('[]')} app.get('/b', page); ${under('/in', `inner.register(condi, { publicRoutes: ['GET /in/a', 'GET /b'] }).get('/a', page)`)}`,
      'GET /in/a',
      '!GET /b',
    ],
    [
      `const A = '/a', open = ['GET ' + A]; ${list(`[...open, 'GET /b']`)} app.get(A, page).get('/c', page)`,
      'GET /a',
      '!GET /c',
    ],
    [`if (app) { ${list(`['GET /a']`)} } app.get('/a', page)`, 'GET /a'],
    [
      `${list(`JSON.parse('["GET /a"]')`)} app.get('/a', page).get('/b', { onRequest: yes }, page)`,
      '?GET /a',
      'GET /b',
    ],
    [`${list(`['/a'].map((url) => 'GET ' + url)`)} app.get('/a', page)`, '?GET /a'],
    [`${list(`app ? ['GET /a'] : undefined`)} app.get('/a', page)`, '?GET /a'],
    [`const open = []; open.push('GET /a'); ${list('open')} app.get('/a', page)`, '?GET /a'],
  ])('%s', async (body, ...routes) => {
    const folder = fastifyFolder(body)
    for (const route of routes) {
      const [method, url] = route.replace(/^[!?]/, '').replace(' *', ' /').split(' ')
      const { statusCode } = await loaded(folder).inject({ method, url })
      expect([route, statusCode]).toEqual([route, route.startsWith('!') ? 500 : 200])
    }
    const expected = routes.filter((one) => /^[!?]/.test(one))
    for (const flags of [[], ['--require-guards']])
      expect(await marked(folder, ...flags)).toEqual(expected)
  })

  test.each([
    [`app.route({ method: ['GET', 'POST'], url: '/a', handler: page })`],
    [`app.route({ method: ['GET', 'PUT'], url: '/a', handler: page })`, '!GET|PUT /a'],
    [`app.all('/a', page)`, '!ALL /a'],
    [under('/in', `inner.get('/', page)`), '!GET /in'],
    [under('/in', `inner.get('/', { prefixTrailingSlash: 'slash' }, page)`), '?GET /in'],
    [`app.get(process.env.PAGE, page).put(process.env.PAGE, page)`, '!PUT /…', '?GET /…'],
  ])('%s', async (body, ...expected) => {
    expect(await marked(fastifyFolder(list(`['GET /a', 'POST /a', 'GET /in/']`) + body))).toEqual(
      expected,
    )
  })

  test.each([
    ['{ passes: boolean }', '!GET /a'],
    ['{ publicRoutes?: string[] }', '?GET /a'],
    ['any', '?GET /a'],
  ])('may be among options of the type %s', async (type, expected) => {
    const source = `import condi from 'condi/fastify'; import Fastify from 'fastify'; declare const more: ${type}
      Fastify().register(condi, { requireGuards: true, ...more }).get('/a', () => {})`
    expect(await marked(writeApp({ ...CONFIG, 'app.ts': source }))).toEqual([expected])
  })

  test('opens no route in Express, which refuses it', async () => {
    const body = `app.use(condi({ requireGuards: true, publicRoutes: ['GET /a'] })).get('/a', () => {})`
    expect(await marked(writeApp(expressApp(body)))).toEqual(['!GET /a'])
  })
})

describe('a mount with requireGuards in Express', () => {
  test.each([
    [`bundle.use(express.json(), closing); app.use(bundle)`, '!use'],
    [
      `bundle.use(closing).use((req, res, next) => next()).use(express.Router()); app.use(bundle)`,
      '!use',
    ],
    [`const make = () => express.Router().use(closing); app.use(make())`, '!use'],
    [`const sub = express(); sub.use(closing); app.use(sub)`, '!use'],
    [`bundle.use(condi()); app.use(bundle)`],
    [`app.use([express.json(), closing]).get('/b', yes, page)`, '!GET /a'],
    [`bundle.use(closing).use('/x', express.Router().get('/b', yes, page)); app.use(bundle)`],
    [
      `const add = (to) => to.get('/b', yes, page); bundle.use(closing); add(bundle); app.use(bundle)`,
    ],
    [`bundle.use(closing); require(process.env.ROUTES)({ bundle }); app.use(bundle)`, '?use'],
    [`bundle.use(closing).use(require(process.env.ROUTES)); app.use(bundle)`, '?use'],
    [`bundle.use(closing).use(require('some-admin').router); app.use(bundle)`, '?use'],
    [
      `bundle.use(closing); app.use(bundle); exports.add = (router) => router.get('/b', yes, page)`,
      '?use',
    ],
  ])('%s', async (body, ...expected) => {
    const files = expressApp(`const yes = require('condi/express').guard(() => true)
      const page = (req, res) => res.end(), bundle = express.Router(), closing = condi({ requireGuards: true })
      ${body}
      app.get('/a', page)`)
    expect(await marked(writeApp(files))).toEqual(expected)
  })
})

describe.each(['@fastify/autoload', 'autoload63'])('%s', (installed) => {
  const route = (url) => `module.exports = async (app) => { app.get('${url}', async () => 'page') }`
  const FILES = {
    'routes/a.route.js': route('/a'),
    'routes/old/b.js': route('/b'),
    'routes/old/schema.js': `module.exports = { schema: {}, handler: async () => 'page' }`,
    'routes/put.js': `module.exports = { method: 'PUT', url: '/c', handler: async () => 'page' }`,
  }
  const isOld = installed === 'autoload63'
  const [A, B, C] = ['GET /a', 'GET /old/b', 'PUT /c']

  test.each([
    ['', [A, B, C]],
    [`matchFilter: (file) => file.endsWith('.route.js')`, [A]],
    [`matchFilter(file) { return /old/.test(file) || file === '/put.js' }`, [B, C]],
    [`ignoreFilter: (file) => !file.match(/route|put/) && file.startsWith('/old')`, [A, C]],
    [`ignoreFilter: new RegExp('OLD', 'i')`, [A, C]],
    [`ignorePattern: '^put'`, [A, B]],
    [`ignorePattern: /^b\\.js$/`, isOld ? [A, C] : [A, B, C]],
    [`ignorePattern: /old\\/b/`, isOld ? [A, B, C] : [A, C]],
    [`matchFilter: (file) => file.split('.').length > 2`, [A], 'unchecked'],
  ])('{ %s }', async (options, routes, isUnchecked) => {
    const body = `app.register(condi, { requireGuards: true })
      app.register(require('@fastify/autoload'), { dir: __dirname + '/routes', ${options} })`
    const folder = fastifyFolder(body, FILES, `${installed} as @fastify/autoload`)
    const app = await loaded(folder)
    const isThere = (one) => app.hasRoute({ method: one.split(' ')[0], url: one.split(' ')[1] })
    expect([A, B, C].filter(isThere)).toEqual(routes)
    for (const flags of [[], ['--require-guards']]) {
      const found = (await marked(folder, ...flags)).filter((one) => !/^\?GET \/…/.test(one))
      expect(found.sort()).toEqual(
        isUnchecked ? [`?${A}`, `?${B}`, `?${C}`] : routes.map((one) => `!${one}`),
      )
    }
  })
})

test('a guard in a file that @fastify/autoload may leave out excuses no route', async () => {
  const files = {
    'plugins/gate.js': `module.exports = async (app) => {
      app.addHook('onRequest', require('condi/fastify').guard(() => true, { sufficient: true })) }`,
  }
  const body = `app.register(condi, { requireGuards: true }).get('/a', page)
    app.register(require('@fastify/autoload'), { dir: 'plugins', encapsulate: false, ignoreFilter: isOff })`
  expect(await marked(fastifyFolder(body, files))).toEqual(['?GET /a'])
})
