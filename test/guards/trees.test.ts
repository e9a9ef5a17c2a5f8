// Random trees of plugins or routers, judged by a plain model of which guards count.
import * as forExpress from 'condi/express'
import * as forFastify from 'condi/fastify'
import fc from 'fast-check'
import Fastify from 'fastify'
import { describe, expect, it } from 'vitest'
import { EXPRESSES, later, listen, send } from '../support.js'
import { CLOSED, newApp } from './express-app.js'

const REFUSED = 'CONDI_CONDITION_FAILED'

const aGuard = fc.record({
  says: fc.constantFrom(true, true, true, true, true, true, true, false),
  sufficient: fc.constantFrom(undefined, true, false),
  form: fc.constantFrom('sync', 'async', 'wrapped', 'skipped'),
  stage: fc.constantFrom('onRequest', 'preValidation', 'preHandler'),
})
const guards = fc.array(aGuard, { maxLength: 2 })
const aTree = (depth) =>
  fc.record({
    requires: fc.boolean(),
    mountsLast: fc.boolean(),
    isApp: fc.boolean(),
    guards,
    routes: fc.array(guards, { minLength: 1, maxLength: 2 }),
    children: depth > 0 ? fc.array(aTree(depth - 1), { maxLength: 2 }) : fc.constant([]),
  })

function hookFor(guard, { says, sufficient, form }) {
  const hook = guard(() => (form === 'async' ? later(says) : says), { sufficient })
  if (form === 'skipped') return (_request, _response, next) => next()
  if (form !== 'wrapped') return hook
  return (request, response, next) =>
    void later().then(() => hook(request, response, (error) => next(error)))
}

/**
 * The rule. `around` has the tree and those above it, `passed` the guards of other trees that ran,
 * and `holding` the trees whose mounts hold.
 */
function outcomeOf(own, around, passed = [], holding = around) {
  const running = (list) => list.filter(({ form }) => form !== 'skipped')
  const outer = running(around.flatMap((tree) => tree.guards))
  if ([...running([...own, ...passed]), ...outer].some(({ says }) => !says)) return REFUSED
  const counts =
    running(own).some(({ sufficient }) => sufficient !== false) ||
    outer.some(({ sufficient }) => sufficient)
  return counts || !holding.some((tree) => tree.requires) ? 'ran' : CLOSED
}

async function check(seed, numRuns, outcomesOf) {
  const seen = new Set()
  const property = fc.asyncProperty(aTree(2), async (tree) => {
    const { expected, visit } = await outcomesOf(tree)
    expect(await Promise.all(expected.map((_, index) => visit(`/${index}`)))).toEqual(expected)
    for (const outcome of expected) seen.add(outcome)
  })
  await fc.assert(property, { seed, numRuns })
  expect(seen).toEqual(new Set(['ran', CLOSED, REFUSED]))
}

it('Fastify follows the model', () =>
  check(1, 120, async (root) => {
    const expected = []
    function build(app, tree, around) {
      const mount = () => app.register(forFastify.condi, { requireGuards: tree.requires })
      if (!tree.mountsLast) mount()
      for (const guard of tree.guards) app.addHook(guard.stage, hookFor(forFastify.guard, guard))
      for (const own of tree.routes) {
        const hooks = { onRequest: [], preValidation: [], preHandler: [] }
        for (const guard of own) hooks[guard.stage].push(hookFor(forFastify.guard, guard))
        app.get(`/${expected.push(outcomeOf(own, around)) - 1}`, hooks, () => 'ran')
      }
      for (const child of tree.children)
        app.register(async (inner) => build(inner, child, [...around, child]))
      if (tree.mountsLast) mount()
    }
    const app = Fastify()
    build(app, root, [root])
    await app.ready()
    const visit = async (url) => {
      const response = await app.inject(url)
      return response.statusCode === 200 ? response.body : response.json().code
    }
    return { expected, visit }
  }))

/** Gives each route of the tree a path, and `add` the route's router, path and guards. */
function buildExpress(express, app, root, add, { allMountsHold = false } = {}) {
  const expected = []
  const passed = []
  const entered = []
  function build(router, tree, around) {
    const ahead = tree.guards.map((guard) => hookFor(forExpress.guard, guard))
    const mount = forExpress.condi({ requireGuards: tree.requires })
    router.use(tree.mountsLast ? [...ahead, mount] : [mount, ...ahead])
    passed.push(...tree.guards)
    entered.push(tree)
    const [first, ...others] = tree.routes
    const addRoute = (own) => {
      const outcome = outcomeOf(own, around, passed, allMountsHold ? entered : around)
      const path = `/${expected.push(outcome) - 1}`
      const guards = own.map((guard) => hookFor(forExpress.guard, guard))
      add(router, path, guards)
    }
    addRoute(first)
    for (const child of tree.children) {
      router.use(build(child.isApp ? express() : express.Router(), child, [...around, child]))
    }
    others.forEach(addRoute)
    return router
  }
  build(app, root, [root])
  return expected
}

// All routers share one path, so a request passes through each that was mounted ahead of its route.
describe.each(EXPRESSES)('%s follows the model', (_, express) => {
  const anyYes = forExpress.guard(() => true, { sufficient: true })

  /** `ahead` sets up a detour, which must not change what becomes of any request. */
  const checkBehind = (seed, ahead) =>
    check(seed, 120, async (root) => {
      const { app, handler, start } = newApp(express, null)
      const prefix = ahead(app) ?? ''
      const expected = buildExpress(express, app, root, (router, path, guards) =>
        router.get(path, ...guards, handler),
      )
      const visit = await start()
      return { expected, visit: (path) => visit(prefix + path) }
    })

  it('on the usual path', () => checkBehind(2, () => {}))

  it('after a public router has rewritten the URL', () =>
    checkBehind(3, (app) => {
      app.use('/de', express.Router().use(anyYes, app.handle.bind(app)))
      return '/de'
    }))

  it('after a route has thrown, and an error handler has passed that over', () =>
    checkBehind(4, (app) => {
      app.use(express.Router().use(forExpress.condi({ requireGuards: true })))
      app.get('/:any', anyYes, () => JSON.parse(''))
      app.use((_error, _req, _res, next) => next())
    }))

  it('after a timeout has taken the request out of the app', () =>
    check(5, 120, async (root) => {
      const app = express().use((req, _res, next) => {
        req.timeOut = () => next(new Error('too slow'))
        next()
      })
      const ran = new Set()
      const slow = (req, _res, next) => {
        req.goOn = next
        req.timeOut()
      }
      const add = (router, path, guards) => router.get(path, ...guards, slow, (req) => ran.add(req))
      const expected = buildExpress(express, app, root, add, { allMountsHold: true })
      const outcomes = new Map()
      const answer = (req, res, error) => {
        if (res.writableEnded) return
        res.writeHead(503).end()
        req.goOn?.()
        outcomes.set(req.url, error.code ?? (ran.has(req) ? 'ran' : CLOSED))
      }
      const url = await listen((req, res) => app(req, res, (error) => answer(req, res, error)))
      return { expected, visit: (path) => send(url + path).then(() => outcomes.get(path)) }
    }))
})
