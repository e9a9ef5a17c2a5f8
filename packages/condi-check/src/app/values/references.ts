import ts from 'typescript'
import { groupBy } from '../../collections.js'
import { once } from '../../once.js'
import { descendants, isFunction, isVariableUse } from '../../syntax.js'

/** Connects identifiers and their declarations, within one file. */
export class References {
  readonly #identifiers = new Map<ts.Node, Map<string, ts.Identifier[]>>()
  readonly #uses = new Map<ts.Declaration, ts.Identifier[]>()

  constructor(private readonly checker: ts.TypeChecker) {}

  readonly declarationOf = once((name: ts.Identifier): ts.Declaration | undefined => {
    const symbol = symbolOf(this.checker, name)
    return symbol && implementationOf(symbol)
  })

  usesOf(declaration: ts.Declaration): ts.Identifier[] {
    let uses = this.#uses.get(declaration)
    if (!uses) {
      const name = ts.getNameOfDeclaration(declaration)
      const scope =
        ts.findAncestor(declaration.parent, ts.isFunctionLike) ?? declaration.getSourceFile()
      const namesakes =
        name && ts.isIdentifier(name) ? this.#identifiersIn(scope).get(name.text) : []
      uses = (namesakes ?? []).filter(
        (use) => use !== name && this.declarationOf(use) === declaration,
      )
      this.#uses.set(declaration, uses)
    }
    return uses
  }

  #identifiersIn(scope: ts.Node): Map<string, ts.Identifier[]> {
    const byName =
      this.#identifiers.get(scope) ??
      groupBy(descendants(scope).filter(isVariableUse), ({ text }) => text)
    this.#identifiers.set(scope, byName)
    return byName
  }
}

/** What a name stands for. In `{ order }` that is the variable, and not the key. */
export function symbolOf(checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name)
}

/** Of a function's overloads, the one with the body. */
export function implementationOf(symbol: ts.Symbol): ts.Declaration | undefined {
  const declarations = symbol.declarations ?? []
  return declarations.find(isFunction) ?? symbol.valueDeclaration ?? declarations[0]
}
