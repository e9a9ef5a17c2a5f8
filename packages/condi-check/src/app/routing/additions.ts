import { keysIn } from '../../syntax.js'
import { keysOfType } from '../keys.js'
import type { Handler, Step } from '../model.js'
import { ADAPTERS, fromPackage, isGuard } from '../packages.js'
import {
  choicesOf,
  flatten,
  isAbsent,
  literal,
  ofKind,
  textsOf,
  type Value,
  type Values,
} from '../values/value.js'

/** A handler as the arguments of one call show it, before it is known where that call stands. */
export interface Addition
  extends Pick<
    Handler,
    | 'role'
    | 'label'
    | 'before'
    | 'main'
    | 'passes'
    | 'requiresGuards'
    | 'publicRoutes'
    | 'isRoute'
    | 'payloadHooks'
  > {
  paths?: Value[]
  /** The call adds either this or something else. */
  isOptional?: boolean
}

const REQUEST_HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler']
const PAYLOAD_HOOKS = ['preParsing', 'preSerialization', 'onSend', 'onError']

/** The handlers that a call of one of the app's methods adds. */
export function additionsBy(values: Values, method: string, args: Value[][]): Addition[] {
  const [first = [], second = []] = args
  switch (method) {
    case 'route':
      // A route that cannot be read is still one that `--require-guards` must not overlook.
      return ofKind(first, 'object').length > 0
        ? routeFrom(values, ofKind(first, 'object'))
        : handler('route', 'ANY', first).map((one) => ({ ...one, paths: first }))
    case 'use':
      return middlewareFrom(values, args)
    case 'param':
      return handler('middleware', 'a middleware', second)
    case 'setErrorHandler':
      return errorHandler(first)
    case 'setNotFoundHandler':
      return handler('not-found', 'the 404 handler', args.at(-1) ?? [], hooksIn(values, first))
    case 'addHook':
      return hookFrom(textsOf(first), second)
    case 'register':
      if (fromPackage(first, ...ADAPTERS).length > 0) return [mountOfCondi(values, second)]
      // The app's own plugins are walked through instead.
      return handler(
        'middleware',
        'a plugin',
        ofKind(first, 'package').map((one) => ({ ...one, args: [] })),
      )
    default:
      return route(values, method, first, args.slice(1))
  }
}

/** The route of `app.route(options)`. */
export function routeFrom(values: Values, options: Value[]): Addition[] {
  const verb = textsOf(flatten(values.option(options, 'method')))?.join('|') ?? 'any'
  const paths = ['url', 'path'].flatMap((name) => values.option(options, name))
  return route(values, verb, paths, [options])
}

function route(values: Values, verb: string, paths: Value[], args: Value[][]): Addition[] {
  const options = ofKind(args.flat(), 'object')
  const steps = [
    ...args.flatMap((arg) => stepsOf(arg.filter(({ kind }) => kind !== 'object'))),
    ...stepsOf(values.option(options, 'handler')),
  ]
  const before = [...hooksIn(values, options), ...steps.slice(0, -1)]
  const payloadHooks = PAYLOAD_HOOKS.flatMap((name) =>
    stepsOf(values.option(options, name)).map((step) => ({ name, step })),
  )
  const added = handler('route', verb.toUpperCase(), steps.at(-1) ?? [], before)
  return [
    ...added.map((one) => ({ ...one, payloadHooks })),
    ...errorHandler(values.option(options, 'errorHandler')),
  ].map((addition) => ({ ...addition, paths }))
}

/** A hook whose name cannot be read may as well run after the handler. */
function hookFrom(names: string[] | undefined, main: Step): Addition[] {
  const isAhead = (name: string): boolean => REQUEST_HOOKS.includes(name)
  const payloadHooks = (names ?? [])
    .filter((name) => PAYLOAD_HOOKS.includes(name))
    .map((name) => ({ name, step: main }))
  const mayBeAhead = names?.some(isAhead) ?? true
  const isOptional = names?.length !== 1 && !names?.every(isAhead)
  return handler('middleware', 'a hook', mayBeAhead || payloadHooks.length > 0 ? main : []).map(
    (one) => ({ ...one, main: mayBeAhead ? main : [], isOptional, payloadHooks }),
  )
}

function middlewareFrom(values: Values, args: Value[][]): Addition[] {
  const [first = [], ...rest] = args
  const mayBePath = !flatten(first).some(({ kind }) => kind === 'function' || kind === 'package')
  const paths = rest.length > 0 && mayBePath ? first : undefined
  const additionsOf = (one: Value): Addition[] => {
    const [adapter] = isGuard(one) ? [] : fromPackage([one], ...ADAPTERS)
    if (adapter) return [mountOfCondi(values, adapter.args?.[0]?.() ?? [])]
    const takesError = one.kind === 'function' && one.node.parameters.length === 4
    return takesError ? errorHandler([one]) : handler('middleware', 'a middleware', [one])
  }
  return (paths ? rest : args)
    .flatMap((arg) => stepsOf(arg).map(choicesOf))
    .flatMap((step) =>
      step.flatMap(additionsOf).map((one) => ({ ...one, paths, isOptional: step.length > 1 })),
    )
}

function mountOfCondi(values: Values, options: Value[]): Addition {
  const [main = [], passes] = ['shared', 'passes'].map((name) => values.option(options, name))
  const publicRoutes = publicRoutesIn(values, options)
  const requiresGuards = maySet(values, options, 'requireGuards')
  return { role: 'shared', label: 'a hook', before: [], main, passes, requiresGuards, publicRoutes }
}

function publicRoutesIn(values: Values, options: Value[]): Value[] {
  const { checker } = values.project
  const lists = options.flatMap((one) => {
    if (!('node' in one)) return one
    // Unlike `values.option`, this keeps the `undefined` of a list that only may be there.
    const found = values.member([one], 'publicRoutes', one.node)
    const isFromSpread = found.some((list) => list.kind === 'unknown' && list.node === one.node)
    const keys = isFromSpread ? keysOfType(checker, checker.getTypeAtLocation(one.node)) : undefined
    return keys?.includes('publicRoutes') === false ? literal(undefined) : found
  })
  return lists.every(isAbsent) ? [] : lists
}

/** Options that cannot be read are not taken to set it, but `name: isProduction` is. */
function maySet(values: Values, options: Value[], name: string): boolean {
  const found = values.option(options, name).filter((one) => !isAbsent(one))
  const isWritten = ofKind(options, 'object').some(({ node }) =>
    keysIn([...node.properties]).has(name),
  )
  return found.some(({ kind }) => isWritten || kind === 'literal')
}

function handler(
  role: Handler['role'],
  label: string,
  main: Step,
  before: Step[] = [],
): Addition[] {
  return main.length > 0 ? [{ role, label, main, before }] : []
}

function errorHandler(main: Step): Addition[] {
  return handler('error', 'the error handler', main)
}

function hooksIn(values: Values, options: Value[]): Step[] {
  const objects = ofKind(options, 'object')
  // Unlike `values.option`, this keeps the `undefined` of a hook that only may be there.
  return REQUEST_HOOKS.map((name) => objects.flatMap((one) => values.member([one], name, one.node)))
    .filter((hooks) => !hooks.every(isAbsent))
    .flatMap((hooks) => stepsOf(hooks))
}

/** The functions that an argument stands for, in order. Both frameworks take nested lists. */
function stepsOf(given: Value[], depth = 4): Step[] {
  const [first] = given
  if (given.length === 1 && first?.kind === 'list' && depth > 0)
    return first.items.flatMap((item) => stepsOf(item(), depth - 1))
  return first ? [given] : []
}
