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
    // A copy would lack the private fields of a subclass.
    if (same === items.length || /#\w/.test(String(array.constructor))) return array
    // The copy keeps the array's class and its other properties, such as a page's `total`.
    const copy = Object.assign([], array, items, { length: items.length })
    this.array = Object.setPrototypeOf(copy, Object.getPrototypeOf(array))
    return this.array
  }
}

/** Every render pays for these copies, so a longer array is left alone. */
const MAX_LENGTH = 10_000

export function keepIfArray(value: unknown): KeptArray | undefined {
  return Array.isArray(value) && value.length <= MAX_LENGTH ? new KeptArray(value) : undefined
}
