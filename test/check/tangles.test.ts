import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Evaluator } from '../../packages/condi-check/src/app/values/evaluator.js'
import { check, expressApp, fastifyApp } from './harness.js'

const START = `let settings = { shop: 'A' };`
const VIEWS = { 'views/A.eta': '<%= it.shop.length %><%= it.gone() %>' }

test.each([
  `settings = { ...settings, open: true }`,
  `settings = { ...settings, open: true }; settings = { late: 1, ...settings }`,
  `let other = { ...settings }; settings = { ...other, open: true }; other = { ...other, ...settings }`,
  `const opened = (old) => ({ ...old, open: true }); settings = { ...opened(opened({ shop: 'A' })) }`,
])('an object is still read after %s', async (change) => {
  const app = expressApp(`${START} ${change}
    app.get('/', (req, res) => {
      for (const key of Object.keys(settings)) res.locals[key] = 'text'
      res.render(settings.shop + '.eta', settings)
    })`)
  expect(await check({ ...app, ...VIEWS })).toEqual(['unknown-name it.gone'])
})

test('a plugin that is wrapped in place, and files that export a name from each other', async () => {
  const app = fastifyApp(`import { lost } from './a'
    let plugin = async (inner) => inner.get('/', (_, reply) => reply.view('A', { shop: lost }))
    plugin = fp(plugin); app.register(plugin)`)
  const files = { 'a.ts': `export { lost } from './b'`, 'b.ts': `export { lost } from './a'` }
  expect(await check({ ...app, ...files, ...VIEWS })).toEqual(['unknown-name it.gone'])
})

const variable = fc.constantFrom('a', 'b', 'c')
const expressionOf = (leaf) =>
  fc.letrec((tie) => {
    const two = (write) => fc.tuple(tie('any'), tie('any')).map(([x, y]) => write(x, y))
    return {
      any: fc.oneof(
        { maxDepth: 2 },
        leaf,
        two((x, y) => `({ ...${x}, ...${y} })`),
        two((x, y) => `({ ...${x}, shop: ${y}.shop })`),
        two((x, y) => `(flag ? ${x} : ${y})`),
        two((x, y) => `Object.assign({}, ${x}, ${y})`),
        two((x, y) => `f({ ...${x}, inner: ${y} })`),
        two((x, y) => `g(${x}.inner ?? ${y})`),
      ),
    }
  }).any
const body = expressionOf(fc.oneof(variable, fc.constant('given')))
const changes = fc.array(fc.tuple(variable, expressionOf(variable)), { minLength: 2, maxLength: 8 })

// Each lookup has a limit, and so has the reading of the data. Such an app needs few of either.
const MOST_STEPS = 500_000

test('any tangle of spreads, reassignments and calls is read in a bounded number of steps', async () => {
  const { of } = Evaluator.prototype
  let steps = 0
  // A spy would keep the arguments of every call.
  Evaluator.prototype.of = function (...args) {
    if (++steps > MOST_STEPS) throw new Error('Too many steps')
    return of.apply(this, args)
  }
  const property = fc.asyncProperty(body, body, changes, async (f, g, lines) => {
    steps = 0
    const app = expressApp(`let a = { shop: 'A' }, b = { open: true }, c = {}
      function f(given) { return ${f} }
      function g(given) { return ${g} }
      ${lines.map(([name, value]) => `${name} = ${value}`).join(';\n')};
      app.get('/', (req, res) => {
        for (const key of Object.keys(b)) res.locals[key] = c.shop
        res.render('A.eta', a)
      })`)
    await check({ ...app, ...VIEWS })
    expect(steps).toBeGreaterThan(0)
  })
  try {
    await fc.assert(property, { seed: 29, numRuns: 25, endOnFailure: true })
  } finally {
    Evaluator.prototype.of = of
  }
})
