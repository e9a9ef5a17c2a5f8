import type { Place } from '../notes.js'
import { groupBy } from '../syntax.js'
import type { Names } from './names.js'

const ROUTES_IN_MESSAGE = 3

export function placeKey({ file, offset }: Place): string {
  return `${offset} ${file}`
}

/** For each place in a template, what every render that reaches it found there. */
export function byPlace<T extends { place: Place }>(items: T[]): [T, ...T[]][] {
  return [...groupBy(items, ({ place }) => placeKey(place)).values()] as [T, ...T[]][]
}

/** Names the routes that a finding holds for, unless it holds wherever the template is used. */
export function onlyOn(
  affected: { names: Names }[],
  all: { names: Names }[],
): { routes: string[]; phrase: string } {
  const routesOf = (uses: { names: Names }[]) => [
    ...new Set(uses.flatMap(({ names }) => names.page.render?.handler.label ?? [])),
  ]
  const routes = routesOf(affected)
  if (routes.length === routesOf(all).length) return { routes: [], phrase: '' }
  const more = routes.length - ROUTES_IN_MESSAGE
  const listed = routes.slice(0, ROUTES_IN_MESSAGE).join(', ')
  return { routes, phrase: ` on ${listed}${more > 0 ? ` and ${more} more` : ''}` }
}
