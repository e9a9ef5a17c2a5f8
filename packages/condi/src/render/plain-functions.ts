import { type AnyFunction, isObject } from '../checks.js'
import { isClass, isThenable } from '../functions.js'
import { functionRanDry, nestedRender } from '../warnings.js'
import { Call } from './call.js'
import type { Callee } from './callee.js'
import { type KeptArray, keepIfArray } from './kept-array.js'
import type { Render } from './render.js'
import { isPlain } from './snapshots.js'
import { isCallInfo, isTemplateHelper } from './template-helper.js'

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
    if (pass.ended) return Reflect.apply(fn, self, given)
    const info = given.at(-1)
    const args = isCallInfo(info) ? [...given.slice(0, -1), info.hash, self] : given
    if (answers && render.mustWait(callee, args, self)) {
      return render.standInFor(callee, 'withoutItems')
    }
    const key = args.map((arg) => (isData(arg, helperName) ? THE_DATA : arg))
    const call = answers?.find(callee, key, pass) ?? new Call(callee, key)
    if (call.isNew) render.remember(call)
    pass.reach(call)

    const rendersWaiting = host.waiting.size
    const value: unknown = Reflect.apply(fn, self, given)
    if (host.waiting.size > rendersWaiting && !isThenable(value)) host.warn(nestedRender(name))
    const earlier = call.outcome as EarlierAnswer | undefined
    if (!earlier || !isEmpty(value)) {
      call.outcome = { value, keptArray: keepIfArray(value), isCertain: !pass.pending }
    } else if (!isEmpty(earlier.keptArray?.items ?? earlier.value)) {
      if (earlier.isCertain) return earlier.keptArray?.whole() ?? earlier.value
      host.warn(functionRanDry(name))
    }
    return value
  }

  return new Proxy(fn, { apply, get })
}

/** A proxy would print as native code, and a page may put the function's source in a script. */
function get(fn: AnyFunction, key: string | symbol): unknown {
  const member: unknown = Reflect.get(fn, key)
  return key === 'toString' && !Object.hasOwn(fn, key) ? () => String(fn) : member
}

function isData(arg: unknown, helperName: string): boolean {
  if (!isObject(arg)) return false
  return isTemplateHelper(Reflect.getOwnPropertyDescriptor(arg, helperName)?.value)
}

function isEmpty(value: unknown): boolean {
  if (value === undefined || value === null || value === '') return true
  if (Array.isArray(value)) return value.length === 0
  if (!isObject(value)) return false
  // An engine's "safe string".
  if (value instanceof String || 'toHTML' in value) return String(value) === ''
  return isPlain(Object.getPrototypeOf(value)) && Object.keys(value).length === 0
}
