import ts from 'typescript'
import { accessedName, type Call, isAccess, isAssignment, unwrap } from '../syntax.js'
import { isCollectionName, isLogging, type Role } from './guesses.js'
import { localsWrittenBy } from './keys.js'
import {
  type Handler,
  type Helper,
  type NamedUse,
  type Render,
  type Step,
  Supply,
} from './model.js'
import {
  ADAPTERS,
  declaringPackage,
  doubtsAbout,
  fromPackage,
  isGuard,
  isRecordReader,
} from './packages.js'
import { roleOf } from './roles.js'
import { isScopeMethod, readScopeCall } from './scope-calls.js'
import { Timeline } from './timeline.js'
import { calledBy } from './values/calls.js'
import { opened } from './values/members.js'
import {
  choicesOf,
  type Frame,
  flatten,
  type Lazy,
  ofKind,
  type PackageValue,
  unknown,
  type Value,
  type Values,
} from './values/value.js'
import { Walker } from './walker.js'
import { type Wrapper, wrapperAt } from './wrappers.js'

const OF_REQUEST = ['request', 'reply', 'scope', 'locals']

/** What a handler does with a request, following it into every function that it is handed to. */
export class Trace extends Walker {
  readonly supply = new Supply()
  /** What it writes into locals that may be the whole app's, as `req.app.locals` are. */
  readonly appLocals = new Supply()
  readonly timeline = new Timeline()
  readonly renders: Pick<Render, 'node' | 'frame' | 'method' | 'certain'>[] = []
  readonly namedUses: NamedUse[] = []
  readonly computedNames: ts.Node[] = []
  readonly wrappers: Wrapper[] = []
  /** The calls that made the guards which it may run. */
  readonly guards = new Set<ts.Node | undefined>()
  /** Its calls of a guard's `loaded`. */
  readonly recordReads: { call: Call; guards: PackageValue[]; isInBranch: boolean }[] = []
  /** The helpers of the handler itself, without those of its route's hooks. */
  readonly ownHelpers: Helper[]
  /** It may call Express's `next`, so later routes see what it supplies. */
  passesOn = false
  /** It changes the request's URL, which may lead the request to any route. */
  rewritesUrl = false
  callsNotFound = false
  /** One of its hooks cannot be followed, and so may be a guard. */
  mayHideGuard = false
  /** It may use any of its helpers, as `scope.render` does. */
  usesAnyHelper = false
  /** It keeps a helper's handle in a member, where it cannot be followed. */
  storesHandle = false
  readonly #args: Lazy[]

  constructor(
    values: Values,
    private readonly renderMethods: Set<string>,
    readonly handler: Handler,
    roles: (Role | undefined)[],
  ) {
    super(values)
    this.#args = roles.map((kind) => () => (kind ? [{ kind }] : unknown(handler.node)))
    for (const step of handler.before) this.#step(step)
    const earlier = new Set([...this.supply.helpers.values()].flat())
    this.#step(handler.main)
    this.ownHelpers = [...this.supply.helpers.values()].flat().filter((one) => !earlier.has(one))
  }

