import { describe, expect, it, vi } from 'vitest'
import { coded, later, range } from '../../test-support.js'
import { createScope } from '../index.js'

async function render(closures, draw) {
  const scope = createScope()
  for (const [name, closure] of Object.entries(closures)) {
    scope[name.startsWith('is') ? 'predicate' : 'synonym'](name, closure)
  }
  let passes = 0
  const page = await scope.render((it) => ++passes && draw(it))
  return { page, passes }
}

const TIMINGS = [
  ['sync', (answer) => answer],
  ['async', later],
]

describe.each(TIMINGS)('look-alike records get their own %s answers', (_, timed) => {
  const [a, b] = [{ quantity: 1 }, { quantity: 1 }]
  const nameOf = (...args) => {
    const found = args.flatMap((arg) => [arg, ...Object.values(arg)])
    return timed(found.includes(a) ? 'a' : found.includes(b) ? 'b' : 'neither')
  }
  const closures = { nameOf, isOpen: async () => true }

  describe.each([
    ['bare', (line) => [line]],
    ['inside a literal', (line) => [{ line }]],
    ['inside an array', (line) => [[line]]],
    ['beside a literal', (line) => [line, { fresh: true }]],
  ])('%s', (_, pass) => {
    it.each([
      ['side by side', (name, it) => `${it.isOpen()}${name(a)}${name(b)}`, 'trueab'],
      ['first passed in the last pass', (name, it) => name(a) + (it.isOpen() && name(b)), 'ab'],
      ['in place of the other', (name, it) => name(it.isOpen() ? b : a), 'b'],
      ['ahead of the other', (name, it) => (it.isOpen() ? name(b) : '') + name(a), 'ba'],
    ])('%s', async (_, draw, expected) => {
      const { page, passes } = await render(closures, (it) =>
        draw((line) => it.nameOf(...pass(line)), it),
      )
      expect(page).toBe(expected)
      expect(passes).toBeLessThanOrEqual(4)
    })
  })

  it('and so does a literal that looks like one', async () => {
    const draw = (it) => `${it.isOpen()} ${it.nameOf(a)} ${it.nameOf({ quantity: 1 })}`
    expect((await render(closures, draw)).page).toBe('true a neither')
  })
})

describe('objects that each pass builds anew', () => {
  class Shown {
    #cents
    constructor(cents) {
      this.#cents = cents
    }
    toString() {
      return `${this.#cents}`
    }
  }
  class HalfHidden {
    currency = 'EUR'
    #cents
    constructor(cents) {
      this.#cents = cents
    }
    valueOf() {
      return this.#cents
    }
  }
  class Open {
    constructor(cents) {
      this.cents = cents
    }
    valueOf() {
      return this.cents
    }
  }

  it.each([Shown, HalfHidden, Open, Date])('%o takes two passes', async (Kind) => {
    const double = vi.fn((money) => later(money * 2))
    const draw = (it) => range(50).map((n) => it.double(new Kind(n)))
    expect(await render({ double }, draw)).toEqual({ page: range(50).map((n) => n * 2), passes: 2 })
    expect(double).toHaveBeenCalledTimes(50)
  })

  it('one that shows no state is an error', async () => {
    class Hidden {
      #cents = 1
      valueOf() {
        return this.#cents
      }
    }
    await expect(render({ echo: later }, (it) => it.echo(new Hidden()))).rejects.toEqual(
      coded('RENDER_UNSTABLE', 'hides its state'),
    )
  })

  it('may be changed or handed back by the closure', async () => {
    const withLimit = async (query) => Object.assign(await later(query), { limit: 5 })
    const draw = (it) => range(3).map((n) => it.echo(it.withLimit({ n })).limit)
    expect((await render({ withLimit, echo: later }, draw)).page).toEqual([5, 5, 5])
    expect((await render({ echo: later }, (it) => it.echo(it.echo({ a: 1 })))).page).toEqual({
      a: 1,
    })
  })

  it("may be changed at once by the render's first async closure", async () => {
    const sorted = async (ids) => ids.sort().join()
    expect((await render({ sorted }, (it) => it.sorted([2, 1]))).page).toBe('1,2')
  })

  it('may differ only far inside, and change their order', async () => {
    const query = (id) => ({ filler: range(100), where: { of: { id } } })
    const idOf = ({ where }) => later(where.of.id)
    const draw = (it) =>
      (it.isOpen() ? range(60).reverse() : range(60)).map((n) => it.idOf(query(n)))
    const { page, passes } = await render({ idOf, isOpen: async () => true }, draw)
    expect([page, passes < 6]).toEqual([range(60).reverse(), true])
  })
})

describe.each([
  ['at once', (read) => read()],
  ['at once, and answers later', (read) => later(read())],
  ['later', (read) => later().then(read)],
])('a closure that reads a stepped date %s', (_, timed) => {
  it.each([
    ['bare', (day) => day],
    ['inside a literal', (day) => ({ range: [day] })],
  ])("gives each day's answer, %s", async (_, pass) => {
    const dayOf = (arg) => timed(() => (arg.range?.[0] ?? arg).getUTCDate())
    const week = (it) => {
      const day = new Date('2026-03-01')
      return range(4).map(() => day.setUTCDate(day.getUTCDate() + 1) && it.dayOf(pass(day)))
    }
    const draw = (it) => [week(it), it.isOpen(), week(it)].flat().join('')
    expect((await render({ dayOf, isOpen: async () => true }, draw)).page).toBe('2345true2345')
  })
})

it('a date of the data reaches the closure itself', async () => {
  const days = [new Date(0), new Date(0)]
  const draw = (it) => days.map((day) => it.position(day))
  expect((await render({ position: (day) => later(days.indexOf(day)) }, draw)).page).toEqual([0, 1])
})

it('calls read a bounded part of what their arguments can reach', async () => {
  let reads = 0
  const watched = (record) => new Proxy(record, { ownKeys: (it) => ++reads && Reflect.ownKeys(it) })
  const shop = { products: [] }
  for (const id of range(100_000)) shop.products.push(watched({ id, shop }))
  const closures = { unread: async () => 3, idOf: ({ id }) => id, isSold: async () => true }
  const { page } = await render(closures, (it) => {
    const ids = [it.idOf(shop.products[0]), `${it.unread()}`]
    return [...ids, shop.products.slice(-200).every((product) => it.idOf(product) > 0)]
  })
  expect(page).toEqual([0, '3', true])
  expect(reads).toBeLessThan(1500)
})

it.each([
  [
    'an instance',
    (id) =>
      new (class Ref {
        id = id
      })(),
    ({ id }) => id,
  ],
  ['a Map', (id) => new Map([['id', id]]), (map) => map.get('id')],
  ['a URL', (id) => new URL(`http://localhost/${id}`), (url) => url.pathname.slice(1)],
])('no closure gets a stand-in inside %s', async (_, wrap, unwrap) => {
  const seen = []
  const note = (wrapped) => seen.push(unwrap(wrapped))
  await render({ id: async () => 'a', note }, (it) => it.note(wrap(it.id())))
  expect(seen).toEqual(['a'])
})

it('nor inside an object that the template fills again', async () => {
  const seen = []
  await render({ id: async () => 'a', note: ({ id }) => seen.push(id) }, (it) => {
    const [id, options] = [it.id(), { id: 'first' }]
    it.note(options)
    it.note(Object.assign(options, { id }))
  })
  expect(seen).toEqual(['first', 'a'])
})
