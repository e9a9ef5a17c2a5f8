import { types } from 'node:util'
import { type AnyFunction, isObject, isPlain } from '../checks.js'
import { isClass, isThenable } from '../functions.js'
import type { Callee, ViewData } from '../render/callee.js'
import { isCallInfo, isTemplateHelper } from '../render/template-helper.js'
import { KeptCall } from './call.js'
import { type KeptArray, keepIfArray } from './kept-array.js'
import type { Replay } from './replay.js'
import { isStandIn } from './stand-in.js'
import { functionRanDry, nestedRender } from './warnings.js'

/** What a plain function answered, and whether the real page is sure to have asked for it. */
interface EarlierAnswer {
  readonly value: unknown
  readonly keptArray: KeptArray | undefined
  readonly isCertain: boolean
}

/** Each pass has its own copy of the data, which must count as the same argument. */
const THE_DATA = Symbol('the data')

/**
 * Leaves out constructors, which a template may compare by identity. We know an old-style one by
 * its capital.
 */
export function isPlainFunction(name: string, value: unknown): value is AnyFunction {
  if (typeof value !== 'function' || /^\p{Lu}/u.test(name)) return false
  return !isTemplateHelper(value) && !isClass(value)
}

/** Whether a list, set or map beside it has the function too. The page may then compare the two. */
export function isListedIn(data: ViewData, fn: AnyFunction): boolean {
  for (const key in data) {
    const value = data[key]
    if (!isObject(value)) continue
    if (
      Array.isArray(value)
        ? typeof value[0] === 'function' && value.includes(fn)
        : (value instanceof Map || value instanceof Set) && value.has(fn)
    )
      return true
  }
  return false
}

/**
 * Wraps a function of the app's for one render. It runs in each pass, but never with a stand-in,
 * and what it gives only once, as a flash message, is not lost with a discarded pass.
 *
 * @param helperName any helper's name, by which the template's data is known as an argument
 */
export function protect(
  name: string,
  fn: AnyFunction,
  replay: Replay,
  helperName: string,
): unknown {
  const callee: Callee = { name, kind: 'function' }
  const { host } = replay.render

  function apply(_fn: unknown, self: unknown, given: unknown[]): unknown {
    const { pass, answers } = replay
    unwrapFunctions(given)
    if (pass.ended) return Reflect.apply(fn, self, given)
    const info = given.at(-1)
    const args = isCallInfo(info) ? [...given.slice(0, -1), info.hash, self] : given
    if (answers && replay.mustWait(args)) {
      return replay.standInFor(callee, 'withoutItems')
    }
    const key = args.map((arg) => (isData(arg, helperName) ? THE_DATA : arg))
    const call = answers?.find(callee, key, pass) ?? new KeptCall(callee, key)
    if (call.isNew) replay.remember(call)
    pass.reach(call)

    const [rendersWaiting, usesBefore] = [host.waiting.size, pass.standInUses]
    const value: unknown = Reflect.apply(fn, self, given)
    if (host.waiting.size > rendersWaiting && !isThenable(value)) host.warn(nestedRender(name))
    // It ran a block of the template, so the answer may differ for good reason.
    if (pass.standInUses !== usesBefore) return value
    const isCertain = !pass.pending
    if (!types.isPromise(value)) return unlessDry(call, value, isCertain)
    return value.then((settled) => unlessDry(call, settled, isCertain))
  }

  /** What the template gets: the answer, or the earlier one if the function has run dry. */
  function unlessDry(call: KeptCall, value: unknown, isCertain: boolean): unknown {
    const earlier = call.outcome as EarlierAnswer | undefined
    // As in `queue.length > 0 && queue.splice(0)`.
    const isNothing = isEmpty(value) || (value === false && typeof earlier?.value !== 'boolean')
    if (!earlier || !isNothing) call.take({ value, keptArray: keepIfArray(value), isCertain })
    else if (!isEmpty(earlier.keptArray?.items ?? earlier.value)) {
      if (earlier.isCertain) return earlier.keptArray?.whole() ?? earlier.value
      host.warn(functionRanDry(name))
    }
    return value
  }

  return new Proxy(fn, { apply, get })
}

/** The key under which the wrapper of a plain function gives the function itself. */
const ORIGINAL = Symbol('original')

/** A closure may know a plain function by its identity, so it must not get the wrapper. */
export function unwrapFunctions(args: unknown[]): void {
  for (let index = 0; index < args.length; index++) {
    const arg = args[index]
    if (typeof arg === 'function' && !isStandIn(arg))
      args[index] = Reflect.get(arg, ORIGINAL) ?? arg
  }
}

/** A proxy would print as native code, and a page may put the function's source in a script. */
function get(fn: AnyFunction, key: string | symbol): unknown {
  const member: unknown = Reflect.get(fn, key)
  if (key === ORIGINAL) return member ?? fn
  return key === 'toString' && !Object.hasOwn(fn, key) ? () => String(fn) : member
}

function isData(arg: unknown, helperName: string): boolean {
  if (!isObject(arg)) return false
  return isTemplateHelper(Reflect.getOwnPropertyDescriptor(arg, helperName)?.value)
}

/** `{ info: [], error: [] }` counts as empty too. */
function isEmpty(value: unknown, depth = 1): boolean {
  if (value === undefined || value === null || value === '') return true
  if (Array.isArray(value)) return value.length === 0
  if (!isObject(value)) return false
  // An engine's "safe string".
  if (value instanceof String || 'toHTML' in value) return String(value) === ''
  return (
    isPlain(Object.getPrototypeOf(value)) &&
    (depth > 0
      ? Object.values(value).every((part) => isEmpty(part, depth - 1))
      : Object.keys(value).length === 0)
  )
}
