import { describe, expect, it, vi } from 'vitest'
import {
  coded,
  deferred,
  isCollected,
  later,
  never,
  range,
  thenable,
  watchWarnings,
} from '../../test-support.js'
import { createScope, ensure, predicate } from '../index.js'

const rows = range(4).map((id) => ({ id }))
const isEven = async ({ id }) => id % 2 === 0

describe.each([true, false])('with passes: %s', (passes) => {
  const newScope = (options?) => createScope({ passes, ...options })

  it('the template runs once, and gets each answer without another run of its closure', async () => {
    const scope = newScope()
    const [even, label] = [vi.fn(isEven), vi.fn((row) => later(`#${row.id}`))]
    scope.predicate('even', even)
    scope.synonym('label', label)
    expect(await scope.preload(['even', 'label'], new Set(rows))).toBeUndefined()
    const draw = vi.fn((it) => rows.map((row) => it.even(row) && it.label(row)))
    expect(await scope.render(draw)).toEqual(['#0', false, '#2', false])
    expect(await scope.render(draw)).toEqual(['#0', false, '#2', false])
    expect([draw, even, label].map(({ mock }) => mock.calls.length)).toEqual([2, 4, 4])
  })

  it('all calls start before it returns, and equal ones run once', async () => {
    const scope = newScope()
    const price = vi.fn(async (id, currency) => `${id} ${currency}`)
    scope.synonym('price', price)
    const items = [{ id: 1 }, { id: 2 }, { id: 1 }, { id: Number.NaN }, { id: Number.NaN }]
    const reused = []
    const args = ({ id }) => Object.assign(reused, [id, 'EUR'])
    const preloading = scope.preload(['price', 'price'], items.values(), { args })
    expect(price.mock.calls.join(' ')).toBe('1,EUR 2,EUR NaN,EUR')
    await preloading
    expect(await scope.render((it) => it.price(1, 'EUR'))).toBe('1 EUR')
    expect(price).toHaveBeenCalledTimes(3)
  })

  it.each([[undefined], [null], [0], [''], [false]])('an answer of %j is kept', async (answer) => {
    const scope = newScope()
    const closure = vi.fn(async () => answer)
    scope.synonym('unread', closure)
    await scope.preload('unread')
    expect(await scope.render((it) => it.unread())).toBe(answer)
    expect(closure.mock.calls).toEqual([[]])
  })

  it('a handle still calls the closure, and only memo shares answers with it', async () => {
    const scope = newScope()
    const answers = [true, false]
    const plain = scope.predicate('plain', async () => answers.shift())
    const closure = vi.fn(async () => true)
    const kept = scope.predicate('kept', closure, { memo: true })
    await kept()
    await scope.preload(['plain', 'kept'])
    await scope.preload('kept')
    expect([await plain(), await kept(), closure.mock.calls.length]).toEqual([false, true, 1])
    expect(await scope.render((it) => [it.plain(), it.kept()])).toEqual([true, true])
  })

  it('preloading again renews an answer and a value, and registering again drops it', async () => {
    const scope = newScope()
    let user = 'guest'
    scope.synonym('customer', async () => user, { asValue: true })
    scope.synonym('greeting', async () => `Hello ${user}`)
    const draw = (it) => [it.customer, it.greeting()]
    await scope.preload('greeting')
    expect(await scope.render(draw)).toEqual(['guest', 'Hello guest'])
    user = 'member'
    expect(await scope.render(draw)).toEqual(['guest', 'Hello guest'])
    await scope.preload(['customer', 'greeting'])
    user = 'nobody'
    expect(await scope.render(draw)).toEqual(['member', 'Hello member'])
    scope.synonym('greeting', () => 'Bye')
    expect(await scope.render(draw)).toEqual(['member', 'Bye'])
  })

  it('of two preloads that overlap the later one wins, and each can render', async () => {
    const scope = newScope()
    const gates = range(4).map(deferred)
    const promises = gates.map(({ promise }) => promise)
    scope.synonym('count', () => promises.shift())
    const count = () => scope.render((it) => it.count())
    const [first, second] = [scope.preload('count'), scope.preload('count')]
    gates[0].resolve(1)
    await first
    expect(await count()).toBe(1)
    gates[1].resolve(2)
    await second
    expect(await count()).toBe(2)

    const [third, fourth] = [scope.preload('count'), scope.preload('count')]
    gates[3].resolve(4)
    await fourth
    gates[2].resolve(3)
    await third
    expect(await count()).toBe(4)
  })

  it("a value's closure can render a fragment, and still runs once", async () => {
    const scope = newScope()
    const closure = vi.fn(() => scope.render((it) => Object.keys(it).join()))
    scope.synonym('other', () => 1)
    scope.synonym('menu', closure, { asValue: true })
    await scope.preload('menu')
    expect([await scope.render((it) => it.menu), closure.mock.calls.length]).toEqual(['other', 1])
  })

  describe('why', () => {
    const owns = predicate('owns', (row) => later(row.id !== 3), { hide: true })
    const small = predicate('small', (row) => row.id < 1, { reason: ({ id }) => `${id} is big.` })

    it('gives the reasons of the same run, also of rules after an await', async () => {
      const scope = newScope()
      const closure = vi.fn(async (row) => (await owns(row)) && small(row))
      scope.predicate('ok', closure, { reason: 'No.' })
      scope.predicate('even', isEven, { reason: 'Odd.' })
      scope.predicate('secret', isEven, { reason: 'Odd.', hide: true })
      scope.predicate('mute', isEven)
      scope.synonym('label', async ({ id }) => id)
      await scope.preload(['ok', 'even', 'secret', 'mute', 'label'], rows, { why: true })
      const draw = vi.fn((it) => {
        it.ok.why(rows[1]).length = 0
        return ['ok', 'even', 'secret', 'mute'].map((name) =>
          rows.map((row) => it[name].why(row).join(' ')),
        )
      })
      expect(await scope.render(draw)).toEqual([
        ['', '1 is big. No.', '2 is big. No.', ''],
        ['', 'Odd.', '', 'Odd.'],
        ['', '', '', ''],
        ['', '', '', ''],
      ])
      expect([draw.mock.calls.length, closure.mock.calls.length]).toEqual([1, 4])
    })

    it('runs a memo that all rows ask once, and gives each row its reason', async () => {
      const scope = newScope()
      const lookUp = vi.fn(() => later(false))
      const isMember = scope.predicate('isMember', lookUp, { memo: true, reason: 'Join first.' })
      scope.predicate('canPost', async (_row) => await isMember())
      await scope.preload('canPost', rows, { why: true })
      const reasons = await scope.render((it) => rows.flatMap((row) => it.canPost.why(row)))
      expect([reasons, lookUp.mock.calls.length]).toEqual([Array(4).fill('Join first.'), 1])
    })

    it('renews the reasons of a call that once kept them, and of no other', async () => {
      const scope = newScope()
      let reason = 'Old.'
      const closure = vi.fn(async () => false)
      scope.predicate('can', closure, { reason: () => reason })
      await scope.preload('can', rows, { why: true })
      reason = 'New.'
      await scope.preload('can', [rows[0]])
      await Promise.all([scope.preload('can', [9], { why: true }), scope.preload('can', [9])])
      const page = await scope.render((it) => [rows[0], rows[1], 9].map((row) => it.can.why(row)))
      expect([page, closure.mock.calls.length]).toEqual([[['New.'], ['Old.'], ['New.']], 7])
    })

    it("keeps one row's hidden rule out of another row's refusal", async () => {
      const scope = newScope()
      const check = async (row) => (await owns(row)) && (await later(true)) && ensure(small, row)
      scope.predicate('ok', check)
      const failure = await scope.preload('ok', [rows[3], rows[1]], { why: true }).catch((e) => e)
      expect(failure.statusCode).toBe(403)
    })

    it('works without items, and a reason that throws is a failure', async () => {
      const scope = newScope()
      scope.predicate('canPost', async () => false, { reason: 'Join first.' })
      scope.predicate('broken', async () => false, { reason: () => 1 })
      await scope.preload('canPost', { why: true })
      expect(await scope.render((it) => it.canPost.why())).toEqual(['Join first.'])
      await expect(scope.preload('broken', { why: true })).rejects.toEqual(coded('INVALID_RESULT'))
    })
  })

  it('a forgotten await inside a closure is still no yes', async () => {
    const scope = newScope()
    const owns = predicate('owns', async () => false)
    scope.predicate('ok', async () => owns() && true)
    for (const why of [false, true]) {
      await expect(scope.preload('ok', { why })).rejects.toEqual(coded('INVALID_RESULT'))
    }
  })
})

