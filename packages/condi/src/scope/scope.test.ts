import { describe, expect, it, vi } from 'vitest'
import { coded, isCollected, later, thenable, thrownBy } from '../../test-support.js'
import { CondiError, createScope } from '../index.js'

describe('helpers', () => {
  it.each([
    [1, true],
    ['no', true],
    [[], true],
    [0, false],
    ['', false],
    [null, false],
    [undefined, false],
  ])('a predicate turns %j into %s, at once or after awaiting it', async (answer, result) => {
    const scope = createScope()
    expect(scope.predicate('now', () => answer)()).toBe(result)
    expect(await scope.predicate('soon', async () => answer)()).toBe(result)
    expect(await scope.predicate('query', () => thenable(() => answer))()).toBe(result)
  })

  it('a predicate that answers with a function is an error', async () => {
    const scope = createScope()
    const error = coded('INVALID_RESULT', '"isAdmin" answered with a function')
    expect(scope.predicate('isAdmin', () => () => false)).toThrow(error)
    await expect(scope.predicate('isAdmin', async () => () => false)()).rejects.toEqual(error)
  })

  it("a synonym's answer is untouched", () => {
    const same = createScope().synonym('same', (value) => value)
    for (const value of [0, null, {}, () => {}, Promise.resolve(), thenable(() => 1)]) {
      expect(same(value)).toBe(value)
    }
  })

  it('a closure runs when it is called, each time, with the arguments alone', () => {
    const closure = vi.fn()
    const handle = createScope().predicate('shown', closure)
    expect(closure).not.toHaveBeenCalled()
    handle(1, 2)
    handle(1, 2)
    expect(closure.mock.calls).toEqual([
      [1, 2],
      [1, 2],
    ])
  })

  it.each(['predicate', 'synonym'])("what a %s's closure throws arrives as it is", async (kind) => {
    const scope = createScope()
    const failure = { not: 'an Error' }
    const handle = scope[kind]('fails', () => {
      throw failure
    })
    expect(thrownBy(handle)).toBe(failure)
    await expect(scope.render((helpers) => helpers.fails())).rejects.toBe(failure)
  })

  it('registering a name again replaces it, and the old handle can serve the new closure', async () => {
    const scope = createScope()
    const base = scope.synonym('title', () => 'Shop')
    scope.synonym('title', () => `Cart | ${base()}`)
    expect(await scope.render((helpers) => helpers.title())).toBe('Cart | Shop')
  })

  it('has knows registered names and no others', () => {
    const scope = createScope()
    scope.predicate('shown', () => true)
    expect(['shown', 'hidden', 'toString'].map((name) => scope.has(name))).toEqual([
      true,
      false,
      false,
    ])
  })

  it('printing a helper without calling it is an error', async () => {
    const scope = createScope()
    scope.synonym('cssFor', () => 'row')
    for (const print of [String, (helper) => `${helper}`, (helper) => helper.toString()]) {
      await expect(scope.render((helpers) => print(helpers.cssFor))).rejects.toEqual(
        coded('NOT_CALLED', 'prints the helper "cssFor" without calling it'),
      )
    }
  })
})

