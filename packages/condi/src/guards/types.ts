import type { AnswerOf, DeclaredName, IfDeclared, ParametersOf } from '../declared.js'
import type { ConditionError } from '../errors.js'

// `GuardFunction` and `onDenied` are written as methods, because TypeScript then lets an app narrow
// their parameters to the types of its route.

/** A function of the request. */
type GuardFunction<Request, Response> = {
  test(request: Request, response: Response): unknown
}['test']

export interface GuardOptions<Request, Response> {
  /** Answers in the handler's place after a no. It must answer or throw, as a handler must. */
  onDenied?(request: Request, response: Response, error: ConditionError): unknown
  /**
   * Whether its yes is enough for `requireGuards`. By default it is on a route, and is not on a
   * plugin, a router or the app. Give a sign-in check `false`.
   */
  sufficient?: boolean
}

interface LoadOption<Request, Response, T> {
  /** Finds the record that the predicate is asked about. `null`, `undefined` or `false` is a 404. */
  load: (request: Request, response: Response) => Found<T> | PromiseLike<Found<T>>
}

type Found<T> = T | null | undefined | false

/** Its parameters are `unknown`, so that it fits any route and does not change the handler's types. */
export type Guard = (request: unknown, response: unknown, next: (error?: Error) => void) => void

/** Is `never` if a declared name is no predicate, or cannot be called with `Args`. */
type Callable<Name, Args> = IfDeclared<
  Name extends DeclaredName
    ? [AnswerOf<Name>, (...args: ParametersOf<Name>) => void] extends [
        boolean,
        (...args: Extract<Args, unknown[]>) => void,
      ]
      ? unknown
      : never
    : unknown
>

type RecordFor<Name> = IfDeclared<
  Name extends DeclaredName
    ? ParametersOf<Name> extends []
      ? unknown
      : ParametersOf<Name>[0]
    : unknown
>

/** The forms of `guard`. With `load`, the request has the type that either function gives it. */
export interface MakeGuard<Request extends object, Response extends object> {
  <
    T extends RecordFor<Name>,
    Name extends string,
    OwnRequest extends object = Request,
    OwnResponse extends object = Response,
  >(
    name: Name & Callable<Name, [never]>,
    options: LoadOption<OwnRequest, OwnResponse, T> & GuardOptions<Request, Response>,
  ): Guard & { loaded(request: object): NonNullable<T> }

  <T, OwnRequest extends object = Request, OwnResponse extends object = Response>(
    test: (request: OwnRequest, response: OwnResponse, record: T) => unknown,
    options: LoadOption<OwnRequest, OwnResponse, T> & GuardOptions<Request, Response>,
  ): Guard & { loaded(request: object): NonNullable<T> }

  <Name extends string>(
    test: (Name & Callable<Name, []>) | GuardFunction<Request, Response>,
    options?: GuardOptions<Request, Response>,
  ): Guard
}
