// All that Condi takes from Fastify's private parts. Each function gives undefined if it finds nothing.
import type { FastifyInstance, FastifyRequest } from 'fastify'

/** The hooks that run ahead of a handler, in their order. */
export const STAGES = ['onRequest', 'preParsing', 'preValidation', 'preHandler'] as const

export type Stage = (typeof STAGES)[number]

export type Hook = (request: FastifyRequest, ...rest: unknown[]) => unknown

/** What Fastify runs for a route. Each list has the instance's hooks, and then the route's own. */
export type RouteContext = Record<Stage, Hook[] | null> & { handler: Hook }

let contextKey: symbol | undefined

export function routeContextOf(request: FastifyRequest): RouteContext | undefined {
  // This runs for each request, so we search again only for another copy of Fastify.
  if (!contextKey || !(contextKey in request)) contextKey = keyOf(request, 'fastify.context')
  return contextKey && Reflect.get(request, contextKey)
}

export function instanceHooksOf(server: FastifyInstance): Record<Stage, unknown> | undefined {
  return read(server, 'fastify.hooks')
}

export function replyPrototypeOf(server: FastifyInstance): Record<string, unknown> | undefined {
  return read<{ prototype: Record<string, unknown> }>(server, 'fastify.Reply')?.prototype
}

export function childrenOf(server: FastifyInstance): FastifyInstance[] | undefined {
  return read(server, 'fastify.children')
}

function read<T>(owner: object, description: string): T | undefined {
  const key = keyOf(owner, description)
  return key && Reflect.get(owner, key)
}

function keyOf(owner: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find((key) => key.description === description)
}
