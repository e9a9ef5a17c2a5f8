import ts from 'typescript'
import { whereIs } from '../notes.js'
import { once } from '../once.js'
import { isAccess, isAssignedTo, withWrappers, writtenName } from '../syntax.js'
import { type DirectCall, drawsOf } from './direct-calls.js'
import { KeyReader } from './keys.js'
import {
  type Draw,
  type Handler,
  type NamedUse,
  type Render,
  Supply,
  type ViewSetup,
} from './model.js'
import { fromPackage, receiverOf } from './packages.js'
import { readScopeCall } from './scope-calls.js'
import { type Approach, doubtsOfRole } from './supplies.js'
import type { Trace } from './trace.js'
import { ofKind, type PackageValue, type Value, type Values } from './values/value.js'
import { etaSetups } from './view-setups.js'

/** What the rest of the app gives to a render that is not a reply's. */
interface Surroundings {
  setups: ViewSetup[]
  /** The traces of the handlers that requests are known to reach. */
  traces: Trace[]
  approachOf(trace: Trace): Approach
  /** Every helper and local of the app. */
  all: Supply
}

/** The renders of `app.view` and `eta.render`. They get helpers and locals only through their data. */
export function directRenders(values: Values, calls: DirectCall[], around: Surroundings): Render[] {
  const setupOf = etaSetups(values, around.setups)
  const suppliedBy = scopeReader(values, around)
  return calls.flatMap(({ node, frame, method, on, start }) => {
    const setup = typeof on === 'string' ? undefined : setupOf(on)
    if (on !== 'app' && on !== 'namesake' && !setup) return []
    return tracesThrough(start, around).map((trace): Render => {
      const [, data, options] = node.arguments
      const reader = new KeyReader(values, 'data')
      const own = data ? reader.read(data, frame) : reader.supply
      const scopes = ofKind(reader.carried, 'helpers').flatMap(({ scope }) => scope)
      const hasLocals = ofKind(reader.carried, 'locals').length > 0
      const { supply: shared, passes } = suppliedBy(scopes, trace, hasLocals)
      return {
        node,
        frame,
        method,
        setup,
        handler: trace?.handler ?? outside(node),
        own,
        ahead: [],
        shared,
        certain: { helpers: [], keys: [] },
        passes,
        options: options ? values.of(options, frame) : [],
        isDirect: true,
        isSurelyOfApp: on === 'app',
        hasHelpers: scopes.length > 0,
      }
    })
  })
}

/** The calls of `scope.render`, each with what its callback reads and what its scope has. */
export function scopeDraws(values: Values, calls: DirectCall[], around: Surroundings): Draw[] {
  const suppliedBy = scopeReader(values, around)
  return calls
    .filter(({ on }) => on === 'scope')
    .flatMap(({ node, frame, start }) => {
      const reads = drawsOf(values, node, frame).flatMap((draw) => namesReadBy(values, draw.node))
      const scopes = receiverOf(values, node, frame)
      return tracesThrough(start, around).map((trace) => ({
        reads,
        ...suppliedBy(scopes, trace, false),
      }))
    })
}

function tracesThrough(start: ts.Node, { traces }: Surroundings): (Trace | undefined)[] {
  const found = traces.filter(({ reached }) => reached.has(start))
  return found.length > 0 ? found : [undefined]
}

/** Gives what some scopes have, be they a request's or made by `createScope`. */
function scopeReader(values: Values, around: Surroundings) {
  const ownScope = once((made: ts.Node | undefined) => registeredOn(values, made))
  return (scopes: Value[], trace: Trace | undefined, locals: boolean): Omit<Draw, 'reads'> => {
    const made = fromPackage(scopes, 'condi')
    const helpers = made.length < scopes.length
    const supply = fromRequest({ helpers, locals }, trace, around)
    for (const scope of made) supply.addAll(ownScope(scope.made))
    const passes = new Set([
      ...made.map((scope) => passesOf(values, scope)),
      ...(helpers ? [trace && around.approachOf(trace).passes] : []),
    ])
    return { supply, passes: passes.size === 1 ? [...passes][0] : undefined }
  }
}

/** The request's helpers, its locals or both. Where the route is not known, any of the app's may be there. */
function fromRequest(
  wanted: { helpers: boolean; locals: boolean },
  trace: Trace | undefined,
  { approachOf, all }: Surroundings,
): Supply {
  const supply = new Supply()
  if (!wanted.helpers && !wanted.locals) return supply
  for (const one of trace ? [approachOf(trace).shared, trace.supply] : [all]) supply.addAll(one)
  if (trace) supply.doubts.push(...doubtsOfRole(trace.handler))
  if (!wanted.helpers) supply.helpers.clear()
  if (!wanted.locals) supply.keys.clear()
  return supply
}

/** What the app registers and preloads on the scope that one call of `createScope` makes. */
function registeredOn(values: Values, made: ts.Node | undefined): Supply {
  const supply = new Supply()
  for (const call of values.calls('predicate', 'synonym', 'rules', 'preload'))
    if (fromPackage(receiverOf(values, call), 'condi').some((one) => one.made === made))
      supply.addAll(readScopeCall(values, call, values.top).supply)
  const variable = made && withWrappers(made).parent
  const uses =
    variable && ts.isVariableDeclaration(variable) ? values.references.usesOf(variable) : []
  for (const { parent: node } of uses) {
    const callees = ts.isCallExpression(node) ? values.of(node.expression, values.top) : []
    if (callees.some(({ kind }) => kind !== 'function'))
      supply.doubts.push({ node, reason: 'the scope is handed to a call that cannot be followed' })
  }
  return supply
}

function passesOf(values: Values, { args }: PackageValue): boolean | undefined {
  const [given, ...others] = values.option(args?.[0]?.() ?? [], 'passes')
  if (!given) return true
  return given.kind === 'literal' && others.length === 0 ? given.value !== false : undefined
}

function outside(node: ts.Node): Handler {
  const label = `the render at ${whereIs(node)}`
  return { role: 'outside', label, node, method: '', positions: [], before: [], main: [] }
}

/** The names that a callback of `scope.render` reads, as in `helpers.name` and `({ name }) => …`. */
function namesReadBy(values: Values, { parameters }: ts.SignatureDeclaration): NamedUse[] {
  return parameters
    .slice(0, 1)
    .flatMap((parameter) => keysReadFrom(values, parameter))
    .flatMap((node) => {
      const name = writtenName(node)
      return name === undefined || name in Object.prototype
        ? []
        : { by: 'get' as const, name, node, isRead: true }
    })
}

function keysReadFrom(
  values: Values,
  declaration: ts.ParameterDeclaration | ts.VariableDeclaration,
): (ts.PropertyName | ts.BindingName)[] {
  const { name } = declaration
  if (ts.isObjectBindingPattern(name))
    return name.elements
      .filter(({ dotDotDotToken, initializer }) => !dotDotDotToken && !initializer)
      .map((element) => element.propertyName ?? element.name)
  return values.references.usesOf(declaration).flatMap((use) => {
    const { parent } = use
    if (ts.isVariableDeclaration(parent)) return keysReadFrom(values, parent)
    if (!isAccess(parent) || parent.expression !== use || isAssignedTo(parent)) return []
    if (ts.isPropertyAccessExpression(parent)) return parent.name
    return ts.isStringLiteralLike(parent.argumentExpression) ? parent.argumentExpression : []
  })
}
