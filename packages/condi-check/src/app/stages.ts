import ts from 'typescript'
import { descendants, isNamed } from '../syntax.js'
import { flatten, type Value } from '../values/value.js'
import { type App, type Entry, joinPaths, type Lineage, lineagesOf, mayMatch } from './apps.js'
import type { Gap } from './model.js'
import { Trace, type Tracing } from './trace.js'

/** An entry at one of the places where its app is mounted, with what it does there. */
export interface Stage {
  entry: Entry
  lineage: Lineage
  path: string
  /** The entry's last function, which for a route is its handler. */
  main: Trace
  /** A route's own hooks and middleware. */
  before: Trace
  /** Whether later routes may see what it registers. */
  passesOn: boolean
}

const PARAMETERS: Partial<Record<Entry['role'], (string | undefined)[]>> = {
  shared: ['scope', 'request', 'reply'],
  error: [undefined, 'request', 'reply', undefined],
}

export function stagesOf(app: App, tracing: Tracing): Stage[] {
  const lineages = lineagesOf(app)
  const isFastify = app.id.made === 'fastify' || app.id.made === 'plugin'
  return app.entries.flatMap((entry) => {
    const { role, node } = entry
    const parameters = PARAMETERS[role] ?? ['request', 'reply', undefined, undefined]
    const handlers = flatten(entry.handlers())
    const leading = role === 'route' ? handlers.splice(0, handlers.length - 1) : []
    const before = new Trace(tracing).run(
      [...(entry.hooks?.() ?? []), ...leading],
      parameters,
      node,
    )
    const main = new Trace(tracing).run(handlers, parameters, node)
    // An Express handler that takes `next`, and calls it or renders nothing, serves as middleware.
    const takesNext = handlers.some(
      (one) => one.kind !== 'function' || one.node.parameters.length > 2,
    )
    const passesOn =
      role === 'route'
        ? !isFastify && takesNext && (main.renders.length === 0 || handlers.some(callsNext))
        : role !== 'not-found' && role !== 'error'
    return lineages.map((lineage) => {
      return { entry, lineage, path: joinPaths(lineage.prefix, entry.path), main, before, passesOn }
    })
  })
}

/** `next(error)` leads to no other route, but `next()` and `next('route')` do. */
function callsNext(handler: Value): boolean {
  if (handler.kind !== 'function') return false
  const next = handler.node.parameters[2]?.name.getText() ?? ''
  return descendants(handler.node.body).some(
    (node) =>
      ts.isCallExpression(node) &&
      isNamed(node.expression, next) &&
      node.arguments.every(ts.isStringLiteralLike),
  )
}

/** Whether `earlier` may have run for a request that reaches `stage`. Their order is not weighed. */
export function mayPrecede(earlier: Stage, stage: Stage): boolean {
  const [app] = earlier.lineage.apps
  const outermost = earlier.lineage.apps.at(-1)
  const isAbove = app !== undefined && stage.lineage.apps.includes(app)
  const isAdrift = stage.lineage.apps.at(-1)?.isAdrift
  if (earlier.entry.role === 'shared' && (isAdrift || outermost?.isAdrift)) return true
  if (isAdrift && app === outermost && !app?.isAdrift) return earlier.path === '/'
  if (earlier.entry.role === 'hook' || app?.id.made === 'plugin') return isAbove
  // Express has no encapsulation: a request passes through every router that its path matches.
  return (
    outermost === stage.lineage.apps.at(-1) &&
    (earlier.main.rewritesUrl || mayMatch(earlier.path, stage.path, stage.entry.role === 'route'))
  )
}

export function labelOf({ entry, path }: Stage): string {
  const { role, method = 'ANY' } = entry
  if (role === 'route') return `${method} ${path}`
  if (role === 'unknown') return 'a handler whose route is not known'
  const name = {
    error: 'error handler',
    'not-found': '404 handler',
    shared: 'hook',
    hook: 'hook',
    middleware: 'middleware',
  }[role]
  return path === '/' ? `the ${name}` : `the ${name} of ${path}`
}

/** Why more of the app's own code may have run before this stage than is known. */
export function doubtsAbout({ entry, lineage }: Stage): Gap[] {
  const doubt = (reason: string): Gap[] => [
    { code: 'unknown-code', node: nameOfCall(entry.node), reason, quiet: true, ownCode: true },
  ]
  if (lineage.apps.at(-1)?.isAdrift) return doubt('nothing shows where the handler is mounted')
  if (entry.role === 'error') return doubt('an error may come before or after it is registered')
  return entry.role === 'hook' ? doubt('this hook renders for many routes') : []
}

function nameOfCall(node: ts.Node): ts.Node {
  return ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)
    ? node.expression.name
    : node
}
