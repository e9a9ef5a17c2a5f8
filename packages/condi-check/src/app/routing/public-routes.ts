import { oncePerObject } from '../../once.js'
import { keysIn } from '../../syntax.js'
import type { Handler, Verdict } from '../model.js'
import { itemsOf, textOf, type Values } from '../values/value.js'
import { type Chain, chainsOf, isAhead, isUnderMount, someOf } from './routers.js'

const ALL_METHODS = ['GET', 'TRACE', 'DELETE', 'OPTIONS', 'PATCH', 'PUT', 'POST']

/** The mount whose `publicRoutes` names a route, or may name it. */
export function listingOf(
  values: Values,
  mounts: Handler[],
  route: Handler,
  target: Chain,
): { mount: Handler; isSure: boolean } | undefined {
  const around = mounts.filter((mount) => isUnderMount(mount, route, target) !== false)
  // Express refuses the option.
  const listing = around.filter((one) => one.method === 'register' && one.publicRoutes?.length)
  const applies = (mount: Handler): Verdict =>
    // A mount in an `if` is there whenever the route is closed, if no other mount closes it.
    (mount.requiresGuards && around.every((one) => one === mount || !one.requiresGuards)
      ? isUnderMount(mount, route, target)
      : chainsOf(mount).some((chain) => isAhead(mount, chain, route, target))) || undefined
  const methods = route.verb === 'ALL' ? ALL_METHODS : (route.verb ?? '').split('|')
  const byMethod = methods.map((method) =>
    listing.map((mount) => {
      const isListed = names(values, entriesOf(mount), method, target)
      return isListed && applies(mount)
    }),
  )
  const verdicts = byMethod.map(someOf)
  const mount = listing[byMethod[0]?.findIndex((one) => one !== false) ?? -1]
  return mount && !verdicts.includes(false) ? { mount, isSure: verdicts.every(Boolean) } : undefined
}

/** Undefined unless the list is a literal one. */
function entriesOf({ publicRoutes = [] }: Handler): string[] | undefined {
  const entries = itemsOf(publicRoutes)?.map((item) => textOf(item()))
  return publicRoutes.length === 1 && entries?.every((entry) => entry !== undefined)
    ? entries
    : undefined
}

function names(
  values: Values,
  entries: string[] | undefined,
  method: string,
  target: Chain,
): Verdict {
  if (!entries) return undefined
  const url = urlOf(target)
  const quoted = url.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
  const pattern = new RegExp(`^${quoted.replace(/\/?…\/?/g, '.*')}$`)
  // With `prefixTrailingSlash`, the "/" of a prefix may have only the other spelling.
  const twin = target.at(-1)?.path === '/' && choosesSlashes(values) ? `${url}/` : undefined
  return someOf(
    entries.map((entry) => {
      const [, listed, path = ''] = /^(\S+) (.*)$/.exec(entry) ?? []
      const isMethod = listed === method || (listed === 'GET' && method === 'HEAD')
      if (isMethod && path === url && !url.includes('…')) return true
      return (isMethod || method === 'ANY') && (pattern.test(path) || path === twin) && undefined
    }),
  )
}

const choosesSlashes = oncePerObject(({ nodes }: Values) =>
  keysIn(nodes).has('prefixTrailingSlash'),
)

/** The path as Fastify joins it from the prefixes, with "…" for each part that is not known. */
function urlOf(target: Chain): string {
  const parts = target.map(({ shown }) => shown)
  const own = parts.pop() ?? ''
  const prefix = parts
    .filter(Boolean)
    .reduce(
      (outer, inner) => `${outer.replace(/\/$/, '')}/${inner.replace(/^\//, '')}`,
      target[0].router.isApp ? '' : '…',
    )
  if (own === '/' && prefix) return prefix
  return prefix + (prefix.endsWith('/') ? own.replace(/^\//, '') : own)
}
