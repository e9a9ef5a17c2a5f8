import ts from 'typescript'
import { KeyReader } from '../app/keys.js'
import type { Supply } from '../app/model.js'
import { calledBy } from '../app/values/calls.js'
import {
  type Frame,
  ofKind,
  type PackageValue,
  textOf,
  unknown,
  type Value,
  type Values,
} from '../app/values/value.js'
import { accessedName, descendants, writtenName } from '../syntax.js'

const MAX_DEPTH = 3

/** What the function given to Express's `app.engine` does on the way to the engine. */
export class EngineFunction {
  /** The packages that it is, or uses. */
  readonly packages: PackageValue[]
  readonly added: Supply
  /** The templates that it always draws besides the page. */
  readonly layouts: string[] = []
  rendersString = false
  renderCalls = 0
  readonly #reader: KeyReader

  constructor(
    private readonly values: Values,
    given: Value[],
  ) {
    this.packages = ofKind(given, 'package')
    this.#reader = new KeyReader(values, 'locals')
    this.added = this.#reader.supply
    for (const engine of ofKind(given, 'function')) {
      const opaque = () => unknown(engine.node)
      // Like locals, the data from Express is accounted for elsewhere.
      this.#walk(
        engine.node.body,
        values.top.enter(engine, [opaque, () => [{ kind: 'locals' }], opaque]),
        0,
      )
    }
  }

  #walk(body: ts.Node, frame: Frame, depth: number): void {
    for (const node of descendants(body)) {
      if (ts.isCallExpression(node)) this.#visitCall(node, frame, depth)
      if (!ts.isObjectLiteralExpression(node)) continue
      for (const { name } of node.properties) if (name) this.added.addKey(writtenName(name) ?? '')
    }
  }

  #visitCall(call: ts.CallExpression, frame: Frame, depth: number): void {
    const { callees, args } = calledBy(this.values, call, frame)
    this.packages.push(...ofKind(callees, 'package'))
    const own = ofKind(callees, 'function')
    for (const callee of depth < MAX_DEPTH ? own : [])
      this.#walk(callee.node.body, frame.enter(callee, args), depth + 1)
    const method = accessedName(call.expression)
    if (own.length > 0 || !method?.startsWith('render')) return
    this.renderCalls++
    this.rendersString ||= method.startsWith('renderString')
    const name = textOf(args[0]?.() ?? [])
    const isChosen = ts.findAncestor(
      call,
      (node) => ts.isIfStatement(node) || ts.isConditionalExpression(node),
    )
    if (name && !isChosen) this.layouts.push(name)
    const [, data] = call.arguments
    if (data) this.#reader.read(data, frame)
  }
}
