import { aBoolean, aFunction, checkOptions, isObject, isPlain, typeOf } from '../checks.js'
import { invalidArgument } from '../errors.js'
import { abandonIfPromise, isThenable } from '../functions.js'
import { aConcurrency } from '../pool.js'

/** What one call of `scope.preload` asks for. */
export interface Wanted {
  readonly names: readonly string[]
  readonly argumentLists: readonly unknown[][]
  readonly why: boolean
  readonly concurrency: number
}

interface Options {
  args?: (item: unknown) => unknown
  why?: boolean
  concurrency?: number
}

const optionChecks = { args: aFunction, why: aBoolean, concurrency: aConcurrency }

/** @param rest the arguments after the names: the items, the options, both or neither */
export function readPreloadArguments(names: unknown, rest: readonly unknown[]): Wanted {
  const hasItems = rest.length > 0 && !(rest[1] === undefined && isOptions(rest[0]))
  const options = (hasItems ? rest[1] : rest[0]) as Options | undefined
  checkOptions('scope.preload', options, optionChecks)
  const { args, why = false, concurrency = Number.POSITIVE_INFINITY } = options ?? {}
  if (args && !hasItems) {
    throw invalidArgument('scope.preload has "args", but no items. Pass them before the options.')
  }
  const argumentLists = hasItems ? argumentListsOf(checkItems(rest[0]), args) : [[]]
  return { names: checkNames(names), argumentLists, why, concurrency }
}

/** Options have only keys that we know. Any other object is a record, and a mistake. */
function isOptions(value: unknown): boolean {
  if (!isObject(value) || !isPlain(Object.getPrototypeOf(value))) return false
  return Reflect.ownKeys(value).every((key) => Object.hasOwn(optionChecks, key))
}

function checkNames(given: unknown): readonly string[] {
  const names: unknown[] = Array.isArray(given) ? given : [given]
  for (const name of names) {
    if (typeof name === 'string') continue
    throw invalidArgument(
      `scope.preload needs a helper's name, or an array of names, but got ${typeOf(name)}.`,
    )
  }
  return names as string[]
}

function checkItems(items: unknown): Iterable<unknown> {
  const refuse = (got: string, remedy: string): Error =>
    invalidArgument(`scope.preload needs an array or another iterable, but got ${got}. ${remedy}`)
  if (isThenable(items) || (isObject(items) && Symbol.asyncIterator in items)) {
    abandonIfPromise(items)
    throw refuse('a promise, a query or a stream', 'Await its rows first.')
  }
  if (items === undefined || items === null) {
    throw refuse(String(items), 'For a call without arguments, leave the items out.')
  }
  if (isObject(items) && Symbol.iterator in items && !(items instanceof String)) {
    return items as Iterable<unknown>
  }
  const options = isObject(items) ? ' Or, if these are options, use "why" and "concurrency".' : ''
  throw refuse(typeOf(items), `For one item, write [item].${options}`)
}

function argumentListsOf(items: Iterable<unknown>, argsOf: Options['args']): unknown[][] {
  const lists: unknown[][] = []
  for (const item of items) {
    const args = argsOf ? argsOf(item) : [item]
    if (!Array.isArray(args)) {
      abandonIfPromise(args)
      throw invalidArgument(
        `The "args" of scope.preload gave ${isThenable(args) ? 'a promise' : typeOf(args)}. ` +
          'Make it return an array at once: (item) => [item.id].',
      )
    }
    // The app's function may fill one array again and again.
    lists.push(argsOf ? [...args] : args)
  }
  return lists
}
