import ts from 'typescript'
import type { Helper } from '../app/model.js'
import { closureOfRule } from '../app/packages.js'
import { ofKind, type Values } from '../app/values/value.js'
import { count } from '../notes.js'
import { descendants, isAccess, isLogical, isNamed, ownNodes, withWrappers } from '../syntax.js'

/** How a helper's closure may be called. Without signatures, nothing is known. */
export interface Shape {
  signatures: readonly ts.Signature[]
  min: number
  max: number
  /** At least `min`. It also counts a last parameter that is read only with `?.`, and so does not throw. */
  wanted: number
  /** It is a rule of a table, whose actor `min` and `max` do not count. */
  hasActor?: boolean
}

export function unionParts(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type]
}

/** Reads helpers' closures. It does not depend on how Condi's own methods are declared. */
export class Signatures {
  readonly #shapes = new Map<Helper, Shape>()

  constructor(
    private readonly values: Values,
    private readonly checker: ts.TypeChecker,
  ) {}

  /** Where a name is registered more than once, any of the closures may be the one in force. */
  of(helpers: Helper[]): Shape {
    const shapes = helpers.map((helper) => {
      const shape = this.#shapes.get(helper) ?? this.#read(helper)
      this.#shapes.set(helper, shape)
      return shape
    })
    return {
      signatures: shapes.every(({ signatures }) => signatures.length > 0)
        ? shapes.flatMap(({ signatures }) => signatures)
        : [],
      min: Math.min(...shapes.map(({ min }) => min)),
      max: Math.max(...shapes.map(({ max }) => max)),
      wanted: Math.min(...shapes.map(({ wanted }) => wanted)),
      hasActor: helpers.every(({ table }) => table),
    }
  }

  /** What a template gets from each closure. */
  answersOf(helpers: Helper[]): ts.Type[] {
    const { checker } = this
    if (helpers.every(({ isPredicate }) => isPredicate)) return [checker.getBooleanType()]
    return this.of(helpers).signatures.map(
      (one) => checker.getAwaitedType(one.getReturnType()) ?? checker.getAnyType(),
    )
  }

  /** What each closure takes for a template's argument. Empty if one of the closures is not known. */
  parameterOf(helpers: Helper[], index: number): ts.Type[] {
    return (this.of(helpers).signatures.length > 0 ? helpers : []).flatMap((helper) =>
      this.of([helper]).signatures.map((one) =>
        parameterType(this.checker, one, index + Number(helper.table !== undefined)),
      ),
    )
  }

  /** Whether the helper may answer with a promise, whichever of its closures is in force. */
  isAsync(helpers: Helper[]): boolean {
    return helpers.every((helper) =>
      this.of([helper])
        .signatures.flatMap((one) => unionParts(one.getReturnType()))
        .some((answer) => answer.getProperty('then')),
    )
  }

