import ts from 'typescript'
import { keysOfType } from '../app/keys.js'
import type { App } from '../app/model.js'
import { unionParts } from '../compile/signatures.js'
import { isJavaScript } from '../compile/typing.js'
import { accessedName, isAssignment } from '../syntax.js'

const { Any, Unknown, Never, Instantiable, NonPrimitive, Null, Undefined, Void } = ts.TypeFlags

/** The same for all strings, whether literal, of an enum or branded; and so for the other primitives. */
function primitiveOf(type: ts.Type): ts.TypeFlags | undefined {
  const { StringLike, NumberLike, BooleanLike, BigIntLike } = ts.TypeFlags
  const parts = type.isIntersection() ? type.types : [type]
  return [StringLike, NumberLike, BooleanLike, BigIntLike].find((kind) =>
    parts.some(({ flags }) => flags & kind),
  )
}

/**
 * Asks TypeScript about types, but forgives what a template may rely on and the compiler would
 * refuse: a missing null check, a member of only some of a union, a widened literal.
 */
export class TypeJudge {
  /** Members that the app assigns somewhere, whatever their owner's type says. */
  readonly #assigned: Set<string | undefined>
  readonly #isTypeScript: boolean

  constructor(
    private readonly app: App,
    private readonly program: ts.Program,
    private readonly checker: ts.TypeChecker,
  ) {
    const { nodes, project } = app.values
    this.#assigned = new Set(nodes.filter(isAssignment).map(({ left }) => accessedName(left)))
    this.#isTypeScript = !project.files.every(isJavaScript)
  }

  /** The types that a value may have, or undefined if one of them says too little to judge by. */
  knownTypes(type: ts.Type): ts.Type[] | undefined {
    const members = unionParts(type).filter(
      ({ flags }) => !(flags & (Null | Undefined | Void | Never)),
    )
    return members.some((member) => this.#isVague(member)) ? undefined : members
  }

  has(type: ts.Type, name: string): boolean {
    const apparent = this.checker.getApparentType(type)
    if (
      this.#assigned.has(name) ||
      name in Object.prototype ||
      this.checker.getPropertyOfType(apparent, name)
    )
      return true
    // The app's `lib` may be older than the Node that runs it.
    const parts = apparent.isIntersection() ? apparent.types : [apparent]
    const classNames = this.checker.isArrayLikeType(type)
      ? ['Array']
      : parts.map((part) => part.getSymbol()?.name ?? '')
    return classNames
      .map((className) =>
        Object(Reflect.get(globalThis, className.replace(/^Readonly|Constructor$/, ''))),
      )
      .some((builtIn) => name in builtIn || name in Object(builtIn.prototype))
  }

  /** In JavaScript, what was assigned to a member need not be of the type that it started with. */
  isRetyped(name: string | undefined): boolean {
    return !this.#isTypeScript && name !== undefined && this.#assigned.has(name)
  }

  fits(given: ts.Type, wanted: ts.Type, isWritten = false): boolean {
    const [sources, targets] = [this.knownTypes(given), this.knownTypes(wanted)]
    if (!sources?.length || !targets?.length) return true
    return sources.some((source) =>
      targets.some((target) => this.#resembles(source, target, isWritten)),
    )
  }

  #resembles(source: ts.Type, target: ts.Type, isWritten: boolean): boolean {
    const { checker } = this
    if (checker.isTypeAssignableTo(source, target)) return true
    if (isWritten && source.isStringLiteral() && target.isStringLiteral())
      return source.value === target.value
    if (primitiveOf(source) || primitiveOf(target))
      return primitiveOf(source) === primitiveOf(target)
    const [item, wantedItem] = [source.getNumberIndexType(), target.getNumberIndexType()]
    if (item && wantedItem) return item === source || this.fits(item, wantedItem)
    if (target.getCallSignatures().length > 0) return source.getCallSignatures().length > 0
    return target
      .getProperties()
      .every(({ name, flags }) => flags & ts.SymbolFlags.Optional || this.has(source, name))
  }

  #isVague(type: ts.Type): boolean {
    const { program, checker } = this
    if (type.flags & (Any | Unknown | Instantiable | NonPrimitive)) return true
    if (type.isIntersection())
      return type.types.some((part) =>
        part.getProperties().length > 0
          ? this.#isVague(part)
          : part.getStringIndexType() || part.flags & Instantiable,
      )
    if (!(type.flags & ts.TypeFlags.Object)) return false
    if (
      type.getCallSignatures().length === 0 &&
      !keysOfType(checker, type) &&
      !type.getProperty('then')
    )
      return true
    const symbol = type.getSymbol()
    const [declaration] = symbol?.declarations ?? []
    if (!symbol || !declaration) return false
    const file = declaration.getSourceFile()
    // An error carries whatever its thrower added.
    if (program.isSourceFileDefaultLibrary(file)) return symbol.name.endsWith('Error')
    // A package's class, such as a model, gets members at run time; and nothing keeps JavaScript true to a package's types.
    if (file.fileName.includes('/node_modules/'))
      return !this.#isTypeScript || (symbol.flags & ts.SymbolFlags.Class) !== 0
    // What the app adds to a package's types describes only the part that its own code uses.
    if (!isJavaScript(declaration))
      return (
        ts.findAncestor(declaration, ts.isModuleDeclaration)?.getSourceFile().isDeclarationFile ===
        true
      )
    const bases =
      type.isClassOrInterface() && ts.isClassLike(declaration) && declaration.heritageClauses
    const { project } = this.app.values
    return (
      Boolean(bases) ||
      !project.files.includes(file) ||
      this.app.values.writesTo(declaration).length > 0
    )
  }
}
