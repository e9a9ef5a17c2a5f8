import { describe, expect, test } from 'vitest'
import { expressApp, type Files, fastifyApp, notesOf, reportOn, run, writeApp } from '../harness.js'

/** The routes without a guard, or the code of anything else that is reported. */
async function unguarded(files: Files, flag = ['--require-guards']): Promise<string[]> {
  const notes = notesOf(await reportOn(writeApp({ ...files, 'views/page.eta': '' }), ...flag))
  return notes.flatMap(({ code, routes }) => (code === 'unguarded-route' ? routes : code))
}

describe('Express', () => {
  const app = (body: string) =>
    expressApp(`const { guard } = require('condi/express')
      const staff = guard((req) => req.user), page = (req, res) => res.render('page.eta')
      const admin = express.Router()
      app.get('/', guard(() => true), page); ${body}`)

  test.each([
    [`app.get('/a', page).post('/b', (req, res) => res.json(1))`, 'GET /a', 'POST /b'],
    [`app.get('/a', staff, page).get('/b', [express.json(), [staff]], page)`],
    [`app.route('/a').get(staff, page).post(page)`, 'POST /a'],
    [`app.route('/a').all(staff).get(page).post(page)`],
    [`app.get('/a', page, staff)`, 'GET /a'],
    [`app.get('/a', process.env.OPEN ? [] : staff, page)`, 'GET /a'],
    [`app.get('/a', (req, res, next) => next(), page)`, 'GET /a'],
    [`const only = (role) => guard((req) => req.role === role); app.get('/a', only('x'), page)`],
    [`app.get('/a', (req, res, next) => staff(req, res, next), page)`],
    [
      `app.get('/a', (req, res, next) => (req.xhr ? next() : staff(req, res, next)), page)`,
      'GET /a',
    ],
    [
      `app.get('/a', (req, res, next) => { if (req.xhr) next(); staff(req, res, next) }, page)`,
      'GET /a',
    ],
    [`app.use(staff); app.get('/a', page)`, 'GET /a'],
    [`app.use('/admin', staff); app.get('/admin/a', page).get('/b', page)`, 'GET /b'],
    [
      `admin.get('/a', page); admin.use(staff); admin.get('/b', page); app.use('/x', admin)`,
      'GET /x/a',
    ],
    [`admin.get('/a', page); app.use('/x', staff, admin)`],
    [`admin.get('/a', page); app.use(staff, admin)`, 'GET /a'],
    [`admin.get('/a', page); app.use('/x', staff, admin); app.use('/y', admin)`, 'GET /y/a'],
    [`admin.use(staff).get('/a', page); app.use(admin); app.get('/b', page)`, 'GET /b'],
    [
      `if (process.env.LIVE) admin.use(staff); admin.get('/a', page); app.use('/x', admin)`,
      'GET /x/a',
    ],
    [
      `app.get('/admin/*rest', staff); app.get('/admin/a', page).post('/admin/a', page)`,
      'POST /admin/a',
    ],
    [`app.all('*', (req, res, next) => next()); app.use(page); app.get('env')`],
    [`require('axios').get('/users', () => {}); new Map().get('/a')`],
    [`$.get('/users', async (data) => {}); cache.get(key, () => {})`],
    [`app[process.env.VERB]('/a', page)`, 'ANY /a'],
    [`app.search('/a', page).purge('/b', staff, page)`, 'SEARCH /a'],
    [`const users = app.route('/a'); users.get((req, res) => res.json(1))`, 'GET /a'],
    [`exports.add = (api) => api.get(process.env.A, (req, res) => res.json(1))`, 'GET /…'],
    [`exports.show = (req, res) => res.render('page.eta')`, 'unknown-code'],
    [`app.get('/a', guard(() => true, { sufficient: false }), page)`, 'GET /a'],
    [`app.use('/x', guard(() => true, { sufficient: false })); app.get('/x/a', page)`, 'GET /x/a'],
    [`app.get('/a', (req, res, next) => (req.xhr ? next() : page(req, res)), staff)`, 'GET /a'],
    [`app.get('/x/*', express.json(), (req, res, next) => next(), staff).get('/x/a', page)`],
    [
      `app.get('/a', (req, res, next) => (req.xhr ? next(check(req)) : staff(req, res, next)), page)`,
      'GET /a',
    ],
    [`admin.use('/*rest', staff).get('/', page).get('/a', page); app.use('/x', admin)`, 'GET /x'],
    [
      `app.query('/a', page).del('/b', page).merge('/c', page)`,
      'QUERY /a',
      'DELETE /b',
      'MERGE /c',
    ],
    [`db.query('select 1', (error, res) => {}); redis.del(key, () => {}); page.bind(null, 1)`],
    [`app.get(...require('more'))`, 'GET /…'],
    [`const api = admin; for (const one of load()) api[one.method](one.path, one.run)`, 'ANY /…'],
    [
      `exports.add = (api, table) => table.forEach((one) => api[one.method](one.path, one.run))`,
      'unknown-code',
    ],
    [
      `exports.follow = async (api, method, body) => {
        api[method]('/follow', {}, (error) => {}); api[method]('/follow', { id: 1 }); api[method]('/follow', body, () => {})
        api[method]('/follow', body).then(String); await api[method]('/follow', body)
      }`,
    ],
    [`exports.add = (api, method, run) => { api[method]('/a', run) }`, 'unknown-code'],
    [`const get = app.get.bind(app); get('/a', page)`, 'unknown-code'],
    [`admin.post.apply(admin, ['/a', page])`, 'unknown-code'],
    [`const actions = load(); actions[name](1, 2)`],
    [`admin.get('/a', page); app.use(process.env.BASE, admin)`, 'GET /…/a'],
    [`admin.get('/a', page); app.use('/api/v' + process.env.VERSION, admin)`, 'GET /api/v…/a'],
    [`admin.get('/a', page); module.exports = admin`, 'GET /…/a'],
    [`admin.post('/', page); app.use(['/api', '/api/v2'], admin)`, 'POST /api', 'POST /api/v2'],
  ])('%s', async (body, ...expected) => {
    expect(await unguarded(app(body))).toEqual(expected)
  })

  test('an app with no known route cannot pass', async () => {
    const files = expressApp(`exports.show = (req, res) => res.render('page.eta')`)
    await expect(unguarded(files)).rejects.toThrow(/Found no route.*CONDI_CHECK_USAGE/)
  })

  test('nothing is reported without the flag', async () => {
    expect(await unguarded(app(`app.get('/a', page)`), [])).toEqual([])
  })
})

