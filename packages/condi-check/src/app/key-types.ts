import ts from 'typescript'
import { accessedName, descendants, unwrap } from '../syntax.js'
import type { Value } from '../values/value.js'
import { writtenObject } from '../values/writes.js'

/** Whoever writes `any` says that the object may hold more than its source shows. */
export function isDeclaredAny(node: ts.Node, found: Value[]): boolean {
  const variables = found.flatMap(({ holders = [] }) => holders.filter(ts.isVariableDeclaration))
  const casts = [node, ...variables.flatMap(({ initializer }) => initializer ?? [])].filter(
    ts.isAsExpression,
  )
  const isLocals = accessedName(unwrap(node)) === 'locals'
  return (
    !isLocals &&
    [...variables, ...casts].some(({ type }) => type?.kind === ts.SyntaxKind.AnyKeyword)
  )
}

/** `Object.assign(this, …)` and `this[key] = …` give an instance keys that its class does not declare. */
function fillsItself(declaration: ts.Node): boolean {
  if (!ts.isClassLike(declaration)) return false
  return descendants(declaration).some(
    (node) =>
      writtenObject(node)?.kind === ts.SyntaxKind.ThisKeyword &&
      !(ts.isBinaryExpression(node) && ts.isPropertyAccessExpression(node.left)),
  )
}

/** Undefined for a type that allows any key. */
export function keysOfType(checker: ts.TypeChecker, given: ts.Type): string[] | undefined {
  const type = checker.getAwaitedType(given) ?? given
  if (type.isUnion()) {
    const members = type.types.map((member) => keysOfType(checker, member))
    return members.includes(undefined) ? undefined : members.flatMap((keys) => keys ?? [])
  }
  const { Undefined, Null, Void, BooleanLike, Instantiable } = ts.TypeFlags
  if (type.flags & (Undefined | Null | Void | BooleanLike)) return []
  const parts = type.isIntersection() ? type.types : [type]
  if (parts.some(({ flags }) => flags & Instantiable)) return undefined
  if (parts.some((part) => part.getSymbol()?.declarations?.some(fillsItself))) return undefined
  const names = type.getProperties().map(({ name }) => name)
  return names.length > 0 && checker.getIndexInfosOfType(type).length === 0 ? names : undefined
}
