import { afterEach, describe, expect, it, vi } from 'vitest'
import { coded, deferred, later, never, thenable } from '../../test-support.js'
import { createScope } from '../index.js'

/** Names that start with "is" are predicates. Each closure is a spy. */
function setUp(closures, options?) {
  const scope = createScope(options)
  const spies = {}
  for (const [name, closure] of Object.entries(closures)) {
    spies[name] = vi.fn(closure)
    scope[name.startsWith('is') ? 'predicate' : 'synonym'](name, spies[name])
  }
  const page = { scope, spies, passes: 0 }
  const render = (draw) =>
    scope.render((helpers) => {
      page.passes++
      return draw(helpers)
    })
  return Object.assign(page, { render })
}

const range = (length) => Array.from({ length }, (_, index) => index)
const argumentsOf = (spy) => spy.mock.calls.map((args) => args[0])

afterEach(() => vi.useRealTimers())

describe('passes', () => {
  it('a page of sync helpers renders once', async () => {
    const page = setUp({ isEven: (n) => n % 2 === 0 })
    expect(await page.render((it) => range(4).filter(it.isEven))).toEqual([0, 2])
    expect(page.passes).toBe(1)
  })

  it('an async no is a no, and the calls of a pass start in one tick', async () => {
    const page = setUp({ isEven: (n) => later(n % 2 === 0) })
    const rendering = page.render((it) => range(50).filter((n) => it.isEven(n)))
    expect(page.spies.isEven).toHaveBeenCalledTimes(50)
    expect(await rendering).toEqual(range(25).map((n) => n * 2))
    expect([page.passes, page.spies.isEven.mock.calls.length]).toEqual([2, 50])
  })

  it('an error that came of a stand-in goes with its pass', async () => {
    const page = setUp({ json: () => later('{"a":1}') })
    expect(await page.render((it) => JSON.parse(it.json()))).toEqual({ a: 1 })
  })

  it('a rejection surfaces only if the final pass asks for that answer', async () => {
    const failure = new Error('down')
    const page = setUp({ isKnown: later, offer: () => Promise.reject(failure) })
    const draw = (known) => (it) => (it.isKnown(known) ? 'hello' : it.offer())
    expect(await page.render(draw(true))).toBe('hello')
    expect(page.spies.offer).toHaveBeenCalledTimes(1)
    await expect(page.render(draw(false))).rejects.toBe(failure)
  })

  it('a helper may be sync for some calls and async for others, or give a thenable', async () => {
    const page = setUp({
      double: (n) => [n * 2, later(n * 2), thenable(() => n * 2)][n % 3],
      isOdd: (n) => (n > 2 ? thenable(() => n % 2) : n % 2),
    })
    const rows = await page.render((it) => range(6).map((n) => `${it.double(n)} ${it.isOdd(n)}`))
    expect(rows).toEqual(['0 false', '2 true', '4 false', '6 true', '8 false', '10 true'])
    expect(page.spies.double).toHaveBeenCalledTimes(6)
  })

  it('an async draw that awaits each call still runs them together', async () => {
    const gate = deferred()
    const page = setUp({ nameOf: (n) => gate.promise.then(() => `#${n}`) })
    const rendering = page.render(async (it) => {
      const names = []
      for (const n of range(3)) names.push(await it.nameOf(n))
      return names.join()
    })
    await later()
    expect(page.spies.nameOf).toHaveBeenCalledTimes(3)
    gate.resolve()
    expect(await rendering).toBe('#0,#1,#2')
  })

  it('two renders of one scope at once keep their own answers', async () => {
    let count = 0
    const page = setUp({ next: () => ++count, echo: later })
    const draw = (text) => (it) => `${it.next()} ${it.echo(text)} ${it.next()}`
    const pages = await Promise.all([page.render(draw('a')), page.render(draw('b'))])
    expect(pages).toEqual(['1 a 2', '3 b 4'])
  })

  it('a handle is the real thing, inside a render too', async () => {
    const scope = createScope()
    const handle = scope.predicate('isOpen', async () => false)
    const [answer] = await scope.render(() => [handle()])
    await expect(answer).resolves.toBe(false)
  })
})

