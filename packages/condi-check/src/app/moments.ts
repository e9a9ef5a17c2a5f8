import ts from 'typescript'
import { oncePerObject } from '../once.js'
import { contains, isFunction, isLogical, ownNodes } from '../syntax.js'

/** When a piece of the app's code runs, within one walk through that code. */
export interface Moment {
  order: number
  /**
   * The code that may be skipped on the way here: the branch of an `if`, a callback, and also each
   * `return` that comes earlier in the same function.
   */
  branches: ts.Node[]
}

/** Whether code in the branches `first` has run whenever code in the branches `later` runs. */
export function isOnTheWay(first: ts.Node[], later: ts.Node[]): boolean {
  return first.every((branch) => later.includes(branch))
}

export function alwaysPrecedes(first: Moment, later: Moment): boolean {
  return first.order < later.order && isOnTheWay(first.branches, later.branches)
}

/** Whether a request that gets to `first` can go on to `later`. The two sides of an `if` cannot. */
export function leadsTo(first: Moment, later: Moment): boolean {
  const mayLeave = (branch: ts.Node) =>
    !isJump(branch) && ownNodes(branch).some((node) => isJump(node) || ts.isThrowStatement(node))
  const own = first.branches.filter((branch) => !later.branches.includes(branch))
  const others = later.branches.filter((branch) => !isJump(branch))
  return (
    first.order < later.order &&
    (own.length === 0 || (isOnTheWay(others, first.branches) && !own.some(mayLeave)))
  )
}

/** The same for two nodes, which only their own function can put in order. */
export function mayLeadTo(first: ts.Node, later: ts.Node): boolean {
  const momentOf = (node: ts.Node) => ({ order: node.end, branches: branchesAround(node) })
  const isTogether = ts.findAncestor(first, isFunction) === ts.findAncestor(later, isFunction)
  return !isTogether || leadsTo(momentOf(first), momentOf(later))
}

/** Whether code that gets past `start` is sure to run one of `nodes`, as in both sides of an `if`. */
export function isOneSureToRun(nodes: ts.Node[], start: ts.Node): boolean {
  const runsOne = (node: ts.Node | undefined): boolean => {
    if (!node || !nodes.some((one) => contains(node, one))) return false
    if (ts.isIfStatement(node)) return runsOne(node.thenStatement) && runsOne(node.elseStatement)
    if (ts.isConditionalExpression(node)) return runsOne(node.whenTrue) && runsOne(node.whenFalse)
    if (ts.isCaseBlock(node))
      return (
        node.clauses.some(ts.isDefaultClause) &&
        node.clauses.every((one) => one.statements.length === 0 || runsOne(one))
      )
    if (isLogical(node)) return runsOne(node.left)
    return nodes.includes(node) || ts.forEachChild(node, runsOne) === true
  }
  const shared = (node: ts.Node) =>
    ts.findAncestor(node, (outer) => contains(outer, start)) ?? node.getSourceFile()
  return nodes.some((node) => runsOne(shared(node)))
}

/** The branches around a node, within its own function. The walker adds those of `for` loops. */
export function branchesAround(start: ts.Node): ts.Node[] {
  const branches: ts.Node[] = []
  let node = start
  for (; node.parent && !isFunction(node.parent); node = node.parent)
    if (isBranch(node)) branches.push(node)
  return [...branches, ...jumpsIn(node).filter(({ end }) => end <= start.pos)]
}

function isBranch(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isIfStatement(parent)) return node !== parent.expression
  if (ts.isConditionalExpression(parent)) return node !== parent.condition
  if (isLogical(parent)) return node === parent.right
  return (
    ts.isCaseBlock(parent) ||
    ts.isTryStatement(parent) ||
    ts.isForStatement(parent) ||
    ts.isWhileStatement(parent)
  )
}

function isJump(node: ts.Node): boolean {
  return ts.isReturnStatement(node) || ts.isContinueStatement(node)
}

const jumpsIn = oncePerObject((body: ts.Node) => ownNodes(body).filter(isJump))
