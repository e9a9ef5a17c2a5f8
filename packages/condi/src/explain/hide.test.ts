import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import {
  coded,
  factsOf,
  later,
  thenable,
  thrownBy,
  warning,
  watchWarnings,
} from '../../test-support.js'
import { contract, createScope, ensure, explain, fluent, predicate, traced } from '../index.js'

const BARE_404 = { statusCode: 404, message: 'Not Found', reasons: [] }
const signedIn = predicate('signedIn', () => true)
const staff = predicate('staff', () => false, { reason: 'Staff only.' })

it('a 404 among the causes wins over an inner or an earlier status', () => {
  const anonymous = predicate('signedIn', () => false, { status: 401 })
  const canSee = predicate('canSee', () => anonymous(), { status: 404 })
  const owns = predicate('owns', () => false, { status: 404 })
  expect(thrownBy(() => ensure(canSee))).toMatchObject(BARE_404)
  expect(thrownBy(() => ensure(() => anonymous() || owns()))).toMatchObject(BARE_404)
})

it('a refusal that passes over a 404 warns, and an explanation does not', () => {
  const warnings = watchWarnings()
  const owns = predicate('owns', () => false, { status: 404 })
  const test = () => predicate('group', () => owns())() || (signedIn() && staff())
  explain(test)
  expect(warnings).toEqual([])
  expect(thrownBy(() => ensure(test))).toMatchObject({ statusCode: 403, message: 'Staff only.' })
  expect(warnings).toEqual([warning('NOT_HIDDEN', '"owns"', 'hide')])
})

it('an ensure that throws after a hide rule has failed is a 404 too', () => {
  const owns = predicate('owns', () => false, { hide: true })
  expect(thrownBy(() => ensure(() => owns() || ensure(staff)))).toMatchObject(BARE_404)
  const canSee = predicate('canSee', () => owns() || signedIn())
  expect(thrownBy(() => ensure(() => canSee() && ensure(staff))).statusCode).toBe(403)
})

class Order {
  ownedBy(answer) {
    return answer
  }
}
traced(Order, { ownedBy: { hide: true } })

describe.each([
  ['a rule', (options) => predicate('owns', () => false, options)],
  ['a helper', (options) => createScope().predicate('owns', () => false, options)],
  ['a flag', (options) => () => fluent().flag('owned', options).is.owned({})],
  [
    'a word',
    (options) => () =>
      fluent()
        .when('owned', () => false, options)
        .is.owned({}),
  ],
  [
    'a traced member',
    (options) => {
      const Traced = traced(
        class {
          owns() {}
        },
        { owns: options },
      )
      return () => new Traced().owns()
    },
  ],
])('%s with hide', (_, make) => {
  it('is a bare 404 whatever stands beside it', async () => {
    const reason = vi.fn(() => 'Not yours.')
    const owns = make({ hide: true, status: 404, reason })
    const test = () => owns() || (signedIn() && staff())
    expect(thrownBy(() => ensure(test))).toMatchObject(BARE_404)
    expect(thrownBy(contract(() => {}, { pre: test }))).toMatchObject({ statusCode: 404 })
    expect([explain(test).reasons, String(explain(test)).includes('Staff')]).toEqual([[], false])
    const scope = createScope()
    scope.predicate('canEdit', test)
    expect(await scope.render((it) => it.canEdit.why())).toEqual([])
    expect(reason).not.toHaveBeenCalled()
  })

  it('hides nothing under a fact that said yes', () => {
    const canSee = predicate('canSee', () => make({ hide: true })() || signedIn())
    expect(thrownBy(() => ensure(() => canSee() && staff())).message).toBe('Staff only.')
  })

  it('takes no other status', () => {
    expect(() => make({ hide: true, status: 403 })()).toThrow(coded('INVALID_ARGUMENT', 'has hide'))
  })
})

