import ts from 'typescript'
import type { App, Helper, Key } from '../app/model.js'
import type { TypeMaker } from '../compiler-internals.js'
import { declaredBy, isAssignedTo } from '../syntax.js'
import type { Binding, Data } from './data.js'
import type { Names } from './names.js'
import type { Signatures } from './signatures.js'

export function isJavaScript(node: ts.Node): boolean {
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0
}

/** Gives the variables of generated code the types that the app has for them. */
export class Typing {
  constructor(
    private readonly app: App,
    private readonly checker: ts.TypeChecker,
    private readonly types: TypeMaker,
    private readonly signatures: Signatures,
  ) {}

  /** Must run before the compiler is asked for any type in the file. */
  apply(names: Names): void {
    const { checker, types } = this
    for (const node of names.nodes.filter(ts.isIdentifier)) {
      const declaration = declaredBy(node)
      const symbol =
        declaration && !ts.isFunctionDeclaration(declaration) && names.variables.get(node)
      if (!symbol) continue
      if (ts.isParameter(declaration) && names.isData(node)) {
        types.assign(symbol, () => this.#ofData(names, names.dataOf(node) as Data))
      } else if (names.isChanging(declaration) || this.#mayBeKey(names, node, declaration)) {
        types.assign(symbol, () => types.any)
      } else if (ts.isParameter(declaration)) {
        // A default value says little about what else a parameter takes.
        const given = declaration.initializer ? [] : names.argumentsFor(declaration)
        if (given)
          types.assign(symbol, () =>
            types.union(given.map((one) => checker.getTypeAtLocation(one))),
          )
      }
    }
  }

  /** Where keys are variables, `if (…) var title = ''` leaves the data's title in the other case. */
  #mayBeKey(names: Names, { text }: ts.Identifier, declaration: ts.Declaration): boolean {
    if (
      !ts.isVariableDeclaration(declaration) ||
      declaration.parent.flags & ts.NodeFlags.BlockScoped
    )
      return false
    const statement = declaration.parent.parent
    const isChosen =
      ts.isVariableStatement(statement) &&
      [statement.parent, statement.parent.parent].some(ts.isIfStatement)
    const mentions = isChosen ? (names.mentions.get(text) ?? []) : []
    return mentions.some(
      (one) =>
        names.declarationOf(one) === declaration &&
        (one.pos < statement.pos || one.pos > statement.parent.end),
    )
  }

  #ofData(names: Names, data: Data): ts.Type {
    const members = [...names.mentions.keys()].flatMap((name) => {
      const binding = names.bindingOf({ name, data })
      return binding ? [[name, () => this.ofBinding(binding)] as [string, () => ts.Type]] : []
    })
    return this.types.object(members)
  }

  /** The type that a template sees, in which async helpers are answered. */
  ofBinding(binding: Binding): ts.Type {
    const { types } = this
    if (binding.is === 'helper') return this.#ofHelpers(binding.helpers)
    if (binding.is === 'key')
      return types.union(binding.key.sources.map((source) => this.#ofSource(source)))
    return binding.node ? this.#ofSource({ ...binding, node: binding.node }) : types.any
  }

  #ofHelpers(helpers: Helper[]): ts.Type {
    const { types, checker } = this
    const answer = types.union(this.signatures.answersOf(helpers))
    if (helpers.every(({ isValue }) => isValue)) return answer
    const why = () => types.function(types.array(checker.getStringType()))
    return helpers.every(({ isValue }) => isValue === false)
      ? types.function(answer, [['why', why]])
      : types.any
  }

  #ofSource({ node, property }: Key['sources'][number]): ts.Type {
    const { checker, types } = this
    if (this.#isReassigned(node)) return types.any
    // Asking for the type of `{ items }` would have the compiler resolve the call around it too.
    const variable =
      ts.isShorthandPropertyAssignment(node.parent) &&
      checker.getShorthandAssignmentValueSymbol(node.parent)
    const type = variable ? checker.getTypeOfSymbol(variable) : checker.getTypeAtLocation(node)
    if (property === undefined) return type
    const whole = checker.getAwaitedType(type) ?? type
    const symbols = (whole.isUnion() ? whole.types : [whole]).flatMap(
      (one) => one.getProperty(property) ?? [],
    )
    return types.union(symbols.map((symbol) => checker.getTypeOfSymbol(symbol)))
  }

  /** Nothing holds a JavaScript variable to the type of its first value. */
  #isReassigned(node: ts.Node): boolean {
    const { references, project } = this.app.values
    if (
      !ts.isIdentifier(node) ||
      !isJavaScript(node) ||
      !project.files.includes(node.getSourceFile())
    )
      return false
    const declaration = references.declarationOf(node)
    const isInitialised =
      declaration && ts.isVariableDeclaration(declaration) && declaration.initializer
    return Boolean(isInitialised && references.usesOf(declaration).some(isAssignedTo))
  }
}
