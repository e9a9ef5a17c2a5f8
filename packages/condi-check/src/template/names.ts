import ts from 'typescript'
import { accessedName, isAccess, isAssignment, isLogical, unwrap, writtenName } from '../syntax.js'
import { type EtaSettings, OUTPUT } from './compile.js'

type Declaration = ts.Node & { name: ts.Identifier }

/** A value that is, or is reached through, one of the template's names. */
export interface Origin {
  name: string
  /** It comes from calling the name. */
  isAnswer: boolean
}

const ETA_FUNCTIONS = [
  'include',
  'includeAsync',
  'layout',
  'block',
  'blockAsync',
  'capture',
  'captureAsync',
]
const ETA_LOCALS = [...ETA_FUNCTIONS, 'output', 'options', 'arguments', OUTPUT]
/** Array methods that call a function with each item. */
export const ITERATORS = new Set(
  'forEach map flatMap filter every some find findLast findIndex findLastIndex'.split(' '),
)

/** Says which of the render's names an expression means, through the template's own variables. */
export class Names {
  readonly #declared = new Map<ts.Node, Map<string, Declaration>>()
  readonly #reassigned = new Set<ts.Node | undefined>()
  readonly #data: ts.Node | undefined

  constructor(
    nodes: ts.Node[],
    private readonly settings: EtaSettings,
  ) {
    this.#data = nodes.find(ts.isParameter)
    for (const node of nodes.filter(isDeclaration)) {
      const scope = scopeOf(node)
      this.#declared.set(scope, (this.#declared.get(scope) ?? new Map()).set(node.name.text, node))
    }
    for (const { left } of nodes.filter(isAssignment))
      this.#reassigned.add(this.#declarationOf(left))
  }

  /** Whether this is one of the functions that Eta provides, and not a variable of that name. */
  isProvided(node: ts.Node, ...names: string[]): boolean {
    return ts.isIdentifier(node) && names.includes(node.text) && !this.#declarationOf(node)
  }

  /** What a variable was given, if it is never given anything else. */
  initializerOf(node: ts.Node): ts.Node | undefined {
    const declaration = this.#constantOf(node)
    if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined
    // Only a use after the declaration, so that `var a = b, b = a` leads nowhere.
    return declaration.end <= node.pos ? declaration.initializer : undefined
  }

  /** Whether this is `it`. */
  isData(expression: ts.Node): boolean {
    const node = unwrap(expression)
    if (ts.isIdentifier(node) && this.#declarationOf(node) === this.#data) return true
    const initializer = this.initializerOf(node)
    return initializer !== undefined && this.isData(initializer)
  }

  /** `x` for `it.x`, for a variable that holds it, and under `useWith` for a bare `x`. */
  nameOf(expression: ts.Node): string | undefined {
    const node = unwrap(expression)
    if (isAccess(node)) return this.isData(node.expression) ? accessedName(node) : undefined
    if (ts.isBindingElement(node)) {
      const source = node.parent.parent
      const isOfData =
        ts.isVariableDeclaration(source) && source.initializer && this.isData(source.initializer)
      return isOfData && !node.dotDotDotToken
        ? writtenName(node.propertyName ?? node.name)
        : undefined
    }
    if (!ts.isIdentifier(node)) return undefined
    if (!this.#declarationOf(node)) return this.#isBareName(node.text) ? node.text : undefined
    const declaration = this.#constantOf(node)
    if (declaration && ts.isBindingElement(declaration)) {
      return declaration.initializer ? undefined : this.nameOf(declaration)
    }
    const initializer = this.initializerOf(node)
    return initializer && this.nameOf(initializer)
  }

  /** Where a value comes from, unless the template made it, as `slice()` and `[...list]` do. */
  originOf(expression: ts.Node): Origin | undefined {
    const node = unwrap(expression)
    const name = this.nameOf(node)
    if (name !== undefined) return { name, isAnswer: false }
    if (isAccess(node)) return this.originOf(node.expression)
    if (isLogical(node)) return this.originOf(node.left)
    if (ts.isCallExpression(node)) {
      const called = this.nameOf(node.expression)
      if (called !== undefined) return { name: called, isAnswer: true }
      const { expression: method } = node
      return isAccess(method) && handsOutOwn(node) ? this.originOf(method.expression) : undefined
    }
    const declaration = this.#constantOf(node)
    const source = declaration && declaration.end <= node.pos ? sourceOf(declaration) : undefined
    return source && this.originOf(source)
  }

  #isBareName(name: string): boolean {
    const { useWith, outputFunctionName } = this.settings
    return (
      Boolean(useWith) &&
      !ETA_LOCALS.includes(name) &&
      name !== outputFunctionName &&
      !(name in globalThis)
    )
  }

  #constantOf(node: ts.Node): Declaration | undefined {
    const declaration = this.#declarationOf(node)
    return this.#reassigned.has(declaration) ? undefined : declaration
  }

  #declarationOf(node: ts.Node): Declaration | undefined {
    if (!ts.isIdentifier(node)) return undefined
    for (let scope: ts.Node | undefined = node; scope; scope = scope.parent) {
      const declaration = this.#declared.get(scope)?.get(node.text)
      if (declaration) return declaration
    }
    return undefined
  }
}

/** Whether a call gives the array itself or one of its items, and no copy. */
function handsOutOwn({ expression, arguments: [first] }: ts.CallExpression): boolean {
  const method = accessedName(expression) ?? ''
  // With anything but a function, `find` may be a repository's.
  if (method === 'find' || method === 'findLast')
    return first !== undefined && ts.isFunctionLike(first)
  return method === 'at' || method === 'sort'
}

function isDeclaration(node: ts.Node): node is Declaration {
  const declares =
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isBindingElement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isFunctionExpression(node) ||
    ts.isClassDeclaration(node)
  return (
    declares &&
    node.name !== undefined &&
    ts.isIdentifier(node.name) &&
    !ts.isSourceFile(node.parent)
  )
}

function scopeOf(declaration: ts.Node): ts.Node {
  const node = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration
  if (ts.isFunctionExpression(node)) return node
  if (ts.isParameter(node) || ts.isCatchClause(node.parent)) return node.parent
  const isHoisted =
    ts.isFunctionDeclaration(node) ||
    (ts.isVariableDeclaration(node) && !(node.parent.flags & ts.NodeFlags.BlockScoped))
  const isBlock = (one: ts.Node) =>
    ts.isBlock(one) || ts.isCaseBlock(one) || ts.isIterationStatement(one, false)
  return ts.findAncestor(node.parent, isHoisted ? ts.isFunctionLike : isBlock) ?? node.parent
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