describe('equal arguments', () => {
  it('literals and dates match by value, within a pass and across passes', async () => {
    const page = setUp({ echo: (value) => later(JSON.stringify(value)) })
    const literal = () => ({ ids: [1, { a: null }], at: new Date(0) })
    const text = await page.render((it) => it.echo(literal()) + it.echo(literal()))
    expect(text).toBe(JSON.stringify(literal()).repeat(2))
    expect([page.passes, page.spies.echo.mock.calls.length]).toEqual([2, 1])
  })

  it('values that only look alike get their own answers', async () => {
    const symbol = Symbol('key')
    const values = () => [
      ...[0, -0, '0', 0n, '', null, undefined, false, Number.NaN, 'a,b', symbol],
      ...[[], {}, [0], [[0]], { 0: 0 }, ['a', 'b'], { a: 'b' }, { a: undefined }, { [symbol]: 1 }],
      ...[new Date(0), new Date(1), ['date', 0], { a: 1, b: 2 }, { b: 2, a: 1 }],
    ]
    let count = 0
    const page = setUp({ number: () => later(count++) })
    const numbers = await page.render((it) => values().map((value) => it.number(value)))
    expect(numbers).toEqual(range(values().length))
  })

  it.each([
    ['class instances', () => new Map()],
    ['functions', () => () => {}],
    ['records with equal contents', () => ({ quantity: 1 })],
  ])('%s of the data match by identity', async (_, make) => {
    const rows = [make(), make(), make()]
    const page = setUp({
      position: (row) => rows.indexOf(row),
      isLast: (row) => later(row === rows[2]),
    })
    const lines = await page.render((it) =>
      rows.map((row) => `${it.position(row)} ${it.isLast(row)}`),
    )
    expect(lines).toEqual(['0 false', '1 false', '2 true'])
    expect(page.spies.isLast).toHaveBeenCalledTimes(3)
    expect(page.spies.position).toHaveBeenCalledTimes(3)
  })

  it('a look-alike record that gets its own answer late is no sign of instability', async () => {
    const rows = [{ quantity: 1 }, { quantity: 1 }]
    const page = setUp({ position: (row) => later(rows.indexOf(row)), echo: later })
    const draw = (it) => it.echo(`${it.position(rows[0])} ${it.position(rows[1])}`)
    expect(await page.render(draw)).toBe('0 1')
    const behind = (it) => it.echo(true) === true && draw(it)
    expect(await page.render(behind)).toBe('0 1')
    const branch = (it) =>
      it.position(rows[0]) + it.position(rows[1]) + it.echo(it.position(rows[1]))
    expect(await page.render(branch)).toBe(2)
  })

  it('cyclic and deep records work, and their getters do not run', async () => {
    const getter = vi.fn()
    let record = Object.defineProperty({ id: 0 }, 'lazy', { get: getter, enumerable: true })
    for (const id of range(50_000)) record = Object.assign({ id }, { next: record })
    const cyclic = Object.defineProperty({ id: 7 }, 'lazy', { get: getter, enumerable: true })
    cyclic.self = [cyclic]
    const scope = createScope()
    scope.synonym('idOf', ({ of }) => later(of.id))
    const ids = await scope.render((it) => [it.idOf({ of: record }), it.idOf({ of: cyclic })])
    expect([ids, getter.mock.calls]).toEqual([[49_999, 7], []])
  })

  it('a record is read once, however often it is passed', async () => {
    const ownKeys = vi.fn(Reflect.ownKeys)
    const shop = new Proxy({ name: 'shop' }, { ownKeys })
    const scope = createScope()
    scope.predicate('isSold', () => later(true))
    await scope.render((it) => range(200).every((n) => it.isSold(n, shop, { shop })))
    expect(ownKeys).toHaveBeenCalledTimes(1)
  })
})

