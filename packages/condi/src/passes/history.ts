import { ArgumentTree } from '../argument-tree.js'
import type { KeptCall } from './call.js'
import { Comparison, hashOf } from './equality.js'
import type { Pass } from './pass.js'
import { Snapshot, type Snapshots } from './snapshots.js'

/**
 * How many calls with the same hash we compare. If we miss the right one, the closure just runs
 * again.
 */
const MAX_CANDIDATES = 16
/**
 * Within one pass, reusing an answer only saves a lookup. So we compare at most this many values
 * for it.
 */
const SHARING_BUDGET = 1000

/** Calls in the order they were made, and how far the current pass has come through them. */
interface CallList {
  readonly calls: KeptCall[]
  position: number
  pass: number
}

/**
 * The calls of one helper or plain function in a render. It finds the one that a template repeats:
 * by its place in the pass before, by the very same arguments, or by equal ones.
 *
 * Take a template that calls the async helper `price` for the rows a and b:
 *
 * - Pass 1 calls `price(a)` and `price(b)`, and so does pass 2. Each call is in its old place.
 * - Or a real answer hides row a, so that pass 2 calls only `price(b)`. That is now in the place
 *   of `price(a)`, and we find it by its argument, which is the very object b.
 * - Or the template calls `price({ id: b.id })`. That object is new in each pass, so we look for
 *   one with equal contents. `#noteRebuilt` tells why that may cost another pass.
 */
export class History {
  #pass = 1
  #lastPass: KeptCall[] = []
  #thisPass: KeptCall[] = []
  readonly #bySameArguments = new ArgumentTree<CallList>()
  readonly #byHash = new Map<number, CallList>()
  /** The kinds of object that the template is known to build anew in each pass. */
  #rebuiltShapes: Set<string> | undefined

  constructor(
    readonly name: string,
    readonly snapshots: Snapshots,
  ) {}

  /**
   * Adds a call from before the render's first promise. Its arguments may have changed since, so
   * later passes find it by its position. That cannot change, because no stand-in came before it.
   */
  addEarly(call: KeptCall, pass: Pass): void {
    const key = this.snapshots.keyOf(call.args, pass)
    if (key.some(isSnapshot)) this.#thisPass.push(call)
    else this.add(call.setKey(key, call.madeIn), key, pass)
  }

