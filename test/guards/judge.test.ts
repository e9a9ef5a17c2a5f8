// Random trees of rules, asked in every way that can refuse a request, and judged by a plain model.
import { predicate } from 'condi'
import * as forExpress from 'condi/express'
import * as forFastify from 'condi/fastify'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { EXPRESSES, later, listen, loggedFastify, send, watchWarnings } from '../support.js'

const PLAIN = { yes: true, no: false, row: [{ id: 1 }], nothing: null }
const DOUBTFUL = ['no rows', 'an error', 'a list with an error', 'the response']
const WAYS = ['function', 'name', 'ensure']

const traits = (...kinds) => ({
  kind: fc.constantFrom('rule', 'predicate', 'memo predicate', ...kinds),
  isAsync: fc.boolean(),
  isWarm: fc.boolean(),
  hides: fc.constantFrom(false, false, false, true),
})
const aLeaf = fc.record({
  ...traits(),
  answer: fc.oneof(
    { arbitrary: fc.constantFrom(...Object.keys(PLAIN)), weight: 3 },
    { arbitrary: fc.constantFrom(...DOUBTFUL, 'a throw'), weight: 1 },
  ),
})
const aBranch = (part) =>
  fc.record({
    ...traits('memo synonym', 'memo synonym'),
    operator: fc.constantFrom('&&', '||', '!'),
    left: part,
    right: part,
  })
const aTree = (depth) => (depth === 0 ? aLeaf : fc.oneof(aLeaf, aBranch(aTree(depth - 1))))

/** Thrown by the model at the first answer that is neither a yes nor a no. */
class Stop {
  constructor(readonly outcome) {}
}

function evaluate(node) {
  const under = []
  const ask = (part) => under[under.push(evaluate(part)) - 1].result
  if (node.answer === 'a throw') throw new Stop(500)
  if (DOUBTFUL.includes(node.answer)) throw new Stop('doubt')
  const result = node.operator
    ? combine(node.operator, ask(node.left), () => ask(node.right))
    : Boolean(PLAIN[node.answer])
  const hidesBelow = under.some(({ isHidden }) => isHidden)
  const isFact = node.kind !== 'memo synonym'
  return { result, isHidden: isFact ? !result && (node.hides || hidesBelow) : hidesBelow }
}

function combine(operator, left, right) {
  if (operator === '!') return !left
  return operator === '&&' ? left && right() : left || right()
}

function modelOf(tree) {
  try {
    const { result, isHidden } = evaluate(tree)
    return result ? 200 : isHidden ? 404 : 403
  } catch (stop) {
    return stop.outcome
  }
}

/** Registers the tree as the predicate `top`, and runs its warm parts ahead of any check. */
async function register(tree, scope, response) {
  const warm = []
  let count = 0
  function build(node, isUnderWarm) {
    const name = `n${count++}`
    const isWarm = isUnderWarm || node.isWarm
    const { test, isAsync } = node.operator ? branchOf(node, isWarm) : leafOf(node, isWarm)
    const options = { hide: node.hides, memo: node.kind === 'memo predicate' }
    let ask
    if (node.kind === 'rule') ask = predicate(name, test, { hide: node.hides })
    else if (node.kind === 'memo synonym') ask = scope.synonym(name, test, { memo: true })
    else ask = scope.predicate(name, test, options)
    if (node.isWarm) warm.push(ask)
    return { ask, isAsync }
  }
  function leafOf({ answer, isAsync }, isWarm) {
    // Whoever awaits a Fastify reply that was not sent waits for ever, so those get its raw response.
    const answers = {
      ...PLAIN,
      'no rows': [],
      'an error': new Error('down'),
      'a list with an error': [{ id: 1 }, new Error('down')],
      'the response': ((isAsync || isWarm) && response.raw) || response,
    }
    const test = () => {
      if (answer === 'a throw') throw new Error('down')
      return answers[answer]
    }
    return { test: isAsync ? () => later().then(test) : test, isAsync }
  }
  function branchOf({ operator, left, right, isAsync }, isWarm) {
    const [first, second] = [build(left, isWarm), build(right, isWarm)]
    if (isAsync || first.isAsync || second.isAsync) {
      return { test: async () => combine(operator, await first.ask(), second.ask), isAsync: true }
    }
    return { test: () => combine(operator, first.ask(), second.ask), isAsync: false }
  }
  const { ask } = build(tree, false)
  scope.predicate('top', () => ask())
  for (const part of warm) await (async () => part())().catch(() => {})
}

const guardsOf = ({ guard }) => ({
  function: [guard((request) => request.condi.get('top')())],
  name: [guard('top')],
  ensure: [],
})

async function handle(way, request) {
  if (way === 'ensure') await request.condi.ensure('top')
  return 'ran'
}

async function startFastify(treeNow) {
  const { app } = loggedFastify()
  await app.register(forFastify.condi)
  app.addHook('onRequest', (request, reply) => register(treeNow(), request.condi, reply))
  for (const [way, preHandler] of Object.entries(guardsOf(forFastify))) {
    app.get(`/${way}`, { preHandler }, (request) => handle(way, request))
  }
  return app.listen({ host: '127.0.0.1', port: 0 })
}

function startExpress(express, treeNow) {
  const app = express().set('env', 'test').use(forExpress.condi())
  app.use((req, res, next) => void register(treeNow(), req.condi, res).then(next, next))
  for (const [way, guards] of Object.entries(guardsOf(forExpress))) {
    app.get(`/${way}`, guards, (req, res, next) => {
      handle(way, req).then((text) => res.send(text), next)
    })
  }
  return listen(app)
}

it('each way of asking agrees with the model, in each framework and in any order', async () => {
  watchWarnings()
  let current
  const servers = [
    await startFastify(() => current),
    ...(await Promise.all(EXPRESSES.map(([, express]) => startExpress(express, () => current)))),
  ]
  const urls = servers.flatMap((server) => WAYS.map((way) => `${server}/${way}`))
  const anOrder = fc.shuffledSubarray(urls, { minLength: urls.length })
  const seen = new Set()
  const property = fc.asyncProperty(aBranch(aTree(2)), anOrder, async (tree, order) => {
    current = tree
    const answers = order.map((url) => send(url, { signal: AbortSignal.timeout(10_000) }))
    const statuses = new Set((await Promise.all(answers)).map(({ status }) => status))
    const expected = modelOf(tree)
    // After a doubt, what else the rules meet decides which refusal it is.
    expect([...statuses]).toEqual([
      expected === 'doubt' ? expect.toBeOneOf([403, 404, 500]) : expected,
    ])
    seen.add(expected)
  })
  await fc.assert(property, { seed: 1, numRuns: 300, endOnFailure: true })
  expect(seen).toEqual(new Set([200, 403, 404, 500, 'doubt']))
}, 120_000)
