import ts from 'typescript'
import { accessedName, calledName, isAccess, isAsync, unwrap } from '../../syntax.js'
import { receiverOf } from '../packages.js'
import { takesRequest } from '../roles.js'
import { type Frame, ofKind, textOf, type Value, type Values } from '../values/value.js'

export const VERBS = `all get post put patch delete head options trace search report purge
  copy move lock unlock mkcol propfind proppatch`.split(/\s+/)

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
    .filter((call) => ts.isElementAccessExpression(call.expression) && call.arguments.length > 1)
    .filter((call) => isNamedLikeApp(call) && receiverOf(values, call).some(mayBeApp))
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
  if (!ts.isElementAccessExpression(expression)) return calledName(call) ?? ''
  return textOf(values.of(expression.argumentExpression, frame)) ?? 'any'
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

/** The path in Express's `app.route(path).get(…).post(…)`. */
export function routePathOf(call: ts.CallExpression): ts.Node | undefined {
  const earlier = earlierCall(call)
  if (!earlier) return undefined
  const [path] = earlier.arguments
  if (accessedName(earlier.expression) !== 'route') return routePathOf(earlier)
  return path && !ts.isObjectLiteralExpression(path) ? path : undefined
}
