import ts from 'typescript'
import { oncePerObject } from '../once.js'
import {
  type Call,
  descendants,
  isAssignment,
  isForInOrOf,
  isFunction,
  isUnpackedInto,
} from '../syntax.js'
import { branchesAround, type Moment } from './moments.js'
import { turnsOf } from './values/declarations.js'
import {
  Frame,
  type FunctionValue,
  itemsOf,
  unknown,
  type Value,
  type Values,
} from './values/value.js'

const MAX_CALLS = 5000

function isWrite(node: ts.Node): boolean {
  return isAssignment(node) || isUnpackedInto(node)
}

/** A body's calls, assignments and loops in the order in which they run: `b()` before `a(b())`. */
const actionsIn = oncePerObject((body: ts.Node) =>
  descendants(body, (node) => !isFunction(node) && !isForInOrOf(node))
    .filter((node) => ts.isCallOrNewExpression(node) || isWrite(node) || isForInOrOf(node))
    .sort((a, b) => a.end - b.end || b.pos - a.pos),
)

/** Goes through the app's code as it would run. A subclass says which calls to follow. */
export abstract class Walker {
  /** The functions that it has entered. */
  readonly reached = new Set<ts.Node>()
  readonly #open: ts.Node[] = []
  /** The branches on the way to the current function. */
  #branches: ts.Node[] = []
  #clock = 0
  #calls = 0

  constructor(protected readonly values: Values) {}

  /** Is given each call and assignment. */
  protected abstract visit(node: ts.Node, frame: Frame): void

  /** Is told of each function that is left out because the walk has grown too long. */
  protected giveUp(_function: ts.Node): void {}

  /** The moment at which the node that is being visited runs. */
  protected now(node?: ts.Node): Moment {
    return {
      order: this.#clock++,
      branches: [...this.#branches, ...(node ? branchesAround(node) : [])],
    }
  }

  /** Walks through the function of a frame. With `isOptional`, the caller may not call it. */
  protected enter(frame: Frame, caller?: ts.Node, isOptional = false): void {
    const { node } = frame
    if (!node || !isFunction(node) || this.#open.includes(node)) return
    if (this.#calls++ > MAX_CALLS) {
      this.giveUp(node)
      return
    }
    this.reached.add(node)
    this.#open.push(node)
    this.walk(node.body, frame, [...this.now(caller).branches, ...(isOptional ? [node] : [])])
    this.#open.pop()
  }

  /** A callback of a literal list's method runs once for each row. Any other may or may not run. */
  protected enterCallback(call: Call, callee: Value, callback: FunctionValue, frame: Frame): void {
    const rows = (callee.kind === 'member' && itemsOf([callee.owner])) || []
    for (const row of rows) this.enter(frame.enter(callback, [row, () => unknown(call)]), call)
    if (rows.length === 0) this.enter(frame.enter(callback, undefined), call, true)
  }

  protected walk(body: ts.Node, frame: Frame, branches = this.#branches): void {
    const outer = this.#branches
    this.#branches = branches
    for (const node of actionsIn(body)) {
      if (isForInOrOf(node)) this.#walkLoop(node, frame)
      else this.visit(node, frame)
    }
    this.#branches = outer
  }

  /** A turn for each row of a literal table keeps its names with their closures. */
  #walkLoop(loop: ts.ForInOrOfStatement, frame: Frame): void {
    const { expression, statement } = loop
    this.walk(expression, frame)
    const rows = (this.#calls++ < MAX_CALLS && turnsOf(this.values, loop, frame)) || []
    for (const row of rows) this.walk(statement, new Frame(loop, frame, [row], frame.inRequest))
    if (rows.length === 0) this.walk(statement, frame, [...this.#branches, statement])
  }
}
