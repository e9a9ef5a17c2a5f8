import { aBoolean, aFunction, type Check, checkOptions } from '../checks.js'
import { invalidArgument } from '../errors.js'
import { abandon, isDeclaredAsync, isThenable } from '../functions.js'
import type { Listener } from '../guards/decision.js'
import { Inspector } from '../inspector/inspector.js'
import { scopeOptionChecks } from '../scope/scope.js'
import type { Scope, ScopeOptions } from '../scope/scope-types.js'
import { warnOfInspectorInProduction } from '../warnings.js'
import type { RequestScope } from './request-scope.js'

export interface MountOptions<Request, Response> extends ScopeOptions {
  /** Registers the helpers that every page has. It is synchronous; its closures need not be. */
  shared?: (scope: Scope, request: Request, response: Response) => void
  /** Adds a panel to each page that lists its helpers' calls. Stays off in production. */
  inspect?: boolean
  /**
   * Runs a route's handler only after the yes of a guard that counts: one on the route, or one with
   * `sufficient: true`. An inner mount cannot turn it off.
   */
  requireGuards?: boolean
  /**
   * Hears each run of a guard and of `scope.ensure`. After a yes Condi awaits its promise, and a
   * failure fails the request.
   */
  onDecision?: Listener<Request, Response>
}

const SYNCHRONOUS = 'a synchronous function (load in a hook, or register an async closure)'

export const mountOptionChecks: Record<keyof MountOptions<never, never>, Check> = {
  shared: [(value) => typeof value === 'function' && !isDeclaredAsync(value), SYNCHRONOUS],
  inspect: aBoolean,
  requireGuards: aBoolean,
  onDecision: aFunction,
  ...scopeOptionChecks,
}

/** Checks a plugin's or middleware's options, and returns what applies them to a request. */
export function mount<Request, Response>(
  options: MountOptions<Request, Response> | undefined,
  checks: Record<string, Check>,
): (scope: RequestScope, request: Request, response: Response) => void {
  checkOptions('condi', options, checks)
  const { shared, inspect, timeout, passes } = options ?? {}
  const scopeOptions = { timeout, passes }
  const inspects = inspect && !refusesToInspect()
  return (scope, request, response) => {
    scope.configure(scopeOptions)
    if (inspects) scope.inspector ??= new Inspector()
    else if (inspect === false) scope.inspector = undefined
    if (!shared || scope.closed) return
    const outcome: unknown = shared(scope, request, response)
    if (!isThenable(outcome)) return
    abandon(outcome)
    throw invalidArgument(`condi needs its option "shared" to be ${SYNCHRONOUS}.`)
  }
}

function refusesToInspect(): boolean {
  if (process.env.NODE_ENV !== 'production') return false
  warnOfInspectorInProduction()
  return true
}
