import ts from 'typescript'
import {
  accessedName,
  descendants,
  isAccess,
  isAssignment,
  isMember,
  unwrap,
  withWrappers,
  writtenName,
  writtenObject,
} from '../syntax.js'
import { Supply, type WrittenKey } from './model.js'
import { keysOf, propertyValue } from './values/members.js'
import { Readings } from './values/readings.js'
import { type Frame, type ObjectValue, ofKind, type Value, type Values } from './values/value.js'

// Calls that are known to leave an object as it is.
const READERS = new Set(
  `view viewAsync render send json log info debug warn error trace stringify keys values entries
   freeze register renderAsync renderFile renderString renderStringAsync`.split(/\s+/),
)

const MAX_DEPTH = 20

/** Collects the keys that objects may have: from their source where it can, else from their type. */
export class KeyReader {
  readonly supply = new Supply()
  /** The keys that the source spells out, as opposed to those that a type shows. */
  readonly written: WrittenKey[] = []
  /** The locals, and the helpers of `scope.render`, that the objects hold. Their names are known elsewhere. */
  readonly carried: Value[] = []
  readonly #seen = new Set<ts.Node>()
  readonly #readings = new Readings<never>()
  #depth = 0
  #isSpent = () => false

  constructor(
    private readonly values: Values,
    private readonly subject: 'data' | 'locals',
  ) {}

  read(node: ts.Node, frame: Frame, found = this.values.of(node, frame)): Supply {
    if (this.#depth === 0) this.#isSpent = this.values.budget()
    if (isDeclaredAny(node, found)) return this.#doubt(node, 'cannot be read from the type any')
    this.#depth++
    for (const value of found) {
      if (this.#depth > MAX_DEPTH || this.#isSpent()) {
        this.#doubt(node, 'are nested too deeply to follow')
        break
      }
      const isCertain = found.length === 1 && this.#depth === 1
      if (value.kind === 'object') this.#once(value, () => this.#readLiteral(value, isCertain))
      else if (value.kind === 'locals' || value.kind === 'helpers') this.carried.push(value)
      else if (!['literal', 'function'].includes(value.kind)) this.#readOpaque(value, node, frame)
      for (const holder of value.holders ?? []) this.#readWritesTo(holder, frame)
    }
    this.#depth--
    return this.supply
  }

  /** For the value of an option, which has no node of its own. */
  readOption(found: Value[]): Supply {
    for (const value of found) {
      const node = 'node' in value ? value.node : value.kind === 'module' && value.file
      if (node) this.read(node, this.values.top, [value])
    }
    return this.supply
  }

  /** The keys that `object.key = …`, `[object.key] = …` or `Object.assign(object, …)` writes. */
  readWrite(write: ts.Node, frame: Frame): Supply {
    if (this.#seen.has(write)) return this.supply
    this.#seen.add(write)
    if (ts.isCallExpression(write)) {
      for (const source of write.arguments.slice(1)) this.read(source, frame)
      return this.supply
    }
    const [target, value] = isAssignment(write) ? [write.left, write.right] : [write, write]
    if (isAccess(target)) {
      const key = ts.isPropertyAccessExpression(target) ? target.name : target.argumentExpression
      this.#add(key, accessedName(target), value, this.values.of(value, frame), frame)
    }
    return this.supply
  }

  #once(code: { node: ts.Node; frame: Frame }, read: () => void): void {
    this.#readings.once(code, () => {
      read()
      return []
    })
  }

  #add(
    key: ts.Node,
    name: string | undefined,
    node: ts.Node,
    held: Value[],
    frame: Frame,
    isCertain = false,
  ): void {
    const names = name === undefined ? this.values.texts(key, frame) : [name]
    if (!names) this.#doubt(key, 'include a computed one')
    if (names?.length === 1)
      this.written.push({ name: names[0] as string, node: key, subject: this.subject, held })
    const [value] = held
    const isConstant = isCertain && value?.kind === 'literal' && held.length === 1
    const constant = isConstant ? { value: value.value } : undefined
    for (const one of names ?? [])
      this.supply.addKey(one, { sources: [{ node }], constant, isHandle: value?.kind === 'handle' })
  }

  #readLiteral(object: ObjectValue, isCertain: boolean): void {
    const { node, frame } = object
    for (const write of this.values.writesTo(node)) this.readWrite(write, frame)
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) {
        this.read(property.expression, frame)
        continue
      }
      const { name } = property
      const key = ts.isComputedPropertyName(name) ? name.expression : name
      const typed = ts.isPropertyAssignment(property) ? property.initializer : name
      this.#add(
        key,
        writtenName(name),
        typed,
        propertyValue(this.values, object, property),
        frame,
        isCertain,
      )
    }
  }

  #readOpaque(value: Value, node: ts.Node, frame: Frame): void {
    const origin = 'node' in value ? value.node : node
    if (ts.isCallExpression(origin) && isMember(origin.expression, 'Object', 'assign')) {
      this.#once({ node: origin, frame }, () => {
        for (const source of origin.arguments) this.read(source, frame)
      })
      return
    }
    // Its type is that of the first value, whatever the steps add.
    if (ts.isCallExpression(origin) && accessedName(origin.expression) === 'reduce')
      this.#doubt(node, 'are built up by reduce', false)
    // A caller that is not known may pass more than the parameter's type asks for.
    if (ts.isParameter(origin)) this.#doubt(node, 'come from a caller that is not known', false)
    const { checker } = this.values.project
    for (const typed of [origin, node]) {
      const names =
        value.kind === 'module'
          ? keysOf(this.values, [value])
          : keysOfType(checker, checker.getTypeAtLocation(typed))
      for (const property of names ?? [])
        this.supply.addKey(property, { sources: [{ node: typed, property }] })
      if (names) return
    }
    const type = checker.typeToString(checker.getTypeAtLocation(node))
    this.#doubt(node, `cannot be read from the type ${type}`)
  }

  #readWritesTo(holder: ts.Declaration, frame: Frame): void {
    if (this.#seen.has(holder)) return
    this.#seen.add(holder)
    for (const use of this.values.references.usesOf(holder).map(withWrappers)) {
      const { parent } = use
      const write = [parent, parent.parent].find((one) => writtenObject(one) === use)
      if (write) this.readWrite(write, frame)
      else if (ts.isVariableDeclaration(parent)) this.#readWritesTo(parent, frame)
      else if (ts.isCallExpression(parent) && parent.expression !== use && !writtenObject(parent))
        this.#readWritesBy(parent, parent.arguments.indexOf(use as ts.Expression), frame)
    }
  }

  #readWritesBy(call: ts.CallExpression, index: number, frame: Frame): void {
    const callees = ofKind(this.values.of(call.expression, frame), 'function')
    for (const parameter of callees.flatMap(({ node }) => node.parameters[index] ?? []))
      this.#readWritesTo(parameter, frame)
    if (callees.length === 0 && !READERS.has(accessedName(call.expression) ?? ''))
      this.#doubt(call, 'may be added to by a call that cannot be followed', false)
  }

  #doubt(node: ts.Node, problem: string, isListed = true): Supply {
    const code = isListed ? (`unknown-${this.subject}` as const) : undefined
    this.supply.doubts.push({ code, node, reason: `the keys of the ${this.subject} ${problem}` })
    return this.supply
  }
}

