import type { Visit } from './visits.js'

const ROUTES_IN_MESSAGE = 3

function routesOf(visits: Visit[]): string[] {
  return [...new Set(visits.map(({ bindings }) => bindings.render.route))]
}

/** Names the routes that a finding holds for, unless it holds wherever the template is used. */
export function onlyOn(affected: Visit[], all: Visit[]): { routes: string[]; phrase: string } {
  if (affected.length === all.length) return { routes: [], phrase: '' }
  const routes = routesOf(affected)
  const more = routes.length - ROUTES_IN_MESSAGE
  const listed = routes.slice(0, ROUTES_IN_MESSAGE).join(', ')
  return { routes, phrase: ` on ${listed}${more > 0 ? ` and ${more} more` : ''}` }
}
