import { quote } from '../checks.js'
import { type CondiError, invalidResult } from '../errors.js'
import { abandon, isThenable, type MaybePromise } from '../functions.js'
import type { Question } from './question.js'
import { currentStep, type Step } from './trace.js'

// A synchronous predicate cannot await. If this count moved while it ran, it took a promise for
// an answer.
let promisesGiven = 0
let lastPromiser = ''

/** Runs a predicate: coerces its answer, refuses a false yes, and records a fact if asked to. */
export function ask(question: Question, self: unknown, args: unknown[]): MaybePromise<boolean> {
  const parent = currentStep()
  if (parent) return askAndRecord(parent, question, self, args)
  const promisesBefore = promisesGiven
  const answer = Reflect.apply(question.test, self, args)
  if (answer === false || (answer === true && promisesGiven === promisesBefore)) return answer
  return judge(question, answer, promisesBefore)
}

/** Every promise that a predicate gives goes through here, a kept one too. */
export function givePromise(name: string, answer: Promise<boolean>): Promise<boolean> {
  promisesGiven++
  lastPromiser = name
  return answer
}

function judge(question: Question, answer: unknown, promisesBefore: number): MaybePromise<boolean> {
  if (isThenable(answer)) {
    const coerced = Promise.resolve(answer).then((settled) => coerce(question, settled))
    // Whoever forgets to await this gets an error of their own, not a crash.
    abandon(coerced)
    return givePromise(question.name || lastPromiser, coerced)
  }
  const result = coerce(question, answer)
  if (result && promisesGiven !== promisesBefore) throw forgottenAwait(question, lastPromiser)
  return result
}

function coerce(question: Question, answer: unknown): boolean {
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
    if (result && forgotten) throw forgottenAwait(question, forgotten.question.name)
    return step.finish(result)
  })
  abandon(finished)
  parent.unawaited.add(step)
  return Watched.over(finished, () => parent.unawaited.delete(step))
}

/** A promise that tells when it is awaited. `await` skips the `then` of a plain one. */
class Watched extends Promise<boolean> {
  static override readonly [Symbol.species] = Promise
  #onAwait: (() => void) | undefined

  static over(source: Promise<boolean>, onAwait: () => void): Watched {
    const watched = new Watched((resolve, reject) => source.then(resolve, reject))
    abandon(unwatched(watched))
    watched.#onAwait = onAwait
    return watched
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = boolean, B = never>(
    onAnswer?: ((answer: boolean) => A | PromiseLike<A>) | null,
    onFailure?: ((failure: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.#onAwait?.()
    return super.then(onAnswer, onFailure)
  }
}

/** Follows a predicate's promise without counting as the await that its caller owes. */
export function unwatched(answer: Promise<boolean>): Promise<boolean> {
  return Promise.prototype.then.call(answer) as Promise<boolean>
}

function forgottenAwait(question: Question, rule: string): CondiError {
  return invalidResult(
    `${label(question.name)} said yes without awaiting the async rule ${quote(rule)}, ` +
      'whose promise is always truthy. Make the predicate async, and await that call.',
  )
}

function label(name: string): string {
  return name ? `Predicate ${quote(name)}` : 'A predicate'
}
