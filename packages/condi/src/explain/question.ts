import { aBoolean, type Check, checkOptions } from '../checks.js'
import { invalidArgument } from '../errors.js'
import { type AnyFunction, ignore, nameOf, type SaysNothing } from '../functions.js'

/** How a predicate accounts for its no. */
export interface RuleOptions<A extends unknown[] = [], This = unknown> {
  /** A text for the visitor, or a function of the call's arguments that gives one. */
  reason?: string | ((this: This, ...args: A) => string)
  /** A `reason` that stands for the whole rule: the reasons of the rules under it are left out. */
  summary?: string | ((this: This, ...args: A) => string)
  /** The HTTP status of a `ConditionError` that this no causes. */
  status?: number
  /** Makes a no in which this rule failed a 404 with no reasons, whatever the rules beside it say. */
  hide?: boolean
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
  /** Whether the reason was given as `summary`. */
  readonly isSummary?: boolean | undefined
  readonly status?: number | undefined
  readonly hide?: boolean | undefined
}

/** `RuleOptions` for any arguments. */
export interface AnyRuleOptions extends Pick<Question, 'reason' | 'status' | 'hide'> {
  readonly summary?: Question['reason']
}

const aReason: Check = [
  (value) => typeof value === 'string' || typeof value === 'function',
  'a text, or a function that gives one',
]

export const ruleOptionChecks: Record<keyof RuleOptions, Check> = {
  reason: aReason,
  summary: aReason,
  status: [
    (value) => Number.isInteger(value) && Number(value) >= 400 && Number(value) <= 599,
    'a whole number from 400 to 599',
  ],
  hide: aBoolean,
}

/** @param known all the options that the owner takes */
export function checkRuleOptions(
  owner: string,
  options: unknown,
  known: Record<string, Check> = ruleOptionChecks,
): void {
  checkOptions(owner, options, known)
  const { reason, summary, hide, status = 404 } = (options ?? {}) as RuleOptions
  if (reason !== undefined && summary !== undefined) {
    throw invalidArgument(
      `${owner} has both a reason and a summary. Keep the summary to leave out the reasons of ` +
        'the rules under it, or the reason to add to them.',
    )
  }
  if (hide && status !== 404) {
    throw invalidArgument(
      `${owner} has hide, which is a 404, and another status. Drop one of them.`,
    )
  }
}

/** For a step that only holds those that run under it. */
export const NAMELESS = toQuestion('', ignore)

export function toQuestion(name: string, test: AnyFunction, options?: AnyRuleOptions): Question {
  return {
    name,
    test,
    reason: options?.summary ?? options?.reason,
    isSummary: options?.summary !== undefined,
    status: options?.hide ? 404 : options?.status,
    hide: options?.hide,
  }
}

/** Makes any function a fact under its own name, unless it records one itself. */
export function questionFor(fn: AnyFunction): Question {
  return toQuestion(selfRecording.has(fn) ? '' : nameOf(fn), fn)
}

/** Named functions that record their own fact, so that explaining one must not add a second. */
export const selfRecording = new WeakSet<AnyFunction>()
