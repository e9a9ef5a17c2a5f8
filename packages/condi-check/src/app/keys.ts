import ts from 'typescript'
import {
  accessedName,
  isAccess,
  isAssignment,
  isMember,
  withWrappers,
  writtenName,
} from '../syntax.js'
import type { Evaluator } from '../values/evaluator.js'
import { propertyValue } from '../values/members.js'
import { type Frame, type ObjectValue, ofKind, type Value } from '../values/value.js'
import { isDeclaredAny, keysOfType } from './key-types.js'
import { Keys } from './model.js'

const SUBJECTS = {
  data: { code: 'unknown-data', subject: 'the data' },
  locals: { code: 'unknown-locals', subject: 'the locals' },
  defaults: { code: 'unknown-locals', subject: 'the default context' },
} as const

// Calls that are known to leave an object as it is.
const READERS = new Set(
  `view viewAsync render send json log info debug warn error trace stringify keys values entries
   freeze register renderAsync renderString renderStringAsync`.split(/\s+/),
)

/** Collects the keys that objects may have: from their source where it can, else from their type. */
export class KeyReader {
  readonly keys = new Keys()
  readonly #seen = new Set<ts.Node>()
  #depth = 0

  constructor(
    private readonly values: Evaluator,
    private readonly role: keyof typeof SUBJECTS,
  ) {}

  read(node: ts.Node, frame: Frame): Keys {
    return this.#readValues(this.values.of(node, frame), node, frame)
  }

  /** For an option of the call `at`, whose own type says nothing about the option. */
  readOption(found: Value[], at: ts.Node): Keys {
    for (const value of found) {
      const node = 'node' in value ? value.node : value.kind === 'module' ? value.file : undefined
      if (node) this.#readValues([value], node, this.values.top)
      else this.#gap(at, 'cannot be followed')
    }
    return this.keys
  }

  #readValues(found: Value[], node: ts.Node, frame: Frame): Keys {
    if (this.#depth > 20) return this.#gap(node, 'are nested too deeply to follow')
    if (isDeclaredAny(node, found)) return this.#gap(node, 'cannot be read from the type any')
    this.#depth++
    for (const value of found) {
      if (value.kind === 'object') this.#readLiteral(value, found.length === 1 && this.#depth === 1)
      else if (!['literal', 'function', 'locals'].includes(value.kind))
        this.#readOpaque(value, node, frame)
      for (const holder of value.holders ?? []) this.#readWritesTo(holder, frame)
    }
    this.#depth--
    return this.keys
  }

  /** The key that `object[key] = …` writes. */
  readTarget(target: ts.Node, frame: Frame): void {
    if (ts.isPropertyAccessExpression(target)) this.keys.add(target.name.text)
    else if (ts.isElementAccessExpression(target))
      this.#readComputed(target.argumentExpression, frame)
  }

  #readComputed(node: ts.Node, frame: Frame): void {
    const names = this.values.texts(node, frame)
    if (!names) this.#gap(node, 'include a computed one')
    for (const name of names ?? []) this.keys.add(name)
  }

  #readLiteral(object: ObjectValue, isCertain: boolean): void {
    for (const write of this.values.writesTo(object.node).filter((one) => !this.#seen.has(one))) {
      this.#seen.add(write)
      if (isAssignment(write)) this.readTarget(write.left, object.frame)
      else if (ts.isCallExpression(write)) this.#readWritesBy(write, 0, object.frame)
    }
    for (const property of object.node.properties) {
      if (ts.isSpreadAssignment(property)) {
        this.read(property.expression, object.frame)
      } else if (ts.isComputedPropertyName(property.name)) {
        this.#readComputed(property.name.expression, object.frame)
      } else {
        const [value, ...others] = propertyValue(this.values, object, property)
        const isConstant = isCertain && value?.kind === 'literal' && others.length === 0
        this.keys.add(writtenName(property.name) ?? '', {
          constant: isConstant ? { value: value.value } : undefined,
          isHandle: value?.kind === 'handle',
        })
      }
    }
  }

  #readOpaque(value: Value, node: ts.Node, frame: Frame): void {
    const origin = 'node' in value ? value.node : node
    if (ts.isCallExpression(origin) && isMember(origin.expression, 'Object', 'assign')) {
      for (const source of origin.arguments) this.read(source, frame)
      return
    }
    // Its type is that of the first value, whatever the steps add.
    if (ts.isCallExpression(origin) && accessedName(origin.expression) === 'reduce')
      this.#gap(node, 'are built up by reduce', true)
    // A caller that is not known may pass more than the parameter's type asks for.
    if (ts.isParameter(origin)) this.#gap(node, 'come from a caller that is not known', true)
    const { checker } = this.values.project
    const module = value.kind === 'module' && checker.getSymbolAtLocation(value.file)
    const names = module
      ? checker.getExportsOfModule(module).map(({ name }) => name)
      : [origin, node]
          .map((typed) => keysOfType(checker, checker.getTypeAtLocation(typed)))
          .find((keys) => keys !== undefined)
    for (const name of names ?? []) this.keys.add(name)
    if (names) return
    this.#gap(
      node,
      `cannot be read from the type ${checker.typeToString(checker.getTypeAtLocation(node))}`,
    )
  }

  #readWritesTo(holder: ts.Declaration, frame: Frame): void {
    if (this.#seen.has(holder)) return
    this.#seen.add(holder)
    for (const use of this.values.references.usesOf(holder).map(withWrappers)) {
      const { parent } = use
      if (isAccess(parent) && isAssignment(parent.parent) && parent.parent.left === parent) {
        if (parent.expression === use) this.readTarget(parent, frame)
      } else if (ts.isVariableDeclaration(parent)) {
        this.#readWritesTo(parent, frame)
      } else if (ts.isCallExpression(parent) && parent.expression !== use) {
        this.#readWritesBy(parent, parent.arguments.indexOf(use as ts.Expression), frame)
      }
    }
  }

  #readWritesBy(call: ts.CallExpression, index: number, frame: Frame): void {
    if (isMember(call.expression, 'Object', 'assign')) {
      if (index === 0) for (const source of call.arguments.slice(1)) this.read(source, frame)
      return
    }
    const callees = ofKind(this.values.of(call.expression, frame), 'function')
    for (const { node } of callees) {
      const parameter = node.parameters[index]
      if (parameter) this.#readWritesTo(parameter, frame)
    }
    if (callees.length === 0 && !READERS.has(accessedName(call.expression) ?? '')) {
      this.#gap(call, 'may be added to by a call that cannot be followed', true)
    }
  }

  #gap(node: ts.Node, predicate: string, quiet = false): Keys {
    const { code, subject } = SUBJECTS[this.role]
    this.keys.gaps.push({ code, node, reason: `the keys of ${subject} ${predicate}`, quiet })
    return this.keys
  }
}
