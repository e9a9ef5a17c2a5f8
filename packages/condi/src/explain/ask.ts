import { quote } from '../checks.js'
import { type CondiError, invalidResult } from '../errors.js'
import { abandon, invoke, isThenable, type MaybePromise } from '../functions.js'
import { Findings } from './findings.js'
import type { Question } from './question.js'
import { currentStep, type Step } from './trace.js'
import { watch } from './watched.js'

// A synchronous predicate cannot await. If this count moved while it ran, it took a promise for
// an answer.
let promisesGiven = 0
/** The names behind the latest counts, for the message. */
const promisers: string[] = Array(64).fill('')
const promises = new WeakSet<object>()

/** Runs a predicate: coerces its answer, refuses a false yes, and records a fact if asked to. */
export function ask(question: Question, args: unknown[]): MaybePromise<boolean> {
  const parent = currentStep()
  if (parent) return askAndRecord(parent, question, undefined, args)
  const promisesBefore = promisesGiven
  return judge(question, invoke(question.test, args), promisesBefore)
}

/** `ask` as a function of its own. It only ever forwards its arguments, which then need no array. */
export function asker(question: Question): (...args: unknown[]) => MaybePromise<boolean> {
  const { test } = question
  function explained(this: unknown, ...args: unknown[]): MaybePromise<boolean> {
    return askAndRecord(currentStep() as Step, question, this, args)
  }
  return function (this: unknown, ...args: unknown[]): MaybePromise<boolean> {
    if (currentStep()) return Reflect.apply(explained, this, args)
    const promisesBefore = promisesGiven
    return judge(question, Reflect.apply(test, this, args), promisesBefore)
  }
}

/** Every promise that a predicate gives goes through here, a kept one too. */
export function givePromise(
  name: string,
  answer: Promise<boolean>,
  promisesBefore = promisesGiven,
): Promise<boolean> {
  // Its caller owes one await, however many rules it has called itself.
  promisesGiven = promisesBefore + 1
  promisers[promisesBefore % promisers.length] = name
  promises.add(answer)
  return answer
}

/** The first async rule that was called since then, or an empty name. */
function promiserSince(promisesBefore: number): string {
  if (promisesGiven === promisesBefore) return ''
  return promisers[promisesBefore % promisers.length] as string
}

function judge(question: Question, answer: unknown, promisesBefore: number): MaybePromise<boolean> {
  const isPlain = answer === false || (answer === true && promisesGiven === promisesBefore)
  return isPlain ? answer : scrutinize(question, answer, promisesBefore)
}

function scrutinize(
  question: Question,
  answer: unknown,
  promisesBefore: number,
): MaybePromise<boolean> {
  const called = promisesGiven - promisesBefore
  const first = promiserSince(promisesBefore)
  const conclude = (settled: unknown, forgot: boolean): boolean => {
    const result = coerce(question, settled)
    if (result && forgot) throw forgottenAwait(question, first)
    return result
  }
  if (!isThenable(answer)) return conclude(answer, called > 0)

  // `asyncA() && asyncB()` hands on the second promise, and has dropped the first.
  const forgot = called > 1 && promises.has(answer)
  const coerced = Promise.resolve(answer).then((settled) => conclude(settled, forgot))
  // Whoever forgets to await this gets an error of their own, not a crash.
  abandon(coerced)
  // A function without a name goes by the rule that it called.
  return givePromise(question.name || first, coerced, promisesBefore)
}

function coerce(question: Question, answer: unknown): boolean {
  if (answer instanceof Findings) {
    throw invalidResult(
      `${label(question.name)} answered with an explanation, which would always be a yes. ` +
        'Answer with its .result, or call the rule itself.',
    )
  }
  if (typeof answer !== 'function') return Boolean(answer)
  throw invalidResult(
    `${label(question.name)} answered with a function, which would always be a yes. ` +
      'Call that function, and answer with its result.',
  )
}

function askAndRecord(
  parent: Step,
  question: Question,
  self: unknown,
  args: unknown[],
): MaybePromise<boolean> {
  const step = parent.begin(question, self, args)
  const promisesBefore = promisesGiven
  const answer = step.run(() => Reflect.apply(question.test, self, args))
  const judged = judge(question, answer, promisesBefore)
  if (typeof judged === 'boolean') return step.finish(judged)

  const finished = judged.then((result) => {
    const [forgotten] = step.unawaited
    if (result && forgotten) throw forgottenAwait(question, forgotten.name)
    return step.finish(result)
  })
  return watch(parent, promiserSince(promisesBefore), finished)
}

function forgottenAwait(question: Question, rule: string): CondiError {
  return invalidResult(
    `${label(question.name)} said yes without awaiting ` +
      `${rule ? `the async rule ${quote(rule)}` : 'an async check'}, whose promise is always ` +
      'truthy. Make the predicate async, and await that call.',
  )
}

function label(name: string): string {
  return name ? `Predicate ${quote(name)}` : 'A predicate'
}
