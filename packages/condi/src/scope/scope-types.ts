import type {
  AnswerOf,
  ArgumentsFor,
  ClosureOf,
  DeclaredHelpers,
  DeclaredName,
  HandleOf,
  IfDeclared,
  IfValue,
  ItemFor,
  ParametersOf,
  PredicateName,
  QuestionArguments,
  RuleFor,
  Undeclared,
} from '../declared.js'
import type { Answer, RuleOptions } from '../explain/question.js'
import type { Helpers } from '../render/callee.js'

export interface ScopeOptions {
  /**
   * With `false` a template runs exactly once, and an async call that was not preloaded is an error.
   * With the default, `true`, Condi finds such calls by running the template again.
   */
  passes?: boolean
  /** How many milliseconds one render or preload may wait for async helpers. Default: 30,000. */
  timeout?: number
}

interface PreloadOptions {
  /** Keeps the reasons of each predicate too, for the template's `why`. */
  why?: boolean
  /** How many calls may run at a time, for a small connection pool. Default: all of them. */
  concurrency?: number
}

/** The empty tuple makes the compiler read an array literal as a tuple. */
type ArgumentList = readonly unknown[] | readonly []

/** Where nothing is declared, a name of a generic type must compile too. */
type Checked<Declared, Otherwise> = [DeclaredName] extends [never] ? Otherwise : Declared

interface HelperOptions {
  /** Keeps the answer per argument list, until the scope closes or forgets. A failure is not kept. */
  memo?: boolean
  /** Gives templates the answer itself, and not a function. The closure takes no arguments. */
  asValue?: boolean
}

export interface SynonymOptions extends HelperOptions {
  /** What a template gets while the answer is pending, for code that needs the real type. */
  placeholder?: unknown
}

export interface PredicateOptions<A extends unknown[] = []> extends HelperOptions, RuleOptions<A> {}

/** A declared value must be registered with `asValue`, and a declared function without. */
type OptionsFor<Name extends DeclaredName, Options> = IfValue<
  Name,
  [options: Options & { asValue: true }],
  [options?: Options & { asValue?: false }]
>

/** Refuses `asValue: true` for a closure with parameters. */
type ValueOption<A extends unknown[], AsValue> = { asValue?: AsValue } & NoInfer<
  [AsValue] extends [true]
    ? A extends []
      ? unknown
      : number extends A['length']
        ? unknown
        : never
    : unknown
>

type InTemplate<Name extends DeclaredName> = IfValue<
  Name,
  DeclaredHelpers[Name],
  ((...args: ParametersOf<Name>) => AnswerOf<Name>) &
    (Name extends PredicateName ? { why(...args: ParametersOf<Name>): readonly string[] } : unknown)
>

/** What `scope.render` hands its function. */
type RenderHelpers = [DeclaredName] extends [never]
  ? Helpers
  : Helpers & { [Name in DeclaredName]: InTemplate<Name> }

/** The helpers of one request. */
export interface Scope {
  /**
   * Registers a helper that answers true or false, and returns its handle.
   *
   * @example
   * request.condi.predicate('showFreeShipping', () => user.isNew && cart.total > 100)
   */
  predicate<Name extends PredicateName, R extends boolean | PromiseLike<boolean>>(
    name: Name,
    fn: IfValue<Name, () => R, ClosureOf<Name>>,
    ...options: OptionsFor<Name, PredicateOptions<ParametersOf<Name>>>
  ): IfValue<Name, () => Answer<R>, HandleOf<Name>>
  predicate<
    A extends unknown[],
    R,
    Name extends string = string,
    AsValue extends boolean = boolean,
  >(
    name: Undeclared<Name>,
    fn: (...args: A) => R,
    options?: NoInfer<PredicateOptions<A>> & ValueOption<A, AsValue>,
  ): (...args: A) => Answer<R>

