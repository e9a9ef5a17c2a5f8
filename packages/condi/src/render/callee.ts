/** Something that a template calls: a helper, or a plain function of the app's. */
export interface Callee {
  readonly name: string
  readonly kind: 'predicate' | 'synonym' | 'function'
  /** What the template gets while the answer is pending, in place of a stand-in. */
  readonly placeholder?: unknown
}

export interface RunnableCallee extends Callee {
  /** Whether its closure is declared `async`. One that is not may return a promise all the same. */
  readonly isAsync?: boolean | undefined
  call(args: unknown[]): unknown
}

export interface RegisteredHelper extends RunnableCallee {
  /** For a predicate: the synonym that gives the reasons of its no. */
  why(): RunnableCallee
}

/** A helper as a template gets it. It answers at once, whether its closure is async or not. */
export interface TemplateHelper {
  (...args: unknown[]): unknown
  /** The reasons of a predicate's no, and `[]` for a yes. Only a predicate has this. */
  why: (...args: unknown[]) => readonly string[]
}

/** The helpers of a scope, by name. */
export type Helpers = Record<string, TemplateHelper>

/** What a template gets. */
export type ViewData = Record<string, unknown>
