import type { App, Doubt } from '../app/model.js'
import { respelt } from './fixes.js'
import { doubtAbout, type Finding, lackingIn, similarTo, type Uses } from './lacks.js'
import { isTested } from './missing-names.js'
import { didYouMean, isVariant } from './nearest.js'
import { packageMayGive } from './package-locals.js'

// The warnings about a key that a template reads without harm, and never gets.

/** `it.titel` beside `title`. Code that cannot be followed is unlikely to supply such a near miss. */
export function misspeltKey(uses: Uses, app: App, isInApp: (name: string) => boolean): Finding {
  const [first] = uses
  const { name } = first
  const meant = lackingIn(uses).length > 0 ? similarTo(uses) : undefined
  if (!meant || uses.some(({ mayBeInRow }) => mayBeInRow) || isInApp(name)) return undefined
  if (isVariant(name, meant) && uses.some((use) => doubtAbout(use, app))) return undefined
  const message = `The data has no key "${name}".${didYouMean(meant)}`
  return { code: 'unknown-property', message, fixes: respelt(first, meant) }
}

/** A page's `it.title = …` changes its own copy of the data, which the view plugin's layout never sees. */
export function setOnCopy(uses: Uses, app: App): Finding {
  const use = lackingIn(uses).find(
    (one) => one.names.isAssigned(one.name) && one.reach.mayRun && !doubtAbout(one, app),
  )
  const message = `"${use?.name}" is set by another template of this page, but @fastify/view gives the page and its layout a copy of the data each. Pass it in the data.`
  return use && { code: 'never-provided', message }
}

/** `if (!it.isBanned)` lets everybody in once that value has another name. */
export function neverProvided(uses: Uses, app: App, mayReach: (uses: Uses) => boolean): Finding {
  const [first] = uses
  const { name } = first
  // What a package's code shows is enough for a warning, though not for an error.
  const matters = ({ isPackage, packageName }: Doubt) =>
    !isPackage || !packageName || packageMayGive(app, packageName, name)
  const isSure =
    lackingIn(uses).some(({ reach }) => reach.mayRun) &&
    !uses.some(({ binding }) => binding) &&
    !mayReach(uses) &&
    !uses.some((use) => doubtAbout(use, app, matters))
  if (!isSure) return undefined
  const result = isTested(first) ? 'this test always has the same result' : 'it is always undefined'
  const isElsewhere = app.renders.some(({ own }) => own.keys.has(name))
  const meant = similarTo(uses)
  const message = `No route provides "${name}"${isElsewhere ? ' to this template' : ''}, so ${result}.${didYouMean(meant)}`
  return { code: 'never-provided', message, fixes: respelt(first, meant) }
}