  /**
   * Registers a helper that answers any value, and returns its handle.
   *
   * @example
   * request.condi.synonym('cssFor', (item: Item) => (item.stock > 0 ? 'in-stock' : 'sold-out'))
   */
  synonym<Name extends DeclaredName, Closure extends ClosureOf<Name>>(
    name: Name,
    fn: Closure,
    ...options: OptionsFor<Name, SynonymOptions>
  ): IfValue<Name, Closure, HandleOf<Name>>
  synonym<A extends unknown[], R, Name extends string = string, AsValue extends boolean = boolean>(
    name: Undeclared<Name>,
    fn: (...args: A) => R,
    options?: SynonymOptions & ValueOption<A, AsValue>,
  ): (...args: A) => R

  /**
   * Makes each key of a table of rules a predicate, which calls its rule with the actor first.
   * `actor` is called at each use. The table is checked and frozen when it is first used.
   *
   * @example
   * scope.rules({ canSee, canCancel }, () => request.user)
   * // A template now writes canCancel(order).
   */
  rules<Actor, Table extends object>(
    table: Table & NoInfer<{ [Name in keyof Table & string]: RuleFor<Name, Actor> }>,
    actor: () => Actor,
  ): void

  /**
   * Gives the handle of the helper that has this name now, wherever it was registered.
   *
   * @example
   * if (await request.condi.get('canClose')(issue)) close(issue)
   */
  get<Name extends DeclaredName>(name: Name): HandleOf<Name>
  get(name: string): (...args: unknown[]) => unknown

  /**
   * A guard inside a handler. It asks the predicate of this name, and rejects with a `ConditionError`
   * after a no. If the predicate is synchronous, it throws at once. `onDecision` hears it, but it does
   * not count for `requireGuards`.
   *
   * @example
   * for (const issue of issues) await request.condi.ensure('canClose', issue)
   */
  ensure<Name extends string>(name: Name, ...args: QuestionArguments<Name>): Promise<true>

  /**
   * Whether a helper of this name is registered. A closed scope has none.
   *
   * @example
   * if (!scope.has('isAdmin')) scope.predicate('isAdmin', () => false)
   */
  has(name: string): boolean

  /**
   * Calls helpers ahead of the render, for each item or once without arguments. The request's
   * templates then get those answers at once. All calls start in one tick, so they can be batched.
   *
   * @example
   * await request.condi.preload(['canCancel', 'inTransit'], orders, { why: true })
   * await request.condi.preload('priceOf', items, { args: (item) => [item.id, 'EUR'] })
   * await request.condi.preload('unread')
   */
  preload<Name extends string, Item>(
    names: Name | readonly Name[],
    items: Iterable<Item> & object,
    options: PreloadOptions & {
      /** Gives the arguments of the template's call. Without it, the item is the only one. */
      args: (item: Item) => Checked<ArgumentsFor<Name>, unknown> & ArgumentList
    },
  ): Promise<void>
  preload<Name extends string>(
    names: Name | readonly Name[],
    items: Iterable<Checked<ItemFor<NoInfer<Name>>, unknown>> & object,
    options?: PreloadOptions,
  ): Promise<void>
  preload<Name extends string>(
    names: (Name | readonly Name[]) & IfDeclared<[] extends ArgumentsFor<Name> ? unknown : never>,
    options?: PreloadOptions,
  ): Promise<void>

  /**
   * Drops every answer that the scope keeps: those of `memo`, values and preloads. The helpers stay.
   * Call it when the actor or the records have changed. A render that has begun keeps its values
   * and preloads.
   *
   * @example
   * request.user = await signIn(request.body)
   * request.condi.forget()
   */
  forget(): void

  /**
   * Runs `draw` with helpers that answer at once, async ones too. If it makes an async call that
   * was not preloaded, `draw` runs more than once, so it must only read.
   *
   * @example
   * const html = await scope.render((helpers) => eta.render('receipt', { order, ...helpers }))
   */
  render<T, H extends object = RenderHelpers>(draw: (helpers: H) => T | Promise<T>): Promise<T>

  /** Aborts when the visitor leaves or the scope closes. */
  readonly signal: AbortSignal

  readonly closed: boolean

  /**
   * Ends the helpers and lets go of their closures. A request's scope closes by itself.
   *
   * @example
   * try { await scope.render(draw) } finally { scope.close() }
   */
  close(): void
}
