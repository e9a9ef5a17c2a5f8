// `requireGuards` for Express. We wrap a route's functions at its first request. The wrappers keep
// nothing themselves: each asks the request's own `Passage`, and does nothing if there is none.
import type { NextFunction, Request, Response } from 'express'
import { disguise } from '../../functions.js'
import { isGuard } from '../../guards/hook.js'
import { unguardedRoute } from '../../guards/unguarded.js'
import { type RouterRun, RouterTrail } from './routers.js'

interface Route {
  readonly path: unknown
  readonly stack: Layer[]
  readonly methods: Record<string, boolean>
}

interface Layer {
  /** Missing for the functions of `route.all`. */
  readonly method?: string
  handle: (req: Request, res: Response, next: NextFunction) => unknown
}

/** One run of a route for one request. */
interface Visit {
  readonly handler: Layer | undefined
  readonly router: RouterRun
  isAdmitted: boolean
}

const kPassage = Symbol('condi.passage')

type Watched = Request & { [kPassage]?: Passage }

const HINT = ' If the function is middleware, mount it with app.use, and not as a route.'

/** Closes the routes that the request enters until it leaves the router that it is in. */
export function requireGuards(req: Request): void {
  passageOf(req).requiredIn.push(req.next)
}

export function placeGuard(req: Watched, next: unknown, isSufficient: boolean) {
  // Middleware gets the router's own `next`, unless a wrapper stands in between.
  const mayBeOnRoute = req.route !== undefined && next !== req.next
  const running = mayBeOnRoute ? req[kPassage]?.running : undefined
  const router = req.next
  if (running && running.router === router) {
    return (): void => {
      running.isAdmitted = true
    }
  }
  // Until we watch, we cannot tell whether the request has left its last route.
  if (!isSufficient || (mayBeOnRoute && !req[kPassage])) return undefined
  // An inner mount may still turn `requireGuards` on, so we start to watch now.
  const passage = passageOf(req)
  return (): void => void passage.admittedIn.push(router)
}

function passageOf(req: Watched): Passage {
  req[kPassage] ??= new Passage(req)
  return req[kPassage]
}

/** What one request needs and has on its way through the app. */
class Passage {
  /** The routers that have `requireGuards`. */
  readonly requiredIn: RouterRun[] = []
  /** The routers in which a sufficient guard has said yes. */
  readonly admittedIn: RouterRun[] = []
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

  refuses(visit: Visit, layer: Layer): boolean {
    if (visit.isAdmitted || layer !== visit.handler) return false
    const isInside = (router: RouterRun): boolean => this.#trail.isInside(router)
    return this.requiredIn.some(isInside) && !this.admittedIn.some(isInside)
  }

  #enter(route: Route | undefined): void {
    if (!Array.isArray(route?.stack)) return
    const layers = layersFor(route, this.req.method)
    for (const layer of layers) wrapOnce(layer, route)
    this.visits.set(route, { handler: handlerIn(layers), router: this.req.next, isAdmitted: false })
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

/** If a layer's function is replaced later, it is no longer this wrapper, and we wrap it again. */
const wrappers = new WeakMap<Layer, unknown>()

function wrapOnce(layer: Layer, route: Route): void {
  const { handle } = layer
  if (wrappers.get(layer) === handle) return
  function checked(req: Watched, res: Response, next: NextFunction): unknown {
    const passage = req[kPassage]
    const visit = passage?.visits.get(route)
    if (!passage || !visit) return handle(req, res, next)
    if (passage.refuses(visit, layer)) {
      return next(unguardedRoute(req.method, String(route.path), HINT))
    }
    passage.running = visit
    return handle(req, res, (signal?: unknown) => {
      passage.running = undefined
      next(signal)
    })
  }
  // Tools that list routes read a function's name and keys. A router's `stack` is such a key.
  const value = Object.assign(disguise(checked, handle), { ...handle })
  // express-async-errors has a setter that would wrap it again, and report each rejection twice.
  Object.defineProperty(layer, 'handle', {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  })
  wrappers.set(layer, value)
}
