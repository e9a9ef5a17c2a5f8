import { checkFunction, typeOf } from '../checks.js'
import { invalidArgument } from '../errors.js'
import { nameOf } from '../functions.js'
import { NativePromise } from '../native-promise.js'
import { ask, givePromise } from './ask.js'
import { questionFor } from './question.js'

/**
 * Gives the items that pass a predicate, in order. An array's own `filter` would take the promise
 * of an async rule for a yes. All tests start in one tick, so a DataLoader batches them.
 *
 * @example
 * const visible = await filter(issues, request.condi.get('canSee'))
 */
export function filter<T>(items: Iterable<T>, test: (item: T) => unknown): Promise<T[]> {
  return givePromise(typeof test === 'function' ? nameOf(test) : '', passing(items, test))
}

async function passing<T>(items: Iterable<T>, test: (item: T) => unknown): Promise<T[]> {
  if (typeof items?.[Symbol.iterator] !== 'function') {
    throw invalidArgument(
      `filter needs an array or another iterable, but got ${typeOf(items)}. Await a promise first.`,
    )
  }
  checkFunction('filter', test)
  const question = questionFor(test)
  const all = [...items]
  const answers = await NativePromise.all(all.map((item) => ask(question, [item])))
  return all.filter((_item, index) => answers[index])
}
