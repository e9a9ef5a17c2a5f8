// Async helpers: latency against a prefetch, and how time and memory grow with the calls.
import assert from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import { createScope } from 'condi'
import DataLoader from 'dataloader'
import { Eta } from 'eta'
import { interleave, median, printTable, ratioOf, times } from './measure.js'

const eta = new Eta()
const source = (test) =>
  `<% for (const row of it.rows) { %><% if (${test}) { %><%= row.id %>,<% } %><% } %>`
const plain = eta.compile(source('it.shipping(row)'))
const awaiting = eta.compile(source('await it.shipping(row)'), { async: true })

const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id }))
const isShipping = (row) => row.id % 2 === 0

async function withCondi(rows, shipping, { passes, afterRun }) {
  const scope = createScope({ passes })
  scope.predicate('shipping', shipping)
  if (!passes) await scope.preload('shipping', rows)
  const page = await scope.render((helpers) => {
    const drawn = eta.render(plain, { rows, ...helpers })
    afterRun?.()
    return drawn
  })
  scope.close()
  return page
}

const withPreload = (rows, shipping, afterRun) =>
  withCondi(rows, shipping, { passes: false, afterRun })
const withPasses = (rows, shipping, afterRun) =>
  withCondi(rows, shipping, { passes: true, afterRun })

async function withPrefetch(rows, shipping, afterRun) {
  const answers = await Promise.all(rows.map(shipping))
  const byRow = new Map(rows.map((row, index) => [row, answers[index]]))
  const page = eta.render(plain, { rows, shipping: (row) => byRow.get(row) })
  afterRun?.()
  return page
}

async function millisecondsOf(render, rows) {
  const start = performance.now()
  const page = await render(rows)
  const milliseconds = performance.now() - start
  assert.equal(page, eta.render(plain, { rows, shipping: isShipping }))
  return milliseconds
}

async function latency() {
  const lookUp = (row) => setTimeout(5, isShipping(row))
  const renders = {
    'Promise.all by hand': (rows) => withPrefetch(rows, lookUp),
    'Condi, preloaded': (rows) => withPreload(rows, lookUp),
    'Condi, in passes': (rows) => withPasses(rows, lookUp),
    'await in the template': (rows) => eta.renderAsync(awaiting, { rows, shipping: lookUp }),
  }
  const rows = rowsOf(50)
  // A server's code is compiled by the time that it matters.
  for (let run = 0; run < 1000; run++) {
    await (run % 2 ? withPreload : withPasses)(rows, async (row) => isShipping(row))
  }
  const samples = await interleave(Object.values(renders), 41, (render) =>
    millisecondsOf(render, rows),
  )
  printTable(
    '50 rows with a 5 ms lookup each: latency',
    Object.keys(renders).map((name, index) => [
      name,
      `${median(samples[index]).toFixed(2)} ms`,
      times(ratioOf(samples[index], samples[0])),
    ]),
  )
}

async function batchesOf(render) {
  let count = 0
  const loader = new DataLoader(async (rows) => ++count && rows.map(isShipping))
  await millisecondsOf((rows) => render(rows, (row) => loader.load(row)), rowsOf(100))
  assert.equal(count, 1)
  return String(count)
}

async function growth(title, render) {
  const lookUp = async (row) => isShipping(row)
  const sizes = [1000, 10_000, 100_000].map(rowsOf)
  const durations = await interleave(sizes, 15, (rows) => {
    // The garbage of a large run would otherwise be charged to the small one after it.
    globalThis.gc()
    return millisecondsOf(() => render(rows, lookUp), rows)
  })
  const heaps = await interleave(sizes, 3, async (rows) => {
    const liveBytes = () => globalThis.gc() ?? process.memoryUsage().heapUsed
    const before = liveBytes()
    let peak = 0
    await render(rows, lookUp, () => {
      peak = liveBytes() - before
    })
    return peak / 2 ** 20
  })
  const step = (samples, index) => (index ? times(ratioOf(samples[index], samples[index - 1])) : '')
  printTable(
    `One render ${title}: its time and its live heap, each against the row above`,
    sizes.map((rows, index) => [
      `${rows.length} calls`,
      `${median(durations[index]).toFixed(1)} ms`,
      step(durations, index),
      `${median(heaps[index]).toFixed(1)} MB`,
      step(heaps, index),
    ]),
  )
}

await latency()
printTable('100 rows through a DataLoader: batches', [
  ['preloaded', await batchesOf(withPreload)],
  ['in passes', await batchesOf(withPasses)],
])
await growth('with a preload', withPreload)
await growth('in passes', withPasses)
// Large heaps outgrow the processor's caches, so even this grows faster than its rows.
await growth('by hand', withPrefetch)
