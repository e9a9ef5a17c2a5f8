import { isObject, typeOf } from './checks.js'

/** The first argument of a list that leads to no place in a tree. */
export interface Mismatch {
  readonly position: number
  readonly type: string
  /** The types of the arguments that the tree has at this position. */
  readonly knownTypes: readonly string[]
}

/** Keeps one entry per argument list. Primitives match by value, and objects by identity. */
export class ArgumentTree<T> {
  entry: T | undefined
  #byValue: Map<unknown, ArgumentTree<T>> | undefined
  /** Nobody can ask about an object that is gone, so its entries go with it. */
  #byIdentity: WeakMap<object, ArgumentTree<T>> | undefined

  /** The place for these arguments, which is made if it is missing. */
  at(args: readonly unknown[]): ArgumentTree<T> {
    let place: ArgumentTree<T> = this
    for (const arg of args) place = place.#next(arg) ?? place.#add(arg)
    return place
  }

  find(args: readonly unknown[]): T | undefined {
    let place: ArgumentTree<T> | undefined = this
    for (let index = 0; place && index < args.length; index++) place = place.#next(args[index])
    return place?.entry
  }

  mismatchOf(args: readonly unknown[], position = 0): Mismatch | undefined {
    if (position === args.length) return undefined
    const arg = args[position]
    const next = this.#next(arg)
    if (next) return next.mismatchOf(args, position + 1)
    const knownTypes = new Set([...(this.#byValue?.keys() ?? [])].map(typeOf))
    if (this.#byIdentity) knownTypes.add(AN_OBJECT)
    const type = hasIdentity(arg) ? AN_OBJECT : typeOf(arg)
    return { position, type, knownTypes: [...knownTypes] }
  }

  #next(arg: unknown): ArgumentTree<T> | undefined {
    return hasIdentity(arg) ? this.#byIdentity?.get(arg) : this.#byValue?.get(arg)
  }

  #add(arg: unknown): ArgumentTree<T> {
    const next = new ArgumentTree<T>()
    if (hasIdentity(arg)) {
      this.#byIdentity ??= new WeakMap()
      this.#byIdentity.set(arg, next)
    } else {
      this.#byValue ??= new Map()
      this.#byValue.set(arg, next)
    }
    return next
  }
}

export const AN_OBJECT = typeOf({})

function hasIdentity(arg: unknown): arg is object {
  return isObject(arg) || typeof arg === 'function'
}