  #read(helper: Helper): Shape {
    const { values, checker } = this
    const { name, node, table, frame } = helper
    const [, closure = node, options] = node.arguments
    const declared = ({ node }: { node: ts.SignatureDeclaration }) =>
      checker.getSignatureFromDeclaration(node) ?? []
    // Without its types, a rule from `predicate(name, fn)` is still known to be called as `fn` is.
    const given = table
      ? values.member(values.of(table, frame), name, table)
      : values.of(closure, frame)
    const found = given.flatMap((value) => closureOfRule(value) ?? [value])
    const functions = ofKind(found, 'function')
    const signatures =
      functions.length === found.length
        ? functions.flatMap(declared)
        : unionParts(this.#typeOf(helper)).flatMap((type) => type.getCallSignatures())
    if (signatures.length === 0) return { signatures, min: 0, max: Infinity, wanted: 0 }
    // A `reason` or `summary` function gets the same arguments, and may read one that the closure does not.
    const reasons = ['reason', 'summary']
      .flatMap((option) => values.option(options ? values.of(options, frame) : [], option))
      .flatMap((reason) => (reason.kind === 'function' ? declared(reason) : []))
    const min = Math.min(...signatures.map((one) => this.#bounds(one).min))
    const max = Math.max(...[...signatures, ...reasons].map((one) => this.#bounds(one).max))
    const wanted = Math.min(
      ...signatures.map((one) => one.parameters.findLastIndex((it) => this.#isReadSoftly(it)) + 1),
    )
    // A rule of a table gets its first argument from the scope.
    const afterActor = (count: number) => Math.max(count - (table ? 1 : 0), 0)
    return {
      signatures,
      min: afterActor(min),
      max: afterActor(max),
      wanted: afterActor(Math.max(min, wanted)),
    }
  }

  /** `user?.id === post?.authorId` is true for a guest if the post is left out. */
  #isReadSoftly({ valueDeclaration: node }: ts.Symbol): boolean {
    if (!node || !ts.isParameter(node) || node.dotDotDotToken || node.initializer) return false
    // Finding the uses has the compiler type the parameter, which most closures can be spared.
    if (!node.parent.getText().includes('?.') || this.checker.isOptionalParameter(node))
      return false
    const uses = this.values.references.usesOf(node).map(withWrappers)
    return (
      uses.length > 0 &&
      uses.every((use) => {
        const { parent } = use
        return isAccess(parent) && parent.expression === use && parent.questionDotToken
      })
    )
  }

  #typeOf({ name, node, table }: Helper): ts.Type {
    const { checker } = this
    if (!table) return checker.getTypeAtLocation(node.arguments[1] ?? node)
    const rule = checker.getTypeAtLocation(table).getProperty(name)
    return rule ? checker.getTypeOfSymbol(rule) : checker.getAnyType()
  }

  #bounds(signature: ts.Signature): Pick<Shape, 'min' | 'max'> {
    const { checker } = this
    const { declaration, parameters } = signature
    const nodes = parameters.map(({ valueDeclaration: node }) =>
      node && ts.isParameter(node) ? node : undefined,
    )
    const last = parameters.at(-1)
    const rest =
      last && (!nodes.at(-1) || nodes.at(-1)?.dotDotDotToken)
        ? checker.getTypeOfSymbol(last)
        : undefined
    // As in `(...args: [User, Order])`.
    const tuple =
      rest && checker.isTupleType(rest) ? (rest as ts.TupleTypeReference).target : undefined
    const fixed = parameters.length - (rest ? 1 : 0)
    const isOpen =
      (rest && (!tuple || tuple.combinedFlags & ts.ElementFlags.Variable)) ||
      (declaration && descendants(declaration).some((node) => isNamed(node, 'arguments')))
    const required = Array.from({ length: fixed + (tuple?.minLength ?? 0) }, (_, index) => {
      const node = index < fixed ? nodes[index] : undefined
      if (node && (checker.isOptionalParameter(node) || node.initializer)) return false
      const type = signature.getTypeParameterAtPosition(index)
      if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))
        return node !== undefined && this.#isReliedOn(node)
      return !unionParts(type).some(
        ({ flags }) => flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Void),
      )
    })
    return {
      min: required.lastIndexOf(true) + 1,
      max: isOpen ? Infinity : fixed + (tuple?.fixedLength ?? 0),
    }
  }

  /** Untyped code cannot mark a parameter optional. It needs one whose member it reads before any test. */
  #isReliedOn(parameter: ts.ParameterDeclaration): boolean {
    if (!ts.isIdentifier(parameter.name)) return true
    const [first] = this.values.references.usesOf(parameter)
    if (!first || !isAccess(first.parent) || first.parent.questionDotToken) return false
    const { body } = parameter.parent as ts.FunctionLikeDeclaration
    const before = body ? ownNodes(body).filter(({ pos }) => pos <= first.pos) : []
    const isTest = (node: ts.Node) =>
      (ts.isIfStatement(node) && node.expression.end <= first.pos) ||
      (ts.isConditionalExpression(node) && node.condition.end <= first.pos) ||
      (isLogical(node) && node.left.end <= first.pos) ||
      ts.isTryStatement(node) ||
      ts.isCaseBlock(node)
    return before.includes(first) && !before.some(isTest)
  }
}

/** What is wrong with a number of arguments, if anything. */
export function countProblem({ min, max, hasActor }: Shape, given: number): string | undefined {
  if (given >= min && given <= max) return undefined
  const bound = min === max ? '' : given < min ? 'at least ' : 'at most '
  const after = hasActor ? ' after the actor, which its table passes first' : ''
  return `takes ${bound}${count(given < min ? min : max, 'argument')}${after}, but is given ${given}`
}

/** In JavaScript, a default value says little about what else a parameter takes. */
export function parameterType(
  checker: ts.TypeChecker,
  signature: ts.Signature,
  index: number,
): ts.Type {
  const node = signature.parameters[index]?.valueDeclaration
  const isGuessed =
    node &&
    ts.isParameter(node) &&
    node.flags & ts.NodeFlags.JavaScriptFile &&
    !ts.getJSDocType(node)
  return isGuessed ? checker.getAnyType() : signature.getTypeParameterAtPosition(index)
}
