import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { coded, factsOf, thrownBy } from '../../test-support.js'
import { createScope, ensure, explain, fluent, predicate } from '../index.js'

const fruit = fluent()
  .flag('ripe', { reason: (item) => `The ${item.kind} is not ripe.`, status: 409 })
  .values('color', ['red', 'yellow'])
  .values('kind', ['apple', 'banana'])
  .when('cheap', (item) => item.price < 100)

const apple = { kind: 'apple', color: 'red', ripe: 1, price: 150 }
const banana = { kind: 'banana', color: 'yellow', ripe: 0, price: 50 }

describe('a chain', () => {
  it.each([
    ['is.ripe.and.notCheap', [apple]],
    ['is.ripe.red.or.yellow', [apple]],
    ['is.ripe.red.OR.yellow', [apple, banana]],
    ['is.red.banana.OR.yellow.banana', [banana]],
    ['isNot.ripe.red', [banana]],
  ])('%s picks its fruit, subject first too', (path, picked) => {
    const follow = (start) => path.split('.').reduce((chain, word) => chain[word], start)
    expect([apple, banana].filter(follow(fruit))).toEqual(picked)
    expect([apple, banana].filter((item) => follow(fruit.of(item))())).toEqual(picked)
  })

  it('is built once, and is not changed by longer ones or by more words', () => {
    const ripe = fruit.is.ripe
    expect(ripe.red.or.yellow).toBe(fruit.is.ripe.red.or.yellow)
    expect([ripe.cheap(apple), ripe(apple)]).toEqual([false, true])
    expect(fruit.flag('sweet').is.sweet({ sweet: true })).toBe(true)
    expect(fruit.is.sweet).toBeUndefined()
  })

  it('reads fields, getters and methods, through `get is()` on a class', () => {
    const words = fluent().flag('logged_in').flag('admin').flag('banned')
    class User {
      #role = 'admin'
      logged_in = 'since noon'
      get admin() {
        return this.#role === 'admin'
      }
      banned() {
        return this.#role === 'banned'
      }
      get is() {
        return words.of(this).is
      }
    }
    const user = new User()
    expect([user.is.loggedIn.admin(), user.is.admin.banned()]).toEqual([true, false])
  })

  it('makes words from values, `name` and `length` included', () => {
    const order = fluent()
      .values('state', ['awaiting_payment', 'in-transit', 'ON_HOLD', 'sent back'])
      .flag('name')
      .flag('length')
    const words = ['awaitingPayment', 'inTransit', 'onHold', 'sentBack']
    expect(words.filter((word) => order.is[word]({ state: 'in-transit' }))).toEqual(['inTransit'])
    expect(order.of({ name: 'a', length: 0 }).is.name.notLength()).toBe(true)
    expect(factsOf(explain(order.is.name.length, { name: 'a' }))).toEqual([
      'name true',
      'length false',
    ])
    expect(predicate('named', order.is.name)({ name: 'a' })).toBe(true)
  })

  it("takes a field's name as text, whatever it holds", () => {
    const field = '"]; throw 1; //\n\\'
    expect(
      fluent()
        .values(field, ['odd'])
        .is.odd({ [field]: 'odd' }),
    ).toBe(true)
  })

  it('explains itself word by word, with the reason of the plain form only', () => {
    const error = thrownBy(() => ensure(fruit.is.red.or.yellow.notApple.ripe, banana))
    expect(factsOf(error)).toEqual(['red false', 'yellow true', 'notApple true', 'ripe false'])
    expect(error).toMatchObject({ statusCode: 409, message: 'The banana is not ripe.' })
    expect(thrownBy(() => ensure(fruit.of(apple).is.notRipe))).toMatchObject({
      facts: [{ name: 'notRipe', result: false }],
      statusCode: 403,
      reasons: [],
    })
    expect(explain(() => fruit.isNot.ripe(banana) && fruit.is.red(banana)).reasons).toEqual([])
  })

  it('serves as a template helper', async () => {
    const scope = createScope()
    scope.predicate('sellable', fruit.is.ripe)
    expect(await scope.render((it) => [it.sellable(apple), it.sellable.why(banana)])).toEqual([
      true,
      ['The banana is not ripe.'],
    ])
  })
})

