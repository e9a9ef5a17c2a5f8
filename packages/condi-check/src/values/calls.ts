import ts from 'typescript'
import { accessedName, isAccess, isMember, isNamed, ownNodes, unwrap } from '../syntax.js'
import type { Evaluator } from './evaluator.js'
import { moduleValue } from './modules.js'
import {
  type AppId,
  type Frame,
  type Lazy,
  type PackageValue,
  unknown,
  type Value,
} from './value.js'

type Call = ts.CallExpression | ts.NewExpression

const REPLY_CHAIN = new Set(
  `code status header headers type set append vary cookie setCookie clearCookie removeHeader
   setHeader contentType location links`.split(/\s+/),
)

/** The items of an array or argument list, or undefined if a spread hides their positions. */
export function listOf(
  values: Evaluator,
  nodes: readonly ts.Expression[],
  frame: Frame,
): Lazy[] | undefined {
  const items: Lazy[] = []
  for (const node of nodes) {
    if (!ts.isSpreadElement(node)) {
      items.push(() => values.of(node, frame))
      continue
    }
    const [list, ...others] = values.of(node.expression, frame)
    if (list?.kind !== 'list' || others.length > 0) return undefined
    items.push(...list.items)
  }
  return items
}

/** What is called and with what, seeing through `fn.call(self, …)`. */
export function calledBy(
  values: Evaluator,
  call: Call,
  frame: Frame,
): { callees: Value[]; args: Lazy[] } {
  const nodes = call.arguments ?? []
  const args = listOf(values, nodes, frame) ?? nodes.map((node) => () => values.of(node, frame))
  const callees = values.of(call.expression, frame)
  const [first] = callees
  return first?.kind === 'member' && first.name === 'call' && first.owner.kind === 'function'
    ? { callees: [{ ...first.owner, self: args[0]?.()[0] }], args: args.slice(1) }
    : { callees, args }
}

export function resultOf(values: Evaluator, call: Call, frame: Frame): Value[] {
  const target = unwrap(call.expression)
  const [first] = call.arguments ?? []
  if (first && (isNamed(target, 'require') || target.kind === ts.SyntaxKind.ImportKeyword)) {
    return moduleValue(values, first)
  }
  if (first && isMember(target, 'Object', 'freeze')) return values.of(first, frame)
  if (isAccess(target) && accessedName(target) === 'bind' && call.arguments?.length === 1) {
    return values.of(target.expression, frame)
  }
  const { callees, args } = calledBy(values, call, frame)
  return callees.flatMap((callee): Value[] => {
    if (callee.kind === 'package') return [packageResult(callee, call, args, frame)]
    if (callee.kind === 'function' && ts.isCallExpression(call)) {
      const inner = frame.enter(call, callee, args)
      return returnedBy(callee.node.body).flatMap((node) => values.of(node, inner))
    }
    if (callee.kind !== 'member') return unknown(call)
    const { owner, name } = callee
    if (owner.kind === 'app') return [name === 'route' ? { ...owner, path: args[0] } : owner]
    if (owner.kind === 'reply' && REPLY_CHAIN.has(name)) return [owner]
    if (owner.kind === 'scope' && isRegistering(name)) return [{ kind: 'handle' }]
    return unknown(call)
  })
}

export function isRegistering(method: string | undefined): boolean {
  return method === 'predicate' || method === 'synonym'
}

function returnedBy(body: ts.ConciseBody): ts.Expression[] {
  if (!ts.isBlock(body)) return [body]
  return ownNodes(body).flatMap((node) =>
    ts.isReturnStatement(node) ? (node.expression ?? []) : [],
  )
}

function packageResult(callee: PackageValue, call: Call, args: Lazy[], frame: Frame): Value {
  const made = callee.args ? undefined : appMadeBy(callee)
  if (!made) return { kind: 'package', node: call, name: callee.name, path: callee.path, args }
  const id = frame.apps.get(call) ?? { made }
  frame.apps.set(call, id)
  return { kind: 'app', id }
}

function appMadeBy({ name, path }: PackageValue): AppId['made'] | undefined {
  const member = path.join('.')
  if (name === 'fastify') return ['', 'fastify'].includes(member) ? 'fastify' : undefined
  if (name !== 'express') return undefined
  if (member === 'Router') return 'router'
  return member === '' ? 'express' : undefined
}
