import { types } from 'node:util'
import { type AnyFunction, isObject } from '../checks.js'
import { isClass, isThenable } from '../functions.js'
import { functionRanDry, nestedRender } from '../warnings.js'
import { Call } from './call.js'
import type { Callee, ViewData } from './callee.js'
import { type KeptArray, keepIfArray } from './kept-array.js'
import type { Render } from './render.js'
import { isPlain } from './snapshots.js'
import { isCallInfo, isTemplateHelper, ORIGINAL, unwrapFunctions } from './template-helper.js'

/** What a plain function answered, and whether the real page is sure to have asked for it. */
interface EarlierAnswer {
  readonly value: unknown
  readonly keptArray: KeptArray | undefined
  readonly isCertain: boolean
}

/** Each pass has its own copy of the data, which must count as the same argument. */
const THE_DATA = Symbol('the data')

/** A constructor may be compared by identity, and a capital letter is the only sign of an old one. */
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
  render: Render,
  helperName: string,
): unknown {
  const callee: Callee = { name, kind: 'function' }

  function apply(_fn: unknown, self: unknown, given: unknown[]): unknown {
    const { pass, answers, host } = render
    unwrapFunctions(given)
    if (pass.ended) return Reflect.apply(fn, self, given)
    const info = given.at(-1)
    const args = isCallInfo(info) ? [...given.slice(0, -1), info.hash, self] : given
    if (answers && render.mustWait(args)) {
      return render.standInFor(callee, 'withoutItems')
    }
    const key = args.map((arg) => (isData(arg, helperName) ? THE_DATA : arg))
    const call = answers?.find(callee, key, pass) ?? new Call(callee, key)
    if (call.isNew) render.remember(call)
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
  function unlessDry(call: Call, value: unknown, isCertain: boolean): unknown {
    const earlier = call.outcome as EarlierAnswer | undefined
    // As in `queue.length > 0 && queue.splice(0)`.
    const isNothing = isEmpty(value) || (value === false && typeof earlier?.value !== 'boolean')
    if (!earlier || !isNothing) call.outcome = { value, keptArray: keepIfArray(value), isCertain }
    else if (!isEmpty(earlier.keptArray?.items ?? earlier.value)) {
      if (earlier.isCertain) return earlier.keptArray?.whole() ?? earlier.value
      render.host.warn(functionRanDry(name))
    }
    return value
  }

  return new Proxy(fn, { apply, get })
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
