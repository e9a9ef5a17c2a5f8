import type { AnyFunction } from './functions.js'

/**
 * The names and types of an app's helpers, for the compiler. It is empty until the app adds to it.
 * A helper is declared as a method, and one with `asValue` as a property.
 *
 * @example
 * declare module 'condi' {
 *   interface DeclaredHelpers {
 *     isStaff: boolean
 *     canClose(issue: Issue): Promise<boolean>
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps add to it
export interface DeclaredHelpers {}

/**
 * The predicates that `scope.rules` makes of a table: each rule without its first parameter.
 *
 * @example
 * declare module 'condi' {
 *   interface DeclaredHelpers extends HelpersOf<typeof rules> {}
 * }
 */
export type HelpersOf<Table> = {
  [Name in keyof Table]: Table[Name] extends (actor: never, ...args: infer A) => infer R
    ? (...args: A) => R
    : never
}

export type DeclaredName = keyof DeclaredHelpers & string

/**
 * Applies `Type` only if the app declares helpers. Otherwise a name of a generic type would not
 * compile.
 */
export type IfDeclared<Type> = [DeclaredName] extends [never] ? unknown : Type

/** A declared name must not slip through as an undeclared one when its closure is wrong. */
export type Undeclared<Name> = Name & IfDeclared<Name extends DeclaredName ? never : unknown>

export type IfValue<Name extends DeclaredName, Value, Called> = [DeclaredHelpers[Name]] extends [
  AnyFunction,
]
  ? Called
  : Value

export type ParametersOf<Name extends DeclaredName> = [DeclaredHelpers[Name]] extends [
  (...args: infer A) => unknown,
]
  ? A
  : []

/** The answer that a template gets from a declared helper. */
export type AnswerOf<Name extends DeclaredName> = [DeclaredHelpers[Name]] extends [
  (...args: never[]) => infer R,
]
  ? Awaited<R>
  : DeclaredHelpers[Name]

/** The closure that may be registered under a declared name. */
export type ClosureOf<Name extends DeclaredName> = IfValue<
  Name,
  () => DeclaredHelpers[Name] | PromiseLike<DeclaredHelpers[Name]>,
  DeclaredHelpers[Name]
>

export type HandleOf<Name extends DeclaredName> = IfValue<
  Name,
  () => DeclaredHelpers[Name] | Promise<DeclaredHelpers[Name]>,
  DeclaredHelpers[Name]
>

export type PredicateName = {
  [Name in DeclaredName]: AnswerOf<Name> extends boolean ? Name : never
}[DeclaredName]

/** What `scope.ensure` takes after this name. A declared synonym takes nothing that fits. */
export type QuestionArguments<Name> = [DeclaredName] extends [never]
  ? unknown[]
  : Name extends PredicateName
    ? ParametersOf<Name>
    : Name extends DeclaredName
      ? [isNoPredicate: never]
      : unknown[]

/** What a table may hold under this key. A declared name must get the rule that was declared. */
export type RuleFor<Name, Actor> = Name extends DeclaredName
  ? DeclaredHelpers[Name] extends (...args: infer A) => infer R
    ? (actor: Actor, ...args: A) => R
    : never
  : (actor: Actor, ...args: never[]) => boolean | Promise<boolean>

/** The intersection of the parameter types of a union of functions. */
type ForAll<Takers> = [Takers] extends [(given: infer Given) => void] ? Given : never

/** What each of these helpers accepts as its only argument. */
export type ItemFor<Name extends string> = ForAll<
  Name extends DeclaredName
    ? ParametersOf<Name> extends []
      ? (item: never) => void
      : ((...args: ParametersOf<Name>) => void) extends (item: infer Item) => void
        ? (item: Item) => void
        : (item: never) => void
    : (item: unknown) => void
>

/** What each of these helpers accepts as its list of arguments. */
export type ArgumentsFor<Name extends string> = ForAll<
  Name extends DeclaredName
    ? (args: Readonly<ParametersOf<Name>>) => void
    : (args: readonly unknown[]) => void
>
