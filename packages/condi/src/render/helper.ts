/** What a render needs to know of a helper. */
export interface Callee {
  readonly name: string
  readonly kind: 'predicate' | 'synonym'
  call(args: unknown[]): unknown
}

export interface RegisteredHelper extends Callee {
  /** For a predicate: the synonym that gives the reasons of its no. */
  why(): Callee
}

/** A helper as a template gets it. It answers at once, whether its closure is async or not. */
export interface TemplateHelper {
  (...args: unknown[]): unknown
  /** The reasons of a predicate's no, and `[]` for a yes. A synonym has none. */
  why?: (...args: unknown[]) => readonly string[]
}

/** The helpers of a scope, by name. */
export type Helpers = Record<string, TemplateHelper>
