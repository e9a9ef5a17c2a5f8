import ts from 'typescript'
import { isAssignment, isFunction, withWrappers } from '../syntax.js'
import { directCalls } from './direct-calls.js'
import { directRenders, scopeDraws } from './direct-renders.js'
import type { Role } from './guesses.js'
import type { App, Handler, Helper, Render, Supply, ViewSetup } from './model.js'
import { outsideHandlers } from './outside.js'
import type { Project } from './project.js'
import { missingRecordsIn } from './records.js'
import { roleOfParameter } from './roles.js'
import { guardCalls, guardsOf } from './routing/guards.js'
import { handlersOf } from './routing/handlers.js'
import { idleMountsIn } from './routing/idle-mounts.js'
import { routesOf } from './routing/routes.js'
import { approachesIn, isShared, rendersOf } from './supplies.js'
import { Trace } from './trace.js'
import { Evaluator } from './values/evaluator.js'
import type { Values } from './values/value.js'
import { RENDER_METHODS, viewSetupsOf, withDefaults } from './view-setups.js'
import { isRenderMethod, wrapperAt } from './wrappers.js'

const PARAMETERS: Partial<Record<Handler['role'], (Role | undefined)[]>> = {
  shared: ['scope', 'request', 'reply'],
  error: [undefined, 'request', 'reply', 'next'],
}

/** The app's routes and its renders, each with the helpers and the keys that its templates get. */
export function readApp(project: Project): App {
  const values = new Evaluator(project)
  const setups = viewSetupsOf(values)
  const methods = new Set([...RENDER_METHODS, ...setups.flatMap((setup) => setup.methods)])
  const handlers = handlersOf(values)
  const routed = handlers.map((handler) => traceOf(values, methods, handler))
  const traces = [...routed, ...unroutedTraces(values, methods, routed)]
  const supplied = suppliedIn(values, traces)
  const replacesRender = readReplacements(values, methods, traces, supplied.defaults)

  const approachOf = approachesIn(traces)
  const handled = reachedBy(routed)
  const calls = directCalls(values, setups, (node) => handled.has(node))
  const around = { setups, traces: routed, approachOf, all: supplied.all }
  const renders = [
    ...rendersOf(values, traces, approachOf),
    ...directRenders(values, calls, around),
  ]
  const draws = scopeDraws(values, calls, around)

  const reads = new Map(draws.flatMap((draw) => draw.reads.map((use) => [use.node, use])))
  const namedUses = [...guardsOf(values), ...supplied.namedUses, ...reads.values()]
  const requiresGuards = handlers.some((handler) => handler.requiresGuards)
  const ensures = namedUses.some(({ by }) => by === 'ensure')
  return {
    ...supplied,
    values,
    setups: setupsOf(renders, setups),
    renders,
    draws,
    replacesRender,
    namedUses,
    routes: routesOf(values, traces),
    idleMounts: idleMountsIn(values, handlers),
    missingRecords: missingRecordsIn(values, traces, approachOf),
    hasGuards: requiresGuards || ensures || guardCalls(values).length > 0,
    requiresGuards,
    awaitingUse: helpersAwaitingUse(values, traces),
    storesHandle: traces.some((trace) => trace.storesHandle),
  }
}

function traceOf(values: Values, methods: Set<string>, handler: Handler): Trace {
  const roles = PARAMETERS[handler.role] ?? ['request', 'reply', 'next', undefined]
  return new Trace(values, methods, handler, roles)
}

function reachedBy(traces: Trace[]): Set<ts.Node> {
  return new Set(traces.flatMap((trace) => [...trace.reached]))
}

/** Functions that take a request or response although no route shows it, such as a controller's. */
function unroutedTraces(values: Values, methods: Set<string>, known: Trace[]): Trace[] {
  const reached = reachedBy(known)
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

/** What the whole app supplies and which helpers it names, inside its handlers and outside. */
function suppliedIn(values: Values, traces: Trace[]): ReturnType<typeof outsideHandlers> {
  const supplied = outsideHandlers(
    values,
    reachedBy(traces),
    traces.map(({ handler }) => handler),
  )
  for (const trace of traces) {
    // A function that may be no handler at all casts no doubt on the others by what it does with a request.
    if (trace.handler.role === 'unknown' && isShared(trace))
      trace.supply.doubts = trace.supply.doubts.filter(
        ({ code }) => code && code !== 'unknown-code',
      )
    supplied.all.addAll(trace.supply)
    supplied.defaults.addAll(trace.appLocals)
    supplied.namedUses.push(...trace.namedUses)
    supplied.computedNames.push(...trace.computedNames)
  }
  return supplied
}

/** Adds what the replacements of a render method give to `defaults`. Says whether one may draw another template. */
function readReplacements(
  values: Values,
  methods: Set<string>,
  traces: Trace[],
  defaults: Supply,
): boolean {
  const traced = new Set(traces.flatMap(({ wrappers }) => wrappers.map(({ node }) => node)))
  const replacements = values.nodes.filter(
    (node) => isAssignment(node) && !traced.has(node) && isRenderMethod(values, node.left, methods),
  )
  let mayChooseTemplate = false
  for (const node of replacements) {
    // A wrapper of `reply.view` may also choose the layout, which matters only on its own routes.
    const wrapper = wrapperAt(values, node, values.top, new Set(['render']))
    if (wrapper) defaults.addAll(wrapper.added)
    else
      defaults.doubts.push({
        node,
        reason: 'the render method is replaced, and may add to the data',
      })
    mayChooseTemplate ||= !wrapper
  }
  return mayChooseTemplate
}

/** The setups that the source shows, with the Eta instances and the defaults that renders use. */
function setupsOf(renders: Render[], shown: ViewSetup[]): ViewSetup[] {
  return withDefaults(
    [...shown, ...new Set(renders.flatMap(({ setup }) => setup ?? []))],
    renders.flatMap(({ method, setup }) => (setup ? [] : method)),
  )
}

function helpersAwaitingUse(values: Values, traces: Trace[]): Helper[] {
  return traces
    .filter((one) => one.handler.role === 'route' && !isShared(one) && !one.usesAnyHelper)
    .filter(({ supply }) => supply.doubts.length === 0)
    .flatMap(({ ownHelpers }) => ownHelpers)
    .filter((helper) => !helper.table && !isHandleUsed(values, helper))
}

function isHandleUsed(values: Values, { node }: Helper): boolean {
  const { parent } = withWrappers(node)
  if (!ts.isVariableDeclaration(parent)) return !ts.isExpressionStatement(parent)
  return values.references.usesOf(parent).length > 0
}
