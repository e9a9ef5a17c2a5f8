import { randomInt } from 'node:crypto'

/**
 * How a stand-in prints. Digits survive escaping, URL encoding and a change of case; the
 * underscores keep it from being a number; and no visitor can guess it.
 */
const MARKER = `_${randomInt(2 ** 47)}${randomInt(2 ** 47)}_`

/** A spread copies this key, so the copy holds a stand-in too. `for…in` skips it. */
const KEY = Symbol('stand-in')

const known = new WeakSet<object>()

/** Whether this is a stand-in, or a text that one was joined into. */
export function isStandIn(value: unknown): boolean {
  if (typeof value === 'string') return value.includes(MARKER)
  return typeof value === 'function' && known.has(value)
}

/** The values that take a synonym's place: they absorb reads, calls and loops. */
export interface StandIns {
  /** For a pending call. It has a few items, so that `const [a, b] = it.pair()` gives stand-ins. */
  readonly firstHand: unknown
  /** For those items, and for a call that was given a stand-in. It has none, so a tree walk ends. */
  readonly secondHand: unknown
}

export function createStandIns(onTouch: () => void): StandIns {
  const secondHand = createStandIn([], onTouch)
  return { firstHand: createStandIn([secondHand, secondHand, secondHand], onTouch), secondHand }
}

function createStandIn(items: unknown[], onTouch: () => void): unknown {
  const touch = (): unknown => {
    onTouch()
    return standIn
  }
  const special = new Map<string | symbol, unknown>([
    // `await` must not take it for a promise.
    ['then', undefined],
    ['toString', () => MARKER],
    ['toJSON', () => MARKER],
    // As a number it is NaN, which fails every comparison: no loop counts up to it, or to a
    // number computed from it.
    [Symbol.toPrimitive, () => MARKER],
    [Symbol.iterator, () => items.values()],
  ])
  const standIn: object = new Proxy(touch, {
    get(_target, key) {
      onTouch()
      const isSpecial = special.has(key) || (typeof key === 'symbol' && key !== KEY)
      return isSpecial ? special.get(key) : standIn
    },
    set: () => true,
    has: () => true,
    ownKeys: () => [KEY],
    // Some engines read own properties only.
    getOwnPropertyDescriptor: () => ({ value: standIn, configurable: true, enumerable: true }),
  })
  known.add(standIn)
  return standIn
}
