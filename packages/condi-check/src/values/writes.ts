import ts from 'typescript'
import { isAccess, isAssignment, isMember } from '../syntax.js'
import type { Evaluator } from './evaluator.js'
import { ofKind } from './value.js'

/** For each object literal, the assignments and `Object.assign` calls that write to it, in any file. */
export function writesByObject(values: Evaluator): Map<ts.Node, ts.Node[]> {
  const writes = new Map<ts.Node, ts.Node[]>()
  for (const node of values.nodes) {
    const target = writtenObject(node)
    for (const object of target ? ofKind(values.of(target, values.top), 'object') : []) {
      writes.set(object.node, [...(writes.get(object.node) ?? []), node])
    }
  }
  return writes
}

export function writtenObject(node: ts.Node): ts.Node | undefined {
  if (isAssignment(node)) return isAccess(node.left) ? node.left.expression : undefined
  const isMerge = ts.isCallExpression(node) && isMember(node.expression, 'Object', 'assign')
  return isMerge ? node.arguments[0] : undefined
}
