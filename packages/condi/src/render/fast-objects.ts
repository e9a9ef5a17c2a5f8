let count = 0

/**
 * V8 turns an object into a slow dictionary when a dozen keys are added one by one, and engines copy
 * a render's data several times. But V8 keeps an object fast if it has seen a fast one with the same
 * keys in the same order. `Object.fromEntries` makes such a one, at too high a price to do it always.
 */
export function keepFast<T extends object>(object: T): T {
  // With a prime number, pages that are rendered in turns all get their chance.
  if (++count % 61 === 0) Object.fromEntries(Object.entries(object))
  return object
}
