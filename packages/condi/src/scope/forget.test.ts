import { describe, expect, it, vi } from 'vitest'
import { coded, deferred, isCollected, later } from '../../test-support.js'
import { createScope, predicate } from '../index.js'

describe.each([true, false])('with passes: %s', (passes) => {
  function setUp() {
    const state = { role: 'agent' }
    return { state, scope: createScope({ passes }) }
  }

  it.each(['predicate', 'synonym'])(
    'a memo %s runs again, once, behind the same handle',
    (kind) => {
      const { state, scope } = setUp()
      const closure = vi.fn((role) => state.role === role)
      const is = scope[kind]('is', closure, { memo: true })
      expect(is('agent')).toBe(true)
      state.role = 'guest'
      expect(is('agent')).toBe(true)
      scope.forget()
      expect([is('agent'), is('agent'), closure.mock.calls.length]).toEqual([false, false, 2])
      expect(scope.get('is')).toBe(is)
    },
  )

  it('so does the memo of a helper that has been replaced', () => {
    const { state, scope } = setUp()
    const role = scope.synonym('role', () => state.role, { memo: true })
    role()
    scope.synonym('role', () => 'other')
    state.role = 'guest'
    scope.forget()
    expect(role()).toBe('guest')
  })

  it('scope.ensure refuses a visitor who was demoted', async () => {
    const { state, scope } = setUp()
    const role = scope.synonym('role', () => later(state.role), { memo: true })
    scope.predicate('isAgent', async () => (await role()) === 'agent', { memo: true })
    await scope.ensure('isAgent')
    state.role = 'guest'
    scope.forget()
    await expect(scope.ensure('isAgent')).rejects.toEqual(coded('CONDITION_FAILED'))
  })

  it('values and preloads go, those of a table too', async () => {
    const { state, scope } = setUp()
    scope.synonym('role', () => later(state.role), { asValue: true })
    scope.rules({ canSee: predicate('canSee', (role) => role === 'agent') }, () => state.role)
    await scope.preload('canSee')
    const page = () => scope.render(({ role, canSee }) => `${role} ${canSee()}`)
    await page()
    state.role = 'guest'
    expect(await page()).toBe('agent true')
    scope.forget()
    expect(await page()).toBe('guest false')
  })

  it('a call that began before leaves no answer behind', async () => {
    const { state, scope } = setUp()
    const read = () => later(state.role)
    const memo = scope.synonym('memo', read, { memo: true })
    scope.synonym('value', read, { asValue: true })
    scope.synonym('preloaded', () => (state.role === 'agent' ? read() : state.role))
    const early = [memo(), scope.preload('preloaded'), scope.render(({ value }) => value)]
    state.role = 'guest'
    scope.forget()
    expect(await Promise.all(early)).toEqual(['agent', undefined, 'agent'])
    const page = await scope.render(({ value, preloaded }) => `${value} ${preloaded()}`)
    expect([await memo(), page]).toEqual(['guest', 'guest guest'])
  })

  it('a render that has begun keeps its values and preloads', async () => {
    const { state, scope } = setUp()
    const gate = deferred()
    scope.synonym('value', () => gate.promise, { asValue: true })
    scope.synonym('role', () => later(state.role))
    await scope.preload('role')
    const page = scope.render(({ value, role }) => `${value} ${role()}`)
    state.role = 'guest'
    scope.forget()
    scope.forget()
    gate.resolve('early')
    expect(await page).toBe('early agent')
  })

  it('a check under way keeps its verdict, and its doubt', async () => {
    const { scope } = setUp()
    const isMember = predicate('isMember', () => later(new Error('down')))
    const isOutsider = scope.synonym('isOutsider', async () => !(await isMember()), { memo: true })
    scope.predicate('yes', () => later(true), { memo: true })
    scope.predicate('doubtful', () => isOutsider())
    vi.spyOn(process, 'emitWarning').mockImplementationOnce(() => {})
    const checks = Promise.allSettled([scope.ensure('yes'), scope.ensure('doubtful')])
    scope.forget()
    expect((await checks).map(({ status }) => status)).toEqual(['fulfilled', 'rejected'])
  })
})

it('a long stream does not pile up the rows that were preloaded', async () => {
  const scope = createScope()
  scope.predicate('canSee', async () => true)
  const row = new WeakRef({})
  await scope.preload('canSee', [row.deref()])
  scope.forget()
  expect(await isCollected(row)).toBe(true)
  expect(scope.has('canSee')).toBe(true)
})

it('closing still ends a handle that was made before', async () => {
  const scope = createScope()
  const canSee = scope.predicate('canSee', () => true)
  await scope.preload('canSee')
  scope.forget()
  scope.close()
  scope.forget()
  expect(canSee).toThrow(coded('SCOPE_CLOSED'))
})
