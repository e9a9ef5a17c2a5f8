import view from '@fastify/view'
import condi from 'condi/fastify'
import DataLoader from 'dataloader'
import ejs from 'ejs'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { later, loggedFastify, watchWarnings } from '../support.js'

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  toString() {
    return `$${this.#cents}`
  }
}

const hash = (text) => [...text].reduce((sum, c) => (sum * 7 + c.charCodeAt(0)) % 9973, 0)

/** A fresh app for each run. It knows its rows by identity, so look-alikes get other answers. */
function newWorld() {
  const rows = [{ id: 1 }, { id: 2 }, { id: 1 }, { id: 1 }]
  const show = (value) =>
    JSON.stringify(value, (_, part) => {
      if (rows.includes(part)) return `row ${rows.indexOf(part)}`
      return part instanceof Money ? `${part}` : part
    })
  const messages = ['saved']
  const labelled = []
  const isGuest = (value) => hash(show(value)) % 3 === 0
  return {
    labelled,
    data: {
      rows,
      queue: ['p', 'q'],
      Money,
      flash: () => messages.splice(0),
      label: (value) => labelled.push(show(value)) && `(${hash(show(value))})`,
    },
    helpers: {
      isA: (value) => hash(show(value)) % 2 === 0,
      isGuest,
      text: (value) => `t${hash(show(value)) % 7}`,
      customer(value) {
        if (isGuest(value)) throw new Error('A guest is no customer')
        return `c${hash(show(value)) % 5}`
      },
    },
    values: { isStaff: () => true, greeting: () => 'hello' },
  }
}

const join = (format, ...parts) => fc.tuple(...parts).map((texts) => format(...texts))
const { block } = fc.letrec((tie) => {
  const shallow = { maxDepth: 2, depthIdentifier: 'value' }
  return {
    value: fc.oneof(
      shallow,
      fc.constantFrom('x', 'it.rows[0]', 'it.rows[2]', 'it.greeting', '1'),
      join((v) => `it.text(${v})`, tie('value')),
      join((v) => `it.label(${v})`, tie('value')),
      join((v) => `new it.Money(it.text(${v}) + '')`, tie('value')),
      join((a, b) => `({ a: ${a}, b: [${b}] })`, tie('value'), tie('value')),
      join((v) => `((v) => it.isGuest(v) ? 'guest' : it.customer(v))(${v})`, tie('value')),
      join((c, a, b) => `(${c} ? ${a} : ${b})`, tie('condition'), tie('value'), tie('value')),
    ),
    condition: fc.oneof(
      shallow,
      fc.constantFrom('it.isStaff', 'it.isA(x)'),
      join((v) => `it.isA(${v})`, tie('value')),
      join((v) => `!it.isA(${v}, { fresh: true })`, tie('value')),
    ),
    statement: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'block' },
      join((v) => `out += it.text(${v});`, tie('value')),
      join((v) => `out += it.label(${v});`, tie('value')),
      fc.constantFrom(
        'while (it.queue.length) out += it.queue.shift();',
        'out += it.queue.reverse();',
      ),
      join(
        (c, a, b) => `if (${c}) { ${a} } else { ${b} }`,
        tie('condition'),
        tie('block'),
        tie('block'),
      ),
      join((body) => `for (const x of it.rows) { ${body} }`, tie('block')),
    ),
    block: fc.array(tie('statement'), { minLength: 1, maxLength: 3 }).map((all) => all.join('\n')),
  }
})

const DELIVERIES = {
  sync: (answer) => answer,
  async: (answer) => async (value) => answer(value),
  slow: (answer) => (value) => later().then(() => answer(value)),
  // One key that fails takes the others of its batch with it.
  batched(answer) {
    const loader = new DataLoader(async (keys) => keys.map(answer), { cache: false })
    return (value = 0) => loader.load(value)
  },
}
const delivery = fc.constantFrom(...Object.keys(DELIVERIES))

it("an existing app's page is the one that a plain pass gives, and only guesses warn", async () => {
  const warnings = watchWarnings()
  const { app } = loggedFastify()
  let handler
  app.register(view, { engine: { ejs } }).register(condi)
  app.get('/', (request, reply) => handler(request.condi, reply))
  const { helpers, values } = newWorld()
  const names = Object.keys({ ...helpers, ...values })
  const deliveries = fc.record(Object.fromEntries(names.map((name) => [name, delivery])))
  const seen = { deepPages: 0, spoiltBatches: 0 }

  await fc.assert(
    fc.asyncProperty(block, deliveries, async (source, chosen) => {
      const body = `let out = it.flash().join(); const x = it.rows[3]; ${source}; return out`
      const template = new Function('it', body)
      const plain = newWorld()
      const expected = template({
        ...plain.data,
        ...plain.helpers,
        isStaff: true,
        greeting: 'hello',
      })

      const world = newWorld()
      let passes = 0
      handler = (scope, reply) => {
        for (const [name, answer] of Object.entries({ ...world.helpers, ...world.values })) {
          const deliver = DELIVERIES[chosen[name]](answer)
          const asValue = name in world.values
          const kind = name.startsWith('is') ? 'predicate' : 'synonym'
          scope[kind](name, asValue ? () => deliver() : deliver, { asValue })
        }
        return reply.view((it) => ++passes && template(it), world.data)
      }
      expect((await app.inject('/')).body).toBe(expected)
      expect(world.labelled.filter((text) => /_\d{9}/.test(text))).toEqual([])
      if (passes > 2) seen.deepPages++
      const guesses = chosen.isGuest !== 'sync' && chosen.customer === 'batched'
      if (guesses && source.includes('it.customer')) seen.spoiltBatches++
    }),
    { seed: 2026, numRuns: 400 },
  )
  // Only `customer` can fail, and only a guess calls it for a guest.
  const aboutGuess = /^CONDI_GUESS_(FAILED .* "customer"|UNFINISHED) /
  expect(warnings.filter((warning) => !aboutGuess.test(warning))).toEqual([])
  // The generator must reach the hard cases, or the property proves little.
  expect(Math.min(seen.deepPages, seen.spoiltBatches)).toBeGreaterThan(20)
})
