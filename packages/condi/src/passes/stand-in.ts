import { randomInt } from 'node:crypto'
import { isMemberLookup } from './nunjucks-members.js'

/**
 * How a stand-in prints. Digits survive escaping, URL encoding and a change of case; the
 * underscores keep it from being a number; and no visitor can guess it.
 */
const MARKER = `_${randomInt(2 ** 47)}${randomInt(2 ** 47)}_`

/** A spread copies this key, so the copy holds a stand-in too. `for…in` skips it. */
const KEY = Symbol('stand-in')
const IS_STAND_IN = Symbol('is a stand-in')

/** Whether this is a stand-in, or a text that one was joined into. */
export function isStandIn(value: unknown): boolean {
  if (typeof value === 'string') return value.length >= MARKER.length && value.includes(MARKER)
  return typeof value === 'function' && Reflect.get(value, IS_STAND_IN) === IS_STAND_IN
}

/** Whether a stand-in was spread into this object. */
export function hasSpreadStandIn(object: object): boolean {
  return KEY in object
}

/** The values that take a synonym's place: they absorb reads, calls and loops. */
export interface StandIns {
  /** For a pending call. It has a few items, so that `const [a, b] = it.pair()` gives stand-ins. */
  readonly withItems: unknown
  /** For those items, and for a call that was given a stand-in. It has none, so a tree walk ends. */
  readonly withoutItems: unknown
}

export function createStandIns(onUse: () => void, isForNunjucks: boolean): StandIns {
  const item = createStandIn([], onUse, isForNunjucks)
  return { withItems: createStandIn([item, item, item], onUse, isForNunjucks), withoutItems: item }
}

const printMarker = (): string => MARKER

function createStandIn(items: unknown[], onUse: () => void, isForNunjucks: boolean): unknown {
  let isSecondRead = false
  const call = (): unknown => {
    onUse()
    return standIn
  }
  function get(_target: unknown, key: string | symbol): unknown {
    if (key === IS_STAND_IN) return key
    if (isSecondRead) isSecondRead = false
    else if (isForNunjucks && isMemberLookup(get)) {
      // Nunjucks wraps a member that is a function. If we give it undefined, it reads the member
      // again and takes that unwrapped.
      isSecondRead = true
      return undefined
    }
    onUse()
    // As a number it is NaN, which fails every comparison: no loop counts up to it, or to a
    // number computed from it.
    if (key === 'toString' || key === 'toJSON' || key === Symbol.toPrimitive) return printMarker
    if (key === Symbol.iterator) return () => items.values()
    // `await` must not take it for a promise.
    return key === 'then' || (typeof key === 'symbol' && key !== KEY) ? undefined : standIn
  }
  const standIn: object = new Proxy(call, {
    get,
    set: () => true,
    has: () => true,
    ownKeys: () => [KEY],
    // Some engines read own properties only.
    getOwnPropertyDescriptor: () => ({ value: standIn, configurable: true, enumerable: true }),
  })
  return standIn
}
