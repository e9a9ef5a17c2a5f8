import ts from 'typescript'
import type { App } from '../app/model.js'
import { closureOfRule, fromPackage, imports, receiverOf } from '../app/packages.js'
import { returnedBy } from '../app/values/calls.js'
import { type Frame, type FunctionValue, type Lazy, ofKind } from '../app/values/value.js'
import { type Signatures, unionParts } from '../compile/signatures.js'
import { type Note, placeOf } from '../notes.js'
import { oncePerObject } from '../once.js'
import {
  accessedName,
  isAccess,
  isAsync,
  isCast,
  isFunction,
  isLogical,
  isTested,
  LIST_TESTS,
  operatorOf,
  ownNodes,
} from '../syntax.js'
import { handledBy } from './handles.js'
import { withAwait, withCondisFilter } from './promise-fixes.js'

const MAX_DEPTH = 4
const IN_A_LIST = 'Use filter from condi, which waits: await filter(items, test).'

/** The call that gives a promise, and how a message names what it asks. */
interface Pending {
  call: ts.Node
  subject: string
}

/** Finds where the app's code takes the promise of an async rule or handle for its answer. */
export class TestedPromises {
  constructor(
    private readonly app: App,
    private readonly checker: ts.TypeChecker,
    private readonly signatures: Signatures,
  ) {}

