import { isStandIn } from './stand-in.js'

const HOLDS_STAND_IN = -1
/** Templates build shallow literals. Below this depth objects match by identity, to spare the stack. */
const MAX_DEPTH = 100

/** Numbers the arguments of one render. Each object is read once, however often it is passed. */
export class Fingerprints {
  #next = 0
  readonly #primitives = new Map<unknown, number>()
  // Weak, so that the literals of a discarded pass go with it.
  readonly #identities = new WeakMap<object, number>()
  readonly #values = new WeakMap<object, number>()
  readonly #contents = new Map<string, number>()

  /** Equal for equal primitives, and for the very same object. */
  identityOf(value: unknown): number {
    if (Object.is(value, -0)) return this.#numberIn(this.#contents, '-0')
    if (Object(value) !== value) return this.#numberIn(this.#primitives, value)
    return this.#numberIn(this.#identities, value as object)
  }

  /** Also equal for plain objects, arrays and dates with the same contents. */
  contentOf(value: unknown, depth = 0): number {
    if (isStandIn(value)) return HOLDS_STAND_IN
    if (typeof value !== 'object' || value === null) return this.identityOf(value)
    let number = this.#values.get(value)
    if (number === undefined) {
      // A cycle that comes back to this object finds its identity, and ends there.
      this.#values.set(value, this.identityOf(value))
      const parts = depth < MAX_DEPTH ? partsOf(value) : undefined
      number = parts ? this.#combine(parts, depth + 1) : this.identityOf(value)
      this.#values.set(value, number)
    }
    return number
  }

  holdsStandIn(value: unknown): boolean {
    return this.contentOf(value) === HOLDS_STAND_IN
  }

  #combine(parts: unknown[], depth: number): number {
    const numbers = parts.map((part) => this.contentOf(part, depth))
    if (numbers.includes(HOLDS_STAND_IN)) return HOLDS_STAND_IN
    return this.#numberIn(this.#contents, numbers.join())
  }

  #numberIn<K>(known: { get(key: K): number | undefined; set(key: K, n: number): void }, key: K) {
    let number = known.get(key)
    if (number === undefined) {
      number = this.#next++
      known.set(key, number)
    }
    return number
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
