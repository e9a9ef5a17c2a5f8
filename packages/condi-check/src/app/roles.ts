import ts from 'typescript'
import { accessedName, isAccess, unwrap } from '../syntax.js'
import type { Values } from './values/value.js'

export type Role = 'request' | 'reply' | 'scope' | 'next'

const ROLES: [Role, type: RegExp, name: RegExp][] = [
  ['request', /^(\w+\.|Fastify)?Request\b/, /^_?req(uest)?$/],
  ['reply', /^(\w+\.)?(FastifyReply|Response)\b/, /^_?(reply|res|response)$/],
  ['scope', /^Scope$/, /^scope$/],
]

/** What an expression of unknown origin is, by its type or, lacking one, its customary name. */
export function roleOf(values: Values, expression: ts.Node): Role | undefined {
  const node = unwrap(expression)
  const type = values.project.checker.getTypeAtLocation(node).getNonNullableType()
  if (!(type.flags & ts.TypeFlags.Any)) {
    const types = [type, ...(type.isIntersection() ? type.types : (type.getBaseTypes() ?? []))]
    return ROLES.find(([, name]) =>
      types.some((one) => name.test(one.getSymbol()?.name ?? '')),
    )?.[0]
  }
  // `res.status(404)` is still the response.
  if (ts.isCallExpression(node) && isAccess(node.expression))
    return roleOf(values, node.expression.expression)
  const written = ts.isIdentifier(node) ? node.text : (accessedName(node) ?? '')
  return ROLES.find(([, , name]) => name.test(written))?.[0]
}

/** The same for a parameter, from its text alone, which spares the compiler every function of the app. */
export function roleOfParameter({ name, type }: ts.ParameterDeclaration): Role | undefined {
  const byType = ROLES.find(([, pattern]) => type && pattern.test(type.getText()))
  return (byType ?? ROLES.find(([, , pattern]) => pattern.test(name.getText())))?.[0]
}

export function takesRequest({ parameters }: ts.SignatureDeclaration): boolean {
  return parameters.some((parameter) => roleOfParameter(parameter) === 'request')
}
