import { quote } from '../checks.js'
import { invalidArgument, unknownHelper } from '../errors.js'
import { questionsOfRules, tableKeysOf } from '../explain/predicate.js'
import type { Question } from '../explain/question.js'
import type { TracedScope } from '../explain/trace.js'
import { type AnyFunction, abandonIfPromise, invoke } from '../functions.js'
import { guardWithoutLoad, ruleWithoutActor, type Warning } from '../warnings.js'
import type { Audience } from './decision.js'
import type { Asker, GuardRun } from './inquiry.js'

/** What guards and `scope.ensure` need of a scope. */
export interface GuardHost extends TracedScope {
  readonly audience?: Audience | undefined
  findHelper(name: string): NamedHelper | undefined
  warn(warning: Warning): void
  /** Gives a function that tells whether the scope has closed, or has answered its visitor since. */
  watchResponse(): () => boolean
  /** Gives the function that shows a run in the inspector, if that is on. */
  watchGuards(): ((run: GuardRun) => void) | undefined
}

interface NamedHelper {
  readonly kind: 'predicate' | 'synonym'
  readonly parameterCount: number
  readonly handle: (...args: unknown[]) => unknown
  /** Gives the actor's function of its table, if this helper is a table's entry for that rule. */
  actorFor(rule: Question): (() => unknown) | undefined
}

/** Finds the scope's predicate of the asker's name, or throws. */
export function predicateNamed(
  { name, kind }: Asker,
  scope: GuardHost | undefined,
  getsNothing: boolean,
): (args: unknown[]) => unknown {
  const helper = scope?.findHelper(name)
  if (helper?.kind === 'predicate') {
    if (getsNothing && helper.parameterCount > 0) {
      scope?.warn(guardWithoutLoad(name, kind === 'ensure'))
    }
    return (args) => invoke(helper.handle, args)
  }
  const who = kind === 'ensure' ? `scope.ensure(${quote(name)})` : `The guard ${quote(name)}`
  if (!scope) {
    throw invalidArgument(`${who} found no scope on the request. Register condi ahead of it.`)
  }
  throw unknownHelper(
    `${who} found ${helper ? 'a synonym, not a' : 'no'} predicate of that name. ` +
      'Register the predicate in "shared", or in a hook that runs earlier.',
  )
}

/** `guard(rules.signedIn)` asks the rule about the request. That is a mistake if its table has another actor. */
export function warnOfMissingActor(
  test: AnyFunction,
  scope: GuardHost,
  request: object,
  hasLoad: boolean,
): void {
  const rule = questionsOfRules.get(test)
  if (!rule || rule.test.length === 0) return
  for (const name of tableKeysOf.get(rule) ?? []) {
    const actor = scope.findHelper(name)?.actorFor(rule)
    if (actor && !gives(actor, request)) scope.warn(ruleWithoutActor(name, hasLoad))
  }
}

/** The guard does not need the actor, so a failure to get it must not fail the request. */
function gives(actor: () => unknown, request: object): boolean {
  try {
    const given = actor()
    abandonIfPromise(given)
    return given === request
  } catch {
    return false
  }
}
