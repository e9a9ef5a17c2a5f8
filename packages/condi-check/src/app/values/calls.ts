import ts from 'typescript'
import { oncePerObject } from '../../once.js'
import {
  type Access,
  accessedName,
  type Call,
  isAccess,
  isImportCall,
  isMember,
  ownNodes,
  unwrap,
} from '../../syntax.js'
import { imports } from '../packages.js'
import { keysOf } from './members.js'
import { moduleValue } from './modules.js'
import { pathResult } from './paths.js'
import {
  choicesOf,
  type Frame,
  fromPattern,
  itemsOf,
  type Lazy,
  literal,
  ofKind,
  textOf,
  textsOf,
  unknown,
  type Value,
  type Values,
} from './value.js'

const GIVE_HANDLE = ['predicate', 'synonym', 'get']
const REPLY_CHAIN = new Set(
  `code status header headers type set append vary cookie setCookie clearCookie removeHeader
   setHeader contentType location links`.split(/\s+/),
)

/** The items of an array or argument list, or undefined if a spread hides their positions. */
export function listOf(
  values: Values,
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
  values: Values,
  call: Call,
  frame: Frame,
): { callees: Value[]; args: Lazy[] } {
  const args = values.argumentsOf(call, frame)
  const callees = values.of(call.expression, frame)
  const [first] = callees
  return first?.kind === 'member' && first.name === 'call' && first.owner.kind === 'function'
    ? { callees: [{ ...first.owner, self: args[0]?.()[0] }], args: args.slice(1) }
    : { callees, args }
}

export function resultOf(values: Values, call: Call, frame: Frame): Value[] {
  const target = unwrap(call.expression)
  const [first] = call.arguments ?? []
  if (first && isImportCall(call)) return moduleValue(values, first)
  if (first && isMember(target, 'Object', 'freeze')) return values.of(first, frame)
  const listing = ['keys', 'values', 'entries'].find((name) => isMember(target, 'Object', name))
  if (first && listing) return tableOf(values, listing, first, frame)
  const method = accessedName(target)
  const givesOwner =
    method === 'bind' ? call.arguments?.length === 1 : method === 'withTypeProvider'
  if (isAccess(target) && givesOwner) return values.of(target.expression, frame)
  const { callees, args } = calledBy(values, call, frame)
  const made = isAccess(target) && methodResult(values, target, args, frame)
  if (made) return made
  const path = pathResult(values, target, callees, args)
  if (path !== undefined) return [fromPattern(path, call)]
  return callees.flatMap((callee): Value[] => {
    if (method === 'auth' && callee.kind !== 'function' && usesFastifyAuth(values))
      return [{ kind: 'package', node: call, name: '@fastify/auth', path: [method], args }]
    if (callee.kind === 'package') {
      const { name, path, made = call, madeIn = frame } = callee
      return [{ kind: 'package', node: call, name, path, args, made, madeIn }]
    }
    if (callee.kind === 'function' && ts.isCallExpression(call)) {
      const inner = frame.call(call, callee, args)
      return returnedBy(callee.node.body).flatMap((node) => values.of(node, inner))
    }
    if (callee.kind !== 'member') return unknown(call)
    const { owner, name } = callee
    if (owner.kind === 'reply' && REPLY_CHAIN.has(name)) return [owner]
    if (owner.kind === 'scope' && GIVE_HANDLE.includes(name))
      return [{ kind: 'handle', call, frame }]
    return unknown(call)
  })
}

/** The methods of texts and lists with which apps put their routes together. */
function methodResult(
  values: Values,
  target: Access,
  args: Lazy[],
  frame: Frame,
): Value[] | undefined {
  const method = accessedName(target)
  const owners = () => values.of(target.expression, frame)
  if (method === 'toLowerCase') return textsOf(owners())?.map((text) => literal(text.toLowerCase()))
  if (method === 'toUpperCase') return textsOf(owners())?.map((text) => literal(text.toUpperCase()))
  if (method === 'get' && args.length === 1) return viewsSetting(values, args)
  if (method !== 'concat') return undefined
  const lists = owners()
  if (!itemsOf(lists)) return undefined
  const added = args.flatMap((arg) => {
    const given = arg()
    return (given.length === 1 && itemsOf(given)) || [() => choicesOf(given)]
  })
  return ofKind(lists, 'list').map(({ items }) => ({ kind: 'list', items: [...items, ...added] }))
}

/** Express's `app.get('views')`, which apps hand to their engine. */
function viewsSetting(values: Values, args: Lazy[]): Value[] | undefined {
  const isViews = ([name]: Lazy[]) => textOf(name?.() ?? []) === 'views'
  const found = (isViews(args) ? values.calls('set') : [])
    .map((call) => values.argumentsOf(call, values.top))
    .flatMap((given) => (isViews(given) && given[1]?.()) || [])
  return found.length > 0 ? found : undefined
}

/** That plugin gives every Fastify instance a method `auth`, which makes one hook of several. */
const usesFastifyAuth = oncePerObject(
  (values: Values) => imports(values, '@fastify/auth') || imports(values, 'fastify-auth'),
)

export const returnedBy = oncePerObject((body: ts.ConciseBody): readonly ts.Expression[] => {
  if (!ts.isBlock(body)) return [body]
  return ownNodes(body).flatMap((node) =>
    ts.isReturnStatement(node) ? (node.expression ?? []) : [],
  )
})

/** `Object.keys`, `values` and `entries` of a literal table. */
function tableOf(values: Values, method: string, table: ts.Node, frame: Frame): Value[] {
  const owners = values.of(table, frame)
  const items = keysOf(values, owners)?.map((name): Lazy => {
    const [key, value] = [() => [literal(name)], () => values.member(owners, name, table)]
    if (method === 'entries') return () => [{ kind: 'list', items: [key, value] }]
    return method === 'keys' ? key : value
  })
  return items ? [{ kind: 'list', items }] : []
}
