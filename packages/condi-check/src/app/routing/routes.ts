import path from 'node:path'
import type ts from 'typescript'
import type { Handler, Route } from '../model.js'
import { isGuard } from '../packages.js'
import type { Trace } from '../trace.js'
import type { Values } from '../values/value.js'
import { Guarding } from './guarding.js'
import { listingOf } from './public-routes.js'
import { loadersOf } from './registrations.js'
import { type Chain, chainsOf, isUnderMount, mayBeWithin, pathOf, someOf } from './routers.js'

/** The app's routes, once for each path that leads to them. */
export function routesOf(values: Values, traces: Trace[]): Route[] {
  const guarding = new Guarding(values, traces)
  const mounts = traces.map(({ handler }) => handler).filter(({ role }) => role === 'shared')
  const closing = mounts.filter((one) => one.requiresGuards)
  const routes = traces.filter(({ handler }) => handler.role === 'route')
  return routes
    .filter((trace) => !leadsToSibling(trace, routes))
    .flatMap((trace) => {
      const { handler } = trace
      return chainsOf(handler).flatMap((chain): Route | [] => {
        const isClosed = someOf(closing.map((mount) => isUnderMount(mount, handler, chain)))
        // `app.all('*', addLocals)` is middleware, but `requireGuards` has no way to tell.
        if (isMiddleware(trace) && (!isClosed || handler.route)) return []
        const label = `${handler.verb} ${pathOf(chain)}`
        const gap: Route['gap'] = (rule) => {
          const found = guarding.gapOf(trace, chain, rule)
          const listing = found && listingOf(values, mounts, handler, chain)
          if (!found || listing?.isSure) return undefined
          if (listing) return { kind: 'unknown-list', node: listing.mount.node }
          const filter = handler.filter ?? loaderThatSkips(values, handler, chain)
          return filter ? { kind: 'unloaded', node: filter } : found
        }
        const misplacedGuard = () => guarding.misplacedGuard(handler, chain)
        return { handler, label, isClosed, gap, misplacedGuard }
      })
    })
}

/** A file in a folder of @fastify/autoload, which neither that nor the app is seen to register. */
function loaderThatSkips(values: Values, { node }: Handler, target: Chain): ts.Node | undefined {
  const file = path.normalize(node.getSourceFile().fileName)
  if (!mayBeWithin(target)) return undefined
  return loadersOf(values).find(({ loader }) => loader.skips(file))?.call
}

/** In `route(path).all(express.json()).get(show)`, the first call adds no route of its own. */
function leadsToSibling(
  { handler: { route, method, main, node }, passesOn }: Trace,
  routes: Trace[],
): boolean {
  if (!route || method !== 'all' || !passesOn || main.some(({ kind }) => kind !== 'package'))
    return false
  return routes.some(({ handler }) => handler.route === route && handler.node.end > node.end)
}

function isMiddleware({ handler: { method, main }, passesOn, renders }: Trace): boolean {
  const isOwn = main.every((one) => one.kind === 'function' || isGuard(one))
  return method === 'all' && passesOn && isOwn && renders.length === 0
}
