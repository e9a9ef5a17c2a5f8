import { createRequire } from 'node:module'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { listen } from '../support.js'
import { CONFIG, install, notesOf, run, writeApp } from './harness.js'

// Each app is checked and then run. After its source come its routes: a "!" marks one that the server
// refuses and the checker reports, and a "?" one that the server admits and the checker lists as unchecked.

const PARTS = `const yes = guard(() => true), page = (_, response) => { response.send('page') }
  const signedIn = guard(() => true, { sufficient: false }), enough = guard(() => true, { sufficient: true })
  const pass = (request, response, next) => next(), never = process.env.NEVER_SET, always = !never
  const ON = { requireGuards: true };`

async function agree(source, packages, routes, serve) {
  const folder = install(writeApp({ ...CONFIG, 'app.js': source }), 'condi', ...packages)
  const { stdout, stderr } = await run(folder, '--json')
  expect(stderr).toBe('')
  const marks = { 'unguarded-route': '!', 'unknown-code': '?' }
  const reported = notesOf(JSON.parse(stdout)).map(({ code, routes }) => `${marks[code]}${routes}`)

  const request = await serve(createRequire(path.join(folder, 'app.js'))('./app.js'))
  const answers = []
  for (const route of routes) {
    const [method, url] = route.replace(/^[!?]/, '').split(' ')
    const body = await request(method, url)
    answers.push(`${route} ${body.includes('CONDI_UNGUARDED_ROUTE') ? 'refused' : body}`)
  }
  expect(answers).toEqual(routes.map((one) => `${one} ${one.startsWith('!') ? 'refused' : 'page'}`))
  expect(reported.sort()).toEqual(routes.filter((one) => /^[!?]/.test(one)).sort())
}

