import type { ViewData } from './callee.js'

/** A top-level array, and the items that it had when the render was asked for. */
interface KeptArray {
  readonly key: string
  readonly items: readonly unknown[]
}

/** A render's data, or its locals, as they were at the call. Nothing is written back. */
export class KeptData {
  readonly #values: ViewData
  arrays: KeptArray[] | undefined

  /**
   * @param copy a shallow copy, which is this object's own from now on
   * @param protect gives what the template gets for a function
   */
  constructor(copy: ViewData, protect?: (name: string, fn: unknown) => unknown) {
    this.#values = copy
    for (const key in copy) {
      const value = copy[key]
      if (typeof value === 'function' && protect) {
        copy[key] = protect(key, value)
      } else if (Array.isArray(value)) {
        this.arrays ??= []
        this.arrays.push({ key, items: [...value] })
      }
    }
  }

  /**
   * The values for a pass, which the caller must not change. An array that has lost or moved an
   * item is whole again. One that only grew is left alone: a layout may be collecting in it.
   */
  forPass(isLate: boolean): ViewData {
    const values = this.#values
    if (!isLate || !this.arrays) return values
    for (const { key, items } of this.arrays) {
      const array = values[key] as unknown[]
      const isWhole = array.length >= items.length && items.every(isAtSamePlaceIn, array)
      if (!isWhole) values[key] = refilled(array, items)
    }
    return values
  }
}

function isAtSamePlaceIn(this: unknown[], item: unknown, index: number): boolean {
  return Object.is(this[index], item)
}

/** Keeps the array's class and its other properties, such as a page's `total`. */
function refilled(array: unknown[], items: readonly unknown[]): unknown[] {
  const copy = Object.assign([], array, items, { length: items.length })
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(array))
}
