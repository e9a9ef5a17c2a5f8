import type { Call } from './call.js'
import { timedOut } from './failures.js'

/** Waits for the calls of one pass after another, within one allowance of time for them all. */
export class Waiter {
  #waited = 0
  #reject: ((failure: Error) => void) | undefined

  constructor(readonly timeout: number) {}

  async waitFor(calls: Call[]): Promise<void> {
    const start = performance.now()
    let timer: NodeJS.Timeout | undefined
    try {
      await new Promise((resolve, reject) => {
        const left = Math.max(this.timeout - this.#waited, 0)
        timer = setTimeout(() => reject(timedOut(calls, this.timeout)), left)
        this.#reject = reject
        Promise.all(calls.map(({ settled }) => settled)).then(resolve)
      })
    } finally {
      clearTimeout(timer)
      this.#reject = undefined
      this.#waited += performance.now() - start
    }
  }

  giveUp(failure: () => Error): void {
    this.#reject?.(failure())
  }
}