describe('sync answers are replayed', () => {
  it('a counter counts right, and a flash message is still there', async () => {
    const flashes = ['Saved.']
    let count = 0
    const page = setUp({
      flash: () => flashes.shift(),
      next: () => ++count,
      isOdd: (n) => later(n % 2),
    })
    const text = await page.render((it) =>
      [
        it.flash({ kind: 'info' }),
        ...range(4).map((n) => it.isOdd(n) && it.next()),
        it.next(),
      ].join(),
    )
    expect(text).toBe('Saved.,false,1,false,2,3')
  })

  it('so is a failure, with the message that it had', async () => {
    const page = setUp({ isOpen: later, broken: () => JSON.parse('{') })
    const error = await page
      .render((it) => {
        it.isOpen()
        try {
          it.broken()
        } catch (failure) {
          failure.message = `line 1: ${failure.message}`
          throw failure
        }
      })
      .catch((failure) => failure)
    expect(error.message.split('line 1: ')).toHaveLength(2)
    expect([page.passes, page.spies.broken.mock.calls.length]).toEqual([2, 1])
  })
})

describe('stand-ins', () => {
  const user = { name: 'a b', tags: ['x', 'y'], greet: () => 'hi' }
  it.each([
    (user) => user,
    (user) => user.tags[0].toUpperCase(),
    (user) => user.greet(),
    (user) => ({ deep: [{ user }] }),
    (user) => ({ ...user }),
    (user) => ({ [user.name]: 1 }),
    (user) => [...user.tags],
    ({ tags: [, second] }) => second,
    (user) => `/users/${user.name}`.toUpperCase(),
    (user) => encodeURIComponent(user.name),
    (user) => JSON.stringify({ tags: user.tags }),
    (user) => user.tags.map((tag) => tag).join(),
  ])('no closure is called with %s', async (argumentFrom) => {
    const page = setUp({ user: () => later(user), now: (value) => value, soon: later })
    const real = argumentFrom(user)
    const draw = (it) => [it.now(argumentFrom(it.user())), it.soon(argumentFrom(it.user()))]
    expect(await page.render(draw)).toEqual([real, real])
    expect([argumentsOf(page.spies.now), argumentsOf(page.spies.soon)]).toEqual([[real], [real]])
  })

  it('formatting or counting one does not end the pass', async () => {
    const page = setUp({ size: later })
    const format = (n) =>
      `${new Intl.NumberFormat('en').format(n / 100)} ${'*'.repeat(n)} ${n.toFixed(1)}`
    expect(await page.render((it) => range(5).map((n) => format(it.size(n))))).toEqual(
      range(5).map(format),
    )
    expect(page.passes).toBe(2)
  })

  it.each([
    ['printed', (_it, kept) => kept.join()],
    ['passed on', (it, kept) => it.echo(kept[0])],
    ['printed from a text', (_it, _kept, texts) => texts.join()],
  ])('one that the template stored and %s is an error', async (_, use) => {
    const [kept, texts] = [[], []]
    const rendering = setUp({ echo: later }).render((it) => {
      kept.push(it.echo(1))
      texts.push(`${it.echo(1)}`)
      return use(it, kept, texts)
    })
    await expect(rendering).rejects.toEqual(coded('RENDER_UNSTABLE', 'do not write them into'))
  })
})

describe('a closure that is given template helpers', () => {
  const posts = [{ hidden: false }, { hidden: true }]

  it.each([
    ['bare', (it) => it.isHidden, false],
    ['bare, with memo', (it) => it.isHidden, true],
    ['in a function', (it) => (post) => it.isHidden(post), false],
    ['all together', (it) => it, true],
  ])('%s gets their real answers', async (_, handOver, memo) => {
    const { scope, render } = setUp({ isHidden: (post) => later(post.hidden) })
    const without = (test) => posts.filter((post) => !(test.isHidden ?? test)(post))
    scope.synonym('without', without, { memo })
    let given
    const shown = await render((it) => {
      given ??= handOver(it)
      return it.without(given)
    })
    expect(shown).toEqual([posts[0]])
  })

  it('may not be async, and gets no stand-in between passes', async () => {
    const page = setUp({
      isHidden: (post) => later(post.hidden),
      isShown: async (test) => !(test.isHidden ?? test)(await later(posts[1])),
    })
    await expect(page.render((it) => it.isShown(it.isHidden))).rejects.toEqual(
      coded('INVALID_ARGUMENT', 'passes a helper to the async helper "isShown"'),
    )
    await expect(page.render((it) => it.isShown(it))).rejects.toEqual(
      coded('NOT_RENDERING', '"isHidden"'),
    )
  })
})

