import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { deferred, factsOf, later, range, watchWarnings } from '../../test-support.js'
import { createScope, ensure, explain, predicate } from '../index.js'

const rows = range(3).map((id) => ({ id }))

it('an Error behind a run ahead of scope.ensure refuses', () => {
  watchWarnings()
  const scope = createScope()
  const isMember = predicate('isMember', (result) => result)
  const access = scope.synonym('access', (result) => ({ ok: isMember(result) }), { memo: true })
  scope.predicate('can', (result) => access(result).ok)
  const down = new Error('down')
  expect(access(down)).toEqual({ ok: true })
  expect(() => scope.ensure('can', down)).toThrow(expect.objectContaining({ statusCode: 403 }))
})

describe.each([
  ['sync', (value, next) => next(value)],
  ['async', async (value, next) => next(await later(value))],
])('a hide rule behind a %s memo synonym', (timing, after) => {
  function setUp({ isOwner = false, depth = 1 } = {}) {
    const scope = createScope({ passes: false })
    const owns = predicate('owns', () => isOwner, { hide: true })
    const closure = vi.fn(() => after(0, () => ({ isOwner: owns() })))
    let access = closure
    for (const level of range(depth)) access = scope.synonym(`a${level}`, access, { memo: true })
    const can = scope.predicate('can', (_row) => after(access(), () => false), { reason: 'Paid.' })
    const reasons = async () => {
      if (timing === 'async') await scope.preload('can', rows, { why: true })
      return scope.render((it) => rows.flatMap((row) => it.can(row) || it.can.why(row)))
    }
    return { scope, closure, access, can, reasons }
  }

  it.each([1, 3])('hides every row, under %i synonyms', async (depth) => {
    const { closure, can, reasons } = setUp({ depth })
    expect(await reasons()).toEqual([])
    await expect(async () => ensure(can, rows[1])).rejects.toMatchObject({ statusCode: 404 })
    expect(closure).toHaveBeenCalledTimes(1)
  })

  it.each([
    ['has answered', ({ access }) => access()],
    ['has started', ({ access }) => void access()],
    ['was preloaded', ({ scope }) => scope.preload('can', rows)],
    ['outlives its explanation', ({ access }) => explain(() => !access())],
  ])('hides if the synonym %s before', async (_, before) => {
    const parts = setUp()
    await before(parts)
    expect([await parts.reasons(), parts.closure.mock.calls.length]).toEqual([[], 1])
  })

  it('hides nothing if it said yes', async () => {
    expect(await setUp({ isOwner: true }).reasons()).toEqual(['Paid.', 'Paid.', 'Paid.'])
  })

  it('is one fact, however often the answer is used', async () => {
    const { can } = setUp()
    const explanation = await explain(async () => (await can(rows[0])) || can(rows[1]))
    expect(factsOf(explanation)).toEqual(['owns false', 'can false', 'can false'])
    expect(String(explanation)).toBe('✗ can\n└─ ✗ owns\n✗ can')
  })
})

it('a run outside any explanation passes on no facts or reasons', async () => {
  predicate('other', () => false, { hide: true })
  const paid = predicate('paid', () => false, { reason: 'Not paid.' })
  const state = createScope().synonym('state', () => paid(), { memo: true })
  state()
  expect(explain(() => state())).toMatchObject({ facts: [], reasons: [] })
})

it('memo synonyms that start together still share one run of a memo predicate', async () => {
  const scope = createScope()
  const lookUp = vi.fn(() => later(false))
  const isMember = scope.predicate('isMember', lookUp, { memo: true, hide: true })
  scope.synonym('label', async (row) => (await isMember()) && row.id, { memo: true })
  await scope.preload('label', rows)
  expect(lookUp).toHaveBeenCalledTimes(1)
})

it('no guard admits on an empty array behind a reused synonym', async () => {
  watchWarnings()
  const scope = createScope()
  const rowsGate = deferred()
  const isBanned = predicate('isBanned', () => rowsGate.promise)
  const state = scope.synonym('state', async () => ({ ok: !(await isBanned()) }), { memo: true })
  scope.predicate('can', async () => (await state()).ok)
  const early = Promise.allSettled([scope.ensure('can'), scope.ensure('can')])
  rowsGate.resolve([])
  const all = [...(await early), ...(await Promise.allSettled([scope.ensure('can')]))]
  expect(all.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'rejected'])
})

describe.each(['predicate', 'synonym'])('rows that share a memo %s about all rows', (kind) => {
  it('have its reasons worked out once', async () => {
    const many = range(50)
    const scope = createScope({ passes: false })
    const reason = vi.fn((id) => `${id % 2 ? 'Odd' : 'Even'}.`)
    const isPaid = predicate('isPaid', async (_id) => false, { reason })
    const askAll = async () => (await Promise.all(many.map((id) => isPaid(id)))).some(Boolean)
    const anyPaid = scope[kind]('anyPaid', askAll, { memo: true })
    scope.predicate('can', async (_id) => await anyPaid(), { reason: 'No.' })
    await scope.preload('can', many, { why: true })
    const page = await scope.render((it) => many.map((id) => it.can.why(id).join(' ')))
    expect(page).toEqual(many.map(() => 'Even. Odd. No.'))
    // Once for the row that ran the memo, and once for all the others.
    expect(reason).toHaveBeenCalledTimes(2 * many.length)
  })
})

it('each row gets the reasons that it would get without memo', async () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.record({ answer: fc.boolean(), hide: fc.nat(7).map((n) => n === 0) }),
      fc.record({
        isAnd: fc.boolean(),
        parts: fc.tuple(tie('tree'), tie('tree')),
        kind: fc.constantFrom('predicate', 'synonym'),
      }),
    ),
  }))

  async function reasonsWith(root, memo) {
    const scope = createScope({ passes: false })
    let count = 0
    function build({ answer, hide, isAnd, parts, kind }) {
      const name = `n${count++}`
      if (!parts) return predicate(name, async () => answer, { hide, reason: name })
      const [a, b] = parts.map(build)
      const test = async () => (isAnd ? (await a()) && b() : (await a()) || b())
      return scope[kind](name, test, kind === 'synonym' ? { memo } : { memo, reason: name })
    }
    const top = build(root)
    const can = scope.predicate('can', async (_row) => await top())
    await scope.preload('can', rows, { why: true })
    const preloaded = await scope.render((it) => rows.map((row) => it.can.why(row)))
    return [...preloaded, (await explain(can, rows[0])).reasons]
  }

  let withReasons = 0
  await fc.assert(
    fc.asyncProperty(tree, async (root) => {
      const plain = await reasonsWith(root, false)
      expect(plain[0]).toEqual(plain.at(-1))
      expect(await reasonsWith(root, true)).toEqual(plain)
      if (plain[0].length > 1) withReasons++
    }),
    { seed: 2026, numRuns: 200 },
  )
  expect(withReasons).toBeGreaterThan(20)
})
