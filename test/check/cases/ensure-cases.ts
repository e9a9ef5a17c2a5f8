import { expect, test } from 'vitest'
import { check, fastifyApp } from '../harness.js'

const ENSURE = `scope.ensure('canShip', order)`

test.each([
  [`await ${ENSURE}`],
  [`return ${ENSURE}`],
  [`await Promise.all([order].map((order) => ${ENSURE}))`],
  [`const allowed = ${ENSURE}; await allowed`],
  [`${ENSURE}.then(() => reply.send(), reply.send)`],
  [`const check = () => ${ENSURE}; await check()`],
  [`await scope.ensure('canShip', ...[order])`],
  [`new Map().ensure('other')`],
  [ENSURE, 'not-awaited scope.ensure'],
  [`Promise.all([${ENSURE}])`, 'not-awaited Promise.all'],
  [`Promise.all(orders.map((order) => ${ENSURE}))`, 'not-awaited Promise.all'],
  [`await (${ENSURE} satisfies Promise<true>)`],
  [`${ENSURE} satisfies Promise<true>`, 'not-awaited scope.ensure'],
  [`const allowed = ${ENSURE}; if (!allowed) return`, 'not-awaited scope.ensure'],
  [`void ${ENSURE}`, 'not-awaited scope.ensure'],
  [`order.id && ${ENSURE}`, 'not-awaited scope.ensure'],
  [`if (!${ENSURE}) return`, 'not-awaited scope.ensure'],
  [`const allowed = ${ENSURE}`, 'not-awaited scope.ensure'],
  [`${ENSURE}.catch(reply.send)`, 'not-awaited scope.ensure'],
  [`scope.ensure(request.url)`, 'not-awaited scope.ensure'],
  [`const check = () => ${ENSURE}; check()`, 'not-awaited check'],
  [`orders.forEach((order) => ${ENSURE})`, 'not-awaited orders.forEach'],
  [`orders.forEach(async (order) => { await ${ENSURE} })`, 'not-awaited orders.forEach'],
  [`await orders.map((order) => ${ENSURE})`, 'not-awaited orders.map'],
  [`await scope.ensure('canShipp', order)`, 'unknown-name canShipp'],
  [`await scope.ensure('label')`, 'unknown-name label'],
  [`await scope.ensure('canShip')`, 'argument-count canShip'],
  [`await scope.ensure('canShip', order, 2)`, 'argument-count canShip'],
  [`await scope.ensure('canShip', order.id)`, 'argument-type canShip'],
  [`scope.predicate('isOwn', () => true); await scope.ensure('isOwn')`],
])('%s', async (body, ...expected) => {
  const app = fastifyApp(`const order = { id: 1 }, orders = [order]
    app.register(condi, { shared(scope) {
      scope.predicate('canShip', async (one: typeof order) => one.id > 0)
      scope.synonym('label', () => 'text')
    } })
    app.get('/', (_, reply) => reply.view('page'))
    app.post('/', async (request, reply) => { const scope = request.condi; ${body} })`)
  expect(await check({ ...app, 'views/page.eta': '' })).toEqual(expected)
})
