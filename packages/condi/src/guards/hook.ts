import { aBoolean, aFunction, asError, checkOptions, isError, typeOf } from '../checks.js'
import { ConditionError, invalidArgument } from '../errors.js'
import { ask } from '../explain/ask.js'
import { isResponse } from '../explain/judge.js'
import { questionFor } from '../explain/question.js'
import { currentStep, outsideExplanation } from '../explain/trace.js'
import { type AnyFunction, attempt, nameOf } from '../functions.js'
import type { Audience } from './decision.js'
import { type Asker, Inquiry } from './inquiry.js'
import { type GuardHost, predicateNamed, warnOfMissingActor } from './named.js'
import { type Outlet, watchResponse } from './response-watch.js'
import type { Guard, GuardOptions } from './types.js'

type Callback = (error?: Error) => void

export interface Framework<Request, Response> {
  scopeOf(request: Request): GuardHost | undefined
  audienceOf(request: Request, response: Response): Audience | undefined
  outletOf(request: Request, response: Response): Outlet
  /** Says where a guard may stand, for the error of one that stands elsewhere. */
  readonly places: string
  /**
   * Notes where a guard stands as it starts. If its yes would count for `requireGuards` there, it
   * returns the function that credits that yes.
   */
  place(request: Request, next: Callback, isSufficient: boolean): (() => void) | undefined
  /** Treats the result of `onDenied` as the framework treats a handler's. */
  useResult?(response: Response, result: unknown): void
  /** Makes an error known, although another answer is on its way. */
  report(response: Response, error: Error, next: Callback): void
  /** Deals with an error that the guard's callback has thrown. It must not throw itself. */
  recover(request: Request, response: Response, error: Error): void
}

interface Options<Request, Response> extends GuardOptions<Request, Response> {
  load?(request: Request, response: Response): unknown
}

/** Tracing tools wrap a guard and copy its enumerable keys, so we know it by this key. */
const MARK = 'isCondiGuard'

export function isGuard(fn: AnyFunction): boolean {
  return MARK in fn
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
  checkArguments(test, options)
  const { onDenied, load, sufficient } = options ?? {}
  const question = typeof test === 'string' ? undefined : questionFor(test)
  const asker: Asker =
    typeof test === 'string'
      ? { name: test, kind: 'named guard', guard: guard as Guard }
      : { name: nameOf(test), kind: 'guard function', guard: guard as Guard }
  const records = new WeakMap<object, unknown>()

  function guard(request: Request, response: Response, next: Callback): void {
    if (typeof next !== 'function') throw calledWithoutCallback(framework.places)
    if (currentStep()) {
      outsideExplanation(() => guard(request, response, next))
      return
    }
    if (load) records.delete(request)
    const outlet = framework.outletOf(request, response)
    const { raw } = outlet
    const isAnswered = watchResponse(outlet, 'guard')
    if (isAnswered()) return
    const credit =
      sufficient === false ? undefined : framework.place(request, next, sufficient === true)
    const scope = framework.scopeOf(request)
    const audience = framework.audienceOf(request, response)
    const show = scope?.watchGuards()
    const witnesses = { scope: scope ?? { response: raw }, audience, show, isAnswered }
    if (scope && typeof test !== 'string') warnOfMissingActor(test, scope, request, Boolean(load))
    let record: unknown

    // Fastify throws at the caller of `next` if the handler's result cannot be sent. We must not call
    // back again or let that escape: @fastify/auth would try its next function, and run the handler twice.
    const callBack = (...error: [Error?]): void => {
      try {
        next(...error)
      } catch (failure) {
        framework.recover(request, response, asError(failure))
      }
    }
    const deny = async (refusal: ConditionError): Promise<void> => {
      // Ahead of Condi's mount we do not hear `res.render`, so its page gets a moment to go out.
      await undefined
      if (isAnswered()) return
      if (!onDenied) return callBack(refusal)
      const result = await onDenied(request, response, refusal)
      framework.useResult?.(response, result)
    }
    const fail = (error: Error): void => {
      // A rule that has answered may pass on the refusal of `scope.ensure`, which needs no report.
      if (isAnswered() && error instanceof ConditionError) return
      // The error handler must not answer in the place of a page that is still being drawn.
      if (isAnswered() && !raw.headersSent) framework.report(response, error, callBack)
      else callBack(error)
    }
    const inquiry = new Inquiry(asker, witnesses, (verdict) => {
      if (verdict.kind === 'failure') fail(verdict.error)
      else if (verdict.kind === 'refusal') deny(verdict.error).catch((e) => callBack(asError(e)))
      else {
        if (load) records.set(request, record)
        credit?.()
        callBack()
      }
    })

    let predicate: (args: unknown[]) => unknown
    attempt(
      () => {
        predicate = question
          ? (args) => ask(question, [request, response, ...args])
          : predicateNamed(asker, scope, !load)
        // A Fastify reply is a thenable, which would wait for the response to end.
        return load && recordIn(load(request, response), raw)
      },
      (found) => {
        record = recordIn(found, raw)
        if (!load) inquiry.ask(predicate, [])
        else if (record === undefined) inquiry.missRecord()
        else inquiry.ask(predicate, [record])
      },
      (failure) => inquiry.fail(failure),
    )
  }

  function loaded(request: object): never {
    if (records.has(request)) return records.get(request) as never
    throw invalidArgument(
      load
        ? 'This guard has not admitted the request, so it has no record. Put the guard on the route.'
        : 'This guard has no record, because it has no "load" option.',
    )
  }

  Object.defineProperty(guard, 'name', { value: asker.name ? `guard:${asker.name}` : 'guard' })
  return Object.assign(guard as Guard, { loaded, [MARK]: true })
}

function checkArguments(test: unknown, options: Options<never, never> | undefined): void {
  if (typeof test !== 'string' && typeof test !== 'function') {
    throw invalidArgument(`guard needs a predicate's name or a function, but got ${typeOf(test)}.`)
  }
  checkOptions('guard', options, { onDenied: aFunction, load: aFunction, sufficient: aBoolean })
  // A misspelt import must not leave the predicate without its record.
  if (options && 'load' in options && !options.load) {
    throw invalidArgument('guard got undefined as "load". Pass a function, or leave it out.')
  }
}

function calledWithoutCallback(places: string): Error {
  return invalidArgument(
    `A guard was called without a callback, so it could stop nothing. Put it ${places}, or ` +
      "write await request.condi.ensure('name') (scope.ensure) in your hook or handler.",
  )
}

/** What `load` gave, unless that is no record, as after `return reply.send()`. */
function recordIn(found: unknown, raw: object): unknown {
  const isMissing = found === null || found === false || isError(found) || isResponse(found, raw)
  return isMissing ? undefined : found
}