describe('concurrency', () => {
  it('counts over all names', async () => {
    const scope = createScope()
    const seen = { now: 0, most: 0, all: 0 }
    const query = async () => {
      seen.most = Math.max(seen.most, ++seen.now)
      await later(seen.all++)
      seen.now--
    }
    scope.synonym('a', query)
    scope.predicate('b', query)
    await scope.preload(['a', 'b'], range(10), { concurrency: 3, why: true })
    expect(seen).toEqual({ now: 0, most: 3, all: 20 })
  })

  it('takes 100,000 synchronous answers without recursion', async () => {
    const scope = createScope({ passes: false })
    scope.synonym('double', (n) => n * 2)
    await scope.preload('double', range(100_000), { concurrency: 1 })
    expect(await scope.render((it) => it.double(99_999))).toBe(199_998)
  })
})

describe('a failure', () => {
  it('starts no more calls, and is reported once none is running', async () => {
    const scope = createScope({ passes: false })
    const slow = deferred()
    const [first, second] = [new Error('first'), new Error('second')]
    const closure = vi.fn((n) => (n === 0 ? slow.promise : Promise.reject(first)))
    scope.synonym('lookUp', (n) =>
      n === 2 ? later().then(() => Promise.reject(second)) : closure(n),
    )
    const onEnd = vi.fn()
    const preloading = scope.preload('lookUp', range(9), { concurrency: 3 }).catch(onEnd)
    await later().then(later)
    expect(onEnd).not.toHaveBeenCalled()
    slow.resolve('kept')
    await preloading
    expect([onEnd.mock.calls[0][0], closure.mock.calls]).toEqual([first, [[0], [1]]])
    expect(await scope.render((it) => it.lookUp(0))).toBe('kept')
    await expect(scope.render((it) => it.lookUp(1))).rejects.toEqual(
      coded('NOT_PRELOADED', 'preload failed'),
    )
  })

  it('that is thrown at once, or is undefined, rejects too', async () => {
    const scope = createScope()
    const closure = vi.fn(() => {
      throw undefined
    })
    scope.synonym('lookUp', closure)
    await expect(scope.preload('lookUp', rows)).rejects.toBeUndefined()
    expect(closure).toHaveBeenCalledTimes(1)
  })

  it('of a renewal leaves no stale yes', async () => {
    const scope = createScope({ passes: false })
    const closure = vi.fn().mockResolvedValueOnce(true).mockRejectedValue(new Error('down'))
    scope.predicate('ok', closure)
    await scope.preload('ok')
    await expect(scope.preload('ok')).rejects.toThrow('down')
    await expect(scope.render((it) => it.ok())).rejects.toEqual(coded('NOT_PRELOADED'))
  })

  it('of a value is not kept, so the error page tries again', async () => {
    const scope = createScope({ passes: false })
    const closure = vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue(3)
    scope.synonym('unread', closure, { asValue: true })
    await expect(scope.preload('unread')).rejects.toThrow('down')
    expect(await scope.render((it) => it.unread)).toBe(3)
  })

  it('that nobody awaits is no unhandled rejection', async () => {
    const onRejection = vi.fn()
    process.on('unhandledRejection', onRejection)
    const scope = createScope()
    scope.synonym('lookUp', () => Promise.reject(new Error('down')))
    scope.preload('lookUp', rows)
    scope.preload('missing')
    scope.preload('lookUp', Promise.reject(new Error('no rows')))
    await later().then(later)
    process.off('unhandledRejection', onRejection)
    expect(onRejection).not.toHaveBeenCalled()
  })

  it('after the timeout names the helper, has an earlier failure as its cause, and stops', async () => {
    const scope = createScope({ timeout: 5, passes: false })
    const [slow, down] = [deferred(), new Error('down')]
    const closure = vi.fn(() => slow.promise)
    scope.synonym('slow', closure)
    scope.synonym('broken', () => Promise.reject(down))
    const both = await scope.preload(['slow', 'broken']).catch((error) => error)
    expect([both, both.cause]).toEqual([coded('RENDER_TIMEOUT', 'answer from "slow".'), down])

    await expect(scope.preload('slow', rows, { concurrency: 1 })).rejects.toEqual(
      coded('RENDER_TIMEOUT'),
    )
    slow.resolve('late')
    await later()
    expect(closure).toHaveBeenCalledTimes(2)
    await expect(scope.render((it) => it.slow(rows[0]))).rejects.toEqual(coded('NOT_PRELOADED'))
  })
})

