import type { App, Doubt } from '../app/model.js'
import { doubtsOf } from '../compile/data.js'
import { type Note, whereIs } from '../notes.js'
import { nearest } from './nearest.js'
import type { Use } from './uses.js'

/** The uses at one place of a template, one for each render that reaches it. */
export type Uses = [Use, ...Use[]]
export type Finding = Omit<Note, 'place'> | undefined

/** The uses that lack the name, in a known render and outside macros that nothing calls. */
export function lackingIn(uses: Use[]): Use[] {
  return uses.filter(({ binding, names, reach }) => !binding && names.page.render && !reach.isDead)
}

/** A name that some route has is not misspelt. */
export function similarTo(uses: Uses): string | undefined {
  if (uses.some(({ binding }) => binding)) return undefined
  const given = uses.flatMap(({ data }) => data.names().filter((one) => data.get(one)))
  return nearest(uses[0].name, new Set(given))
}

/** Why a name may be there although nothing is seen to supply it. */
export function doubtAbout(
  { name, data, names, mayBeInRow }: Use,
  app: App,
  matters = (_: Doubt) => true,
): string | undefined {
  if (data.isOpen || names.writesAnyName) return 'a template adds keys that are not known'
  const helpers = app.all.helpers.get(name)
  const isSetSomewhere = helpers !== undefined || app.all.keys.has(name)
  const isOwnHelper = helpers?.some(({ frame }) => frame.inRequest)
  const loose = names.page.render?.hasHelpers === false ? undefined : app.unplaced
  const [unplaced] = loose?.helpers.get(name) ?? []
  const doubt =
    [...doubtsOf(app, names.page), ...(loose?.doubts ?? [])].find(
      (one) => (one.isOwnCode ? isSetSomewhere : !(one.isPackage && isOwnHelper)) && matters(one),
    ) ??
    (unplaced && {
      node: unplaced.node,
      reason: 'it is registered by code whose routes are not known',
    })
  if (doubt) return `${doubt.reason} (${whereIs(doubt.node)})`
  return mayBeInRow ? "the row's type is not known" : undefined
}
