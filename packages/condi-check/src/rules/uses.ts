import ts from 'typescript'
import type { Binding } from '../compile/data.js'
import { isCallOf, type Names, type Reference } from '../compile/names.js'
import { MARK } from '../markers.js'
import type { Place } from '../notes.js'
import {
  accessedName,
  ITERATORS,
  isAccess,
  isAssignedTo,
  isForInOrOf,
  isLogical,
  isNamed,
  isNot,
  isVariableUse,
  literalOf,
  operatorOf,
  unwrap,
  withWrappers,
} from '../syntax.js'
import type { Conditions, Reach } from './conditions.js'
import type { Vocabulary } from './vocabulary.js'

const COMPARISONS = new Set(['<', '>', '<=', '>=', '==', '===', '!=', '!=='])
const ARITHMETIC = new Set(['-', '*', '/', '%', '**'])

/** Where a value ends up. One that is "handed" on may still be called. */
type Fate = 'tested' | 'printed' | 'read' | 'handed'

/** What a template does with a name. */
export type Usage =
  | {
      as: 'call'
      args: readonly ts.Expression[]
      isOptional: boolean
      isWhy?: boolean
      isByEngine?: boolean
    }
  | { as: Fate | 'callback' | 'row'; advice?: string }

/** One use of a name, as one render reaches it. */
export interface Use extends Reference {
  names: Names
  node: ts.Node
  place: Place
  usage: Usage
  binding: Binding | undefined
  reach: Reach
  /** The row that the engine looks at first, if its type does not show whether it has the name. */
  mayBeInRow: boolean
}

/** For a rule that must look at all the app's templates, although only some are being checked. */
export interface Elsewhere {
  uses(name: string): Use[]
  /** Whether some template writes the name as a variable, or as the key of an object. */
  makes(name: string): boolean
  /** Whether some template assigns the name in its data, as in `it.title = …`. */
  assigns(name: string): boolean
  /** Whether a key may get to this place by a way that is not followed. */
  mayGive(uses: [Use, ...Use[]]): boolean
  vocabulary: Vocabulary
}

export function usesIn(names: Names, conditions: Conditions): Use[] {
  return names.nodes.flatMap((node): Use[] => {
    const isRead = (isAccess(node) || isVariableUse(node)) && !isAssignedTo(node)
    const reference = isRead && names.referenceOf(node)
    const place = reference && names.placeOf(node)
    if (!place) return []
    const row =
      isCallOf(node.parent, MARK.row) && node.parent.arguments[1] === node ? node.parent : undefined
    const rowType =
      row && names.checker.getTypeAtLocation(row.arguments[0] ?? row).getNonNullableType()
    const rows = rowType?.isUnion() ? rowType.types : rowType ? [rowType] : []
    if (rows.some((type) => type.getProperty(reference.name))) return []
    const mayBeInRow = rows.some(
      (type) => type.flags & ts.TypeFlags.Any || type.getStringIndexType(),
    )
    let usage = usageOf(row ?? node, names)
    if (row && usage.as !== 'call')
      usage = { as: 'row', advice: String(literalOf(row.arguments[2] ?? row)?.value) }
    const binding = names.bindingOf(reference)
    const [{ name, data }, reach] = [reference, conditions.reachOf(node)]
    return [{ name, data, names, node, place, usage, binding, reach, mayBeInRow }]
  })
}

/** A name as the template writes it, such as `it.isStaff`, so that advice can be pasted. */
export function asWritten({ name, place: { text, offset, end } }: Use): string {
  const written = text.slice(offset, end)
  return /^[\w$@./]+$/.test(written) && written.endsWith(name) ? written : name
}

/** The whole of `isAdmin.why`, if the name is followed by `why`. */
export function whyAfter(name: ts.Node): ts.Node | undefined {
  const { parent } = name
  const isWhy = isAccess(parent) && parent.expression === name && accessedName(parent) === 'why'
  return isWhy ? parent : undefined
}

