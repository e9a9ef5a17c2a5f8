import ts from 'typescript'
import { once } from '../../once.js'
import { isAccess, isFunction } from '../../syntax.js'
import type { Handler, Router } from '../model.js'
import { callersOf } from '../values/declarations.js'
import type { Frame, Value, Values } from '../values/value.js'
import { appCalls, computedAppCalls, routePathOf, VERBS } from './app-calls.js'
import { labelOf } from './routers.js'
import { SetupWalk, type Survey } from './setup-walk.js'

const OTHER_METHODS = 'route use param addHook register setErrorHandler setNotFoundHandler'.split(
  ' ',
)

/** Every route, hook and middleware, wherever it is added and however that code is reached. */
export function handlersOf(values: Values): Handler[] {
  const survey = surveyOf(values)
  const walks: SetupWalk[] = []
  // Code that no file's top level is seen to run, such as an exported `buildApp`, starts a walk too.
  for (const start of [...values.project.files, ...[...survey.builders].filter(isFunction)])
    if (!walks.some(({ reached }) => reached.has(start)))
      walks.push(new SetupWalk(values, survey, start))
  // A function that a later walk has entered is better known from there.
  const kept = walks.filter(
    ({ start }, index) =>
      !isFunction(start) || !walks.slice(index + 1).some(({ reached }) => reached.has(start)),
  )
  for (const [router, position] of kept.flatMap(({ mounts }) => mounts))
    router.mounts.push(position)
  return kept
    .flatMap(({ handlers }) => handlers)
    .map((handler) => ({ ...handler, label: labelOf(handler) }))
}

function surveyOf(values: Values): Survey {
  const calls = new Set([
    ...appCalls(values, ...VERBS).filter((call) => call.arguments.length > 1 || routePathOf(call)),
    ...appCalls(values, ...OTHER_METHODS),
    ...computedAppCalls(values),
  ])
  const builders = new Set<ts.Node>()
  const add = (node: ts.Node) => {
    const outer = ts.findAncestor(node.parent, isFunction)
    if (!outer || builders.has(outer)) return
    // Outer functions come first, since they may call the inner ones.
    add(outer)
    builders.add(outer)
    for (const call of callersOf(values, outer)) add(call)
  }
  for (const call of [...values.calls('express', 'fastify', 'Fastify'), ...calls]) add(call)

  const routers = once((_made: ts.Node) => once((_in?: Frame): Router => ({ mounts: [] })))
  const routerOf = (value: Value) => {
    const node = value.kind === 'package' ? value.made : 'node' in value && value.node
    if (!node) return undefined
    // Each `this.router` of a class stands for the same one.
    const member =
      isAccess(node) && values.project.checker.getSymbolAtLocation(node)?.valueDeclaration
    const router = routers(member || node)(value.madeIn)
    router.isApp =
      value.kind === 'package' &&
      /^(express|fastify)$/.test(value.name) &&
      !/Router$/.test(ts.isCallOrNewExpression(node) ? node.expression.getText() : '')
    return router
  }
  return { calls, builders, routerOf }
}
