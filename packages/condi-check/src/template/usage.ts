import ts from 'typescript'
import {
  accessedName,
  isAccess,
  isLogical,
  isNamed,
  isNot,
  literalOf,
  operatorOf,
  withWrappers,
} from '../syntax.js'
import { OUTPUT } from './compile.js'
import { ITERATORS, type Names } from './names.js'

/** What a template does with a name. */
export type Usage =
  | { as: 'call'; count: number; hasSpread: boolean; isOptional: boolean }
  | { as: 'callback' | 'condition' | 'text' | 'value' }

const COMPARISONS = new Set(['<', '>', '<=', '>=', '==', '===', '!=', '!=='])

export function usageOf(reference: ts.Node, names: Names): Usage {
  const node = withWrappers(reference)
  const { parent } = node
  const isWhy = isAccess(parent) && parent.expression === node && accessedName(parent) === 'why'
  const callee = isWhy ? parent : node
  const call = callee.parent
  if (ts.isCallExpression(call) && call.expression === callee) {
    const count = call.arguments.filter((argument) => !ts.isSpreadElement(argument)).length
    const isOptional = (isWhy ? parent : call).questionDotToken !== undefined
    return { as: 'call', count, hasSpread: count < call.arguments.length, isOptional }
  }
  if (isWhy) return { as: fateOf(parent, names) === 'text' ? 'text' : 'value' }
  const isIterated =
    ts.isCallExpression(parent) && ITERATORS.has(accessedName(parent.expression) ?? '')
  return { as: isIterated && parent.arguments[0] === node ? 'callback' : fateOf(node, names) }
}

/** Where a value ends up, through the operators that hand it on unchanged. */
function fateOf(expression: ts.Node, names: Names): 'condition' | 'text' | 'value' {
  const node = withWrappers(expression)
  const { parent } = node
  if (
    isNot(parent) ||
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isDoStatement(parent)
  ) {
    return 'condition'
  }
  if (ts.isForStatement(parent)) return parent.condition === node ? 'condition' : 'value'
  if (ts.isSwitchStatement(parent)) return 'condition'
  if (ts.isConditionalExpression(parent)) {
    // `it.a ? it.a : fallback` chooses a function, as `it.a || fallback` does.
    const name = names.nameOf(node)
    const isChoice = name !== undefined && name === names.nameOf(parent.whenTrue)
    if (parent.condition !== node) return fateOf(parent, names)
    return isChoice ? 'value' : 'condition'
  }
  if (ts.isTemplateSpan(parent))
    return ts.isTaggedTemplateExpression(parent.parent.parent) ? 'value' : 'text'
  if (ts.isCallExpression(parent)) {
    if (names.isProvided(parent.expression, 'Boolean')) return 'condition'
    return names.isProvided(parent.expression, OUTPUT, 'output', 'String') ? 'text' : 'value'
  }
  if (ts.isArrowFunction(parent)) {
    const call = parent.parent
    const isTest =
      ts.isCallExpression(call) &&
      ['filter', 'every', 'some', 'find'].includes(accessedName(call.expression) ?? '')
    return isTest ? 'condition' : 'value'
  }
  if (!ts.isBinaryExpression(parent)) return 'value'
  const operator = operatorOf(parent)
  if (operator === '&&' && parent.left === node) return 'condition'
  if (isLogical(parent)) return fateOf(parent, names)
  if (operator === '+' || (operator === '+=' && isNamed(parent.left, OUTPUT))) return 'text'
  // Comparing with `undefined` or `null` asks whether the helper is there, which is fair.
  const other = literalOf(parent.left === node ? parent.right : parent.left)?.value
  return COMPARISONS.has(operator) && other !== undefined && other !== null ? 'condition' : 'value'
}
