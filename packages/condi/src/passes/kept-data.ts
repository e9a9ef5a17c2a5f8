import type { ViewData } from '../render/callee.js'
import { type KeptArray, keepIfArray } from './kept-array.js'

/** A render's data, or its locals, as they were at the call. Nothing is written back. */
export class KeptData {
  arrays: [key: string, kept: KeptArray][] | undefined
  readonly #values: ViewData

  /**
   * @param copy a shallow copy, which is this object's own from now on
   * @param protect gives what the template gets for a function
   */
  constructor(copy: ViewData, protect?: (name: string, fn: unknown) => unknown) {
    this.#values = copy
    for (const key in copy) {
      const value = copy[key]
      if (typeof value === 'function' && protect) copy[key] = protect(key, value)
      const kept = keepIfArray(value)
      if (!kept) continue
      this.arrays ??= []
      this.arrays.push([key, kept])
    }
  }

  /** The values for a pass, which the caller must not change. */
  forPass(isLate: boolean): ViewData {
    if (isLate && this.arrays)
      for (const [key, kept] of this.arrays) this.#values[key] = kept.whole()
    return this.#values
  }
}
