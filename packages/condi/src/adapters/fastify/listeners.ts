// The `onDecision` listeners belong to an instance and not to a request. They thus also hear a guard
// whose hook runs ahead of Condi's.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { Audience, Listener } from '../../guards/decision.js'

const own = new WeakMap<object, Listener[]>()
/** Each instance's listeners with those of its parents. No plugin loads after the first request. */
const all = new WeakMap<object, Listener[]>()
let hasAny = false

export function addListener(fastify: FastifyInstance, listener: Listener): void {
  own.set(fastify, [...(own.get(fastify) ?? []), listener])
  hasAny = true
}

export function audienceOf(request: FastifyRequest, response: FastifyReply): Audience | undefined {
  if (!hasAny) return undefined
  const listeners = listenersOf(request.server)
  if (listeners.length === 0) return undefined
  const log = (err: Error): void => request.log.error({ err }, 'onDecision failed to record')
  // Without the option `logger`, Fastify has one that has no level and drops everything.
  return { listeners, request, response, log: request.log.level ? log : undefined }
}

/** A plugin's instance has its parent's as its prototype. */
function listenersOf(server: object | null): Listener[] {
  if (!server) return []
  let listeners = all.get(server)
  if (!listeners) {
    const outer = listenersOf(Object.getPrototypeOf(server))
    listeners = [...new Set([...outer, ...(own.get(server) ?? [])])]
    all.set(server, listeners)
  }
  return listeners
}
