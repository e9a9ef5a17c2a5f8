import type ts from 'typescript'
import { contains, type FunctionNode, type Literal } from '../syntax.js'

/** Everything that an expression may be, worked out only when somebody asks. */
export type Lazy = () => Value[]

export const NONE: Lazy = () => []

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
  args?: Lazy[]
}

/** A Fastify instance, or an Express app or router. `id` is the same for the same one. */
export interface AppValue {
  kind: 'app'
  id: AppId
  /** Set by Express's `app.route(path)`. */
  path?: Lazy
}

export interface AppId {
  made: 'fastify' | 'express' | 'router' | 'plugin' | 'elsewhere' | 'package'
}

export type Value = (
  | FunctionValue
  | ObjectValue
  | PackageValue
  | AppValue
  | { kind: 'literal'; value: Literal }
  | { kind: 'list'; items: Lazy[] }
  | { kind: 'module'; file: ts.SourceFile }
  | { kind: 'request' | 'reply' | 'scope' | 'locals' | 'handle' }
  | { kind: 'member'; node: ts.Node; owner: Value; name: string }
  | { kind: 'unknown'; node: ts.Node }
) & {
  /** The variables and parameters that it passed through, any of which may have added keys. */
  holders?: ts.Declaration[]
}

/** One call of a function, or the top level of the modules. */
export class Frame {
  readonly calls = new Map<ts.Node, Frame[]>()
  readonly apps = new Map<ts.Node, AppId>()

  constructor(
    readonly callee?: FunctionValue,
    /** Undefined where the caller is not known. */
    readonly args?: Lazy[],
    readonly inRequest = false,
  ) {}

  /** The frame that a declaration seen from this one lives in. */
  around(node: ts.Node): Frame {
    if (!this.callee || contains(this.callee.node, node)) return this
    return this.callee.frame.around(node)
  }

  /** Kept, so that an app made inside the call is the same app however it is reached. */
  enter(call: ts.Node, callee: FunctionValue, args: Lazy[] | undefined): Frame {
    const frames = this.calls.get(call) ?? []
    const known = frames.find(
      (f) => f.callee?.node === callee.node && f.callee.frame === callee.frame,
    )
    if (known) return known
    const frame = new Frame(callee, args, this.inRequest)
    this.calls.set(call, [...frames, frame])
    return frame
  }
}

export function unknown(node: ts.Node): Value[] {
  return [{ kind: 'unknown', node }]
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
