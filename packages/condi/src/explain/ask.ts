import { label, quote } from '../checks.js'
import { type CondiError, invalidResult } from '../errors.js'
import { ignore, invoke, isThenable, type MaybePromise, started } from '../functions.js'
import { NativePromise } from '../native-promise.js'
import { noWithoutAwait } from '../warnings.js'
import { coerce, unlessReply } from './judge.js'
import type { Question } from './question.js'
import { currentStep, type Step, warnInTrace } from './trace.js'
import { type Promised, watch } from './unawaited.js'

/** How many predicates are on the call stack, and the promises that they got from async rules. */
const running = { depth: 0, promised: [] as Promised[] }

/** Runs a predicate and makes its answer a boolean. In an explanation it also records a fact. */
export function ask(question: Question, args: unknown[]): MaybePromise<boolean> {
  const parent = currentStep()
  if (parent) return askAndRecord(parent, question, undefined, args)
  const before = enter()
  let answer: unknown
  try {
    answer = invoke(question.test, args)
  } catch (failure) {
    throw leaveWith(failure, before)
  }
  return leave(question, answer, before)
}

/**
 * Makes a function that does what `ask` does. It only forwards its arguments, so V8 builds no
 * array.
 */
export function asker(question: Question): (...args: unknown[]) => MaybePromise<boolean> {
  const { test } = question
  function explained(this: unknown, ...args: unknown[]): MaybePromise<boolean> {
    return askAndRecord(currentStep() as Step, question, this, args)
  }
  return function (this: unknown, ...args: unknown[]): MaybePromise<boolean> {
    if (currentStep()) return Reflect.apply(explained, this, args)
    const before = enter()
    let answer: unknown
    try {
      answer = Reflect.apply(test, this, args)
    } catch (failure) {
      throw leaveWith(failure, before)
    }
    return leave(question, answer, before)
  }
}

function askAndRecord(
  parent: Step,
  question: Question,
  self: unknown,
  args: unknown[],
): MaybePromise<boolean> {
  const step = parent.begin(question, self, args)
  const before = enter()
  let answer: unknown
  try {
    // A lazy thenable may ask rules when it starts, and they belong to this step.
    answer = step.run(() => {
      const given: unknown = Reflect.apply(question.test, self, args)
      return typeof given === 'boolean' ? given : started(unlessReply(given, step))
    })
  } catch (failure) {
    throw leaveWith(failure, before)
  }
  running.depth--
  return settle(question, answer, before, step)
}

function enter(): number {
  running.depth++
  return running.promised.length
}

function leave(question: Question, answer: unknown, before: number): MaybePromise<boolean> {
  running.depth--
  const isPlain = (answer === true || answer === false) && running.promised.length === before
  return isPlain ? answer : settle(question, answer, before, undefined)
}

function leaveWith(failure: unknown, before: number): unknown {
  running.depth--
  running.promised.length = before
  return failure
}

/**
 * Returns an async rule's promise to its caller. If that caller is a predicate, it might forget to
 * await the promise and take it for a yes. It then gets a watched promise, which is slower.
 */
export function givePromise<T>(
  name: string,
  answer: Promise<T>,
  caller = currentStep(),
): Promise<T> {
  if (running.depth === 0 && (!caller || caller.isRoot)) return answer
  const promised: Promised = { name, isAwaited: false }
  if (running.depth > 0) running.promised.push(promised)
  caller?.promised.push(promised)
  return watch(answer, promised)
}

function settle(
  question: Question,
  answer: unknown,
  before: number,
  step: Step | undefined,
): MaybePromise<boolean> {
  const given = running.promised.length > before ? running.promised.splice(before) : undefined
  if (isThenable(answer)) return settleLater(question, answer, given, step)
  // A synchronous predicate cannot await.
  return conclude(question, answer, given?.[0], true, step)
}

/**
 * On Node 20 promises are most of the cost of an explanation, so this makes as few as it can.
 *
 * @param given the promises of the async rules that the predicate called before its first await
 */
function settleLater(
  question: Question,
  answer: PromiseLike<unknown>,
  given: Promised[] | undefined,
  step: Step | undefined,
): Promise<boolean> {
  let isAtOnce = false
  const fail = (failure: unknown): never => {
    // If the caller forgets to await this promise, its rejection must not end the process.
    judged.catch(ignore)
    throw failure
  }
  const judged: Promise<boolean> = NativePromise.resolve(answer).then((settled) => {
    // An explanation also sees the rules that were called after an await.
    const unawaited = (step?.promised ?? given)?.find(isUnawaited)
    try {
      return conclude(question, settled, unawaited, isAtOnce, step)
    } catch (failure) {
      return fail(failure)
    }
  }, fail)
  if (given?.some(isUnawaited)) {
    // A predicate that has answered by the next microtask has awaited nothing.
    isAtOnce = true
    NativePromise.resolve().then(() => {
      isAtOnce = false
    })
  }
  // In messages, an anonymous function gets the name of the rule that it called.
  return givePromise(question.name || (given?.[0]?.name ?? ''), judged, step?.parent)
}

function isUnawaited({ isAwaited }: Promised): boolean {
  return !isAwaited
}

/**
 * @param isAtOnce whether the predicate awaited nothing. Otherwise its no may have another cause.
 */
function conclude(
  question: Question,
  answer: unknown,
  unawaited: Promised | undefined,
  isAtOnce: boolean,
  step: Step | undefined,
): boolean {
  const result = typeof answer === 'boolean' ? answer : coerce(question, answer, step)
  if (unawaited && result) throw forgottenAwait(question, unawaited)
  if (unawaited && isAtOnce) warnInTrace(noWithoutAwait(question.name, unawaited.name), step)
  return step ? step.finish(result) : result
}

function forgottenAwait(question: Question, { name }: Promised): CondiError {
  return invalidResult(
    `${label(question.name)} said yes without awaiting ` +
      `${name ? `the async rule ${quote(name)}` : 'an async check'}, whose promise is always ` +
      'truthy. Make the predicate async, and await that call.',
  )
}
