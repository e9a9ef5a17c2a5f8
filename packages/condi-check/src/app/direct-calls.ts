import ts from 'typescript'
import { accessedName, calledName, isAccess, isFunction, unwrap } from '../syntax.js'
import { isFastifyName, isFastifyType } from './guesses.js'
import type { Verdict, ViewSetup } from './model.js'
import { fromPackage, receiverOf } from './packages.js'
import { isUsedAsApp, roleOf, takesRequest } from './roles.js'
import { calledBy } from './values/calls.js'
import { callersOf } from './values/declarations.js'
import {
  type Frame,
  type FunctionValue,
  ofKind,
  type PackageValue,
  type Value,
  type Values,
} from './values/value.js'
import { Walker } from './walker.js'

/** A call of `app.view`, `eta.render` or `scope.render`, as one piece of the app reaches it. */
export interface DirectCall {
  node: ts.CallExpression
  frame: Frame
  method: string
  on: Target
  /** The handler, job or file that the way to it starts in. */
  start: ts.Node
}

/** The Fastify app, something that is only named like it, a scope, or an Eta instance. */
type Target = 'app' | 'namesake' | 'scope' | PackageValue

/** The code that leads to such calls. */
interface Way {
  /** The calls themselves, and the functions and files that they may run in. */
  nodes: Set<ts.Node>
  /** Those of the functions and files that nothing is seen to call. */
  starts: Set<ts.Node>
  targetsOf(call: ts.CallExpression, frame: Frame): Target[]
}

/** Finds the renders that are not a reply's. `isHandled` says whether a request is known to run a function. */
export function directCalls(
  values: Values,
  setups: ViewSetup[],
  isHandled: (node: ts.Node) => boolean,
): DirectCall[] {
  const ofApp = setups.flatMap(({ framework, methods }) => (framework === 'fastify' ? methods : []))
  const methods = new Set(['render', 'renderAsync', ...ofApp])
  const targetsOf = (call: ts.CallExpression, frame: Frame) => targets(values, ofApp, call, frame)
  const calls = values
    .calls(...methods, undefined)
    .filter((call) => methods.has(accessedName(unwrap(call.expression)) ?? ''))
    .filter((call) => targetsOf(call, values.top).length > 0)

  const draws = calls.flatMap((call) =>
    drawsOf(values, call, values.top).map(({ node }) => ({ node, call })),
  )

  // The way to each call is walked from its start, so that every name is paired with its own data.
  const way: Way = { nodes: new Set(calls), starts: new Set(), targetsOf }
  const climb = (node: ts.Node) => {
    const outer = ts.findAncestor(node.parent, isFunction) ?? node.getSourceFile()
    if (way.nodes.has(outer)) return
    way.nodes.add(outer)
    const users = [
      ...(isFunction(outer) ? usersOf(values, outer, isHandled) : []),
      ...draws.filter((draw) => draw.node === outer).map(({ call }) => call),
    ]
    if (users.length === 0) way.starts.add(outer)
    users.forEach(climb)
  }
  calls.forEach(climb)

  // Express calls its engine function for the renders of `res.render`, which are known already.
  const engines = setups.flatMap((setup) => [...setup.engines.values()].flatMap((one) => one()))
  const walks = [...way.starts]
    .filter((start) => !ofKind(engines, 'function').some(({ node }) => node === start))
    .map((start) => new DirectWalk(values, way, start))
  // A function that another walk enters is better known from there.
  const isEntered = ({ start }: DirectWalk) =>
    walks.some((other) => other.start !== start && other.reached.has(start))
  return walks
    .filter((one) => isHandled(one.start) || !isEntered(one))
    .flatMap(({ found }) => found)
}

/** The functions that a call of `scope.render` is given. */
export function drawsOf(values: Values, call: ts.CallExpression, frame: Frame): FunctionValue[] {
  const [draw] = call.arguments
  return draw ? ofKind(values.of(draw, frame), 'function') : []
}

/** The calls that run a function: those that name it, or the one that it is the callback of. */
function usersOf(
  values: Values,
  callee: ts.SignatureDeclaration,
  isHandled: (node: ts.Node) => boolean,
): ts.Node[] {
  const names = decoratorNamesOf(values, callee)
  const callers = [...callersOf(values, callee), ...values.calls(...names)]
  const { parent } = callee
  if (names.length > 0 || !ts.isCallExpression(parent))
    return callers.filter((call) => ts.findAncestor(call, isFunction) !== callee)
  // A handler is a callback too, but of the code that sets the app up.
  const isHandler = isHandled(callee) && !isHandled(ts.findAncestor(parent, isFunction) ?? parent)
  return isHandler || calledName(parent) === 'engine' ? [] : [parent]
}

