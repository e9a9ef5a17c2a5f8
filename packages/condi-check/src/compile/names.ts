import ts from 'typescript'
import { keysOfType } from '../app/keys.js'
import type { App } from '../app/model.js'
import { groupBy } from '../collections.js'
import { variablesIn } from '../compiler-internals.js'
import { MARK } from '../markers.js'
import type { Place } from '../notes.js'
import type { Page } from '../pages/page.js'
import {
  accessedName,
  contains,
  declaredBy,
  descendants,
  isAccess,
  isAssignment,
  isForInOrOf,
  isFunction,
  isNamed,
  literalOf,
  unwrap,
  withWrappers,
  writtenName,
  writtenObject,
} from '../syntax.js'
import { type Binding, cutOffData, type Data, mergedData, noData, renderData } from './data.js'

/** A name, as read from one template's data. */
export interface Reference {
  name: string
  data: Data
}

export function isCallOf(
  node: ts.Node,
  ...names: string[]
): node is ts.CallExpression & { expression: ts.Identifier } {
  return ts.isCallExpression(node) && names.some((name) => isNamed(node.expression, name))
}

/** Says which of the render's names an expression means, through variables, includes and macros. */
export class Names {
  readonly nodes: ts.Node[]
  readonly whole: Data
  /** Every word of the templates' code, with the nodes that use it. */
  readonly mentions: Map<string, (ts.Identifier | ts.StringLiteralLike)[]>
  /** Some template adds keys that are not known to its data. */
  readonly writesAnyName: boolean = false
  readonly variables: Map<ts.Node, ts.Symbol>
  readonly #reassigned = new Set<ts.Node | undefined>()
  /** For each name that a template assigns, the parts of the page that see it. */
  readonly #assigned = new Map<string, ts.Node[]>()
  readonly #functionNames: Set<string | undefined>
  readonly #data = new Map<ts.Node, Data>()
  readonly #sources = new Map<Data, ts.Node>()

