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
export function runsAhead(first: Handler, later: Handler): Verdict {
  const verdicts = chainsOf(later).map((target) =>
    someOf(chainsOf(first).map((chain) => isAhead(first, chain, later, target))),
  )
  return first.positions.length > 0 && new Set(verdicts).size === 1 ? verdicts[0] : undefined
}

/** Whether a request for `target` is inside the router that a hook or middleware is added to. */
export function isWithin(target: Chain, chain: Chain): boolean {
  return chain.every((position, index) =>
    index < chain.length - 1
      ? position === target[index]
      : position.router === target[index]?.router,
  )
}

/** A router that nothing is seen to mount may be anywhere. */
export function mayBeWithin([{ router }]: Chain): boolean {
  return !router.isApp
}

/** A mount of Condi that is in an `if` counts too, since its routes must work when it is there. */
export function isUnderMount(mount: Handler, route: Handler, target: Chain): Verdict {
  const [{ router: root }] = target
  return someOf(
    chainsOf(mount).map((chain) =>
      isWithin(target, chain)
        ? isAhead(mount, chain, route, target) !== false
        : (mayBeWithin(target) || (root.isAssumed === true && root !== chain[0].router)) &&
          undefined,
    ),
  )
}

export function someOf(verdicts: Verdict[]): Verdict {
  return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false)
}

export function everyOf(verdicts: Verdict[]): Verdict {
  return !verdicts.includes(false) && (verdicts.includes(undefined) ? undefined : true)
}

/** Whether a hook or middleware runs ahead of a later handler, for one place of each. */
export function isAhead(first: Handler, chain: Chain, later: Handler, target: Chain): Verdict {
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
      ? path.toLowerCase().replace(WHOLE_PATH, ANY_PATH).split('/').filter(Boolean)
      : `*?${path.getSourceFile().fileName}:${path.end}`,
  ),
)

/** A path that matches all of a router's, and the router's own too. Express 5's "/*rest" does not. */
const WHOLE_PATH = /^(\/?\*|\/?\{\/?\*\w+\})$/
const ANY_PATH = '**'
/** The rest of any path, as Express 4 and 5 write it. */
const REST = /^(\*\*|\*\w*|\{\*\w+\})$/
const WILD = /[*?+(){}[\]]/

function startsWith(path: string[], prefix: string[]): Verdict {
  let verdict: Verdict = true
  for (const [index, wanted] of prefix.entries()) {
    const given = path[index]
    if (wanted === given) continue
    if (REST.test(wanted) && index === prefix.length - 1) {
      if (wanted === ANY_PATH) return verdict
      // "/admin/*" needs something after "/admin", if only a slash, and "*rest" needs more than that.
      if (given === undefined) return /^\*\w/.test(wanted) ? false : undefined
      return /^(\{|\*\*)/.test(given) ? undefined : verdict
    }
    if (WILD.test(wanted) || WILD.test(given ?? '')) return undefined
    if (given === undefined) return false
    if (/^:\w+$/.test(wanted)) continue
    if (!`${wanted}${given}`.includes(':')) return false
    verdict = undefined
  }
  return verdict
}

/** The whole path of a route, with "…" for each part that the source does not show. */
export function pathOf(chain: Chain): string {
  const parts = [chain[0].router.isApp ? '' : '…', ...chain.map(({ shown }) => shown)]
  const own = parts.at(-1) ?? ''
  if (parts.slice(0, -1).join('') === '' && !own.startsWith('…')) return own || '/'
  return `/${parts.join('/')}`
    .replace(/\/+/g, '/')
    .replace(/…(\/?…)+/g, '…')
    .replace(/(.)\/$/, '$1')
}
