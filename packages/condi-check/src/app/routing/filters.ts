import ts from 'typescript'
import { accessedName, isAccess, isNamed, isNot, operatorOf, unwrap } from '../../syntax.js'
import type { Verdict } from '../model.js'
import { returnedBy } from '../values/calls.js'
import { type Frame, literal, textOf, type Value, type Values } from '../values/value.js'
import { everyOf, someOf } from './routers.js'

const TEXT_TESTS = ['includes', 'startsWith', 'endsWith'] as const

/** Whether a path passes a filter of @fastify/autoload: a part of it, a regular expression or a function. */
export function passesFilter(values: Values, filter: Value[], file: string): Verdict {
  const [only, ...others] = filter
  const part = textOf(filter)
  if (part !== undefined) return file.includes(part)
  if (only?.kind !== 'function' || others.length > 0) return regExpOf(values, filter)?.test(file)
  const [answer, ...more] = returnedBy(only.node.body)
  const { body } = only.node
  const isPlain = answer && more.length === 0 && (answer === body || answer.parent.parent === body)
  return isPlain
    ? truthOf(values, answer, values.top.enter(only, [() => [literal(file)]]))
    : undefined
}

/** What `RegExp(value)` gives. */
export function regExpOf(values: Values, given: Value[]): RegExp | undefined {
  const [only, ...others] = given
  const node = only?.kind === 'unknown' && others.length === 0 ? only.node : undefined
  const isMade = node && ts.isCallOrNewExpression(node) && isNamed(node.expression, 'RegExp')
  const parts = isMade
    ? values.argumentsOf(node, values.top).map((arg) => textOf(arg()))
    : node && ts.isRegularExpressionLiteral(node)
      ? (/^\/(.*)\/(\w*)$/.exec(node.text)?.slice(1) ?? [undefined])
      : [textOf(given)]
  if (parts.includes(undefined)) return undefined
  try {
    return new RegExp(parts[0] ?? '', parts[1]?.replace(/[gy]/g, ''))
  } catch {
    return undefined
  }
}

function truthOf(values: Values, expression: ts.Node, frame: Frame): Verdict {
  const node = unwrap(expression)
  const truth = (part: ts.Node) => truthOf(values, part, frame)
  const of = (part: ts.Node) => values.of(part, frame)
  if (isNot(node)) return not(truth(node.operand))
  if (ts.isBinaryExpression(node)) {
    const [operator, sides] = [operatorOf(node), [node.left, node.right]]
    if (operator === '&&') return everyOf(sides.map(truth))
    if (operator === '||') return someOf(sides.map(truth))
    const [left, right] = sides.map((side) => textOf(of(side)))
    if (left === undefined || right === undefined || !/^[=!]==?$/.test(operator)) return undefined
    return (left === right) === operator.startsWith('=')
  }
  if (!ts.isCallExpression(node) || !isAccess(node.expression)) return undefined
  const [argument, ...rest] = node.arguments
  if (!argument || rest.length > 0) return undefined
  const method = accessedName(node.expression)
  const [owner, given] = [of(node.expression.expression), of(argument)]
  const [text, part] = method === 'test' ? [textOf(given), owner] : [textOf(owner), given]
  if (text === undefined) return undefined
  if (method === 'test' || method === 'match') return regExpOf(values, part)?.test(text)
  const [test, wanted] = [TEXT_TESTS.find((name) => name === method), textOf(part)]
  return test && wanted !== undefined ? text[test](wanted) : undefined
}

export function not(verdict: Verdict): Verdict {
  return verdict === undefined ? undefined : !verdict
}
