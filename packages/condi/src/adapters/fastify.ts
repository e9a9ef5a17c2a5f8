import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { invalidArgument } from '../errors.js'
import type { AnyFunction } from '../functions.js'
import type { Scope } from '../scope/scope-types.js'
import {
  kScope,
  type ViewNames,
  viewNamesCheck,
  type WithScope,
  wrapViews,
  wrapViewsBelow,
} from './fastify-views.js'
import { createGuard, type Framework } from './guard.js'
import type { Guard, MakeGuard } from './guard-types.js'
import { type MountOptions, mount, mountOptionChecks } from './mount.js'
import { RequestScope } from './request-scope.js'

declare module 'fastify' {
  interface FastifyRequest {
    /** The helpers of this request. */
    readonly condi: Scope
  }
}

export type { Guard }

export interface CondiOptions extends MountOptions<FastifyRequest, FastifyReply> {
  /** Names each @fastify/view whose `asyncPropertyName` is not the default. */
  views?: readonly ViewNames[]
}

const optionChecks = { ...mountOptionChecks, views: viewNamesCheck }

async function plugin(fastify: FastifyInstance, options: CondiOptions): Promise<void> {
  const apply = mount(withoutRegisterOptions(options), optionChecks)
  const { views = [] } = options
  const wrappedContexts = new WeakSet<FastifyInstance>()
  // One per registration: a child plugin may register condi again, with its own `shared`.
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
    request[kScope] ??= new RequestScope(reply.raw)
    apply(request[kScope], request, reply)
  }

  function openAndGoOn(request: FastifyRequest, reply: FastifyReply, done: () => void): void {
    open(request, reply)
    done()
  }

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

/**
 * The Fastify plugin. It gives each request a scope, `request.condi`, and hands its helpers to
 * `reply.view` and `reply.viewAsync`.
 *
 * @example
 * await app.register(condi, {
 *   shared: (scope, request) => scope.predicate('signedIn', () => request.user !== null),
 * })
 */
export const condi: FastifyPluginAsync<CondiOptions> = fastifyPlugin(plugin, {
  name: 'condi',
  fastify: '5.x',
})

export default condi

/**
 * Makes a hook that lets a request through only on a yes. A no becomes a `ConditionError`, or goes
 * to `onDenied`.
 *
 * @example
 * app.post('/admin/refund', { preHandler: guard('isAdmin') }, refund)
 *
 * const closable = guard('canClose', { load: (request: Route) => issues.find(request.params.id) })
 * app.post('/issues/:id/close', { preHandler: closable }, (request) => close(closable.loaded(request)))
 */
export const guard: MakeGuard<FastifyRequest, FastifyReply> = (
  test: string | AnyFunction,
  options?: object,
) => createGuard(framework, test, options)

const framework: Framework<FastifyRequest, FastifyReply> = {
  scopeOf,
  watchSending(reply) {
    const { send, raw } = reply
    const hadSentHeaders = raw.headersSent
    // Behind an async `onSend` hook, nothing else shows that the reply is on its way.
    let wasCalled = false
    reply.send = function (this: FastifyReply, ...args) {
      wasCalled = true
      return send.apply(this, args)
    }
    return () => wasCalled || reply.sent || raw.headersSent !== hadSentHeaders
  },
  useResult(reply, result) {
    if (result !== undefined) reply.send(result)
  },
  giveUp(reply, err) {
    reply.log.error({ err }, 'The error of a guarded route could not be sent')
    reply.raw.destroy()
  },
}

function scopeOf(request: FastifyRequest & WithScope): RequestScope | undefined {
  return request[kScope] ?? undefined
}
