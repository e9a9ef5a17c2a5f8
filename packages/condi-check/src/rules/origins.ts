import ts from 'typescript'
import type { App } from '../app/model.js'
import { doubtsOf } from '../compile/data.js'
import { isCallOf, type Names, type Reference } from '../compile/names.js'
import { MARK } from '../markers.js'
import {
  accessedName,
  ITERATORS,
  isAccess,
  isFunction,
  isLogical,
  operatorOf,
  unwrap,
} from '../syntax.js'

/** The methods that give their callback a part of what they are called on. */
const HAND_ON = new Set([...ITERATORS, 'reduce', 'sort', 'toSorted', 'then'])

/** Where a template's value comes from. */
export interface Origin {
  /** The expressions of the app's source that give it, or the value that it is a part of. */
  entries: ts.Node[]
  /** The template's expressions on the way there, the value itself first. */
  way: ts.Node[]
}

/** Follows a value back through members, loops, variables, macros and includes, to the app's source. */
export function originOf(value: ts.Node, names: Names, app: App): Origin {
  const found = new Set([value])
  const isInPage = (node: ts.Node) => node.getSourceFile() === names.file
  for (const node of found) {
    const reference = isInPage(node) && names.referenceOf(node)
    if (reference) for (const one of giversOf(reference, names, app)) found.add(one)
    else if (isInPage(node)) for (const one of stepBack(unwrap(node), names)) found.add(one)
  }
  return { entries: [...found].filter((node) => !isInPage(node)), way: [...found].filter(isInPage) }
}

function giversOf(reference: Reference, names: Names, app: App): ts.Node[] {
  const binding = names.bindingOf(reference)
  if (binding?.is === 'made') return binding.node ? [binding.node] : []
  if (binding?.is === 'key') return binding.key.sources.map(({ node }) => node)
  if (binding)
    return binding.helpers.map(({ node, table, nameNode }) =>
      table ? nameNode : (node.arguments[1] ?? node),
    )
  return doubtsOf(app, names.page)
    .filter(({ code }) => code === 'unknown-data' || code === 'unknown-locals')
    .map(({ node }) => node)
}

function stepBack(node: ts.Node, names: Names): readonly ts.Node[] {
  if (isCallOf(node, MARK.value, MARK.items, MARK.read, MARK.any, MARK.row))
    return node.arguments.slice(0, 1)
  if (ts.isCallExpression(node)) {
    // As in `Object.values(rows)`.
    const { expression } = node
    const isOfGlobal = isAccess(expression) && expression.expression.getText() in globalThis
    return isOfGlobal ? node.arguments.slice(0, 1) : [expression]
  }
  const declaration = names.declarationOf(node)
  if (!declaration) return partsOf(node)
  const given = ts.isParameter(declaration) && names.argumentsFor(declaration)
  return given || valuesOf(declaration)
}

/** The operands that an expression hands on, whole or in part. */
export function partsOf(node: ts.Node): readonly ts.Node[] {
  if (isAccess(node) || ts.isSpreadElement(node) || ts.isSpreadAssignment(node))
    return [node.expression]
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse]
  if (isLogical(node)) return operatorOf(node) === '&&' ? [node.right] : [node.left, node.right]
  if (ts.isObjectLiteralExpression(node)) return node.properties.filter(ts.isSpreadAssignment)
  return ts.isArrayLiteralExpression(node) ? node.elements : []
}

/** The expression that a variable, or a callback's parameter, gets its value from. */
export function valuesOf(declaration: ts.Node): ts.Node[] {
  const { parent } = declaration
  if (ts.isBindingElement(declaration)) return valuesOf(parent.parent)
  if (ts.isVariableDeclaration(declaration)) {
    if (ts.isForOfStatement(parent.parent)) return [parent.parent.expression]
    return declaration.initializer ? [declaration.initializer] : []
  }
  const call = ts.isParameter(declaration) && isFunction(parent) && parent.parent
  const method = call && ts.isCallExpression(call) && call.expression
  return method && isAccess(method) && HAND_ON.has(accessedName(method) ?? '')
    ? [method.expression]
    : []
}
