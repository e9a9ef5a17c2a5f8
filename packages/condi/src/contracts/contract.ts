import { aBoolean, aFunction, type Check, checkFunction, checkOptions } from '../checks.js'
import { invalidArgument } from '../errors.js'
import type { Answer } from '../explain/question.js'
import { type AnyFunction, disguise, isDeclaredAsync, nameOf } from '../functions.js'
import { enforce, type OneOrMany, oneOrMany, type Precondition } from './enforce.js'

type Each<T> = T extends readonly (infer Item)[] ? Item : T

/** For each function: does it answer with a promise always, sometimes or never? */
type Waits<Fn> = Fn extends (...args: never[]) => infer R
  ? [Answer<R>] extends [boolean]
    ? 'never'
    : [Answer<R>] extends [Promise<boolean>]
      ? 'always'
      : 'sometimes'
  : never

type Refusal<Failsafe, Mute> =
  | (Failsafe extends (...args: never[]) => infer R ? R : never)
  | (Mute extends true ? undefined : never)

/** What a function under a contract returns: its result or its refusal's, promised if any part is. */
type Outcome<R, Refused, Conditions> =
  'always' extends Waits<Each<Conditions> | (() => R)>
    ? Promise<Awaited<R | Refused>>
    : 'sometimes' extends Waits<Each<Conditions>>
      ? R | Refused | Promise<Awaited<R | Refused>>
      : R | Refused

const functions: Check = [
  (value) => oneOrMany(value).every((fn) => typeof fn === 'function'),
  'a function or an array of functions',
]

const termChecks = { pre: functions, post: functions, failsafe: aFunction, mute: aBoolean }

/**
 * Wraps a function in pre- and postconditions. After a failed precondition the `failsafe` runs in
 * its place, or with `mute` the call returns undefined, or it throws a `PreconditionError`.
 *
 * @example
 * const greet = contract(welcomeBack, { pre: isReturning, failsafe: welcomeFirstTime })
 */
export function contract<
  This,
  A extends unknown[],
  R,
  const Pre extends OneOrMany<(this: This, ...args: A) => unknown>,
  const Post extends OneOrMany<(this: This, result: Awaited<R>, ...args: A) => unknown>,
  Failsafe extends (this: This, ...args: A) => unknown = (this: This, ...args: A) => never,
  Mute extends boolean = false,
>(
  fn: (this: This, ...args: A) => R,
  terms: {
    pre?: Pre
    post?: Post
    failsafe?: Failsafe
    mute?: Mute
  },
): (this: This, ...args: A) => Outcome<R, Refusal<Failsafe, Mute>, Pre | Post>

export function contract(
  fn: AnyFunction,
  terms: Omit<Precondition, 'condition'> & Partial<Record<'pre' | 'post', OneOrMany<AnyFunction>>>,
): AnyFunction {
  checkFunction('contract', fn)
  checkOptions('contract', terms ?? null, termChecks)
  // A misspelt import must not switch a condition off.
  const missing = (['pre', 'post'] as const).find((key) => key in terms && !terms[key])
  if (missing)
    throw invalidArgument(`contract got undefined as "${missing}". Pass a function, or [].`)
  const conditions = oneOrMany(terms.pre ?? [])
  const post = oneOrMany(terms.post ?? [])
  const pre = preconditionsOf('contract', conditions, terms)
  const name = nameOf(fn) || 'anonymous'

  function plain(this: unknown, ...args: unknown[]): unknown {
    return enforce({ pre, post }, { name, body: fn, self: this, args, mayAwait: true })
  }
  async function promising(this: unknown, ...args: unknown[]): Promise<unknown> {
    return plain.apply(this, args)
  }
  // If any part is async, the caller expects a promise, also when an earlier precondition refuses
  // at once.
  return disguise([fn, ...conditions, ...post].some(isDeclaredAsync) ? promising : plain, fn)
}

export function preconditionsOf(
  owner: string,
  conditions: readonly Precondition['condition'][],
  { failsafe, mute }: Omit<Precondition, 'condition'>,
): Precondition[] {
  if (failsafe && mute)
    throw invalidArgument(`${owner} takes a failsafe or mute. Drop one of them.`)
  if ((failsafe || mute) && conditions.length === 0) {
    throw invalidArgument(`${owner} got a failsafe or mute, but no precondition. Add one.`)
  }
  return conditions.map((condition) => ({ condition, failsafe, mute }))
}