describe('closing', () => {
  it('ends registering, rendering, handles and kept helpers', async () => {
    const scope = createScope()
    const replaced = scope.predicate('shown', () => true)
    const handle = scope.predicate('shown', () => true, { memo: true })
    const { shown } = await scope.render((helpers) => helpers)
    expect([handle(), shown(), scope.closed]).toEqual([true, true, false])
    scope.close()
    scope.close()
    expect([scope.closed, scope.has('shown')]).toEqual([true, false])
    for (const kept of [replaced, handle, shown, shown.why]) {
      expect(kept).toThrow(coded('SCOPE_CLOSED', 'Cannot call "shown'))
    }
    expect(() => scope.synonym('late', () => 1)).toThrow(coded('SCOPE_CLOSED', 'register "late"'))
    await expect(scope.render(() => '')).rejects.toEqual(coded('SCOPE_CLOSED', 'Cannot render'))
  })

  it('aborts the signal, whether it was taken before or after', () => {
    const [early, late] = [createScope(), createScope()]
    const { signal } = early
    expect(signal.aborted).toBe(false)
    early.close()
    late.close()
    expect([signal.aborted, late.signal.aborted]).toEqual([true, true])
  })

  it('lets go of closures, memos, arguments and answers that kept helpers lead to', async () => {
    const scope = createScope()
    const use = async () => {
      const data = { secret: true }
      const kept = [
        scope.predicate('plain', () => data.secret),
        scope.predicate('plain', () => data.secret, { reason: () => `${data}` }),
        scope.synonym('soon', () => later(data), { memo: true }),
        await scope.render((helpers) => helpers.soon(data) && helpers.plain(data) && helpers),
      ]
      return { kept, reference: new WeakRef(data) }
    }
    const { kept, reference } = await use()
    expect(await isCollected(reference)).toBe(false)
    scope.close()
    expect(await isCollected(reference)).toBe(true)
    expect(kept[0]).toThrow(coded('SCOPE_CLOSED'))
  })
})

describe('misuse', () => {
  const yes = () => true
  it.each([
    [
      (scope) => scope.predicate('shown', true),
      'predicate "shown" needs a function, but got a boolean',
    ],
    [(scope) => scope.synonym('title'), 'synonym "title" needs a function, but got undefined'],
    [(scope) => scope.predicate('shown', yes, true), 'options as an object, but got a boolean'],
    [(scope) => scope.predicate('shown', yes, null), 'options as an object, but got null'],
    [
      (scope) => scope.predicate('shown', yes, { memoize: true }),
      'no option "memoize". Use one of: memo,',
    ],
    [(scope) => scope.predicate('shown', yes, { memo: 1 }), '"memo" to be true or false'],
    [
      (scope) => scope.predicate('shown', yes, { status: 200 }),
      '"status" to be a whole number from 400',
    ],
    [(scope) => scope.predicate('shown', yes, { reason: 1 }), '"reason" to be a text'],
    [(scope) => scope.synonym('title', yes, { reason: 'No.' }), 'no option "reason"'],
    [(scope) => scope.render('page'), 'scope.render needs a function, but got a string'],
    [() => createScope({ timeOut: 1 }), 'createScope has no option "timeOut"'],
    ...[0, -1, Number.NaN, 2 ** 31, '5'].map((timeout) => [
      () => createScope({ timeout }),
      '"timeout" to be a number of milliseconds',
    ]),
  ])('%s is refused', async (misuse, message) => {
    const error = await (async () => misuse(createScope()))().catch((thrown) => thrown)
    expect(error).toBeInstanceOf(CondiError)
    expect(error).toEqual(coded('INVALID_ARGUMENT', message))
  })

  it('a refused registration leaves the earlier helper in place', async () => {
    const scope = createScope()
    scope.synonym('title', () => 'Shop')
    expect(() => scope.synonym('title', 'secret')).toThrow(
      expect.objectContaining({ message: expect.not.stringContaining('secret') }),
    )
    expect(await scope.render((helpers) => helpers.title())).toBe('Shop')
  })
})

describe('get', () => {
  it('gives the handle of the helper that has the name now', () => {
    const scope = createScope()
    const first = scope.predicate('isOpen', () => true)
    expect(scope.get('isOpen')).toBe(first)
    scope.predicate('isOpen', () => false, { asValue: true })
    expect(scope.get('isOpen')()).toBe(false)
  })

  it('refuses an unknown name, what is no name, and a closed scope', () => {
    const scope = createScope()
    expect(() => scope.get('is\nOpen')).toThrow(coded('UNKNOWN_HELPER', '"is\\u000aOpen"'))
    expect(() => scope.get(undefined)).toThrow(coded('INVALID_ARGUMENT', 'but got undefined'))
    scope.close()
    expect(() => scope.get('isOpen')).toThrow(coded('SCOPE_CLOSED'))
  })
})
