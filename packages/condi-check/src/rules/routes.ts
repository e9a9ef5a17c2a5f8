import type { Handler } from '../app/model.js'
import { groupBy } from '../collections.js'
import type { Names } from '../compile/names.js'
import type { Place } from '../notes.js'

const ROUTES_IN_MESSAGE = 3

/** The routes of a finding, and the words that name them in its message. */
interface Routes {
  routes: string[]
  phrase: string
}

export function placeKey({ file, offset }: Place): string {
  return `${offset} ${file}`
}

/** For each place in a template, what every render that reaches it found there. */
export function byPlace<T extends { place: Place }>(items: T[]): [T, ...T[]][] {
  return [...groupBy(items, ({ place }) => placeKey(place)).values()]
}

/** Names the routes that a finding holds for, unless it holds wherever the template is used. */
export function onlyOn(affected: { names: Names }[], all: { names: Names }[]): Routes {
  const [some, every] = [affected, all].map((uses) =>
    onRoutes(uses.flatMap(({ names }) => names.page.render?.handler ?? [])),
  ) as [Routes, Routes]
  return some.routes.length === every.routes.length ? { routes: [], phrase: '' } : some
}

export function onRoutes(handlers: Handler[]): Routes {
  const routes = [...new Set(handlers.map(({ label }) => label))]
  const more = routes.length - ROUTES_IN_MESSAGE
  const listed = routes.slice(0, ROUTES_IN_MESSAGE).join(', ')
  return { routes, phrase: ` on ${listed}${more > 0 ? ` and ${more} more` : ''}` }
}
