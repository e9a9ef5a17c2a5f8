import ts from 'typescript'
import { accessedName, isAccess, isAssignment, isFunction } from '../syntax.js'
import { isRegistering } from '../values/calls.js'
import { App } from './apps.js'
import { localsWrittenBy } from './locals.js'
import { type Gap, Keys } from './model.js'
import { roleOf } from './roles.js'
import type { Stage } from './stages.js'
import { replacedRender, Trace, type Tracing } from './trace.js'

// What the routes do not lead to must not vanish: a render would go unchecked in silence, and a
// helper would be reported as missing.

function methodCalls(nodes: ts.Node[], isWanted: (method: string) => boolean) {
  return nodes.filter(ts.isCallExpression).flatMap((call) => {
    const { expression } = call
    const matches = isAccess(expression) && isWanted(accessedName(expression) ?? '')
    return matches && call.arguments.length > 0 ? [{ call, receiver: expression.expression }] : []
  })
}

/** A stage for each function that renders although no known route leads to it. */
export function strayStages(tracing: Tracing, nodes: ts.Node[]): Stage[] {
  const { values, renderMethods, reached } = tracing
  const stages: Stage[] = []
  for (const { call, receiver } of methodCalls(nodes, (method) => renderMethods.has(method))) {
    if (reached.has(call) || roleOf(values, receiver) !== 'reply') continue
    const takesReply = (node: ts.Node) =>
      isFunction(node) && node.parameters.some(({ name }) => roleOf(values, name) === 'reply')
    // The function that gets the response knows most; the innermost one is sure to meet the call.
    for (const node of [ts.findAncestor(call, takesReply), ts.findAncestor(call, isFunction)]) {
      if (!node || !isFunction(node) || reached.has(call)) continue
      const roles = node.parameters
        .filter(({ name }) => name.getText() !== 'this')
        .map(({ name }) => roleOf(values, name))
      const handlers = () => [{ kind: 'function' as const, node, frame: values.top }]
      stages.push({
        entry: { role: 'unknown', node, path: undefined, handlers },
        lineage: { apps: [new App({ made: 'elsewhere' })], prefix: '' },
        path: '/',
        main: new Trace(tracing).run(handlers(), roles, node),
        before: new Trace(tracing),
        passesOn: false,
      })
    }
  }
  return stages
}

/** The names that code outside all known routes registers or puts into locals. */
export function strayNames(
  { values, reached }: Tracing,
  nodes: ts.Node[],
): { names: Map<string, Gap>; gaps: Gap[] } {
  const names = new Map<string, Gap>()
  const locals = new Keys()
  const gaps: Gap[] = []
  for (const { call, receiver } of methodCalls(nodes, isRegistering)) {
    // A scope from `createScope()` belongs to no request.
    if (
      reached.has(call) ||
      values.of(receiver, values.top).every(({ kind }) => kind === 'package')
    )
      continue
    const texts = values.texts(call.arguments[0] ?? call, values.top)
    if (!texts)
      gaps.push({
        code: 'computed-name',
        node: call,
        reason: "a helper's name is computed",
        quiet: true,
      })
    for (const name of texts ?? []) names.set(name, strayAt(call))
  }
  for (const node of nodes.filter((one) => !reached.has(one))) {
    const written = localsWrittenBy(values, node, values.top)
    for (const name of written?.known.keys() ?? []) names.set(name, strayAt(node))
    if (written) locals.addNames(written)
  }
  return { names, gaps: [...gaps, ...locals.gaps] }
}

/** `app.response.render = …` holds for every response of an Express app. */
export function replacedRenders(nodes: ts.Node[]): Gap[] {
  const isRender = (node: ts.Node) =>
    isAccess(node) &&
    accessedName(node) === 'render' &&
    accessedName(node.expression) === 'response'
  return nodes.filter((node) => isAssignment(node) && isRender(node.left)).map(replacedRender)
}

export function strayAt(node: ts.Node): Gap {
  return {
    code: 'unknown-code',
    node,
    reason: 'it is set by code whose routes are not known',
    quiet: true,
  }
}
