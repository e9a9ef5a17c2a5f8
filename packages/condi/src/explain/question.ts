import type { Check } from '../checks.js'
import type { AnyFunction, SaysNothing } from '../functions.js'

/** How a predicate accounts for its no. */
export interface RuleOptions<A extends unknown[] = [], This = unknown> {
  /** A text for the visitor, or a function of the call's arguments that gives one. */
  reason?: string | ((this: This, ...args: A) => string)
  /** The HTTP status of a `ConditionError` that this no causes. */
  status?: number
}

/** What a predicate answers, given what its function returns. */
export type Answer<R, Sync = boolean> =
  true extends SaysNothing<R> ? Sync : R extends PromiseLike<unknown> ? Promise<Sync> : Sync

/** What rules, scope predicates, fluent words and traced members have in common. */
export interface Question {
  /** A question without a name is no fact, and only groups those under it. */
  readonly name: string
  readonly test: AnyFunction
  readonly reason?: string | AnyFunction | undefined
  readonly status?: number | undefined
}

export const ruleOptionChecks: Record<keyof RuleOptions, Check> = {
  reason: [
    (value) => typeof value === 'string' || typeof value === 'function',
    'a text, or a function that gives one',
  ],
  status: [
    (value) => Number.isInteger(value) && Number(value) >= 400 && Number(value) <= 599,
    'a whole number from 400 to 599',
  ],
}

export function toQuestion(
  name: string,
  test: AnyFunction,
  options?: Pick<Question, 'reason' | 'status'>,
): Question {
  return { name, test, reason: options?.reason, status: options?.status }
}

/** Named functions that record their own fact, so that explaining one must not add a second. */
export const selfRecording = new WeakSet<AnyFunction>()
