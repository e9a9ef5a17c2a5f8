import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import { namesOfRoute } from '../adapters/fastify/public-routes.js'

/** One method of one route. */
export interface DeclaredRoute {
  /** Its own name, such as `HEAD /in/`, and then those that stand for it. */
  readonly names: readonly string[]
  readonly declaration: Declaration
}

type Declaration = RouteOptions & { readonly prefix: string }

/** Two routes may differ only in their constraints, so each has its declaration in its `config`. */
const kDeclaration = Symbol('condi.declaration')

/** The routes of one app. */
export class RouteList {
  readonly #byName = new Map<string, DeclaredRoute[]>()

  constructor(app: FastifyInstance) {
    const declared: [url: string, Declaration][] = []
    app.addHook('onRoute', (options) => {
      // A function hides the declaration from whatever copies or prints the config in depth.
      options.config = { ...options.config, [kDeclaration]: () => options }
      declared.push([options.url, options])
    })
    app.addHook('onReady', async () => {
      for (const [url, declaration] of declared) this.#add(url, declaration)
    })
  }

  /** The route whose handler this request has reached. */
  servedBy({ method, routeOptions, server }: FastifyRequest): DeclaredRoute[] {
    const declaration: unknown = Reflect.get(routeOptions.config, kDeclaration)?.()
    return namesOfRoute(method, routeOptions.url as string, server.prefix)
      .filter((name) => name.startsWith(`${method} `))
      .flatMap((name) => this.#byName.get(name) ?? [])
      .filter((route) => !declaration || route.declaration === declaration)
  }

  /** The names of the routes that are not among these, without a `HEAD` whose `GET` stands for it. */
  namesWithout(reached: ReadonlySet<DeclaredRoute>): string[] {
    const isListed = (route: DeclaredRoute): boolean => !reached.has(route) && !this.#isTwin(route)
    return [...this.#byName]
      .filter(([, routes]) => routes.some(isListed))
      .map(([name]) => name)
      .sort()
  }

  #isTwin({ names: [own, ...others] }: DeclaredRoute): boolean {
    return own?.startsWith('HEAD ') === true && others.some((name) => this.#byName.has(name))
  }

  /**
   * A later `onRoute` hook may have changed the declaration's URL, so we read it only now. But for
   * `'/'` under a prefix, Fastify has by now put the twin's URL there.
   */
  #add(firstUrl: string, declaration: Declaration): void {
    const { method: methods, url, prefix } = declaration
    const path = firstUrl === prefix && url === `${prefix}/` ? firstUrl : url
    for (const method of [methods].flat()) {
      const route = { names: namesOfRoute(method, path, prefix), declaration }
      const name = `${method} ${path}`
      this.#byName.set(name, [...(this.#byName.get(name) ?? []), route])
    }
  }
}
