import type ts from 'typescript'
import { type Call, contains, type FunctionNode, type Literal } from '../../syntax.js'
import type { Project } from '../locate.js'
import type { References } from './references.js'

/** Everything that an expression may be, worked out only when somebody asks. */
export type Lazy = () => Value[]

export interface FunctionValue {
  kind: 'function'
  node: FunctionNode
  frame: Frame
  self?: Value
}

export interface ObjectValue {
  kind: 'object'
  node: ts.ObjectLiteralExpression
  frame: Frame
}

/** Something imported from a package, or what a call of it gave. */
export interface PackageValue {
  kind: 'package'
  node: ts.Node
  name: string
  path: string[]
  /** The arguments of the last call. */
  args?: Lazy[]
  /** The first call, such as `express()`, which tells one instance from another. */
  made?: ts.Node
}

export type Value = (
  | FunctionValue
  | ObjectValue
  | PackageValue
  /** `written` is where the source spells it out. */
  | { kind: 'literal'; value: Literal; written?: ts.Node }
  | { kind: 'list'; items: Lazy[] }
  | { kind: 'module'; file: ts.SourceFile }
  | { kind: 'request' | 'reply' | 'scope' | 'next' }
  /** What a call of `scope.predicate`, `synonym` or `get` gives. */
  | { kind: 'handle'; call: Call; frame: Frame }
  /** What `scope.render` gives to its callback. */
  | { kind: 'helpers'; scope: Value[] }
  | { kind: 'locals'; isOfReply?: boolean }
  | { kind: 'member'; node: ts.Node; owner: Value; name: string }
  /** Of a text that is partly known, `pattern` has those parts with a `GAP` for each other one. */
  | { kind: 'unknown'; node: ts.Node; pattern?: string }
) & {
  /** The variables and parameters that it passed through, any of which may have added keys. */
  holders?: ts.Declaration[]
  /** Tells apart the routers that one function makes in each of its calls. */
  madeIn?: Frame
}

/** One call of a function, one turn of a loop, or the top level of the modules. */
export class Frame {
  #called: Map<ts.Node, Frame[]> | undefined

  constructor(
    readonly node?: ts.Node,
    readonly outer?: Frame,
    /** Undefined where the caller is not known. */
    readonly args?: Lazy[],
    readonly inRequest = false,
    readonly self?: Value,
  ) {}

  /** The frame that a declaration seen from this one lives in. */
  around(node: ts.Node): Frame {
    return !this.node || !this.outer || contains(this.node, node) ? this : this.outer.around(node)
  }

  enter(callee: FunctionValue, args: Lazy[] | undefined, inRequest = this.inRequest): Frame {
    return new Frame(callee.node, callee.frame, args, inRequest, callee.self)
  }

  /** Like `enter`, but gives the same frame each time that one call is looked at. */
  call(call: ts.Node, callee: FunctionValue, args: Lazy[]): Frame {
    this.#called ??= new Map()
    const earlier = this.#called.get(call) ?? []
    const known = earlier.find(({ node, outer }) => node === callee.node && outer === callee.frame)
    const frame = known ?? this.enter(callee, args)
    if (!known) this.#called.set(call, [...earlier, frame])
    return frame
  }
}

/** What can be learnt about the app's expressions without running them. */
export interface Values {
  readonly project: Project
  readonly top: Frame
  readonly references: References
  /** Every node of the app's own files. */
  readonly nodes: ts.Node[]
  /** The members of the app's classes, and its objects' methods, by name. */
  readonly methods: Map<string | undefined, ts.Node[]>
  /** What Fastify's `decorate`, `decorateRequest` and `decorateReply` were given. */
  readonly decorators: Map<string, Lazy>
  /** Everything that an expression may be. */
  of(expression: ts.Node, frame: Frame): Value[]
  /** Counts `work` as one level of a lookup, so that all the steps in it share one limit. */
  nested<T>(work: () => T): T
  /** Pauses the current lookup, so that its limits cannot cut `work` short. Undefined if too many are paused. */
  apart<T>(work: () => T): T | undefined
  /** For work that makes many lookups. The result tells when they have taken too many steps in all. */
  budget(): () => boolean
  declared(declaration: ts.Node, frame: Frame): Value[]
  /** What `owner[name]` may be. `at` is the expression that reads it. */
  member(owners: Value[], name: string, at: ts.Node): Value[]
  /** A member of an options object, or nothing if it is not set. */
  option(options: Value[], name: string): Value[]
  /** The texts that an expression may be; an enum member is known by its type. */
  texts(node: ts.Node, frame: Frame): string[] | undefined
  /** The app's calls of functions and methods with these names, or with undefined of a computed one. */
  calls(...names: (string | undefined)[]): ts.CallExpression[]
  argumentsOf(call: ts.CallExpression | ts.NewExpression, frame: Frame): Lazy[]
  /** The assignments and `Object.assign` calls that write to an object literal, in any file. */
  writesTo(object: ts.Node): ts.Node[]
  /** The file of the app that a specifier names. */
  ownModule(specifier: ts.StringLiteralLike): ts.SourceFile | undefined
}

export function unknown(node: ts.Node): Value[] {
  return [{ kind: 'unknown', node }]
}

export function literal(value: Literal): Value {
  return { kind: 'literal', value }
}

/** The items of lists, or undefined if the value may be anything else. */
export function itemsOf(values: Value[]): Lazy[] | undefined {
  const lists = ofKind(values, 'list')
  return lists.length === values.length ? lists.flatMap(({ items }) => items) : undefined
}

export function ofKind<K extends Value['kind']>(values: Value[], kind: K): (Value & { kind: K })[] {
  return values.filter((value): value is Value & { kind: K } => value.kind === kind)
}

export function isAbsent(value: Value): boolean {
  return value.kind === 'literal' && !value.value
}

/** The texts that a value may be, or undefined if it may be anything else. */
export function textsOf(values: Value[]): string[] | undefined {
  const texts = values.flatMap((v) =>
    v.kind === 'literal' && typeof v.value === 'string' ? [v.value] : [],
  )
  return texts.length > 0 && texts.length === values.length ? [...new Set(texts)] : undefined
}

export const GAP = '\0'

/** The texts that a value may be, with a `GAP` for each part that is not known. */
export function patternsOf(values: Value[]): string[] {
  const known = (one: Value) => (one.kind === 'unknown' ? one.pattern : textOf([one])) ?? GAP
  return [...new Set(values.map(known))]
}

/** The one text that a value is, with a `GAP` for what is not known. It is empty if there is no value. */
export function patternOf(values: Value[]): string {
  const [only = '', ...others] = patternsOf(values)
  return others.length === 0 ? only : GAP
}

/** The text, or as much of it as is known. `node` is the expression that gives it. */
export function fromPattern(pattern: string, node: ts.Node): Value {
  return pattern.includes(GAP) ? { kind: 'unknown', node, pattern } : literal(pattern)
}

export function textOf(values: Value[]): string | undefined {
  const texts = textsOf(values)
  return texts?.length === 1 ? texts[0] : undefined
}

/** With arrays replaced by their items, as both frameworks treat lists of handlers. */
export function flatten(values: Value[], depth = 4): Value[] {
  return values.flatMap((value) =>
    value.kind === 'list' && depth > 0
      ? flatten(
          value.items.flatMap((item) => item()),
          depth - 1,
        )
      : [value],
  )
}

/** Each single thing that may stand here. With `a ? [check] : []`, that may also be nothing. */
export function choicesOf(given: Value[]): Value[] {
  return ofKind(given, 'list').length > 0 ? [...flatten(given), literal(undefined)] : given
}