  check(): Note[] {
    const { values, all } = this.app
    if (all.helpers.size === 0 && !imports(values, 'condi')) return []
    return [
      ...values.nodes
        .filter((node) => node.parent && isTested(node))
        .flatMap((node) => this.#inTest(node)),
      ...values.calls(...LIST_TESTS).flatMap((call) => this.#inList(call)),
    ]
  }

  #inTest(tested: ts.Node): Note[] {
    return this.#pendingIn(tested, this.app.values.top, 0).map(({ call, subject }) => {
      const taker = ts.findAncestor(call, isFunction)?.parent
      const isInList = taker && ts.isCallExpression(taker) && this.#isListTest(taker)
      const message = `${subject} gives a promise, which counts as a yes whatever the answer. ${isInList ? IN_A_LIST : 'Add await.'}`
      return {
        code: 'not-awaited',
        message,
        place: placeOf(call),
        fixes: isInList ? [] : withAwait(call),
      }
    })
  }

  #inList(call: ts.CallExpression): Note[] {
    const { values } = this.app
    const test = call.arguments.at(isOfLodash(this.app, call) ? -1 : 0)
    const subject = test && this.#asyncSubject(test, undefined, values.top, 0)
    if (!subject || !this.#isListTest(call)) return []
    const message = `${subject} gives a promise, which ${accessedName(call.expression)} takes for a yes whatever the answer. ${IN_A_LIST}`
    return [
      {
        code: 'not-awaited',
        message,
        place: placeOf(call),
        fixes: isOfLodash(this.app, call) ? [] : withCondisFilter(values, call),
      },
    ]
  }

  /** The methods of these names on a stream, or on Bluebird's promise, do wait. */
  #isListTest(call: ts.CallExpression): boolean {
    const { expression: callee } = call
    if (!isAccess(callee) || !LIST_TESTS.includes(accessedName(callee) ?? '')) return false
    const { values } = this.app
    if (isOfLodash(this.app, call)) return true
    const waits = ({ name }: { name: string }) => /^((node:)?(stream|fs)|bluebird)$/.test(name)
    if (ofKind(receiverOf(values, call), 'package').some(waits)) return false
    if (ofKind(values.of(callee, values.top), 'function').length > 0) return false
    return unionParts(this.checker.getTypeAtLocation(callee.expression).getNonNullableType()).some(
      (type) =>
        type.flags & ts.TypeFlags.Any ||
        type.getNumberIndexType() ||
        /^(Array|Map|Set)Iterator$/.test(type.getSymbol()?.name ?? ''),
    )
  }

  /** The calls whose promise an expression may be. */
  #pendingIn(node: ts.Node, frame: Frame, depth: number): Pending[] {
    const { values } = this.app
    const inner = (part: ts.Node) => this.#pendingIn(part, frame, depth)
    if (isCast(node)) return inner(node.expression)
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(inner)
    // The left side of `&&` and `||` is a test of its own.
    if (isLogical(node))
      return [...(operatorOf(node) === '??' ? inner(node.left) : []), ...inner(node.right)]
    if (depth > MAX_DEPTH) return []
    if (ts.isIdentifier(node)) {
      const variable = values.references.declarationOf(node)
      const value = variable && ts.isVariableDeclaration(variable) && variable.initializer
      const held = value ? this.#pendingIn(value, frame, depth + 1) : []
      return variable && held.length > 0 && !values.references.usesOf(variable).some(mayWaitFor)
        ? held
        : []
    }
    if (!ts.isCallExpression(node)) return []
    const { expression: callee } = node
    if (isAccess(callee) && ['then', 'catch', 'finally'].includes(accessedName(callee) ?? ''))
      return inner(callee.expression)
    const subject = this.#asyncSubject(callee, values.argumentsOf(node, frame), frame, depth)
    return subject ? [{ call: node, subject }] : []
  }

  /** Names a callee if it is an async rule or handle, or a function of the app that passes on its promise. */
  #asyncSubject(
    callee: ts.Node,
    args: Lazy[] | undefined,
    frame: Frame,
    depth: number,
  ): string | undefined {
    const { app, signatures } = this
    const passedOn = (one: FunctionValue) =>
      returnedBy(one.node.body).flatMap((answer) =>
        this.#pendingIn(answer, frame.enter(one, args), depth + 1),
      )[0]?.subject
    const subjects = app.values.of(callee, frame).map((value) => {
      const handled = handledBy(app, value, callee, frame).find(({ helpers }) =>
        signatures.isAsync(helpers),
      )
      if (handled) return `The async helper "${handled.name}"`
      const isPredicate = value.kind === 'function' && predicatesOf(app).has(value.node)
      const closures = ofKind(isPredicate ? [value] : (closureOfRule(value) ?? []), 'function')
      if (closures.some((one) => this.#givesPromise(one) || passedOn(one))) return 'This async rule'
      if (value.kind !== 'function') return undefined
      if (!isAsync(value.node)) return passedOn(value)
      return this.#asksRule(value, frame.enter(value, args)) ? 'This async function' : undefined
    })
    return subjects.find(Boolean)
  }

  #asksRule({ node }: FunctionValue, frame: Frame): boolean {
    return ownNodes(node.body)
      .filter(ts.isCallExpression)
      .some((call) =>
        this.app.values
          .of(call.expression, frame)
          .some((one) => closureOfRule(one) || handledBy(this.app, one, call, frame).length > 0),
      )
  }

  #givesPromise({ node }: FunctionValue): boolean {
    const answer = isAsync(node)
      ? undefined
      : this.checker.getSignatureFromDeclaration(node)?.getReturnType()
    return (
      isAsync(node) ||
      (answer !== undefined && unionParts(answer).some((one) => one.getProperty('then')))
    )
  }
}

function isOfLodash({ values }: App, call: ts.CallExpression): boolean {
  const owners = fromPackage(receiverOf(values, call), 'lodash', 'lodash-es', 'underscore')
  return owners.some(({ made }) => !made)
}

/** The functions that are registered as predicates, which the app may also call by themselves. */
const predicatesOf = oncePerObject(({ values, all }: App) => {
  const closures = [...all.helpers.values()]
    .flat()
    .filter(({ isPredicate, table }) => isPredicate && !table)
    .flatMap(({ node, frame }) => values.of(node.arguments[1] ?? node, frame))
  return new Set<ts.Node>(ofKind(closures, 'function').map(({ node }) => node))
})

/** In `if (answer) await answer`, the test only asks whether there is a promise. */
function mayWaitFor(use: ts.Node): boolean {
  const { parent } = use
  if (isTested(use)) return false
  if (isCast(parent) || isLogical(parent)) return mayWaitFor(parent)
  return !ts.isShorthandPropertyAssignment(parent) && !ts.isPropertyAssignment(parent)
}
