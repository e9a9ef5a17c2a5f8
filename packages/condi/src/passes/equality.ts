import { isObject, isPlain } from '../checks.js'
import type { Pass } from './pass.js'
import { type Contents, Snapshot, type Snapshots } from './snapshots.js'

/** How many values below an argument's top level go into its hash. */
const HASHED_VALUES = 32
/** Templates build shallow objects. Below this depth, objects match by identity alone. */
const MAX_DEPTH = 100

/** Equal for equal arguments. It reads little, so different arguments may share a hash too. */
export function hashOf(key: readonly unknown[], snapshots: Snapshots, pass: Pass): number {
  let hash = 0
  for (const arg of key) {
    if (arg instanceof Snapshot) arg.hash ??= hashContents(arg, snapshots, pass)
    hash = mix(hash, arg instanceof Snapshot ? arg.hash : (snapshots.rows.get(arg) ?? arg))
  }
  return hash
}

function hashContents(top: Snapshot, snapshots: Snapshots, pass: Pass): number {
  const queue: object[] = [top]
  let left = HASHED_VALUES + snapshots.contentsOf(top).keys.length
  let hash = 0
  for (let next = 0; next < queue.length && left-- > 0; next++) {
    const snapshot = next === 0 ? top : snapshots.meet(queue[next] as object, pass)
    const { values, isLiteral } = snapshots.contentsOf(snapshot)
    hash = mix(hash, values.length || (isLiteral ? 0 : snapshot.text))
    for (let index = 0; index < values.length && left-- > 0; index++) {
      const value = values[index]
      if (isObject(value)) queue.push(value)
      else hash = mix(hash, value)
    }
  }
  return hash
}

function mix(hash: number, value: unknown): number {
  let mixed = Math.imul(hash, 31)
  if (typeof value === 'string') {
    const step = 1 + (value.length >> 6)
    for (let at = value.length - 1; at >= 0; at -= step) {
      mixed = Math.imul(mixed, 33) + value.charCodeAt(at)
    }
  } else if (typeof value === 'number' || typeof value === 'bigint' || value === true) {
    const number = Number(value)
    mixed += (number | 0) + (((number % 1) * 1e6) | 0)
  }
  // V8 keeps integers of this size unboxed.
  return mixed & 0x3fffffff
}

/** Tells whether a call's arguments are those of an earlier call, or built anew to equal them. */
export class Comparison {
  /** The objects that equal an earlier one without being it. */
  readonly rebuilt: Snapshot[] = []

  /**
   * @param inPlace whether the earlier call had the same place in the pass before. Only then is an
   * instance without a `toString` trusted, since private fields may tell it from an equal one.
   * @param budget how many values it may read before it gives up
   */
  constructor(
    readonly snapshots: Snapshots,
    readonly pass: Pass,
    readonly inPlace: boolean,
    private budget = Number.POSITIVE_INFINITY,
  ) {}

  matches(earlier: readonly unknown[], key: readonly unknown[], madeIn: number): boolean {
    if (earlier.length === key.length && this.#sameValues(earlier, key, madeIn, 0)) return true
    // `#sameObject` sets `twin` before it compares, so that a cycle ends. That has proved wrong
    // here.
    for (const snapshot of this.rebuilt) snapshot.twin = undefined
    return false
  }

  #sameValues(old: ArrayLike<unknown>, now: ArrayLike<unknown>, metIn: number, depth: number) {
    this.budget -= now.length
    if (this.budget < 0 || depth > MAX_DEPTH) return false
    // Primitives go first: an id usually settles it.
    const objects: number[] = []
    const { rows } = this.snapshots
    for (let index = 0; index < now.length; index++) {
      if (Object.is(old[index], now[index])) continue
      if (!isObject(old[index]) || !isObject(now[index])) return false
      if (rows.has(old[index]) || rows.has(now[index])) return false
      objects.push(index)
    }
    return objects.every((index) => {
      const earlier = this.snapshots.of(old[index] as object, metIn)
      return this.#sameObject(earlier, this.snapshots.meet(now[index] as object, this.pass), depth)
    })
  }

  #sameObject(old: Snapshot, now: Snapshot, depth: number): boolean {
    if (old === now) return true
    // A closure may well tell a record from another that looks the same.
    if (now.isRecord) return false
    if (now.twin === old) return true
    const [before, contents] = [this.snapshots.contentsOf(old), this.snapshots.contentsOf(now)]
    if (!sameShape(before, contents)) return false
    now.twin = old
    this.rebuilt.push(now)
    if (!this.#sameValues(before.values, contents.values, old.metIn, depth + 1)) return false
    if (contents.isLiteral) {
      const [hiddenBefore, hidden] = [hiddenPartsOf(old), hiddenPartsOf(now)]
      return (
        hiddenBefore.length === hidden.length &&
        this.#sameValues(hiddenBefore, hidden, old.metIn, depth + 1)
      )
    }
    if (now.text !== null) return now.text === old.text
    return this.inPlace && contents.keys.length > 0
  }
}

/** The symbols and hidden keys of a plain object, each followed by its value. */
function hiddenPartsOf({ object, contents }: Snapshot): unknown[] {
  if (!isPlain(contents?.prototype as object | null)) return []
  const keys = Reflect.ownKeys(object)
  if (keys.length === contents?.keys.length) return []
  return keys.flatMap((key) => {
    const property = Object.getOwnPropertyDescriptor(object, key)
    return typeof key === 'string' && property?.enumerable
      ? []
      : [key, property?.get ?? property?.value]
  })
}

function sameShape(a: Contents, b: Contents): boolean {
  return (
    a.prototype === b.prototype &&
    a.values.length === b.values.length &&
    a.keys.every((key, index) => key === b.keys[index])
  )
}
