import ts from 'typescript'
import { accessedName, isAccess, unwrap } from '../syntax.js'
import { type Role, roleOfName, roleOfType } from './guesses.js'
import { ofKind, type Value, type Values } from './values/value.js'

/** A type with none of these is no scope. `get` is left out, since too many others have it. */
const SCOPE_METHODS = ['predicate', 'synonym', 'rules', 'preload', 'ensure', 'render']
const APP_METHOD =
  /^(register|addHook|route|post|put|patch|delete|all|use|decorate\w*|set\w+Handler)$/

/** What an expression of unknown origin is, by its type or, lacking one, its customary name. */
export function roleOf(values: Values, expression: ts.Node): Role | undefined {
  const node = unwrap(expression)
  const type = values.project.checker.getTypeAtLocation(node).getNonNullableType()
  if (!(type.flags & ts.TypeFlags.Any)) {
    const types = [type, ...(type.isIntersection() ? type.types : (type.getBaseTypes() ?? []))]
    return types.map((one) => roleOfType(one.getSymbol()?.name ?? '')).find(Boolean)
  }
  // `res.status(404)` is still the response.
  if (ts.isCallExpression(node) && isAccess(node.expression))
    return roleOf(values, node.expression.expression)
  const written = ts.isIdentifier(node) ? node.text : (accessedName(node) ?? '')
  const declaration = ts.isIdentifier(node) ? values.references.declarationOf(node) : undefined
  return roleByName(values, written, declaration)
}

/** The same for a parameter, from its text where it can, which spares the compiler every function of the app. */
export function roleOfParameter(values: Values, node: ts.ParameterDeclaration): Role | undefined {
  const { name, type } = node
  return roleOfType(type?.getText() ?? '') ?? roleByName(values, name.getText(), node)
}

export function takesRequest(values: Values, { parameters }: ts.SignatureDeclaration): boolean {
  return parameters.some((parameter) => roleOfParameter(values, parameter) === 'request')
}

function roleByName(values: Values, name: string, declared?: ts.Declaration): Role | undefined {
  const role = roleOfName(name)
  return role === 'scope' && declared && isOtherThanScope(values, declared) ? undefined : role
}

/** Many things are named `scope`, the instance that a Fastify plugin gets among them. */
function isOtherThanScope(values: Values, declared: ts.Declaration): boolean {
  const type = values.project.checker.getTypeAtLocation(declared).getNonNullableType()
  const isTyped = !(type.flags & ts.TypeFlags.Any) && type.getProperties().length > 0
  if (isTyped && !SCOPE_METHODS.some((name) => type.getProperty(name))) return true
  const held = values.declared(declared, values.top)
  return (held.length > 0 && held.every(isMadeByOthers)) || isUsedAsApp(values, declared)
}

function isMadeByOthers(value: Value): boolean {
  if (value.kind === 'package') return !value.name.startsWith('condi')
  if (value.kind === 'unknown') return ts.isNewExpression(value.node)
  return ['object', 'list', 'module', 'function'].includes(value.kind)
}

/** Whether code adds a route, hook or plugin to it, here or in a function that it is handed to. */
export function isUsedAsApp(
  values: Values,
  declared: ts.Declaration,
  seen = new Set<ts.Node>(),
): boolean {
  if (seen.has(declared)) return false
  seen.add(declared)
  return values.references.usesOf(declared).some((use) => {
    const { parent } = use
    if (ts.isCallExpression(parent)) {
      const index = parent.arguments.indexOf(use)
      return ofKind(values.of(parent.expression, values.top), 'function')
        .flatMap(({ node }) => node.parameters[index] ?? [])
        .some((parameter) => isUsedAsApp(values, parameter, seen))
    }
    if (!isAccess(parent) || !ts.isCallExpression(parent.parent)) return false
    const method = accessedName(parent) ?? ''
    return APP_METHOD.test(method) || (method === 'get' && parent.parent.arguments.length > 1)
  })
}
