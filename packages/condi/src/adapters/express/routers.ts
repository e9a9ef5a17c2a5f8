import type { Request } from 'express'

/** Each run of a router has a `next` function of its own, which it keeps in `req.next`. */
export type RouterRun = unknown

const kTrail = Symbol('condi.trail')

type Followed = Request & { [kTrail]: RouterTrail }

/**
 * Follows a request into and out of routers, and notes the routes that it enters. Express has no
 * events for that, so we watch what it writes to the request:
 *
 * - On its way in, a router saves `baseUrl`, `next` and `params`, and sets `next`.
 * - On its way out, it restores those three in that order.
 * - A route sets `route` before it runs its functions.
 *
 * A `next` that we have seen is a return to that router. A new one is an inner router, unless
 * `baseUrl` was set just before. It is then an outer router, entered before we began to watch.
 */
export class RouterTrail {
  /** Whether the outermost router has given the request up. */
  hasLeftAll = false
  #routers: RouterRun[]
  #isRestoring = false
  #next: unknown
  #baseUrl: unknown
  #params: unknown
  #route: unknown

  constructor(
    req: Request,
    private readonly onRoute: (route: unknown) => void,
  ) {
    this.#routers = [req.next]
    this.#next = req.next
    this.#baseUrl = req.baseUrl
    this.#params = req.params
    this.#route = req.route
    ;(req as Followed)[kTrail] = this
    Object.defineProperties(req, ACCESSORS)
  }

  isInside(router: RouterRun): boolean {
    return this.#routers.includes(router)
  }

  get next(): unknown {
    this.#isRestoring = false
    return this.#next
  }

  set next(next: unknown) {
    this.#next = next
    this.hasLeftAll ||= next === undefined
    const known = this.#routers.indexOf(next)
    if (known >= 0) this.#routers.length = known + 1
    else if (this.#isRestoring) this.#routers = [next]
    else this.#routers.push(next)
  }

  get baseUrl(): unknown {
    return this.#baseUrl
  }

  set baseUrl(baseUrl: unknown) {
    this.#baseUrl = baseUrl
    this.#isRestoring = true
  }

  get params(): unknown {
    return this.#params
  }

  set params(params: unknown) {
    this.#params = params
    this.#isRestoring = false
  }

  get route(): unknown {
    return this.#route
  }

  set route(route: unknown) {
    this.#route = route
    this.onRoute(route)
  }
}

const ACCESSORS = Object.fromEntries(
  (['next', 'baseUrl', 'params', 'route'] as const).map((key) => [
    key,
    {
      configurable: true,
      enumerable: true,
      get(this: Followed): unknown {
        return this[kTrail][key]
      },
      set(this: Followed, value: unknown): void {
        this[kTrail][key] = value
      },
    },
  ]),
)
