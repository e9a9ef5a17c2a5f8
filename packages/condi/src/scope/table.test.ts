import { describe, expect, it, vi } from 'vitest'
import { coded, factsOf, isCollected, later, thrownBy } from '../../test-support.js'
import { createScope, ensure, explain, predicate } from '../index.js'

const owns = predicate('owns', (user, order) => order.owner === user?.name, { hide: true })
const isOpen = predicate('isOpen', (order) => order.isOpen, { reason: 'Closed.', status: 409 })
const cancellable = predicate('cancellable', (user, order) => owns(user, order) && isOpen(order))
const isAdmin = predicate('isAdmin', (user) => user?.name === 'root', {
  reason: (user) => `${user.name} is no admin.`,
})
const canMove = predicate('canMove', async (user, from, to) => later(user.name === from + to))
const rules = { canCancel: cancellable, isAdmin, canMove }

const open = { owner: 'ab', isOpen: true }
const closed = { owner: 'ab', isOpen: false }

function scopeFor(name, options?) {
  const scope = createScope(options)
  scope.rules(rules, () => ({ name }))
  return scope
}

describe.each([true, false])('with passes: %s', (passes) => {
  it('a template calls each rule without its actor', async () => {
    const scope = scopeFor('ab', { passes })
    await scope.preload('canMove', ['a', 'x'], { args: (from) => [from, 'b'] })
    const answers = await scope.render((it) => [
      [it.canCancel(open), it.canCancel(closed), it.isAdmin()],
      [it.canMove('a', 'b'), it.canMove('x', 'b')],
      [it.canCancel.why(closed), it.isAdmin.why()],
    ])
    expect(answers).toEqual([
      [true, false, false],
      [true, false],
      [['Closed.'], ['ab is no admin.']],
    ])
  })
})

it('an async rule that was not preloaded is not started', async () => {
  const test = vi.fn()
  const scope = createScope({ passes: false })
  scope.rules({ canSee: predicate('canSee', async () => test()) }, () => null)
  await expect(scope.render((it) => it.canSee())).rejects.toEqual(coded('NOT_PRELOADED', 'canSee'))
  expect(test).not.toHaveBeenCalled()
})

it("a rule is one fact, under the rule's name, and keeps its status", () => {
  const canCancel = scopeFor('ab').get('canCancel')
  expect(factsOf(explain(canCancel, closed))).toEqual([
    'owns true',
    'isOpen false',
    'cancellable false',
  ])
  expect(thrownBy(() => ensure(canCancel, closed)).statusCode).toBe(409)
  expect(thrownBy(() => ensure(scopeFor('x').get('canCancel'), closed)).statusCode).toBe(404)
})

it('the actor is asked for at each use, and not before', () => {
  const scope = createScope()
  const actor = vi.fn().mockReturnValueOnce(undefined).mockReturnValue({ name: 'root' })
  scope.rules(rules, actor)
  const handle = scope.get('isAdmin')
  expect(actor).not.toHaveBeenCalled()
  expect([handle(), handle()]).toEqual([false, true])
  expect(scope.get('isAdmin')).toBe(handle)
})

it.each([
  ['a promise', async () => ({ name: 'root' })],
  ['a promise that rejects', () => Promise.reject(new Error('down'))],
])('an actor that is %s never reaches the rule', (_, actor) => {
  const scope = createScope()
  scope.rules({ isSignedIn: predicate('isSignedIn', (user) => Boolean(user)) }, actor)
  expect(scope.get('isSignedIn')).toThrow(coded('INVALID_RESULT', 'actor of "isSignedIn"'))
})

it.each([true, false])(
  'the latest registration wins, with renders between: %s',
  async (renders) => {
    const scope = createScope()
    const answers = []
    for (const register of [
      () => scope.synonym('isAdmin', () => 'own'),
      () => scope.rules(rules, () => ({ name: 'root' })),
      () => scope.rules({ isAdmin }, () => ({ name: 'guest' })),
      () => scope.synonym('isAdmin', () => 'own again'),
    ]) {
      register()
      answers.push(scope.get('isAdmin')())
      if (renders) expect(await scope.render((it) => it.isAdmin())).toBe(answers.at(-1))
    }
    expect(answers).toEqual(['own', true, false, 'own again'])
    expect(await scope.render((it) => [it.isAdmin(), it.canCancel(open)])).toEqual([
      'own again',
      false,
    ])
  },
)

it('two scopes share a table, and neither its actor nor its preloaded answers', async () => {
  const [first, second] = [scopeFor('ab'), scopeFor('x')]
  await first.preload('canCancel', [open])
  const draw = (it) => it.canCancel(open)
  expect([await first.render(draw), await second.render(draw)]).toEqual([true, false])
})

it('a handle that was kept ends with its scope, and lets go of the actor', async () => {
  const scope = createScope()
  const reference = (() => {
    const user = { name: 'root' }
    scope.rules(rules, () => user)
    return new WeakRef(user)
  })()
  const handle = scope.get('isAdmin')
  scope.close()
  expect(await isCollected(reference)).toBe(true)
  expect(handle).toThrow(coded('SCOPE_CLOSED'))
  expect(() => scope.rules(rules, () => null)).toThrow(coded('SCOPE_CLOSED'))
})

it('a table is frozen at its first use, and a module is a table too', async () => {
  const table = { isAdmin }
  createScope().rules(table, () => null)
  expect(() => Object.assign(table, { owns })).toThrow(TypeError)
  vi.stubGlobal('ruleOfModule', isAdmin)
  const scope = createScope()
  const source = 'data:text/javascript,export const isRoot = ruleOfModule'
  scope.rules(await import(/* @vite-ignore */ source), () => ({ name: 'root' }))
  vi.unstubAllGlobals()
  expect(scope.get('isRoot')()).toBe(true)
})

it.each([
  ['a plain function', { isAdmin, canSee: () => true }, 'INVALID_ARGUMENT', '"canSee"'],
  ['a misspelt import', { isAdmin, canSee: undefined }, 'INVALID_ARGUMENT', '"canSee"'],
  ['a nested table', { isAdmin, orders: rules }, 'INVALID_ARGUMENT', '"orders"'],
  ['a name that is taken', { isAdmin, layout: owns }, 'INVALID_NAME', '"layout"'],
  ['an array', [isAdmin], 'INVALID_ARGUMENT', 'an array'],
  ['a Map', new Map([['isAdmin', isAdmin]]), 'INVALID_ARGUMENT', 'plain object'],
  ['one rule', isAdmin, 'INVALID_ARGUMENT', 'a function'],
  ['nothing', undefined, 'INVALID_ARGUMENT', 'undefined'],
])('refuses %s, and registers nothing', (_, table, code, text) => {
  const scope = createScope()
  expect(() => scope.rules(table, () => null)).toThrow(coded(code, text))
  expect(scope.has('isAdmin')).toBe(false)
})

it('refuses the actor itself, in place of its function', () => {
  expect(() => createScope().rules(rules, { name: 'root' })).toThrow(
    coded('INVALID_ARGUMENT', '() => request.user'),
  )
})

it('refuses options, since an ignored asValue would admit everybody', () => {
  expect(() => createScope().rules(rules, () => null, { asValue: true })).toThrow(
    coded('INVALID_ARGUMENT', 'takes no options'),
  )
})
