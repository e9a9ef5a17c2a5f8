import { createMongoAbility, subject } from '@casl/ability'
import { fastifyRequestContext, requestContext } from '@fastify/request-context'
import { makeDictionary, servers } from './apps.js'
import { addAsyncRoutes, routesByHand, routesWithCondi } from './async-routes.js'
import { serve } from './child.js'
import { core, forExpress, forFastify } from './condi.js'

const [framework, variant] = process.argv.slice(2)

const { condi } = forFastify
const { condi: condiForExpress } = forExpress

const runsOnce = variant.endsWith('passes: false')
const options = runsOnce ? { passes: false } : {}
const asyncRoutes = variant.startsWith('Condi') ? routesWithCondi(core, runsOnce) : routesByHand

const items = Array.from({ length: 20 }, (_, id) => ({
  id,
  name: `Item ${id}`,
  stock: id % 5,
  ownerId: id % 3,
}))

const loadUser = () => ({ id: 1, name: 'New customer', isNew: true, total: 12_000, lowStock: 2 })

function closuresFor(user) {
  return {
    greeting: () => `Hello, ${user.name}`,
    showFreeShipping: () => user.isNew && user.total > 10_000,
    cssFor: (item) => (item.stock < user.lowStock ? 'low' : 'plenty'),
    inStock: (item) => item.stock > 0,
    canEdit: (item) => item.ownerId === user.id,
  }
}

function register(scope, user) {
  scope.synonym('greeting', () => `Hello, ${user.name}`)
  scope.predicate('showFreeShipping', () => user.isNew && user.total > 10_000)
  scope.synonym('cssFor', (item) => (item.stock < user.lowStock ? 'low' : 'plenty'))
  scope.predicate('inStock', (item) => item.stock > 0)
  scope.predicate('canEdit', (item) => item.ownerId === user.id)
}

const visitor = () => requestContext.get('user')
const contextHelpers = {
  greeting: () => `Hello, ${visitor().name}`,
  showFreeShipping: () => visitor().isNew && visitor().total > 10_000,
  cssFor: (item) => (item.stock < visitor().lowStock ? 'low' : 'plenty'),
  inStock: (item) => item.stock > 0,
  canEdit: (item) => item.ownerId === visitor().id,
}

function caslHelpersFor(user) {
  const ability = createMongoAbility([
    { action: 'shipFree', subject: 'User', conditions: { isNew: true, total: { $gt: 10_000 } } },
    { action: 'buy', subject: 'Item', conditions: { stock: { $gt: 0 } } },
    { action: 'edit', subject: 'Item', conditions: { ownerId: user.id } },
  ])
  return {
    ...closuresFor(user),
    showFreeShipping: () => ability.can('shipFree', subject('User', user)),
    inStock: (item) => ability.can('buy', subject('Item', item)),
    canEdit: (item) => ability.can('edit', subject('Item', item)),
  }
}

const fastifyWith = (plugin, dataFor, viewOptions) => () =>
  servers.fastify(async (app) => {
    if (plugin) await app.register(plugin, options)
    app.get('/json', async () => ({ hello: 'world' }))
    app.get('/page', async (request, reply) => reply.view('page', dataFor(request, loadUser())))
    addAsyncRoutes(app, asyncRoutes, (reply, page, data) => reply.view(page, data))
  }, viewOptions)

const expressWith = (middleware, prepare) => () =>
  servers.express((app) => {
    if (middleware) app.use(middleware)
    app.get('/json', (_req, res) => res.json({ hello: 'world' }))
    app.get('/page', (req, res) => {
      prepare(req, res, loadUser())
      res.render('page', { items })
    })
    addAsyncRoutes(app, asyncRoutes, (res, page, data) => res.render(page, data))
  })

const byHandInLocals = (_req, res, user) => Object.assign(res.locals, closuresFor(user))

const APPS = {
  fastify: {
    'by hand': fastifyWith(undefined, (_request, user) =>
      Object.assign(closuresFor(user), { items }),
    ),
    Condi: fastifyWith(condi, (request, user) => {
      register(request.condi, user)
      return { items }
    }),
    '@fastify/request-context': fastifyWith(
      fastifyRequestContext,
      (request, user) => {
        request.requestContext.set('user', user)
        return { items }
      },
      { defaultContext: contextHelpers },
    ),
    CASL: fastifyWith(undefined, (_request, user) =>
      Object.assign(caslHelpersFor(user), { items }),
    ),
  },
  express: {
    'by hand, res left as it is': expressWith(undefined, byHandInLocals),
    'by hand': expressWith(makeDictionary, byHandInLocals),
    Condi: expressWith(condiForExpress(options), (req, _res, user) => register(req.condi, user)),
  },
}

await serve(await APPS[framework][variant.replace(/^Condi.*/, 'Condi')](), () => process.cpuUsage())