it('generated chains agree with && and ||, and read the same words in the same order', () => {
  const names = ['a', 'b', 'c', 'd']
  const vocabulary = names.reduce((words, name) => words.flag(name), fluent())
  const word = fc.record({ name: fc.constantFrom(...names), not: fc.boolean() })
  const links = fc.array(fc.tuple(fc.constantFrom('', 'and', 'or', 'OR'), word), { maxLength: 7 })
  const values = fc.record(Object.fromEntries(names.map((name) => [name, fc.boolean()])))
  const inChain = ({ name, not }) => (not ? `not${name.toUpperCase()}` : name)
  const inCode = ({ name, not }) => `${not ? '!' : ''}s.${name}`
  const JOINS = { '': ') && (', and: ') && (', or: ' || ', OR: ') || (' }

  fc.assert(
    fc.property(fc.boolean(), word, links, values, (negated, first, rest, subject) => {
      const path = [
        inChain(first),
        ...rest.flatMap(([operator, next]) => [operator, inChain(next)]),
      ]
      const chain = path
        .filter(Boolean)
        .reduce((at, key) => at[key], vocabulary[negated ? 'isNot' : 'is'])
      const code =
        inCode(first) + rest.map(([operator, next]) => JOINS[operator] + inCode(next)).join('')
      const observe = (test) => {
        const reads = []
        const result = test(new Proxy({}, { get: (_, key) => reads.push(key) && subject[key] }))
        return { result, reads }
      }
      const byHand = observe(new Function('s', `return ${negated ? '!' : ''}((${code}))`))
      expect(observe(chain)).toEqual(byHand)
      expect(observe((watched) => explain(chain, watched).result)).toEqual(byHand)
    }),
    { seed: 2026, numRuns: 1000 },
  )
})

const failing = () => Promise.reject(new Error('down'))
const owns = predicate('owns', async () => false)

it.each([
  [() => fruit.is.or, 'INVALID_CHAIN', 'is.or, "or" follows no word'],
  [() => fruit.isNot.ripe.and.OR, 'INVALID_CHAIN', 'isNot.ripe.and.OR, "OR" follows no word'],
  [() => fruit.is.ripe.or(apple), 'INVALID_CHAIN', 'is.ripe.or ends without a word'],
  [() => fruit.of(apple).is(), 'INVALID_CHAIN', 'is ends without a word'],
  [() => fruit.flag('ripe'), 'INVALID_CHAIN', '"ripe" is already defined'],
  [() => fruit.flag('not_ripe'), 'INVALID_CHAIN', '"notRipe" is already defined'],
  [() => fruit.flag('notSweet').flag('sweet'), 'INVALID_CHAIN', '"notSweet" is already defined'],
  [() => fruit.values('logic', ['or']), 'INVALID_CHAIN', '"or" is reserved'],
  [() => fruit.flag('then'), 'INVALID_CHAIN', '"then" is reserved'],
  [() => fruit.values('size', ['2xl']), 'INVALID_CHAIN', '"2xl" makes no JavaScript identifier'],
  [() => fruit.values('size', [1]), 'INVALID_ARGUMENT', 'not from a number'],
  [() => fruit.values('size', 'small'), 'INVALID_ARGUMENT', "a field's name and an array"],
  [() => fruit.when('small', true), 'INVALID_ARGUMENT', 'The word "small" needs a function'],
  [() => fruit.flag('small', { memo: true }), 'INVALID_ARGUMENT', 'no option "memo"'],
  [() => fruit.is.notRipe(), 'INVALID_ARGUMENT', 'cannot read "ripe" of undefined'],
  [
    () => fruit.when('sold', failing).is.notSold(apple),
    'INVALID_RESULT',
    '"sold" answered with a promise',
  ],
  [() => fruit.is.ripe({ ripe: failing }), 'INVALID_RESULT', '"ripe" answered with a promise'],
  [
    () => fruit.is.notRed({ color: failing() }),
    'INVALID_RESULT',
    '"color" answered with a promise',
  ],
  [
    () => fruit.when('sold', () => fruit.is.red).is.sold(apple),
    'INVALID_RESULT',
    'with a function',
  ],
  [
    () => fruit.when('mine', () => owns() && true).is.mine(apple),
    'INVALID_RESULT',
    'async rule "owns"',
  ],
])('%s is %s', (misuse, code, message) => {
  expect(misuse).toThrow(coded(code, message))
})
