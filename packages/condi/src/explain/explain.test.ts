import { AsyncLocalStorage } from 'node:async_hooks'
import { inspect } from 'node:util'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { coded, deferred, factsOf, later, thrownBy } from '../../test-support.js'
import { CondiError, ConditionError, createScope, ensure, explain, predicate } from '../index.js'

const yes = (name) => predicate(name, () => true)
const no = (name, options = {}) => predicate(name, () => false, { reason: `${name}.`, ...options })
const soon = (name, answer) => predicate(name, () => later(answer), { reason: `${name}.` })

const owns = predicate('owns', (user, order) => order.userId === user.id, { status: 404 })
const isAdmin = predicate('isAdmin', (user) => user.admin, { reason: 'Staff only.' })
const unshipped = predicate('unshipped', (order) => !order.shipped, {
  reason: (order) => `Order ${order.id} has shipped.`,
})
const canCancel = predicate('canCancel', (u, o) => (owns(u, o) || isAdmin(u)) && unshipped(o))
const order = { id: 7, userId: 1, shipped: true }

describe('explain', () => {
  it('lists what ran in the order it finished, and draws it', () => {
    const explanation = explain(canCancel, { id: 2, admin: true }, order)
    expect(JSON.parse(JSON.stringify(explanation))).toEqual({
      result: false,
      facts: [
        { name: 'owns', result: false },
        { name: 'isAdmin', result: true },
        { name: 'unshipped', result: false },
        { name: 'canCancel', result: false },
      ],
      reasons: ['Order 7 has shipped.'],
    })
    expect(['isAdmin', 'owns', 'other'].map((name) => explanation.passed(name))).toEqual([
      true,
      false,
      false,
    ])
    expect(['isAdmin', 'owns', 'other'].map((name) => explanation.failed(name))).toEqual([
      false,
      true,
      false,
    ])
    expect(
      String(
        explain(
          predicate('top', (u) => canCancel(u, order) || isAdmin(u)),
          { id: 1 },
        ),
      ),
    ).toBe(
      [
        '✗ top',
        '├─ ✗ canCancel',
        '│  ├─ ✓ owns',
        '│  └─ ✗ unshipped: Order 7 has shipped.',
        '└─ ✗ isAdmin: Staff only.',
      ].join('\n'),
    )
  })

  it('draws a reason as text, whatever it holds', () => {
    expect(String(explain(no('a', { reason: 'x\n\u001b[2J' })))).toBe('✗ a: x\\u000a\\u001b[2J')
  })

  it('makes any function a fact under its name, if it has one', () => {
    const isEmpty = (list) => list.length === 0
    expect(factsOf(thrownBy(() => ensure(isEmpty, [1, 2])))).toEqual(['isEmpty false'])
    expect(factsOf(explain(() => isAdmin({})))).toEqual(['isAdmin false'])
    expect(factsOf(explain(createScope().predicate('shown', () => 1)))).toEqual(['shown true'])
    expect(String(explain(() => 0))).toBe('✗')
  })

  it("keeps a rule's name, length and this", () => {
    const account = {
      limit: 5,
      allows: predicate('withinLimit', function (amount) {
        return amount <= this.limit
      }),
    }
    expect([account.allows.name, account.allows.length, account.allows(5)]).toEqual([
      'withinLimit',
      1,
      true,
    ])
  })

  it('a predicate that throws is an error, never a no', async () => {
    const failure = new Error('down')
    const broken = predicate('broken', () => {
      throw failure
    })
    expect(thrownBy(() => explain(broken))).toBe(failure)
    await expect(ensure(async () => broken())).rejects.toBe(failure)
  })
})

describe('reasons', () => {
  const [a, b, c, t] = [no('a'), no('b'), no('c'), yes('t')]
  const group = (test) => predicate('group', test, { reason: 'group.' })
  it.each([
    [() => a() || b(), ['a.', 'b.']],
    [() => t() && a(), ['a.']],
    [() => a() || a(), ['a.']],
    [() => (a() || t()) && b(), ['b.']],
    [() => group(() => !a())() && b(), ['b.']],
    [() => (group(() => a())() || t()) && c(), ['c.']],
    [() => group(() => a())() || c(), ['a.', 'group.', 'c.']],
    [() => !t(), []],
    [() => !a(), []],
  ])('of %s are %j', (test, reasons) => {
    expect(explain(test).reasons).toEqual(reasons)
  })

  it('a yes that ran beside a no does not overrule it', async () => {
    const all = async () =>
      (await Promise.all([soon('a', false)(), soon('t', true)()])).every(Boolean)
    expect((await explain(all)).reasons).toEqual(['a.'])
  })

  it('a reason function runs only for a cause, and must give a text', () => {
    const reason = vi.fn(async () => 'late')
    const rule = no('a', { reason })
    expect(explain(() => (rule() || t()) && b()).reasons).toEqual(['b.'])
    expect(reason).not.toHaveBeenCalled()
    expect(() => explain(rule)).toThrow(coded('INVALID_RESULT', 'reason of "a" gave a promise'))
  })
})

