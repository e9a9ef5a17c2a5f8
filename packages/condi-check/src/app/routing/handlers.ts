import ts from 'typescript'
import { once } from '../../once.js'
import { isAccess, isFunction } from '../../syntax.js'
import type { Handler, Router } from '../model.js'
import { callersOf } from '../values/declarations.js'
import type { Frame, Value, Values } from '../values/value.js'
import {
  appCalls,
  computedAppCalls,
  hasSeveralArguments,
  isRouter,
  OTHER_METHODS,
  routeCallOf,
  VERBS,
} from './app-calls.js'
import { chainsOf, pathOf } from './routers.js'
import { SetupWalk, type Survey } from './setup-walk.js'

/** Every route, hook and middleware, wherever it is added and however that code is reached. */
export function handlersOf(values: Values): Handler[] {
  const survey = surveyOf(values)
  const walks: SetupWalk[] = []
  // Code that no file's top level is seen to run, such as an exported `buildApp`, starts a walk too.
  for (const start of [...values.project.files, ...[...survey.builders].filter(isFunction)])
    if (!walks.some(({ reached }) => reached.has(start)))
      walks.push(new SetupWalk(values, survey, start, frameAround(start, walks)))
  // A function that a later walk has entered is better known from there.
  const kept = walks.filter(
    ({ start }, index) =>
      !isFunction(start) || !walks.slice(index + 1).some(({ reached }) => reached.has(start)),
  )
  for (const [router, position] of kept.flatMap(({ mounts }) => mounts))
    router.mounts.push(position)
  const handlers = kept.flatMap((walk) => walk.handlers)
  // A plugin that nothing is seen to register is the whole app if Condi is mounted in it.
  for (const mount of handlers.filter(({ role }) => role === 'shared'))
    for (const [{ router }] of chainsOf(mount))
      if (router.isApp === undefined) router.isApp = router.isAssumed = true
  return handlers.map(labelled)
}

/** A callback, as in `db.connect(() => app.get(…))`, adds to the app of the function around it. */
function frameAround(start: ts.Node, walks: SetupWalk[]): Frame | undefined {
  const outer = ts.findAncestor(start.parent, isFunction)
  return outer && walks.findLast(({ frames }) => frames.has(outer))?.frames.get(outer)
}

function labelled(handler: Handler): Handler {
  if (handler.role !== 'route') return handler
  const { label: verb } = handler
  const paths = new Set(chainsOf(handler).map(pathOf))
  return { ...handler, verb, label: `${verb} ${[...paths].join(' or ')}` }
}

function surveyOf(values: Values): Survey {
  const calls = new Set([
    ...appCalls(values, ...VERBS).filter(
      (call) => hasSeveralArguments(call) || routeCallOf(values, call),
    ),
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
    if (value.kind !== 'package') return router
    router.isApp = ['express', 'fastify'].includes(value.name) && value.path[0] !== 'Router'
    if (isRouter(value)) router.made = node
    return router
  }
  const routeCalls = new Set([...calls].flatMap((call) => routeCallOf(values, call) ?? []))
  return { calls, routeCalls, builders, routerOf }
}
