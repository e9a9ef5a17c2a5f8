import { checkFunction, checkOptions, typeOf } from '../checks.js'
import { invalidArgument } from '../errors.js'
import { nameOf } from '../functions.js'
import { NativePromise } from '../native-promise.js'
import { aConcurrency, runPooled } from '../pool.js'
import { ask, givePromise } from './ask.js'
import { questionFor } from './question.js'

interface FilterOptions {
  /** How many tests may run at a time, for a small connection pool. Default: all of them. */
  concurrency?: number
}

/**
 * Gives the items that pass a predicate, in order. An array's own `filter` would take the promise
 * of an async rule for a yes. All tests start in one tick, so a DataLoader batches them.
 *
 * @example
 * const visible = await filter(issues, request.condi.get('canSee'))
 */
export function filter<T>(
  items: Iterable<T>,
  test: (item: T) => unknown,
  options?: FilterOptions,
): Promise<T[]> {
  return givePromise(typeof test === 'function' ? nameOf(test) : '', passing(items, test, options))
}

async function passing<T>(
  items: Iterable<T>,
  test: (item: T) => unknown,
  options: FilterOptions | undefined,
): Promise<T[]> {
  if (typeof items?.[Symbol.iterator] !== 'function') {
    throw invalidArgument(
      `filter needs an array or another iterable, but got ${typeOf(items)}. Await a promise first.`,
    )
  }
  checkFunction('filter', test)
  checkOptions('filter', options, { concurrency: aConcurrency })
  const question = questionFor(test)
  const all = [...items]
  const askAbout = (item: T): unknown => ask(question, [item])
  let answers: unknown[] = []
  if (options?.concurrency) {
    const keep = (_item: T, answer: unknown, index: number): void => {
      answers[index] = answer
    }
    await runPooled(all, options.concurrency, { start: askAbout, keep })
  } else answers = await NativePromise.all(all.map(askAbout))
  return all.filter((_item, index) => answers[index])
}