describe('ensure', () => {
  it('returns true, or a promise of it', async () => {
    expect(ensure(() => 'truthy')).toBe(true)
    await expect(ensure(async () => 1)).resolves.toBe(true)
  })

  it('throws the reasons with 403, or the first status among the causes', () => {
    const error = thrownBy(() => ensure(canCancel, { id: 2, admin: true }, order))
    expect(error).toBeInstanceOf(ConditionError)
    expect(error).toBeInstanceOf(CondiError)
    expect(error).toMatchObject({
      code: 'CONDI_CONDITION_FAILED',
      statusCode: 403,
      result: false,
      message: 'Order 7 has shipped.',
      reasons: ['Order 7 has shipped.'],
    })
    expect([error.passed('isAdmin'), error.failed('owns')]).toEqual([true, true])
    const three = () => no('a')() || no('b', { status: 402 })() || no('c', { status: 401 })()
    expect(thrownBy(() => ensure(three))).toMatchObject({ statusCode: 402, message: 'a. b. c.' })
    expect(thrownBy(() => ensure(() => false)).message).toBe('Forbidden')
  })

  it('a 404 has no reasons', () => {
    const error = thrownBy(() => ensure(canCancel, { id: 2 }, order))
    expect(error).toMatchObject({ statusCode: 404, message: 'Not Found', reasons: [] })
  })

  it('the console shows the facts, JSON does not, and neither shows an argument', () => {
    const error = thrownBy(() => ensure(isAdmin, { password: 'hunter2' }))
    expect(inspect(error)).toContain("{ name: 'isAdmin', result: false }")
    expect(inspect(error, { depth: 9, showHidden: true })).not.toContain('hunter2')
    expect(JSON.parse(JSON.stringify(error))).toEqual({
      statusCode: 403,
      code: 'CONDI_CONDITION_FAILED',
      error: 'Forbidden',
      message: 'Staff only.',
      reasons: ['Staff only.'],
    })
  })
})

describe('across awaits', () => {
  it('overlapping explanations each have all their own facts', async () => {
    const run = (id) =>
      explain(async () => {
        await Promise.all([soon(`a${id}`, true)(), soon(`b${id}`, true)()])
        await later()
        return no(`c${id}`)()
      })
    const explanations = await Promise.all([run(1), run(2), later().then(no('outsider'))])
    expect(explanations.slice(0, 2).map(factsOf)).toEqual([
      ['a1 true', 'b1 true', 'c1 false'],
      ['a2 true', 'b2 true', 'c2 false'],
    ])
  })

  it('a nested explanation keeps its facts, and the outer one goes on', async () => {
    let inner
    const outer = await explain(async () => {
      await soon('before', true)()
      inner = await explain(soon('inner', false))
      return soon('after', false)()
    })
    expect([factsOf(inner), factsOf(outer)]).toEqual([
      ['inner false'],
      ['before true', 'after false'],
    ])
  })

  it('work that outlives its explanation adds nothing to it, nor to the next', async () => {
    const gate = deferred()
    let straggler
    const first = await explain(async () => {
      straggler = gate.promise.then(no('late'))
      return no('a')()
    })
    const second = await explain(async () => {
      gate.resolve()
      await straggler
      return no('b')()
    })
    expect([factsOf(first), factsOf(second)]).toEqual([['a false'], ['b false']])
  })

  it('the loser of a race is no fact', async () => {
    const gate = deferred()
    const slow = predicate('slow', () => gate.promise)
    const explanation = await explain(() => Promise.race([slow(), soon('quick', true)()]))
    gate.resolve(false)
    await later()
    expect(factsOf(explanation)).toEqual(['quick true'])
  })

  it('the async storage is off again after a yes, a no, a throw and a rejection', async () => {
    const disable = vi.spyOn(AsyncLocalStorage.prototype, 'disable')
    const gate = deferred()
    const open = explain(() => gate.promise)
    explain(yes('a'))
    expect(disable).not.toHaveBeenCalled()
    gate.resolve()
    await open
    thrownBy(() => explain(() => JSON.parse('{')))
    await explain(() => Promise.reject(new Error('down'))).catch(() => {})
    explain(yes('a'))
    expect(disable).toHaveBeenCalledTimes(4)
    disable.mockRestore()
  })
})

