import { isObject } from '../checks.js'
import type { Callee, RegisteredHelper, RunnableCallee, TemplateHelper } from './callee.js'
import { notCalled } from './failures.js'

/** What a template helper needs of its render. */
interface Answerer {
  answer(helper: RunnableCallee, args: unknown[], caller: unknown): unknown
  raise(failure: unknown): never
}

const CALLEE = Symbol.for('condi.callee')
const RENDER = Symbol('render')

interface OwnHelper extends TemplateHelper {
  [CALLEE]: Callee
  [RENDER]: Answerer
}

/** Makes the function that a template gets for a helper. */
export function toTemplateHelper(helper: RegisteredHelper, render: Answerer): TemplateHelper {
  // Each function gets a variable before it becomes a property. Assigning the literal straight to
  // the property is far slower, probably because V8 then allocates it in old space.
  const call = function (this: unknown, ...args: unknown[]) {
    return render.answer(helper, withoutCallInfo(args), this)
  } as OwnHelper
  call[CALLEE] = helper
  call[RENDER] = render
  call.toString = refuseToPrint
  if (helper.kind === 'predicate') {
    const why = (...args: unknown[]) =>
      render.answer(helper.why(), withoutCallInfo(args), undefined) as readonly string[]
    call.why = why
  }
  return call
}

export function isTemplateHelper(value: unknown): value is TemplateHelper {
  return typeof value === 'function' && (value as OwnHelper)[CALLEE] !== undefined
}

function refuseToPrint(this: OwnHelper): never {
  return this[RENDER].raise(notCalled(this[CALLEE]))
}

interface CallInfo {
  name?: unknown
  hash?: unknown
  loc?: { start?: { line?: unknown }; end?: { line?: unknown } }
}

/**
 * Handlebars appends an object about the call to the arguments of every function in its data, and
 * has no hook in between. So it is dropped here, where `scope.render` gains from it too.
 */
function withoutCallInfo(args: unknown[]): unknown[] {
  if (args.length > 0 && isCallInfo(args[args.length - 1])) args.pop()
  return args
}

export function isCallInfo(value: unknown): value is CallInfo {
  if (!isObject(value) || !('loc' in value)) return false
  const { name, hash, loc } = value as CallInfo
  return (
    typeof name === 'string' &&
    typeof hash === 'object' &&
    typeof loc?.start?.line === 'number' &&
    typeof loc.end?.line === 'number'
  )
}