describe('Fastify', () => {
  const ON = `app.register(condi, ON);`
  const inPlugin = (body, prefix = '') =>
    `app.register(async (inner) => { ${body} }, { prefix: '${prefix}' });`
  const withAuth = (hook, options = '') =>
    `${ON} app.register(require('@fastify/auth'), { ${options} });
    ${inPlugin(`inner.get('/a', { preHandler: inner.auth(${hook}) }, page)`)}`

  test.each([
    [`${ON} app.get('/a', { preHandler: yes }, page).get('/b', page)`, 'GET /a', '!GET /b'],
    [`app.get('/a', page); ${ON}`, '!GET /a'],
    [`app.register(condi, () => ({ requireGuards: always })); app.get('/a', page)`, '!GET /a'],
    [`app.register(condi, { requireGuards: false }); app.get('/a', page)`, 'GET /a'],
    [`${ON} app.get('/a', { onRequest: signedIn }, page)`, '!GET /a'],
    [
      `${ON} app.route({ method: 'PUT', url: '/a', onRequest: [signedIn, yes], handler: page })`,
      'PUT /a',
    ],
    [`${ON} app.addHook('onRequest', yes); app.get('/a', page)`, '!GET /a'],
    [`${ON} app.get('/a', page); app.addHook('onRequest', enough)`, 'GET /a'],
    [
      `${ON} ${inPlugin(`inner.addHook('onRequest', yes); inner.get('/a', page)`, '/x')}`,
      '!GET /x/a',
    ],
    [
      `${ON} ${inPlugin(`inner.addHook('preHandler', enough); inner.register(async (deep) => { deep.get('/a', page) })`, '/x')}
      app.get('/x/b', page)`,
      'GET /x/a',
      '!GET /x/b',
    ],
    [
      `app.register(condi); ${inPlugin(`inner.register(condi, ON); inner.get('/a', page)`)} app.get('/b', page)`,
      '!GET /a',
      'GET /b',
    ],
    [
      `${ON} ${inPlugin(`inner.register(condi, { requireGuards: false }); inner.get('/a', page)`)}`,
      '!GET /a',
    ],
    [
      `${ON} const api = async (inner, { gate }) => { inner.addHook('onRequest', gate); inner.post('/', page) }
      app.register(api, { prefix: '/v1', gate: enough }).register(api, { prefix: '/v2', gate: yes })`,
      'POST /v1',
      '!POST /v2',
    ],
    [
      `${ON} app.get('/a', { preHandler: [pass].concat(yes) }, page).get('/b', { preHandler: [pass].concat([pass]) }, page)`,
      'GET /a',
      '!GET /b',
    ],
    [`${ON} app.get('/a', { preHandler: always ? [pass, yes] : [yes] }, page)`, 'GET /a'],
    [
      `${ON} const options = {}; if (never) options.preHandler = yes; app.get('/a', options, page)`,
      '!GET /a',
    ],
    [
      `${ON} const options = {}; if (never) options.preHandler = yes; else options.preHandler = enough; app.get('/a', options, page)`,
      'GET /a',
    ],
    [
      `${ON} const hooks = [pass]; hooks.push(yes); app.get('/a', { preHandler: hooks }, page)`,
      '?GET /a',
    ],
    [
      `${ON} app.get('/a', { preHandler: (request, reply, done) => yes(request, reply, done) }, page)`,
      'GET /a',
    ],
    [
      `${ON} const check = (request, reply) => new Promise((ok, no) => yes(request, reply, (error) => (error ? no(error) : ok())))
      app.get('/a', { preHandler: check }, page)`,
      '?GET /a',
    ],
    [
      `${ON} app.get('/a', { preHandler: async (request) => { await request.condi.ensure('open') } }, page)
      app.register(condi, { shared: (scope) => scope.predicate('open', () => true) })`,
      '!GET /a',
    ],
    [
      `${ON} app.addHook('onRoute', (route) => { route.preHandler = [].concat(route.preHandler ?? [], yes) }); app.get('/a', page)`,
      '?GET /a',
    ],
    [
      `${ON} app.addHook('onRoute', (route) => { route.preHandler = pass }); app.get('/a', page)`,
      '!GET /a',
    ],
    [
      `${ON} const gates = new Map([['admin', enough]])
      ${inPlugin(`inner.addHook('onRequest', gates.get('admin')); inner.get('/a', page)`)} app.get('/b', page)`,
      '?GET /a',
      '!GET /b',
    ],
    [
      `${ON} app.addHook('onRequest', new Map([['log', pass]]).get('log'))
      app.get('/a', { onRequest: enough }, page).get('/b', page)`,
      'GET /a',
      '!GET /b',
    ],
    [
      `${ON} const weak = { sufficient: false }; app.get('/a', { onRequest: guard(() => true, { ...weak }) }, page)`,
      '!GET /a',
    ],
    [`${ON} app.get('/a', { onRequest: yes, ...{ onRequest: undefined } }, page)`, '!GET /a'],
    [`${ON} app.addHook(JSON.parse('"onRequest"'), enough); app.get('/a', page)`, '?GET /a'],
    [`${ON} app.addHttpMethod('QUERY'); app.query('/a', page)`, '!QUERY /a'],
    [
      `${ON} app.decorate('cache', new Map()); app.cache.get('key', page); app.get('/a', { onRequest: yes }, page)`,
      'GET /a',
    ],
    ...[
      `open[Symbol.for('skip-override')] = true`,
      `const KEY = Symbol.for('skip-override'); const mark = (one) => { one[KEY] = true }; mark(open)`,
      `Object.assign(open, { [Symbol.for('skip-override')]: true })`,
      `Object.defineProperty(open, Symbol.for('skip-override'), { value: true })`,
    ].map((mark) => [
      `${ON} const open = async (inner) => { inner.addHook('onRequest', enough) }; ${mark}
      ${inPlugin(`inner.register(open); inner.get('/a', page)`)}
      ${inPlugin(`inner.addHook('onRequest', enough)`)} app.post('/b', page)`,
      'GET /a',
      '!POST /b',
    ]),
    [
      `${ON} const own = async (inner) => { inner.addHook('onRequest', enough) }
      own[Symbol.for('skip-override')] = false; app.register(own).post('/b', page)`,
      '!POST /b',
    ],
    [
      `${ON} const open = async (inner) => { inner.addHook('onRequest', enough) }
      new Set([open]).forEach((one) => { one[Symbol.for('skip-override')] = true }); app.register(open).get('/a', page)`,
      '?GET /a',
    ],
    [withAuth(`[pass, yes], { relation: 'and' }`), 'GET /a'],
    [withAuth(`[pass, yes]`, `defaultRelation: 'and'`), 'GET /a'],
    [withAuth(`[yes, enough]`), 'GET /a'],
    [withAuth(`[pass, yes]`), '!GET /a'],
    [withAuth(`[signedIn, yes]`), '!GET /a'],
    [withAuth(`[[pass, yes], enough]`), 'GET /a'],
    [withAuth(`[pass, [pass, yes]], { relation: 'and' }`), '!GET /a'],
  ])('%s', async (body, ...routes) => {
    const source = `const condi = require('condi/fastify'), { guard } = condi
      const app = (module.exports = require('fastify')()); ${PARTS} ${body}`
    const packages = ['fastify', '@fastify/auth']
    await agree(
      source,
      packages,
      routes,
      (app) => async (method, url) => (await app.inject({ method, url })).body,
    )
  })
})

