import ts from 'typescript'
import { isAsync, isFunction } from '../../syntax.js'
import type { Handler, Position, Router } from '../model.js'
import { fromPackage, receiverOf } from '../packages.js'
import { calledBy } from '../values/calls.js'
import { opened } from '../values/members.js'
import { defaultExport } from '../values/modules.js'
import {
  Frame,
  flatten,
  GAP,
  isAbsent,
  literal,
  ofKind,
  patternOf,
  textOf,
  textsOf,
  type Value,
  type Values,
} from '../values/value.js'
import { Walker } from '../walker.js'
import { type Addition, additionsBy, routeFrom } from './additions.js'
import {
  type AppCall,
  addsRoute,
  earlierCall,
  isOnApp,
  isRouter,
  mayBeApp,
  methodOf,
  OTHER_METHODS,
  ownerOf,
  routeCallOf,
  VERBS,
} from './app-calls.js'
import type { Autoload, Listed } from './autoload.js'
import { autoloadOf, optionsFrom } from './registrations.js'
import { skipsOverride } from './skip-override.js'

/** What all walks through an app's setup share. */
export interface Survey {
  /** The calls that may add a handler. */
  calls: Set<ts.Node>
  /** The calls of Express's `app.route(path)` that later calls add handlers to. */
  routeCalls: Set<ts.Node>
  /** The functions that contain such a call, or call a function that does. */
  builders: Set<ts.Node>
  routerOf(value: Value): Router | undefined
}

/** How a Fastify plugin is registered. */
interface Registering {
  options: Value[]
  prefix: Value[]
  /** It adds to the instance that registers it. */
  isShared?: boolean
  /** It may not be registered at all. */
  isOptional?: boolean
}

const MAX_WRAPPERS = 4

/** Methods that call their callback, of which only `then` may do so after later code has run. */
const CALL_BACK = ['forEach', 'map', 'after', 'then']

/** Walks the code that sets an app up, and notes where each handler and router is added. */
export class SetupWalk extends Walker {
  readonly handlers: Handler[] = []
  readonly mounts: [Router, Position][] = []
  /** The first call of each function that it has entered. */
  readonly frames = new Map<ts.Node | undefined, Frame>()
  #thread: ts.Node
  /** Set while it is in a file that @fastify/autoload may leave out. */
  #filter: ts.Node | undefined

  constructor(
    values: Values,
    private readonly survey: Survey,
    readonly start: ts.Node,
    around = values.top,
  ) {
    super(values)
    this.#thread = start
    const { top } = values
    if (!isFunction(start)) this.walk(start, top)
    else
      this.enter(
        top.enter({ kind: 'function', node: start, frame: around }, undefined),
        undefined,
        true,
      )
  }

  protected override enter(frame: Frame, caller?: ts.Node, isOptional?: boolean): void {
    if (!this.frames.has(frame.node)) this.frames.set(frame.node, frame)
    super.enter(frame, caller, isOptional)
  }

  protected visit(call: ts.Node, frame: Frame): void {
    if (!ts.isCallExpression(call)) return
    const { builders, calls } = this.survey
    const { callees, args } = calledBy(this.values, call, frame)
    const given = () => args.flatMap((arg) => arg())
    const [own, method] = [ofKind(callees, 'function'), methodOf(this.values, call, frame)]
    const outer = this.#thread
    for (const callee of own) {
      if (!builders.has(callee.node) && !opened(this.values, given()).some(isRouter)) continue
      if (runsLater(callee.node, call)) this.#thread = call
      this.enter(frame.call(call, callee, args), call, callees.length > 1)
    }
    if (own.length === 0 && calls.has(call)) {
      this.#add(
        { call, frame, method, receiver: this.#receiverOf(call, frame) },
        args.map((arg) => arg()),
      )
    } else if (own.length === 0 && CALL_BACK.includes(method)) {
      if (method === 'then') this.#thread = call
      for (const callback of ofKind(given(), 'function').filter(({ node }) => builders.has(node)))
        this.enterCallback(call, callees[0] as Value, callback, frame)
    }
    this.#thread = outer
  }

