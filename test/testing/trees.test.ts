// Random trees of plugins and guards. Each cell must say what a real request then does.
import condi, { guard } from 'condi/fastify'
import { accessTable, watchRoutes } from 'condi/testing'
import fc from 'fast-check'
import Fastify from 'fastify'
import { expect, it } from 'vitest'
import { later } from '../support.js'

const ROLES = ['guest', 'member', 'admin']
const visitors = Object.fromEntries(ROLES.map((role) => [role, { headers: { role } }]))

const aCheck = fc.record({
  admits: fc.oneof(fc.constant(ROLES), fc.constant(ROLES), fc.subarray(ROLES)),
  refusal: fc.constantFrom(
    'says no',
    'says no',
    'redirects',
    'finds nothing',
    'throws',
    'is a hook',
  ),
  isAsync: fc.boolean(),
  sufficient: fc.constantFrom(undefined, true, false),
  stage: fc.constantFrom('onRequest', 'preValidation', 'preHandler'),
})
const checks = fc.array(aCheck, { maxLength: 2 })
const aTree = (depth) =>
  fc.record({
    mount: fc.constantFrom(undefined, { requireGuards: true }, {}),
    checks,
    routes: fc.array(checks, { minLength: 1, maxLength: 2 }),
    children: depth > 0 ? fc.array(aTree(depth - 1), { maxLength: 2 }) : fc.constant([]),
  })

/** Builds the app. Its answers say what happened, and owe nothing to the access table. */
function build(root, urls, onRun) {
  let count = 0
  function hookFor({ admits, refusal, isAsync, sufficient }) {
    const isAdmitted = ({ headers }) => admits.includes(headers.role)
    if (refusal === 'is a hook') {
      return async (request, reply) => (isAdmitted(request) ? undefined : reply.code(429).send({}))
    }
    const name = `check${count++}`
    const ask = (request, reply) => {
      reply.header('last-guard', name)
      return isAdmitted(request) || (refusal === 'throws' && JSON.parse(''))
    }
    const test = Object.defineProperty(
      (...args) => (isAsync ? later().then(() => ask(...args)) : ask(...args)),
      'name',
      { value: name },
    )
    const onDenied = (_request, reply, error) => reply.code(302).send(error.toJSON())
    const options = { redirects: { onDenied }, 'finds nothing': { load: ask } }[refusal]
    return guard(test, { sufficient, ...options })
  }
  function fill(app, tree, prefix) {
    if (tree.mount) app.register(condi, tree.mount)
    for (const check of tree.checks) app.addHook(check.stage, hookFor(check))
    for (const [index, own] of tree.routes.entries()) {
      const hooks = { onRequest: [], preValidation: [], preHandler: [] }
      for (const check of own) hooks[check.stage].push(hookFor(check))
      const path = index === 0 ? '/' : '/page'
      app.get(path, hooks, async () => onRun() && { hasRun: true })
      urls.push(path === '/' ? prefix || path : prefix + path)
    }
    for (const [index, child] of tree.children.entries()) {
      app.register(async (part) => fill(part, child, `${prefix}/${index}`), { prefix: `/${index}` })
    }
  }
  const app = Fastify()
  fill(app, root, '')
  return app
}

function cellFor(response) {
  const { hasRun, code, statusCode: status } = response.json()
  if (hasRun) return { outcome: 'admitted' }
  if (code === 'CONDI_UNGUARDED_ROUTE') return { outcome: 'unguarded' }
  if (code !== 'CONDI_CONDITION_FAILED') return { outcome: 'other', status: response.statusCode }
  return { outcome: 'refused', status, guard: response.headers['last-guard'], reasons: [] }
}

it('each cell agrees with a real request, and with one to an app that is not watched', async () => {
  const seen = new Set()
  const property = fc.asyncProperty(aTree(2), async (tree) => {
    let runs = 0
    const urls = []
    const app = await watchRoutes(() => build(tree, urls, () => ++runs))
    const table = await accessTable(app, { visitors, requests: urls.map((url) => `GET ${url}`) })
    expect(runs).toBe(0)
    const plain = build(tree, [], () => true)
    const unreached = new Set(urls.map((url) => `GET ${url}`))
    for (const { url, cells } of table.rows) {
      for (const [role, cell] of Object.entries(cells)) {
        for (const asked of [app, plain]) {
          expect(cell).toEqual(cellFor(await asked.inject({ url, ...visitors[role] })))
        }
        if (cell.outcome === 'admitted') unreached.delete(`GET ${url}`)
        seen.add(cell.outcome)
      }
    }
    expect(table.unreached).toEqual([...unreached].sort())
  })
  await fc.assert(property, { seed: 1, numRuns: 80 })
  expect(seen).toEqual(new Set(['admitted', 'refused', 'unguarded', 'other']))
}, 120_000)
