import type { AnyFunction } from '../checks.js'

/** Nunjucks calls a function on its own context. */
export function isNunjucks(caller: unknown): boolean {
  return typeof (caller as { getExported?: unknown } | undefined)?.getExported === 'function'
}

/**
 * Whether it is Nunjucks that has called this getter, to read a member for a template. It reads the
 * member once to see if it is a function, and would wrap a stand-in so that nothing knew it again.
 */
export function isMemberLookup(getter: AnyFunction): boolean {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder: { stack?: NodeJS.CallSite[] } = {}
  Reflect.set(Error, 'prepareStackTrace', (_error: unknown, sites: unknown) => sites)
  Reflect.set(Error, 'stackTraceLimit', 1)
  Error.captureStackTrace(holder, getter)
  const site = holder.stack?.[0]
  Reflect.set(Error, 'prepareStackTrace', prepareStackTrace)
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  // A minifier renames the function, but not the property that it is called through.
  return site?.getFunctionName?.() === 'memberLookup' || site?.getMethodName?.() === 'memberLookup'
}
