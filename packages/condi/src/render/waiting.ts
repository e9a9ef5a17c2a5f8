import { scopeClosed } from '../errors.js'
import { NativePromise } from '../native-promise.js'
import type { Call } from './call.js'
import { timedOut } from './failures.js'
import type { RenderHost } from './host.js'

type Host = Pick<RenderHost, 'timeout' | 'closed' | 'waiting'>

/** Waits for the calls of one render, within one timeout for all its waits. */
export class Waiter {
  #waited = 0

  constructor(readonly host: Host) {}

  get timeLeft(): number {
    return this.host.timeout - this.#waited
  }

  /** Waits until all values have answered, or one has failed. */
  async waitForValues(values: readonly Call[]): Promise<void> {
    const isOver = (): boolean =>
      values.some(({ state }) => state === 'failed') ||
      values.every(({ state }) => state === 'answered')
    // A cached answer arrives within a few microtasks, so we wait for those before we start a
    // timer.
    for (let turn = 0; turn < 3 && !isOver(); turn++) await undefined
    if (this.host.closed) throw scopeClosed('finish a render')
    if (isOver()) return
    const over = new NativePromise<void>((resolve) => {
      for (const { settled } of values) settled?.then(() => isOver() && resolve())
    })
    await this.waitFor(over, isOver, values)
  }

  /** @param calls those that the timeout's error names, if they are still pending */
  async waitFor(
    until: Promise<void> | undefined,
    isOver: () => boolean,
    calls: Iterable<Call>,
  ): Promise<void> {
    this.spend(await this.sleep(until, this.timeLeft))
    if (!isOver()) throw timedOut('render', calls, this.host.timeout)
  }

  /** Gives the milliseconds that it slept, which do not count towards the timeout. */
  async sleep(until: Promise<unknown> | undefined, milliseconds: number): Promise<number> {
    const start = performance.now()
    await sleep(this.host, until, milliseconds)
    if (this.host.closed) throw scopeClosed('finish a render')
    return performance.now() - start
  }

  spend(milliseconds: number): void {
    this.#waited += milliseconds
  }
}

/** Resolves when `until` does, the time is up or the scope closes, whichever comes first. */
function sleep(
  host: Host,
  until: Promise<unknown> | undefined,
  milliseconds: number,
): Promise<void> {
  return new NativePromise((resolve) => {
    if (host.closed) return resolve()
    const wake = (): void => {
      clearTimeout(timer)
      host.waiting.delete(wake)
      resolve()
    }
    const timer = setTimeout(wake, Math.max(milliseconds, 0))
    host.waiting.add(wake)
    until?.then(wake)
  })
}
