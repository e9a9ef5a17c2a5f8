import fc from 'fast-check'
import { expect, it } from 'vitest'
import { later, thenable } from '../../test-support.js'
import { createScope } from '../index.js'
import { isStandIn } from './stand-in.js'

const weight = (value) =>
  [...JSON.stringify(value)].reduce((sum, c) => sum * 7 + c.charCodeAt(0), 0) % 9973
const hash = (value) => weight(JSON.stringify(value ?? null).slice(-12))

/** What each helper really answers. Names that start with "is" are predicates. */
const TRUTH = {
  isA: (value) => hash(value) % 2 === 0,
  isB: (value) => hash(value) % 3 === 0,
  text: (value) => ['', 'a', 'b', 'c'][hash(value) % 4],
  list: (value) => [{ id: 1 }, 'two', [3]].slice(hash(value) % 4),
  record: (value) => (hash(value) % 5 ? { id: hash(value) % 3, inner: { id: 'deep' } } : null),
}

/** Template source, as an engine would compile it. `x` is the loop variable. */
const { block } = fc.letrec((tie) => {
  const shallow = { maxDepth: 3, depthIdentifier: 'value' }
  const join = (format, ...parts) => fc.tuple(...parts).map((texts) => format(...texts))
  return {
    value: fc.oneof(
      shallow,
      fc.constantFrom('x', '1', '"s"', 'rows[0]'),
      join(
        (name, v) => `it.${name}(${v})`,
        fc.constantFrom('text', 'list', 'record'),
        tie('value'),
      ),
      join(
        (v, path) => `it.record(${v})${path}`,
        tie('value'),
        fc.constantFrom('.id', '?.inner.id'),
      ),
      join((a, b) => `({ a: ${a}, b: [${b}] })`, tie('value'), tie('value')),
      join((v) => `("<" + ${v})`, tie('value')),
      join((c, a, b) => `(${c} ? ${a} : ${b})`, tie('condition'), tie('value'), tie('value')),
    ),
    condition: fc.oneof(
      shallow,
      join((name) => `it.${name}(x)`, fc.constantFrom('isA', 'isB')),
      join((name, v) => `it.${name}(${v})`, fc.constantFrom('isA', 'isB', 'text'), tie('value')),
      join((c) => `!${c}`, tie('condition')),
      join(
        (a, op, b) => `(${a} ${op} ${b})`,
        tie('condition'),
        fc.constantFrom('&&', '||'),
        tie('condition'),
      ),
      join((method) => `rows.${method}((row) => it.isA(row))`, fc.constantFrom('every', 'some')),
    ),
    statement: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'block' },
      join((v) => `out += JSON.stringify(${v});`, tie('value')),
      join(
        (c, a, b) => `if (${c}) { ${a} } else { ${b} }`,
        tie('condition'),
        tie('block'),
        tie('block'),
      ),
      join((body) => `for (const x of rows) { ${body} }`, tie('block')),
      join(
        (v, body) => `{ const all = it.list(${v}); for (const x of all) { ${body} } }`,
        tie('value'),
        tie('block'),
      ),
      join((body) => `try { ${body} } catch (error) { out += error.message }`, tie('block')),
    ),
    block: fc
      .array(tie('statement'), { minLength: 1, maxLength: 3 })
      .map((lines) => lines.join('\n')),
  }
})

const DELIVERIES = {
  sync: (work) => work(),
  async: async (work) => work(),
  slow: (work) => later().then(work),
  thenable: (work) => thenable(async () => work()),
  mixed: (work, value) => (hash(value) % 2 ? work() : later().then(work)),
}

const behaviour = fc.record({
  delivery: fc.constantFrom(...Object.keys(DELIVERIES)),
  fails: fc.constantFrom(false, false, true),
})

const outcomeOf = async (run) => {
  try {
    return { page: await run() }
  } catch (error) {
    return { error: error.message }
  }
}

