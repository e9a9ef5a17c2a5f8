import type ts from 'typescript'
import type { Code } from '../notes.js'
import type { Literal } from '../syntax.js'
import type { Frame, Lazy, Value, Values } from './values/value.js'

/** Code that cannot be followed, and so may supply names. */
export interface Doubt {
  node: ts.Node
  /** Reads as a sentence of its own, and after "but". */
  reason: string
  /** The code to list it under. Without one it shows only where it stands in the way of a verdict. */
  code?: Code
  /** It is the app's own code, so it supplies only names that the app sets somewhere. */
  isOwnCode?: boolean
}

export interface Helper {
  name: string
  isPredicate: boolean
  /** Registered with `asValue`; undefined if the options cannot be read. */
  isValue: boolean | undefined
  /** The call of `predicate` or `synonym`. */
  node: ts.CallExpression
  frame: Frame
}

/** A key of the data or of the locals. */
export interface Key {
  /** The nodes that have its type, or whose `property` has. */
  sources: { node: ts.Node; property?: string }[]
  /** Set where the key holds this one value whenever the render runs. */
  constant?: { value: Literal }
  /** It holds what registering returned, which templates get as the helper. */
  isHandle?: boolean
}

/** The names that some part of the app gives to templates. */
export class Supply {
  readonly helpers = new Map<string, Helper[]>()
  readonly keys = new Map<string, Key>()
  doubts: Doubt[] = []

  addHelper(helper: Helper): void {
    const others = this.helpers.get(helper.name) ?? []
    if (!others.includes(helper)) this.helpers.set(helper.name, [...others, helper])
  }

  addKey(name: string, key: Key = { sources: [] }): void {
    const earlier = this.keys.get(name)
    const isTyped = earlier?.sources.length && key.sources.length
    const sources = isTyped ? [...new Set([...earlier.sources, ...key.sources])] : []
    this.keys.set(name, earlier ? { sources, isHandle: earlier.isHandle && key.isHandle } : key)
  }

  /** For what may or may not be supplied, whose values therefore prove nothing. */
  addAll({ helpers, keys, doubts }: Supply): this {
    for (const helper of [...helpers.values()].flat()) this.addHelper(helper)
    for (const [name, key] of keys) this.addKey(name, { ...key, constant: undefined })
    this.doubts.push(...doubts)
    return this
  }
}

/** A route, hook or middleware: functions that a framework calls with a request. */
export interface Handler {
  role: 'route' | 'middleware' | 'shared' | 'error' | 'not-found' | 'unknown'
  /** How a message names it, as in "GET /cart". */
  label: string
  node: ts.Node
  /** Stands for the app or router that it is added to. */
  owner?: ts.Node
  /** A route's own hooks and middleware. */
  before: Value[]
  main: Value[]
}

/** One render call, as one handler reaches it. */
export interface Render {
  node: ts.CallExpression
  frame: Frame
  method: string
  handler: Handler
  /** The call's data, and what its handler supplies. */
  own: Supply
}

/** A registration of @fastify/view, or the settings of an Express app. */
export interface ViewSetup {
  framework: 'fastify' | 'express'
  owner?: ts.Node
  /** The methods of the response that it serves. */
  methods: string[]
  option(name: string): Value[]
  /** By Fastify's name for the engine, or by Express's extension. */
  engines: Map<string, Lazy>
}

/** A `guard('name')` or `scope.get('name')`. */
export interface NamedUse {
  name: string
  node: ts.Node
  /** A guard's options. */
  options?: Value[]
}

export interface App {
  values: Values
  setups: ViewSetup[]
  renders: Render[]
  /** What hooks, middleware and `shared` supply. It counts for every render. */
  shared: Supply
  /** `app.locals`, which a helper overrides. */
  defaults: Supply
  /** What is supplied by code that no known handler leads to. */
  unplaced: Supply
  /** Every helper and local of the app. */
  all: Supply
  /** Helpers of route handlers, for which only a template could still be a use. */
  awaitingUse: Helper[]
  namedUses: NamedUse[]
  /** The render method is replaced, so a call may not name the template that it draws. */
  replacesRender: boolean
}
