import { aFunction, checkOptions, isError, quote, typeOf } from '../checks.js'
import { ConditionError, invalidArgument, notFound, unknownHelper } from '../errors.js'
import { isNoRows } from '../explain/ask.js'
import { recordRun } from '../explain/explain.js'
import { Findings, refusalFor } from '../explain/findings.js'
import { questionFor } from '../explain/question.js'
import type { Step } from '../explain/trace.js'
import { type AnyFunction, andThen, disguise } from '../functions.js'
import { guardWithoutLoad } from '../warnings.js'
import type { Guard, GuardOptions } from './guard-types.js'
import type { RequestScope } from './request-scope.js'
import { asError } from './view.js'

export interface Framework<Request, Response> {
  scopeOf(request: Request): RequestScope | undefined
  /** Returns a function that tells whether the response has ended, or has started since this call. */
  watchSending(response: Response): () => boolean
  /** Treats the result of `onDenied` as the framework treats a handler's. */
  useResult?(response: Response, result: unknown): void
  /** Closes the connection, when even the framework's error handling has failed. */
  giveUp(response: Response, error: Error): void
}

interface Options<Request, Response> extends GuardOptions<Request, Response> {
  load?(request: Request, response: Response): unknown
}

/**
 * A guard takes a callback and returns no promise. The handler then runs only if the guard calls
 * back without an error, and never because a hook's promise resolved before the reply was out.
 */
export function createGuard<Request extends object, Response>(
  framework: Framework<Request, Response>,
  test: string | AnyFunction,
  options: Options<Request, Response> | undefined,
): Guard & { loaded(request: object): never } {
  if (typeof test !== 'string' && typeof test !== 'function') {
    throw invalidArgument(`guard needs a predicate's name or a function, but got ${typeOf(test)}.`)
  }
  checkOptions('guard', options, { onDenied: aFunction, load: aFunction })
  // A misspelt import must not leave the predicate without its record.
  if (options && 'load' in options && !options.load) {
    throw invalidArgument('guard got undefined as "load". Pass a function, or leave it out.')
  }
  const { onDenied, load } = options ?? {}
  const records = new WeakMap<object, unknown>()

  /** Gives the record for a yes, and the refusal for a no. */
  async function decide(request: Request, response: Response): Promise<Decision> {
    const scope = framework.scopeOf(request)
    const isNamed = typeof test === 'string'
    const predicate = isNamed ? predicateNamed(test, scope, !load) : strictly(test, response)
    const args: unknown[] = isNamed ? [] : [request, response]
    const record = load && (await recordFrom(load(request, response), response))
    const isMissing = load && (record === null || record === undefined)
    if (load) args.push(record)
    const start = scope?.inspector ? performance.now() : 0
    const step = isMissing ? undefined : await recordRun(predicate, undefined, args, true)
    const refusal = step ? refusalAfter(step) : notFound([])
    if (scope?.inspector) scope.showGuard({ test, args, start, step, refusal })
    return { record, refusal }
  }

  async function admits(request: Request, response: Response): Promise<boolean> {
    records.delete(request)
    const isAnswered = framework.watchSending(response)
    if (isAnswered()) return false
    const { record, refusal } = await decide(request, response)
    if (isAnswered()) return false
    if (!refusal) {
      if (load) records.set(request, record)
      return true
    }
    dropStackOf404(refusal)
    if (!onDenied) throw refusal
    const result = await onDenied(request, response, refusal)
    framework.useResult?.(response, result)
    return false
  }

  const guard: Guard = (request, response, next) => {
    admits(request as Request, response as Response)
      // Fastify throws at the caller of `next` if the handler's result cannot be sent.
      .then((admitted) => admitted && next())
      .catch((failure) => next(asError(failure)))
      .catch((failure) => framework.giveUp(response as Response, asError(failure)))
  }

  function loaded(request: object): never {
    if (records.has(request)) return records.get(request) as never
    throw invalidArgument(
      load
        ? 'This guard has not admitted the request, so it has no record. Put the guard on the route.'
        : 'This guard has no record, because it has no "load" option.',
    )
  }
  return Object.assign(guard, { loaded })
}

interface Decision {
  record?: unknown
  refusal?: ConditionError | undefined
}

function refusalAfter(step: Step): ConditionError | undefined {
  if (!step.result) return refusalFor(new Findings(step))
  // An empty array never admits: we cannot tell what a rule made of it, as in `!isBanned(user)`.
  return step.sawNoRows ? new ConditionError(new Findings(step)) : undefined
}

/** Express's default error page shows the stack, which would tell a missing record from a hidden one. */
function dropStackOf404(refusal: ConditionError): void {
  if (refusal.statusCode === 404) refusal.stack = String(refusal)
}

/** Whether an answer is the response, as from `return reply.send()`, or an error. Neither is a yes. */
function isRefusal(answer: unknown, response: unknown): boolean {
  return (
    answer === response ||
    answer === (Reflect.get(Object(response), 'raw') ?? response) ||
    isError(answer)
  )
}

async function recordFrom(given: unknown, response: unknown): Promise<unknown> {
  const record = isRefusal(given, response) ? undefined : await given
  return isRefusal(record, response) ? undefined : record
}

/** Wraps a guard's function, so that the response, an error or an empty array counts as a no. */
function strictly(test: AnyFunction, response: unknown): AnyFunction {
  const unlessRefusal = (answer: unknown): unknown =>
    isRefusal(answer, response) || isNoRows(answer) ? false : answer
  const strict = (...args: never[]): unknown => {
    // A Fastify reply is a thenable, which would wait for the response to end.
    return andThen(unlessRefusal(test(...args)), unlessRefusal)
  }
  return disguise(strict, test, questionFor(test).name)
}

function predicateNamed(
  name: string,
  scope: RequestScope | undefined,
  getsNothing: boolean,
): AnyFunction {
  if (!scope) {
    throw invalidArgument(
      `The guard ${quote(name)} found no scope on the request. Register condi ahead of it.`,
    )
  }
  const helper = scope.findHelper(name)
  if (helper?.kind !== 'predicate') {
    throw unknownHelper(
      `The guard ${quote(name)} found ${helper ? 'a synonym, not a' : 'no'} predicate of that name. ` +
        'Register the predicate in "shared", or in a hook that runs ahead of the guard.',
    )
  }
  if (getsNothing && helper.parameterCount > 0) scope.warn(guardWithoutLoad(name))
  return helper.handle
}
