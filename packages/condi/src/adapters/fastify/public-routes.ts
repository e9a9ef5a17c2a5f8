// The option `publicRoutes`: routes that `requireGuards` lets through without a guard that counts.
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { quote, typeOf } from '../../checks.js'
import { invalidArgument } from '../../errors.js'

const ENTRY = /^[A-Z][A-Z-]* [/*]/

const lists = new WeakMap<object, ReadonlySet<string>>()

export function addPublicRoutes(fastify: FastifyInstance, entries: readonly unknown[]): void {
  const list = new Set(lists.get(fastify))
  for (const entry of entries) {
    if (typeof entry !== 'string' || !ENTRY.test(entry)) {
      throw invalidArgument(
        `"publicRoutes" has ${typeof entry === 'string' ? quote(entry) : typeOf(entry)}. An entry ` +
          "is an upper-case method, a space and a path that starts with / or *, as in 'GET /status'.",
      )
    }
    list.add(entry)
  }
  lists.set(fastify, list)
}

/** Whether a mount above the request's route lists it. */
export function isPublic({ method, routeOptions, server }: FastifyRequest): boolean {
  const names = namesOfRoute(method, routeOptions.url as string, server.prefix)
  // A plugin's instance has its parent's as its prototype.
  for (let mount: object | null = server; mount; mount = Object.getPrototypeOf(mount)) {
    const list = lists.get(mount)
    if (list && names.some((name) => list.has(name))) return true
  }
  return false
}

/**
 * A route's own name, and then the names that also stand for it: `GET` stands for `HEAD`, and a
 * prefix `/in` for its twin `/in/`.
 */
export function namesOfRoute(method: string, path: string, prefix: string): string[] {
  const methods = method === 'HEAD' ? [method, 'GET'] : [method]
  const paths = prefix && path === `${prefix}/` ? [path, prefix] : [path]
  return methods.flatMap((method) => paths.map((path) => `${method} ${path}`))
}
