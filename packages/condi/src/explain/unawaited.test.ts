import { describe, expect, it } from 'vitest'
import { coded, later, thenable, warning, watchWarnings } from '../../test-support.js'
import { createScope, ensure, explain, predicate } from '../index.js'

describe.each([
  ['a rule', (name) => predicate(name, () => later(false))],
  [
    'a helper with memo',
    (name) => createScope().predicate(name, () => later(false), { memo: true }),
  ],
])('%s that is not awaited', (kind, make) => {
  it.each([
    ['a promise', (owns) => owns() && later(true)],
    ['a promise, behind finally', (owns) => owns().finally(String) && later(true)],
    ['a query', (owns) => owns() && thenable(() => true)],
    ['an async function', async (owns) => owns() && (await later(true))],
  ])('is an error ahead of %s, explained or not', async (_, test) => {
    const [owns, canEdit] = [make('owns'), predicate('canEdit', test)]
    const error = coded(
      'INVALID_RESULT',
      '"canEdit" said yes without awaiting the async rule "owns"',
    )
    await expect(canEdit(owns)).rejects.toEqual(error)
    await expect(canEdit(owns)).rejects.toEqual(error)
    await expect(ensure(canEdit, owns)).rejects.toEqual(error)
  })

  it.each([
    ['sync', (owns) => !owns()],
    ['async', async (owns) => !owns()],
  ])('under a %s no stays a no, and warns', async (timing, test) => {
    const warnings = watchWarnings()
    expect(await predicate(`${timing} ${kind}`, test)(make('owns'))).toBe(false)
    expect(warnings).toEqual([warning('NOT_AWAITED', `"${timing} ${kind}"`, '"owns"')])
  })
})

it('a promise that is handed on, chained or started early raises nothing', async () => {
  const warnings = watchWarnings()
  const owns = predicate('owns', () => later(true))
  const uses = [
    [() => owns(), true],
    [() => owns().then((answer) => !answer), false],
    [() => Promise.all([owns(), owns()]).then((all) => all.every(Boolean)), true],
    [async () => (await owns()) && later(true), true],
    [
      async () => Promise.resolve([owns()]).then(async ([early]) => (await later(false)) && early),
      false,
    ],
  ]
  for (const [use, answer] of uses) {
    expect([await predicate('use', use)(), (await explain(use)).result]).toEqual([answer, answer])
  }
  expect(warnings).toEqual([])
})

it('a predicate that throws leaves nothing behind for the next', () => {
  const owns = predicate('owns', () => later(true))
  const broken = predicate('broken', () => owns() && JSON.parse('{'))
  expect(broken).toThrow(SyntaxError)
  expect(Object.getPrototypeOf(owns())).toBe(Promise.prototype)
})

it('an empty array is still a yes, and warns', async () => {
  const warnings = watchWarnings()
  expect(await predicate('hasRows', () => later([]))()).toBe(true)
  expect(warnings).toEqual([warning('EMPTY_ARRAY', '"hasRows"', 'length')])
})