  /** In `app.use(…).get(…)`, each call gives the app again. */
  #receiverOf(call: ts.CallExpression, frame: Frame): Value[] {
    const earlier = earlierCall(call) ?? routeCallOf(this.values, call)
    const isChained = earlier && this.survey.calls.has(earlier)
    return isChained ? this.#receiverOf(earlier, frame) : receiverOf(this.values, call, frame)
  }

  #add(appCall: AppCall, args: Value[][]): void {
    const { values } = this
    const { call, frame, method, receiver } = appCall
    const [first = [], second = []] = args
    if (!receiver.some(mayBeApp)) return
    if (method === 'register') {
      const options = optionsFrom(values, second)
      const prefix = values.member(options, 'prefix', call)
      this.#register(appCall, first, { options, prefix: prefix.every(isAbsent) ? [] : prefix })
    } else if (method === 'addHook' && textOf(first) === 'onRoute') {
      const router = this.#routerOf(receiver)
      router.onRoute = [...(router.onRoute ?? []), { node: call, hook: second }]
    } else if (OTHER_METHODS.includes(method)) {
      // In Express's `app.route(path).get(…)`, it is the second call that adds the route.
      const isPath = this.survey.routeCalls.has(call) || textsOf(first) !== undefined
      if (method === 'route' && isPath && ofKind(first, 'object').length === 0) return
      for (const addition of additionsBy(values, method, args))
        this.#keep(appCall, { ...addition, isRoute: this.#isOnApp(appCall, [addition.main]) })
    } else if (method === 'any' || VERBS.includes(method)) {
      const route = routeCallOf(values, call)
      const isRoute = route ? this.#isOnApp(appCall, args) : addsRoute(values, appCall, args)
      if (isRoute === false) return
      const all = route ? [values.argumentsOf(route, frame)[0]?.() ?? [], ...args] : args
      // After `app.get(...parts)`, nothing is known but that there is a route.
      for (const addition of additionsBy(values, method, all.length > 1 ? all : [first, first]))
        this.#keep(appCall, { ...addition, isRoute }, route)
    }
  }

  #isOnApp(appCall: AppCall, args: Value[][]): true | undefined {
    return isOnApp(this.values, appCall, args.at(-1) ?? []) || undefined
  }

  #keep(appCall: AppCall, { paths, isOptional, ...handler }: Addition, route?: ts.Node): void {
    const { call, method } = appCall
    const positions = this.#positions(appCall, paths, isOptional, route)
    // A sub-app's settings are matched to its routes by this node, which needs no frame.
    const owner = ownerOf(receiverOf(this.values, call))
    const filter = this.#filter
    this.handlers.push({ ...handler, method, node: call, owner, positions, route, filter })
    for (const value of method === 'use' ? handler.main.filter(isRouter) : [])
      this.#mount(value, positions)
  }

  #positions(
    { call, receiver }: AppCall,
    paths?: Value[],
    isOptional = false,
    pathNode: ts.Node = call,
  ): Position[] {
    const router = this.#routerOf(receiver)
    const moment = this.now(call)
    if (isOptional) moment.branches.push(call.expression)
    // A list has several paths, but of `a ? '/x' : '/y'` it is not known which one holds.
    const texts = !paths?.length ? [''] : paths.length === 1 && textsOf(flatten(paths))
    const at = { router, moment, thread: this.#thread }
    if (texts) return texts.map((path) => ({ ...at, path, shown: path }))
    return [{ ...at, path: pathNode, shown: patternOf(paths ?? []).replaceAll(GAP, '…') }]
  }

  #routerOf(receiver: Value[]): Router {
    const [first, ...others] = new Set(receiver.map(this.survey.routerOf))
    return first && others.length === 0 ? first : { mounts: [] }
  }

  #mount(value: Value, positions: Position[]): void {
    const router = this.survey.routerOf(value)
    if (router) for (const position of positions) this.mounts.push([router, position])
  }

  /** A Fastify plugin gets an instance of its own, unless it is wrapped in fastify-plugin. */
  #register(appCall: AppCall, plugins: Value[], how: Registering, depth = 0): void {
    const { values } = this
    const { options, prefix, isOptional } = how
    for (const addition of additionsBy(values, 'register', [plugins, options]))
      this.#keep(appCall, { ...addition, isOptional })
    // After `plugin = fp(plugin)`, a plugin seems to wrap itself.
    for (const plugin of depth < MAX_WRAPPERS ? plugins : []) {
      const [wrapper] = fromPackage([plugin], 'fastify-plugin')
      const loader = autoloadOf(values, { plugin: [plugin], options })
      if (wrapper) {
        const [inner = [], meta = []] = wrapper.args?.map((arg) => arg()) ?? []
        const isOpen = values.option(meta, 'encapsulate').every(isAbsent)
        this.#register(appCall, inner, { ...how, isShared: isOpen }, depth + 1)
      } else if (loader) {
        this.#autoload(appCall, loader)
      } else if (plugin.kind === 'module') {
        this.#register(appCall, defaultExport(values, plugin.file), how, depth + 1)
      } else if (plugin.kind === 'function') {
        const isShared = how.isShared || skipsOverride(values, plugin.node)
        // Where that cannot be told, its hooks may reach the outer routes, but are not sure to.
        const instance = isShared === false ? this.#child(appCall, prefix) : appCall.receiver
        const given = options.length > 0 ? options : [literal(undefined)]
        const frame = appCall.frame.enter(plugin, [() => instance, () => given])
        this.enter(frame, appCall.call, isOptional || isShared === undefined)
      }
    }
  }

  #child(appCall: AppCall, prefix: Value[]): Value[] {
    const instance: Value = { kind: 'unknown', node: appCall.call, madeIn: new Frame() }
    this.#mount(instance, this.#positions(appCall, prefix))
    return [instance]
  }

  #autoload(appCall: AppCall, loader: Autoload): void {
    const { values } = this
    const outerFilter = this.#filter
    const register = (outer: AppCall, { file, isSure }: Listed, isShared: boolean) => {
      const { plugin = [], options = [], prefix = [] } = loader.load(file) ?? {}
      this.#filter = isSure ? outerFilter : appCall.call
      const how = { options: optionsFrom(values, options), prefix, isShared, isOptional: !isSure }
      this.#register(outer, plugin, how)
      for (const route of ofKind(plugin, 'object')) {
        // Only an object that has a method is a route.
        const methods = values.option([route], 'method')
        const isRoute =
          methods.some((one) => !('node' in one) || one.node !== route.node) || undefined
        const inner = { ...outer, receiver: this.#child(outer, prefix) }
        for (const addition of methods.length > 0 ? routeFrom(values, [route]) : [])
          this.#keep(inner, { ...addition, isRoute })
      }
      this.#filter = outerFilter
    }
    for (const { hooks, plugins } of loader.folders()) {
      const inner = hooks.length > 0 ? { ...appCall, receiver: this.#child(appCall, []) } : appCall
      for (const file of hooks) register(inner, file, true)
      for (const file of plugins) register(inner, file, loader.isShared)
    }
  }
}

/** An async function that is not awaited may add its handlers after the code below its call. */
function runsLater(callee: ts.Declaration, call: ts.Node): boolean {
  return isAsync(callee) && !ts.isAwaitExpression(call.parent)
}
