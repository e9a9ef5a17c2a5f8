import { describe, expect, it, vi } from 'vitest'
import { coded, factsOf, later, thenable } from '../../test-support.js'
import { createScope, ensure, explain, predicate } from '../index.js'

const memo = (closure, kind = 'predicate') => createScope()[kind]('kept', closure, { memo: true })

describe.each(['predicate', 'synonym'])('a %s with memo', (kind) => {
  it('runs once per argument list: primitives by value, objects by identity', () => {
    const closure = vi.fn(() => undefined)
    const handle = memo(closure, kind)
    const row = {}
    const lists = [[], [undefined], [1], ['1'], [1, 2], [2, 1], [Number.NaN], [row], [{}]]
    for (const args of [...lists, ...lists]) handle(...args)
    expect(closure.mock.calls).toEqual(lists)
  })

  it('keeps its promise, and runs a thenable once', async () => {
    const query = vi.fn(() => true)
    const handle = memo(() => thenable(query), kind)
    expect(handle()).toBe(handle())
    expect([await handle(), await handle(), query.mock.calls.length]).toEqual([true, true, 1])
  })

  it('keeps no failure', async () => {
    const closure = vi.fn(() => true)
    closure.mockImplementationOnce(() => JSON.parse('{')).mockRejectedValueOnce(new Error('down'))
    const handle = memo(closure, kind)
    expect(handle).toThrow(SyntaxError)
    await expect(handle()).rejects.toThrow('down')
    expect([handle(), handle(), closure.mock.calls.length]).toEqual([true, true, 3])
  })

  it('shares nothing between scopes', () => {
    const closure = vi.fn()
    memo(closure, kind)()
    memo(closure, kind)()
    expect(closure).toHaveBeenCalledTimes(2)
  })
})

describe.each([
  ['sync', (value) => value],
  ['async', later],
])('explaining a %s predicate with memo', (_, answer) => {
  const setUp = () => {
    const lookUp = vi.fn(() => answer(false))
    const paid = predicate('paid', lookUp, { reason: 'Not paid.' })
    return { lookUp, kept: memo(() => paid()) }
  }

  it('works out once more an answer that was kept without its facts', async () => {
    const { lookUp, kept } = setUp()
    await kept()
    for (const explanation of [await explain(kept), await explain(kept)]) {
      expect(factsOf(explanation)).toEqual(['paid false', 'kept false'])
      expect(explanation.reasons).toEqual(['Not paid.'])
    }
    expect(await kept()).toBe(false)
    expect(lookUp).toHaveBeenCalledTimes(2)
  })

  it('puts kept facts where the call is made', async () => {
    const { kept } = setUp()
    await explain(kept)
    const [before, after] = [predicate('before', () => false), predicate('after', () => true)]
    const explanation = await explain(async () => before() || (await kept()) || after())
    expect(factsOf(explanation)).toEqual(['before false', 'paid false', 'kept false', 'after true'])
  })

  it('shares a run within one explanation, and gives overlapping ones all their facts', async () => {
    const { lookUp, kept } = setUp()
    const twice = await explain(async () => (await Promise.all([kept(), kept()])).includes(true))
    expect(factsOf(twice).sort()).toEqual(['kept false', 'kept false', 'paid false'])
    expect(lookUp).toHaveBeenCalledTimes(1)

    const other = setUp().kept
    for (const explanation of await Promise.all([explain(other), explain(other)])) {
      expect(factsOf(explanation)).toEqual(['paid false', 'kept false'])
    }
  })
})

it('a kept promise that is not awaited is no yes', async () => {
  const owns = memo(async () => false)
  const forgetful = memo(() => owns() && true)
  const error = coded('INVALID_RESULT', 'without awaiting')
  await expect(ensure(async () => owns() && true)).rejects.toEqual(error)
  await expect(ensure(async () => owns() && true)).rejects.toEqual(error)
  expect(forgetful).toThrow(error)
  expect(forgetful).toThrow(error)
})

describe.each([
  ['sync', (a, b) => a() | b()],
  ['async', async (a, b) => (await Promise.all([a(), b()])).includes(true)],
])('a %s memo predicate that calls itself twice per level', (_, either) => {
  it('has about as many facts as it made calls, in a later explanation too', async () => {
    const bottom = predicate('bottom', () => false, { reason: 'No.', status: 409 })
    const deep = memo((n) =>
      n === 0
        ? bottom()
        : either(
            () => deep(n - 1),
            () => deep(n - 1),
          ),
    )
    for (const explanation of [await explain(deep, 17), await explain(deep, 17)]) {
      expect([explanation.facts.length, explanation.reasons]).toEqual([36, ['No.']])
      expect(String(explanation).split('\n')).toHaveLength(36)
    }
    await expect(async () => ensure(deep, 17)).rejects.toMatchObject({ statusCode: 409 })
  })
})

it('a reused no keeps its reasons, although its first use did not matter', () => {
  const owns = predicate('owns', () => false, { reason: 'Not yours.', status: 402 })
  const kept = memo(() => owns())
  const group = predicate('group', () => kept() || true)
  expect(() => ensure(() => group() && kept())).toThrow(
    expect.objectContaining({ statusCode: 402, reasons: ['Not yours.'] }),
  )
})
