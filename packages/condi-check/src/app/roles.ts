import ts from 'typescript'
import { accessedName, isAccess, unwrap } from '../syntax.js'
import type { Evaluator } from '../values/evaluator.js'

export type Role = 'request' | 'reply' | 'scope'

const BY_TYPE = new Map<string, Role>([
  ['FastifyRequest', 'request'],
  ['Request', 'request'],
  ['FastifyReply', 'reply'],
  ['Response', 'reply'],
  ['Scope', 'scope'],
])

const BY_NAME = new Map<string, Role>([
  ['request', 'request'],
  ['req', 'request'],
  ['reply', 'reply'],
  ['res', 'reply'],
  ['response', 'reply'],
])

/** What an expression of unknown origin is, by its type or, lacking one, its customary name. */
export function roleOf(values: Evaluator, expression: ts.Node): Role | undefined {
  const node = unwrap(expression)
  const type = values.project.checker.getTypeAtLocation(node).getNonNullableType()
  if (!(type.flags & ts.TypeFlags.Any)) {
    const types = [type, ...(type.isIntersection() ? type.types : (type.getBaseTypes() ?? []))]
    return types.map((one) => BY_TYPE.get(one.getSymbol()?.name ?? '')).find(Boolean)
  }
  // `res.status(404)` is still the response.
  if (ts.isCallExpression(node) && isAccess(node.expression))
    return roleOf(values, node.expression.expression)
  return BY_NAME.get(ts.isIdentifier(node) ? node.text : (accessedName(node) ?? ''))
}

/** A logger only reads the request that it is given. */
export function isLogging(callee: ts.Node): boolean {
  if (!isAccess(callee)) return false
  const owner = callee.expression
  const name = ts.isIdentifier(owner) ? owner.text : accessedName(owner)
  return ['console', 'log', 'logger', 'JSON'].includes(name ?? '')
}