describe('a traced member with options', () => {
  it.each([null, 0, undefined, '', later(null), thenable(() => 0)])(
    'says no with %o',
    async (answer) => {
      const error = await ensure(async () => new Order().ownedBy(answer)).catch((error) => error)
      expect([error.statusCode, factsOf(error)]).toEqual([404, ['Order.ownedBy false']])
    },
  )

  it('keeps its answer, and a query its methods', async () => {
    const query = { ...thenable(() => 'row'), sql: () => 'SELECT' }
    const seen = []
    const { facts } = await explain(async () => {
      const order = new Order()
      return seen.push(order.ownedBy(7), await order.ownedBy(query), order.ownedBy(query).sql())
    })
    expect([seen, factsOf({ facts })]).toEqual([
      [7, 'row', 'SELECT'],
      ['Order.ownedBy true', 'Order.ownedBy true'],
    ])
  })

  it('is no yes if it answers a function, or is not awaited', () => {
    expect(() => ensure(() => new Order().ownedBy(String) && true)).toThrow(coded('INVALID_RESULT'))
    expect(() => ensure(() => new Order().ownedBy(later(0)) && true)).toThrow(
      coded('INVALID_RESULT'),
    )
  })
})

it('a no in which a hide rule failed outside any yes is a bare 404, and no other is', async () => {
  const options = fc.constantFrom({}, { status: 401 }, { hide: true })
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.record({ answer: fc.boolean(), waits: fc.boolean(), options }),
      fc.record({
        operator: fc.constantFrom('and', 'or', 'not', 'all', 'any'),
        parts: fc.tuple(tie('tree'), tie('tree')),
        isNamed: fc.boolean(),
        options,
      }),
    ),
  }))
  const SYNC = {
    and: (a, b) => a() && b(),
    or: (a, b) => a() || b(),
    not: (a) => !a(),
    all: (a, b) => Boolean(a() & b()),
    any: (a, b) => Boolean(a() | b()),
  }
  const ASYNC = {
    and: async (a, b) => (await a()) && b(),
    or: async (a, b) => (await a()) || b(),
    not: async (a) => !(await a()),
    all: async (a, b) => (await Promise.all([a(), b()])).every(Boolean),
    any: async (a, b) => (await Promise.all([a(), b()])).some(Boolean),
  }
  const waits = (node) => (node.operator ? node.parts.some(waits) : node.waits)
  const isFact = (node) => !node.operator || node.isNamed

  function build(node) {
    const combine = (waits(node) ? ASYNC : SYNC)[node.operator]
    const leaf = () => (node.waits ? later(node.answer) : node.answer)
    const test = combine ? () => combine(...node.parts.map(build)) : leaf
    return isFact(node) ? predicate('rule', test, { reason: 'No.', ...node.options }) : test
  }

  /** Works the answer out plainly, and whether a hide rule failed outside any yes. */
  function expected(node) {
    let hides = false
    const part = (child) => () => {
      const found = expected(child)
      hides ||= found.hides
      return found.result
    }
    const result = node.operator ? SYNC[node.operator](...node.parts.map(part)) : node.answer
    if (!isFact(node)) return { result, hides }
    return { result, hides: !result && (hides || node.options.hide === true) }
  }

  const seen = { hidden: 0, told: 0 }
  await fc.assert(
    fc.asyncProperty(tree, async (root) => {
      const { result, hides } = expected(root)
      const outcome = await ensure(async () => build(root)()).catch((error) => error)
      if (result) return void expect(outcome).toBe(true)
      seen[hides ? 'hidden' : 'told']++
      if (hides) expect(outcome).toMatchObject(BARE_404)
      else expect([401, 403]).toContain(outcome.statusCode)
    }),
    { seed: 2026, numRuns: 500 },
  )
  expect(Math.min(seen.hidden, seen.told)).toBeGreaterThan(50)
})

it('a hide rule hides although only the `then` of a lazy answer asks it', async () => {
  const owns = predicate('owns', () => false, { hide: true })
  const scope = createScope()
  const can = scope.predicate('can', () => thenable(owns), { reason: 'Paid.' })
  await expect(ensure(can)).rejects.toMatchObject(BARE_404)
  await expect(scope.ensure('can')).rejects.toMatchObject(BARE_404)
  await scope.preload('can', { why: true })
  expect(await scope.render((it) => it.can.why())).toEqual([])
})
