import { ArgumentTree } from '../argument-tree.js'
import { ask, givePromise } from '../explain/ask.js'
import type { Question } from '../explain/question.js'
import { currentStep, type Step } from '../explain/trace.js'
import { unwatched } from '../explain/unawaited.js'
import { type AnyFunction, invoke, isThenable, type MaybePromise } from '../functions.js'
import { NativePromise } from '../native-promise.js'

export type Closure = (args: unknown[]) => unknown

/** Stores an answer, and removes it again if its promise rejects. */
function keep<T extends { answer: unknown }>(place: ArgumentTree<T>, entry: T): void {
  place.entry = entry
  if (!(entry.answer instanceof NativePromise)) return
  entry.answer.catch(() => {
    if (place.entry === entry) place.entry = undefined
  })
}

export function memoSynonym(fn: AnyFunction): Closure {
  const root = new ArgumentTree<{ answer: unknown }>()
  return (args) => {
    const memo = root.at(args)
    if (memo.entry) return memo.entry.answer
    const given = invoke(fn, args)
    // A thenable such as a query builder would run again for each caller that awaits it.
    const answer = isThenable(given) ? NativePromise.resolve(given) : given
    keep(memo, { answer })
    return answer
  }
}

interface KeptAnswer {
  answer: MaybePromise<boolean>
  /** The run that gave the answer, if it was explained. */
  step: Step | undefined
}

export function memoPredicate(question: Question): Closure {
  const root = new ArgumentTree<KeptAnswer>()
  return (args) => {
    const memo = root.at(args)
    const kept = memo.entry
    const parent = currentStep()
    if (kept && !parent) {
      const { answer } = kept
      return typeof answer === 'boolean' ? answer : givePromise(question.name, answer)
    }
    if (kept?.step && (kept.step.result !== undefined || kept.step.trace === parent?.trace)) {
      return repeat(question, args, kept.answer, kept.step)
    }
    const position = parent?.children.length ?? 0
    const answer = ask(question, args)
    keep(memo, {
      answer: typeof answer === 'boolean' ? answer : unwatched(answer),
      step: parent?.children[position],
    })
    return answer
  }
}

/** Gives a kept answer to an explanation, with the facts that were recorded under it. */
function repeat(
  question: Question,
  args: unknown[],
  answer: MaybePromise<boolean>,
  earlier: Step,
): MaybePromise<boolean> {
  const test = (): MaybePromise<boolean> => {
    const step = currentStep() as Step
    step.reuses = earlier
    return answer
  }
  return ask({ ...question, test }, args)
}
