import ts from 'typescript'
import { accessedName, descendants, isAccess, isAssignment, isFunction, unwrap } from '../syntax.js'
import { keysOfType, localsWrittenBy } from './keys.js'
import { type Handler, type Helper, type NamedUse, type Render, Supply } from './model.js'
import { declaringPackage, doubtsAbout } from './packages.js'
import { calledBy, isRegistering } from './values/calls.js'
import { turnsOf } from './values/declarations.js'
import { opened } from './values/members.js'
import {
  Frame,
  flatten,
  isAbsent,
  itemsOf,
  type Lazy,
  ofKind,
  unknown,
  type Value,
  type Values,
} from './values/value.js'

export type Role = 'request' | 'reply' | 'scope' | 'next'

const ROLES: [Role, type: RegExp, name: RegExp][] = [
  ['request', /^(\w+\.|Fastify)?Request\b/, /^_?req(uest)?$/],
  ['reply', /^(\w+\.)?(FastifyReply|Response)\b/, /^_?(reply|res|response)$/],
  ['scope', /^Scope$/, /^scope$/],
]
const OF_REQUEST = ['request', 'reply', 'scope', 'locals']
const MAX_CALLS = 2000

/** What an expression of unknown origin is, by its type or, lacking one, its customary name. */
export function roleOf(values: Values, expression: ts.Node): Role | undefined {
  const node = unwrap(expression)
  const type = values.project.checker.getTypeAtLocation(node).getNonNullableType()
  if (!(type.flags & ts.TypeFlags.Any)) {
    const types = [type, ...(type.isIntersection() ? type.types : (type.getBaseTypes() ?? []))]
    return ROLES.find(([, name]) =>
      types.some((one) => name.test(one.getSymbol()?.name ?? '')),
    )?.[0]
  }
  // `res.status(404)` is still the response.
  if (ts.isCallExpression(node) && isAccess(node.expression))
    return roleOf(values, node.expression.expression)
  const written = ts.isIdentifier(node) ? node.text : (accessedName(node) ?? '')
  return ROLES.find(([, , name]) => name.test(written))?.[0]
}

/** The same for a parameter, from its text alone, which spares the compiler every function of the app. */
export function roleOfParameter({ name, type }: ts.ParameterDeclaration): Role | undefined {
  const byType = ROLES.find(([, pattern]) => type && pattern.test(type.getText()))
  return (byType ?? ROLES.find(([, , pattern]) => pattern.test(name.getText())))?.[0]
}

/** The helpers that a call of `predicate` or `synonym` registers. */
export function registeredBy(values: Values, node: ts.CallExpression, frame: Frame): Supply {
  const supply = new Supply()
  const [name = node, , options] = node.arguments
  const names = values.texts(name, frame)
  if (!names)
    supply.doubts.push({ code: 'computed-name', node: name, reason: "a helper's name is computed" })
  const isValue = options ? isValueIn(values, options, frame) : false
  const isPredicate = accessedName(node.expression) !== 'synonym'
  for (const name of names ?? []) supply.addHelper({ name, isPredicate, isValue, node, frame })
  return supply
}

function isValueIn(values: Values, options: ts.Node, frame: Frame): boolean | undefined {
  const found = values.option(values.of(options, frame), 'asValue')
  if (found.every(isAbsent)) return false
  if (found.every((one) => one.kind === 'literal' && one.value)) return true
  const { checker } = values.project
  return keysOfType(checker, checker.getTypeAtLocation(options))?.includes('asValue') === false
    ? false
    : undefined
}

/** What a handler does with a request, following it into every function that it is handed to. */
export class Trace {
  readonly supply = new Supply()
  readonly renders: Omit<Render, 'own'>[] = []
  readonly namedUses: NamedUse[] = []
  /** The functions, registrations and writes to locals that it has met. */
  readonly reached = new Set<ts.Node>()
  /** The helpers of the handler itself, without those of its route's hooks. */
  readonly ownHelpers: Helper[]
  /** It calls Express's `next`, so later routes see what it supplies. */
  passesOn = false
  callsNotFound = false
  /** It may use any of its helpers, as `scope.render` does. */
  usesAnyHelper = false
  readonly #open: ts.Node[] = []
  #calls = 0

  constructor(
    private readonly values: Values,
    private readonly renderMethods: Set<string>,
    readonly handler: Handler,
    roles: (Role | undefined)[],
  ) {
    const args = roles.map(
      (kind): Lazy =>
        () =>
          kind ? [{ kind }] : unknown(handler.node),
    )
    this.#run(handler.before, args)
    const earlier = new Set([...this.supply.helpers.values()].flat())
    this.passesOn = false
    this.#run(handler.main, args)
    this.ownHelpers = [...this.supply.helpers.values()].flat().filter((one) => !earlier.has(one))
  }

