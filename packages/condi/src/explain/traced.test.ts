import { expect, it, vi } from 'vitest'
import { coded, factsOf, later, thenable, thrownBy } from '../../test-support.js'
import { ensure, explain, predicate, traced } from '../index.js'

class Posting {
  #spam
  constructor(spam) {
    this.#spam = spam
  }
  get spam() {
    return this.#spam
  }
  get active() {
    return true
  }
  visible() {
    return !this.spam && this.active
  }
  title() {
    return this.spam ? 'Spam' : 'Title'
  }
  async reviewed() {
    await later()
    return this.visible()
  }
  static Draft = class {}
  static #open = false
  static get open() {
    return Posting.#open
  }
  static accepts(_title) {
    return Posting.open
  }
}

class User {
  get admin() {
    return false
  }
  canViewPosting(posting) {
    return this.admin || posting.visible()
  }
}

traced(User)
traced(Posting, {
  visible: { reason: 'Gone.', status: 410 },
  accepts: { reason: (title) => `No room for ${title}.` },
})

it('records the members that ran, and no others', () => {
  const error = thrownBy(() => ensure(() => new User().canViewPosting(new Posting(true))))
  expect(factsOf(error)).toEqual([
    'User.admin false',
    'Posting.spam true',
    'Posting.visible false',
    'User.canViewPosting false',
  ])
  expect([error.passed('Posting.spam'), error.statusCode, error.message]).toEqual([
    true,
    410,
    'Gone.',
  ])
})

it('records static members, once each', () => {
  const explanation = explain(Posting.accepts, 'Hello')
  expect(factsOf(explanation)).toEqual(['Posting.open false', 'Posting.accepts false'])
  expect(explanation.reasons).toEqual(['No room for Hello.'])
})

it('records async members, and no answer that is not a boolean', async () => {
  const posting = new Posting(true)
  const explanation = await explain(async () => posting.title() && posting.reviewed())
  expect(factsOf(explanation)).toEqual([
    'Posting.spam true',
    'Posting.spam true',
    'Posting.visible false',
    'Posting.reviewed false',
  ])
})

it('changes no answer, name, setter or nested class', async () => {
  const query = vi.fn()
  class Box {
    size = 0
    get full() {
      return this.size > 0
    }
    set full(value) {
      this.size = Number(value)
    }
    give(value) {
      return value
    }
  }
  const box = new (traced(Box))()
  box.full = true
  for (const value of [0, Promise.resolve(1), thenable(query)]) {
    expect(explain(() => box.give(value) === value).result).toBe(true)
  }
  await later()
  expect([box.full, box.give.name, box.give.length, query.mock.calls]).toEqual([
    true,
    'give',
    1,
    [],
  ])
  expect(Object.keys(Box.prototype)).toEqual([])
  expect(new Posting.Draft()).toBeInstanceOf(Posting.Draft)
})

it("names a subclass's members after the class that declares them", () => {
  class Advert extends Posting {
    visible() {
      return super.visible()
    }
  }
  const facts = () => factsOf(explain(() => new Advert(true).visible()))
  expect(facts()).toEqual(['Posting.spam true', 'Posting.visible false'])
  traced(traced(Advert, { visible: { reason: 'Expired.' } }))
  expect(facts()).toEqual(['Posting.spam true', 'Posting.visible false', 'Advert.visible false'])
  expect(explain(() => new Advert(true).visible()).reasons).toEqual(['Gone.', 'Expired.'])
})

it("a member's forgotten await fails the predicate around it", async () => {
  const owns = predicate('owns', async () => false)
  class Policy {
    async allows() {
      return owns() && true
    }
  }
  traced(Policy)
  await expect(ensure(() => new Policy().allows())).rejects.toEqual(
    coded('INVALID_RESULT', '"owns"'),
  )
})

it.each([
  [() => traced(new User()), 'traced needs a class, but got an object'],
  [() => traced(User, { admn: {} }), 'no option "admn". Use one of: admin, canViewPosting'],
  [() => traced(User, { admin: 'No.' }), 'an object of reason and status'],
  [() => traced(User, { admin: { status: 200 } }), '"User.admin" needs its option "status"'],
])('%s is refused', (misuse, message) => {
  expect(misuse).toThrow(coded('INVALID_ARGUMENT', message))
})
