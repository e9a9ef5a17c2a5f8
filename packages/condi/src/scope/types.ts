import type { Answer, RuleOptions } from '../explain/question.js'
import type { Helpers } from '../render/callee.js'

export interface ScopeOptions {
  /** How many milliseconds one render may wait for its async helpers, in all. Default: 30,000. */
  timeout?: number
}

interface HelperOptions {
  /** Keeps the answer for the life of the scope, per argument list. A failure is not kept. */
  memo?: boolean
  /** Gives templates the answer itself, and not a function. The closure takes no arguments. */
  asValue?: boolean
}

export interface SynonymOptions extends HelperOptions {
  /** What a template gets while the answer is pending, for code that needs the real type. */
  placeholder?: unknown
}

export interface PredicateOptions<A extends unknown[] = []> extends HelperOptions, RuleOptions<A> {}

/** The helpers of one request. */
export interface Scope {
  /**
   * Registers a helper that answers true or false, and returns its handle.
   *
   * @example
   * request.condi.predicate('showFreeShipping', () => user.isNew && cart.total > 100)
   */
  predicate<A extends unknown[], R>(
    name: string,
    fn: (...args: A) => R,
    options?: NoInfer<PredicateOptions<A>>,
  ): (...args: A) => Answer<R>

  /**
   * Registers a helper that answers any value, and returns its handle.
   *
   * @example
   * request.condi.synonym('cssFor', (item: Item) => (item.stock > 0 ? 'in-stock' : 'sold-out'))
   */
  synonym<A extends unknown[], R>(
    name: string,
    fn: (...args: A) => R,
    options?: SynonymOptions,
  ): (...args: A) => R

  /**
   * Whether a helper of this name is registered. A closed scope has none.
   *
   * @example
   * if (!scope.has('isAdmin')) scope.predicate('isAdmin', () => false)
   */
  has(name: string): boolean

  /**
   * Runs `draw` with helpers that answer at once, async ones too. With async helpers `draw` runs
   * more than once, so it must only read.
   *
   * @example
   * const html = await scope.render((helpers) => eta.render('receipt', { order, ...helpers }))
   */
  render<T, H extends object = Helpers>(draw: (helpers: H) => T | Promise<T>): Promise<T>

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
