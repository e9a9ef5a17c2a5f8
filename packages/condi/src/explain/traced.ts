import { types } from 'node:util'
import { checkOptions, isObject, quote, typeOf } from '../checks.js'
import { invalidArgument } from '../errors.js'
import { type AnyFunction, disguise, ignore, isClass, isPromise, isThenable } from '../functions.js'
import { NativePromise } from '../native-promise.js'
import { givePromise } from './ask.js'
import { coerce, unlessReply } from './judge.js'
import {
  checkRuleOptions,
  type Question,
  type RuleOptions,
  selfRecording,
  toQuestion,
} from './question.js'
import { currentStep, type Step } from './trace.js'
import { unwatched } from './unawaited.js'

/** Any class, one with a private constructor too. */
export interface Class {
  readonly name: string
  readonly prototype: object
}

type MemberOptions<Owner> = {
  [K in keyof Owner]?: RuleOptions<Owner[K] extends (...args: infer A) => unknown ? A : [], Owner>
}

/** A reason and a status for each member that has one. */
type TracedOptions<C extends Class> = MemberOptions<C['prototype']> &
  MemberOptions<Omit<C, 'prototype'>>

/** The member behind each traced method or getter. */
export const tracedMembers = new WeakMap<AnyFunction, Question>()

/**
 * Makes a class's own methods and getters, static ones too, record a fact named `Class.member`
 * whenever they answer a boolean. A member with options is a fact whatever it answers. It changes
 * no answer.
 *
 * @example
 * traced(Posting, { visible: { reason: 'This posting is no longer available.' } })
 */
export function traced<C extends Class>(target: C, members?: NoInfer<TracedOptions<C>>): C {
  checkClass('traced', target)
  const found = [target.prototype, target].flatMap(membersOf)
  const checks = found.map(({ key }) => [key, [isObject, 'an object of reason and status']])
  checkOptions(`traced(${target.name})`, members, Object.fromEntries(checks))
  const options = new Map(Object.entries((members ?? {}) as Record<string, RuleOptions>))
  const nameFor = (key: string): string => (target.name ? `${target.name}.${key}` : key)
  for (const [key, given] of options) checkRuleOptions(quote(nameFor(key)), given)

  for (const { owner, key, slot, fn } of found) {
    // Tracing again replaces the wrapper, and keeps the options that it does not mention.
    const earlier = tracedMembers.get(fn)
    const given = options.get(key)
    const member =
      earlier && !given
        ? { ...earlier, name: nameFor(key) }
        : toQuestion(nameFor(key), earlier?.test ?? fn, given)
    Object.defineProperty(owner, key, { [slot]: wrap(member) })
  }
  return target
}

export function checkClass(owner: string, target: unknown): void {
  if (typeof target === 'function' && isObject(target.prototype)) return
  throw invalidArgument(`${owner} needs a class, but got ${typeOf(target)}. Pass the class itself.`)
}

export function runTraced(member: Question, self: unknown, args: unknown[]): unknown {
  const parent = currentStep()
  if (!parent) return Reflect.apply(member.test, self, args)
  const step = parent.beginGroup(member, self, args)
  const answer = step.run(() => Reflect.apply(member.test, self, args))
  const isRule = member.reason !== undefined || member.status !== undefined
  if (isRule) return recordRule(step, unlessReply(answer, step))
  const finish = (result: unknown): unknown => typeof result === 'boolean' && step.finish(result)
  // Only a real promise is followed: `then` would set a query builder off.
  if (isPromise(answer)) unwatched(answer).then(finish, ignore)
  else finish(answer)
  return answer
}

function recordRule(step: Step, answer: unknown): unknown {
  const finish = (settled: unknown): unknown => {
    step.finish(coerce(step.question, settled, step))
    return settled
  }
  if (types.isPromise(answer)) return givePromise(step.question.name, answer.then(finish))
  if (!isThenable(answer)) return finish(answer)
  // The caller may go on building this query, so we record its answer only when the caller awaits
  // it.
  const then = (...callbacks: []): unknown =>
    NativePromise.resolve(answer)
      .then(finish)
      .then(...callbacks)
  return new Proxy(answer, {
    get(_builder, key) {
      const member: unknown = key === 'then' ? then : Reflect.get(answer, key)
      return typeof member === 'function' ? member.bind(answer) : member
    },
  })
}

function wrap(member: Question): AnyFunction {
  const { test } = member
  function explained(this: unknown, ...args: unknown[]): unknown {
    return runTraced(member, this, args)
  }
  // Arguments that are only forwarded need no array.
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return Reflect.apply(currentStep() ? explained : test, this, args)
  }
  tracedMembers.set(wrapper, member)
  selfRecording.add(wrapper)
  return disguise(wrapper, member.test)
}

interface Member {
  owner: object
  key: string
  slot: 'value' | 'get'
  fn: AnyFunction
}

function membersOf(owner: object): Member[] {
  return Object.entries(Object.getOwnPropertyDescriptors(owner)).flatMap(([key, descriptor]) => {
    const slot = descriptor.get ? 'get' : 'value'
    const fn: unknown = descriptor[slot]
    // A static field may hold a class, which a wrapper would break.
    const isMember = typeof fn === 'function' && key !== 'constructor' && !isClass(fn)
    return isMember ? [{ owner, key, slot, fn: fn as AnyFunction }] : []
  })
}
