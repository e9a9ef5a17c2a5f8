import { METHODS } from 'node:http'
import ts from 'typescript'
import { accessedName, calledName, isAccess, isAsync, unwrap } from '../../syntax.js'
import {
  isErrorName,
  isOfOtherLibrary,
  isRouterName,
  isRouterType,
  isVerbName,
} from '../guesses.js'
import type { Verdict } from '../model.js'
import { receiverOf } from '../packages.js'
import { takesRequest } from '../roles.js'
import {
  type Frame,
  flatten,
  ofKind,
  type PackageValue,
  patternsOf,
  type Value,
  type Values,
} from '../values/value.js'

/** The methods that add a route. `del` is Express 4's other name for `delete`. */
export const VERBS = ['all', 'del', ...METHODS.map((method) => method.toLowerCase())]

export const OTHER_METHODS =
  'route use param addHook register setErrorHandler setNotFoundHandler'.split(' ')

/** One call that adds to an app, a router or a Fastify plugin. */
export interface AppCall {
  call: ts.CallExpression
  frame: Frame
  method: string
  receiver: Value[]
}

/** The app's calls of these methods, except on what is known to be no app, as in `passport.use`. */
export function appCalls(values: Values, ...methods: string[]): ts.CallExpression[] {
  return values.calls(...methods).filter((call) => {
    const isOther = isOfOtherLibrary(call.expression.getText())
    return receiverOf(values, call).some(isOther ? isRouter : mayBeApp)
  })
}

/** The calls such as `app[verb](path, handler)`, with which a table of routes is added. */
export function computedAppCalls(values: Values): ts.CallExpression[] {
  return values
    .calls(undefined)
    .filter((call) => ts.isElementAccessExpression(call.expression) && hasSeveralArguments(call))
    .filter((call) => receiverOf(values, call).some(mayBeApp))
}

export function hasSeveralArguments(call: ts.CallExpression): boolean {
  return call.arguments.length > 1 || call.arguments.some(ts.isSpreadElement)
}

/** Whether a call is made on an app or a router, by what that is, by its name, or by the handler. */
export function isOnApp(values: Values, { call, receiver }: AppCall, last: Value[]): boolean {
  return receiver.some(isRouter) || isNamedLikeApp(call) || looksLikeRoute(values, call, last)
}

