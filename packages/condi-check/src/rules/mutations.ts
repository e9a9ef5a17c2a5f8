import ts from 'typescript'
import { isCallOf, type Names } from '../compile/names.js'
import { MARK } from '../markers.js'
import type { Note } from '../notes.js'
import { accessedName, ITERATORS, isAccess, isAssignment, isLogical, unwrap } from '../syntax.js'
import type { Conditions } from './conditions.js'
import type { Use } from './uses.js'

const INSTEAD = new Map([
  ['reverse', 'Use toReversed().'],
  ['splice', 'Use toSpliced() or slice().'],
  ['pop', 'Use at(-1) and slice(0, -1).'],
  ['shift', 'Use at(0) and slice(1).'],
  ['unshift', 'Change a copy.'],
  ['push', 'Change a copy.'],
  ['flash', 'Preload the helper, and give Condi the option passes: false.'],
])

export function mayMutate({ mentions }: Names): boolean {
  return [...INSTEAD.keys()].some((method) => mentions.has(method))
}

/** Reports changes that a later pass of the same render would see. `cause` makes that pass. */
export function checkMutations(names: Names, conditions: Conditions, cause: Use): Note[] {
  return names.nodes.filter(ts.isCallExpression).flatMap((call): Note[] => {
    const { expression } = call
    const method = accessedName(expression) ?? ''
    if (!INSTEAD.has(method) || !isAccess(expression) || !conditions.reachOf(expression).mayRun)
      return []
    const target = targetOf(call, expression.expression, names)
    const place = names.placeOf(
      ts.isPropertyAccessExpression(expression) ? expression.name : expression,
    )
    if (!target || !place) return []
    const message = `${method}() changes ${target}, and the async helper "${cause.name}" makes this render run more than once. ${INSTEAD.get(method)}`
    return [{ code: 'mutation', message, place }]
  })
}

/** What a method changes, if that outlives a pass. */
function targetOf(call: ts.CallExpression, owner: ts.Node, names: Names): string | undefined {
  // After `it.a.list = [...]`, each pass changes an array of its own.
  const written = names.nodes
    .filter(isAssignment)
    .findLast(
      ({ left, end }) => end <= call.pos && isAccess(left) && left.getText() === owner.getText(),
    )
  const origin = originOf(written?.right ?? owner, names)
  return origin && accessedName(call.expression) === 'flash' ? 'the flash messages' : origin
}

/** What a value is part of, if that outlives a pass. A copy such as `slice()` does not. */
function originOf(expression: ts.Node, names: Names): string | undefined {
  const node = unwrap(expression)
  const reference = names.referenceOf(ts.isCallExpression(node) ? node.expression : node)
  if (reference) {
    const binding = names.bindingOf(reference)
    const isCall = ts.isCallExpression(node)
    if (binding?.is === 'helper')
      return isCall || binding.helpers.some(({ isValue }) => isValue)
        ? `the answer of "${reference.name}"`
        : undefined
    if (isCall || !binding) return undefined
    return binding.is === 'key'
      ? `the data in "${reference.name}"`
      : binding.node && originOf(binding.node, names)
  }
  if (isAccess(node)) return originOf(node.expression, names)
  if (isLogical(node)) return originOf(node.left, names)
  if (isCallOf(node, MARK.items)) return node.arguments[0] && originOf(node.arguments[0], names)
  if (ts.isCallExpression(node))
    return isAccess(node.expression) && handsOutOwn(node)
      ? originOf(node.expression.expression, names)
      : undefined
  const declaration = names.constantOf(node)
  const source = declaration && sourceOf(declaration)
  return source && source.end <= node.pos ? originOf(source, names) : undefined
}

/** Whether a call gives the array itself or one of its items, and no copy. */
function handsOutOwn({ expression, arguments: [first] }: ts.CallExpression): boolean {
  const method = accessedName(expression) ?? ''
  // With anything but a function, `find` may be a repository's.
  if (method === 'find' || method === 'findLast')
    return first !== undefined && ts.isFunctionLike(first)
  return method === 'at' || method === 'sort'
}

/** The expression that a variable is, or is a part or an item of. */
function sourceOf(node: ts.Node): ts.Node | undefined {
  if (ts.isBindingElement(node))
    return node.dotDotDotToken ? undefined : sourceOf(node.parent.parent)
  if (ts.isVariableDeclaration(node)) {
    const loop = node.parent.parent
    return ts.isForOfStatement(loop) ? loop.expression : node.initializer
  }
  if (!ts.isParameter(node) || node.parent.parameters[0] !== node) return undefined
  const call = node.parent.parent
  const iterates = ts.isCallExpression(call) && ITERATORS.has(accessedName(call.expression) ?? '')
  return iterates && isAccess(call.expression) ? call.expression.expression : undefined
}
