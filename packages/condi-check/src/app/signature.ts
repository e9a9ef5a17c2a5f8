import ts from 'typescript'
import {
  descendants,
  isAccess,
  isFunction,
  isLogical,
  isNamed,
  isNot,
  operatorOf,
  ownNodes,
  withWrappers,
} from '../syntax.js'
import type { Evaluator } from '../values/evaluator.js'
import { type Frame, ofKind } from '../values/value.js'
import type { Helper } from './model.js'

type Shape = Pick<Helper, 'minArguments' | 'maxArguments' | 'isAsync'>

const ARITHMETIC = new Set(['+', '-', '*', '/', '%', '**', '<', '>', '<=', '>='])

/** How the closure of a `predicate` or `synonym` call may be called. */
export function shapeOf(values: Evaluator, call: ts.CallExpression, frame: Frame): Shape {
  const { checker } = values.project
  const [, closure, options] = call.arguments
  const signatures = closure ? signaturesOf(values, closure, frame) : []
  if (signatures.length === 0)
    return { minArguments: 0, maxArguments: Infinity, isAsync: () => false }
  // A `reason` function gets the same arguments, and may read one that the closure does not.
  const reasons = options
    ? ofKind(values.option(values.of(options, frame), 'reason', options), 'function')
    : []
  const reasonSignatures = reasons.flatMap(
    ({ node }) => checker.getSignatureFromDeclaration(node) ?? [],
  )
  return {
    minArguments: Math.min(...signatures.map((signature) => fewest(values, signature))),
    maxArguments: Math.max(
      ...[...signatures, ...reasonSignatures].map((signature) => most(checker, signature)),
    ),
    isAsync: () => signatures.some(answersPromise),
  }
}

function signaturesOf(values: Evaluator, closure: ts.Node, frame: Frame): readonly ts.Signature[] {
  const { checker } = values.project
  const found = values.of(closure, frame).flatMap((value) =>
    // Without its types, a rule from `predicate(name, fn)` is still known to be called as `fn` is.
    value.kind === 'package' && value.name === 'condi' && value.path.join() === 'predicate'
      ? (value.args?.[1]?.() ?? [value])
      : [value],
  )
  const functions = ofKind(found, 'function')
  // Asking for a closure's type would make the compiler check the whole handler around it.
  if (functions.length === found.length) {
    return functions.flatMap(({ node }) => checker.getSignatureFromDeclaration(node) ?? [])
  }
  const type = checker.getTypeAtLocation(closure)
  return (type.isUnion() ? type.types : [type]).flatMap((member) => member.getCallSignatures())
}

function answersPromise(signature: ts.Signature): boolean {
  const { declaration } = signature
  if (declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Async) {
    return !(isFunction(declaration) && declaration.asteriskToken)
  }
  const type = signature.getReturnType()
  return (type.isUnion() ? type.types : [type]).some((member) => member.getProperty('then'))
}

function parameterOf(symbol: ts.Symbol): ts.ParameterDeclaration | undefined {
  const node = symbol.valueDeclaration
  return node && ts.isParameter(node) ? node : undefined
}

/** The tuple that a last parameter such as `...args: [User, Order]` stands for. */
function restOf(
  checker: ts.TypeChecker,
  signature: ts.Signature,
): ts.TupleType | 'open' | undefined {
  const last = signature.parameters.at(-1)
  if (!last) return undefined
  const node = parameterOf(last)
  if (node && !node.dotDotDotToken) return undefined
  const type = checker.getTypeOfSymbol(last)
  return checker.isTupleType(type) ? (type as ts.TupleTypeReference).target : 'open'
}

function most(checker: ts.TypeChecker, signature: ts.Signature): number {
  const { declaration, parameters } = signature
  if (declaration && descendants(declaration).some((node) => isNamed(node, 'arguments')))
    return Infinity
  const rest = restOf(checker, signature)
  if (!rest) return parameters.length
  if (rest === 'open' || rest.combinedFlags & ts.ElementFlags.Variable) return Infinity
  return parameters.length - 1 + rest.fixedLength
}

function fewest(values: Evaluator, signature: ts.Signature): number {
  const { checker } = values.project
  const rest = restOf(checker, signature)
  const fixed = rest ? signature.parameters.slice(0, -1) : signature.parameters
  if (rest && rest !== 'open' && rest.minLength > 0) {
    const last = signature.getTypeParameterAtPosition(fixed.length + rest.minLength - 1)
    if (!allowsUndefined(last)) return fixed.length + rest.minLength
  }
  const isRequired = (symbol: ts.Symbol) => {
    const node = parameterOf(symbol)
    return node !== undefined && needsArgument(values, node, checker.getTypeOfSymbol(symbol), 0)
  }
  return fixed.findLastIndex(isRequired) + 1
}

function allowsUndefined(type: ts.Type): boolean {
  const { Undefined, Void, Unknown, Any } = ts.TypeFlags
  return (type.isUnion() ? type.types : [type]).some(
    ({ flags }) => flags & (Undefined | Void | Unknown | Any),
  )
}

function needsArgument(
  values: Evaluator,
  node: ts.ParameterDeclaration,
  type: ts.Type,
  depth: number,
): boolean {
  const { checker } = values.project
  if (node.initializer || node.dotDotDotToken || node.questionToken) return false
  if (ts.getJSDocParameterTags(node).some((tag) => tag.isBracketed)) return false
  if (!ts.isIdentifier(node.name)) return true
  if (!(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))) return !allowsUndefined(type)

  // Untyped code cannot mark a parameter optional, so go by what the closure does with it.
  const uses = values.references.usesOf(node).map(withWrappers)
  if (uses.some(isTested)) return false
  return uses
    .filter((use) => alwaysRuns(use, node.parent))
    .some((use) => {
      const { parent } = use
      if (isAccess(parent) || ts.isTemplateSpan(parent)) return true
      if (ts.isBinaryExpression(parent)) return ARITHMETIC.has(operatorOf(parent))
      if (!ts.isCallExpression(parent) || depth > 3) return false
      return ofKind(values.of(parent.expression, values.top), 'function').some((callee) => {
        const next = callee.node.parameters[parent.arguments.indexOf(use as ts.Expression)]
        return next && needsArgument(values, next, checker.getTypeAtLocation(next), depth + 1)
      })
    })
}

/** A parameter that only some calls reach is needed only by those. */
function alwaysRuns(use: ts.Node, closure: ts.Node): boolean {
  for (let node = use; node.parent !== closure; node = node.parent) {
    const { parent } = node
    if (ts.isIfStatement(parent) && node !== parent.expression) return false
    if (ts.isConditionalExpression(parent) && node !== parent.condition) return false
    if (isLogical(parent) && node === parent.right) return false
    if (ts.isCaseBlock(parent) || ts.isTryStatement(parent)) return false
    const earlier = ts.isBlock(parent) ? parent.statements.filter(({ end }) => end <= node.pos) : []
    if (earlier.some((one) => ownNodes(one).some(ts.isReturnStatement))) return false
  }
  return true
}

function isTested(use: ts.Node): boolean {
  const { parent } = use
  if (isAccess(parent)) return parent.questionDotToken !== undefined
  if (isLogical(parent) || isNot(parent) || ts.isTypeOfExpression(parent)) return true
  if (ts.isBinaryExpression(parent)) return !ARITHMETIC.has(operatorOf(parent))
  return ts.isIfStatement(parent) || ts.isConditionalExpression(parent)
}