  constructor(
    app: App,
    readonly page: Page,
    readonly file: ts.SourceFile,
    readonly checker: ts.TypeChecker,
  ) {
    this.nodes = descendants(file)
    this.whole = renderData(app, page)
    this.variables = variablesIn(this.nodes)
    const words = this.nodes.filter((node) => ts.isIdentifier(node) || ts.isStringLiteralLike(node))
    this.mentions = groupBy(
      words.filter((node) => !declaredBy(node) && page.script.placeAt(node.getStart(file))),
      ({ text }) => text,
    )
    this.#functionNames = new Set(
      this.nodes
        .filter((node) => ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node))
        .map(({ name }) => name?.text),
    )
    const targets = this.nodes.flatMap((node): ts.Node | [] => {
      return isAssignment(node)
        ? node.left
        : isForInOrOf(node) && ts.isIdentifier(node.initializer)
          ? node.initializer
          : []
    })
    for (const target of targets) {
      const name = ts.isIdentifier(target)
        ? this.#bareName(target)
        : isAccess(target) && this.isData(target.expression) && accessedName(target)
      if (name)
        this.#assigned.set(name, [...(this.#assigned.get(name) ?? []), this.#seeing(target)])
      else
        for (const part of isAccess(target) ? [] : descendants(target))
          this.#reassigned.add(this.declarationOf(part))
    }
    this.writesAnyName = this.nodes.some((node) => {
      const target = isAssignment(node) && !isAccess(node.left) ? node.left : writtenObject(node)
      return target && this.isData(target) && !(isAssignment(node) && accessedName(node.left))
    })
  }

  /** Undefined for code that no template has. */
  placeOf(node: ts.Node): Place | undefined {
    return this.page.script.rangeAt(node.getStart(this.file), node.end)
  }

  declarationOf(node: ts.Node): ts.Declaration | undefined {
    return this.variables.get(node)?.declarations?.[0]
  }

  /** Whether a variable may hold something other than what its declaration gives it. */
  isChanging(declaration: ts.Declaration): boolean {
    const symbol = this.variables.get(ts.getNameOfDeclaration(declaration) ?? declaration)
    return (symbol?.declarations?.length ?? 0) > 1 || this.#reassigned.has(declaration)
  }

  /** The declaration of a variable that keeps one value. Only a later use counts, so that `var a = b, b = a` leads nowhere. */
  constantOf(node: ts.Node): ts.Declaration | undefined {
    const declaration = this.declarationOf(node)
    return declaration && declaration.end <= node.pos && !this.isChanging(declaration)
      ? declaration
      : undefined
  }

  initializerOf(node: ts.Node): ts.Node | undefined {
    const declaration = this.constantOf(node)
    return declaration && ts.isVariableDeclaration(declaration)
      ? declaration.initializer
      : undefined
  }

  /** The calls of a macro, mixin or other function with a name. Undefined if it is also handed on. */
  callsOf(node: ts.Node): ts.CallExpression[] | undefined {
    const name = ts.isVariableDeclaration(node.parent)
      ? node.parent.name
      : ts.isFunctionDeclaration(node) && node.name
    if (!name || !ts.isIdentifier(name)) return undefined
    const calls = (this.mentions.get(name.text) ?? []).filter(ts.isIdentifier).map((mention) => {
      const callee =
        ts.isPropertyAccessExpression(mention.parent) && mention.parent.name === mention
          ? mention.parent
          : mention
      return ts.isCallExpression(callee.parent) && callee.parent.expression === callee
        ? callee.parent
        : undefined
    })
    return calls.every((call) => call !== undefined) ? calls : undefined
  }

  /** What the calls of its function give to a parameter, if they all show it. */
  argumentsFor(parameter: ts.ParameterDeclaration): ts.Expression[] | undefined {
    const index = parameter.parent.parameters.indexOf(parameter)
    const calls =
      parameter.dotDotDotToken || parameter.initializer ? undefined : this.callsOf(parameter.parent)
    if (!calls || calls.some((call) => call.arguments.slice(0, index + 1).some(ts.isSpreadElement)))
      return undefined
    return calls.flatMap((call) => call.arguments[index] ?? [])
  }

  /** The data that an expression is, such as Eta's `it`. */
  dataOf(expression: ts.Node): Data | undefined {
    const source = this.#sourceOfData(expression)
    if (!source) return undefined
    const data = this.#data.get(source) ?? this.#readData(source)
    this.#data.set(source, data)
    this.#sources.set(data, source)
    return data
  }

  /** `x` for `it.x`, for a variable that holds it, and for a bare `x` where the engine has those. */
  referenceOf(expression: ts.Node, depth = 0): Reference | undefined {
    const node = unwrap(expression)
    const [name, owner] = isAccess(node)
      ? [accessedName(node), node.expression]
      : destructuring(node)
    if (owner) {
      const data = this.dataOf(owner)
      return data && name !== undefined ? { name, data } : undefined
    }
    const declaration = depth < 20 ? this.constantOf(node) : undefined
    if (!declaration) return undefined
    if (ts.isBindingElement(declaration)) {
      const isOwn = this.#functionNames.has(declaration.name.getText()) || declaration.initializer
      return isOwn ? undefined : this.referenceOf(declaration)
    }
    if (ts.isVariableDeclaration(declaration))
      return declaration.initializer && this.referenceOf(declaration.initializer, depth + 1)
    // A parameter stands for a helper that every call gives it.
    const given = ts.isParameter(declaration)
      ? this.argumentsFor(declaration)?.map((one) => this.referenceOf(one, depth + 5))
      : undefined
    const [first] = given ?? []
    return first &&
      given?.every((one) => one?.name === first.name) &&
      this.bindingOf(first)?.is === 'helper'
      ? first
      : undefined
  }

  bindingOf({ name, data }: Reference): Binding | undefined {
    const isSeen = (part: ts.Node) => contains(part, this.#sources.get(data) ?? part)
    if (this.#assigned.get(name)?.some(isSeen)) return { is: 'made' }
    const binding = data.get(name)
    const alias =
      binding?.is === 'made' && binding.node && !binding.property && this.referenceOf(binding.node)
    return (alias && this.bindingOf(alias)) || binding
  }

  /** Whether some template of the page assigns this name, even one whose data is a copy. */
  isAssigned(name: string): boolean {
    return this.#assigned.has(name)
  }

  /** @fastify/view gives a page and its layout a copy of the data each. A bare name may become a global. */
  #seeing(target: ts.Node): ts.Node {
    const isCopied = this.page.view.setup.framework === 'fastify' && isAccess(target)
    return (isCopied && ts.findAncestor(target, ({ parent }) => parent === this.file)) || this.file
  }

  isData(node: ts.Node): boolean {
    return this.#sourceOfData(node) !== undefined
  }

  /** Whether this is a key of the data that the engine makes a variable, as EJS does. */
  isBare(node: ts.Node): boolean {
    return ts.isIdentifier(node) && this.#bareName(node) !== undefined
  }

  #bareName(node: ts.Identifier): string | undefined {
    const declaration = this.declarationOf(node)
    const [name, owner] =
      declaration && !this.placeOf(declaration) ? destructuring(declaration) : []
    return owner && name
  }

  #sourceOfData(expression: ts.Node): ts.Node | undefined {
    const node = unwrap(expression)
    if (isNamed(node, MARK.render) || isNamed(node, MARK.helpers)) return node
    if (isCallOf(node, MARK.without, MARK.alone)) return node
    const declaration = this.declarationOf(node)
    if (
      declaration &&
      ts.isParameter(declaration) &&
      isCallOf(declaration.parent.parent, MARK.with)
    )
      return declaration.parent.parent
    const initializer = this.initializerOf(node)
    return initializer && this.#sourceOfData(initializer)
  }

  #readData(source: ts.Node): Data {
    const { whole, page } = this
    if (!ts.isCallExpression(source))
      return isNamed(source, MARK.render) ? whole : cutOffData(whole, page)
    const { expression, arguments: args } = source
    if (isNamed(expression, MARK.with))
      return mergedData(args.slice(0, -1).map((one) => this.#passed(one)))
    const advice = String(literalOf(args[0] ?? source)?.value)
    return isNamed(expression, MARK.alone)
      ? noData(advice, args.length > 1)
      : cutOffData(whole, page, advice)
  }

  /** What a template hands to an include or layout. */
  #passed(expression: ts.Node): Data {
    const node = unwrap(expression)
    const only = (key: string | undefined, binding: Binding): Data => ({
      get: (name) => (name === key ? binding : undefined),
      names: () => (key === undefined ? [] : [key]),
      isOpen: key === undefined,
    })
    if (ts.isObjectLiteralExpression(node)) {
      return mergedData(
        node.properties.map((property) => {
          if (ts.isSpreadAssignment(property)) return this.#passed(property.expression)
          const value = ts.isPropertyAssignment(property) ? property.initializer : property.name
          return only(writtenName(property.name), {
            is: 'made',
            node: isFunction(property) ? undefined : value,
          })
        }),
      )
    }
    const data = this.dataOf(node)
    if (data) return data
    const keys = keysOfType(this.checker, this.checker.getTypeAtLocation(withWrappers(node)))
    return keys
      ? mergedData(keys.map((property) => only(property, { is: 'made', node, property })))
      : only(undefined, { is: 'made' })
  }
}

/** The key and the object in `const { key } = object`. */
function destructuring(node: ts.Node): [string | undefined, ts.Node | undefined] | [] {
  if (
    !ts.isBindingElement(node) ||
    node.dotDotDotToken ||
    !ts.isVariableDeclaration(node.parent.parent)
  )
    return []
  return [writtenName(node.propertyName ?? node.name), node.parent.parent.initializer]
}
