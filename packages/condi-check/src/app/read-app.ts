import ts from 'typescript'
import {
  accessedName,
  isAccess,
  isAssignment,
  isFunction,
  withWrappers,
  writtenObject,
} from '../syntax.js'
import { handlersOf } from './handlers.js'
import { KeyReader, localsWrittenBy } from './keys.js'
import { type App, type Doubt, type Handler, type Helper, type NamedUse, Supply } from './model.js'
import { doubtsAbout, fromPackage, receiverOf } from './packages.js'
import type { Project } from './project.js'
import { type Role, registeredBy, roleOf, roleOfParameter, Trace } from './trace.js'
import { Evaluator } from './values/evaluator.js'
import { isAbsent, ofKind, type Values } from './values/value.js'
import { RENDER_METHODS, viewSetupsOf, withDefaults } from './view-setups.js'

const PARAMETERS: Partial<Record<Handler['role'], (Role | undefined)[]>> = {
  shared: ['scope', 'request', 'reply'],
  error: [undefined, 'request', 'reply', 'next'],
}

const MAY_FOLLOW_OTHERS: Partial<Record<Handler['role'], string>> = {
  error: 'an error may come before or after it is registered',
  unknown: 'nothing shows which route the handler serves',
}

/** Every render of the app, each with the helpers and the keys that its templates get. */
export function readApp(project: Project): App {
  const values = new Evaluator(project)
  const setups = viewSetupsOf(values)
  const methods = new Set([...RENDER_METHODS, ...setups.flatMap((setup) => setup.methods)])
  const traces = handlersOf(values).map(
    (one) =>
      new Trace(
        values,
        methods,
        one,
        PARAMETERS[one.role] ?? ['request', 'reply', 'next', undefined],
      ),
  )
  traces.push(...unroutedTraces(values, methods, traces))
  const reached = new Set(traces.flatMap((trace) => [...trace.reached]))
  const replaced = values.nodes.filter((node) => replacesRender(values, node, methods))
  const { defaults, unplaced, all } = outsideHandlers(values, reached)
  const shared = new Supply()
  for (const trace of traces) {
    // A function that may be no handler at all casts no doubt on the others by what it does with a request.
    if (trace.handler.role === 'unknown' && isShared(trace))
      trace.supply.doubts = trace.supply.doubts.filter(
        ({ code }) => code && code !== 'unknown-code',
      )
    all.addAll(trace.supply)
    if (isShared(trace)) shared.addAll(trace.supply)
  }
  for (const node of replaced)
    shared.doubts.push({ node, reason: 'the render method is replaced, and may add to the data' })

  const renders = traces.flatMap(({ handler, supply, renders }) =>
    renders.map((render) => {
      const [, data] = render.node.arguments
      const own = (
        data ? new KeyReader(values, 'data').read(data, render.frame) : new Supply()
      ).addAll(supply)
      for (const other of traces)
        if (handler.role === 'not-found' && other.callsNotFound) own.addAll(other.supply)
      const reason = MAY_FOLLOW_OTHERS[handler.role]
      if (reason) own.doubts.push({ node: handler.node, reason, isOwnCode: true })
      return { ...render, own }
    }),
  )
  const awaitingUse = traces
    .filter((one) => one.handler.role === 'route' && !isShared(one) && !one.usesAnyHelper)
    .filter(({ supply }) => supply.doubts.length === 0)
    .flatMap(({ ownHelpers }) => ownHelpers.filter((helper) => !isHandleUsed(values, helper)))
  const namedUses = [...guardsOf(values), ...traces.flatMap((trace) => trace.namedUses)]
  return {
    values,
    setups: withDefaults(
      setups,
      renders.map(({ method }) => method),
    ),
    renders,
    shared,
    defaults,
    unplaced,
    all,
    awaitingUse,
    namedUses,
    replacesRender: replaced.length > 0,
  }
}

/** Which routes a hook or middleware applies to is not worked out: it counts for all. */
function isShared({ handler: { role }, passesOn, renders }: Trace): boolean {
  if (role === 'unknown') return renders.length === 0
  return role === 'middleware' || role === 'shared' || (role === 'route' && passesOn)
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
    .filter((node) => holders.has(node) || node.parameters.some(roleOfParameter))
    .map((node) => {
      const parameters = node.parameters.filter(({ name }) => name.getText() !== 'this')
      const roles = parameters.map(roleOfParameter)
      const main = [{ kind: 'function' as const, node, frame: values.top }]
      const label = 'a handler whose route is not known'
      return new Trace(values, methods, { role: 'unknown', label, node, before: [], main }, roles)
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
): Pick<App, 'defaults' | 'unplaced' | 'all'> {
  const [defaults, unplaced, all] = [new Supply(), new Supply(), new Supply()]
  for (const call of values.calls('predicate', 'synonym').filter((one) => !reached.has(one))) {
    const receiver = receiverOf(values, call)
    const fromCondi = fromPackage(receiver, 'condi')
    if (receiver.length === 0 || call.arguments.length < 2 || fromCondi.some(({ made }) => !made))
      continue
    const supply = registeredBy(values, call, values.top)
    // A scope from `createScope()` belongs to no request.
    ;(fromCondi.length > 0 ? all : unplaced).addAll(supply)
  }
  for (const node of values.nodes.filter((one) => !reached.has(one))) {
    const locals = localsWrittenBy(values, node, values.top)
    // Where a template's keys are variables, so are the app's globals.
    const isGlobal = /^global(This)?$/.test(writtenObject(node)?.getText() ?? '')
    if (locals || isGlobal)
      defaults.addAll(locals ?? new KeyReader(values, 'locals').readWrite(node, values.top))
    else if (ts.isCallExpression(node) && !writtenObject(node))
      defaults.doubts.push(...doubtsAtStart(values, node))
  }
  for (const node of values.project.files) {
    if (values.project.program.getSyntacticDiagnostics(node).length > 0)
      defaults.doubts.push({ node, reason: 'a source file has a syntax error' })
  }
  return { defaults, unplaced, all: all.addAll(defaults).addAll(unplaced) }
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
  if (!given.some((text) => /^(app|server|fastify)(\.locals)?$/.test(text))) return []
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

function guardsOf(values: Values): NamedUse[] {
  const renamed = values.nodes
    .filter((node) => ts.isImportSpecifier(node) || ts.isBindingElement(node))
    .filter(({ propertyName }) => propertyName?.getText() === 'guard')
  return values.calls('guard', ...renamed.map(({ name }) => name.getText())).flatMap((call) => {
    const [node, given] = call.arguments
    const callees = fromPackage(
      values.of(call.expression, values.top),
      'condi/fastify',
      'condi/express',
    )
    if (!node || callees.length === 0) return []
    const options = given ? values.of(given, values.top) : []
    return (values.texts(node, values.top) ?? []).map((name) => ({ name, node, options }))
  })
}

function isHandleUsed(values: Values, { node }: Helper): boolean {
  const { parent } = withWrappers(node)
  if (!ts.isVariableDeclaration(parent)) return !ts.isExpressionStatement(parent)
  return values.references.usesOf(parent).length > 0
}
