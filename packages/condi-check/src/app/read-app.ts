import ts from 'typescript'
import {
  accessedName,
  isAccess,
  isAssignment,
  isFunction,
  withWrappers,
  writtenObject,
} from '../syntax.js'
import { directCalls } from './direct-calls.js'
import { directRenders, namesInDraws } from './direct-renders.js'
import { isAppOrItsLocals, type Role } from './guesses.js'
import { KeyReader, localsWrittenBy } from './keys.js'
import { type App, type Doubt, type Handler, type Helper, type NamedUse, Supply } from './model.js'
import { doubtsAbout, fromPackage, receiverOf } from './packages.js'
import type { Project } from './project.js'
import { roleOf, roleOfParameter } from './roles.js'
import { guardCalls, guardsOf } from './routing/guards.js'
import { handlersOf } from './routing/handlers.js'
import { idleMountsIn } from './routing/idle-mounts.js'
import { routesOf } from './routing/routes.js'
import { readScopeCall } from './scope-calls.js'
import { approachesIn, isShared, rendersOf } from './supplies.js'
import { Trace } from './trace.js'
import { Evaluator } from './values/evaluator.js'
import { isAbsent, ofKind, type Values } from './values/value.js'
import { RENDER_METHODS, viewSetupsOf, withDefaults } from './view-setups.js'

const PARAMETERS: Partial<Record<Handler['role'], (Role | undefined)[]>> = {
  shared: ['scope', 'request', 'reply'],
  error: [undefined, 'request', 'reply', 'next'],
}

/** Every render of the app, each with the helpers and the keys that its templates get. */
export function readApp(project: Project): App {
  const values = new Evaluator(project)
  const setups = viewSetupsOf(values)
  const methods = new Set([...RENDER_METHODS, ...setups.flatMap((setup) => setup.methods)])
  const routed = handlersOf(values).map((handler) => {
    const roles = PARAMETERS[handler.role] ?? ['request', 'reply', 'next', undefined]
    return new Trace(values, methods, handler, roles)
  })
  const traces = [...routed, ...unroutedTraces(values, methods, routed)]
  const reached = new Set(traces.flatMap((trace) => [...trace.reached]))
  const { defaults, unplaced, all, uses } = outsideHandlers(values, reached)
  for (const trace of traces) {
    // A function that may be no handler at all casts no doubt on the others by what it does with a request.
    if (trace.handler.role === 'unknown' && isShared(trace))
      trace.supply.doubts = trace.supply.doubts.filter(
        ({ code }) => code && code !== 'unknown-code',
      )
    all.addAll(trace.supply)
    defaults.addAll(trace.appLocals)
  }
  const wrapped = new Set(traces.flatMap(({ wrappers }) => wrappers.map(({ node }) => node)))
  const replaced = values.nodes.filter(
    (node) => replacesRender(values, node, methods) && !wrapped.has(node),
  )
  for (const node of replaced)
    defaults.doubts.push({ node, reason: 'the render method is replaced, and may add to the data' })

  const approachOf = approachesIn(traces)
  const handled = new Set(routed.flatMap((trace) => [...trace.reached]))
  const calls = directCalls(values, setups, (node) => handled.has(node))
  const renders = [
    ...rendersOf(values, traces, approachOf),
    ...directRenders(values, calls, { setups, traces: routed, approachOf, all }),
  ]
  const namedUses = [
    ...guardsOf(values),
    ...uses,
    ...namesInDraws(values, calls),
    ...traces.flatMap((trace) => trace.namedUses),
  ]
  const awaitingUse = traces
    .filter((one) => one.handler.role === 'route' && !isShared(one) && !one.usesAnyHelper)
    .filter(({ supply }) => supply.doubts.length === 0)
    .flatMap(({ ownHelpers }) => ownHelpers)
    .filter((helper) => !helper.table && !isHandleUsed(values, helper))
  const requiresGuards = traces.some(({ handler }) => handler.requiresGuards)
  return {
    values,
    setups: withDefaults(
      [...setups, ...new Set(renders.flatMap(({ setup }) => setup ?? []))],
      renders.flatMap(({ method, setup }) => (setup ? [] : method)),
    ),
    renders,
    routes: routesOf(values, traces),
    idleMounts: idleMountsIn(
      values,
      routed.map(({ handler }) => handler),
    ),
    hasGuards:
      guardCalls(values).length > 0 ||
      namedUses.some(({ by }) => by === 'ensure') ||
      requiresGuards,
    requiresGuards,
    defaults,
    unplaced,
    all,
    awaitingUse,
    namedUses,
    replacesRender: replaced.length > 0,
    storesHandle: traces.some((trace) => trace.storesHandle),
  }
}

