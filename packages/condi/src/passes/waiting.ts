import { NativePromise } from '../native-promise.js'
import type { Waiter } from '../render/waiting.js'
import type { KeptCall } from './call.js'

/** Guesses get at least this many milliseconds, which spares a pass when all lookups are quick. */
const MIN_GRACE = 4

/** Decides how long to wait between two passes. */
export class PassWaiter {
  /** The latest wait for guesses. It counts towards the timeout only if the page needs one. */
  #grace: { guesses: KeptCall[]; took: number } | undefined

  constructor(readonly waiter: Waiter) {}

  /**
   * Waits for the first call, which the page is sure to need. Then it waits the same time again for
   * the guesses. The next pass shows which of them the page still needs.
   */
  async wait(first: KeptCall, pending: readonly KeptCall[]): Promise<void> {
    const { waiter } = this
    if (this.#grace?.guesses.includes(first)) waiter.spend(this.#grace.took)
    this.#grace = undefined
    await waiter.waitFor(first.settled, () => first.state !== 'pending', pending)
    const guesses = pending.filter(({ state }) => state === 'pending')
    if (guesses.length === 0) return
    const now = performance.now()
    const grace = Math.max(now - (first.startedAt ?? now), MIN_GRACE)
    const all = NativePromise.all(guesses.map(({ settled }) => settled))
    this.#grace = { guesses, took: await waiter.sleep(all, Math.min(grace, waiter.timeLeft)) }
  }
}
