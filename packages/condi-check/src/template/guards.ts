import ts from 'typescript'
import {
  accessedName,
  isAccess,
  isLogical,
  isNot,
  type Literal,
  literalOf,
  operatorOf,
  unwrap,
} from '../syntax.js'
import type { Names } from './names.js'

/** A condition, as far as it depends on which names a render has and on their constant values. */
export type Guard =
  | { test: 'truthy'; name: string; node: ts.Node }
  | { test: 'present'; name: string }
  | { test: 'equals'; name: string; value: Literal }
  | { test: 'not'; of: Guard }
  | { test: 'all' | 'any'; of: Guard[] }
  | { test: 'unknown' }

/** A name's value in one render, or undefined if it is not known. */
export type Lookup = (name: string) => { value: Literal } | undefined

const not = (of: Guard): Guard => ({ test: 'not', of })

/** The conditions under which a node runs. None means that it always does. */
export function guardsOf(start: ts.Node, names: Names): Guard[] {
  const guards: Guard[] = []
  const add = (condition: ts.Node, holds: boolean) => {
    const guard = guardFrom(condition, names)
    guards.push(holds ? guard : not(guard))
  }
  for (let node = start; !ts.isSourceFile(node.parent.parent); node = node.parent) {
    const { parent } = node
    if (ts.isIfStatement(parent)) {
      if (node !== parent.expression) add(parent.expression, node === parent.thenStatement)
    } else if (ts.isConditionalExpression(parent)) {
      if (node !== parent.condition) add(parent.condition, node === parent.whenTrue)
    } else if (isLogical(parent)) {
      if (node === parent.right) add(parent.left, operatorOf(parent) === '&&')
    } else if (ts.isBlock(parent)) {
      for (const exit of exitsOf(parent)) if (exit.end <= node.pos) add(exit.expression, false)
    } else if (ts.isCaseClause(parent)) {
      guards.push(caseGuard(parent, names))
    } else if (
      ts.isFunctionLike(parent) ||
      ts.isIterationStatement(parent, false) ||
      ts.isDefaultClause(parent) ||
      ts.isTryStatement(parent)
    ) {
      guards.push({ test: 'unknown' })
    }
  }
  return guards
}

const exitsByBlock = new WeakMap<ts.Block, ts.IfStatement[]>()

/** The `if (…) return` statements of a block, which guard all that follows them. */
function exitsOf(block: ts.Block): ts.IfStatement[] {
  const leaves = (node: ts.Statement): boolean =>
    ts.isBlock(node)
      ? node.statements.some(leaves)
      : ts.isReturnStatement(node) ||
        ts.isBreakOrContinueStatement(node) ||
        ts.isThrowStatement(node)
  const exits =
    exitsByBlock.get(block) ??
    block.statements.filter(ts.isIfStatement).filter((one) => leaves(one.thenStatement))
  exitsByBlock.set(block, exits)
  return exits
}

function caseGuard(clause: ts.CaseClause, names: Names): Guard {
  const { clauses, parent } = clause.parent
  const before = clauses.slice(0, clauses.indexOf(clause))
  const lastBreak = before.findLastIndex(({ statements }) => statements.some(ts.isBreakStatement))
  const of = [...before.slice(lastBreak + 1), clause].map(
    (one): Guard =>
      ts.isCaseClause(one)
        ? comparison(parent.expression, one.expression, names)
        : { test: 'unknown' },
  )
  return { test: 'any', of }
}