export function usageOf(reference: ts.Node, names: Names): Usage {
  const node = withWrappers(reference)
  const { parent } = node
  const member = isAccess(parent) && parent.expression === node ? parent : undefined
  const isWhy = member && whyAfter(node) !== undefined
  const callee = isWhy ? member : node
  const call = callee.parent
  if (isCallOf(call, MARK.value))
    return { as: 'call', args: [], isOptional: call.arguments.length < 2, isWhy, isByEngine: true }
  if (ts.isCallExpression(call) && call.expression === callee)
    return {
      as: 'call',
      args: call.arguments,
      isOptional: (isWhy ? member : call).questionDotToken !== undefined,
      isWhy,
    }
  if (isWhy)
    return {
      as:
        ['printed', 'read'].includes(fateOf(member, names)) || isAccess(member.parent)
          ? 'printed'
          : 'handed',
    }
  if (member)
    return {
      as: ['call', 'apply', 'bind'].includes(accessedName(member) ?? '') ? 'handed' : 'read',
    }
  const isIterated =
    ts.isCallExpression(parent) && ITERATORS.has(accessedName(parent.expression) ?? '')
  return { as: isIterated && parent.arguments[0] === node ? 'callback' : fateOf(node, names) }
}

/** Follows a value through the operators that hand it on unchanged. */
export function fateOf(expression: ts.Node, names: Names): Fate {
  const node = withWrappers(expression)
  const { parent } = node
  const isStatement =
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isDoStatement(parent) ||
    ts.isSwitchStatement(parent)
  if (isNot(parent) || isStatement || (ts.isForStatement(parent) && parent.condition === node))
    return 'tested'
  if (ts.isConditionalExpression(parent)) {
    if (parent.condition !== node) return fateOf(parent, names)
    // `it.a ? it.a : fallback` chooses a function, as `it.a || fallback` does.
    const name = names.referenceOf(node)?.name
    return name !== undefined && name === names.referenceOf(parent.whenTrue)?.name
      ? 'handed'
      : 'tested'
  }
  if (ts.isTemplateSpan(parent))
    return ts.isTaggedTemplateExpression(parent.parent.parent) ? 'handed' : 'printed'
  if (isCallOf(parent, 'Boolean')) return 'tested'
  if (isCallOf(parent, MARK.print, 'String') || isAccess(parent)) return 'printed'
  const isLooped = isForInOrOf(parent) || ts.isSpreadElement(parent)
  if (
    isCallOf(parent, MARK.read, MARK.items, 'Number') ||
    isLooped ||
    ts.isPrefixUnaryExpression(parent)
  )
    return 'read'
  // As in Pug's `class={ active: isActive }`.
  const literal = ts.isObjectLiteralElement(parent)
    ? parent.parent
    : ts.isArrayLiteralExpression(parent) && parent
  if (literal) return isCallOf(withWrappers(literal).parent, MARK.print) ? 'printed' : 'handed'
  if (ts.isArrowFunction(parent)) {
    const method = ts.isCallExpression(parent.parent) && accessedName(parent.parent.expression)
    return ['filter', 'every', 'some', 'find'].includes(method || '') ? 'tested' : 'handed'
  }
  if (!ts.isBinaryExpression(parent)) return 'handed'
  const operator = operatorOf(parent)
  if (operator === '&&' && parent.left === node) return 'tested'
  if (isLogical(parent)) return fateOf(parent, names)
  if (operator === '+' || (operator === '+=' && isNamed(parent.left, MARK.out))) return 'printed'
  if (ARITHMETIC.has(operator)) return 'read'
  // Comparing with `undefined` or `null` asks whether the helper is there, which is fair.
  const other = unwrap(parent.left === node ? parent.right : parent.left)
  const isAbsence = literalOf(other) && (literalOf(other)?.value ?? null) === null
  return COMPARISONS.has(operator) &&
    !isAbsence &&
    names.referenceOf(other)?.name !== names.referenceOf(node)?.name
    ? 'tested'
    : 'handed'
}
