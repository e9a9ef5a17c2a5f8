import type { Handler, Route, Verdict } from '../model.js'
import { isGuard } from '../packages.js'
import type { Trace } from '../trace.js'
import type { Values } from '../values/value.js'
import { Guarding } from './guarding.js'
import { type Chain, chainsOf, isAhead, isWithin, mayBeWithin, pathOf, someOf } from './routers.js'

/** The app's routes, once for each path that leads to them. */
export function routesOf(values: Values, traces: Trace[]): Route[] {
  const guarding = new Guarding(values, traces)
  const closing = traces.map(({ handler }) => handler).filter((one) => one.requiresGuards)
  const routes = traces.filter(mayBeRoute)
  return routes
    .filter((trace) => !leadsToSibling(trace, routes))
    .flatMap((trace) => {
      const { handler } = trace
      return chainsOf(handler).flatMap((chain): Route | [] => {
        const isClosed = someOf(closing.map((mount) => closes(mount, handler, chain)))
        // `app.all('*', addLocals)` is middleware, but `requireGuards` has no way to tell.
        if (isMiddleware(trace) && (!isClosed || handler.route)) return []
        const label = `${handler.verb} ${pathOf(chain)}`
        return { handler, label, isClosed, gap: (rule) => guarding.gapOf(trace, chain, rule) }
      })
    })
}

/** `client.get('/users', done)` is no route at all. */
function mayBeRoute({ handler: { role, method, isOfApp }, renders }: Trace): boolean {
  return role === 'route' && (isOfApp || renders.length > 0 || method === 'any')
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

/** A mount that is in an `if` closes its routes too, since they must work when it is there. */
function closes(mount: Handler, route: Handler, target: Chain): Verdict {
  return someOf(
    chainsOf(mount).map((chain) =>
      isWithin(target, chain)
        ? isAhead(mount, chain, route, target) !== false
        : mayBeWithin(target) && undefined,
    ),
  )
}
