import ts from 'typescript'
import { accessedName, descendants, isAccess, isAssignment } from '../syntax.js'
import { KeyReader } from './keys.js'
import type { Supply } from './model.js'
import {
  type Frame,
  type FunctionValue,
  type Lazy,
  unknown,
  type Value,
  type Values,
} from './values/value.js'

/** A hook's replacement of `reply.view` that draws the same template with the method that it replaces. */
export interface Wrapper {
  method: string
  /** The assignment. */
  node: ts.Node
  function: FunctionValue
  /** The keys that it adds to the data. */
  added: Supply
  /** The arguments that the replaced method gets, for those that the wrapper gets. */
  forward(args: Lazy[]): Lazy[]
}

/** Undefined if the node is no such replacement, or if it may draw another template. */
export function wrapperAt(
  values: Values,
  node: ts.Node,
  frame: Frame,
  methods: Set<string>,
): Wrapper | undefined {
  if (!isAssignment(node) || !isAccess(node.left)) return undefined
  const method = accessedName(node.left) ?? ''
  // Express's wrappers take callbacks, and often draw a layout of their own choice.
  if (!methods.has(method) || method === 'render') return undefined
  const [wrapper, ...others] = values.of(node.right, frame)
  if (wrapper?.kind !== 'function' || others.length > 0) return undefined

  const calls = descendants(wrapper.node.body).filter(ts.isCallExpression)
  const callsWith = (args: Lazy[]) => {
    const inner = frame.enter(wrapper, args)
    return calls.flatMap((call) => {
      const given = argumentsFor(method, values, call, inner)
      return given ? { call, given, inner } : []
    })
  }
  // Like locals, the render's own data is accounted for elsewhere.
  const [only, ...more] = callsWith([() => unknown(node), () => [{ kind: 'locals' }], () => []])
  const [name, data] = only?.given ?? []
  const keepsName = name?.().every((one) => one.kind === 'unknown' && one.node === node)
  if (!only || more.length > 0 || !keepsName || !data) return undefined

  const added = new KeyReader(values, 'locals').read(only.call, only.inner, data())
  added.doubts = added.doubts.filter((doubt) => doubt.code || doubt.node !== only.call)
  const forward = (args: Lazy[]) => callsWith(args)[0]?.given ?? args
  return { method, node, function: wrapper, added, forward }
}

/** The arguments of a call of the replaced method, as in `view(…)` or `view.call(this, …)`. */
function argumentsFor(
  method: string,
  values: Values,
  call: ts.CallExpression,
  frame: Frame,
): Lazy[] | undefined {
  const isReplaced = (one: Value) =>
    one.kind === 'member' && one.owner.kind === 'reply' && one.name === method
  const [callee] = values.of(call.expression, frame)
  const args = values.argumentsOf(call, frame)
  if (callee?.kind !== 'member') return undefined
  if (isReplaced(callee)) return args
  return callee.name === 'call' && isReplaced(callee.owner) ? args.slice(1) : undefined
}