  #step(given: Step): void {
    const step = choicesOf(given)
    this.passesOn = false
    // Where a step may be one of several functions, none of them is sure to run.
    if (step.length > 1) this.timeline.exits(this.now())
    this.#run(step, 0)
    this.timeline.endStep()
  }

  #run(functions: Value[], depth: number): void {
    for (const given of functions) {
      const one = declaringPackage(this.values.project.checker, given) ?? given
      if (one.kind === 'function') {
        this.enter(this.values.top.enter(one, this.#args, true), undefined, functions.length > 1)
      } else if (one.kind === 'package') {
        this.#runPackage(one, depth)
      } else if (one.kind !== 'literal') {
        const node = 'node' in one ? one.node : this.handler.node
        this.mayHideGuard = true
        this.supply.doubts.push({ node, reason: 'a hook or middleware cannot be followed' })
      }
    }
  }

  /** A wrapper such as `guard(check, { onDenied })` calls what it was given in the same way. */
  #runPackage(middleware: PackageValue, depth: number): void {
    this.supply.doubts.push(...doubtsAbout(middleware))
    if (isGuard(middleware)) this.guards.add(middleware.made)
    if (middleware.name !== 'express-async-handler') this.timeline.exits(this.now())
    const wrapped = flatten(middleware.args?.flatMap((arg) => arg()) ?? [])
    const inner =
      middleware.name === 'express'
        ? []
        : [...ofKind(opened(this.values, wrapped), 'function'), ...ofKind(wrapped, 'package')]
    this.passesOn ||= isGuard(middleware) || (inner.length === 0 && depth === 0)
    if (depth < 3) this.#run(inner, depth + 1)
  }

  protected override giveUp(node: ts.Node): void {
    this.#lose(node, 'the request passes through too many calls')
  }

  protected visit(node: ts.Node, frame: Frame): void {
    const locals = localsWrittenBy(this.values, node, frame)
    if (locals) {
      this.reached.add(node)
      this.supply.addAll(locals.supply)
      if (!locals.isOfReply) this.appLocals.addAll(locals.supply)
      else for (const key of locals.written) this.timeline.writes(key, this.now(node))
    } else if (ts.isCallOrNewExpression(node)) {
      this.#visitCall(node, frame)
    } else if (isAssignment(node) && isAccess(node.left)) {
      this.#visitWrapper(node, frame)
      const stored = this.values.of(node.right, frame)
      if (ofKind(stored, 'scope').length > 0) this.#lose(node, 'the scope is stored for later')
      this.storesHandle ||= ofKind(stored, 'handle').length > 0
      this.rewritesUrl ||= accessedName(node.left) === 'url'
    }
  }

  #visitWrapper(node: ts.Node, frame: Frame): void {
    const wrapper = wrapperAt(this.values, node, frame, this.renderMethods)
    if (!wrapper) return
    this.wrappers.push(wrapper)
    this.supply.addAll(wrapper.added)
    this.reached.add(wrapper.function.node)
  }

  #visitCall(call: Call, frame: Frame): void {
    const { callees, args } = calledBy(this.values, call, frame)
    const isOfRequest = (value: Value | undefined) =>
      value &&
      (OF_REQUEST.includes(value.kind) || (value.kind === 'function' && value.frame.inRequest))
    const guards = ofKind(callees, 'package').filter(isRecordReader)
    if (guards.length > 0 && guards.length === callees.length)
      this.recordReads.push({ call, guards, isInBranch: this.now(call).branches.length > 0 })
    for (const callee of callees) {
      if (ts.isCallExpression(call) && this.#visitMethod(call, callee, frame)) continue
      const given = opened(
        this.values,
        args.flatMap((arg) => arg()),
      )
      if (callee.kind === 'function') {
        if ([callee, callee.self, ...given].some(isOfRequest))
          this.enter(frame.enter(callee, args), call, callees.length > 1)
        continue
      }
      for (const { made } of fromPackage([callee, ...given], ...ADAPTERS).filter(
        (one) => !isRecordReader(one),
      ))
        this.guards.add(made)
      // `next(error)` leads to no other route, but `next()` and `next('route')` do.
      if (callee.kind !== 'next') this.#handOver(call, callee, given, frame)
      else if (given.every(({ kind }) => kind === 'literal')) this.#passOn(call)
      for (const callback of ofKind(given, 'function').filter(isOfRequest))
        this.enterCallback(call, callee, callback, frame)
    }
  }

  /** Deals with a call of the scope's methods or of a render method, if this is one. */
  #visitMethod(node: ts.CallExpression, callee: Value, frame: Frame): boolean {
    const { values } = this
    const target = unwrap(node.expression)
    const method = callee.kind === 'member' ? callee.name : accessedName(target)
    if (method === 'callNotFound') this.callsNotFound = true
    const isRender = method !== undefined && this.renderMethods.has(method)
    if (method !== undefined && !isScopeMethod(method) && !isRender) return false
    const [receiver] =
      callee.kind === 'member'
        ? [callee.owner]
        : isAccess(target)
          ? values.of(target.expression, frame)
          : []
    const isVague = receiver?.kind === 'unknown' || receiver?.kind === 'member'
    const mayGuess =
      isVague && isAccess(target) && callee.kind !== 'function' && method !== undefined
    const role = mayGuess ? roleOf(values, target.expression) : receiver?.kind
    if (isRender && callee.kind !== 'function') {
      if (role !== 'reply') this.usesAnyHelper = true
      else this.renders.push({ node, frame, method, certain: this.timeline.at(this.now(node)) })
    }
    if (isRender || role !== 'scope') return false
    const { supply, uses, usesAny = false, computed } = readScopeCall(values, node, frame, method)
    this.reached.add(node)
    this.supply.addAll(supply)
    this.namedUses.push(...uses)
    if (computed) this.computedNames.push(computed)
    this.usesAnyHelper ||= usesAny
    // Of `predicate(a ? 'x' : 'y', …)`, neither name is sure to be registered.
    for (const helper of [...supply.helpers.values()].flat())
      if (helper.table || supply.helpers.size === 1) this.timeline.registers(helper, this.now(node))
    return true
  }

  #handOver(node: Call, callee: Value, given: Value[], frame: Frame): void {
    const has = (...kinds: string[]) => given.some(({ kind }) => kinds.includes(kind))
    const isRender = callee.kind === 'member' && this.renderMethods.has(callee.name)
    if (!has(...OF_REQUEST) || isRender || isLogging(node.expression.getText())) return
    if (this.#isKeptInCollection(node, given, frame)) return
    const receiver = declaringPackage(this.values.project.checker, callee) ?? callee
    const { doubts } = this.supply
    if (has('next')) this.#passOn(node)
    this.mayHideGuard ||= has('next') && receiver.kind !== 'package'
    if (has('locals')) {
      doubts.push({ node, reason: 'the locals are handed to a call that cannot be followed' })
    } else if (receiver.kind === 'package') {
      const ofPackage = doubtsAbout({ ...receiver, node })
      doubts.push(...ofPackage.map((doubt) => ({ ...doubt, isPackage: !has('scope') })))
    } else if (has('scope')) {
      doubts.push({
        code: 'unknown-code',
        node,
        reason: 'the scope is handed to a call that cannot be followed',
      })
    } else {
      this.#lose(node, 'the request is handed to a call that cannot be followed')
    }
  }

  /** As in `users.set(request, user)`. A scope, locals or `next` that is the value may be put to use later. */
  #isKeptInCollection({ expression }: Call, [, ...held]: Value[], frame: Frame): boolean {
    if (
      !isAccess(expression) ||
      held.some(({ kind }) => ['scope', 'locals', 'next'].includes(kind))
    )
      return false
    const { values } = this
    const isMade = (one: Value) =>
      one.kind === 'unknown' &&
      ts.isNewExpression(one.node) &&
      isCollectionName(one.node.expression.getText())
    if (values.of(expression.expression, frame).every(isMade)) return true
    const type = values.project.checker.getTypeAtLocation(expression.expression)
    return isCollectionName(type.getNonNullableType().getSymbol()?.name ?? '')
  }

  #passOn(call: Call): void {
    this.passesOn = true
    this.timeline.exits(this.now(call))
  }

  #lose(node: ts.Node, reason: string): void {
    this.supply.doubts.push({ node, reason, isOwnCode: true })
  }
}
