import { scopeClosed } from '../errors.js'
import { NativePromise } from '../native-promise.js'
import type { Call } from './call.js'
import { timedOut } from './failures.js'
import type { RenderHost } from './render.js'

/** Guesses get at least this many milliseconds, which spares a pass when all lookups are quick. */
const MIN_GRACE = 4

/** Waits for the calls of one pass after another, within one timeout for them all. */
export class Waiter {
  #waited = 0
  /** The latest wait for guesses. It counts towards the timeout only if the page needs one. */
  #grace: { guesses: Call[]; took: number } | undefined

  constructor(
    readonly host: RenderHost,
    readonly onWait: (() => void) | undefined,
  ) {}

  /**
   * Waits for the first call, which the page is sure to need. The guesses then get as long again
   * as it took, after which a pass will show which of them are still wanted.
   */
  async waitForPass(first: Call, pending: Iterable<Call>): Promise<void> {
    this.onWait?.()
    if (this.#grace?.guesses.includes(first)) this.#waited += this.#grace.took
    this.#grace = undefined
    await this.#waitFor(first.settled, () => first.state !== 'pending', pending)
    const guesses = [...pending].filter(({ state }) => state === 'pending')
    if (guesses.length === 0) return
    const start = performance.now()
    const grace = Math.max(start - (first.startedAt ?? start), MIN_GRACE)
    const all = NativePromise.all(guesses.map(({ settled }) => settled))
    await this.#sleep(all, Math.min(grace, this.host.timeout - this.#waited))
    this.#grace = { guesses, took: performance.now() - start }
  }

  /** Waits until all have answered, or one has failed. */
  async waitForValues(values: Call[]): Promise<void> {
    this.onWait?.()
    const isOver = (): boolean =>
      values.some(({ state }) => state === 'failed') ||
      values.every(({ state }) => state === 'answered')
    // A cached answer is in within a few turns, and is not worth a timer.
    for (let turn = 0; turn < 3 && !isOver(); turn++) await undefined
    if (this.host.closed) throw scopeClosed('finish a render')
    if (isOver()) return
    const over = new NativePromise<void>((resolve) => {
      for (const { settled } of values) settled?.then(() => isOver() && resolve())
    })
    await this.#waitFor(over, isOver, values)
  }

  async #waitFor(
    until: Promise<void> | undefined,
    isOver: () => boolean,
    pending: Iterable<Call>,
  ): Promise<void> {
    const start = performance.now()
    await this.#sleep(until, this.host.timeout - this.#waited)
    this.#waited += performance.now() - start
    if (!isOver()) throw timedOut(pending, this.host.timeout)
  }

  async #sleep(until: Promise<unknown> | undefined, milliseconds: number): Promise<void> {
    const { host } = this
    if (!host.closed) {
      let timer: NodeJS.Timeout | undefined
      let wake!: () => void
      await new NativePromise<unknown>((resolve) => {
        wake = () => resolve(undefined)
        timer = setTimeout(wake, Math.max(milliseconds, 0))
        host.waiting.add(wake)
        until?.then(wake)
      })
      clearTimeout(timer)
      host.waiting.delete(wake)
    }
    if (host.closed) throw scopeClosed('finish a render')
  }
}
