import { isObject } from '../checks.js'
import { notCalled } from './failures.js'
import type { RegisteredHelper, TemplateHelper } from './helper.js'
import type { Render } from './render.js'

/** Makes the function that a template gets for a helper. */
export function toTemplateHelper(helper: RegisteredHelper, render: Render): TemplateHelper {
  // Each function gets a variable before it becomes a property. Assigning the literal straight to
  // the property is far slower, probably because V8 then allocates it in old space.
  const call = ((...args) => render.answer(helper, withoutCallInfo(args))) as TemplateHelper
  const refuseToPrint = (): never => render.raise(notCalled(helper))
  call.toString = refuseToPrint
  if (helper.kind === 'predicate') {
    const why = (...args: unknown[]) =>
      render.answer(helper.why(), withoutCallInfo(args)) as readonly string[]
    call.why = why
  }
  return call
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
  const last = args.at(-1) as CallInfo | null | undefined
  if (isObject(last) && 'loc' in last && isCallInfo(last)) args.pop()
  return args
}

function isCallInfo({ name, hash, loc }: CallInfo): boolean {
  return (
    typeof name === 'string' &&
    typeof hash === 'object' &&
    typeof loc?.start?.line === 'number' &&
    typeof loc.end?.line === 'number'
  )
}
