import { describe, expect, it } from 'vitest'
import { coded, deferred, isCollected, range, warning, watchWarnings } from '../../test-support.js'
import { createScope, predicate } from '../index.js'

const table = { can: predicate('can', async () => false), other: predicate('other', () => true) }

describe.each([true, false])('a long-lived scope with passes: %s', (passes) => {
  it.each([
    ['alone', (row) => [row]],
    ['after a text', (row) => ['EUR', row]],
    ['after an object that stays', (row) => [table, row]],
  ])('lets go of a row that the app has dropped, passed %s', async (_, args) => {
    const scope = createScope({ passes })
    scope.predicate('can', async () => false, { reason: 'No.' })
    scope.synonym('copy', async (...given) => given, { memo: true })
    const row = new WeakRef({})
    await scope.preload(['can', 'copy'], [row.deref()], { args, why: true })
    expect(await scope.render((it) => it.can.why(...args(row.deref())))).toEqual(['No.'])
    expect([await isCollected(row), scope.closed]).toEqual([true, false])
  })

  it.each([
    ['its name', (scope) => scope.synonym('can', () => 'new')],
    ['a table', (scope) => scope.rules(table, () => 'user')],
  ])('drops the answers of a helper once %s is registered', async (_, register) => {
    const scope = createScope({ passes })
    const handle = scope.synonym('can', async (id) => ({ id }))
    await scope.preload('can', [1])
    const answer = await scope.render((it) => new WeakRef(it.can(1)))
    expect(await isCollected(answer)).toBe(false)
    register(scope)
    expect([await isCollected(answer), await handle(2)]).toEqual([true, { id: 2 }])
  })

  it('keeps the answers of a replaced helper for a render that has begun', async () => {
    const scope = createScope({ passes })
    let runs = 0
    scope.synonym('label', async () => `old ${++runs}`)
    await scope.preload('label', [1])
    const gate = deferred()
    const page = scope.render((it) => gate.promise.then(() => it.label(1)))
    scope.synonym('label', () => 'new')
    await isCollected(new WeakRef({}))
    gate.resolve()
    expect([await page, await scope.render((it) => it.label(1))]).toEqual(['old 1', 'new'])
  })
})

describe('a replaced helper', () => {
  const holding = (data) => () => data

  it.each([
    ['a closure', (scope, fn) => void scope.synonym('can', fn)],
    ['an actor', (scope, fn) => scope.rules(table, fn)],
  ])('lets go of %s, although the scope never renders', async (_, register) => {
    const scope = createScope()
    const row = new WeakRef({})
    register(scope, holding(row.deref()))
    for (const _ of range(300)) register(scope, () => 1)
    expect([await isCollected(row), scope.has('can')]).toEqual([true, true])
  })

  it('leaks nothing after the close, through its handle or its template helper', async () => {
    const scope = createScope()
    const [row, answer] = [new WeakRef({}), new WeakRef({})]
    const handle = scope.synonym('row', holding(row.deref()))
    scope.synonym('answer', holding(answer.deref()))
    await scope.preload('answer')
    const helper = await scope.render((it) => it.answer)
    scope.synonym('row', () => 1)
    scope.synonym('answer', () => 1)
    scope.close()
    expect([await isCollected(row), await isCollected(answer)]).toEqual([true, true])
    expect(handle).toThrow(coded('SCOPE_CLOSED'))
    expect(helper).toThrow(coded('SCOPE_CLOSED'))
  })
})

describe('a function that replaces a value', () => {
  const rule = predicate('rule', () => false)

  it.each([
    ['byTable', (scope, name) => scope.rules({ [name]: rule }, () => 'guest')],
    ['byPredicate', (scope, name) => scope.predicate(name, () => false)],
    ['bySynonym', (scope, name) => scope.synonym(name, () => false)],
  ])('wins, and warns: %s', async (name, register) => {
    const warnings = watchWarnings()
    const scope = createScope()
    scope.synonym('first', () => 1, { asValue: true })
    scope.predicate(name, () => true, { asValue: true })
    register(scope, name)
    expect(warnings).toEqual([warning('VALUE_REPLACED', `"${name}"`, 'value last')])
    expect(await scope.render((it) => [it.first, it[name]()])).toEqual([1, false])
  })

  it('warns after a render too, but no other replacement does', async () => {
    const warnings = watchWarnings()
    const scope = createScope()
    scope.rules({ isAdmin: rule }, () => 'guest')
    scope.predicate('isAdmin', () => true)
    scope.predicate('isAdmin', () => true, { asValue: true })
    scope.predicate('isAdmin', () => false, { asValue: true })
    expect([await scope.render((it) => it.isAdmin), warnings]).toEqual([false, []])
    scope.predicate('isAdmin', () => false)
    expect(warnings).toEqual([warning('VALUE_REPLACED', '"isAdmin"')])
  })
})