/** The keys that a node writes into `reply.locals`, `res.locals` or `app.locals`, if it does. */
export function localsWrittenBy(
  values: Values,
  node: ts.Node,
  frame: Frame,
): { supply: Supply; written: WrittenKey[]; isOfReply: boolean } | undefined {
  const target = writtenObject(node)
  if (!target) return undefined
  const isWhole = isAssignment(node) && accessedName(node.left) === 'locals'
  const found = values.of(isWhole ? node.left : target, frame)
  if (!isWhole && ofKind(found, 'locals').length === 0) return undefined
  const reader = new KeyReader(values, 'locals')
  const supply = isWhole ? reader.read(node.right, frame) : reader.readWrite(node, frame)
  const isOfReply = found.every((one) => one.kind === 'locals' && one.isOfReply)
  return { supply, written: reader.written, isOfReply }
}

/** Undefined for a type that allows any key. */
export function keysOfType(checker: ts.TypeChecker, given: ts.Type): string[] | undefined {
  const type = checker.getAwaitedType(given) ?? given
  if (type.isUnion()) {
    const members = type.types.map((member) => keysOfType(checker, member))
    return members.includes(undefined) ? undefined : members.flatMap((keys) => keys ?? [])
  }
  const { Undefined, Null, Void, BooleanLike, Instantiable } = ts.TypeFlags
  if (type.flags & (Undefined | Null | Void | BooleanLike)) return []
  const parts = type.isIntersection() ? type.types : [type]
  if (parts.some(({ flags }) => flags & Instantiable)) return undefined
  if (parts.some((part) => part.getSymbol()?.declarations?.some(fillsItself))) return undefined
  // Whoever writes `Object`, as JSDoc often does, means any object.
  if (parts.some((part) => part.getSymbol()?.name === 'Object')) return undefined
  const names = type.getProperties().map(({ name }) => name)
  return names.length > 0 && !type.getStringIndexType() ? names : undefined
}

/** Whoever writes `any` says that the object may hold more than its source shows. */
function isDeclaredAny(node: ts.Node, found: Value[]): boolean {
  const variables = found.flatMap(({ holders = [] }) => holders.filter(ts.isVariableDeclaration))
  const casts = [node, ...variables.flatMap(({ initializer }) => initializer ?? [])]
  const typed = [...variables, ...casts.filter(ts.isAsExpression)]
  const isLocals = accessedName(unwrap(node)) === 'locals'
  return !isLocals && typed.some(({ type }) => type?.kind === ts.SyntaxKind.AnyKeyword)
}

/** `Object.assign(this, …)` and `this[key] = …` give an instance keys that its class does not declare. */
function fillsItself(declaration: ts.Node): boolean {
  if (!ts.isClassLike(declaration) && !ts.isFunctionDeclaration(declaration)) return false
  return descendants(declaration).some(
    (node) =>
      writtenObject(node)?.kind === ts.SyntaxKind.ThisKeyword &&
      !(ts.isBinaryExpression(node) && ts.isPropertyAccessExpression(node.left)),
  )
}
