import type ts from 'typescript'
import type { Code } from '../notes.js'
import type { Literal } from '../syntax.js'
import type { Moment } from './moments.js'
import type { Frame, Lazy, Value, Values } from './values/value.js'

/** A yes or a no, or undefined where the source does not tell. */
export type Verdict = boolean | undefined

/** Code that cannot be followed, and so may supply names. */
export interface Doubt {
  node: ts.Node
  /** Reads as a sentence of its own, and after "but". */
  reason: string
  /** The code to list it under. Without one it shows only where it stands in the way of a verdict. */
  code?: Code
  /** It is the app's own code, so it supplies only names that the app sets somewhere. */
  isOwnCode?: boolean
  /** It is a package's code, so it does not supply a name that the app registers for requests. */
  isPackage?: boolean
  packageName?: string
}

export interface Helper {
  name: string
  isPredicate: boolean
  /** Registered with `asValue`; undefined if the options cannot be read. */
  isValue: boolean | undefined
  /** The call of `predicate`, `synonym` or `rules`. */
  node: ts.CallExpression
  /** Where its name is written. */
  nameNode: ts.Node
  /** The table given to `scope.rules`, if it is one of those. Its rule takes the actor first. */
  table?: ts.Node
  frame: Frame
}

/** One name in a call of `scope.preload`. */
export interface Preload {
  /** Undefined if it is computed, and so may be any name. */
  name: string | undefined
  hasWhy: boolean
  argumentCount: number | undefined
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

/** A key that the source writes into a render's data or a response's locals. */
export interface WrittenKey {
  name: string
  node: ts.Node
  subject: 'data' | 'locals'
  held: Value[]
}

/** The helpers that a render is sure to have, and the keys that a request can bring to it. */
export interface Certain {
  helpers: Helper[]
  keys: WrittenKey[]
}

/** The names that some part of the app gives to templates. */
export class Supply {
  readonly helpers = new Map<string, Helper[]>()
  readonly keys = new Map<string, Key>()
  readonly preloads: Preload[] = []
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
  addAll({ helpers, keys, preloads, doubts }: Supply): this {
    for (const helper of [...helpers.values()].flat()) this.addHelper(helper)
    for (const [name, key] of keys) this.addKey(name, { ...key, constant: undefined })
    this.preloads.push(...preloads)
    this.doubts.push(...doubts)
    return this
  }
}

/** An Express app or router, a Fastify app, or one registration of a Fastify plugin. */
export interface Router {
  /** Where it is added to other routers. */
  mounts: Position[]
  /** It comes from `express()` or `Fastify()`. Undefined if the source does not show what it is. */
  isApp?: boolean
  /** It is taken for the app only because Condi is mounted in it, and nothing is seen to register it. */
  isAssumed?: boolean
  /** The call that makes it, such as `express.Router()`. */
  made?: ts.Node
  /** Its `onRoute` hooks, which may add hooks to its routes. */
  onRoute?: { node: ts.Node; hook: Step }[]
}

/** Where and when a handler or router is added to a router. */
export interface Position {
  router: Router
  /** For a path that is computed, the code that gives it. */
  path: string | ts.Node
  /** The path for messages, with "…" for what is computed. */
  shown: string
  moment: Moment
  /** The start of the code that adds it. Only moments of one thread have an order. */
  thread: ts.Node
}

/** One function in a row of hooks or middleware, as everything that it may be. */
export type Step = Value[]

/** A route, hook or middleware: functions that a framework calls with a request. */
export interface Handler {
  role: 'route' | 'middleware' | 'shared' | 'error' | 'not-found' | 'unknown' | 'outside'
  /** How a message names it, as in "GET /cart". */
  label: string
  node: ts.Node
  /** The method that adds it, such as `get`, `use` or `addHook`. */
  method: string
  /** Stands for the app or router that it is added to. */
  owner?: ts.Node
  /** For a route. Undefined where the method may belong to something else, such as an HTTP client. */
  isRoute?: true
  /** The registration of @fastify/autoload, if that may leave its file out. */
  filter?: ts.Node
  /** Those of its hooks that Fastify gives a payload or an error where other hooks get their callback. */
  payloadHooks?: { name: string; step: Step }[]
  /** One for each of its paths. Empty if nothing is seen to add it. */
  positions: Position[]
  /** A route's own hooks and middleware. */
  before: Step[]
  main: Step
  /** For a mount of Condi, its option `passes`. */
  passes?: Value[]
  /** For a mount of Condi, whether it may set `requireGuards`. */
  requiresGuards?: boolean
  /** For a mount of Condi, its option `publicRoutes`. */
  publicRoutes?: Value[]
  /** A route's HTTP methods, as in "PUT|POST". */
  verb?: string
  /** In Express, the `app.route(path)` that it shares with other handlers. */
  route?: ts.Node
}

/** A route under one of its paths. */
export interface Route {
  handler: Handler
  label: string
  /** Whether `requireGuards` holds for it. */
  isClosed: Verdict
  /** Why no guard is sure to stand ahead of its handler. `requireGuards` has a rule of its own. */
  gap(rule: 'requireGuards' | 'flag'): Gap | undefined
  /** A guard of it that stands in a hook where no guard can run. */
  misplacedGuard(): { hook: string; node: ts.Node } | undefined
}

/**
 * Each reason why a route is not seen to have a guard, and when that is an error. Otherwise the route
 * is unchecked. With only the flag, nothing stops the request at run time, so a guard must be seen to count.
 */
export const GAPS = {
  none: 'always',
  late: 'always',
  insufficient: 'always',
  outer: 'always',
  unreadable: 'flag',
  unsure: 'flag',
  hidden: 'flag',
  onRoute: 'never',
  'unknown-route': 'never',
  'unknown-list': 'never',
  unloaded: 'never',
} as const

export interface IdleMount {
  handler: Handler
  /** False if routes may get into its router unseen. */
  isSure: boolean
}

export interface Gap {
  kind: keyof typeof GAPS
  /** The guard or hook that it is about. */
  node?: ts.Node
}

/** One render call, as one handler reaches it. */
export interface Render {
  node: ts.CallExpression
  frame: Frame
  method: string
  handler: Handler
  /** The call's data, and what its handler supplies. */
  own: Supply
  /** The hooks and middleware that may run ahead of its handler, and what they supply. */
  ahead: Handler[]
  shared: Supply
  certain: Certain
  /** Condi's option `passes`. Undefined if the source does not tell. */
  passes: boolean | undefined
  /** The options that reach the view plugin, after any wrapper of the render method. */
  options: Value[]
  /** Set if the render is not the reply's, as in `app.view` and `eta.render`. */
  isDirect?: boolean
  /** False for such a render outside `scope.render`. */
  hasHelpers?: boolean
  /** For `app.view`. False if only its name shows that it is called on the app. */
  isSurelyOfApp?: boolean
  /** The Eta instance, for a render that no framework makes. */
  setup?: ViewSetup
}

/** A registration of @fastify/view, the settings of an Express app, or an Eta instance by itself. */
export interface ViewSetup {
  framework: 'fastify' | 'express' | 'none'
  owner?: ts.Node
  /** The methods of the response that it serves. */
  methods: string[]
  option(name: string): Value[]
  /** The `views` of an Eta instance that @fastify/view gives its own folder. */
  lostFolder?: Value[]
  /** By Fastify's name for the engine, or by Express's extension. */
  engines: Map<string, Lazy>
}

/** A helper's name in `guard`, `scope.ensure`, `scope.get` or `scope.preload`, or in a callback of `scope.render`. */
export interface NamedUse {
  by: 'guard' | 'ensure' | 'get' | 'preload'
  name: string
  node: ts.Node
  /** Where the name is spelt out, if that is a row of a table or a caller. */
  written?: ts.Node
  /** The call of `scope.ensure`. */
  call?: ts.CallExpression
  /** A callback of `scope.render` reads it from its helpers. */
  isRead?: boolean
  /** A guard's options. */
  options?: Value[]
  /** A preload's items. */
  items?: ts.Node
  /** The arguments that the helper gets, if they are known. `items` there stands for one item. */
  args?: readonly ts.Node[]
}

/** A call of `scope.render`, as one handler or job reaches it. */
export interface Draw {
  /** The names that its callback reads. */
  reads: NamedUse[]
  /** What its scope has. */
  supply: Supply
  passes: Verdict
}

/** A call of a guard's `loaded` that may throw, as one handler reaches it. */
export interface MissingRecord {
  call: ts.Node
  handler: Handler
  lacks: 'guard' | 'load'
  /** Reads after "unless": why it may be no mistake. */
  doubt?: string
}

export interface App {
  values: Values
  setups: ViewSetup[]
  renders: Render[]
  routes: Route[]
  /** The mounts in Express that set `requireGuards`, and have no known route to close. */
  idleMounts: IdleMount[]
  /** It makes a guard, calls `scope.ensure` or sets `requireGuards`. */
  hasGuards: boolean
  /** Some mount sets `requireGuards`. */
  requiresGuards: boolean
  /** `app.locals`, which a helper overrides. */
  defaults: Supply
  /** What is supplied by code that no known handler leads to. */
  unplaced: Supply
  /** Every helper and local of the app. */
  all: Supply
  /** Helpers of route handlers, for which only a template could still be a use. */
  awaitingUse: Helper[]
  namedUses: NamedUse[]
  /** The arguments of `scope.get` whose names cannot all be read. */
  computedNames: ts.Node[]
  draws: Draw[]
  missingRecords: MissingRecord[]
  /** The render method is replaced, so a call may not name the template that it draws. */
  replacesRender: boolean
  /** A handle is kept where it cannot be followed, so a value of unknown origin may be one. */
  storesHandle: boolean
}
