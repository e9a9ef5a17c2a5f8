import ts from 'typescript'
import { oncePerObject } from '../../once.js'
import {
  accessedName,
  contains,
  ITERATORS,
  isAccess,
  isAssignedTo,
  isAssignment,
  isForInOrOf,
  isFunction,
  withWrappers,
  writtenName,
} from '../../syntax.js'
import { keysOf } from './members.js'
import { importedValue, moduleValue } from './modules.js'
import { implementationOf } from './references.js'
import { renamedCalls } from './renamed-calls.js'
import {
  type Frame,
  itemsOf,
  type Lazy,
  literal,
  ofKind,
  textsOf,
  unknown,
  type Value,
  type Values,
} from './value.js'

type Variable = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement

const SIFTERS = ['filter', 'slice', 'toSorted', 'toReversed']

/** Everything that a declared name may hold, as seen from a frame. */
export function declaredValue(values: Values, node: ts.Node, from: Frame): Value[] {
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

function initialValue(values: Values, node: Variable, frame: Frame): Value[] {
  if (ts.isVariableDeclaration(node)) {
    if (node.initializer) return values.of(node.initializer, frame)
    const loop = node.parent.parent
    if (isForInOrOf(loop)) {
      const turns = frame.node === loop ? frame.args : turnsOf(values, loop, frame)
      return turns?.flatMap((item) => item()) ?? unknown(node)
    }
    const isAmbient = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient
    const isAssignedLater =
      ts.isVariableStatement(loop) && !isAmbient && !node.getSourceFile().isDeclarationFile
    return isAssignedLater ? [] : unknown(node)
  }
  const given = ts.isParameter(node)
    ? argumentValue(values, node, frame)
    : destructured(values, node, frame)
  const { initializer } = node
  if (!initializer) return given
  return given.flatMap((value) =>
    value.kind === 'literal' && value.value === undefined ? values.of(initializer, frame) : [value],
  )
}

/** What the variable of a loop over a literal list or table holds in each turn. */
export function turnsOf(
  values: Values,
  loop: ts.ForInOrOfStatement,
  frame: Frame,
): Lazy[] | undefined {
  const source = values.of(loop.expression, frame)
  if (ts.isForOfStatement(loop)) return itemsOf(source)
  return keysOf(values, source)?.map((key) => () => [literal(key)])
}

function argumentValue(values: Values, node: ts.ParameterDeclaration, frame: Frame): Value[] {
  // TypeScript's `this` parameter takes no argument.
  const index = node.parent.parameters.filter(({ name }) => name.getText() !== 'this').indexOf(node)
  const calls =
    frame.node === node.parent && frame.args ? [frame.args] : callsOf(values, node.parent)
  if (calls.length === 0) return unknown(node)
  return calls.flatMap((args): Value[] =>
    node.dotDotDotToken
      ? [{ kind: 'list', items: args.slice(index) }]
      : (args[index]?.() ?? [literal(undefined)]),
  )
}

/** The argument lists that the app gives to a function, for when the caller is not being followed. */
function callsOf(values: Values, callee: ts.SignatureDeclaration): Lazy[][] {
  const { parent } = callee
  if (ts.isCallExpression(parent) && isAccess(parent.expression)) {
    if (!ITERATORS.has(accessedName(parent.expression) ?? '')) return []
    const items = itemsOf(values.of(unsifted(parent.expression.expression), values.top)) ?? []
    return items.map((item) => [item, () => unknown(parent)])
  }
  return callersOf(values, callee).map((call) => values.argumentsOf(call, values.top))
}

/** The list that `list.filter(…)` takes its items from, any of which may be left. */
function unsifted(list: ts.Node): ts.Node {
  const callee = ts.isCallExpression(list) && list.expression
  const keepsItems = callee && isAccess(callee) && SIFTERS.includes(accessedName(callee) ?? '')
  return keepsItems ? unsifted(callee.expression) : list
}

const knownCallers = oncePerObject((_: Values) => new Map<ts.Node, ts.CallExpression[]>())

/** The calls that name a function, or an import of it. In a large app, finding them is most of the work. */
export function callersOf(values: Values, callee: ts.SignatureDeclaration): ts.CallExpression[] {
  const known = knownCallers(values)
  const isCaller = ({ expression }: ts.CallExpression) =>
    ofKind(values.of(expression, values.top), 'function').some(({ node }) => node === callee)
  if (!known.has(callee))
    values.apart(() => {
      // A search that leads back to this function must end there.
      known.set(callee, [])
      const name = ts.getNameOfDeclaration(callee)
      const named = name && ts.isIdentifier(name) ? values.calls(name.text) : []
      const isTopLevel = !ts.findAncestor(callee.parent, ts.isFunctionLike)
      const renamed = (isTopLevel && renamedCalls(values).get(callee.getSourceFile())) || []
      known.set(
        callee,
        [...new Set([...named, ...renamed.map(({ call }) => call)])].filter(isCaller),
      )
    })
  return known.get(callee) ?? []
}

function destructured(values: Values, node: ts.BindingElement, frame: Frame): Value[] {
  const name = writtenName(node.propertyName ?? node.name)
  if (node.dotDotDotToken && ts.isObjectBindingPattern(node.parent)) {
    const whole = initialValue(values, node.parent.parent, frame)
    if (whole.length > 0 && ofKind(whole, 'locals').length === whole.length) return whole
  }
  if (node.dotDotDotToken) return unknown(node)
  const whole = initialValue(values, node.parent.parent, frame)
  if (ts.isObjectBindingPattern(node.parent))
    return name === undefined ? unknown(node) : values.member(whole, name, node)
  const index = node.parent.elements.indexOf(node)
  return whole.flatMap((list) =>
    list.kind === 'list' ? (list.items[index]?.() ?? [literal(undefined)]) : unknown(node),
  )
}

function laterValues(values: Values, node: Variable, frame: Frame): Value[] {
  if (node.getSourceFile().isDeclarationFile) return []
  const uses = values.references.usesOf(node)
  return changesAmong(uses).flatMap((change) => {
    if (!isAssignment(change)) return unknown(node)
    // After `name = prefix + name`, the first value is no longer one that it may hold.
    const buildsOnItself = uses.some((other) => contains(change.right, other))
    const later = values.of(change, frame)
    return buildsOnItself && textsOf(later) ? unknown(node) : later
  })
}

/** The assignments to a variable, and the methods that add to it if it is a list. */
const changesAmong = oncePerObject((uses: ts.Identifier[]) =>
  uses.flatMap((use) => {
    const { parent } = withWrappers(use)
    const growsList = ['push', 'unshift', 'splice'].includes(accessedName(parent) ?? '')
    return growsList || isAssignedTo(use) ? parent : []
  }),
)
