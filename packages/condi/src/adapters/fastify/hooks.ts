import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { Check } from '../../checks.js'
import { invalidArgument } from '../../errors.js'
import type { Scope } from '../../scope/scope-types.js'
import { type MountOptions, mount, mountOptionChecks } from '../mount.js'
import { RequestScope } from '../request-scope.js'
import { type ViewNames, viewNamesCheck, wrapViews, wrapViewsBelow } from './decorators.js'
import { addListener, audienceOf } from './listeners.js'
import { addPublicRoutes } from './public-routes.js'
import { requireGuards } from './routes.js'
import { kScope, type WithScope } from './views.js'

export interface CondiOptions extends MountOptions<FastifyRequest, FastifyReply> {
  /** Names each @fastify/view whose `asyncPropertyName` is not the default. */
  views?: readonly ViewNames[]
  /**
   * The routes that `requireGuards` lets through without a guard, such as those that a package adds.
   * Write each as the error `CONDI_UNGUARDED_ROUTE` prints it. An entry is no pattern.
   *
   * @example
   * app.register(condi, { requireGuards: true, publicRoutes: ['OPTIONS *', 'GET /status'] })
   */
  publicRoutes?: readonly string[]
}

const optionChecks: Record<keyof CondiOptions, Check> = {
  ...mountOptionChecks,
  views: viewNamesCheck,
  publicRoutes: [Array.isArray, "an array such as ['GET /status']"],
}

export const metadata = { name: 'condi', fastify: '5.x' }

export async function addHooks(fastify: FastifyInstance, options: CondiOptions): Promise<void> {
  const apply = mount(withoutRegisterOptions(options), optionChecks)
  const { views = [] } = options
  const wrappedContexts = new WeakSet<FastifyInstance>()
  // Each registration has its own flag, because a child plugin may add a `shared` of its own.
  const kOpened = Symbol('condi.opened')

  if (!fastify.hasRequestDecorator('condi')) {
    fastify.decorateRequest(kScope, null)
    fastify.decorateRequest('condi', { getter: scopeOrError })
  }
  fastify.decorateRequest(kOpened, false)

  function open(request: FastifyRequest & WithScope & { [kOpened]?: true }, reply: FastifyReply) {
    if (request[kOpened]) return
    request[kOpened] = true
    if (!wrappedContexts.has(reply.server)) {
      wrapViews(reply.server, Object.getPrototypeOf(reply), views)
      wrappedContexts.add(reply.server)
    }
    if (!request[kScope]) {
      request[kScope] = new RequestScope({ raw: reply.raw, reply })
      request[kScope].audience = audienceOf(request, reply)
    }
    apply(request[kScope], request, reply)
  }

  function openAndGoOn(request: FastifyRequest, reply: FastifyReply, done: () => void): void {
    open(request, reply)
    done()
  }

  if (options.onDecision) addListener(fastify, options.onDecision)
  if (options.publicRoutes) addPublicRoutes(fastify, options.publicRoutes)
  if (options.requireGuards) requireGuards(fastify)
  // Only now have all view plugins been loaded, in whichever order and context.
  fastify.addHook('onReady', async () => wrapViewsBelow(fastify, views, wrappedContexts))
  fastify.addHook('onRequest', openAndGoOn)
  // If a hook ahead of ours calls `callNotFound`, only the 404 page's preHandler hooks run.
  fastify.addHook('preHandler', openAndGoOn)

  // If a hook ahead of ours failed, the error page still needs its helpers.
  fastify.addHook('onError', (request, reply, _error, done) => {
    try {
      open(request, reply)
    } catch (err) {
      request.log.error({ err }, 'Condi could not register the shared helpers of an error page')
    }
    done()
  })
}

/** Fastify hands a plugin the options that are meant for Fastify itself, too. */
function withoutRegisterOptions(options: CondiOptions): CondiOptions {
  const isOwn = ([key]: [string, unknown]) =>
    !['prefix', 'logLevel', 'logSerializers'].includes(key)
  return Object.fromEntries(Object.entries(options).filter(isOwn))
}

function scopeOrError(this: FastifyRequest & WithScope): Scope {
  const scope = this[kScope]
  if (scope) return scope
  throw invalidArgument(
    'request.condi was used before its hook had run. Register condi ahead of the hooks that use it.',
  )
}
