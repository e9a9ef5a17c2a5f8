import { expect, it, vi } from 'vitest'
import { coded, later, thenable } from '../../test-support.js'
import { ensure, explain, filter, predicate } from '../index.js'

it('keeps the items that pass, in order, from any iterable', async () => {
  function* numbers() {
    yield* [1, 2, 3, 4, 5, 6]
  }
  const test = vi.fn((n) => [n % 2, later(n % 2), thenable(() => n % 2)][n % 3])
  const passing = filter(numbers(), test)
  expect(test.mock.calls).toEqual([[1], [2], [3], [4], [5], [6]])
  expect(await passing).toEqual([1, 3, 5])
})

it.each([
  ['a function', () => () => false, coded('INVALID_RESULT', 'with a function')],
  ['an explanation', () => explain(() => false), coded('INVALID_RESULT', '.result')],
  [
    'a forgotten await',
    () => predicate('owns', later)() && true,
    coded('INVALID_RESULT', '"owns"'),
  ],
  ['a failure', (n) => (n > 1 ? JSON.parse('{') : Promise.reject()), expect.any(SyntaxError)],
])('rejects on %s', async (_, test, error) => {
  await expect(filter([1, 2], test)).rejects.toEqual(error)
})

it('refuses what is no list or no function, and a forgotten await of its own', async () => {
  await expect(filter(later([]), Boolean)).rejects.toEqual(coded('INVALID_ARGUMENT', 'Await'))
  await expect(filter([], true)).rejects.toEqual(coded('INVALID_ARGUMENT', 'needs a function'))
  expect(() => ensure(() => filter([], Boolean) && true)).toThrow(coded('INVALID_RESULT'))
})

it('runs at most `concurrency` tests at a time, and keeps the order', async () => {
  const seen = { now: 0, most: 0 }
  const isEven = async (n) => {
    seen.most = Math.max(seen.most, ++seen.now)
    await (n === 0 ? later().then(later) : later())
    seen.now--
    return n % 2 === 0
  }
  expect(await filter([0, 1, 2, 3, 4], isEven, { concurrency: 2 })).toEqual([0, 2, 4])
  expect(seen).toEqual({ now: 0, most: 2 })
  await expect(filter([], isEven, { concurrency: 0 })).rejects.toEqual(coded('INVALID_ARGUMENT'))
})

it('with `concurrency`, a failure starts no more tests, and waits for those that run', async () => {
  const ended = []
  const test = (n) =>
    n === 1 ? Promise.reject(new Error('down')) : later().then(() => ended.push(n))
  await expect(filter([0, 1, 2], test, { concurrency: 2 })).rejects.toThrow('down')
  expect(ended).toEqual([0])
})