describe('closing the scope', () => {
  it('starts no more calls, and rejects once none is running', async () => {
    const scope = createScope()
    const ended = []
    const closure = vi.fn(async (n) =>
      ended.push(await (n === 0 ? later(n).then(later) : later(n))),
    )
    scope.synonym('lookUp', closure)
    const preloading = scope.preload('lookUp', range(9), { concurrency: 2 })
    scope.close()
    await expect(preloading).rejects.toEqual(coded('SCOPE_CLOSED'))
    expect([ended, closure.mock.calls.length]).toEqual([[1, 0], 2])
    await expect(scope.preload('lookUp')).rejects.toEqual(coded('SCOPE_CLOSED'))
  })

  it('leaves a call that never answers to the timeout', async () => {
    const scope = createScope({ timeout: 5 })
    scope.synonym('lookUp', never)
    const preloading = scope.preload('lookUp')
    scope.close()
    await expect(preloading).rejects.toEqual(coded('RENDER_TIMEOUT'))
  })

  it('lets go of the items and the answers, although a helper is kept', async () => {
    const scope = createScope({ passes: false })
    scope.synonym('copy', async (row) => ({ row }))
    const reference = new WeakRef({ secret: 1 })
    await scope.preload('copy', [reference.deref()])
    const kept = await scope.render((it) => it.copy(reference.deref()) && it.copy)
    scope.close()
    expect(await isCollected(reference)).toBe(true)
    expect(kept).toThrow(coded('SCOPE_CLOSED'))
  })
})

