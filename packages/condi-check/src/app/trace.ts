import ts from 'typescript'
import {
  accessedName,
  type FunctionNode,
  isAccess,
  isAssignment,
  ownNodes,
  unwrap,
} from '../syntax.js'
import { calledBy, isRegistering } from '../values/calls.js'
import type { Evaluator } from '../values/evaluator.js'
import { opened } from '../values/members.js'
import { Frame, flatten, type Lazy, ofKind, type Value } from '../values/value.js'
import { localsWrittenBy } from './locals.js'
import { type Gap, type Helper, Keys } from './model.js'
import { declaringPackage, gapsOfPackage } from './packages.js'
import { isLogging, roleOf } from './roles.js'
import { shapeOf } from './signature.js'

export interface RenderCall {
  node: ts.CallExpression
  frame: Frame
  method: string
}

/** What all traces of one app have in common. */
export interface Tracing {
  values: Evaluator
  renderMethods: Set<string>
  /** The registrations, render calls and writes to locals that some trace has met. */
  reached: Set<ts.Node>
}

const OF_REQUEST = ['request', 'reply', 'scope', 'locals']
const MAX_CALLS = 2000

export function replacedRender(node: ts.Node): Gap {
  const reason = 'the render method is replaced, and may add to the data'
  return { code: 'unknown-data', node, reason, quiet: true, wrapsRender: true }
}

/** What some functions do with a request, following it into every function that they hand it to. */
export class Trace {
  readonly helpers: Helper[] = []
  readonly renders: RenderCall[] = []
  readonly locals = new Keys()
  readonly gaps: Gap[] = []
  /** `scope.render` draws with templates that are not known. */
  rendersItself = false
  callsNotFound = false
  /** It assigns `req.url`, so the request may go on to any route. */
  rewritesUrl = false
  readonly #open: FunctionNode[] = []
  #calls = 0

  constructor(private readonly tracing: Tracing) {}

  /** Follows handlers, with `roles` saying what the framework passes for each parameter. */
  run(handlers: Value[], roles: (string | undefined)[], at: ts.Node, depth = 0): this {
    const args = roles.map(
      (kind): Lazy =>
        () => [(kind ? { kind } : { kind: 'unknown', node: at }) as Value],
    )
    for (const given of flatten(handlers)) {
      const handler = this.#attributed(given)
      if (handler.kind === 'function') {
        this.#walk(new Frame(handler, args, true))
      } else if (handler.kind === 'package') {
        this.gaps.push(...gapsOfPackage(handler))
        // A wrapper such as `guard(check, { onDenied })` calls what it was given in the same way.
        const wrapped = opened(
          this.tracing.values,
          (handler.args ?? []).flatMap((arg) => arg()),
        )
        const inner = wrapped.filter(({ kind }) => kind === 'function' || kind === 'package')
        if (depth < 3) this.run(inner, roles, at, depth + 1)
      } else if (handler.kind !== 'literal' && handler.kind !== 'app') {
        // It may be a package's as well as the app's own.
        const node = 'node' in handler ? handler.node : at
        this.gaps.push({
          code: 'unknown-code',
          node,
          reason: 'a hook or middleware cannot be followed',
          quiet: true,
        })
      }
    }
    return this
  }

  #walk(frame: Frame): void {
    const node = frame.callee?.node
    if (!node || this.#open.includes(node)) return
    if (this.#calls++ > MAX_CALLS) {
      this.#lose(node, 'the request passes through too many calls')
      return
    }
    this.#open.push(node)
    for (const inner of ownNodes(node.body)) {
      const locals = localsWrittenBy(this.tracing.values, inner, frame)
      if (locals) {
        this.locals.addNames(locals)
        this.tracing.reached.add(inner)
      } else if (ts.isCallExpression(inner) || ts.isNewExpression(inner)) {
        this.#visitCall(inner, frame)
      } else if (isAssignment(inner) && isAccess(inner.left)) {
        this.#visitStore(inner, frame)
      }
    }
    this.#open.pop()
  }

