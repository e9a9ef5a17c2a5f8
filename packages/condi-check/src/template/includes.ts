import ts from 'typescript'
import { isCaught, type Literal, literalOf, unwrap, writtenName } from '../syntax.js'
import { type Guard, guardsOf } from './guards.js'
import type { Names, Origin } from './names.js'

/** A key that a template hands to an include or a layout. */
export interface Passed {
  /** It is this name of the including template, unchanged. */
  alias?: string
  origin?: Origin
  constant?: { value: Literal }
}

export interface Include {
  node: ts.Node
  isLayout: boolean
  /** Undefined if the name is computed. */
  targets: string[] | undefined
  passed: Map<string, Passed>
  /** It passes an object whose keys are not known. */
  passesUnknown: boolean
  /** It is inside a `try` with a `catch`, which is how a template asks for an optional file. */
  isCaught: boolean
  guards: Guard[]
}

export function includeOf(call: ts.CallExpression, names: Names): Include | undefined {
  const [target, data] = call.arguments
  if (!target || !names.isProvided(call.expression, 'include', 'includeAsync', 'layout'))
    return undefined
  const include: Include = {
    node: target,
    isLayout: names.isProvided(call.expression, 'layout'),
    targets: targetsOf(target, names),
    passed: new Map(),
    passesUnknown: false,
    isCaught: isCaught(call),
    guards: guardsOf(call, names),
  }
  if (data) readPassed(data, names, include)
  return include
}

function targetsOf(expression: ts.Node, names: Names): string[] | undefined {
  const node = unwrap(expression)
  if (ts.isStringLiteralLike(node)) return [node.text]
  if (ts.isConditionalExpression(node)) {
    const [first, second] = [targetsOf(node.whenTrue, names), targetsOf(node.whenFalse, names)]
    return first && second && [...first, ...second]
  }
  const initializer = names.initializerOf(node)
  return initializer && targetsOf(initializer, names)
}

function readPassed(expression: ts.Node, names: Names, include: Include): void {
  const node = unwrap(expression)
  if (names.isData(node) || literalOf(node)) return
  if (!ts.isObjectLiteralExpression(node)) {
    include.passesUnknown = true
    return
  }
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      readPassed(property.expression, names, include)
      continue
    }
    const name = writtenName(property.name)
    const value = ts.isPropertyAssignment(property) ? property.initializer : property.name
    if (name === undefined) include.passesUnknown = true
    else if (ts.isFunctionLike(property)) include.passed.set(name, {})
    else
      include.passed.set(name, {
        alias: names.nameOf(value),
        origin: names.originOf(value),
        constant: literalOf(value),
      })
  }
}
