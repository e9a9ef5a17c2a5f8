import { asError } from '../checks.js'
import type { Explanation } from '../errors.js'
import { isThenable } from '../functions.js'
import { NativePromise } from '../native-promise.js'
import { warnOfFailedListener } from '../warnings.js'
import type { Guard } from './types.js'

/** What one run of a guard or of `scope.ensure` has decided. */
export interface Decision {
  /** The name of the predicate or the function. It is empty for a function without one. */
  readonly name: string
  /** A rule or a `load` that throws is `false` too. */
  readonly allowed: boolean
  /** The record that a guard loaded, or the arguments of `scope.ensure`. */
  readonly args: readonly unknown[]
  /** Absent if no predicate answered, as when `load` found nothing. */
  readonly explanation?: Explanation
  /** For a no: the `ConditionError`, or what was thrown. */
  readonly error?: Error & { readonly statusCode?: number }
  /**
   * The guard that decided. It is absent for `scope.ensure`, and it is not enumerable.
   *
   * @example
   * if (decision.allowed && decision.guard === signedIn) return
   */
  readonly guard?: Guard
}

export type Listener<Request = never, Response = never> = (
  decision: Decision,
  request: Request,
  response: Response,
) => unknown

/** The `onDecision` listeners of one request. */
export interface Audience {
  /** The outer mount's comes first. */
  readonly listeners: readonly Listener[]
  readonly request: object
  readonly response: object
  /** Present if the app has a logger. */
  readonly log?: ((error: Error) => void) | undefined
}

/** Tells of a yes. It throws or rejects if a listener does, so that nothing is allowed unrecorded. */
export function announceYes(audience: Audience, decision: Decision): Promise<unknown> | undefined {
  const { pending, failures } = callListeners(audience, decision)
  if (failures.length === 0) return pending.length > 0 ? NativePromise.all(pending) : undefined
  reportFailures(audience, decision, pending, failures.slice(1))
  throw failures[0]
}

/** Tells of a no, and does not wait. The refusal stands whatever becomes of its record. */
export function announceNo(audience: Audience, decision: Decision): void {
  const { pending, failures } = callListeners(audience, decision)
  reportFailures(audience, decision, pending, failures)
}

/** One listener's failure does not keep the decision from the others. */
function callListeners({ listeners, request, response }: Audience, decision: Decision) {
  const pending: PromiseLike<unknown>[] = []
  const failures: unknown[] = []
  for (const listener of listeners) {
    try {
      const outcome = listener(decision, request as never, response as never)
      // A Fastify reply is a thenable that waits for the response, which in turn waits for us.
      if (outcome !== response && isThenable(outcome)) pending.push(outcome)
    } catch (failure) {
      failures.push(failure)
    }
  }
  return { pending, failures }
}

function reportFailures(
  { log }: Audience,
  { name }: Decision,
  pending: PromiseLike<unknown>[],
  failures: unknown[],
): void {
  const report = (failure: unknown): void =>
    log ? log(asError(failure)) : warnOfFailedListener(name, asError(failure))
  for (const failure of failures) report(failure)
  for (const outcome of pending) NativePromise.resolve(outcome).catch(report)
}
