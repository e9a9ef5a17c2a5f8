import ts from 'typescript'
import { declaredBy, isVariableUse } from './syntax.js'

// All that the checker uses of TypeScript beyond its public API, which is why its version is pinned.

interface Entries {
  files: string[]
  directories: string[]
}

const compiler = ts as unknown as {
  bindSourceFile(file: ts.SourceFile, options: ts.CompilerOptions): void
  createTypeChecker(program: ts.Program): ts.TypeChecker
  matchFiles(...parts: unknown[]): string[]
}

/** `ts.sys.readDirectory`, with folders that are listed by `entriesOf`. */
export function matchFiles(
  [folder, extensions, excludes, includes, depth]: Parameters<ts.ParseConfigHost['readDirectory']>,
  entriesOf: (folder: string) => Entries,
  realPath: (file: string) => string,
): string[] {
  const filter = [folder, extensions, excludes, includes, ts.sys.useCaseSensitiveFileNames]
  return compiler.matchFiles(...filter, folder, depth, entriesOf, realPath)
}

/**
 * A module that is in no program, but that a program's checker can answer questions about.
 * Making a second program for it would take many times as long.
 */
export function looseFile(name: string, text: string, options: ts.CompilerOptions): ts.SourceFile {
  const format = {
    languageVersion: ts.ScriptTarget.Latest,
    impliedNodeFormat: ts.ModuleKind.ESNext,
  }
  const file = ts.createSourceFile(name, text, format as ts.CreateSourceFileOptions, true)
  compiler.bindSourceFile(Object.assign(file, { path: name, resolvedPath: name }), options)
  return file
}

/** Another checker for the same program, which has worked out nothing yet. */
export function freshChecker(program: ts.Program): ts.TypeChecker {
  return compiler.createTypeChecker(program)
}

interface Internals {
  createSymbol(flags: ts.SymbolFlags, name: ts.__String): ts.Symbol
  createIndexInfo(key: ts.Type, value: ts.Type, isReadonly: boolean): ts.IndexInfo
  createAnonymousType(
    symbol: undefined,
    members: Map<ts.__String, ts.Symbol>,
    calls: ts.Signature[],
    constructs: [],
    indexes: ts.IndexInfo[],
  ): ts.Type
  createSignature(...parts: unknown[]): ts.Signature
  createArrayType(item: ts.Type): ts.Type
  getUnionType(types: ts.Type[]): ts.Type
}

const HAS_REST_PARAMETER = 1

export type LazyType = () => ts.Type

/**
 * Makes types, and gives them to the variables of generated code. A type that is local to a handler
 * cannot be written down in another file, so it is handed to the compiler as an object.
 */
export class TypeMaker {
  readonly any: ts.Type
  readonly #internals: Internals

  constructor(private readonly checker: ts.TypeChecker) {
    this.#internals = checker as unknown as Internals
    this.any = checker.getAnyType()
  }

  /** The type is worked out when the compiler first needs it. One that needs itself is `any`. */
  assign(symbol: ts.Symbol, typeOf: LazyType): ts.Symbol {
    let type: ts.Type | undefined
    const get = () => {
      if (type) return type
      type = this.any
      type = typeOf()
      return type
    }
    const links = Object.defineProperty({ checkFlags: 0 }, 'type', { get, set() {} })
    return Object.assign(symbol, { flags: symbol.flags | ts.SymbolFlags.Transient, links })
  }

  union(types: ts.Type[]): ts.Type {
    return types.length > 0 ? this.#internals.getUnionType(types) : this.any
  }

  /** An object with these members. Any other member is `any`. */
  object(members: [string, LazyType][], calls: ts.Signature[] = []): ts.Type {
    const others = this.#internals.createIndexInfo(this.checker.getStringType(), this.any, false)
    const symbols = members.map(([name, typeOf]) => this.#symbol(name, typeOf))
    const table = new Map(symbols.map((symbol) => [symbol.escapedName, symbol]))
    return this.#internals.createAnonymousType(undefined, table, calls, [], [others])
  }

  /** A function that takes any arguments. */
  function(answer: ts.Type, members: [string, LazyType][] = []): ts.Type {
    const none = undefined
    const rest = [this.#symbol('args', () => this.array(this.any))]
    const call = this.#internals.createSignature(
      none,
      none,
      none,
      rest,
      answer,
      none,
      0,
      HAS_REST_PARAMETER,
    )
    return this.object(members, [call])
  }

  array(item: ts.Type): ts.Type {
    return this.#internals.createArrayType(item)
  }

  #symbol(name: string, typeOf: LazyType): ts.Symbol {
    const symbol = this.#internals.createSymbol(
      ts.SymbolFlags.Property,
      ts.escapeLeadingUnderscores(name),
    )
    return this.assign(symbol, typeOf)
  }
}

/**
 * The variable that each identifier means, from the compiler's own tables. Asking the compiler for
 * each would walk up every `else if` above it. `nodes` are those of one file, parents first.
 */
export function variablesIn(nodes: ts.Node[]): Map<ts.Node, ts.Symbol> {
  const variables = new Map<ts.Node, ts.Symbol>()
  const open: { node: ts.Node; locals: ts.SymbolTable }[] = []
  for (const node of nodes) {
    while ((open.at(-1)?.node.end ?? Infinity) <= node.pos) open.pop()
    const { locals } = node as { locals?: ts.SymbolTable }
    if (locals?.size) open.push({ node, locals })
    if (!ts.isIdentifier(node) || !(isVariableUse(node) || declaredBy(node))) continue
    const symbol = open
      .findLast(({ locals }) => locals.has(node.escapedText))
      ?.locals.get(node.escapedText)
    if (symbol) variables.set(node, symbol)
  }
  return variables
}
