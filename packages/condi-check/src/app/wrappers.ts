import ts from 'typescript'
import {
  accessedName,
  calledName,
  descendants,
  isAccess,
  isAssignedTo,
  isAssignment,
  isFunction,
  isMember,
  isNamed,
  literalOf,
  ownNodes,
  unwrap,
  withWrappers,
} from '../syntax.js'
import { KeyReader } from './keys.js'
import type { Supply } from './model.js'
import { roleOf } from './roles.js'
import {
  type Frame,
  type FunctionValue,
  itemsOf,
  type Lazy,
  unknown,
  type Values,
} from './values/value.js'

/** A hook's replacement of `reply.view` or `res.render` that draws the same template with the method that it replaces. */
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
  if (!isAssignment(node)) return undefined
  const method = accessedName(node.left) ?? ''
  if (!methods.has(method)) return undefined
  const [wrapper, ...others] = values.of(node.right, frame)
  if (wrapper?.kind !== 'function' || others.length > 0) return undefined

  const calls = descendants(wrapper.node.body).filter(ts.isCallExpression)
  const callsWith = (args: Lazy[]) => {
    const inner = frame.enter(wrapper, args)
    return calls.flatMap((call) => {
      const given = argumentsFor(method, values, call, inner, wrapper)
      return given ? { call, given, inner } : []
    })
  }
  // Like locals, the render's own data is accounted for elsewhere.
  const [only, ...more] = callsWith([() => unknown(node), () => [{ kind: 'locals' }], () => []])
  const [name, data] = only?.given ?? []
  const keepsName = name?.().every((one) => one.kind === 'unknown' && one.node === node)
  if (!only || more.length > 0 || !keepsName || !data) return undefined
  // Express's wrappers often draw a layout of their own choice, in a callback.
  if (calls.some((call) => call !== only.call && calledName(call) === method)) return undefined
  const touched = listUsesIn(values, wrapper)
    .filter((use) => use.parent !== only.call && use.parent.parent !== only.call)
    .map(changedThrough)
  if (touched.includes('name')) return undefined

  const added = new KeyReader(values, 'locals').read(only.call, only.inner, data())
  added.doubts = added.doubts.filter((doubt) => doubt.code || doubt.node !== only.call)
  if (touched.includes('data'))
    added.doubts.push({ node, reason: 'the render method is replaced, and may add to the data' })
  const forward = (args: Lazy[]) => callsWith(args)[0]?.given ?? args
  return { method, node, function: wrapper, added, forward }
}

/** Whether this is the render method of one response or of all, as in `app.response.render`. */
export function isRenderMethod(values: Values, node: ts.Node, methods: Set<string>): boolean {
  if (!isAccess(node) || !methods.has(accessedName(node) ?? '')) return false
  return accessedName(node.expression) === 'response' || roleOf(values, node.expression) === 'reply'
}

/** The arguments of a call of the replaced method, as in `view(…)` or `render.apply(this, args)`. */
function argumentsFor(
  method: string,
  values: Values,
  call: ts.CallExpression,
  frame: Frame,
  wrapper: FunctionValue,
): Lazy[] | undefined {
  // After `res._render = res.render`, the wrapper calls `this._render`.
  const keptIn = (callee: ts.Node) =>
    ownNodes(ts.findAncestor(wrapper.node.parent, isFunction)?.body ?? call.getSourceFile())
      .filter(isAssignment)
      .find(
        ({ left }) =>
          isAccess(left) &&
          ![undefined, method].includes(accessedName(left)) &&
          accessedName(left) === accessedName(callee),
      )?.right
  const isReplaced = (node: ts.Node | undefined) => {
    const [one] = node ? values.of(keptIn(node) ?? node, frame) : []
    if (one?.kind === 'member' && one.owner.kind === 'reply') return one.name === method
    return one && 'node' in one && isRenderMethod(values, one.node, new Set([method]))
  }
  const listed = (node: ts.Node | undefined): Lazy[] => {
    if (!node || !isNamed(unwrap(node), 'arguments'))
      return (node && itemsOf(values.of(node, frame))) ?? []
    // What the wrapper does to a parameter shows in `arguments` too.
    return (frame.args ?? []).map((arg, index) => {
      const parameter = wrapper.node.parameters.filter(({ name }) => !isNamed(name, 'this'))[index]
      return parameter && !parameter.dotDotDotToken ? () => values.declared(parameter, frame) : arg
    })
  }
  const spread = (nodes: readonly ts.Expression[]) =>
    nodes.flatMap((node) =>
      ts.isSpreadElement(node) ? listed(node.expression) : () => values.of(node, frame),
    )
  const [callee, given] = [unwrap(call.expression), call.arguments]
  if (isMember(callee, 'Reflect', 'apply'))
    return isReplaced(given[0]) ? listed(given[2]) : undefined
  if (isReplaced(callee)) return spread(given)
  if (!isAccess(callee) || !isReplaced(callee.expression)) return undefined
  if (accessedName(callee) === 'apply') return listed(given[1])
  return accessedName(callee) === 'call' ? spread(given.slice(1)) : undefined
}

/** Where a wrapper uses `arguments`, or its rest parameter. */
function listUsesIn({ references }: Values, { node }: FunctionValue): ts.Node[] {
  const rest = node.parameters.filter(({ dotDotDotToken }) => dotDotDotToken)
  return [
    ...descendants(node.body).filter((one) => isNamed(one, 'arguments')),
    ...rest.flatMap((one) => references.usesOf(one)),
  ].map(withWrappers)
}

/** What such a use may change. `args.unshift(…)` and `args[0] = …` choose another template. */
function changedThrough({ parent }: ts.Node): 'name' | 'data' | undefined {
  if (ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name))
    return parent.name.elements.length > 1 ? 'data' : undefined
  if (accessedName(parent) === 'length') return undefined
  const index = ts.isElementAccessExpression(parent) && literalOf(parent.argumentExpression)?.value
  if (typeof index === 'number' && index > 0) return 'data'
  return index === 0 && !isAssignedTo(parent) ? undefined : 'name'
}
