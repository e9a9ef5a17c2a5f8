import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { FastifyInstance } from 'fastify'
import { checkFunction, typeOf } from '../checks.js'
import { invalidArgument } from '../errors.js'
import { Prober } from './prober.js'

/** Fastify publishes each new instance here, before it has any route or plugin. */
const CHANNEL = 'fastify.initialization'

const probers = new WeakMap<object, Prober>()

/**
 * Builds a Fastify app that `accessTable` can ask, and gives it once it is ready. The app works as
 * usual, so a test can sign in.
 *
 * @example
 * const app = await watchRoutes(() => buildApp())
 */
export async function watchRoutes<App extends { inject: unknown }>(
  build: () => App | PromiseLike<App>,
): Promise<App> {
  checkFunction('watchRoutes', build)
  const made = new Set<unknown>()
  const onInstance = (message: unknown): void => {
    const { fastify } = message as { fastify: FastifyInstance }
    made.add(fastify)
    // Another call of `watchRoutes` may be building at the same time, and hears this instance too.
    if (!probers.has(fastify)) probers.set(fastify, new Prober(fastify))
  }
  subscribe(CHANNEL, onInstance)
  let app: App
  try {
    app = await build()
  } finally {
    unsubscribe(CHANNEL, onInstance)
  }
  if (!made.has(app)) {
    const got = Object(app).inject
      ? 'an app that was made earlier, whose routes we have not seen'
      : `${typeOf(app)}, and no Fastify app`
    throw invalidArgument(
      `watchRoutes needs a function that makes a new Fastify app and returns it, but it gave ${got}.`,
    )
  }
  await (app as unknown as FastifyInstance).ready()
  return app
}

export function proberOf(app: object): Prober {
  const prober = probers.get(app)
  if (prober) return prober
  throw invalidArgument(
    'accessTable needs the app that watchRoutes gave: const app = await watchRoutes(() => buildApp()).',
  )
}