describe('Fastify', () => {
  const app = (body: string) =>
    fastifyApp(`import { guard } from 'condi/fastify'
      const staff = guard((request) => request.user), page = (_, reply) => reply.view('page')
      app.get('/', { preHandler: guard(() => true) }, page); ${body}`)
  const plugin = `async (inner) => { inner.get('/a', page); inner.addHook('preHandler', staff) }`

  test.each([
    [
      `app.get('/a', page); app.route({ method: ['PUT', 'POST'], url: '/b', handler: page })`,
      'GET /a',
      'PUT|POST /b',
    ],
    [`app.route({ method: 'PUT', url: '/a', handler: page }).get('/b', page)`, 'PUT /a', 'GET /b'],
    [`import routes from 'more'; for (const route of routes) app.route(route)`, 'ANY /…'],
    [`export default async (part) => { part.delete('/a', async () => 1) }`, 'DELETE /…/a'],
    [`export const add = (part: FastifyInstance, run) => part.delete('/a', run)`, 'DELETE /…/a'],
    [`app.get('/a', { onRequest: [staff], handler: page })`],
    [`const locked = { preValidation: staff }; app.get('/a', { ...locked, schema: {} }, page)`],
    [`app.get('/a', process.env.OPEN ? {} : { preHandler: staff }, page)`, 'GET /a'],
    [`app.get('/a', { ...(process.env.LIVE && { preHandler: staff }) }, page)`, 'GET /a'],
    [`app.get('/a', { onSend: staff }, page)`, 'GET /a'],
    [`app.decorate('staff', staff); app.get('/a', { preHandler: app.staff }, page)`],
    [`app.addHook('preHandler', staff); app.get('/a', page)`, 'GET /a'],
    [`app.register(${plugin}); app.get('/b', page)`, 'GET /b'],
    [`app.get('/a', { preHandler: [page].concat(staff) }, page)`],
    [
      `app.addHook('onRoute', (route) => { route.onRequest = staff }); app.get('/a', page)`,
      'unknown-code',
    ],
    [`app.register(async (inner) => inner.get('/a', page), { prefix: config.base })`, 'GET /…/a'],
    [`app.register(async (inner) => inner.get('/a', page), () => ({ prefix: '/x' }))`, 'GET /x/a'],
    [`app.register(fp(${plugin}))`, 'GET /a'],
    [
      `app.register(async (outer) => { outer.addHook('onRequest', staff); outer.register(async (inner) => inner.get('/a', page)) })`,
    ],
    [
      `app.setNotFoundHandler(page); app.setErrorHandler((error, request, reply) => page(request, reply))`,
    ],
  ])('%s', async (body, ...expected) => {
    expect(await unguarded(app(body))).toEqual(expected)
  })
})

describe('an app without templates', () => {
  const outcome = (body: string, ...args: string[]) =>
    run(writeApp(expressApp(`const { guard } = require('condi/express'); ${body}`)), ...args)
  const CLOSED = `app.use(condi({ requireGuards: true }));`
  const SHARED = `app.use(condi({ shared: (scope) => scope.predicate('isAdmin', () => true) }));`

  test.each([
    [`app.get('/', guard(() => true), () => {})`, 0, /0 errors/],
    [`${SHARED} app.get('/', guard('isAdmn'), () => {})`, 1, /unknown-name/],
    [`app.use(condi({ requireGuards: true })).get('/', () => {})`, 1, /GET \/ has no guard/],
    [`${SHARED} app.get('/', () => {})`, 2, /Found no template/],
    [`app.set('view engine', 'ejs').get('/', guard(() => true), () => {})`, 0, /0 errors/],
    [
      `${CLOSED} app.use(guard(() => true, { sufficient: false })).get('/', () => {})`,
      1,
      /sufficient: false, at app.js:5\. Add one/,
    ],
    [`${CLOSED} app.use(guard(() => true)).get('/', () => {})`, 1, /not marked as sufficient/],
    [`${CLOSED} app.get('/', () => {}, guard(() => true))`, 1, /guard after the handler/],
    [`${CLOSED} app.all('*', (req, res, next) => next())`, 1, /add it with app.use/],
    [
      `${CLOSED} module.exports = express.Router().get('/a', () => {})`,
      0,
      /unchecked: GET \/…\/a has no guard/,
    ],
  ])('%s', async (body, code, text) => {
    const { exitCode, stdout, stderr } = await outcome(body)
    expect([exitCode, stdout + stderr]).toEqual([code, expect.stringMatching(text)])
  })
})