  #visitStore(node: ts.BinaryExpression, frame: Frame): void {
    const { values, renderMethods } = this.tracing
    if (isAccess(node.left) && accessedName(node.left) === 'url')
      this.rewritesUrl ||= ofKind(values.of(node.left.expression, frame), 'request').length > 0
    if (renderMethods.has(accessedName(node.left) ?? '')) {
      this.gaps.push(replacedRender(node))
    } else if (values.of(node.right, frame).some(({ kind }) => kind === 'scope')) {
      this.#lose(node, 'the scope is stored for later')
    }
  }

  #visitCall(call: ts.CallExpression | ts.NewExpression, frame: Frame): void {
    const { values } = this.tracing
    const { callees, args } = calledBy(values, call, frame)
    for (const callee of callees) {
      if (ts.isCallExpression(call) && this.#visitOwnMethod(call, callee, frame)) continue
      const given = opened(
        this.tracing.values,
        args.flatMap((arg) => arg()),
      )
      const isOfRequest = (value: Value | undefined) =>
        value &&
        (OF_REQUEST.includes(value.kind) || (value.kind === 'function' && value.frame.inRequest))
      if (callee.kind === 'function') {
        if ([callee, callee.self, ...given].some(isOfRequest))
          this.#walk(frame.enter(call, callee, args))
        continue
      }
      this.#handOver(call, callee, given)
      for (const callback of ofKind(given, 'function').filter(isOfRequest)) {
        this.#walk(frame.enter(call, callback, undefined))
      }
    }
  }

  /** Deals with a call of the scope's methods or of a render method, if this is one. */
  #visitOwnMethod(call: ts.CallExpression, callee: Value, frame: Frame): boolean {
    const { values, renderMethods, reached } = this.tracing
    const target = unwrap(call.expression)
    const method = callee.kind === 'member' ? callee.name : accessedName(target)
    if (method === 'callNotFound') this.callsNotFound = true
    if (
      !method &&
      isAccess(target) &&
      ofKind(values.of(target.expression, frame), 'scope').length > 0
    ) {
      this.#register(call, frame)
      reached.add(call)
      return true
    }
    if (!method || !(isRegistering(method) || renderMethods.has(method))) return false
    const known =
      callee.kind === 'member' && callee.owner.kind !== 'member' ? callee.owner.kind : undefined
    const isGuessable = isAccess(target) && (callee.kind === 'unknown' || callee.kind === 'member')
    const owner = known ?? (isGuessable ? roleOf(values, target.expression) : undefined)
    if (owner === 'scope' && isRegistering(method)) this.#register(call, frame)
    else if (owner === 'reply' && !isRegistering(method))
      this.renders.push({ node: call, frame, method })
    else {
      if (owner === 'scope') this.rendersItself = true
      return false
    }
    reached.add(call)
    return true
  }

  #register(node: ts.CallExpression, frame: Frame): void {
    const { values } = this.tracing
    const [name = node] = node.arguments
    const names = values.texts(name, frame)
    if (!names)
      this.gaps.push({ code: 'computed-name', node: name, reason: "a helper's name is computed" })
    for (const name of names ?? [])
      this.helpers.push({ name, node, ...shapeOf(values, node, frame) })
  }

  #handOver(node: ts.CallExpression | ts.NewExpression, callee: Value, given: Value[]): void {
    const has = (...kinds: string[]) => given.some(({ kind }) => kinds.includes(kind))
    const isRender = callee.kind === 'member' && this.tracing.renderMethods.has(callee.name)
    if (!has(...OF_REQUEST) || isRender || isLogging(node.expression)) return
    const receiver = this.#attributed(callee)
    if (has('locals')) {
      const reason = 'the locals are handed to a call that cannot be followed'
      this.gaps.push({ code: 'unknown-locals', node, reason, quiet: true })
    } else if (receiver.kind === 'package') {
      this.gaps.push(...gapsOfPackage({ ...receiver, node }))
    } else if (has('scope')) {
      this.gaps.push({
        code: 'unknown-code',
        node,
        reason: 'the scope is handed to a call that cannot be followed',
      })
    } else {
      this.#lose(node, 'the request is handed to a call that cannot be followed')
    }
  }

  #attributed(callee: Value): Value {
    return declaringPackage(this.tracing.values.project.checker, callee) ?? callee
  }

  #lose(node: ts.Node, reason: string): void {
    this.gaps.push({ code: 'unknown-code', node, reason, quiet: true, ownCode: true })
  }
}
