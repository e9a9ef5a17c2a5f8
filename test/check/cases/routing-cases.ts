import { describe, expect, test } from 'vitest'
import {
  CONFIG,
  expressApp,
  type Files,
  fastifyApp,
  notesOf,
  reportOn,
  writeApp,
} from '../harness.js'

const VIEWS = { 'views/page.eta': '<%= it.canBan() %>' }
const REGISTER = `req.condi.predicate('canBan', () => true)`

/** The routes on which the page lacks its helper, or the code of anything else that is reported. */
async function lacking(files: Files): Promise<string[]> {
  const notes = notesOf(await reportOn(writeApp({ ...VIEWS, ...files })))
  return notes.flatMap(({ code, routes }) => (code === 'unknown-name' && routes[0] ? routes : code))
}

describe("Express: a middleware's helper counts under its path, for later routes", () => {
  const PARTS = `const adds = (req, res, next) => { ${REGISTER}; next() }
    const page = (req, res) => res.render('page.eta');
    const admin = express.Router();`
  const ROUTER = `admin.use(adds); admin.get('/users', page);`

  test.each([
    [`${ROUTER} app.use('/admin', admin); app.get('/shop', page)`, 'GET /shop'],
    [`${ROUTER} app.use('/admin', admin); app.get('/admin/more', page)`],
    [`${ROUTER} app.use('/admin', admin); app.get('/ADMIN', page)`],
    [`${ROUTER} app.use('/admin', admin); app.get('/administer', page)`, 'GET /administer'],
    [`${ROUTER} app.use(admin); app.get('/shop', page)`],
    [`${ROUTER} app.get('/admin/first', page); app.use('/admin', admin)`, 'GET /admin/first'],
    [`${ROUTER} app.use(process.env.BASE, admin); app.get('/shop', page)`],
    [`${ROUTER} app.use(/^.adm/, admin); app.get('/shop', page)`],
    [`${ROUTER} app.use('/:section', admin); app.get('/shop', page)`],
    [
      `${ROUTER} app.use(['/admin', '/shop'], admin); app.get('/shop', page).get('/a', page)`,
      'GET /a',
    ],
    [
      `${ROUTER} const shop = express.Router().get('/cart', page); app.use('/admin', admin).use('/shop', shop)`,
      'GET /shop/cart',
    ],
    [`app.use('/admin', admin); ${ROUTER} app.get('/admin/more', page)`],
    [
      `admin.get('/a', page); admin.use(adds); admin.get('/b', page); app.use('/x', admin)`,
      'GET /x/a',
    ],
    [`function routes() { app.get('/a', page) } app.use(adds); routes()`],
    [`setTimeout(() => app.get('/a', page)); app.use(adds)`],
    [`process.nextTick(routes); app.use(adds); function routes() { app.get('/a', page) }`],
    [`load().then(() => app.get('/a', page)); app.use(adds)`],
    [`(async () => { await load(); app.get('/a', page) })(); app.use(adds)`],
    [`app.all('/admin/*rest', adds); app.get('/admin/a', page).get('/b', page)`, 'GET /b'],
    [`app.param('id', adds); app.get('/users/:id', page)`],
    [`app.use('/admin', adds); app.use(page)`],
    [`app.use('/admin', adds); app.use((error, req, res, next) => page(req, res))`],
  ])('%s', async (body, ...expected) => {
    expect(await lacking(expressApp(PARTS + body))).toEqual(expected)
  })

  test('routers in files of their own', async () => {
    const router = (body: string) => `const router = module.exports = require('express').Router()
      ${body}; router.get('/', (req, res) => res.render('page.eta'))`
    const files = {
      ...expressApp(`app.use('/admin', require('./admin')); app.use('/shop', require('./shop'))`),
      'admin.js': router(`router.use((req, res, next) => { ${REGISTER}; next() })`),
      'shop.js': router(''),
    }
    expect(await lacking(files)).toEqual(['GET /shop'])
  })

  test('files that add to one app run when they are required', async () => {
    const files = {
      ...CONFIG,
      'base.js': `module.exports = require('express')()`,
      'routes.js': `require('./base').get('/a', (req, res) => res.render('page.eta'))`,
      'main.js': `require('./base').use((req, res, next) => { ${REGISTER}; next() }); require('./routes')`,
    }
    expect(await lacking(files)).toEqual([])
  })
})

