const PREFIX = '$$'

/**
 * The names that generated code uses to say what a template does, in the same way for every engine.
 * The engines write them, and the rules read them.
 */
export const MARK = {
  /** The render's data, locals and helpers. */
  render: '$$render',
  /** The render's helpers alone. */
  helpers: '$$helpers',
  /** `$$without(advice)` is data without the helpers, with what to do about that. */
  without: '$$without',
  /** `$$alone(advice)` is no data at all. With a second argument, it is not even an object. */
  alone: '$$alone',
  /** `$$with(a, b, template)` runs a template with the data `{ ...a, ...b }`. */
  with: '$$with',
  /** The page's output. A value is printed by adding it to `$$out`, or by giving it to `$$print`. */
  out: '$$out',
  print: '$$print',
  /** Code of the engine or the app, which may call a function that it gets. */
  any: '$$any',
  /** The same, where it is known only to read what it gets. */
  read: '$$read',
  /** The engine calls the value if it is a function. */
  value: '$$value',
  /** The engine looks for a name in the row of a loop. Only if it is called does it look further. */
  row: '$$row',
  /** The items that the engine's loop takes from a value. */
  items: '$$items',
  /** An include of a template that is already being drawn. */
  cycle: '$$cycle',

  // The generated code declares these itself.

  /** The data of the current template. */
  data: '$$data',
  /** The parameter for the data, where the engine has no name for it. */
  context: '$$context',
  /** Handlebars' `@root`, and with a number its `this`. */
  root: '$$root',
  self: '$$this',
  /** The include of EJS 2, which is no function call. */
  include: '$$include',
  /** The key of a Pug loop that names none. */
  key: '$$key',
  /** A block that a child template replaces, as a function that nothing calls. */
  replaced: '$$replaced',
  /** These start the name of a Pug mixin, and of a variable whose own name JavaScript refuses. */
  mixin: '$$mixin_',
  renamed: '$$_',
} as const

/** The types of the markers, as a declaration file. */
export const PRELUDE = `
declare const ${MARK.render}: unknown, ${MARK.helpers}: unknown, ${MARK.cycle}: unknown
declare function ${MARK.without}(advice: string): any
declare function ${MARK.alone}(advice: string, isUndefined?: true): any
declare function ${MARK.with}(...dataAndTemplates: unknown[]): any
declare let ${MARK.out}: any
declare function ${MARK.print}(...values: unknown[]): string
declare function ${MARK.any}(...values: any[]): any
declare function ${MARK.read}(...values: unknown[]): any
declare function ${MARK.value}<T>(value: T, mustExist?: true): T extends (...args: any[]) => infer R ? R : T
declare function ${MARK.row}<T>(row: unknown, name: T, advice: string): T
declare function ${MARK.items}<T>(list: T): $$Item<NonNullable<T>>[]
type $$Item<T> = 0 extends 1 & T ? any : T extends readonly (infer I)[] ? I : T extends Set<infer I> ? I : any
`

export function isMarker(name: string): boolean {
  return name.startsWith(PREFIX)
}
