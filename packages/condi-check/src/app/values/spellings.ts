import ts from 'typescript'
import { contains, unwrap } from '../../syntax.js'
import { type Frame, ofKind, type Values } from './value.js'

/**
 * Where the source spells out the text that an expression gives, as a wrapper's caller or a table's
 * row does. Of `'pages/' + name` it is the part that comes from elsewhere. Failing that, it is the expression.
 */
export function whereWritten(values: Values, node: ts.Node, frame: Frame, text: string): ts.Node {
  const spellings = (parts: ts.Node[]) =>
    parts.flatMap((part) => ofKind(values.of(part, frame), 'literal'))
  const whole = spellings([node]).find(({ value, written }) => written && value === text)
  const part = spellings(variablesIn(node)).findLast(
    ({ value, written, holders = [] }) =>
      written && value && text.includes(`${value}`) && holders.some(isGiven),
  )
  const written = (whole ?? part)?.written
  return written && !contains(node, written) ? written : node
}

function variablesIn(expression: ts.Node): ts.Node[] {
  const node = unwrap(expression)
  if (ts.isTemplateExpression(node)) return node.templateSpans.map((span) => span.expression)
  if (ts.isBinaryExpression(node)) return [node.left, node.right].flatMap(variablesIn)
  return ts.isCallExpression(node) ? [...node.arguments] : [node]
}

/** A parameter or a loop's variable, unlike a constant, differs from one run of the code to the next. */
function isGiven(holder: ts.Declaration): boolean {
  return !ts.isVariableDeclaration(holder) || !holder.initializer
}
