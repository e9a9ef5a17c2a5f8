import { METHODS } from 'node:http'
import ts from 'typescript'
import { accessedName, calledName, isAccess, isAsync, unwrap } from '../../syntax.js'
import { receiverOf } from '../packages.js'
import { takesRequest } from '../roles.js'
import { type Frame, ofKind, type PackageValue, type Value, type Values } from '../values/value.js'

/** The methods that add a route. `del` is Express 4's other name for `delete`. */
export const VERBS = ['all', 'del', ...METHODS.map((method) => method.toLowerCase())]

export const OTHER_METHODS =
  'route use param addHook register setErrorHandler setNotFoundHandler'.split(' ')

/** The app's calls of these methods, except on what is known to be no app, as in `passport.use`. */
export function appCalls(values: Values, ...methods: string[]): ts.CallExpression[] {
  return values
    .calls(...methods)
    .filter((call) => !/^passport\.\w+$/.test(call.expression.getText()))
    .filter((call) => receiverOf(values, call).some(mayBeApp))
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

/** In `api[route.method](…)`, nothing but the words tells that an unknown `api` may be a router. */
export function mayAddFromTable({ expression }: ts.CallExpression, [owner]: Value[]): boolean {
  const isParameter = owner?.kind === 'unknown' && ts.isParameter(owner.node)
  const index = ts.isElementAccessExpression(expression)
    ? expression.argumentExpression.getText()
    : ''
  return isParameter && /method|verb/i.test(index)
}

/** An HTTP client's call gives a promise, or ends in data or in a callback that takes no request. */
export function looksLikeClient(values: Values, call: ts.CallExpression, last: Value[]): boolean {
  const { parent } = call
  const isAwaited =
    ts.isAwaitExpression(parent) || ['then', 'catch'].includes(accessedName(parent) ?? '')
  const isNoHandler = (one: Value) => {
    if (one.kind === 'object') return values.option([one], 'handler').length === 0
    if (one.kind !== 'function') return one.kind === 'literal'
    const [first] = one.node.parameters
    return first ? /^err(or)?$/.test(first.name.getText()) : !isAsync(one.node)
  }
  return isAwaited || last.every(isNoHandler)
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

export function isNamedLikeApp({ expression }: ts.CallExpression): boolean {
  return /^[\w.]*(app|router|server|fastify)/i.test(expression.getText())
}

/** Whether a call adds a route by the look of it, where it is not known what it is called on. */
export function looksLikeRoute(values: Values, call: ts.CallExpression, last: Value[]): boolean {
  const [owner] = receiverOf(values, call)
  const parameter = owner?.kind === 'unknown' && ts.isParameter(owner.node) ? owner.node : undefined
  if (
    /^(\w+\.)?(FastifyInstance|Express|Application|Router)\b/.test(parameter?.type?.getText() ?? '')
  )
    return true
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
export function isPartOfApp({ made, node, path }: PackageValue): boolean {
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
