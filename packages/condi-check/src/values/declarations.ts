import ts from 'typescript'
import {
  accessedName,
  contains,
  isAssignment,
  isFunction,
  withWrappers,
  writtenName,
} from '../syntax.js'
import type { Evaluator } from './evaluator.js'
import { importedValue, moduleValue } from './modules.js'
import { implementationOf } from './references.js'
import { type Frame, ofKind, textsOf, unknown, type Value } from './value.js'

type Variable = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement

/** Everything that a declared name may hold, as seen from a frame. */
export function declaredValue(values: Evaluator, node: ts.Node, from: Frame): Value[] {
  const frame = from.around(node.parent ?? node)
  if (isFunction(node)) return [{ kind: 'function', node, frame }]
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) {
    const held = [...initialValue(values, node, frame), ...laterValues(values, node, frame)]
    return held.map((value) => ({ ...value, holders: [...(value.holders ?? []), node] }))
  }
  if (ts.isExportAssignment(node)) return values.of(node.expression, frame)
  if (ts.isImportClause(node))
    return importedValue(values, node.parent.moduleSpecifier, 'default', node)
  if (ts.isNamespaceImport(node)) return moduleValue(values, node.parent.parent.moduleSpecifier)
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
    return moduleValue(values, node.moduleReference.expression)
  }
  if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
    const statement = ts.isImportSpecifier(node) ? node.parent.parent.parent : node.parent.parent
    const name = (node.propertyName ?? node.name).text
    if (statement.moduleSpecifier)
      return importedValue(values, statement.moduleSpecifier, name, node)
    const local =
      ts.isExportSpecifier(node) && values.project.checker.getExportSpecifierLocalTargetSymbol(node)
    const declaration = local && implementationOf(local)
    if (declaration) return declaredValue(values, declaration, frame)
  }
  return unknown(node)
}

function initialValue(values: Evaluator, node: Variable, frame: Frame): Value[] {
  if (ts.isVariableDeclaration(node)) {
    if (node.initializer) return values.of(node.initializer, frame)
    const loop = node.parent.parent
    if (ts.isForOfStatement(loop)) return itemsOf(values.of(loop.expression, frame), node)
    const isAmbient = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient
    const isAssignedLater =
      ts.isVariableStatement(loop) && !isAmbient && !node.getSourceFile().isDeclarationFile
    return isAssignedLater ? [] : unknown(node)
  }
  const given = ts.isParameter(node)
    ? argumentValue(node, frame)
    : destructured(values, node, frame)
  const { initializer } = node
  if (!initializer) return given
  return given.flatMap((value) =>
    value.kind === 'literal' && value.value === undefined ? values.of(initializer, frame) : [value],
  )
}

function itemsOf(lists: Value[], node: ts.Node): Value[] {
  return lists.flatMap((list) =>
    list.kind === 'list' ? list.items.flatMap((item) => item()) : unknown(node),
  )
}

function argumentValue(node: ts.ParameterDeclaration, frame: Frame): Value[] {
  if (frame.callee?.node !== node.parent || !frame.args) return unknown(node)
  // TypeScript's `this` parameter takes no argument.
  const index = node.parent.parameters.filter(({ name }) => name.getText() !== 'this').indexOf(node)
  if (node.dotDotDotToken) return [{ kind: 'list', items: frame.args.slice(index) }]
  return frame.args[index]?.() ?? [{ kind: 'literal', value: undefined }]
}

function destructured(values: Evaluator, node: ts.BindingElement, frame: Frame): Value[] {
  const name = writtenName(node.propertyName ?? node.name)
  if (node.dotDotDotToken && ts.isObjectBindingPattern(node.parent)) {
    const whole = initialValue(values, node.parent.parent, frame)
    if (whole.length > 0 && ofKind(whole, 'locals').length === whole.length) return whole
  }
  if (node.dotDotDotToken || name === undefined || ts.isArrayBindingPattern(node.parent)) {
    return unknown(node)
  }
  return values.member(initialValue(values, node.parent.parent, frame), name, node)
}

function laterValues(values: Evaluator, node: Variable, frame: Frame): Value[] {
  if (node.getSourceFile().isDeclarationFile) return []
  const uses = values.references.usesOf(node)
  return uses.flatMap((use) => {
    const { parent } = withWrappers(use)
    if (isAssignment(parent) && parent.left === use) {
      // After `name = prefix + name`, the first value is no longer one that it may hold.
      const buildsOnItself = uses.some((other) => contains(parent.right, other))
      const later = values.of(parent, frame)
      return buildsOnItself && textsOf(later) ? unknown(node) : later
    }
    const growsList = ['push', 'unshift', 'splice'].includes(accessedName(parent) ?? '')
    return growsList ? unknown(node) : []
  })
}