describe('loops', () => {
  it('every reveals one call per pass, for 500 items', async () => {
    const items = range(500).map((id) => ({ id }))
    const page = setUp({ isInStock: async () => true })
    expect(await page.render((it) => [...items].every(it.isInStock))).toBe(true)
    expect([page.passes, page.spies.isInStock.mock.calls.length]).toEqual([501, 500])
  })

  it('a walk from answer to answer ends', async () => {
    const page = setUp({ parentOf: (n) => later(n - 1) })
    const path = await page.render((it) => {
      const seen = []
      for (let c = it.parentOf(4); c; c = it.parentOf(c)) seen.push(c)
      return seen
    })
    expect([path, argumentsOf(page.spies.parentOf)]).toEqual([
      [3, 2, 1],
      [4, 3, 2, 1],
    ])
  })

  it('a walk over the properties of an answer ends', async () => {
    const page = setUp({ leaf: () => later({ parent: { parent: null } }), mark: () => '>' })
    const path = await page.render((it) => {
      let text = ''
      for (let c = it.leaf(); c; c = c.parent) text += it.mark()
      return text
    })
    expect(path).toBe('>>')
  })

  it('a loop up to a number that is computed from a stand-in ends', async () => {
    const pages = await setUp({ perPage: async () => 20 }).render((it) => {
      const links = []
      for (let page = 1; page <= Math.ceil(45 / it.perPage()); page++) links.push(page)
      for (let end = it.perPage() + 1, row = 20; row < end; row++) links.push(row)
      return links
    })
    expect(pages).toEqual([1, 2, 3, 20])
  })

  it('a tree takes one pass per level, and so does a list of trees', async () => {
    const page = setUp({
      childrenOf: async (path) => (path.length < 3 ? range(10).map((n) => path + n) : []),
      tree: async () => ({ children: [{ children: [] }] }),
    })
    const size = (children, node) =>
      [...children(node)].reduce((sum, child) => sum + size(children, child), 1)
    expect(await page.render((it) => size(it.childrenOf, ''))).toBe(1111)
    expect(page.passes).toBe(5)
    expect(
      await page.render((it) => range(3).map((n) => size((node) => node.children, it.tree(n)))),
    ).toEqual([2, 2, 2])
    expect(page.passes).toBe(7)
  })

  it('a search is cut after 1,000 calls, then after twice as many', async () => {
    const page = setUp({ isOpen: async (day) => day >= 2500 })
    const started = []
    const day = await page.render((it) => {
      started.push(page.spies.isOpen.mock.calls.length)
      let day = 0
      while (!it.isOpen(day)) day++
      return day
    })
    expect([day, started]).toEqual([2500, [0, 1000, 3000]])
  })

  it('a loop that repeats one pending call ends', async () => {
    const page = setUp({ isReady: async () => true })
    const tries = await page.render((it) => {
      let tries = 1
      while (!it.isReady()) tries++
      return tries
    })
    expect(tries).toBe(1)
  })

  it('100,000 calls take eight passes or fewer, and each is made once', async () => {
    let calls = 0
    let passes = 0
    const scope = createScope()
    scope.predicate('isEven', async (n) => ++calls && n % 2 === 0)
    const evens = await scope.render((it) => ++passes && range(100_000).filter((n) => it.isEven(n)))
    expect([evens.length, calls, passes]).toEqual([50_000, 100_000, 8])
  })
})

