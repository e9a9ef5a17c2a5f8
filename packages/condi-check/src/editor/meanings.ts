import ts from 'typescript'
import type { Helper } from '../app/model.js'
import type { Binding } from '../compile/data.js'
import type { Names } from '../compile/names.js'
import type { PageCompiler } from '../compile/page-compiler.js'
import { type Place, placeOf } from '../notes.js'
import { isAccess, withWrappers } from '../syntax.js'
import { Declarations, nameOf } from './declarations.js'
import { accessOf, referenceAt, type Spot } from './spots.js'

const PRINTER = ts.createPrinter({ removeComments: true })

/** What a name in a template stands for. */
export interface Meaning {
  name: string
  kind: 'predicate' | 'synonym' | 'data' | 'property' | 'method' | 'variable'
  /** The name with its type, as in `canEdit(order: Order): boolean`. */
  signature: string
  doc: string
  definitions: Place[]
}

/** Describes the names of one page. */
export class Meanings {
  readonly #checker: ts.TypeChecker
  readonly #declarations: Declarations

  constructor(
    private readonly compiler: PageCompiler,
    private readonly names: Names,
  ) {
    this.#checker = compiler.checker
    this.#declarations = new Declarations(compiler.checker)
  }

  at({ node }: Spot): Meaning | undefined {
    const { names } = this
    const { text } = node
    const reference = referenceAt(names, node)
    if (reference) {
      const binding = names.bindingOf(reference)
      return binding && this.ofBinding(text, binding)
    }
    const access = accessOf(node)
    if (access) return this.membersOf(access.expression, text)[0]
    const variable = names.variables.get(node) ?? this.#checker.getSymbolAtLocation(node)
    return variable && this.ofVariable(variable)
  }

  ofBinding(name: string, binding: Binding): Meaning {
    if (binding.is === 'helper') return this.#ofHelpers(name, binding.helpers)
    const sources = binding.is === 'key' ? binding.key.sources : [binding]
    const known = sources.flatMap(({ node, property }) => (node ? { node, property } : []))
    const keys = known.flatMap((source) => this.#declarations.keysOf(source))
    const type = this.compiler.typing.ofBinding(binding)
    return this.#describe(name, 'data', type, keys, [...keys, ...known.map(({ node }) => node)])
  }

  ofVariable(symbol: ts.Symbol): Meaning {
    const nodes = (symbol.declarations ?? []).map(nameOf)
    const meaning = this.#describe(
      symbol.name,
      'variable',
      this.#checker.getTypeOfSymbol(symbol),
      nodes,
    )
    // The type of Eta's `it` has only the names that the page mentions.
    return nodes.some((node) => this.names.isData(node))
      ? { ...meaning, kind: 'data', signature: symbol.name }
      : meaning
  }