  #run(functions: Value[], args: Lazy[], depth = 0): void {
    for (const given of functions) {
      const one = declaringPackage(this.values.project.checker, given) ?? given
      if (one.kind === 'function') {
        this.#walk(this.values.top.enter(one, args, true))
      } else if (one.kind === 'package') {
        this.supply.doubts.push(...doubtsAbout(one))
        // A wrapper such as `guard(check, { onDenied })` calls what it was given in the same way.
        const wrapped = flatten(one.args?.flatMap((arg) => arg()) ?? [])
        const inner =
          one.name === 'express'
            ? []
            : [...ofKind(opened(this.values, wrapped), 'function'), ...ofKind(wrapped, 'package')]
        if (inner.length === 0 && depth === 0) this.passesOn = true
        if (depth < 3) this.#run(inner, args, depth + 1)
      } else if (one.kind !== 'literal') {
        const node = 'node' in one ? one.node : this.handler.node
        this.supply.doubts.push({ node, reason: 'a hook or middleware cannot be followed' })
      }
    }
  }

  #walk(frame: Frame): void {
    const { node } = frame
    if (!node || !isFunction(node) || this.#open.includes(node)) return
    if (this.#calls++ > MAX_CALLS) {
      this.#lose(node, 'the request passes through too many calls')
      return
    }
    this.reached.add(node)
    this.#open.push(node)
    this.#visit(node.body, frame)
    this.#open.pop()
  }

  #visit(body: ts.Node, frame: Frame): void {
    const isLoop = (node: ts.Node) => ts.isForOfStatement(node) || ts.isForInStatement(node)
    for (const node of descendants(body, (one) => !isFunction(one) && !isLoop(one))) {
      const locals = localsWrittenBy(this.values, node, frame)
      if (locals) {
        this.supply.addAll(locals)
        this.reached.add(node)
      } else if (isLoop(node)) {
        // A turn for each row keeps a table's names with their closures.
        this.#visit(node.expression, frame)
        const turns = turnsOf(this.values, node, frame)?.map(
          (item) => new Frame(node, frame, [item], true),
        )
        for (const turn of turns?.length && this.#calls++ < MAX_CALLS ? turns : [frame])
          this.#visit(node.statement, turn)
      } else if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
        this.#visitCall(node, frame)
      } else if (isAssignment(node) && isAccess(node.left)) {
        if (ofKind(this.values.of(node.right, frame), 'scope').length > 0)
          this.#lose(node, 'the scope is stored for later')
      }
    }
  }

  #visitCall(call: ts.CallExpression | ts.NewExpression, frame: Frame): void {
    const { callees, args } = calledBy(this.values, call, frame)
    const isOfRequest = (value: Value | undefined) =>
      value &&
      (OF_REQUEST.includes(value.kind) || (value.kind === 'function' && value.frame.inRequest))
    for (const callee of callees) {
      if (ts.isCallExpression(call) && this.#visitMethod(call, callee, frame)) continue
      const given = opened(
        this.values,
        args.flatMap((arg) => arg()),
      )
      if (callee.kind === 'function') {
        if ([callee, callee.self, ...given].some(isOfRequest)) this.#walk(frame.enter(callee, args))
        continue
      }
      // `next(error)` leads to no other route, but `next()` and `next('route')` do.
      if (callee.kind === 'next') this.passesOn ||= given.every(({ kind }) => kind === 'literal')
      else this.#handOver(call, callee, given)
      const rows = callee.kind === 'member' ? itemsOf([callee.owner]) : undefined
      for (const callback of ofKind(given, 'function').filter(isOfRequest)) {
        const turns = rows?.length ? rows.map((row) => [row, () => unknown(call)]) : [undefined]
        for (const turn of turns) this.#walk(frame.enter(callback, turn))
      }
    }
  }

  /** Deals with a call of the scope's methods or of a render method, if this is one. */
  #visitMethod(node: ts.CallExpression, callee: Value, frame: Frame): boolean {
    const { values, handler } = this
    const target = unwrap(node.expression)
    const method = callee.kind === 'member' ? callee.name : accessedName(target)
    if (method === 'callNotFound') this.callsNotFound = true
    const isRender = method !== undefined && this.renderMethods.has(method)
    if (method !== undefined && method !== 'get' && !isRegistering(method) && !isRender)
      return false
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
    if (isRender && role === 'reply' && callee.kind !== 'function') {
      this.renders.push({ node, frame, method, handler })
      return false
    }
    if (isRender && callee.kind !== 'function') this.usesAnyHelper = true
    if (isRender || role !== 'scope') return false
    this.reached.add(node)
    const [name = node] = node.arguments
    const names = method === 'get' ? values.texts(name, frame) : []
    if (method !== 'get') this.supply.addAll(registeredBy(values, node, frame))
    this.namedUses.push(...(names ?? []).map((one) => ({ name: one, node: name })))
    this.usesAnyHelper ||= !names
    return true
  }

  #handOver(node: ts.CallExpression | ts.NewExpression, callee: Value, given: Value[]): void {
    const has = (...kinds: string[]) => given.some(({ kind }) => kinds.includes(kind))
    const isRender = callee.kind === 'member' && this.renderMethods.has(callee.name)
    // A logger only reads the request that it is given.
    if (
      !has(...OF_REQUEST) ||
      isRender ||
      /\b(console|log|logger|JSON)\.\w+$/.test(node.expression.getText())
    )
      return
    const receiver = declaringPackage(this.values.project.checker, callee) ?? callee
    const { doubts } = this.supply
    this.passesOn ||= has('next')
    if (has('locals')) {
      doubts.push({ node, reason: 'the locals are handed to a call that cannot be followed' })
    } else if (receiver.kind === 'package') {
      doubts.push(...doubtsAbout({ ...receiver, node }))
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

  #lose(node: ts.Node, reason: string): void {
    this.supply.doubts.push({ node, reason, isOwnCode: true })
  }
}
