import type { FastifyInstance, FastifyRequest } from 'fastify'
import { namesOfRoute } from '../adapters/fastify/public-routes.js'

/** One method of one route. */
export interface DeclaredRoute {
  readonly id: number
  /** Its own name, such as `HEAD /in/`, and then those that stand for it. */
  readonly names: readonly string[]
}

/** Two routes may differ only in their constraints, so each gets an id in its `config`. */
const kId = Symbol('condi.route')

/** The routes of one app, under the names that `CONDI_UNGUARDED_ROUTE` gives them. */
export class RouteList {
  readonly #byName = new Map<string, DeclaredRoute[]>()

  constructor(app: FastifyInstance) {
    let count = 0
    app.addHook('onRoute', (options) => {
      const { method: methods, url, prefix, config } = options
      const id = count++
      options.config = { ...config, [kId]: id } as object
      for (const method of [methods].flat()) {
        const name = `${method} ${url}`
        const route = { id, names: namesOfRoute(method, url, prefix) }
        this.#byName.set(name, [...(this.#byName.get(name) ?? []), route])
      }
    })
  }

  /** The route that serves this request. If a later hook has dropped its id, all of its name. */
  servedBy({ method, routeOptions, server }: FastifyRequest): DeclaredRoute[] {
    const id: unknown = Reflect.get(routeOptions.config, kId)
    return namesOfRoute(method, routeOptions.url as string, server.prefix)
      .filter((name) => name.startsWith(`${method} `))
      .flatMap((name) => this.#byName.get(name) ?? [])
      .filter((route) => id === undefined || route.id === id)
  }

  /** The names of the routes that are not among these, sorted. */
  namesWithout(reached: ReadonlySet<DeclaredRoute>): string[] {
    const isListed = (route: DeclaredRoute): boolean =>
      !reached.has(route) && !this.#isHeadOfGet(route)
    return [...this.#byName]
      .filter(([, routes]) => routes.some(isListed))
      .map(([name]) => name)
      .sort()
  }

  #isHeadOfGet({ names }: DeclaredRoute): boolean {
    const isGet = (name: string): boolean => name.startsWith('GET ') && this.#byName.has(name)
    return names[0]?.startsWith('HEAD ') === true && names.some(isGet)
  }
}