describe('an unstable template', () => {
  it.each([() => Math.random(), () => () => {}, () => new Map(), () => ({ nested: new Map() })])(
    'that passes %s is an error within three passes',
    async (make) => {
      const page = setUp({ isOpen: later, priceOf: later })
      await expect(page.render((it) => [it.isOpen(), it.priceOf(make())])).rejects.toEqual(
        coded(
          'RENDER_UNSTABLE',
          '"priceOf" differently in each pass, so its answer never fits. Pass it an id',
        ),
      )
      expect(page.passes).toBe(3)
    },
  )

  it('or one that needs more than 1,000 passes', async () => {
    const page = setUp({ isOpen: async () => true })
    await expect(page.render((it) => range(1000).every((n) => it.isOpen(n)))).rejects.toEqual(
      coded(
        'RENDER_UNSTABLE',
        'After 1000 passes the template still makes new calls of the async helper "isOpen"',
      ),
    )
    expect(await page.render((it) => range(999).every((n) => it.isOpen(n)))).toBe(true)
  })
})

describe('time', () => {
  const fakeTimers = () =>
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] })
  const after = (ms) => new Promise((resolve) => setTimeout(resolve, ms, ms))

  it('waiting 30 s is a timeout that names the helpers still pending', async () => {
    fakeTimers()
    const page = setUp({ quick: async () => 1, isSlow: never, stuck: never })
    const failed = vi.fn()
    page.render((it) => [it.quick(), it.isSlow(1), it.isSlow(2), it.stuck()]).catch(failed)
    await vi.advanceTimersByTimeAsync(29_999)
    expect(failed).not.toHaveBeenCalled()
    await vi.advanceTimersByTimeAsync(1)
    expect(failed).toHaveBeenCalledWith(
      coded('RENDER_TIMEOUT', 'no answer from "isSlow", "stuck".'),
    )
  })

  it('the timeout counts all passes together', async () => {
    fakeTimers()
    const outcome = setUp({ wait: after }, { timeout: 100 })
      .render((it) => it.wait(it.wait(60) + 1))
      .catch((failure) => failure)
    await vi.advanceTimersByTimeAsync(200)
    expect(await outcome).toEqual(coded('RENDER_TIMEOUT', 'waited 100 ms'))
  })

  it('no timer outlives a render, and a page of sync helpers starts none', async () => {
    fakeTimers()
    const start = vi.spyOn(globalThis, 'setTimeout')
    const page = setUp({
      now: () => 1,
      soon: later,
      broken: () => Promise.reject(new Error('down')),
    })
    await page.render((it) => it.now())
    expect(start).not.toHaveBeenCalled()
    await page.render((it) => it.soon(it.soon(1) + 1))
    await expect(page.render((it) => it.broken())).rejects.toThrow('down')
    expect([start.mock.calls.length, vi.getTimerCount()]).toEqual([3, 0])
    start.mockRestore()
  })

  it('a render that is waiting when the scope closes ends at once', async () => {
    fakeTimers()
    const page = setUp({ stuck: never })
    const rendering = page.render((it) => it.stuck())
    page.scope.close()
    await expect(rendering).rejects.toEqual(coded('SCOPE_CLOSED', 'finish a render'))
    expect([page.passes, vi.getTimerCount()]).toEqual([1, 0])
  })
})

describe('after its render, a template helper', () => {
  it('gives what it can answer at once, and otherwise an error', async () => {
    const page = setUp({
      now: (n) => n,
      isOpen: later,
      broken: () => Promise.reject(new Error('down')),
    })
    const it = await page.render((helpers) => helpers.isOpen(1) && helpers)
    expect([it.now(2), it.isOpen(1)]).toEqual([2, true])
    expect(() => it.isOpen(2)).toThrow(
      coded('NOT_RENDERING', '"isOpen" was called while its template was not running'),
    )
    expect(() => it.broken()).toThrow(coded('NOT_RENDERING', '"broken"'))
  })

  it('gives no stand-in for a call that timed out', async () => {
    let kept
    const rendering = setUp({ isStuck: never }, { timeout: 1 }).render((it) => {
      kept = it
      return it.isStuck()
    })
    await expect(rendering).rejects.toEqual(coded('RENDER_TIMEOUT'))
    expect(() => kept.isStuck()).toThrow(coded('NOT_RENDERING'))
  })
})
