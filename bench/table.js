// How the time of an access table, and of scope.ensure over many rows, grows with their size.
import assert from 'node:assert/strict'
import { predicate } from 'condi'
import condi, { guard } from 'condi/fastify'
import { accessTable, watchRoutes } from 'condi/testing'
import Fastify from 'fastify'
import { interleave, median, printTable, ratioOf, times } from './measure.js'

const range = (length) => Array.from({ length }, (_, index) => index)
const visitors = Object.fromEntries(range(5).map((level) => [level, { headers: { level } }]))

async function timeOf(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

function buildApp(routes) {
  const app = Fastify().register(condi, { requireGuards: true })
  for (const index of range(routes)) {
    const preHandler = guard(({ headers }) => headers.level >= index % 5)
    app.get(`/things${index}/:id`, { preHandler }, () => assert.fail('A handler ran'))
  }
  return app
}

async function drawTable(routes) {
  const app = await watchRoutes(() => buildApp(routes))
  const requests = range(routes).map((index) => `GET /things${index}/1`)
  const time = await timeOf(async () => {
    const text = String(await accessTable(app, { visitors, requests }))
    assert.equal(text.match(/yes/g).length, routes * 3)
  })
  await app.close()
  return time
}

const isOpen = predicate('isOpen', (row) => row >= 0)

async function ensureRows([rows, onDecision]) {
  const app = Fastify().register(condi, { onDecision })
  app.get('/', async ({ condi: scope }) => {
    const open = scope.synonym('open', () => new Set(range(rows).filter(isOpen)), { memo: true })
    scope.predicate('canSee', (row) => open().has(row))
    return timeOf(async () => {
      for (const row of range(rows)) await scope.ensure('canSee', row)
    })
  })
  return (await app.inject('/')).json()
}

const onDecision = ({ explanation }) => assert.deepEqual(explanation.reasons, [])

async function compare(title, entrants, measure) {
  const samples = await interleave(Object.values(entrants), 5, measure)
  printTable(
    title,
    Object.keys(entrants).map((name, index) => [
      name,
      `${median(samples[index]).toFixed(0)} ms`,
      times(ratioOf(samples[index], samples[0])),
    ]),
  )
}

await compare('accessTable, 5 visitors', { '200 routes': 200, '2,000 routes': 2000 }, drawTable)
await compare(
  'scope.ensure on rows that share one memo',
  {
    '2,000 rows': [2000],
    '2,000 rows, onDecision': [2000, onDecision],
    '20,000 rows, onDecision': [20_000, onDecision],
  },
  ensureRows,
)
