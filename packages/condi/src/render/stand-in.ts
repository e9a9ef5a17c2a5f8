import { randomInt } from 'node:crypto'

/**
 * How a stand-in prints. Digits survive escaping, URL encoding and a change of case; the
 * underscores keep it from being a number; and no visitor can guess it.
 */
export const MARKER = `_${randomInt(2 ** 47)}${randomInt(2 ** 47)}_`

/** A loop gets a few stand-ins, not none, so that `const [a, b] = it.pair()` hands on no undefined. */
const ITEMS = 3

const standIns = new WeakSet<object>()

/** Whether this is a stand-in, or a text that one was joined into. */
export function isStandIn(value: unknown): boolean {
  if (typeof value === 'string') return value.includes(MARKER)
  return typeof value === 'function' && standIns.has(value)
}

/** Makes the value that takes a pending synonym's place: it absorbs reads, calls and loops. */
export function createStandIn(onTouch: () => void): unknown {
  const touch = (): unknown => {
    onTouch()
    return standIn
  }
  const special = new Map<string | symbol, unknown>([
    // `await` must not take it for a promise.
    ['then', undefined],
    ['toString', () => MARKER],
    ['toJSON', () => MARKER],
    // Zero, since formatting a date or making an array throws on NaN and would end the pass.
    [Symbol.toPrimitive, (hint: string) => (hint === 'number' ? 0 : MARKER)],
    [Symbol.iterator, () => Array(ITEMS).fill(standIn).values()],
  ])
  const standIn: object = new Proxy(touch, {
    get(_target, key) {
      onTouch()
      return typeof key === 'symbol' || special.has(key) ? special.get(key) : standIn
    },
    set: () => true,
    has: () => true,
    // A spread copy then holds a stand-in too.
    ownKeys: () => [MARKER],
    // Some engines read own properties only.
    getOwnPropertyDescriptor: () => ({ value: standIn, configurable: true, enumerable: true }),
  })
  standIns.add(standIn)
  return standIn
}
