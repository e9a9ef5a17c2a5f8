import { checkFunction } from '../checks.js'
import { type ConditionError, type Explanation, refusal } from '../errors.js'
import { type AnyFunction, andThen, type MaybePromise, nameOf } from '../functions.js'
import { NativePromise } from '../native-promise.js'
import { asker, givePromise } from './ask.js'
import { isHidden } from './causes.js'
import { Findings, refusalFor } from './findings.js'
import { type Answer, questionFor } from './question.js'
import { currentStep, record, type Step } from './trace.js'

/**
 * Runs a predicate once, and tells which predicates ran under it and which of them caused a no.
 * For an async function it returns a promise.
 *
 * @example
 * const { result, reasons } = explain(canCancel, user, order)
 */
export function explain<A extends unknown[], R>(
  fn: (...args: A) => R,
  ...args: NoInfer<A>
): Answer<R, Explanation> {
  checkFunction('explain', fn)
  const explanation: MaybePromise<Explanation> = investigate(fn, undefined, args)
  return watchIfNested(fn, explanation) as Answer<R, Explanation>
}

/**
 * Returns true, or throws a `ConditionError` with the facts, the reasons and an HTTP status. For an
 * async function it returns a promise, which protects nothing unless you await it.
 *
 * @example
 * ensure(canCancel, user, order)
 * cancel(order)
 */
export function ensure<A extends unknown[], R>(
  fn: (...args: A) => R,
  ...args: NoInfer<A>
): Answer<R, true> {
  checkFunction('ensure', fn)
  const outcome = andThen(investigate(fn, undefined, args), (findings) => {
    if (findings.result) return true
    throw refusalHere(findings)
  })
  return watchIfNested(fn, outcome) as Answer<R, true>
}

/** If a predicate calls `ensure` after a `hide` rule of its own has failed, the refusal is a 404. */
export function refusalHere(no: Findings): ConditionError {
  const around = currentStep()?.root
  return around && isHidden(around) ? refusal(no, 404) : refusalFor(no)
}

/** Lets us catch a predicate that calls `ensure` or `explain` and forgets to await it. */
function watchIfNested<T>(fn: AnyFunction, outcome: MaybePromise<T>): MaybePromise<T> {
  return outcome instanceof NativePromise ? givePromise(nameOf(fn), outcome) : outcome
}

export function investigate(
  fn: AnyFunction,
  self: unknown,
  args: unknown[],
): MaybePromise<Findings> {
  return record(asking(fn, self, args), (root) => new Findings(root))
}

export function recordRun(fn: AnyFunction, self: unknown, args: unknown[]): MaybePromise<Step> {
  return record(asking(fn, self, args), (root) => root)
}

function asking(fn: AnyFunction, self: unknown, args: unknown[]): () => MaybePromise<boolean> {
  return () => Reflect.apply(asker(questionFor(fn)), self, args)
}
