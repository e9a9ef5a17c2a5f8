import { AsyncLocalStorage } from 'node:async_hooks'
import type { MaybePromise } from '../functions.js'
import { type Warning, warn } from '../warnings.js'
import { NAMELESS, type Question } from './question.js'
import type { Promised } from './unawaited.js'

const storage = new AsyncLocalStorage<Step | undefined>()
let openTraces = 0
/** The root whose `enter` is on the call stack, unless a step has begun to run since. */
let entered: Step | undefined

const ROOT: Question = { ...NAMELESS }

/** A truthy answer on which a guard admits nobody. */
export interface Doubt {
  readonly answer: 'an empty array' | 'an Error' | 'the response'
  readonly warning?: Warning
}

/** The scope for which a trace runs. */
export interface TracedScope {
  readonly response?: object | undefined
}

/** Records the predicates that run until it is closed. Whoever makes one must close it. */
export class Trace {
  /** The warnings of those predicates, for the inspector. */
  readonly warnings: Warning[] = []
  /** Missing for `explain` and `ensure`, unless a scope's predicate has called them. */
  readonly scope: TracedScope | undefined
  /** Whether it runs for a guard or `scope.ensure`, where a doubtful answer is a no. */
  readonly isForGuard: boolean
  /** The predicate that started this trace, by calling `explain` or `ensure`. */
  readonly #outer = currentStep()
  #clock = 0
  #holders = 1

  constructor(scope?: TracedScope, isForGuard = false) {
    this.scope = scope ?? this.#outer?.trace.scope
    this.isForGuard = isForGuard || this.#outer?.trace.isForGuard === true
    openTraces++
  }

  get isOpen(): boolean {
    return this.#holders > 0
  }

  /** Starts a step that is no predicate, and only holds those that run under it. */
  beginRoot(): Step {
    return new Step(this, ROOT, this.#outer)
  }

  /** Gives a number that orders the starts and finishes of steps. */
  tick(): number {
    return this.#clock++
  }

  /** Keeps the trace open until `close` has been called once more. */
  hold(): void {
    this.#holders++
  }

  close(): void {
    if (--this.#holders > 0) return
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
  /** The first doubtful answer that it gave, or a predicate at any depth under it. */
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

  get hasEnded(): boolean {
    return this.finishedAt !== Number.POSITIVE_INFINITY
  }

  get root(): Step {
    return this.isRoot ? this : (this.parent as Step).root
  }

  begin(question: Question, self: unknown, args: readonly unknown[]): Step {
    const child = new Step(this.trace, question, this, self, args)
    this.children.push(child)
    return child
  }

  /** Begins a step that need not be a predicate. So this one answers for its forgotten awaits. */
  beginGroup(question: Question, self: unknown, args: readonly unknown[]): Step {
    const child = this.begin(question, self, args)
    child.promised = this.promised
    return child
  }

  /** Runs `work` so that the predicates it calls, across awaits too, become children. */
  run<T>(work: () => T): T {
    return runIn(this, work)
  }

  /** A cheaper `run`, for `work` that asks its predicate at once, and none after an await. */
  enter<T>(work: () => T): T {
    const outer = entered
    entered = this
    try {
      return work()
    } finally {
      entered = outer
    }
  }

  noteDoubt(doubt: Doubt): void {
    this.doubt ??= doubt
    this.parent?.noteDoubt(doubt)
  }

  finish(result: boolean): boolean {
    if (this.reuses?.doubt) this.noteDoubt(this.reuses.doubt)
    if (this.trace.isOpen) {
      this.result = result
      this.end()
    }
    return result
  }

  end(): void {
    this.finishedAt = this.trace.tick()
  }

  /** Drops the steps under this one. Their doubt stays, since no guard may admit on it. */
  forgetFacts(): void {
    this.children.length = 0
  }
}

/** The step that the running code belongs to, if it is being explained. */
export function currentStep(): Step | undefined {
  if (openTraces === 0) return undefined
  const step = entered ?? storage.getStore()
  return step?.trace.isOpen ? step : undefined
}

/**
 * Runs `work`, and all that it starts, outside the current explanation. A pool that calls back in
 * the async context of an earlier caller can carry one visitor's explanation into another's request.
 */
export function outsideExplanation<T>(work: () => T): T {
  return runIn(undefined, work)
}

function runIn<T>(step: Step | undefined, work: () => T): T {
  const outer = entered
  entered = undefined
  try {
    return storage.run(step, work)
  } finally {
    entered = outer
  }
}

export function warnInTrace(warning: Warning, step = currentStep()): void {
  step?.trace.warnings.push(warning)
  warn(warning)
}

/** Asks a predicate in a new trace, and gives `read` the root step, which has the same answer. */
export function record<T>(
  ask: () => MaybePromise<boolean>,
  read: (root: Step) => T,
  scope?: TracedScope,
): MaybePromise<T> {
  const trace = new Trace(scope)
  const root = trace.beginRoot()
  const succeed = (result: boolean): T => {
    root.finish(result)
    trace.close()
    return read(root)
  }
  const fail = (failure: unknown): never => {
    trace.close()
    throw failure
  }
  let answer: MaybePromise<boolean>
  try {
    answer = root.enter(ask)
  } catch (failure) {
    return fail(failure)
  }
  return typeof answer === 'boolean' ? succeed(answer) : answer.then(succeed, fail)
}
