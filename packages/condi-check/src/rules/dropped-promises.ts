import ts from 'typescript'
import type { App } from '../app/model.js'
import { receiverOf } from '../app/packages.js'
import { callersOf } from '../app/values/declarations.js'
import { ofKind, type Values } from '../app/values/value.js'
import { type Note, placeOf } from '../notes.js'
import {
  accessedName,
  calledName,
  type FunctionNode,
  isCast,
  isFunction,
  isLogical,
  isMember,
  isTested,
  LIST_TESTS,
  withWrappers,
} from '../syntax.js'
import { withAwait } from './promise-fixes.js'

/** These methods of a list do not wait for what their callback returns. */
const IMPATIENT = ['forEach', ...LIST_TESTS]
const MAX_DEPTH = 4

/** The calls of `scope.ensure` that the code does not wait for, and so runs on after a no. */
export function droppedPromises({ values, namedUses }: App): Note[] {
  // A call with a computed name is not among the named uses.
  const onScope = values
    .calls('ensure')
    .filter((call) => ofKind(receiverOf(values, call), 'scope').length > 0)
  const calls = new Set([...onScope, ...namedUses.flatMap(({ call }) => call ?? [])])
  return [...calls].flatMap((call) =>
    whereDropped(values, call, 0).map((node): Note => {
      const place = placeOf(node)
      const method = ts.isCallExpression(node) && node !== call ? calledName(node) : undefined
      const isLoop = IMPATIENT.includes(method ?? '') || method === 'map'
      const isStatement = ts.isExpressionStatement(withWrappers(node).parent)
      const remedy = isLoop
        ? `${method} does not wait, so await it in a for…of loop.`
        : 'Add await.'
      return {
        code: 'not-awaited',
        message: `The promise of scope.ensure is dropped, so the code goes on before an async rule has answered. ${remedy}`,
        place,
        fixes: !isLoop && isStatement ? withAwait(node) : [],
      }
    }),
  )
}

/** The calls whose result is this promise, and is not waited for. `node` is `call` or holds its result. */
function whereDropped(values: Values, call: ts.Node, depth: number, node = call): ts.Node[] {
  const { parent } = node
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent) || isTested(node))
    return [call]
  if (ts.isVariableDeclaration(parent))
    return ts.isIdentifier(parent.name) && values.references.usesOf(parent).every(isTested)
      ? [call]
      : []
  if (passesValueOn(parent)) return whereDropped(values, call, depth, parent)
  const taker = ts.isArrayLiteralExpression(parent) ? parent.parent : parent
  if (ts.isCallExpression(taker) && isMember(taker.expression, 'Promise', 'all'))
    return whereDropped(values, taker, depth)
  // `then` puts code after the answer, but these two do not hold up the lines below.
  if (
    ['catch', 'finally'].includes(accessedName(parent) ?? '') &&
    ts.isCallExpression(parent.parent)
  )
    return whereDropped(values, call, depth, parent.parent)
  const holder = ts.findAncestor(parent, isFunction)
  return holder && endsWith(holder, node) && depth < MAX_DEPTH
    ? droppedByCallers(values, holder, depth + 1)
    : []
}

function droppedByCallers(values: Values, holder: FunctionNode, depth: number): ts.Node[] {
  const { parent } = holder
  if (!ts.isCallExpression(parent))
    return callersOf(values, holder).flatMap((call) => whereDropped(values, call, depth))
  const method = accessedName(parent.expression) ?? ''
  if (IMPATIENT.includes(method)) return [parent]
  // `await` does not wait for the promises in a list.
  if (method === 'map' && ts.isAwaitExpression(parent.parent)) return [parent]
  return method === 'map' ? whereDropped(values, parent, depth) : []
}

function passesValueOn(node: ts.Node): boolean {
  return isCast(node) || ts.isConditionalExpression(node) || isLogical(node)
}

/** A function that returns the promise, or ends by awaiting it, leaves the waiting to its caller. */
function endsWith({ body }: FunctionNode, node: ts.Node): boolean {
  const result = ts.isAwaitExpression(node.parent) ? node.parent : node
  const isLast = result !== node && ts.isBlock(body) && body.statements.at(-1) === result.parent
  return result === body || ts.isReturnStatement(result.parent) || isLast
}
