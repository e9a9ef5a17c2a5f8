/** Keeps one entry per argument list. Primitives match by value, and objects by identity. */
export class ArgumentTree<T> {
  entry: T | undefined
  #longer: Map<unknown, ArgumentTree<T>> | undefined

  /** The place for these arguments, which is made if it is missing. */
  at(args: readonly unknown[]): ArgumentTree<T> {
    let place: ArgumentTree<T> = this
    for (const arg of args) {
      place.#longer ??= new Map()
      let next = place.#longer.get(arg)
      if (!next) {
        next = new ArgumentTree()
        place.#longer.set(arg, next)
      }
      place = next
    }
    return place
  }

  find(args: readonly unknown[]): T | undefined {
    let place: ArgumentTree<T> | undefined = this
    for (let index = 0; place && index < args.length; index++) {
      place = place.#longer?.get(args[index])
    }
    return place?.entry
  }
}
