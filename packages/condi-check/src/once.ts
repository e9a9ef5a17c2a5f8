interface Cache<K, V> {
  has(key: K): boolean
  get(key: K): V | undefined
  set(key: K, value: V): unknown
}

/** A function that works out its answer once for each argument. */
export function once<K, V>(work: (key: K) => V, cache: Cache<K, V> = new Map()): (key: K) => V {
  return (key) => {
    if (!cache.has(key)) cache.set(key, work(key))
    return cache.get(key) as V
  }
}

/** The same, without keeping the argument alive. */
export function oncePerObject<K extends object, V>(work: (key: K) => V): (key: K) => V {
  return once(work, new WeakMap())
}
