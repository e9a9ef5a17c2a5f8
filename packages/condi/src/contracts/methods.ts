import { aBoolean, type Check, checkOptions, quote, typeOf } from '../checks.js'
import { invalidArgument } from '../errors.js'
import { type Class, checkClass } from '../explain/traced.js'
import type { AnyFunction } from '../functions.js'
import { preconditionsOf } from './contract.js'
import { type OneOrMany, oneOrMany, type Part, type Terms } from './enforce.js'
import { addLayer } from './layers.js'

type Owner<C extends Class, Static> = Static extends true ? C : C['prototype']

/** The names of the methods that fit a signature. */
type MethodName<T, Signature = AnyFunction> = {
  [K in keyof T & string]: T[K] extends Signature ? K : never
}[keyof T & string]

type ArgumentsOf<Method> = Method extends (...args: infer A) => unknown ? A : never
type ResultOf<Method> = Method extends (...args: never[]) => infer R ? R : never

/** A function, or the name of a method, that takes these arguments. */
type Taking<T, A extends unknown[], R = unknown> =
  ((this: T, ...args: A) => R) | MethodName<T, (...args: A) => R>

/** An async method's failsafe need not be async. */
type FailsafeFor<T, Method> = Taking<
  T,
  ArgumentsOf<Method>,
  ResultOf<Method> | Awaited<ResultOf<Method>>
>

const aPart: Check = [
  (value) => typeof value === 'string' || typeof value === 'function',
  "a function or a method's name",
]

/**
 * Makes methods of a class check conditions before they run. After a no the `failsafe` runs in the
 * method's place, or with `mute` the call returns undefined, or it throws a `PreconditionError`.
 *
 * @example
 * preconditionFor(Greeter, ['sayHi', 'sayBye'], 'userIsKnown', { failsafe: 'sayHiFirstTime' })
 */
export function preconditionFor<
  C extends Class,
  M extends MethodName<Owner<C, Static>>,
  Static extends boolean = false,
>(
  target: C,
  methods: OneOrMany<M>,
  conditions: NoInfer<OneOrMany<Taking<Owner<C, Static>, ArgumentsOf<Owner<C, Static>[M]>>>>,
  options?: {
    failsafe?: NoInfer<FailsafeFor<Owner<C, Static>, Owner<C, Static>[M]>>
    mute?: boolean
    static?: Static
  },
): void

export function preconditionFor(
  target: Class,
  methods: OneOrMany<string>,
  conditions: OneOrMany<Part>,
  options: { failsafe?: Part; mute?: boolean; static?: boolean } = {},
): void {
  checkOptions('preconditionFor', options, { failsafe: aPart, mute: aBoolean, static: aBoolean })
  const pre = preconditionsOf('preconditionFor', oneOrMany(conditions), options)
  declare('preconditionFor', target, options.static, oneOrMany(methods), { pre, post: [] })
}

/**
 * Makes methods of a class run conditions, with `(result, ...args)`, after each successful call.
 * One that returns exactly `false` makes the call throw a `PostconditionError`.
 *
 * @example
 * postconditionFor(Greeter, 'sayHi', 'logGreeting')
 */
export function postconditionFor<
  C extends Class,
  M extends MethodName<Owner<C, Static>>,
  Static extends boolean = false,
>(
  target: C,
  methods: OneOrMany<M>,
  conditions: NoInfer<
    OneOrMany<
      Taking<
        Owner<C, Static>,
        [result: Awaited<ResultOf<Owner<C, Static>[M]>>, ...ArgumentsOf<Owner<C, Static>[M]>]
      >
    >
  >,
  options?: { static?: Static },
): void

export function postconditionFor(
  target: Class,
  methods: OneOrMany<string>,
  conditions: OneOrMany<Part>,
  options: { static?: boolean } = {},
): void {
  checkOptions('postconditionFor', options, { static: aBoolean })
  const post = oneOrMany(conditions)
  declare('postconditionFor', target, options.static, oneOrMany(methods), { pre: [], post })
}

/** Checks everything first, so that a mistake leaves the class untouched. */
function declare(
  caller: string,
  target: Class,
  isStatic: boolean | undefined,
  methods: readonly string[],
  terms: Terms,
): void {
  checkClass(caller, target)
  const owner = isStatic ? target : target.prototype
  const parts = [
    ...terms.pre.flatMap(({ condition, failsafe }) => {
      return failsafe === undefined ? [condition] : [condition, failsafe]
    }),
    ...terms.post,
  ]
  if (methods.length === 0 || parts.length === 0) {
    throw invalidArgument(`${caller} needs at least one method and one condition.`)
  }
  for (const name of [...methods, ...parts.filter((part) => typeof part !== 'function')]) {
    if (typeof name === 'string' && isMethod(owner, name)) continue
    throw invalidArgument(
      `${caller} got ${typeof name === 'string' ? quote(name) : typeOf(name)}, which is no ` +
        `${isStatic ? 'static ' : ''}method of ${target.name}. Fields and getters do not count, ` +
        'and class methods need { static: true }.',
    )
  }
  const circular = methods.find((name) => parts.includes(name))
  if (circular) {
    throw invalidArgument(`${caller} cannot make "${circular}" its own condition or failsafe.`)
  }
  for (const name of new Set(methods)) addLayer(owner, name, terms)
}

/** Reads descriptors, since a getter would run on the bare prototype. */
function isMethod(owner: object | null, name: string): boolean {
  if (owner === null || name === 'constructor') return false
  const own = Object.getOwnPropertyDescriptor(owner, name)
  return own ? typeof own.value === 'function' : isMethod(Object.getPrototypeOf(owner), name)
}
