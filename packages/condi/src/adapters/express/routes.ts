// `requireGuards` for Express. We intercept a route's functions from its first request on. That keeps
// no state: each run asks the request's own `Passage`, and goes on as usual if there is none.
import type { Request } from 'express'
import { isGuard } from '../../guards/hook.js'
import { unguardedRoute } from '../../guards/unguarded.js'
import {
  type App,
  appsOf,
  type Interceptor,
  interceptEntries,
  interceptRuns,
  type Layer,
  type Route,
} from './internals.js'
import { type RouterRun, RouterTrail } from './routers.js'

/** Where a mount or a sufficient guard has run. */
interface Place {
  readonly router: RouterRun
  readonly apps: readonly App[]
}

/**
 * One run of a route for one request. It takes the state of its routers as it begins, because a
 * timeout may take the request out of them while a slow function of the route is running.
 */
interface Visit {
  readonly handler: Layer | undefined
  readonly router: RouterRun
  readonly wasClosed: boolean
  isAdmitted: boolean
}

const kPassage = Symbol('condi.passage')

type Watched = Request & { [kPassage]?: Passage }

const HINT = ' If the function is middleware, mount it with app.use, and not as a route.'

/** Closes the routes that the request enters until it leaves the router that it is in. */
export function requireGuards(req: Request): void {
  const passage = passageOf(req)
  passage.mounts.push(passage.here())
}

export function placeGuard(req: Watched, next: unknown, isSufficient: boolean) {
  const router = req.next
  // A request that no router has written to is a mock.
  if (!router) return undefined
  // Middleware gets the router's own `next`, unless a wrapper stands in between.
  const mayBeOnRoute = req.route !== undefined && next !== router
  const running = mayBeOnRoute ? req[kPassage]?.running : undefined
  if (running?.router === router) {
    return (): void => {
      running.isAdmitted = true
    }
  }
  // Until we watch, we cannot tell whether the request has left its last route.
  if (!isSufficient || (mayBeOnRoute && !req[kPassage]) || Object.isFrozen(req)) return undefined
  // An inner mount may still turn `requireGuards` on, so we start to watch now.
  const passage = passageOf(req)
  const place = passage.here()
  for (const app of place.apps) interceptEntries(app, dropYesesOf)
  return (): void => void passage.yeses.push(place)
}

function passageOf(req: Watched): Passage {
  req[kPassage] ??= new Passage(req)
  return req[kPassage]
}

/** What one request needs and has on its way through the app. */
class Passage {
  /** Where it has passed a mount with `requireGuards`. */
  readonly mounts: Place[] = []
  /** Where a sufficient guard has said yes to it. */
  yeses: Place[] = []
  /** The visit whose function is running. */
  running: Visit | undefined
  /** A route's function may be a router, so several visits can be under way. */
  readonly visits = new Map<Route, Visit>()
  readonly #trail: RouterTrail

  constructor(private readonly req: Request) {
    this.#trail = new RouterTrail(req, (route) => this.#enter(route as Route))
    // Condi may be mounted on the route itself.
    this.#enter(req.route)
  }

  here(): Place {
    const apps = appsOf(this.req)
    // An app that a router has mounted knows no parent, but a mount further out does.
    for (const mount of this.mounts) if (this.#isInside(mount)) apps.push(...mount.apps)
    return { router: this.req.next, apps }
  }

  refuses(visit: Visit, layer: Layer): boolean {
    return layer === visit.handler && !visit.isAdmitted && (visit.wasClosed || this.#isClosed())
  }

  #enter(route: Route | undefined): void {
    if (!Array.isArray(route?.stack)) return
    const layers = layersFor(route, this.req.method)
    for (const layer of layers) interceptRuns(layer, () => checkRunsOf(layer, route))
    this.visits.set(route, {
      handler: handlerIn(layers),
      router: this.req.next,
      wasClosed: this.#isClosed(),
      isAdmitted: this.#hasRouterYes(),
    })
  }

  /** After a timeout we cannot tell which router is running, so every mount that was passed holds. */
  #isClosed(): boolean {
    return this.mounts.some(
      (mount) => this.#isInside(mount) || this.req.res?.writableEnded || this.#hasLeft(mount),
    )
  }

  /** An error handler may answer a timeout without the request leaving its routers. */
  #hasRouterYes(): boolean {
    if (!this.yeses.some((yes) => this.#isInside(yes))) return false
    const { res } = this.req
    return !(res?.writableEnded && res.statusCode >= 500)
  }

  #isInside({ router }: Place): boolean {
    return this.#trail.isInside(router)
  }

  /** Whether the request has left the mount's app, other than to be handed to another one. */
  #hasLeft({ apps }: Place): boolean {
    const { req } = this
    return this.#trail.hasLeftAll && (!req.next || appsOf(req).some((app) => apps.includes(app)))
  }
}

/** The functions that Express will run for this method, without the error handlers. */
function layersFor({ stack, methods }: Route, requested: string): Layer[] {
  const lowered = requested.toLowerCase()
  const method = lowered === 'head' && !methods.head ? 'get' : lowered
  return stack.filter((layer) => (layer.method ?? method) === method && layer.handle.length < 4)
}

/** In `route.get(show).all(notAllowed)`, the handler of a GET is `show`. */
function handlerIn(layers: Layer[]): Layer | undefined {
  const others = layers.filter(({ handle }) => !isGuard(handle))
  return others.findLast(({ method }) => method) ?? others.at(-1)
}

function checkRunsOf(layer: Layer, route: Route): Interceptor {
  return (req: Watched, next, proceed) => {
    const passage = req[kPassage]
    const visit = passage?.visits.get(route)
    if (!passage || !visit) return proceed(next)
    if (passage.refuses(visit, layer)) {
      return next(unguardedRoute(req.method, String(route.path), HINT))
    }
    passage.running = visit
    return proceed((signal?: unknown) => {
      passage.running = undefined
      next(signal)
    })
  }
}

/** A request that enters an app again may have a new URL, for which no guard has said yes. */
function dropYesesOf(app: App): Interceptor {
  return (req: Watched, next, proceed) => {
    const passage = req[kPassage]
    if (passage) passage.yeses = passage.yeses.filter(({ apps }) => !apps.includes(app))
    return proceed(next)
  }
}
