import type { Mismatch } from '../argument-tree.js'

/** Something that a template calls. */
export interface Callee {
  readonly name: string
  readonly kind: 'predicate' | 'synonym' | 'function'
  /** The synonym's option of that name. */
  readonly placeholder?: unknown
}

export interface RunnableCallee extends Callee {
  /** Whether its closure is declared `async`. One that is not may return a promise all the same. */
  readonly isAsync: boolean
  /** Whether this is the `why` of a predicate. */
  readonly isWhy?: boolean | undefined
  readonly preloaded: Preloaded | undefined
  call(args: unknown[]): unknown
}

/** A call that has its answer. */
export interface Answered {
  readonly callee: Callee
  readonly args: unknown[]
  readonly outcome: unknown
}

/** What `scope.preload` has left with a helper. */
export interface Preloaded {
  answerFor(callee: RunnableCallee, args: unknown[]): Answered | undefined
  /** Whether the closure returned a promise when it was preloaded with these arguments. */
  isAsyncFor(args: unknown[]): boolean
  gapFor(args: unknown[]): Gap
}

/** Why a helper that was preloaded has no answer for a call. */
export interface Gap {
  /** `answered` means that the template asks for reasons, which the preload did not keep. */
  readonly state: 'missing' | 'pending' | 'failed' | 'answered'
  readonly mismatch: Mismatch | undefined
  /** How many arguments the latest preload passed. */
  readonly argumentCount: number | undefined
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
