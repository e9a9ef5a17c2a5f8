import { checkFunction, quote, typeOf } from '../checks.js'
import { invalidArgument } from '../errors.js'
import { type AnyFunction, disguise } from '../functions.js'
import { asker } from './ask.js'
import {
  type Answer,
  checkRuleOptions,
  type Question,
  type RuleOptions,
  selfRecording,
  toQuestion,
} from './question.js'

/** What each rule asks. `scope.rules` tells a rule from any other function by this. */
export const questionsOfRules = new WeakMap<AnyFunction, Question>()

/** The keys under which each rule stands in the tables that scopes have been given. */
export const tableKeysOf = new WeakMap<Question, Set<string>>()

/**
 * Makes a rule: a named predicate that belongs to no request. Rules are plain functions, joined by
 * `&&` and `||`, that leave a fact behind when they are explained.
 *
 * @example
 * const unshipped = predicate('unshipped', (order: Order) => !order.shippedAt, {
 *   reason: 'This order has already shipped.',
 * })
 */
export function predicate<A extends unknown[], R>(
  name: string,
  fn: (...args: A) => R,
  options?: NoInfer<RuleOptions<A>>,
): (...args: A) => Answer<R> {
  if (typeof name !== 'string' || name === '') {
    const got = name === '' ? 'an empty one' : typeOf(name)
    throw invalidArgument(`predicate needs a name, but got ${got}. Write predicate('name', fn).`)
  }
  checkFunction(`Rule ${quote(name)}`, fn)
  checkRuleOptions(`Rule ${quote(name)}`, options)
  const question = toQuestion(name, fn, options)
  const rule: AnyFunction = asker(question)
  questionsOfRules.set(rule, question)
  selfRecording.add(rule)
  return disguise(rule, fn, name) as (...args: A) => Answer<R>
}