it('a render gives the page, or the error, of one plain pass with real answers', async () => {
  const rows = [{ id: 1 }, { id: 2 }, { id: 1 }, 'four']
  const seen = { errors: 0, deepPages: 0 }
  const behaviours = fc.record(
    Object.fromEntries(Object.keys(TRUTH).map((name) => [name, behaviour])),
  )

  await fc.assert(
    fc.asyncProperty(block, behaviours, async (source, chosen) => {
      const template = new Function(
        'it',
        'rows',
        `let out = ''; const x = 0; ${source}; return out`,
      )
      const scope = createScope()
      const real = {}
      let leaked = false
      for (const [name, { delivery, fails }] of Object.entries(chosen)) {
        real[name] = (value) => {
          leaked ||= isStandIn(JSON.stringify(value))
          if (fails && hash(value) % 4 === 1) throw new Error(`${name} failed on ${hash(value)}`)
          return TRUTH[name](value)
        }
        const closure = (value) => DELIVERIES[delivery](() => real[name](value), value)
        scope[name.startsWith('is') ? 'predicate' : 'synonym'](name, closure)
      }
      let passes = 0
      const outcome = await outcomeOf(() => scope.render((it) => ++passes && template(it, rows)))
      expect(outcome).toEqual(await outcomeOf(() => template(real, rows)))
      expect(leaked).toBe(false)
      if (outcome.error) seen.errors++
      else if (passes > 2) seen.deepPages++
    }),
    { seed: 2026, numRuns: 600 },
  )
  // The generator must reach both hard cases, or the property proves little.
  expect(Math.min(seen.errors, seen.deepPages)).toBeGreaterThan(50)
})

it('a page whose calls are preloaded equals the page in passes, and runs once', async () => {
  const rows = [{ id: 1 }, { id: 2 }, { id: 1 }, 'four']
  const deliveries = fc.constantFrom(...Object.keys(DELIVERIES))
  let pagesOfSeveralPasses = 0

  await fc.assert(
    fc.asyncProperty(block, deliveries, fc.boolean(), async (source, delivery, passes) => {
      // A preload matches objects by identity, so equal literals and answers must be one object.
      const known = new Map()
      const intern = (value) => {
        const text = JSON.stringify(value)
        return known.has(text) ? known.get(text) : known.set(text, value).get(text)
      }
      const run = new Function('it', 'rows', `let out = ''; const x = 0; ${source}; return out`)
      const helpersBy = (call) =>
        Object.fromEntries(Object.keys(TRUTH).map((name) => [name, (value) => call(name, value)]))
      const scopeWith = (options, onRun = () => {}) => {
        const scope = createScope(options)
        for (const name of Object.keys(TRUTH)) {
          scope[name.startsWith('is') ? 'predicate' : 'synonym'](name, (value) => {
            onRun()
            return DELIVERIES[delivery](() => TRUTH[name](value), value)
          })
        }
        return scope
      }

      let passesRun = 0
      const inPasses = await outcomeOf(() =>
        scopeWith().render((it) => ++passesRun && run(it, rows)),
      )
      if (passesRun > 1) pagesOfSeveralPasses++

      const calls = []
      const noted = (name, value) => calls.push([name, intern(value)]) && TRUTH[name](value)
      await outcomeOf(() => run(helpersBy(noted), rows))
      let closureRuns = 0
      const scope = scopeWith({ passes }, () => closureRuns++)
      await Promise.all(
        Object.keys(TRUTH).map((name) =>
          scope.preload(
            name,
            calls.filter(([called]) => called === name).map(([, value]) => value),
          ),
        ),
      )
      const [runsAhead, draws] = [closureRuns, []]
      const preloaded = await outcomeOf(() =>
        scope.render((it) => {
          draws.push(it)
          return run(
            helpersBy((name, value) => it[name](intern(value))),
            rows,
          )
        }),
      )
      expect([preloaded, draws.length, closureRuns]).toEqual([inPasses, 1, runsAhead])
    }),
    { seed: 2026, numRuns: 300 },
  )
  expect(pagesOfSeveralPasses).toBeGreaterThan(100)
})
