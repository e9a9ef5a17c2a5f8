import { isError } from '../checks.js'
import { isThenable } from '../functions.js'
import { NativePromise } from '../native-promise.js'
import type { Callee, RunnableCallee } from './callee.js'
import { type KeptArray, keepIfArray } from './kept-array.js'

/** The least that a later pass needs to know of a synchronous answer. */
export interface SyncAnswer {
  readonly callee: Callee
  readonly args: unknown[]
  readonly outcome: unknown
  readonly keptArray: KeptArray | undefined
}

/** One run of a closure, with its outcome kept for later passes. */
export class Call {
  state: 'answered' | 'failed' | 'pending' = 'answered'
  /** Until a render has remembered it. */
  isNew = true
  /** The answer, or the failure. */
  outcome: unknown
  /** For an answer that the template may drain. */
  keptArray: KeptArray | undefined
  /** Set for an async call. It resolves when the outcome is in, and never rejects. */
  settled: Promise<void> | undefined
  /** The pass that started it, and the last pass that asked for it. */
  madeIn = 1
  askedIn = 1
  /** Whether it ran beside guesses, so that a failure may not be its own. */
  mayRetry = false
  /** When an async call began, as `performance.now()` gave it for its pass. */
  startedAt: number | undefined
  /** Whether its very arguments came back in a later pass. It then shares its answer with no other. */
  isForRecords = false
  /** What it is looked up by: its arguments, with a snapshot in place of each object. */
  key: unknown[] | undefined
  /** A failed call keeps its message, since an engine may write the template's lines into it. */
  #message: string | undefined

  constructor(
    readonly callee: Callee,
    public args: unknown[],
  ) {}

  static of({ callee, args, outcome, keptArray }: SyncAnswer): Call {
    return Object.assign(new Call(callee, args), { outcome, keptArray })
  }

  /** Runs the closure. Running it again replaces the outcome. */
  run(args = this.args): this {
    this.args = args
    try {
      return this.take((this.callee as RunnableCallee).call(args))
    } catch (failure) {
      return this.fail(failure)
    }
  }

  /** Takes what the closure returned. */
  take(given: unknown): this {
    if (isThenable(given)) this.#follow(given)
    else this.#answer(given)
    return this
  }

  fail(failure: unknown): this {
    this.state = 'failed'
    this.outcome = failure
    this.#message = isError(failure) ? failure.message : undefined
    return this
  }

  retry(turn: Promise<void>): void {
    this.state = 'pending'
    this.mayRetry = false
    this.settled = turn.then(() => this.run([...this.args]).settled)
  }

  /** The failure, as it was before any engine saw it. */
  get failure(): unknown {
    if (this.#message !== undefined) Reflect.set(this.outcome as Error, 'message', this.#message)
    return this.outcome
  }

  #follow(answer: PromiseLike<unknown>): void {
    const { args } = this
    this.state = 'pending'
    this.settled = NativePromise.resolve(answer).then(
      (outcome) => void (this.args === args && this.#answer(outcome)),
      (failure) => void (this.args === args && this.fail(failure)),
    )
  }

  #answer(outcome: unknown): void {
    this.state = 'answered'
    this.outcome = outcome
    this.keptArray = keepIfArray(outcome)
  }
}
