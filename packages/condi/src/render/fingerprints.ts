import { isObject } from '../checks.js'
import { isStandIn } from './stand-in.js'

const HOLDS_STAND_IN = -1
/** Templates build shallow literals. Below this depth objects match by identity, to spare the stack. */
const MAX_DEPTH = 100

interface Print {
  readonly identity: number
  content: number | undefined
}

/** Numbers the arguments of one render. Each object is read once, however often it is passed. */
export class Fingerprints {
  #next = 0
  readonly #primitives = new Map<unknown, number>()
  readonly #contents = new Map<string, number>()
  // Weak, so that the literals of a discarded pass go with it.
  readonly #objects = new WeakMap<object, Print>()

  /** Equal for equal primitives, and for the very same object. */
  identityOf(value: unknown): number {
    if (isObject(value) || typeof value === 'function') return this.#printOf(value).identity
    // A map takes -0 for 0.
    if (Object.is(value, -0)) return this.#numberIn(this.#contents, '-0')
    return this.#numberIn(this.#primitives, value)
  }

  /** Also equal for plain objects, arrays and dates with the same contents. */
  contentOf(value: unknown, depth = 0): number {
    if (!isObject(value)) return isStandIn(value) ? HOLDS_STAND_IN : this.identityOf(value)
    const print = this.#printOf(value)
    if (print.content === undefined) {
      // A cycle that comes back to this object finds its identity, and ends there.
      print.content = print.identity
      const parts = depth < MAX_DEPTH ? partsOf(value) : undefined
      if (parts) print.content = this.#combine(parts, depth + 1)
    }
    return print.content
  }

  holdsStandIn(value: unknown): boolean {
    return this.contentOf(value) === HOLDS_STAND_IN
  }

  #combine(parts: unknown[], depth: number): number {
    const numbers = parts.map((part) => this.contentOf(part, depth))
    if (numbers.includes(HOLDS_STAND_IN)) return HOLDS_STAND_IN
    return this.#numberIn(this.#contents, numbers.join())
  }

  #printOf(object: object): Print {
    let print = this.#objects.get(object)
    if (!print) {
      print = { identity: this.#next++, content: undefined }
      this.#objects.set(object, print)
    }
    return print
  }

  #numberIn<K>(known: Map<K, number>, key: K): number {
    const number = known.get(key)
    if (number !== undefined) return number
    known.set(key, this.#next)
    return this.#next++
  }
}

/** What an object that matches by value consists of. Getters are compared, never run. */
function partsOf(value: object): unknown[] | undefined {
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Array.prototype) return ['array', ...(value as unknown[])]
  if (prototype === Date.prototype) return ['date', Number(value)]
  if (prototype !== Object.prototype && prototype !== null) return undefined
  const parts: unknown[] = ['object']
  for (const key of Reflect.ownKeys(value)) {
    const property = Reflect.getOwnPropertyDescriptor(value, key)
    parts.push(key, property?.get ?? property?.value)
  }
  return parts
}
