import { AsyncLocalStorage } from 'node:async_hooks'
import { ignore, type MaybePromise } from '../functions.js'
import { NativePromise } from '../native-promise.js'
import { type Warning, warn } from '../warnings.js'
import type { Question } from './question.js'
import type { Promised } from './unawaited.js'

/** What the steps of one explanation share. */
interface Trace {
  open: boolean
  /** Orders the starts and finishes of steps. */
  clock: number
  /** The step that holds all the others. */
  root?: Step
  /** For the inspector. */
  readonly warnings: Warning[]
}

/** One run of a predicate inside an explanation. */
export class Step {
  /** In the order they started. */
  readonly children: Step[] = []
  /** The earlier run whose answer a `memo` gave again. */
  reuses: Step | undefined
  /** Stays undefined for a run that throws, is still going, or answers no boolean. */
  result: boolean | undefined
  startedAt: number
  finishedAt = Number.POSITIVE_INFINITY
  /** The answers of the async rules that this one called. */
  promised: Promised[] = []

  constructor(
    readonly trace: Trace,
    readonly question: Question,
    readonly self?: unknown,
    readonly args: readonly unknown[] = [],
  ) {
    this.startedAt = trace.clock++
  }

  begin(question: Question, self: unknown, args: readonly unknown[]): Step {
    const child = new Step(this.trace, question, self, args)
    this.children.push(child)
    return child
  }

  /** Runs `work` so that the predicates it calls, across awaits too, become children. */
  run<T>(work: () => T): T {
    return storage.run(this, work)
  }

  finish(result: boolean): boolean {
    if (this.trace.open) {
      this.result = result
      this.finishedAt = this.trace.clock++
    }
    return result
  }
}

const storage = new AsyncLocalStorage<Step>()
let openTraces = 0

/** The step that the running code belongs to, if it is being explained. */
export function currentStep(): Step | undefined {
  if (openTraces === 0) return undefined
  const step = storage.getStore()
  return step?.trace.open ? step : undefined
}

export function warnInTrace(warning: Warning): void {
  currentStep()?.trace.warnings.push(warning)
  warn(warning)
}

const ROOT: Question = { name: '', test: ignore }

/** Runs `work` in a trace of its own, and gives a step with no answer that holds what ran. */
export function record(work: () => MaybePromise<unknown>): MaybePromise<Step> {
  const root = new Step({ open: true, clock: 0, warnings: [] }, ROOT)
  root.trace.root = root
  const close = (): void => {
    root.trace.open = false
    // On Node 20 an enabled storage doubles the cost of every await in the process.
    if (--openTraces === 0) storage.disable()
  }
  let outcome: unknown
  openTraces++
  try {
    outcome = root.run(work)
    return outcome instanceof NativePromise ? outcome.finally(close).then(() => root) : root
  } finally {
    if (!(outcome instanceof NativePromise)) close()
  }
}