/** What a render method is called on. Empty for a reply, and for anything that is not known. */
function targets(values: Values, ofApp: string[], call: ts.CallExpression, frame: Frame): Target[] {
  const callee = unwrap(call.expression)
  if (!isAccess(callee)) return []
  const method = accessedName(callee) ?? ''
  const owners = values.of(callee.expression, frame)
  const instances = fromPackage(owners, 'eta').filter(
    ({ made }) => made && ts.isNewExpression(made),
  )
  if (instances.length > 0) return method.startsWith('render') ? instances : []
  const isOfApp = ofApp.includes(method) && isApp(values, callee.expression, owners)
  if (isOfApp !== false) return [isOfApp ? 'app' : 'namesake']
  if (method !== 'render' || drawsOf(values, call, frame).length === 0) return []
  const isScope =
    ofKind(owners, 'scope').length > 0 ||
    fromPackage(owners, 'condi').length > 0 ||
    roleOf(values, callee.expression) === 'scope'
  return isScope ? ['scope'] : []
}

/** Whether a value is a Fastify instance: by its origin, by its declared type, or by its use. Undefined if only its name says so. */
function isApp(values: Values, expression: ts.Node, owners: Value[]): Verdict {
  const node = unwrap(expression)
  const isDeclared = ({ holders = [] }: Value) =>
    holders.some(
      (one) =>
        ts.isParameter(one) &&
        (isFastifyType(one.type?.getText() ?? '') || isUsedAsApp(values, one)),
    )
  if (node.kind === ts.SyntaxKind.ThisKeyword) return isInHandler(values, node)
  if (fromPackage(owners, 'fastify').length > 0 || owners.some(isDeclared)) return true
  const name = ts.isIdentifier(node) ? node.text : (accessedName(node) ?? '')
  if (!isFastifyName(name)) return false
  const isOfRequest =
    name === 'server' &&
    isAccess(node) &&
    ['request', 'reply'].includes(roleOf(values, node.expression) ?? '')
  const type = values.project.checker.getTypeAtLocation(node).getSymbol()?.name ?? ''
  return isOfRequest || isFastifyType(type) || undefined
}

/** Fastify calls a handler or hook with its instance as `this`, but not a decorator or a class's method. */
function isInHandler(values: Values, node: ts.Node): boolean {
  const holder = ts.findAncestor(node, (one) => isFunction(one) && !ts.isArrowFunction(one))
  if (!holder || !isFunction(holder) || ts.isClassLike(holder.parent)) return false
  return takesRequest(values, holder) && decoratorNamesOf(values, holder).length === 0
}

function decoratorNamesOf(values: Values, callee: ts.Node): string[] {
  return [...values.decorators]
    .filter(([, held]) => ofKind(held(), 'function').some(({ node }) => node === callee))
    .map(([name]) => name)
}

class DirectWalk extends Walker {
  readonly found: DirectCall[] = []

  constructor(
    values: Values,
    private readonly way: Way,
    readonly start: ts.Node,
  ) {
    super(values)
    const { top } = values
    if (!isFunction(start)) this.walk(start, top)
    else this.enter(top.enter({ kind: 'function', node: start, frame: top }, undefined))
  }

  protected visit(node: ts.Node, frame: Frame): void {
    if (!ts.isCallExpression(node)) return
    const { values, way, start } = this
    const { callees, args } = calledBy(values, node, frame)
    const own = ofKind(callees, 'function')
    for (const callee of own.filter((one) => way.nodes.has(one.node)))
      this.enter(frame.call(node, callee, args), node)
    const targets = own.length === 0 && way.nodes.has(node) ? way.targetsOf(node, frame) : []
    const method = accessedName(unwrap(node.expression)) ?? ''
    for (const on of targets) this.found.push({ node, frame, method, on, start })

    if (targets.includes('scope')) {
      const helpers: Value = { kind: 'helpers', scope: receiverOf(values, node, frame) }
      for (const draw of drawsOf(values, node, frame))
        this.enter(frame.enter(draw, [() => [helpers]]), node)
      return
    }
    for (const callback of node.arguments)
      if (
        isFunction(callback) &&
        way.nodes.has(callback) &&
        !way.starts.has(callback) &&
        callees[0]
      )
        this.enterCallback(node, callees[0], { kind: 'function', node: callback, frame }, frame)
  }
}
