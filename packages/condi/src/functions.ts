import { types } from 'node:util'
import { type AnyFunction, isObject } from './checks.js'
import { NativePromise } from './native-promise.js'

export type { AnyFunction }

export type MaybePromise<T> = T | Promise<T>

/** Whether a type is `any`, `unknown` or `never`, none of which is reason to expect a promise. */
export type SaysNothing<T> = unknown extends T ? true : [T] extends [never] ? true : false

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    (isObject(value) || typeof value === 'function') &&
    typeof (value as PromiseLike<unknown>).then === 'function'
  )
}

/**
 * Whether this is a native promise or one of Bluebird. Unlike a query builder, it is already
 * running.
 */
export function isPromise(answer: unknown): answer is Promise<unknown> {
  return types.isPromise(answer) || (isThenable(answer) && 'isPending' in answer)
}

/** Starts a thenable such as a query builder, once, and gives a native promise in its place. */
export function started(answer: unknown): unknown {
  return isThenable(answer) ? NativePromise.resolve(answer) : answer
}

/** Spreading an array costs more than most closures do, and most take one argument or none. */
export function invoke(fn: AnyFunction, args: unknown[]): unknown {
  const call = fn as (...args: unknown[]) => unknown
  if (args.length === 1) return call(args[0])
  return args.length === 0 ? call() : call(...args)
}

/**
 * Calls `next` at once for a plain value, and later for a promise. A synchronous rule thus stays
 * synchronous.
 */
export function andThen<T, U>(
  value: MaybePromise<T>,
  next: (value: T) => MaybePromise<U>,
): MaybePromise<U> {
  return isThenable(value) ? NativePromise.resolve(value).then(next) : next(value)
}

/**
 * Does what `try { onAnswer(await work()) } catch` would, but makes no promise for a plain answer.
 * The two callbacks must not throw.
 */
export function attempt<T>(
  work: () => T | PromiseLike<T>,
  onAnswer: (answer: T) => void,
  onFailure: (failure: unknown) => void,
): void {
  let answer: T | PromiseLike<T>
  try {
    answer = work()
    if (isThenable(answer)) {
      NativePromise.resolve(answer).then(onAnswer, onFailure)
      return
    }
  } catch (failure) {
    onFailure(failure)
    return
  }
  onAnswer(answer)
}

/** Gives up on an answer, so that its rejection cannot end the process. */
export function abandon(answer: PromiseLike<unknown>): void {
  NativePromise.resolve(answer).catch(ignore)
}

/** Abandons only a real promise. Calling `then` on a query builder would send its query. */
export function abandonIfPromise(answer: unknown): void {
  if (isPromise(answer)) abandon(answer)
}

export function ignore(): void {}

export function isDeclaredAsync(fn: unknown): boolean {
  return (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction'
}

/** Only a class has a read-only prototype. */
export function isClass(fn: object): boolean {
  return Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false
}

/** A function's name. On a fluent chain, `name` may be a word and not a string. */
export function nameOf(fn: AnyFunction): string {
  return typeof fn.name === 'string' ? fn.name : ''
}

/**
 * Gives a wrapper the name, length and async mark of its original, which frameworks and we both
 * read.
 */
export function disguise<F extends AnyFunction>(
  wrapper: F,
  original: AnyFunction,
  name = nameOf(original),
): F {
  const length = typeof original.length === 'number' ? original.length : 0
  if (isDeclaredAsync(original)) Object.setPrototypeOf(wrapper, Object.getPrototypeOf(original))
  return Object.defineProperties(wrapper, { name: { value: name }, length: { value: length } })
}
