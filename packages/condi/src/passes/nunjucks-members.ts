import type { AnyFunction } from '../checks.js'

/** Recognises Nunjucks by the `this` that it gives to a helper, which is its context. */
export function isNunjucks(caller: unknown): boolean {
  return typeof (caller as { getExported?: unknown } | undefined)?.getExported === 'function'
}

/**
 * Whether Nunjucks has called this getter to read a member for a template. A stand-in is a
 * function, and Nunjucks would wrap it in one of its own, which we would not recognise.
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
