import type { Call } from './call.js'
import { timedOut } from './failures.js'
import type { RenderHost } from './render.js'

/** Waits for the calls of one pass after another, within one timeout for them all. */
export class Waiter {
  #waited = 0
  #wake: (() => void) | undefined

  constructor(readonly host: RenderHost) {
    host.onClose(() => this.#wake?.())
  }

  /** Resolves when all calls have settled, or the scope has closed. */
  async waitFor(calls: Call[]): Promise<void> {
    const { timeout, closed } = this.host
    if (closed) return
    const start = performance.now()
    let timer: NodeJS.Timeout | undefined
    try {
      await new Promise<void>((resolve, reject) => {
        const left = Math.max(timeout - this.#waited, 0)
        timer = setTimeout(() => reject(timedOut(calls, timeout)), left)
        this.#wake = resolve
        Promise.all(calls.map(({ settled }) => settled)).then(() => resolve())
      })
    } finally {
      clearTimeout(timer)
      this.#wake = undefined
      this.#waited += performance.now() - start
    }
  }
}
