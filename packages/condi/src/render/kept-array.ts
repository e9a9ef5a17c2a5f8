/** An array that a template may change, and the items that it had when the template first got it. */
export class KeptArray {
  readonly items: readonly unknown[]

  constructor(private array: unknown[]) {
    this.items = [...array]
  }

  /**
   * The array for another pass: a copy of how it was, if it has lost or moved an item. One that
   * only grew is left alone, since a layout may be collecting in it.
   */
  whole(): unknown[] {
    const { array, items } = this
    let same = 0
    while (same < items.length && same < array.length && Object.is(array[same], items[same])) same++
    if (same === items.length) return array
    // The copy keeps the array's class and its other properties, such as a page's `total`.
    const copy = Object.assign([], array, items, { length: items.length })
    this.array = Object.setPrototypeOf(copy, Object.getPrototypeOf(array))
    return this.array
  }
}

/** A longer answer is not worth a copy for each call. */
const MAX_ANSWER_LENGTH = 1000

export function keepIfArray(answer: unknown): KeptArray | undefined {
  return Array.isArray(answer) && answer.length <= MAX_ANSWER_LENGTH
    ? new KeptArray(answer)
    : undefined
}
