import type { Response } from 'express'
import { isObject } from '../../checks.js'
import type { ViewData } from '../../render/callee.js'

export type Callback = (error: Error | null, page?: string) => void
export type DrawView = (data: ViewData, callback: Callback) => unknown

/**
 * The call of `res.render` that a view is drawn for. Express does not tell a view which request it
 * serves. So we look for something that belongs to one response only: the callback that we passed,
 * a function that we put into the data, or our alias of the locals.
 */
export interface ViewOwner {
  drawView(draw: DrawView, data: ViewData, callback: Callback): void
}

export function ownerOfView(data: ViewData | undefined, callback: Callback): ViewOwner | undefined {
  const byCallback = ownerOf(callback)
  if (byCallback) return byCallback
  const byData = ownerOfData(data)
  const byLocals = aliases.get(data?._locals as object)?.owners
  // If the two disagree, trust the alias: a wrapper may have copied another request's helpers into
  // locals that requests share, and so into this data.
  return !byLocals || byLocals.has(byData) ? byData : [...byLocals].at(-1)
}

export function ownerOfData(data: ViewData | undefined): ViewOwner | undefined {
  for (const key in data) {
    const owner = ownerOf(data[key])
    if (owner) return owner
  }
  return undefined
}

// Every render sets this, and a property costs the garbage collector far less than a WeakMap entry.
const OWNER = Symbol('condi.owner')

interface Owned {
  [OWNER]?: ViewOwner | undefined
}

/** Notes which call one of our own functions belongs to. `undefined` removes the note. */
export function setOwner(fn: object | undefined, owner: ViewOwner | undefined): void {
  if (fn) (fn as Owned)[OWNER] = owner
}

function ownerOf(value: unknown): ViewOwner | undefined {
  return typeof value === 'function' && Object.hasOwn(value, OWNER)
    ? (value as Owned)[OWNER]
    : undefined
}

/** A response's calls of `res.render` that have gone into a wrapper, and have not finished yet. */
export class WrappedCalls extends Set<ViewOwner | undefined> {
  readonly #res: Response
  #isClosing = false

  constructor(res: Response) {
    super()
    this.#res = res
    // If the visitor leaves, the render goes on and still needs its alias. But the app's listeners
    // must not meet it, because what they throw ends the process. A mock may lack this method.
    res.prependListener?.('close', () => {
      this.#isClosing = true
      process.nextTick(() => {
        this.#isClosing = false
      })
    })
  }

  /** A wrapper may end the response by itself, as with a redirect, and never finish its call. */
  get needAlias(): boolean {
    return this.size > 0 && !this.#res.writableEnded && !this.#isClosing
  }
}

const aliases = new WeakMap<object, { locals: object; owners: WrappedCalls }>()

/**
 * Turns the locals in `holder[key]`, and any that are assigned there later, into an alias that only
 * this response has. Express hands the locals to the view, whatever a wrapper did to the data. We
 * cannot identify a request by the locals themselves, because some apps share them between requests.
 *
 * The alias is a proxy, which `structuredClone` refuses and a WeakMap does not know. So whenever no
 * call needs it, `holder[key]` gives the app's very object.
 */
export function aliasLocals(holder: object, key: string, owners: WrappedCalls): void {
  let alias = Reflect.get(holder, key)
  if (aliases.get(alias)?.owners === owners) return
  const get = (): unknown => (owners.needAlias ? alias : withoutAlias(alias))
  const set = (assigned: unknown): void => {
    const locals = withoutAlias(assigned)
    alias = isObject(locals) ? new Proxy(locals, {}) : locals
    if (isObject(locals)) aliases.set(alias, { locals, owners })
  }
  set(alias)
  Object.defineProperty(holder, key, { get, set, configurable: true, enumerable: true })
}

export function withoutAlias(locals: unknown): unknown {
  return aliases.get(locals as object)?.locals ?? locals
}
