import ts from 'typescript'

export type FunctionNode = ts.FunctionLikeDeclaration & { body: ts.ConciseBody }
export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression
export type Call = ts.CallExpression | ts.NewExpression
export type Literal = string | number | boolean | null | undefined

/** Array methods that call a function with each item, and take its answer for a yes or a no. */
export const LIST_TESTS = 'filter every some find findLast findIndex findLastIndex'.split(' ')
/** All array methods that call a function with each item. */
export const ITERATORS = new Set(['forEach', 'map', 'flatMap', ...LIST_TESTS])

export function isFunction(node: ts.Node): node is FunctionNode {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined
}

export function isAsync(node: ts.Declaration): boolean {
  return (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async) !== 0
}

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false
  const { kind } = node.operatorToken
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
}

/** The operator of a binary expression, as written. */
export function operatorOf(node: ts.BinaryExpression): string {
  return ts.tokenToString(node.operatorToken.kind) ?? ''
}

type Logical = ts.BinaryExpression & { operatorToken: { kind: ts.LogicalOperator } }

export function isLogical(node: ts.Node): node is Logical {
  return ts.isBinaryExpression(node) && ['&&', '||', '??'].includes(operatorOf(node))
}

export function isNot(node: ts.Node): node is ts.PrefixUnaryExpression {
  return ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken
}

/** Whether code takes this very expression for a yes or a no. */
export function isTested(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent))
    return parent.condition === node
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent))
    return parent.expression === node
  if (ts.isCallExpression(parent))
    return isNamed(parent.expression, 'Boolean') && parent.arguments[0] === node
  if (!ts.isBinaryExpression(parent)) return isNot(parent)
  if (parent.left !== node) return false
  const isComparedToBoolean =
    /^[=!]==?$/.test(operatorOf(parent)) && typeof literalOf(parent.right)?.value === 'boolean'
  return isComparedToBoolean || ['&&', '||'].includes(operatorOf(parent))
}

/** Parentheses or a cast, which leave a promise as it is. */
export function isCast(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return isWrapper(node) && !ts.isAwaitExpression(node)
}

function isWrapper(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isAssertionExpression(node)
  )
}

/** The expression inside parentheses, casts and `await`. */
export function unwrap(node: ts.Node): ts.Node {
  return isWrapper(node) ? unwrap(node.expression) : node
}

/** The expression together with the parentheses, casts and `await` around it. */
export function withWrappers(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? withWrappers(node.parent) : node
}

/** `b` for `a.b` and `a['b']`. */
export function accessedName(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text
  if (!ts.isElementAccessExpression(node)) return undefined
  return ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : undefined
}

/** A property's name, unless it is computed. */
export function writtenName(name: ts.PropertyName | ts.BindingName): string | undefined {
  const written = ts.isComputedPropertyName(name) ? name.expression : name
  if (ts.isStringLiteralLike(written) || ts.isNumericLiteral(written)) return written.text
  return ts.isIdentifier(name) ? name.text : undefined
}

/** `b` for `b(…)` and `a.b(…)`. */
export function calledName({ expression }: ts.CallExpression): string | undefined {
  return ts.isIdentifier(expression) ? expression.text : accessedName(expression)
}

/** Whether this is `require(…)` or `import(…)`. */
export function isImportCall({ expression }: Call): boolean {
  const callee = unwrap(expression)
  return isNamed(callee, 'require') || callee.kind === ts.SyntaxKind.ImportKeyword
}

/** Whether this is the left side of an assignment. */
export function isAssignedTo(node: ts.Node): boolean {
  return isAssignment(node.parent) && node.parent.left === node
}

export function isForInOrOf(node: ts.Node): node is ts.ForInOrOfStatement {
  return ts.isForOfStatement(node) || ts.isForInStatement(node)
}

/** Whether this is `a.b` in `[a.b] = list` or in `({ key: a.b } = object)`. */
export function isUnpackedInto(node: ts.Node): node is Access {
  let pattern = node
  while (isAccess(node) && isPartOfLiteral(pattern)) pattern = pattern.parent
  return pattern !== node && isAssignedTo(pattern)
}

