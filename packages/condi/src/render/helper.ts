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
  /** The reasons of a predicate's no, and `[]` for a yes. Only a predicate has this. */
  why: (...args: unknown[]) => readonly string[]
}

/** Only a template helper has a `toString` of its own, which refuses to print it. */
export function isTemplateHelper(value: unknown): value is TemplateHelper {
  return typeof value === 'function' && Object.hasOwn(value, 'toString')
}

/** The helpers of a scope, by name. */
export type Helpers = Record<string, TemplateHelper>
