// Random trees of plugins or routers, judged by a plain model of which guards count.
import * as forExpress from 'condi/express'
import * as forFastify from 'condi/fastify'
import fc from 'fast-check'
import Fastify from 'fastify'
import { expect, it } from 'vitest'
import { EXPRESSES, later } from '../support.js'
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

/** The rule. `around` has the tree and those above it, and `passed` the guards of other trees that ran. */
function outcomeOf(own, around, passed = []) {
  const running = (list) => list.filter(({ form }) => form !== 'skipped')
  const outer = running(around.flatMap((tree) => tree.guards))
  if ([...running([...own, ...passed]), ...outer].some(({ says }) => !says)) return REFUSED
  const counts =
    running(own).some(({ sufficient }) => sufficient !== false) ||
    outer.some(({ sufficient }) => sufficient)
  return counts || !around.some((tree) => tree.requires) ? 'ran' : CLOSED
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

// All routers share one path, so a request passes through each that was mounted ahead of its route.
it.each(EXPRESSES)('%s follows the model', (_, express) =>
  check(2, 120, async (root) => {
    const { app, handler, start } = newApp(express, null)
    const expected = []
    const passed = []
    function build(router, tree, around) {
      const ahead = tree.guards.map((guard) => hookFor(forExpress.guard, guard))
      const mount = forExpress.condi({ requireGuards: tree.requires })
      router.use(tree.mountsLast ? [...ahead, mount] : [mount, ...ahead])
      passed.push(...tree.guards)
      const [first, ...others] = tree.routes
      const add = (own) => {
        const path = `/${expected.push(outcomeOf(own, around, passed)) - 1}`
        router.get(path, ...own.map((guard) => hookFor(forExpress.guard, guard)), handler)
      }
      add(first)
      for (const child of tree.children) {
        router.use(build(child.isApp ? express() : express.Router(), child, [...around, child]))
      }
      others.forEach(add)
      return router
    }
    build(app, root, [root])
    return { expected, visit: await start() }
  }),
)