function isPartOfLiteral({ parent }: ts.Node): boolean {
  return (
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent)
  )
}

/** The object that an assignment to a member, or `Object.assign`, writes into. */
export function writtenObject(node: ts.Node): ts.Node | undefined {
  if (isUnpackedInto(node)) return node.expression
  if (isAssignment(node)) return isAccess(node.left) ? node.left.expression : undefined
  const isMerge = ts.isCallExpression(node) && isMember(node.expression, 'Object', 'assign')
  return isMerge ? node.arguments[0] : undefined
}

/** An identifier that reads a variable, as opposed to one that names a property or a declaration. */
export function isVariableUse(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false
  const { name, propertyName, label } = node.parent as Partial<
    Record<'name' | 'propertyName' | 'label', ts.Node>
  >
  return (
    ts.isShorthandPropertyAssignment(node.parent) || ![name, propertyName, label].includes(node)
  )
}

/** The declaration whose name this is. */
export function declaredBy(node: ts.Node): ts.Declaration | undefined {
  const { parent } = node
  const declares =
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isBindingElement(parent) ||
    ts.isFunctionDeclaration(parent)
  return declares && parent.name === node ? parent : undefined
}

export function isNamed(node: ts.Node, name: string): boolean {
  return ts.isIdentifier(node) && node.text === name
}

/** Whether this is `object.member`, as in `Object.assign`. */
export function isMember(node: ts.Node, object: string, member: string): boolean {
  return isAccess(node) && isNamed(node.expression, object) && accessedName(node) === member
}

export function literalOf(node: ts.Node): { value: Literal } | undefined {
  if (ts.isStringLiteralLike(node)) return { value: node.text }
  if (ts.isNumericLiteral(node)) return { value: Number(node.text) }
  if (node.kind === ts.SyntaxKind.TrueKeyword) return { value: true }
  if (node.kind === ts.SyntaxKind.FalseKeyword) return { value: false }
  if (node.kind === ts.SyntaxKind.NullKeyword) return { value: null }
  return isNamed(node, 'undefined') ? { value: undefined } : undefined
}

/**
 * Every node under `root` in source order, except those inside a node that `enter` turns down.
 * It keeps its own stack, since a long chain of `+` nests deeper than the call stack allows.
 */
export function descendants(root: ts.Node, enter = (_: ts.Node) => true): ts.Node[] {
  const found: ts.Node[] = []
  const pending = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node)
    if (!enter(node)) continue
    const children: ts.Node[] = []
    ts.forEachChild(node, (child) => void children.push(child))
    for (const child of children.reverse()) pending.push(child)
  }
  return found
}

const ownNodesByBody = new WeakMap<ts.Node, ts.Node[]>()

/** The nodes of a body that run with it, leaving out the insides of nested functions. */
export function ownNodes(body: ts.Node): ts.Node[] {
  const nodes = ownNodesByBody.get(body) ?? descendants(body, (node) => !isFunction(node))
  ownNodesByBody.set(body, nodes)
  return nodes
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  const isWithin = outer.pos <= inner.pos && inner.end <= outer.end
  return isWithin && ts.findAncestor(inner, (node) => node === outer) !== undefined
}

/** Whether the node is inside a `try` that has a `catch`. */
export function isCaught(node: ts.Node): boolean {
  const isTried = (one: ts.Node): boolean =>
    ts.isBlock(one) &&
    ts.isTryStatement(one.parent) &&
    one.parent.tryBlock === one &&
    one.parent.catchClause !== undefined
  return ts.findAncestor(node, isTried) !== undefined
}

/** The keys that the object literals among these nodes have. */
export function keysIn(nodes: ts.Node[]): Set<string | undefined> {
  const keys = nodes.filter(
    (node) => ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node),
  )
  return new Set(keys.map(({ name }) => writtenName(name)))
}