describe.each(['express4', 'express'])('%s', (installed) => {
  const ON = `app.use(condi(ON));`
  const versioned =
    installed === 'express4'
      ? [
          [`${ON} app.del('/a', page)`, '!DELETE /a'],
          [`${ON} inner.use('*', enough).get('/', page); app.use('/x', inner)`, 'GET /x'],
        ]
      : [
          [
            `${ON} inner.use('/*rest', enough).get('/', page).get('/a', page); app.use('/x', inner)`,
            '!GET /x',
            'GET /x/a',
          ],
          [`${ON} inner.use('/{*rest}', enough).get('/', page); app.use('/x', inner)`, 'GET /x'],
        ]

  test.each([
    ...versioned,
    [
      `${ON} app.get('/a', yes, page).get('/b', page).get('/c', signedIn, page)`,
      'GET /a',
      '!GET /b',
      '!GET /c',
    ],
    [`app.get('/a', page); ${ON} app.get('/b', page)`, 'GET /a', '!GET /b'],
    [`${ON} app.get('/a', (req, res, next) => (never ? next() : page(req, res)), yes)`, '!GET /a'],
    [`${ON} app.get('/a', yes, page, (error, req, res, next) => next(error))`, 'GET /a'],
    [
      `${ON} app.route('/a').all(yes).get(page); app.route('/b').get(yes, page).post(page)`,
      'GET /a',
      'GET /b',
      '!POST /b',
    ],
    [`${ON} app.route('/a').all(express.json()).get(yes, page)`, 'GET /a'],
    [`${ON} app.route('/a').all(pass).get(yes, page)`, 'GET /a'],
    [`${ON} const one = app.route('/a'); one.get(yes, page); one.post(page)`, 'GET /a', '!POST /a'],
    [`${ON} app.all('/a', enough); app.get('/a', page)`, '!GET /a'],
    [
      `${ON} app.use(yes); app.get('/a', page); app.use(enough); app.get('/b', page)`,
      '!GET /a',
      'GET /b',
    ],
    [`${ON} app.use('/x', enough); app.get('/x/a', page).get('/b', page)`, 'GET /x/a', '!GET /b'],
    [
      `${ON} inner.use(enough).get('/a', page); app.use('/x', inner).use('/x', express.Router().get('/b', page))`,
      'GET /x/a',
      '!GET /x/b',
    ],
    [
      `${ON} inner.post('/', page).get('/a', yes, page); app.use('/api', inner).use('/v2', enough, inner).use('/v3', inner)`,
      '!POST /api',
      'POST /v2',
      '!POST /v3',
      'GET /v3/a',
    ],
    [
      `app.use(condi()); inner.use(condi(ON)).get('/a', page); app.use(inner).get('/b', page)`,
      '!GET /a',
      'GET /b',
    ],
    [`app.use('/x', condi(ON)); app.get('/x/a', page).get('/b', page)`, '!GET /x/a', 'GET /b'],
    [`${ON} express().get('/other', page); app.get('/a', yes, page)`, 'GET /a'],
    [
      `${ON} app.get('/b', page).use(new Map([['admin', enough]]).get('admin')).get('/a', page)`,
      '?GET /a',
      '!GET /b',
    ],
    [
      `${ON} class Gates { admin = guard(() => true, { sufficient: true }) }
      app.use(new Gates().admin).get('/a', page)`,
      'GET /a',
    ],
    [
      `const connect = (done) => done()
      function build() { const site = express(); site.use(condi(ON)); connect(() => site.get('/a', page)); return site }
      app.use(build())`,
      '!GET /a',
    ],
    [`${ON} app.use('/a', page)`, 'GET /a'],
    [
      `${ON} app.get('/a', (req, res, next) => (never ? yes(req, res, next) : next()), page)`,
      '!GET /a',
    ],
    [
      `${ON} app.get('/a', (req, res, next) => {
        if (never) return next(new Error('closed'))
        signedIn(req, res, (error) => { if (error) next(error); else yes(req, res, next) })
      }, page)`,
      'GET /a',
    ],
    [
      `${ON} const only = (options) => guard(() => true, options); app.get('/a', only(), page).get('/b', only({ sufficient: false }), page)`,
      'GET /a',
      '!GET /b',
    ],
    [
      `${ON} const table = [{ method: 'GET', path: '/a', run: [yes, page] }, { method: 'POST', path: '/b', run: [page] }]
      const add = (api) => { for (const { method, path, run } of table) api[method.toLowerCase()](path, ...run) }
      add(inner); app.use(inner)`,
      'GET /a',
      '!POST /b',
    ],
    [`${ON} app.get('/a', ...[yes, page].slice())`, '?GET /a'],
    [`${ON} const passport = inner; passport.post('/a', page); app.use(passport)`, '!POST /a'],
    [
      `${ON} const findError = () => undefined, httpError = () => Object.assign(new Error(), { status: 400 })
      app.get('/a', (req, res, next) => (never ? next(findError()) : yes(req, res, next)), page)
      app.get('/b', (req, res, next) => (never ? next(httpError()) : yes(req, res, next)), page)`,
      '?GET /a',
      'GET /b',
    ],
  ])('%s', async (body, ...routes) => {
    const source = `const express = require('express'), { condi, guard } = require('condi/express')
      const app = (module.exports = express()), inner = express.Router(); ${PARTS} ${body}
      app.use((error, req, res, next) => res.status(500).send(error.code))`
    await agree(source, [`${installed} as express`], routes, async (app) => {
      const origin = await listen(app)
      return async (method, url) => (await fetch(origin + url, { method })).text()
    })
  })
})