describe("a package's middleware does not excuse a helper of another route", () => {
  test.each([
    `app.use(require('csurf')())`,
    `const passport = require('passport'); passport.use(new (require('passport-local'))(() => {}))`,
    `const auth = require('passport'); auth.use(new (require('some-strategy'))(() => {}))`,
    `app.use(require('i18n').init)`,
  ])('%s', async (setup) => {
    const app = expressApp(`${setup}
      app.get('/a', (req, res) => { ${REGISTER}; res.render('page.eta') })
      app.get('/b', (req, res) => res.render('page.eta'))`)
    expect(await lacking(app)).toEqual(['GET /b'])
  })
})

describe("controllers that the app's own function mounts have routes", () => {
  const controllers = {
    'a.js': `exports.GET = (req, res) => { ${REGISTER}; res.render('page.eta') }`,
    'b.js': `module.exports = { GET(req, res) { res.render('page.eta') } }`,
  }
  test.each([
    `function get(path, controller) { app.get(path, controller.GET) }
     get('/a', require('./a')); get('/b', require('./b'))`,
    `const get = (path, { GET }) => app.get(path, GET)
     get('/a', require('./a')); get('/b', require('./b'))`,
    `for (const [path, one] of Object.entries({ '/a': require('./a'), '/b': require('./b') }))
       app.get(path, one.GET)`,
    `[{ verb: 'get', path: '/a', run: require('./a').GET }, { verb: 'get', path: '/b', run: require('./b').GET }]
       .forEach(({ verb, path, run }) => app[verb](path, run))`,
  ])('%s', async (body) => {
    expect(await lacking({ ...expressApp(body), ...controllers })).toEqual(['GET /b'])
  })
})

describe("Fastify: a hook's helper counts inside its plugin", () => {
  const PARTS = `const adds = async (req) => { ${REGISTER} }
    const page = (_, reply) => reply.view('page')
    const admin = async (inner) => { inner.addHook('onRequest', adds); inner.get('/users', page) };`

  test.each([
    [`app.register(admin, { prefix: '/admin' }); app.get('/admin/more', page)`, 'GET /admin/more'],
    [
      `app.register(admin); app.register(async (shop) => shop.get('/', page), { prefix: '/shop' })`,
      'GET /shop',
    ],
    [`app.register(fp(admin)); app.get('/a', page)`],
    [`app.register(fp(admin, { encapsulate: true })); app.get('/a', page)`, 'GET /a'],
    [`admin[Symbol.for('skip-override')] = true; app.register(admin); app.get('/a', page)`],
    [`await admin(app); app.get('/a', page)`],
    [`app.get('/a', page); app.addHook('onRequest', adds)`],
    [
      `app.register(async (a) => { a.register(fp(admin)); a.register(async (b) => b.get('/b', page)) })`,
    ],
    [`app.register(async (a) => { a.register(fp(admin)) }); app.get('/a', page)`, 'GET /a'],
    [`app.register(globalThis.wrap(admin)); app.get('/a', page)`],
    [`app.register(admin); app.setNotFoundHandler(page)`, 'the 404 handler'],
    [`app.register(async (a) => { await admin(a); a.setNotFoundHandler(page) })`],
    [`app.register(admin); app.setErrorHandler((error, req, reply) => page(req, reply))`],
  ])('%s', async (body, ...expected) => {
    expect(await lacking(fastifyApp(PARTS + body))).toEqual(expected)
  })

  test("autoload's hooks count in their folder", async () => {
    const routes = (url: string) =>
      `export default async (app) => { app.get('${url}', (_, reply) => reply.view('page')) }`
    const files = {
      ...fastifyApp(`import autoload from '@fastify/autoload'
        app.register(autoload, { dir: 'routes', autoHooks: true })`),
      'routes/admin/autohooks.ts': `export default async (app) => { app.addHook('onRequest', async (req) => { ${REGISTER} }) }`,
      'routes/admin/users.ts': routes('/users'),
      'routes/shop/cart.ts': routes('/cart'),
    }
    expect(await lacking(files)).toEqual(['GET /shop/cart'])
  })
})