function guardFrom(condition: ts.Node, names: Names): Guard {
  const node = unwrap(condition)
  const name = names.nameOf(node)
  if (name !== undefined) return { test: 'truthy', name, node }
  if (isNot(node)) return not(guardFrom(node.operand, names))
  if (ts.isOptionalChain(node))
    return { test: 'all', of: [guardFrom(node.expression, names), { test: 'unknown' }] }
  const initializer = names.initializerOf(node)
  if (initializer) return guardFrom(initializer, names)
  if (ts.isCallExpression(node)) return callGuard(node, names)
  if (!ts.isBinaryExpression(node)) return { test: 'unknown' }
  const { left, right } = node
  const operator = operatorOf(node)
  if (operator === '&&' || operator === '||') {
    return {
      test: operator === '&&' ? 'all' : 'any',
      of: [guardFrom(left, names), guardFrom(right, names)],
    }
  }
  if (operator === 'in' && ts.isStringLiteralLike(left) && names.isData(right))
    return { test: 'present', name: left.text }
  const subject = operator === 'instanceof' ? names.nameOf(left) : undefined
  if (subject !== undefined) return whenPresent(subject)
  if (operator === '===' || operator === '==') return comparison(left, right, names)
  return operator === '!==' || operator === '!='
    ? not(comparison(left, right, names))
    : { test: 'unknown' }
}

function whenPresent(name: string): Guard {
  return { test: 'all', of: [{ test: 'present', name }, { test: 'unknown' }] }
}

function callGuard({ expression, arguments: args }: ts.CallExpression, names: Names): Guard {
  const [first] = args
  const last = args.at(-1)
  if (!first || !last) return { test: 'unknown' }
  if (names.isProvided(expression, 'Boolean')) return guardFrom(first, names)
  const method = accessedName(expression) ?? ''
  const owner = method === 'hasOwnProperty' && isAccess(expression) ? expression.expression : first
  const asksForKey = ['hasOwn', 'hasOwnProperty', 'has', 'call'].includes(method)
  if (asksForKey && names.isData(owner) && ts.isStringLiteralLike(last))
    return whenPresent(last.text)
  const list = method === 'isArray' ? names.nameOf(first) : undefined
  return list === undefined ? { test: 'unknown' } : whenPresent(list)
}

function comparison(left: ts.Node, right: ts.Node, names: Names): Guard {
  const [subject, literal] = literalOf(left)
    ? [unwrap(right), literalOf(left)]
    : [unwrap(left), literalOf(right)]
  const isTypeOf = ts.isTypeOfExpression(subject)
  const name = names.nameOf(isTypeOf ? subject.expression : subject)
  if (name === undefined || !literal) return { test: 'unknown' }
  const present: Guard = { test: 'present', name }
  if (isTypeOf) return literal.value === 'undefined' ? not(present) : whenPresent(name)
  return literal.value === undefined || literal.value === null
    ? not(present)
    : { test: 'equals', name, value: literal.value }
}

/** Whether a guard holds, or undefined if that depends on more than `lookup` knows. */
export function decide(guard: Guard, lookup: Lookup): boolean | undefined {
  if (guard.test === 'unknown') return undefined
  if (guard.test === 'not') {
    const holds = decide(guard.of, lookup)
    return holds === undefined ? undefined : !holds
  }
  if ('of' in guard) {
    const settling = guard.test === 'any'
    const answers = guard.of.map((one) => decide(one, lookup))
    if (answers.includes(settling)) return settling
    return answers.includes(undefined) ? undefined : !settling
  }
  const known = lookup(guard.name)
  if (!known) return undefined
  if (guard.test === 'equals') return known.value === guard.value
  return guard.test === 'truthy'
    ? Boolean(known.value)
    : known.value !== undefined && known.value !== null
}

/** The names without which these guards do not let the code run, each with the nodes that test it. */
export function requiredNames(guards: Guard[]): Map<string, ts.Node[]> {
  const required = new Map<string, ts.Node[]>()
  for (const guard of guards) {
    for (const leaf of leavesOf(guard)) {
      const without: Lookup = (name) => (name === leaf.name ? { value: undefined } : undefined)
      if (decide(guard, without) !== false) continue
      required.set(leaf.name, [
        ...(required.get(leaf.name) ?? []),
        ...('node' in leaf ? [leaf.node] : []),
      ])
    }
  }
  return required
}

function leavesOf(guard: Guard): Extract<Guard, { name: string }>[] {
  if ('of' in guard) return [guard.of].flat().flatMap(leavesOf)
  return 'name' in guard ? [guard] : []
}
