import { isObject } from '../checks.js'
import type { Callee, RegisteredHelper, RunnableCallee, TemplateHelper } from './callee.js'
import { notABlock, notCalled } from './failures.js'

/** What a template helper needs of its render. */
interface Answerer {
  answer(helper: RunnableCallee, args: unknown[], caller: unknown): unknown
  raise(failure: unknown): never
}

const CALLEE = Symbol('callee')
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
    return answer(render, helper, args, this)
  } as OwnHelper
  call[CALLEE] = helper
  call[RENDER] = render
  call.toString = refuseToPrint
  if (helper.kind === 'predicate') {
    const why = (...args: unknown[]) =>
      answer(render, helper.why(), args, undefined) as readonly string[]
    call.why = why
  }
  return call
}

export function isTemplateHelper(value: unknown): value is TemplateHelper {
  return typeof value === 'function' && (value as OwnHelper)[CALLEE] !== undefined
}

export function refuseUncalled(helper: TemplateHelper, use: string): never {
  const own = helper as OwnHelper
  return own[RENDER].raise(notCalled(own[CALLEE], use))
}

function refuseToPrint(this: TemplateHelper): never {
  return refuseUncalled(this, 'prints')
}

interface CallInfo {
  name?: unknown
  hash?: unknown
  fn?: (context: unknown) => string
  inverse?: (context: unknown) => string
  loc?: { start?: { line?: unknown }; end?: { line?: unknown } }
}

/**
 * Handlebars appends an object about the call to the arguments of every function in its data, and
 * has no hook in between. So it is dealt with here, where `scope.render` gains from it too.
 */
function answer(
  render: Answerer,
  helper: RunnableCallee,
  args: unknown[],
  caller: unknown,
): unknown {
  const info = args.length > 0 ? args[args.length - 1] : undefined
  if (!isCallInfo(info)) return render.answer(helper, args, caller)
  args.pop()
  // Handlebars prints what a block with arguments returns, unescaped. Without any, it chooses itself.
  const isBlock = info.fn && (args.length > 0 || Object.keys(info.hash ?? {}).length > 0)
  if (!isBlock) return render.answer(helper, args, caller)
  if (helper.kind !== 'predicate') render.raise(notABlock(helper))
  return (render.answer(helper, args, caller) ? info.fn : info.inverse)?.(caller)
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