describe('a forgotten await', () => {
  const error = coded('INVALID_RESULT', '"canEdit" said yes without awaiting the async rule "owns"')
  const failing = predicate('owns', () => later().then(() => JSON.parse('{')))

  it.each([soon('owns', false), failing])('in a sync predicate is always caught', async (owns) => {
    const forgetful = () => owns() && true
    const scope = createScope()
    expect(predicate('canEdit', forgetful)).toThrow(error)
    expect(() => ensure(predicate('canEdit', forgetful))).toThrow(error)
    expect(scope.predicate('canEdit', forgetful)).toThrow(error)
    await expect(scope.render((it) => it.canEdit())).rejects.toEqual(error)
    await later()
  })

  it.each([soon('owns', false), failing])(
    'in an async one is caught while explaining',
    async (owns) => {
      await expect(ensure(predicate('canEdit', async () => owns() && true))).rejects.toEqual(error)
      const outlasting = predicate(
        'canEdit',
        async () => owns() && (await later(await later(true))),
      )
      await expect(ensure(outlasting)).rejects.toEqual(error)
    },
  )

  it('between two async rules is caught always, and behind a catch while explaining', async () => {
    const owns = soon('owns', false)
    const both = predicate('both', () => Promise.all([soon('a', true)(), soon('b', true)()]))
    const canEdit = predicate('canEdit', () => owns() && both())
    await expect(canEdit()).rejects.toEqual(error)
    await expect(ensure(canEdit)).rejects.toEqual(error)
    expect(await predicate('canEdit', () => yes('a')() && both())()).toBe(true)
    const caught = predicate('canEdit', async () => owns().catch(() => false) && true)
    await expect(ensure(caught)).rejects.toEqual(error)
  })

  it('of a nested ensure or explain is caught too', async () => {
    const owns = soon('owns', false)
    for (const check of [ensure, explain]) {
      const forgetful = () => check(owns) && true
      expect(() => ensure(predicate('canEdit', forgetful))).toThrow(error)
      await expect(ensure(predicate('canEdit', async () => forgetful()))).rejects.toEqual(error)
    }
    await later()
  })

  it('is not suspected where the promise is returned, awaited later or chained', async () => {
    const owns = soon('owns', true)
    const uses = [
      () => yes('a')() && owns(),
      async () => owns(),
      () => owns().then(Boolean),
      async () => (await owns().catch(() => false)) && true,
      async () => (await Promise.all([owns(), owns()])).every(Boolean),
      async () => ensure(owns),
    ]
    for (const use of uses) expect(await ensure(predicate('canEdit', use))).toBe(true)
  })
})

it('explaining changes neither the answer nor which rules run', async () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.record({ answer: fc.boolean(), waits: fc.boolean() }),
      ...['and', 'or', 'not', 'all'].map((operator) =>
        fc.record({ operator: fc.constant(operator), left: tie('tree'), right: tie('tree') }),
      ),
    ),
  }))
  const SYNC = {
    and: (a, b) => a() && b(),
    or: (a, b) => a() || b(),
    not: (a) => !a(),
    all: (a, b) => a() & b(),
  }
  const ASYNC = {
    and: async (a, b) => (await a()) && b(),
    or: async (a, b) => (await a()) || b(),
    not: async (a) => !(await a()),
    all: async (a, b) => (await Promise.all([a(), b()])).every(Boolean),
  }
  const waits = (node) => (node.operator ? waits(node.left) || waits(node.right) : node.waits)

  await fc.assert(
    fc.asyncProperty(tree, async (root) => {
      const ran = []
      const build = (node, name) =>
        predicate(name, () => {
          ran.push(name)
          if (!node.operator) return node.waits ? later(node.answer) : node.answer
          const combine = (waits(node) ? ASYNC : SYNC)[node.operator]
          return combine(build(node.left, `${name}L`), build(node.right, `${name}R`))
        })
      const answer = await build(root, 'r')()
      const plainRun = ran.splice(0).sort()
      const { result, facts } = await explain(build(root, 'r'))
      expect([result, ran.sort()]).toEqual([answer, plainRun])
      expect(facts.map(({ name }) => name).sort()).toEqual(plainRun)
    }),
    { seed: 2026, numRuns: 300 },
  )
})

it.each([
  [() => predicate(() => true), "needs a name, but got a function. Write predicate('name', fn)"],
  [() => predicate('', () => true), 'needs a name, but got an empty one'],
  [() => predicate('owns', true), 'Rule "owns" needs a function'],
  [() => predicate('owns', () => true, { memo: true }), 'no option "memo"'],
  [() => explain(false), 'explain needs a function, but got a boolean'],
  [() => ensure(true), 'ensure needs a function, but got a boolean'],
])('%s is refused', (misuse, message) => {
  expect(misuse).toThrow(coded('INVALID_ARGUMENT', message))
})
