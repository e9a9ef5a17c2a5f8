import { types } from 'node:util'
import { CondiError, invalidArgument } from './errors.js'

/** Accepts every function, without `any`. */
export type AnyFunction = (...args: never[]) => unknown

/** What one option accepts, and how a message says so. */
export type Check = readonly [accepts: (value: unknown) => boolean, expected: string]

export const aBoolean: Check = [(value) => typeof value === 'boolean', 'true or false']
export const aFunction: Check = [(value) => typeof value === 'function', 'a function']

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u

export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text)
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1)
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Whether objects with this prototype are plain, those of another realm too, as under Jest. */
export function isPlain(prototype: object | null): boolean {
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** Also true of an error from another realm, as those of Node's own modules are under Jest. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value)
}

/** Fastify would send a thrown text as a 200, and Express would take `undefined` for "go on". */
export function asError(failure: unknown): Error {
  if (isError(failure)) return failure
  return new CondiError(
    'CONDI_INVALID_RESULT',
    `A helper, template or guard threw ${typeOf(failure)}. Throw an Error instead.`,
    { cause: failure },
  )
}

/** Names a value's type for a message, which must not hold the value itself. */
export function typeOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (Array.isArray(value)) return 'an array'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}

/** Quotes a name that has not been checked, so that it stays text in a log. */
export function quote(name: string): string {
  return `"${printable(name)}"`
}

export function label(predicateName: string): string {
  return predicateName ? `Predicate ${quote(predicateName)}` : 'A predicate'
}

export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (control) => {
    return `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`
  })
}

/** @param owner who was called, such as `guard` or `Predicate "isAdmin"` */
export function checkFunction(owner: string, fn: unknown): asserts fn is AnyFunction {
  if (typeof fn === 'function') return
  throw invalidArgument(
    `${owner} needs a function, but got ${typeOf(fn)}. Pass the function itself, not its answer.`,
  )
}

export function checkOptions(owner: string, options: unknown, known: Record<string, Check>): void {
  if (options === undefined) return
  if (typeOf(options) !== 'an object') {
    throw invalidArgument(`${owner} needs its options as an object, but got ${typeOf(options)}.`)
  }
  for (const key of Object.keys(options as object)) {
    const value = (options as Record<string, unknown>)[key]
    if (!Object.hasOwn(known, key)) {
      const keys = Object.keys(known).join(', ')
      throw invalidArgument(`${owner} has no option ${quote(key)}. Use one of: ${keys}.`)
    }
    const [accepts, expected] = known[key] as Check
    if (value !== undefined && !accepts(value)) {
      throw invalidArgument(`${owner} needs its option "${key}" to be ${expected}.`)
    }
  }
}