/** Functions that take a request or response although no route shows it, such as a controller's. */
function unroutedTraces(values: Values, methods: Set<string>, known: Trace[]): Trace[] {
  const reached = new Set(known.flatMap((trace) => [...trace.reached]))
  const rendered = new Set(known.flatMap(({ renders }) => renders.map(({ node }) => node)))
  const stray = values.calls(...methods).filter((call) => !rendered.has(call))
  const holders = new Set<ts.Node | undefined>(
    stray.map((call) => ts.findAncestor(call, isFunction)),
  )
  const traces = values.nodes
    .filter(isFunction)
    .filter((node) => !reached.has(node) && !ts.isConstructorDeclaration(node))
    .filter(
      (node) => holders.has(node) || node.parameters.some((one) => roleOfParameter(values, one)),
    )
    .map((node) => {
      const parameters = node.parameters.filter(({ name }) => name.getText() !== 'this')
      const roles = parameters.map((one) => roleOfParameter(values, one))
      const main = [{ kind: 'function' as const, node, frame: values.top }]
      const label = 'a handler whose route is not known'
      const handler = { label, node, method: '', positions: [], before: [], main }
      return new Trace(values, methods, { ...handler, role: 'unknown' }, roles)
    })
  // A function that another one calls is better known from there.
  const called = new Set(
    traces.flatMap(({ handler, reached }) => [...reached].filter((node) => node !== handler.node)),
  )
  return traces.filter(({ handler }) => !called.has(handler.node))
}

/** What the app supplies at start, or in code that no handler is known to reach. */
function outsideHandlers(
  values: Values,
  reached: Set<ts.Node>,
): Pick<App, 'defaults' | 'unplaced' | 'all'> & { uses: NamedUse[] } {
  const [defaults, unplaced, all] = [new Supply(), new Supply(), new Supply()]
  const uses: NamedUse[] = []
  for (const call of values.calls('predicate', 'synonym', 'rules', 'preload', 'ensure')) {
    if (reached.has(call) || !isOfScope(values, call)) continue
    const found = readScopeCall(values, call, values.top)
    // A scope from `createScope()` belongs to no request.
    const isOwnScope = fromPackage(receiverOf(values, call), 'condi').length > 0
    ;(isOwnScope ? all : unplaced).addAll(found.supply)
    uses.push(...found.uses)
  }
  for (const node of values.nodes.filter((one) => !reached.has(one))) {
    const locals = localsWrittenBy(values, node, values.top)
    // Where a template's keys are variables, so are the app's globals.
    const isGlobal = /^global(This)?$/.test(writtenObject(node)?.getText() ?? '')
    if (locals || isGlobal)
      defaults.addAll(locals?.supply ?? new KeyReader(values, 'locals').readWrite(node, values.top))
    else if (isAssignment(node) && isUndeclared(values, node.left))
      defaults.addKey(node.left.getText())
    else if (ts.isCallExpression(node) && !writtenObject(node))
      defaults.doubts.push(...doubtsAtStart(values, node))
  }
  for (const node of values.project.files) {
    if (values.project.program.getSyntacticDiagnostics(node).length > 0)
      defaults.doubts.push({ node, reason: 'a source file has a syntax error' })
  }
  return { defaults, unplaced, all: all.addAll(defaults).addAll(unplaced), uses }
}

/** Other objects have methods named `rules` and `preload`, but hardly `predicate` and `synonym`. */
function isOfScope(values: Values, call: ts.CallExpression): boolean {
  const { expression, arguments: args } = call
  if (!isAccess(expression)) return false
  const receiver = receiverOf(values, call)
  const fromCondi = fromPackage(receiver, 'condi')
  if (fromCondi.length > 0) return fromCondi.every(({ made }) => made)
  if (['predicate', 'synonym'].includes(accessedName(expression) ?? '')) return args.length > 1
  return ofKind(receiver, 'scope').length > 0 || roleOf(values, expression.expression) === 'scope'
}

/** Outside strict mode, assigning to such a name makes a global. */
function isUndeclared({ references }: Values, node: ts.Node): boolean {
  return ts.isIdentifier(node) && !references.declarationOf(node)
}

/** Calls that hand the app or its locals to a package, or make the locals by other means. */
function doubtsAtStart(values: Values, node: ts.CallExpression): Doubt[] {
  const [first, second] = node.arguments
  if (accessedName(node.expression) === 'decorateReply' && first && second) {
    const isLocals = values.texts(first, values.top)?.includes('locals')
    const isSet = isLocals && !values.of(second, values.top).every(isAbsent)
    return isSet ? [{ node, reason: 'the locals come from a decorator' }] : []
  }
  const given = node.arguments
    .filter((arg) => ts.isIdentifier(arg) || isAccess(arg))
    .map((arg) => arg.getText())
  if (!given.some(isAppOrItsLocals)) return []
  const callees = values.of(node.expression, values.top)
  if (ofKind(callees, 'function').length === 0 && given.some((text) => text.endsWith('.locals')))
    return [
      {
        code: 'unknown-locals',
        node,
        reason: 'the locals are handed to a call that cannot be followed',
      },
    ]
  return ofKind(callees, 'package').flatMap(doubtsAbout)
}

function replacesRender(values: Values, node: ts.Node, methods: Set<string>): boolean {
  if (!isAssignment(node) || !isAccess(node.left) || !methods.has(accessedName(node.left) ?? ''))
    return false
  const { expression } = node.left
  return accessedName(expression) === 'response' || roleOf(values, expression) === 'reply'
}

function isHandleUsed(values: Values, { node }: Helper): boolean {
  const { parent } = withWrappers(node)
  if (!ts.isVariableDeclaration(parent)) return !ts.isExpressionStatement(parent)
  return values.references.usesOf(parent).length > 0
}
