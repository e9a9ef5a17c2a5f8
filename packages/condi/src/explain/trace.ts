import { AsyncLocalStorage } from 'node:async_hooks'
import { ignore, type MaybePromise } from '../functions.js'
import { NativePromise } from '../native-promise.js'
import { type Doubt, type Warning, warn } from '../warnings.js'
import type { Question } from './question.js'
import type { Promised } from './unawaited.js'

const storage = new AsyncLocalStorage<Step>()
let openTraces = 0

const ROOT: Question = { name: '', test: ignore }

/** Records the predicates that run until it is closed. Whoever makes one must close it. */
export class Trace {
  isOpen = true
  /** The warnings of those predicates, for the inspector. */
  readonly warnings: Warning[] = []
  /** Whether it runs for a guard, where an empty array or an error is no yes. */
  readonly isForGuard: boolean
  /** The predicate that started this trace, by calling `explain` or `ensure`. */
  readonly #outer = currentStep()
  #clock = 0

  constructor(isForGuard = false) {
    this.isForGuard = isForGuard || this.#outer?.trace.isForGuard === true
    openTraces++
  }

  /** Starts a step that is no predicate, and only holds those that run under it. */
  beginRoot(): Step {
    return new Step(this, ROOT, this.#outer)
  }

  /** Gives a number that orders the starts and finishes of steps. */
  tick(): number {
    return this.#clock++
  }

  close(): void {
    this.isOpen = false
    // On Node 20 an enabled storage doubles the cost of every await in the process.
    if (--openTraces === 0) storage.disable()
  }
}

/** One run of a predicate inside an explanation. */
export class Step {
  /** The predicates that this one called, in the order they started. */
  readonly children: Step[] = []
  /** The earlier run whose answer a `memo` gave again. */
  reuses: Step | undefined
  /** Stays undefined for a run that throws, is still going, or answers no boolean. */
  result: boolean | undefined
  readonly startedAt: number
  finishedAt = Number.POSITIVE_INFINITY
  /** The answers of the async rules that this one called. */
  promised: Promised[] = []
  /** The warning, if it or a predicate at any depth under it answered with `[]` or an error. */
  doubt: Doubt | undefined

  constructor(
    readonly trace: Trace,
    readonly question: Question,
    readonly parent: Step | undefined,
    readonly self?: unknown,
    readonly args: readonly unknown[] = [],
  ) {
    this.startedAt = trace.tick()
  }

  get isRoot(): boolean {
    return this.question === ROOT
  }

  get root(): Step {
    return this.isRoot ? this : (this.parent as Step).root
  }

  begin(question: Question, self: unknown, args: readonly unknown[]): Step {
    const child = new Step(this.trace, question, this, self, args)
    this.children.push(child)
    return child
  }

  /** Runs `work` so that the predicates it calls, across awaits too, become children. */
  run<T>(work: () => T): T {
    return storage.run(this, work)
  }

  noteDoubt(doubt: Doubt): void {
    this.doubt ??= doubt
    this.parent?.noteDoubt(doubt)
  }

  finish(result: boolean): boolean {
    if (this.reuses?.doubt) this.noteDoubt(this.reuses.doubt)
    if (this.trace.isOpen) {
      this.result = result
      this.finishedAt = this.trace.tick()
    }
    return result
  }
}

/** The step that the running code belongs to, if it is being explained. */
export function currentStep(): Step | undefined {
  if (openTraces === 0) return undefined
  const step = storage.getStore()
  return step?.trace.isOpen ? step : undefined
}

export function warnInTrace(warning: Warning): void {
  currentStep()?.trace.warnings.push(warning)
  warn(warning)
}

/**
 * Runs `work` in a new trace, and gives the root step, whose children are the predicates that ran.
 */
export function record(work: () => MaybePromise<unknown>): MaybePromise<Step> {
  const trace = new Trace()
  const root = trace.beginRoot()
  let outcome: unknown
  try {
    outcome = root.run(work)
    if (!(outcome instanceof NativePromise)) return root
    return outcome.finally(() => trace.close()).then(() => root)
  } finally {
    if (!(outcome instanceof NativePromise)) trace.close()
  }
}
