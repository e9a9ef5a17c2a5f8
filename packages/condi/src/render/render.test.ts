import { describe, expect, it, vi } from 'vitest'
import { coded, isCollected, later, never, thenable } from '../../test-support.js'
import { createScope } from '../index.js'

const rows = [{ id: 1 }, { id: 2 }]
const newScope = (options?) => createScope({ passes: false, ...options })
const failureOf = (scope, draw) => scope.render(draw).catch((failure) => failure)

it('values are awaited ahead of the one run, and closures run at each call', async () => {
  const scope = newScope()
  let count = 0
  scope.synonym('customer', () => later('A'), { asValue: true })
  scope.synonym('next', () => ++count)
  scope.predicate('isSmall', ({ id }) => id < 2, { reason: 'Too big.' })
  const draw = vi.fn((it) => [it.customer, it.next(), it.next(), it.isSmall.why(rows[1])])
  expect(await scope.render(draw)).toEqual(['A', 1, 2, ['Too big.']])
  expect(draw).toHaveBeenCalledTimes(1)
})

it('a value that fails or never comes fails the render, and the template does not run', async () => {
  const draw = vi.fn()
  const [broken, slow] = [newScope(), newScope({ timeout: 2 })]
  broken.synonym('customer', () => Promise.reject(new Error('down')), { asValue: true })
  slow.synonym('customer', never, { asValue: true })
  await expect(broken.render(draw)).rejects.toThrow('down')
  await expect(slow.render(draw)).rejects.toEqual(coded('RENDER_TIMEOUT', '"customer"'))
  expect(draw).not.toHaveBeenCalled()
})

it("a kept helper does not hold the render's values", async () => {
  const scope = newScope()
  const reference = new WeakRef({})
  scope.synonym('secret', () => reference.deref(), { asValue: true })
  scope.synonym('other', () => 1)
  const kept = await scope.render((it) => it.other)
  scope.close()
  expect(await isCollected(reference)).toBe(true)
  expect(kept).toThrow(coded('SCOPE_CLOSED'))
})

it('the option is true or false', () => {
  expect(() => createScope({ passes: 'no' })).toThrow(coded('INVALID_ARGUMENT', '"passes"'))
})

describe('a call that was not preloaded', () => {
  it.each([
    [(it) => it.ok(), "await scope.preload('ok')"],
    [(it) => it.ok(rows[0]), "await scope.preload('ok', items)"],
    [(it) => it.ok(1, 2), "await scope.preload('ok', items, { args: (item) => [item, …] })"],
    [(it) => it.ok.why(), "await scope.preload('ok', { why: true })"],
    [(it) => it.ok.why(rows[0]), "await scope.preload('ok', items, { why: true })"],
  ])('is an error with the line to add, and starts no async closure: %s', async (draw, line) => {
    const scope = newScope()
    let runs = 0
    scope.predicate('ok', async () => ++runs)
    expect([await failureOf(scope, draw), runs]).toEqual([coded('NOT_PRELOADED', line), 0])
  })

  it('leaves no unhandled rejection, and sends no query that a builder holds', async () => {
    const scope = newScope()
    const query = vi.fn()
    scope.synonym('broken', () => Promise.reject(new Error('down')))
    scope.synonym('builder', () => thenable(query))
    for (const name of ['broken', 'builder']) {
      expect(await failureOf(scope, (it) => it[name]())).toEqual(coded('NOT_PRELOADED', name))
    }
    await later().then(later)
    expect(query).not.toHaveBeenCalled()
  })

  it('fails the render even if the template catches the error', async () => {
    const scope = newScope()
    scope.predicate('isBanned', async () => true)
    const draw = (it) => {
      try {
        if (it.isBanned()) return 'Go away'
      } catch {}
      return 'Welcome'
    }
    expect(await failureOf(scope, draw)).toEqual(coded('NOT_PRELOADED', '"isBanned"'))
  })

  it('is one although its memo is filled', async () => {
    const scope = newScope()
    await scope.predicate('ok', () => later(true), { memo: true })()
    expect(await failureOf(scope, (it) => it.ok())).toEqual(coded('NOT_PRELOADED'))
  })

  it.each([
    [
      (it) => rows.filter(it.ok),
      /other arguments. The template passes 3, and the preload 1.*filter/,
    ],
    [(it) => it.ok({ id: 1 }), /other arguments.*Objects match by identity/],
    [(it) => it.ok.why(rows[0]), /without the option "why"/],
    [(it) => it.ok.why(rows[1]), /without the option "why"/],
  ])('says what the preload lacked: %s', async (draw, message) => {
    const scope = newScope()
    scope.predicate('ok', ({ id }) => later(id === 1))
    await scope.preload('ok', rows)
    const failure = await failureOf(scope, draw)
    expect([failure.code, failure.message]).toEqual([
      'CONDI_NOT_PRELOADED',
      expect.stringMatching(message),
    ])
  })

  it.each([
    [[['1']], [1], 'argument 1 the template passes a number, and the preload a string.'],
    [[[1], [null]], ['1'], 'a string, and the preload a number or null.'],
    [[[rows[0]]], [1], 'a number, and the preload an object.'],
    [[[1]], [rows[0]], 'an object, and the preload a number.'],
    [
      [[rows[0], 1n]],
      [rows[0], 1],
      'argument 2 the template passes a number, and the preload a big',
    ],
    [[[1]], [undefined], 'passes undefined, and the preload a number.'],
    [[[1]], [2], 'passes a number that the preload did not.'],
    [[[[1]]], [[1]], 'Objects match by identity'],
  ])('says how the arguments differ: %o and %o', async (lists, args, message) => {
    const scope = newScope()
    scope.predicate('ok', async () => true)
    await scope.preload('ok', lists, { args: (list) => list })
    expect(await failureOf(scope, (it) => it.ok(...args))).toEqual(coded('NOT_PRELOADED', message))
  })

  it('says that an await is missing, and runs the closure no second time', async () => {
    const scope = newScope()
    const closure = vi.fn(() => later(true))
    scope.predicate('ok', closure)
    await scope.preload('ok')
    scope.preload('ok')
    expect(await failureOf(scope, (it) => it.ok())).toEqual(coded('NOT_PRELOADED', 'await missing'))
    expect(closure).toHaveBeenCalledTimes(2)
  })

  it('names no argument', async () => {
    const scope = newScope()
    scope.predicate('ok', async () => true)
    await scope.preload('ok', ['one secret'])
    expect((await failureOf(scope, (it) => it.ok('other secret'))).message).not.toContain('secret')
  })
})
