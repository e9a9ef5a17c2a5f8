import { invalidArgument, invalidResult, PostconditionError, PreconditionError } from '../errors.js'
import { investigate } from '../explain/explain.js'
import { Findings, refusalFor } from '../explain/findings.js'
import {
  type AnyFunction,
  abandon,
  andThen,
  isThenable,
  type MaybePromise,
  nameOf,
} from '../functions.js'

/** A function, or the name of a method of `this`. */
export type Part = AnyFunction | string

export interface Precondition {
  readonly condition: Part
  readonly failsafe?: Part | undefined
  readonly mute?: boolean | undefined
}

export interface Terms {
  readonly pre: readonly Precondition[]
  readonly post: readonly Part[]
}

/** One call of a function or method under a contract. */
interface Invocation {
  readonly name: string
  readonly body: AnyFunction
  readonly self: unknown
  readonly args: unknown[]
  /** False for a method that is not `async`: its callers do not expect a promise. */
  readonly mayAwait: boolean
}

export type OneOrMany<T> = T | readonly T[]

export function oneOrMany<T>(given: OneOrMany<T>): readonly T[] {
  return Array.isArray(given) ? [...given] : [given as T]
}

export function enforce(terms: Terms, call: Invocation, index = 0): unknown {
  const pre = terms.pre[index]
  if (!pre) return runBody(terms.post, call)
  // Explaining finds the status of a no, and a forgotten await in an async condition.
  const findings = investigate(resolve(pre.condition, call), call.self, call.args)
  return andThen(awaitable(findings, pre.condition, call), (found) => {
    return found.result ? enforce(terms, call, index + 1) : refuse(pre, found, call)
  })
}

function refuse({ condition, failsafe, mute }: Precondition, no: Findings, call: Invocation) {
  if (failsafe) return Reflect.apply(resolve(failsafe, call), call.self, call.args)
  if (mute) return undefined
  // A handle or a chain is an anonymous function, so we name the condition after its last fact.
  const name = nameOfPart(condition, no.facts.at(-1)?.name)
  throw new PreconditionError(call.name, name, {
    cause: refusalFor(no),
    statusCode: Findings.statusOf(no),
  })
}

function runBody(post: readonly Part[], call: Invocation): unknown {
  const outcome: unknown = Reflect.apply(call.body, call.self, call.args)
  if (post.length === 0) return outcome
  return andThen(outcome, (result) =>
    andThen(firstBroken(post, result, call), (broken) => {
      if (broken) throw new PostconditionError(call.name, nameOfPart(broken))
      return result
    }),
  )
}

/** Runs them all, since a postcondition may be there for its effect. */
function firstBroken(
  [condition, ...rest]: readonly Part[],
  result: unknown,
  call: Invocation,
): MaybePromise<Part | undefined> {
  if (!condition) return undefined
  const answer: unknown = Reflect.apply(resolve(condition, call), call.self, [result, ...call.args])
  return andThen(awaitable(answer, condition, call), (held) =>
    andThen(firstBroken(rest, result, call), (later) => (held === false ? condition : later)),
  )
}

function awaitable<T>(answer: T, condition: Part, call: Invocation): T {
  if (call.mayAwait || !isThenable(answer)) return answer
  abandon(answer)
  throw invalidResult(
    `The condition "${nameOfPart(condition)}" answered with a promise, but "${call.name}" is not ` +
      'async and cannot wait for it. Declare the method async.',
  )
}

/** A name is looked up on each call, so that a subclass's override is the one that runs. */
function resolve(part: Part, { name, self }: Invocation): AnyFunction {
  const fn: unknown = typeof part === 'string' ? Reflect.get(Object(self), part) : part
  if (typeof fn === 'function') return fn as AnyFunction
  throw invalidArgument(
    `"${name}" needs the method "${part}", which its \`this\` lacks. Call it on its object, or bind it.`,
  )
}

function nameOfPart(part: Part, fallback = 'anonymous'): string {
  return typeof part === 'string' ? part : nameOf(part) || fallback
}
