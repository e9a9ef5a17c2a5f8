import ts from 'typescript'
import { type Place, placeIn } from '../report/note.js'
import {
  accessedName,
  descendants,
  isAccess,
  isAssignment,
  isMember,
  operatorOf,
  withWrappers,
} from '../syntax.js'
import type { Compiled, EtaSettings } from './compile.js'
import { type Guard, guardsOf } from './guards.js'
import { type Include, includeOf } from './includes.js'
import { Names, type Origin } from './names.js'
import { type Usage, usageOf } from './usage.js'

export interface Use {
  name: string
  node: ts.Node
  usage: Usage
  guards: Guard[]
}

export interface Mutation {
  method: string
  node: ts.Node
  origin: Origin
  guards: Guard[]
}

const MUTATORS = new Set(['reverse', 'shift', 'unshift', 'pop', 'splice', 'push'])

/** What one template does with the names that it is given, whichever render gives them. */
export class Template {
  readonly uses: Use[] = []
  readonly includes: Include[] = []
  readonly mutations: Mutation[] = []
  /** The names that it sets itself, as in `it.title = …`. */
  readonly assigned = new Set<string>()
  /** Calls such as `it[name]()`. */
  readonly computedCalls: ts.Node[] = []
  /** It takes the data as a whole, so it may use any name. */
  readsAnyName = false
  writesAnyName = false
  readonly #names: Names
  readonly #assignments: ts.BinaryExpression[]

  constructor(
    readonly file: string,
    private readonly text: string,
    private readonly compiled: Compiled,
    settings: EtaSettings,
  ) {
    const source = ts.createSourceFile('template.js', compiled.code, ts.ScriptTarget.Latest, true)
    const nodes = descendants(source)
    this.#names = new Names(nodes, settings)
    this.#assignments = nodes.filter(isAssignment).filter((one) => operatorOf(one) === '=')
    for (const node of nodes) {
      if (ts.isCallExpression(node)) this.#readCall(node)
      else if (isAccess(node) || ts.isBindingElement(node) || isVariableUse(node))
        this.#readReference(node)
    }
  }

  placeOf(node: ts.Node): Place {
    const named = ts.isPropertyAccessExpression(node) ? node.expression : node
    return placeIn(this.file, this.text, this.compiled.sourceOffset(named.getStart()))
  }

  #readCall(call: ts.CallExpression): void {
    const include = includeOf(call, this.#names)
    if (include) this.includes.push(include)
    const { expression } = call
    const method = accessedName(expression)
    if (!method || !MUTATORS.has(method) || !isAccess(expression)) return
    // After `it.a.list = [...]`, each pass changes an array of its own.
    const written = this.#assignments.findLast(
      ({ left, end }) =>
        end <= call.pos && isAccess(left) && left.getText() === expression.expression.getText(),
    )
    const origin = this.#names.originOf(written?.right ?? expression.expression)
    const node = ts.isPropertyAccessExpression(expression) ? expression.name : expression
    if (origin) this.mutations.push({ method, node, origin, guards: guardsOf(call, this.#names) })
  }

  #readReference(node: ts.Node): void {
    const name = this.#names.nameOf(node)
    if (name === undefined) {
      if (this.#names.isData(node)) this.#readWholeData(withWrappers(node))
    } else if (isWritten(node)) {
      this.assigned.add(name)
    } else {
      const usage = usageOf(node, this.#names)
      this.uses.push({ name, node, usage, guards: guardsOf(node, this.#names) })
    }
  }

  #readWholeData(node: ts.Node): void {
    const { parent } = node
    if (isAccess(parent) && accessedName(parent) !== undefined) return
    if (ts.isVariableDeclaration(parent) && !descendants(parent.name).some(isRest)) return
    const call = ts.isSpreadAssignment(parent) ? parent.parent.parent : parent
    if (ts.isCallExpression(call) && includeOf(call, this.#names)) return
    this.readsAnyName = true
    if (isAccess(parent) && usageOf(parent, this.#names).as === 'call')
      this.computedCalls.push(parent)
    const isMergedInto =
      ts.isCallExpression(parent) &&
      isMember(parent.expression, 'Object', 'assign') &&
      parent.arguments[0] === node
    if (isMergedInto || isWritten(node) || isWritten(parent)) this.writesAnyName = true
  }
}

function isRest(node: ts.Node): boolean {
  return ts.isBindingElement(node) && node.dotDotDotToken !== undefined
}

function isWritten(node: ts.Node): boolean {
  return isAssignment(node.parent) && node.parent.left === node
}

/** An identifier that reads a variable, as opposed to one that names a property or a declaration. */
function isVariableUse(node: ts.Node): boolean {
  if (!ts.isIdentifier(node)) return false
  if (ts.isShorthandPropertyAssignment(node.parent)) return true
  const { name, propertyName, label } = node.parent as {
    name?: ts.Node
    propertyName?: ts.Node
    label?: ts.Node
  }
  return node !== name && node !== propertyName && node !== label
}