  /** What may follow `owner.`, or with a name only that member. */
  membersOf(owner: ts.Node, only?: string): Meaning[] {
    const reference = this.names.referenceOf(owner)
    const binding = reference && this.names.bindingOf(reference)
    if (binding?.is === 'helper' && !binding.helpers.some(({ isValue }) => isValue))
      return [this.#why(binding.helpers)].filter(
        () => (only ?? 'why') === 'why' && binding.helpers.some(({ isPredicate }) => isPredicate),
      )
    return this.#declarations
      .propertiesOf(this.#checker.getTypeAtLocation(owner), only)
      .map((symbol) => {
        const kind = symbol.flags & ts.SymbolFlags.Method ? 'method' : 'property'
        const nodes = (symbol.declarations ?? []).map(nameOf)
        return this.#describe(symbol.name, kind, this.#checker.getTypeOfSymbol(symbol), nodes)
      })
  }

  #ofHelpers(name: string, helpers: Helper[]): Meaning {
    const answers = this.compiler.signatures.answersOf(helpers).map((type) => this.#shown(type))
    const answer = [...new Set(answers)].join(' | ') || 'any'
    const parameters = helpers.every(({ isValue }) => isValue) ? '' : this.#parametersOf(helpers)
    const { signatures } = this.compiler.signatures.of(helpers)
    const documented = [
      ...helpers.flatMap((helper) =>
        helper.table
          ? this.#declarations.entryOf(helper)
          : [statementOf(helper.node), ...helper.node.arguments.slice(1, 2)],
      ),
      ...signatures.flatMap(({ declaration }) => declaration ?? []),
    ]
    return {
      name,
      kind: helpers.every(({ isPredicate }) => isPredicate) ? 'predicate' : 'synonym',
      signature: `${name}${parameters}: ${answer}`,
      doc: this.#docOf(documented),
      definitions: helpers.map((helper) => placeOf(this.#declarations.ofHelper(helper))),
    }
  }

  #why(helpers: Helper[]): Meaning {
    return {
      ...this.#ofHelpers('why', helpers),
      kind: 'method',
      signature: `why${this.#parametersOf(helpers)}: string[]`,
      doc: 'The reasons why the predicate says no.',
    }
  }

  #parametersOf(helpers: Helper[]): string {
    const last = helpers.slice(-1)
    const signature = this.compiler.signatures.of(last).signatures.at(-1)
    // The compiler spreads `...args: [User, Order]` into single parameters here.
    const written =
      signature &&
      this.#checker.signatureToSignatureDeclaration(
        signature,
        ts.SyntaxKind.CallSignature,
        undefined,
        ts.NodeBuilderFlags.IgnoreErrors | ts.NodeBuilderFlags.OmitThisParameter,
      )
    const parameters = written?.parameters
      // A template does not pass the actor to a table's rule.
      .filter(({ dotDotDotToken }, index) => index > 0 || dotDotDotToken || !last[0]?.table)
      .map((one) => PRINTER.printNode(ts.EmitHint.Unspecified, one, this.names.file))
    return `(${parameters?.join(', ') ?? '...args: any[]'})`
  }

  #describe(
    name: string,
    kind: Meaning['kind'],
    type: ts.Type,
    declared: ts.Node[],
    documented = declared,
  ): Meaning {
    const definitions = declared.flatMap((node) =>
      node.getSourceFile() === this.names.file ? (this.names.placeOf(node) ?? []) : placeOf(node),
    )
    const signature = `${name}: ${this.#shown(type)}`
    return { name, kind, signature, doc: this.#docOf(documented), definitions }
  }

  /** One render's `title: 'Cart'` is a string like any other. */
  #shown(type: ts.Type): string {
    const isLiteral = type.flags & ts.TypeFlags.Literal && !(type.flags & ts.TypeFlags.EnumLike)
    return this.#checker.typeToString(
      isLiteral ? this.#checker.getBaseTypeOfLiteralType(type) : type,
    )
  }

  /** The first doc comment: on one of the nodes, on what it names, or on what that is imported from. */
  #docOf(nodes: ts.Node[]): string {
    const checker = this.#checker
    for (const node of nodes) {
      const { parent } = node
      const isName = 'name' in parent && parent.name === node
      const holder = !isName ? node : isAccess(parent) ? statementOf(parent.parent) : parent
      const own = ts.getJSDocCommentsAndTags(holder).filter(ts.isJSDoc).at(-1)?.comment
      const symbol =
        (!isName || ts.isShorthandPropertyAssignment(parent)) && this.#declarations.symbolOf(node)
      const doc =
        ts.getTextOfJSDocComment(own) ||
        (symbol && ts.displayPartsToString(symbol.getDocumentationComment(checker)))
      if (doc) return doc
    }
    return ''
  }
}

/** The statement or declaration that an expression is the whole of, which may have a doc comment. */
function statementOf(expression: ts.Node): ts.Node {
  const { parent } = withWrappers(expression)
  return ts.isExpressionStatement(parent) || ts.isVariableDeclaration(parent) ? parent : expression
}
