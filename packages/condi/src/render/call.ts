import { isThenable } from '../functions.js'
import type { Callee } from './helper.js'

/** One run of a helper's closure, with its outcome kept for later passes. */
export class Call {
  state: 'answered' | 'failed' | 'pending' = 'answered'
  /** Set for an async call. It resolves when the outcome is in, and never rejects. */
  settled: Promise<void> | undefined
  /** The last pass that asked for this call. */
  askedIn = 1
  #outcome: unknown
  #message: string | undefined

  /** @param given what the closure returned, or with `threw` what it threw */
  constructor(
    readonly helper: Callee,
    readonly args: unknown[],
    given: unknown,
    threw = false,
  ) {
    if (threw) this.#fail(given)
    else if (isThenable(given)) this.#follow(given)
    else this.#outcome = given
  }

  /** The answer, or the failure. */
  get outcome(): unknown {
    // An engine may have written the template's lines into the message, in a discarded pass.
    if (this.#message !== undefined) Reflect.set(this.#outcome as Error, 'message', this.#message)
    return this.#outcome
  }

  #follow(answer: PromiseLike<unknown>): void {
    this.state = 'pending'
    this.settled = Promise.resolve(answer).then(
      (outcome) => {
        this.state = 'answered'
        this.#outcome = outcome
      },
      (failure) => this.#fail(failure),
    )
  }

  #fail(failure: unknown): void {
    this.state = 'failed'
    this.#outcome = failure
    if (failure instanceof Error) this.#message = failure.message
  }
}
