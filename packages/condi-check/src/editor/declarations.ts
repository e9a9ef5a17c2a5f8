import ts from 'typescript'
import type { Helper, Key } from '../app/model.js'
import { symbolOf } from '../app/values/references.js'
import { unionParts } from '../compile/signatures.js'
import { isAccess, isAssignment } from '../syntax.js'

/** Finds where the app's source declares a helper, a key or a property. */
export class Declarations {
  constructor(private readonly checker: ts.TypeChecker) {}

  ofHelper(helper: Helper): ts.Node {
    return this.entryOf(helper).at(-1) ?? helper.nameNode
  }

  /** A rule's key in its table, and then the rule's own name if it is declared elsewhere. */
  entryOf({ name, table }: Helper): ts.Node[] {
    const [key] = table ? this.keysOf({ node: table, property: name }) : []
    if (!key) return []
    const value = ts.isPropertyAssignment(key.parent) ? key.parent.initializer : key
    const declaration = this.symbolOf(value)?.valueDeclaration
    return declaration ? [key, nameOf(declaration)] : [key]
  }

  /** Where a key is written: the `order` of `{ order: found }` or of `locals.order = found`. */
  keysOf({ node, property }: Key['sources'][number]): ts.Node[] {
    if (property !== undefined) {
      const type = this.checker.getTypeAtLocation(node)
      const symbols = this.propertiesOf(this.checker.getAwaitedType(type) ?? type, property)
      return symbols.flatMap(({ declarations = [] }) => declarations.map(nameOf))
    }
    const { parent } = node
    if (ts.isPropertyAssignment(parent)) return [parent.name]
    const isWritten = isAssignment(parent) && ts.isPropertyAccessExpression(parent.left)
    return [isWritten ? parent.left.name : node]
  }

  /** Like the rules, this takes a member that only some types of a union have. */
  propertiesOf(type: ts.Type, only?: string): ts.Symbol[] {
    const whole = type.getNonNullableType()
    const all = [whole, ...unionParts(whole)].flatMap((part) =>
      this.checker.getPropertiesOfType(this.checker.getApparentType(part)),
    )
    const byName = new Map(all.reverse().map((symbol) => [symbol.name, symbol]))
    return [...byName.values()].filter((symbol) =>
      only === undefined ? isPublic(symbol) : symbol.name === only,
    )
  }

  /** What a name stands for, through imports. */
  symbolOf(node: ts.Node): ts.Symbol | undefined {
    const { checker } = this
    const symbol = ts.isIdentifier(node) || isAccess(node) ? symbolOf(checker, node) : undefined
    return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  }
}

export function nameOf(declaration: ts.Declaration): ts.Node {
  return ts.getNameOfDeclaration(declaration) ?? declaration
}

function isPublic({ name, valueDeclaration }: ts.Symbol): boolean {
  const flags = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0
  return !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier) && !/^(#|__@)/.test(name)
}
