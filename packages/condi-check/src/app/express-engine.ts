import ts from 'typescript'
import { accessedName, descendants, writtenName } from '../syntax.js'
import { calledBy } from '../values/calls.js'
import type { Evaluator } from '../values/evaluator.js'
import { Frame, type FunctionValue, ofKind, unknown } from '../values/value.js'
import { KeyReader } from './keys.js'
import type { Keys } from './model.js'

const MAX_DEPTH = 3

/** What the function given to `app.engine` does on the way from Express to Eta. */
export class ExpressEngine {
  /** The function, and those of the app that it calls. */
  readonly functions: FunctionValue[] = []
  readonly added: Keys
  rendersString = false
  /** More than one means that it may draw templates of its own, such as a layout. */
  renderCalls = 0
  readonly #reader: KeyReader

  constructor(
    private readonly values: Evaluator,
    engines: FunctionValue[],
  ) {
    this.#reader = new KeyReader(values, 'defaults')
    this.added = this.#reader.keys
    for (const name of ['settings', 'cache', '_locals']) this.added.add(name)
    for (const engine of engines) {
      const opaque = () => unknown(engine.node)
      // Like locals, the data from Express is accounted for elsewhere.
      this.#walk(engine, new Frame(engine, [opaque, () => [{ kind: 'locals' }], opaque]), 0)
    }
  }

  #walk(callee: FunctionValue, frame: Frame, depth: number): void {
    this.functions.push(callee)
    for (const node of descendants(callee.node.body)) {
      if (ts.isCallExpression(node)) this.#visitCall(node, frame, depth)
      if (!ts.isObjectLiteralExpression(node)) continue
      for (const { name } of node.properties) if (name) this.added.add(writtenName(name) ?? '')
    }
  }

  #visitCall(call: ts.CallExpression, frame: Frame, depth: number): void {
    const { callees, args } = calledBy(this.values, call, frame)
    const own = ofKind(callees, 'function')
    for (const callee of depth < MAX_DEPTH ? own : [])
      this.#walk(callee, frame.enter(call, callee, args), depth + 1)
    const method = accessedName(call.expression)
    if (own.length > 0 || !method?.startsWith('render')) return
    this.renderCalls++
    if (method.startsWith('renderString')) this.rendersString = true
    const [, data] = call.arguments
    if (data) this.#reader.read(data, frame)
  }
}