describe('misuse', () => {
  const query = vi.fn(() => rows)
  it.each([
    ['undefined', [undefined], 'leave the items out'],
    ['undefined, with options', [undefined, { why: true }], 'leave the items out'],
    ['null', [null], 'got null'],
    ['a text', ['abc'], '[item]'],
    ['a number', [7], '[item]'],
    ['a record', [{ id: 1 }], '[item]'],
    ['a record with a key like an option', [{ id: 1, why: true }], '[item]'],
    ['an instance', [new Date()], '[item]'],
    ['a promise', [Promise.resolve(rows)], 'Await'],
    ['a query builder', [thenable(query)], 'Await'],
    ['a stream', [(async function* () {})()], 'Await'],
    ['args without items', [{ args: (item) => [item] }], 'no items'],
    ['args that give no array', [rows, { args: ({ id }) => id }], 'gave a number'],
    ['async args', [rows, { args: async ({ id }) => [id] }], 'gave a promise'],
    ['an unknown option', [rows, { wyh: true }], '"wyh"'],
    ...[0, -1, 1.5, '2', Number.NaN].map((n) => [
      `concurrency ${n}`,
      [rows, { concurrency: n }],
      '1 up',
    ]),
  ])('%s is refused before any call', async (_, rest, message) => {
    const scope = createScope()
    const closure = vi.fn()
    scope.synonym('lookUp', closure)
    await expect(scope.preload('lookUp', ...rest)).rejects.toEqual(
      coded('INVALID_ARGUMENT', message),
    )
    await later()
    expect([closure.mock.calls, query.mock.calls]).toEqual([[], []])
  })

  it('a wrong name is refused before any call, also without an item', async () => {
    const scope = createScope()
    const closure = vi.fn()
    scope.synonym('lookUp', closure)
    scope.synonym('customer', closure, { asValue: true })
    const refusals = [
      [['lookUp', 'missing'], [], coded('UNKNOWN_HELPER', '"missing"')],
      [['lookUp', closure], rows, coded('INVALID_ARGUMENT', 'a function')],
      [['lookUp', 'customer'], rows, coded('INVALID_ARGUMENT', "preload('customer')")],
    ]
    for (const [names, items, error] of refusals) {
      await expect(scope.preload(names, items)).rejects.toEqual(error)
    }
    expect(closure).not.toHaveBeenCalled()
  })
})

describe('beside passes', () => {
  it('other calls get passes, and a drained answer is whole again in each', async () => {
    const warnings = watchWarnings()
    const scope = createScope()
    const tags = vi.fn(async () => ['a', 'b'])
    scope.synonym('tags', tags)
    scope.predicate('even', isEven, { reason: 'Odd.' })
    await scope.preload('tags')
    await scope.preload('even', rows.slice(1))
    const page = await scope.render((it) => [
      it.tags().shift(),
      it.tags().shift(),
      it.even(rows[0]),
      it.even.why(rows[1]),
    ])
    expect([page, tags.mock.calls.length, warnings]).toEqual([['a', 'b', true, ['Odd.']], 1, []])
  })
})
