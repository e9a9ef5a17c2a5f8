import { isThenable } from '../functions.js'
import { NativePromise } from '../native-promise.js'

export type Outcome<T> = { failed: false; page: T } | { failed: true; failure: unknown }

/** Renders use callbacks, so that one that waits for nothing stays synchronous. */
export type Done<T> = (outcome: Outcome<T>) => void

/**
 * Runs the template, and gives its outcome to `end`. `isLate` tells that the render has waited, so
 * the app may have changed its locals since it asked for the page.
 */
export type Draw<T> = (end: Done<T>, isLate: boolean) => void

/** Calls `end` with what an engine returned: the page, or a promise of it. */
export function endWith<T>(drawn: T | PromiseLike<T>, end: Done<T>): void {
  const succeed = (page: T): void => end({ failed: false, page })
  if (!isThenable(drawn)) succeed(drawn)
  else NativePromise.resolve(drawn).then(succeed, (failure) => end({ failed: true, failure }))
}
