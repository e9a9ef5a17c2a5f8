import type { FastifyPluginAsync } from 'fastify'
import type { Scope } from '../../scope/scope-types.js'
import { addHooks, type CondiOptions } from './hooks.js'

export type { Guard } from '../../guards/types.js'
export { guard } from './guard.js'
export type { CondiOptions }

declare module 'fastify' {
  interface FastifyRequest {
    /** The helpers of this request. */
    readonly condi: Scope
  }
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
export const condi: FastifyPluginAsync<CondiOptions> = addHooks // plugin.ts marks it as a plugin.

export default condi
