import { types } from 'node:util'
import { isObject, isPlain } from '../checks.js'
import type { Pass } from './pass.js'

/** We do not copy a longer array, so that an argument which refers to a huge one stays cheap. */
const MAX_COPIED = 1000
/** The items of a longer list do not go into `rows`, since indexing them would cost too much. */
const MAX_ROWS = 2000
const NO_KEYS: readonly PropertyKey[] = []
/** Stands for -0 in a key, because a Map does not tell -0 from 0. */
const MINUS_ZERO = Symbol('-0')

/** One level of an object, as it was when a template first passed it. */
export interface Contents {
  readonly prototype: unknown
  readonly keys: readonly PropertyKey[]
  /** For a getter this holds the function, which we never run. For a date it holds its snapshot. */
  readonly values: ArrayLike<unknown>
  /** Arrays, dates and plain objects have no state but their values. */
  readonly isLiteral: boolean
}

/** An object that a template has passed, or that lies inside one. */
export class Snapshot {
  /** Whether it was met in two passes. Then it is the app's own, and no template built it. */
  isRecord = false
  /** The equal object, passed earlier, whose answer it was given. */
  twin: Snapshot | undefined
  /** Whether it is known to hold no stand-in. */
  isSearched = false
  hash: number | undefined
  contents: Contents | undefined
  readonly time: number | undefined
  /** Whether this is a date that had another time when it was last passed. */
  wasStepped = false
  #text: string | null | undefined

  constructor(
    readonly object: object,
    readonly metIn: number,
  ) {
    this.time = isDate(object) ? object.getTime() : undefined
  }

  get isOutdated(): boolean {
    return this.time !== undefined && !Object.is(this.time, (this.object as Date).getTime())
  }

  /** What its class's own `toString` gives. A URL, for one, shows its state in no other way. */
  get text(): string | null {
    if (this.#text === undefined) this.#text = textOf(this.object)
    return this.#text
  }
}

/** The snapshots of one render. Each object is read once, however often it is passed. */
export class Snapshots {
  /** Objects that match by identity alone, and so need no snapshot. Each has a number to hash. */
  readonly rows = new Map<unknown, number>()
  // Weak, so that the literals of a discarded pass go with it.
  readonly #known = new WeakMap<object, Snapshot>()
  #dates: Snapshot[] = []
  /** Whether the template has passed one date with two different times. */
  sawSteppedDate = false

  /** @param lists the top-level arrays of the data. No template built their items. */
  constructor(lists: readonly (readonly unknown[])[]) {
    for (const list of lists) {
      if (list.length > MAX_ROWS) continue
      for (const item of list)
        if (isObject(item) && !isDate(item)) this.rows.set(item, this.rows.size)
    }
  }

  keyOf(args: readonly unknown[], pass: Pass): unknown[] {
    // Most calls have one argument, and an array literal is cheaper than `map`.
    return args.length === 1
      ? [this.#partOf(args[0], pass)]
      : args.map((arg) => this.#partOf(arg, pass))
  }

  #partOf(arg: unknown, pass: Pass): unknown {
    if (isObject(arg)) return this.rows.has(arg) ? arg : this.meet(arg, pass)
    return Object.is(arg, -0) ? MINUS_ZERO : arg
  }

  /**
   * Gives the snapshot of an object, and marks it as a record if an earlier pass has seen it too.
   */
  meet(object: object, pass: Pass): Snapshot {
    const snapshot = this.of(object, pass.number)
    if (snapshot.metIn < pass.number && !snapshot.isRecord) {
      snapshot.isRecord = true
      if (snapshot.twin || snapshot.wasStepped) pass.revise()
    }
    return snapshot
  }

  of(object: object, metIn: number): Snapshot {
    if (object instanceof Snapshot) return object
    const known = this.#known.get(object)
    if (known && !known.isOutdated) return known
    const snapshot = new Snapshot(object, known?.metIn ?? metIn)
    snapshot.wasStepped = known !== undefined
    this.sawSteppedDate ||= snapshot.wasStepped
    if (snapshot.time !== undefined) this.#dates.push(snapshot)
    this.#known.set(object, snapshot)
    return snapshot
  }

  contentsOf(snapshot: Snapshot): Contents {
    snapshot.contents ??= this.read(snapshot)
    return snapshot.contents
  }

  /** Leaves out a plain object's symbols and hidden keys, which are slow to list. */
  read({ object, time, metIn }: Snapshot): Contents {
    const prototype = Object.getPrototypeOf(object)
    if (time !== undefined) return { prototype, keys: NO_KEYS, values: [time], isLiteral: true }
    if (Array.isArray(object) || ArrayBuffer.isView(object)) {
      const items = object as unknown as unknown[]
      const values =
        items.length > MAX_COPIED ? items : Array.from(items, (item) => this.#keep(item, metIn))
      return { prototype, keys: NO_KEYS, values, isLiteral: 'length' in object }
    }
    const isLiteral = prototype === Object.prototype || isPlain(prototype)
    const keys = isLiteral ? Object.keys(object) : Reflect.ownKeys(object)
    const values: unknown[] = Array(keys.length)
    for (let index = 0; index < keys.length; index++) {
      const property = Object.getOwnPropertyDescriptor(object, keys[index] as PropertyKey)
      values[index] = property?.get ?? this.#keep(property?.value, metIn)
    }
    return { prototype, keys, values, isLiteral }
  }

  #keep(value: unknown, metIn: number): unknown {
    return isObject(value) && isDate(value) ? this.of(value, metIn) : value
  }

  /** Whether the template has changed a date that it passed, since this was last asked. */
  hasSteppedDate(): boolean {
    const dates = this.#dates
    this.#dates = []
    return dates.some((date) => date.isOutdated)
  }

  find(object: object): Snapshot | undefined {
    return object instanceof Snapshot ? object : this.#known.get(object)
  }
}

function isDate(object: object): object is Date {
  return 'getTime' in object && types.isDate(object)
}

function textOf(instance: object): string | null {
  let owner: object | null = Object.getPrototypeOf(instance)
  while (owner && !Object.hasOwn(owner, 'toString')) owner = Object.getPrototypeOf(owner)
  if (isPlain(owner) && Object.hasOwn(owner ?? {}, 'hasOwnProperty')) return null
  try {
    return owner && String(instance.toString())
  } catch {
    return null
  }
}
