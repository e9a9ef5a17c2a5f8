// What rules, traced methods and chains add to a call, and what explaining leaves behind.
import assert from 'node:assert/strict'
import { explain, fluent, predicate, traced } from 'condi'
import { interleave, median, printTable, ratioOf, times } from './measure.js'

const CALLS = 2_000_000
const AWAITS = 500_000

const fruits = Array.from({ length: 64 }, (_, index) => ({
  ripe: index % 8 > 0,
  color: index % 3 ? 'yellow' : 'green',
  price: index * 2,
}))

const fruit = fluent()
  .flag('ripe')
  .values('color', ['red', 'yellow'])
  .when('cheap', (item) => item.price < 100)

const makeShop = () =>
  class Shop {
    limit = 100
    sells(item) {
      return item.price < this.limit
    }
  }

// An app has many rules and members. With one alone, the compiler would inline the wrapper away.
for (let index = 0; index < 10; index++) {
  const rule = predicate(`rule${index}`, new Function('item', `return item.price > ${index}`))
  const other = new (traced(
    new Function(`return class { sells(item) { return item.price > ${index} } }`)(),
  ))()
  const { is } = fluent().flag(`field${index}`).values(`state${index}`, ['on']).when('word', rule)
  for (let run = 0; run < 200; run++) {
    for (const item of fruits)
      [rule(item), other.sells(item), is[`notField${index}`].notOn.word(item)]
  }
}

const bare = (item) => item.price < 100
const given = {
  bare,
  rule: predicate('cheap', bare),
  shop: new (makeShop())(),
  tracedShop: new (traced(makeShop()))(),
  fruit,
  chain: fruit.is.ripe.red.or.yellow.cheap,
}

/** Compiles a loop of its own for each expression, so that none slows another's call site. */
function loopFor(expression) {
  return new Function(
    'fruits',
    `{ ${Object.keys(given)} }`,
    `let yes = 0
    for (let index = 0; index < ${CALLS}; index++) {
      const item = fruits[index & 63]
      if (${expression}) yes++
    }
    return yes`,
  )
}

async function compare(title, expressions) {
  const loops = Object.values(expressions).map(loopFor)
  const expected = loops[0](fruits, given)
  const samples = await interleave(loops, 15, (loop) => {
    const start = performance.now()
    const yes = loop(fruits, given)
    const nanoseconds = ((performance.now() - start) * 1e6) / CALLS
    assert.equal(yes, expected)
    return nanoseconds
  })
  printTable(
    title,
    Object.keys(expressions).map((name, index) => [
      name,
      `${median(samples[index]).toFixed(1)} ns`,
      `+${median(samples[index].map((sample, round) => sample - samples[0][round])).toFixed(1)} ns`,
    ]),
  )
}

async function nanosecondsPerAwait() {
  const start = performance.now()
  for (let index = 0; index < AWAITS; index++) await index
  return ((performance.now() - start) * 1e6) / AWAITS
}

async function awaitCost() {
  const measure = async () => (await interleave([nanosecondsPerAwait], 21, (run) => run()))[0]
  await measure()
  const before = await measure()
  let during
  await explain(async () => {
    during = await measure()
  })
  const after = await measure()
  printTable(
    'One await',
    Object.entries({
      'before any explanation': before,
      'while one is open': during,
      'after it has ended': after,
    }).map(([name, samples]) => [
      name,
      `${median(samples).toFixed(0)} ns`,
      times(ratioOf(samples, before)),
    ]),
  )
}

// First, since nothing may have been explained yet. The rest then shows what explaining leaves.
await awaitCost()
await compare('A rule, outside an explanation', { bare: 'bare(item)', rule: 'rule(item)' })
await compare('A traced method', { bare: 'shop.sells(item)', traced: 'tracedShop.sells(item)' })
await compare('A chain of four words', {
  'by hand': "item.ripe && (item.color === 'red' || item.color === 'yellow') && item.price < 100",
  kept: 'chain(item)',
  inline: 'fruit.is.ripe.red.or.yellow.cheap(item)',
})
