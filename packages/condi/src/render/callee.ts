/** Something that a template calls. */
export interface Callee {
  readonly name: string
  readonly kind: 'predicate' | 'synonym' | 'function'
  /** The synonym's option of that name. */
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
