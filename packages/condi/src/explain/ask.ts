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
let lastPromiser = ''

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
export function givePromise(name: string, answer: Promise<boolean>): Promise<boolean> {
  promisesGiven++
  lastPromiser = name
  return answer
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
  if (isThenable(answer)) {
    const coerced = Promise.resolve(answer).then((settled) => coerce(question, settled))
    // Whoever forgets to await this gets an error of their own, not a crash.
    abandon(coerced)
    // A function without a name goes by the rule that it called, if it called one.
    const name = question.name || (promisesGiven === promisesBefore ? '' : lastPromiser)
    return givePromise(name, coerced)
  }
  const result = coerce(question, answer)
  if (result && promisesGiven !== promisesBefore) throw forgottenAwait(question, lastPromiser)
  return result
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
  return watch(parent, lastPromiser, finished)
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
