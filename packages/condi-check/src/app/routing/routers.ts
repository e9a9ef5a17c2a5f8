import { oncePerObject } from '../../once.js'
import type { Handler, Position, Verdict } from '../model.js'
import { isOnTheWay } from '../moments.js'

/** The way from an app to a handler: where each router on it is mounted, and last the handler. */
export type Chain = [Position, ...Position[]]

const MAX_DEPTH = 10
const MAX_CHAINS = 50

/** A router that is mounted twice gives its handlers two chains. */
export const chainsOf = oncePerObject(({ positions }: Handler) =>
  positions.flatMap((position) => chainsTo(position, 0)),
)

function chainsTo(position: Position, depth: number): Chain[] {
  const mounts = depth < MAX_DEPTH ? position.router.mounts : []
  const outer = mounts.flatMap((mount) => chainsTo(mount, depth + 1)).slice(0, MAX_CHAINS)
  return outer.length > 0 ? outer.map((chain) => [...chain, position]) : [[position]]
}

/** Whether a hook or middleware has run when a request gets to a later handler. */
export function runsAhead(first: Handler, later: Handler, chains = chainsOf(first)): Verdict {
  const verdicts = chainsOf(later).map((target) => {
    const found = chains.map((chain) => isAhead(first, chain, later, target))
    return found.includes(true) || (found.every((one) => one === false) ? false : undefined)
  })
  return first.positions.length > 0 && new Set(verdicts).size === 1 ? verdicts[0] : undefined
}

function isAhead(first: Handler, chain: Chain, later: Handler, target: Chain): Verdict {
  // Express runs a `param` callback for whichever route has that parameter.
  if (chain[0].router !== target[0].router || first.method === 'param') return undefined
  const verdict = ['addHook', 'register'].includes(first.method)
    ? isHookAhead(chain, later, target)
    : isMiddlewareAhead(first, chain, later, target)
  const branchesOf = (positions: Chain) => positions.flatMap(({ moment }) => moment.branches)
  // An error may come before most handlers have run, but Condi's own comes early.
  const isSure =
    isOnTheWay(branchesOf(chain), branchesOf(target)) &&
    (later.role !== 'error' || first.role === 'shared')
  return verdict && (isSure || undefined)
}

/** A Fastify hook runs for the routes and 404 handlers of its plugin and inner plugins, in any order. */
function isHookAhead(chain: Chain, later: Handler, target: Chain): Verdict {
  const isInside = target.some(({ router }) => router === chain.at(-1)?.router)
  if (later.role === 'route' || later.role === 'not-found') return isInside
  // Inner plugins inherit hooks and error handlers, so these may run after any hook.
  return (isInside && later.method !== 'addHook') || undefined
}

/** Express's middleware runs for the handlers that were added after it, under its path. */
function isMiddlewareAhead(first: Handler, chain: Chain, later: Handler, target: Chain): Verdict {
  const [prefix, path] = [segmentsOf(chain), segmentsOf(target)]
  const verdicts = [
    isEarlier(chain, target),
    // Any handler but a route also gets the requests for longer paths.
    startsWith(later.role === 'route' ? path : [...path, '*…'], prefix),
    first.role !== 'route' || isSameRoute(first, prefix, later, path) || undefined,
  ]
  return verdicts.includes(false) ? false : verdicts.every(Boolean) || undefined
}

/** A route that calls `next` needs the method to match, and the whole path. */
function isSameRoute(first: Handler, prefix: string[], later: Handler, path: string[]): boolean {
  const isWhole = prefix.length === path.length || REST.test(prefix.at(-1) ?? '')
  return isWhole && ['all', later.method].includes(first.method)
}

export function isEarlier(chain: Chain, target: Chain): Verdict {
  const index = chain.findIndex((position, index) => position !== target[index])
  const [own, other] = [chain[index], target[index]]
  if (!own || !other) return false
  return own.thread === other.thread ? own.moment.order < other.moment.order : undefined
}

/** A path that is computed becomes a wildcard that equals only itself. */
const segmentsOf = oncePerObject((chain: Chain): string[] =>
  chain.flatMap(({ path }) =>
    typeof path === 'string'
      ? path.toLowerCase().split('/').filter(Boolean)
      : `*?${path.getSourceFile().fileName}:${path.end}`,
  ),
)

/** The rest of any path, as Express 4 and 5 write it. */
const REST = /^(\*\w*|\{\*\w+\})$/
const WILD = /[*?+(){}[\]]/

function startsWith(path: string[], prefix: string[]): Verdict {
  let verdict: Verdict = true
  for (const [index, wanted] of prefix.entries()) {
    const given = path[index]
    if (wanted === given) continue
    // "/admin/*" needs something after "/admin", and "*" alone needs nothing.
    if (REST.test(wanted) && index === prefix.length - 1)
      return given !== undefined || index === 0 ? verdict : undefined
    if (WILD.test(wanted) || WILD.test(given ?? '')) return undefined
    if (given === undefined) return false
    if (/^:\w+$/.test(wanted)) continue
    if (!`${wanted}${given}`.includes(':')) return false
    verdict = undefined
  }
  return verdict
}

/** How a message names a handler. A route has the paths of its routers, if they are known. */
export function labelOf(handler: Handler): string {
  if (handler.role !== 'route') return handler.label
  const chains = chainsOf(handler)
  const [{ path } = { path: undefined }] = handler.positions
  const own = typeof path === 'string' && handler.positions.length === 1 ? path : '/…'
  const outer = chains.length === 1 ? (chains[0] as Chain).slice(0, -1).map(({ path }) => path) : []
  const prefix = outer.every((one) => typeof one === 'string') ? outer.join('/') : ''
  const whole = `${prefix}/${own}`.replace(/\/+/g, '/').replace(/(.)\/$/, '$1')
  return `${handler.label} ${prefix ? whole : own}`
}
