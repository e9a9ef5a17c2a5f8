import { describe, expect, it } from 'vitest'
import { coded, factsOf, later, thrownBy, warning, watchWarnings } from '../../test-support.js'
import { createScope, explain, predicate } from '../index.js'

function newScope() {
  const scope = createScope()
  scope.predicate('isOpen', (issue) => issue.open, { reason: 'Closed.', status: 409 })
  scope.predicate('owns', (issue) => later(issue.mine), { hide: true })
  scope.synonym('title', () => 'Shop')
  return scope
}

describe('scope.ensure', () => {
  it('gives a promise of true for a sync rule and an async one', async () => {
    const scope = newScope()
    const answers = [scope.ensure('isOpen', { open: 1 }), scope.ensure('owns', { mine: 1 })]
    expect(answers).toEqual([expect.any(Promise), expect.any(Promise)])
    expect(await Promise.all(answers)).toEqual([true, true])
  })

  it('throws the no of a sync rule at once', () => {
    const error = thrownBy(() => newScope().ensure('isOpen', {}))
    expect([error.statusCode, error.reasons, factsOf(error)]).toEqual([
      409,
      ['Closed.'],
      ['isOpen false'],
    ])
  })

  it('rejects with the no of an async rule, and hides as a guard does', async () => {
    const warnings = watchWarnings()
    await expect(newScope().ensure('owns', {})).rejects.toMatchObject({
      statusCode: 404,
      stack: 'ConditionError: Not Found',
    })
    await later()
    expect(warnings).toEqual([])
  })

  it('warns if nothing awaits its refusal, and the process lives on', async () => {
    const warnings = watchWarnings()
    newScope().ensure('owns', {})
    await later()
    await later()
    expect(warnings).toEqual([warning('NOT_AWAITED', '"owns"', 'has run all the same')])
  })

  it.each([
    ['an unknown name', 'isOpn', coded('UNKNOWN_HELPER', 'found no predicate')],
    ['a synonym', 'title', coded('UNKNOWN_HELPER', 'found a synonym')],
    ['a function', () => true, coded('INVALID_ARGUMENT', 'but got a function')],
  ])('throws at once for %s', (_, name, error) => {
    expect(() => newScope().ensure(name)).toThrow(error)
  })

  it('throws on a closed scope', () => {
    const scope = newScope()
    scope.close()
    expect(() => scope.ensure('isOpen', { open: true })).toThrow(coded('SCOPE_CLOSED'))
  })

  it('refuses on an empty array, and warns of a missing record', () => {
    const warnings = watchWarnings()
    const scope = createScope()
    scope.predicate('isListed', (_name) => [])
    expect(() => scope.ensure('isListed')).toThrow(coded('CONDITION_FAILED'))
    expect(warnings).toEqual([
      warning('GUARD_WITHOUT_LOAD', 'scope.ensure'),
      warning('EMPTY_ARRAY', '"isListed"'),
    ])
  })

  it('inside a predicate, a forgotten await is an error', () => {
    watchWarnings()
    const scope = newScope()
    const careless = predicate('careless', () => scope.ensure('owns', { mine: true }) && true)
    expect(careless).toThrow(coded('INVALID_RESULT', '"owns"'))
  })

  it('inside a predicate, it keeps a record hidden that an earlier rule hid', () => {
    const scope = newScope()
    const isMine = predicate('isMine', () => false, { hide: true })
    const refusal = thrownBy(() => explain(() => isMine() || scope.ensure('isOpen', {})))
    expect([refusal.statusCode, refusal.reasons]).toEqual([404, []])
  })
})
