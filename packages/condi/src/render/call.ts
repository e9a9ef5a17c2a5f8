import { isError } from '../checks.js'
import { isThenable } from '../functions.js'
import { NativePromise } from '../native-promise.js'
import type { Callee, RunnableCallee } from './callee.js'

/**
 * One run of a closure, and its outcome. Passes make one of these per row, so it has no `#` members,
 * which V8 has to set up on each new object.
 */
export class Call {
  state: 'answered' | 'failed' | 'pending' = 'answered'
  /** The answer, or the failure. */
  outcome: unknown
  /** Set for an async call. It resolves when the outcome is in, and never rejects. */
  settled: Promise<void> | undefined
  /** The original message of the failure. EJS and Pug overwrite it with lines of the template. */
  private message: string | undefined

  constructor(
    readonly callee: Callee,
    public args: unknown[],
  ) {}

  /** Runs the closure. Running it again, with another array, replaces the outcome. */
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
    if (isThenable(given)) this.follow(given)
    else this.answer(given)
    return this
  }

  fail(failure: unknown): this {
    this.state = 'failed'
    this.outcome = failure
    this.message = isError(failure) ? failure.message : undefined
    return this
  }

  /** The failure, as it was before any engine saw it. */
  get failure(): unknown {
    if (this.message !== undefined) Reflect.set(this.outcome as Error, 'message', this.message)
    return this.outcome
  }

  protected answer(outcome: unknown): void {
    this.state = 'answered'
    this.outcome = outcome
  }

  private follow(answer: PromiseLike<unknown>): void {
    const { args } = this
    this.state = 'pending'
    this.settled = NativePromise.resolve(answer).then(
      (outcome) => void (this.args === args && this.answer(outcome)),
      (failure) => void (this.args === args && this.fail(failure)),
    )
  }
}
