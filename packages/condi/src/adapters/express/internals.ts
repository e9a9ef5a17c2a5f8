// The private parts of Express that closing routes relies on. Express 4 and 5 name them differently.
import type { NextFunction, Request, Response } from 'express'
import { CondiError } from '../../errors.js'

export interface Route {
  readonly path: unknown
  readonly stack: Layer[]
  readonly methods: Record<string, boolean>
}

export interface Layer {
  /** Missing for the functions of `route.all`. */
  readonly method?: string
  readonly handle: Handle
}

export interface App {
  /** The app that has mounted this one with `app.use`. */
  readonly parent?: App
  readonly _router?: object
  readonly router?: object
}

export type Handle = (req: Request, res: Response, next: NextFunction) => unknown

/** Runs in the place of a method. `proceed` calls that method, with the `next` that it is given. */
export type Interceptor = (
  req: Request,
  next: NextFunction,
  proceed: (next: NextFunction) => unknown,
) => unknown

/** The app that the request is in, and those that it is mounted in. */
export function appsOf(req: Request): App[] {
  const apps: App[] = []
  // A mock's `app` is no function.
  for (let app: App | undefined = req.app; typeof app === 'function'; app = (app as App).parent) {
    apps.push(app)
  }
  return apps
}

const intercepted = new WeakSet<object>()

/** Intercepts each request that enters the app, by `app.handle` or any other way. */
export function interceptEntries(app: App, create: (app: App) => Interceptor): void {
  // In Express 4, reading `app.router` throws.
  if (!intercepted.has(app)) intercept(app._router ?? app.router ?? {}, 'handle', create(app))
  intercepted.add(app)
}

/**
 * Intercepts each run of one of a route's functions. The `next` that goes to `proceed` also hears
 * what the function throws, and in Express 5 its rejection.
 */
export function interceptRuns(layer: Layer, create: () => Interceptor): void {
  if (intercepted.has(layer)) return
  intercept(layer, 'handleRequest' in layer ? 'handleRequest' : 'handle_request', create())
  intercepted.add(layer)
}

/** The wrapper goes on the instance, so that other apps in the process are left alone. */
function intercept(owner: object, key: string, interceptor: Interceptor): void {
  const method: unknown = Reflect.get(owner, key)
  if (typeof method !== 'function') {
    throw new CondiError(
      'CONDI_UNGUARDED_ROUTE',
      `Condi cannot find "${key}" in this Express, so "requireGuards" lets no request through. ` +
        'Upgrade Condi, or go back to the Express that you had before.',
    )
  }
  const value: Handle = (req, res, next) =>
    interceptor(req, next, (given) => method.call(owner, req, res, given))
  Object.defineProperty(owner, key, { value, writable: true, configurable: true })
}
