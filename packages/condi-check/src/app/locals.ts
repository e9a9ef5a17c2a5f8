import ts from 'typescript'
import { accessedName, isAccess, isAssignment, isMember, unwrap } from '../syntax.js'
import type { Evaluator } from '../values/evaluator.js'
import type { Frame } from '../values/value.js'
import { KeyReader } from './keys.js'
import type { Keys } from './model.js'

/** The keys that a node writes into `reply.locals`, `res.locals` or `app.locals`, if it does. */
export function localsWrittenBy(values: Evaluator, node: ts.Node, frame: Frame): Keys | undefined {
  const isLocals = (target: ts.Node) =>
    values.of(target, frame).some(({ kind }) => kind === 'locals')
  if (isAssignment(node)) {
    const target = unwrap(node.left)
    if (!isAccess(target)) return undefined
    const reader = new KeyReader(values, 'locals')
    if (accessedName(target) === 'locals') return reader.read(node.right, frame)
    if (!isLocals(target.expression)) return undefined
    reader.readTarget(target, frame)
    return reader.keys
  }
  if (!ts.isCallExpression(node) || !isMember(node.expression, 'Object', 'assign')) return undefined
  const [target, ...sources] = node.arguments
  if (!target || !isLocals(target)) return undefined
  const reader = new KeyReader(values, 'locals')
  for (const source of sources) reader.read(source, frame)
  return reader.keys
}
