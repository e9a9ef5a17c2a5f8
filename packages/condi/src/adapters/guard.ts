import { aFunction, checkOptions, quote, typeOf } from '../checks.js'
import { CondiError, type ConditionError, invalidArgument } from '../errors.js'
import { investigate } from '../explain/explain.js'
import { refusalFor } from '../explain/findings.js'
import type { AnyFunction } from '../functions.js'
import type { RequestScope } from './request-scope.js'
import { asError } from './view.js'

// These are written as methods, whose parameters may be narrowed to a route's own types.

/** The name of a predicate in the request's scope, or a function of the request. */
export type GuardTest<Request, Response> =
  string | { test(request: Request, response: Response): unknown }['test']

export interface GuardOptions<Request, Response> {
  /** Answers in the handler's place after a no. It must answer or throw, as a handler must. */
  onDenied?(request: Request, response: Response, error: ConditionError): unknown
}

/** Fits any route, and leaves its handler the types of its parameters. */
export type Guard = (request: unknown, response: unknown, next: (error?: Error) => void) => void

interface Framework<Request, Response> {
  scopeOf(request: Request): RequestScope | undefined
  /** Does with what `onDenied` returned what the framework does with a handler's result. */
  useResult?(response: Response, result: unknown): void
}

/**
 * A guard takes a callback and returns no promise. The handler then runs only if the guard calls
 * back without an error, and never because a hook's promise resolved before the reply was out.
 */
export function createGuard<Request, Response>(
  framework: Framework<Request, Response>,
  test: GuardTest<Request, Response>,
  options: GuardOptions<Request, Response> | undefined,
): Guard {
  if (typeof test !== 'string' && typeof test !== 'function') {
    throw invalidArgument(`guard needs a predicate's name or a function, but got ${typeOf(test)}.`)
  }
  checkOptions('guard', options, { onDenied: aFunction })
  const onDenied = options?.onDenied

  async function admits(request: Request, response: Response): Promise<boolean> {
    const findings = await (typeof test === 'string'
      ? investigate(predicateNamed(test, framework.scopeOf(request)), undefined, [])
      : investigate(test, undefined, [request, response]))
    if (findings.result) return true
    if (!onDenied) throw refusalFor(findings)
    const result = await onDenied(request, response, refusalFor(findings))
    framework.useResult?.(response, result)
    return false
  }

  return (request, response, next) => {
    admits(request as Request, response as Response).then(
      (admitted) => admitted && next(),
      (failure) => next(asError(failure)),
    )
  }
}

function predicateNamed(name: string, scope: RequestScope | undefined): AnyFunction {
  if (!scope) {
    throw invalidArgument(
      `The guard ${quote(name)} found no scope on the request. Register condi ahead of it.`,
    )
  }
  const helper = scope.helpers?.get(name)
  if (helper?.kind === 'predicate') return helper.handle
  throw new CondiError(
    'CONDI_UNKNOWN_HELPER',
    `The guard ${quote(name)} found ${helper ? 'a synonym, not a' : 'no'} predicate of that name. ` +
      'Register the predicate in "shared", or in a hook that runs ahead of the guard.',
  )
}