/** Tells a route from `map.get(key, …)` and the like. Undefined where the call may be either. */
export function addsRoute(values: Values, appCall: AppCall, args: Value[][]): Verdict {
  const { call, method, receiver } = appCall
  const last = args.at(-1) ?? []
  if (receiver.some(isRouter) || looksLikeRoute(values, call, last)) return true
  const [path = ''] = patternsOf(flatten(args[0] ?? []))
  const hasPath = /^[/*]/.test(path)
  const isOfPackage = receiver.some((one) => one.kind === 'package' && !isPartOfApp(one))
  const isNamed = isNamedLikeApp(call)
  if (isNamed && (hasPath || isOfPackage || method === 'any')) return true
  const takesTwo = ofKind(last, 'function').some(({ node }) => node.parameters.length > 1)
  const mayBeRoute =
    isNamed ||
    ((hasPath || isOfPackage || mayAddFromTable(call, receiver)) &&
      (takesTwo || !isResultUsed(call, receiver)))
  return mayBeRoute && !endsLikeClient(values, last) && undefined
}

/** In `api[route.method](…)`, nothing but the words tells that an unknown `api` may be a router. */
function mayAddFromTable({ expression }: ts.CallExpression, [owner]: Value[]): boolean {
  const index = ts.isElementAccessExpression(expression)
    ? expression.argumentExpression.getText()
    : ''
  return isParameter(owner) && isVerbName(index)
}

/** The code waits for the call or keeps its result, as it does with an HTTP client's. */
function isResultUsed(call: ts.CallExpression, [owner]: Value[]): boolean {
  const { parent } = call
  if (isAccess(parent)) return !VERBS.includes(accessedName(parent) ?? '')
  return !ts.isExpressionStatement(parent) && !(ts.isArrowFunction(parent) && isParameter(owner))
}

function isParameter(value: Value | undefined): boolean {
  return value?.kind === 'unknown' && ts.isParameter(value.node)
}

/** An HTTP client's call ends in data, or in a callback that takes no request. */
function endsLikeClient(values: Values, last: Value[]): boolean {
  const isNoHandler = (one: Value) => {
    if (one.kind === 'object') return values.option([one], 'handler').length === 0
    if (one.kind !== 'function') return one.kind === 'literal'
    const [first] = one.node.parameters
    return first ? isErrorName(first.name.getText()) : !isAsync(one.node)
  }
  return last.every(isNoHandler)
}

/** The methods of an app or router that are taken off it, as in `app.get.bind(app)`. Their routes are not seen. */
export function detachedMethods(values: Values): ts.Node[] {
  return values.nodes.filter(ts.isPropertyAccessExpression).filter((node) => {
    if (node.name.text !== 'route' && !VERBS.includes(node.name.text)) return false
    const { parent } = node
    const isHandedOn = ts.isCallExpression(parent)
      ? parent.expression !== node
      : ['bind', 'call', 'apply'].includes(accessedName(parent) ?? '')
    return isHandedOn && values.of(node.expression, values.top).some(isRouter)
  })
}

/** `this.router` is, and so is `app.use(…)`, but `app.redis` is not. */
function isNamedLikeApp(call: ts.CallExpression): boolean {
  const earlier = earlierCall(call)
  const owner = isAccess(call.expression) ? unwrap(call.expression.expression) : call.expression
  if (earlier && isNamedLikeApp(earlier)) return true
  return isRouterName(ts.isIdentifier(owner) ? owner.text : (accessedName(owner) ?? ''))
}

/** Whether a call adds a route by the look of it, where it is not known what it is called on. */
function looksLikeRoute(values: Values, call: ts.CallExpression, last: Value[]): boolean {
  const [owner] = receiverOf(values, call)
  const parameter = owner?.kind === 'unknown' && ts.isParameter(owner.node) ? owner.node : undefined
  if (isRouterType(parameter?.type?.getText() ?? '')) return true
  // The callback of an HTTP client takes no request, and is seldom async.
  return ofKind(last, 'function').some(
    ({ node }) => takesRequest(values, node) || (parameter !== undefined && isAsync(node)),
  )
}

/** A method that stays unknown is taken to add a route. */
export function methodOf(values: Values, call: ts.CallExpression, frame: Frame): string {
  const { expression } = call
  const names = ts.isElementAccessExpression(expression)
    ? values.texts(expression.argumentExpression, frame)
    : [calledName(call) ?? '']
  const method = names?.length === 1 ? (names[0] as string) : 'any'
  return method === 'del' ? 'delete' : method
}

/** An Express app or router, a Fastify app, or the instance that a plugin gets. */
export function isRouter(value: Value): boolean {
  if (value.kind !== 'package') return value.madeIn !== undefined
  return (
    value.made !== undefined &&
    !isPartOfApp(value) &&
    /^(express|fastify|(express-promise-)?router)$/.test(value.name) &&
    !/^(json|raw|text|static|urlencoded)$/.test(value.path[0] ?? '')
  )
}

/** Plugins hang such things as `app.redis` on an app, and those have a `get` and a `del` too. */
function isPartOfApp({ made, node, path }: PackageValue): boolean {
  return made !== undefined && !ts.isCallOrNewExpression(node) && path.at(-1) !== 'router'
}

export function mayBeApp(value: Value): boolean {
  return value.kind === 'package'
    ? /express|fastify|router|@nestjs/.test(value.name)
    : value.kind === 'unknown' || value.kind === 'member'
}

/** The same node for the same app or router: the call that made it, or else its parameter. */
export function ownerOf([first]: Value[]): ts.Node | undefined {
  if (first?.kind === 'package') return first.made
  return first?.kind === 'unknown' ? first.node : undefined
}

/** The call before this one in a chain such as `app.use(…).get(…)`. */
export function earlierCall({ expression }: ts.CallExpression): ts.CallExpression | undefined {
  const earlier = isAccess(expression) ? unwrap(expression.expression) : undefined
  return earlier && ts.isCallExpression(earlier) ? earlier : undefined
}

/** The call of `route` in Express's `app.route(path).get(…).post(…)`, also by way of a variable. */
export function routeCallOf(
  values: Values,
  call: ts.CallExpression,
): ts.CallExpression | undefined {
  const earlier = earlierCall(call) ?? heldCall(values, call)
  if (!earlier) return undefined
  if (accessedName(earlier.expression) !== 'route') return routeCallOf(values, earlier)
  const [path] = earlier.arguments
  return path && !ts.isObjectLiteralExpression(path) ? earlier : undefined
}

/** The call that gave the variable which this one is made on. */
function heldCall(
  values: Values,
  { expression }: ts.CallExpression,
): ts.CallExpression | undefined {
  const owner = isAccess(expression) && expression.expression
  const declared = owner && ts.isIdentifier(owner) && values.references.declarationOf(owner)
  const value = declared && ts.isVariableDeclaration(declared) && declared.initializer
  return value && ts.isCallExpression(value) && value.end <= expression.pos ? value : undefined
}
