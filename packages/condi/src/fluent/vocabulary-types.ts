import type { RuleOptions } from '../explain/question.js'
import type { AnyFunction, SaysNothing } from '../functions.js'

type Joined<S extends string> = S extends `${infer Head}_${infer Rest}`
  ? Head extends ''
    ? Joined<Rest>
    : `${Head}${Capitalize<Joined<Rest>>}`
  : S

type Replaced<S extends string, Gap extends string> = S extends `${infer Head}${Gap}${infer Rest}`
  ? `${Head}_${Replaced<Rest, Gap>}`
  : S

/** The word for a name: `in-transit`, `in_transit` and `IN_TRANSIT` are all `inTransit`. */
export type WordFor<Name extends string> = Name extends string
  ? Joined<Replaced<Replaced<Name extends Uppercase<Name> ? Lowercase<Name> : Name, '-'>, ' '>>
  : never

/** Where a word must come next. It cannot be called, so a dangling operator does not compile. */
export type Words<Args extends unknown[], W extends string> = {
  readonly [Word in W | `not${Capitalize<W>}`]: Chain<Args, W>
}

/** A predicate that can go on with a word or an operator. */
export type Chain<Args extends unknown[], W extends string> = Operators<Args, W> & Words<Args, W>

interface Operators<Args extends unknown[], W extends string> {
  (...args: Args): boolean
  /** Optional: two words in a row mean the same. */
  readonly and: Words<Args, W>
  /** Binds its two neighbours: `ripe.red.or.yellow` is `ripe && (red || yellow)`. */
  readonly or: Words<Args, W>
  /** Splits the chain: `red.apple.OR.banana` is `(red && apple) || banana`. */
  readonly OR: Words<Args, W>
}

export interface ChainStarts<Args extends unknown[], W extends string> {
  readonly is: Words<Args, W>
  /** Negates the whole chain. */
  readonly isNot: Words<Args, W>
}

/**
 * `never` for a member that needs arguments or gives a promise. Only the member that is named gets
 * looked at: a look at all of them would make the type of a class's `get is()` circular.
 */
type IfFlag<Member> = (Member extends () => infer R ? R : Member) extends infer Value
  ? true extends
      | SaysNothing<Value>
      | SaysNothing<Extract<Value, PromiseLike<unknown> | AnyFunction>>
    ? unknown
    : never
  : never

/** The words that describe a `T`. Each method returns a new vocabulary. */
export interface Vocabulary<T, W extends string = never> extends ChainStarts<[subject: T], W> {
  /**
   * Adds a word for a field, getter or method, by truthiness.
   *
   * @example
   * fluent<Fruit>().flag('ripe').is.ripe(item)
   */
  flag<K extends keyof T & string>(
    field: K & IfFlag<T[K]>,
    options?: RuleOptions<[T]>,
  ): Vocabulary<T, W | WordFor<K>>

  /**
   * Adds one word for each value of a field.
   *
   * @example
   * fluent<Fruit>().values('color', ['red', 'yellow']).is.red.or.yellow(item)
   */
  values<K extends keyof T & string, V extends T[K] & string>(
    field: K,
    values: readonly V[],
  ): Vocabulary<T, W | WordFor<V>>

  /**
   * Adds a word for a synchronous test.
   *
   * @example
   * fluent<Fruit>().when('cheap', (fruit) => fruit.price < 100).is.notCheap(item)
   */
  when<Name extends string>(
    name: Name,
    test: (subject: T) => unknown,
    options?: RuleOptions<[T]>,
  ): Vocabulary<T, W | WordFor<Name>>

  /**
   * Puts the subject first.
   *
   * @example
   * fruit.of(item).is.ripe.red()
   */
  of(subject: T): ChainStarts<[], W>
}