  add(call: KeptCall, key: unknown[], pass: Pass): void {
    this.#thisPass.push(call)
    const place = this.#bySameArguments.at(key)
    place.entry = append(place.entry, call, pass)
    if (!key.some(isSnapshot)) return
    const hash = hashOf(key, this.snapshots, pass)
    const alike = append(this.#byHash.get(hash), call, pass)
    alike.position = alike.calls.length - 1
    this.#byHash.set(hash, alike)
  }

  /** The usual case, which needs no look inside the arguments: the same async call in the same place. */
  recallUnchanged(args: unknown[], pass: Pass): KeptCall | undefined {
    if (this.#pass !== pass.number) this.#start(pass)
    const call = this.#lastPass[this.#thisPass.length]
    const key = call?.settled && call.key
    if (!key || key.length !== args.length || pass.ended) return undefined
    for (let index = 0; index < key.length; index++) {
      const part = key[index]
      const isSame =
        part instanceof Snapshot
          ? part.object === args[index] && !part.isOutdated
          : Object.is(part, args[index])
      if (!isSame) return undefined
    }
    this.#thisPass.push(call)
    return markRecords(call, pass)
  }

  recall(key: unknown[], pass: Pass): KeptCall | undefined {
    const inPlace = this.#lastPass[this.#thisPass.length]
    const call =
      this.#findSame(key, pass, inPlace) ??
      (inPlace && this.#findInPlace(key, pass, inPlace)) ??
      this.#findEqual(key, pass, inPlace)
    if (call && !pass.ended) this.#thisPass.push(call)
    return call
  }

  #start(pass: Pass): void {
    this.#pass = pass.number
    this.#lastPass = this.#thisPass
    this.#thisPass = []
  }

  #findSame(key: unknown[], pass: Pass, inPlace: KeptCall | undefined): KeptCall | undefined {
    // A call from `addEarly` is missing from the lists, so try it first, or a later call would take
    // its turn.
    if (inPlace && !inPlace.key && this.#findInPlace(key, pass, inPlace)) return inPlace
    const list = this.#bySameArguments.find(key)
    if (!list) return undefined
    rewind(list, pass)
    let call = list.calls[list.position]
    while (call && !isFree(call, pass)) call = list.calls[++list.position]
    return call && markRecords(call, pass)
  }

  /**
   * Tries the call at the same position in the last pass. Once the passes differ, only async calls
   * match so.
   */
  #findInPlace(key: unknown[], pass: Pass, call: KeptCall): KeptCall | undefined {
    const goesByPlace = call.settled || !call.key || pass.repeatsLastPass
    return goesByPlace && this.#fits(call, key, pass, true) ? call : undefined
  }

  #findEqual(key: unknown[], pass: Pass, inPlace: KeptCall | undefined): KeptCall | undefined {
    const list = key.some(isSnapshot) && this.#byHash.get(hashOf(key, this.snapshots, pass))
    if (!list) return undefined
    rewind(list, pass)
    const { calls, position } = list
    for (let tried = 0; tried < Math.min(calls.length, MAX_CANDIDATES); tried++) {
      const index = (position + tried) % calls.length
      const call = calls[index] as KeptCall
      if (!this.#fits(call, key, pass, call === inPlace)) continue
      list.position = index
      return call
    }
    return undefined
  }

  #fits(call: KeptCall, key: unknown[], pass: Pass, inPlace: boolean): boolean {
    if (!isFree(call, pass) || call.isForRecords) return false
    const budget = call.madeIn === pass.number ? SHARING_BUDGET : undefined
    const comparison = new Comparison(this.snapshots, pass, inPlace, budget)
    if (!comparison.matches(call.key ?? call.args, key, call.madeIn)) return false
    if (call.callee.kind !== 'function') this.#noteRebuilt(comparison)
    return true
  }

  /**
   * An argument equals an earlier one without being it. Either the template builds it in each pass,
   * or it is another record that needs its own answer. If this pass has so far repeated the last,
   * it must be the former. Otherwise we run one more pass: a record is the same object again there.
   */
  #noteRebuilt({ rebuilt, pass, inPlace }: Comparison): void {
    for (const snapshot of rebuilt) {
      this.#rebuiltShapes ??= new Set()
      const shape = shapeOf(snapshot)
      if (pass.repeatsLastPass) this.#rebuiltShapes.add(shape)
      else if (!(inPlace && this.#rebuiltShapes.has(shape))) pass.doubt()
    }
  }
}

/**
 * Whether this pass may take the answer. It gets a synchronous one once, so that a counter counts
 * right.
 */
function isFree(call: KeptCall, pass: Pass): boolean {
  return call.askedIn < pass.number || call.settled !== undefined
}

function markRecords(call: KeptCall, pass: Pass): KeptCall {
  if (call.askedIn < pass.number && call.key?.some(isSnapshot)) call.markForRecords()
  return call
}

function append(list: CallList | undefined, call: KeptCall, pass: Pass): CallList {
  list?.calls.push(call)
  return list ?? { calls: [call], position: 0, pass: pass.number }
}

function rewind(list: CallList, pass: Pass): void {
  if (list.pass !== pass.number) list.position = 0
  list.pass = pass.number
}

function isSnapshot(value: unknown): boolean {
  return value instanceof Snapshot
}

function shapeOf({ object, contents }: Snapshot): string {
  return `${Object.getPrototypeOf(object)?.constructor?.name} ${contents?.keys.map(String)}`
}
