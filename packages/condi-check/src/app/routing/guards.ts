import type { Handler, Route } from '../model.js'
import { isGuard } from '../packages.js'
import type { Trace } from '../trace.js'
import { type Chain, chainsOf, runsAhead } from './routers.js'

/** The app's routes, each with whether a guard is sure to stand ahead of its handler. */
export function routesOf(traces: Trace[]): Route[] {
  const rootsOf = (handler: Handler) => chainsOf(handler).map(([{ router }]) => router)
  // A plugin that nothing is seen to register is the whole app if Condi is mounted in it.
  const withCondi = new Set(
    traces.flatMap(({ handler }) => (handler.role === 'shared' ? rootsOf(handler) : [])),
  )
  const isAppWide = ([{ router, path }, ...inner]: Chain) =>
    (router.isApp || withCondi.has(router)) &&
    inner.length === 0 &&
    typeof path === 'string' &&
    /^\/?(\*\w*|\{\*\w+\})?$/.test(path)
  const guards = traces.filter(
    ({ hasGuard, handler, passesOn }) =>
      hasGuard && (handler.role === 'middleware' || (handler.role === 'route' && passesOn)),
  )

  return traces.filter(isRoute).map(({ handler, hasGuard }) => {
    const routers = new Set(chainsOf(handler).flatMap((chain) => chain.map(({ router }) => router)))
    const roots = new Set(rootsOf(handler))
    // In Express, the guard of a router at "/" also stops later routes, but only by accident.
    const counts = (chain: Chain) =>
      !isAppWide(chain) &&
      (routers.has((chain.at(-1) ?? chain[0]).router) || !roots.has(chain[0].router))
    const verdicts = guards.map(({ handler: guard }) =>
      runsAhead(guard, handler, chainsOf(guard).filter(counts)),
    )
    const isGuarded = hasGuard || verdicts.includes(true)
    return { handler, isGuarded, possibleGuard: guards[verdicts.indexOf(undefined)]?.handler }
  })
}

/** `app.all('*', addLocals)` is middleware, and `client.get('/users', done)` is no route at all. */
function isRoute({ handler, passesOn, renders }: Trace): boolean {
  const { role, method, main, isOfApp } = handler
  const isOwn = main.every((one) => one.kind === 'function' || isGuard(one))
  const isMiddleware = method === 'all' && passesOn && isOwn && renders.length === 0
  return role === 'route' && !isMiddleware && (isOfApp || renders.length > 0)
}
