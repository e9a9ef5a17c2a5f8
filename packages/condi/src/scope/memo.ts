import { ArgumentTree } from '../argument-tree.js'
import { ask, givePromise } from '../explain/ask.js'
import { isHidden } from '../explain/causes.js'
import { NAMELESS, type Question } from '../explain/question.js'
import { currentStep, type Step, Trace, type TracedScope } from '../explain/trace.js'
import { unwatched } from '../explain/unawaited.js'
import { type AnyFunction, invoke, type MaybePromise, started } from '../functions.js'
import { NativePromise } from '../native-promise.js'

export type Closure = (args: unknown[]) => unknown

/** The scope, as a `memo` sees it. */
interface MemoHost extends TracedScope {
  /** How often `forget` has been called. */
  readonly era: number
}

interface Kept<Answer> {
  readonly answer: Answer
  /** The run that gave the answer, if it was recorded. */
  readonly run: Step | undefined
}

/**
 * Makes a function that gives the place for the answer to some arguments. After `scope.forget` it
 * starts a new tree, so a call that began earlier leaves its answer where nobody looks.
 */
function placesIn<Answer>(scope: MemoHost): (args: unknown[]) => ArgumentTree<Kept<Answer>> {
  let root = new ArgumentTree<Kept<Answer>>()
  let { era } = scope
  return (args) => {
    if (era !== scope.era) root = new ArgumentTree()
    era = scope.era
    return root.at(args)
  }
}

/** Stores an answer, and removes it again if its promise rejects. */
function keep<Answer>(place: ArgumentTree<Kept<Answer>>, entry: Kept<Answer>): void {
  place.entry = entry
  if (!(entry.answer instanceof NativePromise)) return
  // Another explanation may reuse this run, so it is recorded even if its own explanation ends first.
  const trace = entry.run?.trace
  trace?.hold()
  entry.answer.then(
    () => trace?.close(),
    () => {
      if (place.entry === entry) place.entry = undefined
      trace?.close()
    },
  )
}

/** Calls `then` at once, or if the answer is a promise, once that has settled. */
function whenSettled(answer: unknown, then: () => void): void {
  if (answer instanceof NativePromise) answer.then(then, then)
  else then()
}

export function memoSynonym(scope: MemoHost, fn: AnyFunction): Closure {
  const placeFor = placesIn<unknown>(scope)
  return (args) => {
    const memo = placeFor(args)
    const kept = memo.entry
    const parent = currentStep()
    if (kept) {
      if (parent && kept.run) reuseSynonym(parent, kept.answer, kept.run)
      return kept.answer
    }
    // A thenable such as a query builder would run again for each caller that awaits it.
    const first = runSynonym(scope, parent, () => started(invoke(fn, args)))
    keep(memo, first)
    return first.answer
  }
}

/**
 * The run may come before any explanation or guard, as in `can(row) || can.why(row)`. It then gets a
 * trace of its own. Of that we keep only what must refuse later: a failed `hide` rule, and a doubt.
 */
function runSynonym(scope: MemoHost, parent: Step | undefined, work: () => unknown): Kept<unknown> {
  if (parent) return recordSynonym(parent, work)
  const trace = new Trace(scope)
  let first: Kept<unknown> | undefined
  try {
    first = recordSynonym(trace.beginRoot(), work)
    return first
  } finally {
    whenSettled(first?.answer, () => {
      if (first?.run && !isHidden(first.run)) first.run.forgetFacts()
      trace.close()
    })
  }
}

function recordSynonym(parent: Step, work: () => unknown): Kept<unknown> {
  const step = parent.beginGroup(NAMELESS, undefined, [])
  const answer = step.run(work)
  whenSettled(answer, () => step.end())
  return { answer, run: step }
}

/** The step is a no without a name: it is no fact, and passes on the noes of the run. */
function reuseSynonym(parent: Step, answer: unknown, run: Step): void {
  const step = parent.begin(NAMELESS, undefined, [])
  step.reuses = run
  step.finish(false)
  if (!run.hasEnded) whenSettled(answer, () => step.finish(false))
}

export function memoPredicate(scope: MemoHost, question: Question): Closure {
  const placeFor = placesIn<MaybePromise<boolean>>(scope)
  return (args) => {
    const memo = placeFor(args)
    const kept = memo.entry
    const parent = currentStep()
    if (kept && !parent) {
      const { answer } = kept
      return typeof answer === 'boolean' ? answer : givePromise(question.name, answer)
    }
    if (kept?.run) return reusePredicate(question, args, kept.answer, kept.run)
    const position = parent?.children.length ?? 0
    const answer = ask(question, args)
    keep(memo, {
      answer: typeof answer === 'boolean' ? answer : unwatched(answer),
      run: parent?.children[position],
    })
    return answer
  }
}

/** Gives a kept answer to an explanation, with the facts that were recorded under it. */
function reusePredicate(
  question: Question,
  args: unknown[],
  answer: MaybePromise<boolean>,
  run: Step,
): MaybePromise<boolean> {
  const test = (): MaybePromise<boolean> => {
    const step = currentStep() as Step
    step.reuses = run
    return answer
  }
  return ask({ ...question, test }, args)
}
