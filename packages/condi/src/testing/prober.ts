import { randomUUID } from 'node:crypto'
import type { FastifyInstance, FastifyReply, FastifyRequest, InjectOptions } from 'fastify'
import { type Hook, type RouteContext, routeContextOf } from '../adapters/fastify/internals.js'
import { addListener } from '../adapters/fastify/listeners.js'
import { ConditionError, invalidResult } from '../errors.js'
import { disguise } from '../functions.js'
import type { Decision } from '../guards/decision.js'
import { type DeclaredRoute, RouteList } from './routes.js'
import type { AccessCell } from './types.js'

/** What we have seen of one request of a table. */
interface Probe {
  /** Present once it has reached a handler: the declared routes that have that handler. */
  reached?: readonly DeclaredRoute[]
  lastGuard?: Decision
  isUnguarded?: boolean
}

/** Sends requests through one Fastify app, and stops each where its handler would start. */
export class Prober {
  readonly routes: RouteList
  readonly #app: FastifyInstance
  /** A probe carries its number in this header, until our hook takes that off. */
  readonly #header = `x-condi-${randomUUID()}`
  readonly #sent = new Map<string, Probe>()
  readonly #probes = new WeakMap<object, Probe>()
  readonly #stopped = new WeakSet<RouteContext>()
  #count = 0

  /** The app must be new, so that our hooks come first. */
  constructor(app: FastifyInstance) {
    this.#app = app
    this.routes = new RouteList(app)
    app.addHook('onRequest', (request, _reply, done) => {
      this.#recognize(request)
      this.#stopAtHandler(request)
      done()
    })
    app.addHook('onError', (request, _reply, error, done) => {
      const probe = this.#probes.get(request.raw)
      if (probe && error?.code === 'CONDI_UNGUARDED_ROUTE') probe.isUnguarded = true
      done()
    })
    addListener(app, (decision, request: FastifyRequest) => {
      const probe = this.#probes.get(request.raw)
      if (probe && decision.guard) probe.lastGuard = decision
    })
  }

  async send(
    request: InjectOptions,
  ): Promise<{ cell: AccessCell; reached: readonly DeclaredRoute[] }> {
    const probe: Probe = {}
    const id = String(this.#count++)
    this.#sent.set(id, probe)
    const headers = { ...request.headers, [this.#header]: id }
    const { statusCode } = await this.#app.inject({ ...request, headers })
    this.#sent.delete(id)
    return { cell: cellOf(probe, statusCode), reached: probe.reached ?? [] }
  }

  /** The app must not see the header: a hook might pass it on to a request of its own. */
  #recognize({ raw }: FastifyRequest): void {
    const id = raw.headers[this.#header]
    if (typeof id !== 'string') return
    this.#probes.set(raw, this.#sent.get(id) ?? {})
    delete raw.headers[this.#header]
    const position = raw.rawHeaders.indexOf(this.#header)
    if (position >= 0) raw.rawHeaders.splice(position, 2)
  }

  /**
   * We wrap the handler at the route's first request. All `onRoute` hooks have then run, so none can
   * replace our wrapper. And `requireGuards` wraps it after us, so its check still comes first.
   */
  #stopAtHandler(request: FastifyRequest): void {
    const context = routeContextOf(request)
    if (request.is404 || (context && this.#stopped.has(context))) return
    if (typeof context?.handler !== 'function') {
      throw invalidResult(
        `Condi cannot find the handler of a route in Fastify ${this.#app.version}, so it cannot ` +
          'keep it from running. Upgrade Condi, or go back to the Fastify that you had before.',
      )
    }
    const { handler } = context
    const stopping: Hook = (request, reply) => {
      const probe = this.#probes.get(request.raw)
      if (!probe) return handler(request, reply)
      probe.reached = this.routes.servedBy(request)
      ;(reply as FastifyReply).code(204).send()
      return undefined
    }
    context.handler = disguise(stopping, handler)
    this.#stopped.add(context)
  }
}

function cellOf({ reached, isUnguarded, lastGuard }: Probe, status: number): AccessCell {
  if (reached) return { outcome: 'admitted' }
  if (isUnguarded) return { outcome: 'unguarded' }
  if (!(lastGuard?.error instanceof ConditionError)) return { outcome: 'other', status }
  const { statusCode, reasons } = lastGuard.error
  return { outcome: 'refused', status: statusCode, guard: lastGuard.name, reasons }
}
