import ts from 'typescript'
import { accessedName, type Call, calledName, isMember, isNamed } from '../../syntax.js'
import { mayMakeError } from '../guesses.js'
import type { Verdict } from '../model.js'
import { calledBy } from '../values/calls.js'
import { opened } from '../values/members.js'
import { type Frame, type FunctionValue, ofKind, type Value, type Values } from '../values/value.js'
import { Walker } from '../walker.js'

/** The ways in which one of the app's own hooks lets a request go on. */
export class Exits extends Walker {
  /** Each function that is handed `next`, and `next` itself where it is called without an error. */
  readonly ways: Value[] = []
  /** The guards that it runs with a callback of its own, which may or may not heed their answer. */
  readonly mayBeHeld: Value[] = []
  /** It calls `next` whatever the request, so it is middleware and no handler. */
  alwaysPassesOn = false
  /** It calls `next` with something that only its name shows to be an error. */
  mayPassOn = false

  constructor(values: Values, hook: FunctionValue) {
    super(values)
    const kinds = ['request', 'reply', 'next'] as const
    const args = kinds.map((kind) => () => [{ kind }])
    this.enter(values.top.enter(hook, args, true))
  }

  protected visit(call: ts.Node, frame: Frame): void {
    if (!ts.isCallOrNewExpression(call)) return
    const { callees, args } = calledBy(this.values, call, frame)
    const given = opened(
      this.values,
      args.flatMap((arg) => arg()),
    )
    const has = (kind: Value['kind']) => given.some((one) => one.kind === kind)
    for (const callee of callees) {
      if (callee.kind === 'function') {
        if (has('next') || has('request') || callee.frame.inRequest)
          this.enter(frame.enter(callee, args), call, callees.length > 1)
        continue
      }
      if (callee.kind === 'next') {
        const fails = isFailure(call, given)
        this.mayPassOn ||= fails === undefined
        if (fails !== false) continue
        this.ways.push(callee)
        this.alwaysPassesOn ||= this.now(call).branches.length === 0
      } else if (has('next') && !isCatch(call))
        this.ways.push(has('request') ? callee : { kind: 'next' })
      else if (callee.kind === 'package' && has('request')) this.mayBeHeld.push(callee)
      for (const callback of ofKind(given, 'function').filter(({ frame }) => frame.inRequest))
        this.enterCallback(call, callee, callback, frame)
    }
  }
}

/** `next(new Error())` ends the request. So does `next(error)` in a `catch`, or under `if (error)`. */
function isFailure(call: Call, given: Value[]): Verdict {
  const [first] = call.arguments ?? []
  if (!first) return false
  const isTested = (node: ts.Node) =>
    ts.isCatchClause(node) ||
    (ts.isCallExpression(node) && isCatch(node)) ||
    isUnder(node, first.getText())
  if (ts.isNewExpression(first) || given.every(isError) || ts.findAncestor(call, isTested))
    return true
  return ts.isCallExpression(first) && mayMakeError(calledName(first) ?? '') && undefined
}

function isError(value: Value): boolean {
  if (value.kind === 'package') return value.name === 'http-errors' && value.made !== undefined
  if (value.kind !== 'unknown') return false
  const { node } = value
  const isExtended = ts.isCallExpression(node) && isMember(node.expression, 'Object', 'assign')
  const made = isExtended ? (node.arguments[0] ?? node) : node
  return (
    ts.isNewExpression(made) || (ts.isCallExpression(made) && isNamed(made.expression, 'Error'))
  )
}

function isUnder(branch: ts.Node, condition: string): boolean {
  const { parent } = branch
  return (
    parent &&
    ts.isIfStatement(parent) &&
    parent.thenStatement === branch &&
    parent.expression.getText() === condition
  )
}

function isCatch({ expression }: Call): boolean {
  return accessedName(expression) === 'catch'
}
