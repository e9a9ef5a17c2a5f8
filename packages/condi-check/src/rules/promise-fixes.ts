import ts from 'typescript'
import { fromPackage } from '../app/packages.js'
import type { Values } from '../app/values/value.js'
import { type Edit, type Fix, insertion, placeOf } from '../notes.js'
import { accessedName, descendants, isAccess, isAsync, isFunction } from '../syntax.js'

export function withAwait(call: ts.Node): Fix[] {
  const place = placeOf(call)
  const edits = [insertion(place, place.offset, 'await ')]
  return canAwait(call) ? [{ title: 'Add await', edits }] : []
}

/** Turns `list.filter(test)` into `await filter(list, test)`, and imports that if need be. */
export function withCondisFilter(values: Values, call: ts.CallExpression): Fix[] {
  const { expression: callee, parent } = call
  const [test, ...others] = call.arguments
  const isPlain =
    ts.isPropertyAccessExpression(callee) && !ts.isOptionalChain(call) && others.length === 0
  // Condi's function gives its test no index.
  if (
    !isPlain ||
    accessedName(callee) !== 'filter' ||
    !test ||
    (isFunction(test) && test.parameters.length > 1)
  )
    return []
  const imports = importOfFilter(values, call.getSourceFile())
  if (!imports || !canAwait(call)) return []
  const place = placeOf(call)
  const needsBrackets = isAccess(parent) && parent.expression === call
  const edits = [
    ...imports,
    insertion(place, place.offset, `${needsBrackets ? '(' : ''}await filter(`),
    { place: { ...place, offset: callee.expression.end, end: test.getStart() }, text: ', ' },
    ...(needsBrackets ? [insertion(place, call.end, ')')] : []),
  ]
  return [{ title: "Use Condi's filter", edits }]
}

function canAwait(node: ts.Node): boolean {
  const holder = ts.findAncestor(node, isFunction)
  return holder !== undefined && isAsync(holder)
}

/** Undefined if the file uses the name for something else, or has no import to put it beside. */
function importOfFilter(values: Values, file: ts.SourceFile): Edit[] | undefined {
  const names = descendants(file).filter(
    (node) =>
      ts.isIdentifier(node) &&
      node.text === 'filter' &&
      !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node),
  )
  const isCondis = (node: ts.Node) => fromPackage(values.of(node, values.top), 'condi').length > 0
  if (names.length > 0) return names.every(isCondis) ? [] : undefined
  const first = file.statements.find(
    (one) =>
      ts.isImportDeclaration(one) ||
      (ts.isVariableStatement(one) && /\brequire\(/.test(one.getText())),
  )
  if (!first) return undefined
  const line = ts.isImportDeclaration(first)
    ? "import { filter } from 'condi'"
    : "const { filter } = require('condi')"
  const lineBreak = /\r?\n/.exec(file.text)?.[0] ?? '\n'
  const place = placeOf(first)
  return [
    insertion(
      place,
      place.offset,
      `${line}${first.getText().endsWith(';') ? ';' : ''}${lineBreak}`,
    ),
  ]
}
