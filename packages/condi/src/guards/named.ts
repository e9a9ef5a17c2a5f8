import { quote } from '../checks.js'
import { invalidArgument, unknownHelper } from '../errors.js'
import { guardWithoutLoad, type Warning } from '../warnings.js'
import type { Audience } from './decision.js'
import type { Asker, GuardRun } from './inquiry.js'

/** What guards and `scope.ensure` need of a scope. */
export interface GuardHost {
  readonly audience?: Audience | undefined
  findHelper(name: string): NamedHelper | undefined
  warn(warning: Warning): void
  /** Gives a function that tells whether the scope has closed, or a response has begun since. */
  watchSending(): () => boolean
  /** Gives the function that shows a run in the inspector, if that is on. */
  watchGuards(): ((run: GuardRun) => void) | undefined
}

interface NamedHelper {
  readonly kind: 'predicate' | 'synonym'
  readonly parameterCount: number
  readonly handle: (...args: unknown[]) => unknown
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
    return (args) => helper.handle(...args)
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
