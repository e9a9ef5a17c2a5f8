import path from 'node:path'
import ts from 'typescript'
import type { App } from '../app/model.js'
import type { Note } from '../notes.js'
import { once, oncePerObject } from '../once.js'
import { isCaught } from '../syntax.js'
import { doubtsOf, suppliesOf } from './data.js'
import { isMisspelling, nearest } from './nearest.js'
import { byPlace, onlyOn } from './routes.js'
import type { Elsewhere, Use } from './uses.js'

const wordsOf = oncePerObject(
  ({ values }: App) => new Set(values.nodes.filter(ts.isIdentifier).map(({ text }) => text)),
)

/** Reports misspelt helpers, and calls of names that are neither a helper nor in the data. */
export function checkNames(app: App, allUses: Use[], elsewhere: Elsewhere): Note[] {
  const isSupplied = once(
    (name: string) =>
      app.all.helpers.has(name) ||
      app.all.keys.has(name) ||
      wordsOf(app).has(name) ||
      elsewhere.uses(name).some(({ binding }) => binding),
  )
  return byPlace(allUses).flatMap((uses): Note[] => {
    const [{ name, place, usage, node, data, names }] = uses
    const isGlobal = name in Object.prototype || (ts.isIdentifier(node) && name in globalThis)
    if (isGlobal || uses.every(({ binding }) => binding)) return []
    const isCalled = usage.as === 'call' ? !usage.isOptional : usage.as === 'callback'
    // A name that nothing in the app has, one slip from a helper's, is a mistake whatever else is unknown.
    const meant = [...app.all.helpers.keys()].find((helper) =>
      isMisspelling(name, helper, isCalled),
    )
    const subject = `"${name}" is neither a helper nor in the data`
    if (meant && !isSupplied(name))
      return [{ code: 'unknown-name', message: `${subject}. Did you mean "${meant}"?`, place }]

    const isOutOfReach = (use: Use) =>
      use.data.advice !== undefined && use.names.whole.get(name)?.is === 'helper'
    // `find(it.query)` may be no array's method at all.
    if (usage.as === 'callback' && uses.some(({ binding }) => binding && binding.is !== 'helper'))
      return []
    const isNowhere = uses.every(({ binding }) => !binding)
    // A name that no route has is a mistake even in a branch that no route takes yet.
    const lacking = uses
      .filter((use) => !use.binding && use.names.page.render && !use.reach.isDead)
      .filter(
        (use) =>
          isOutOfReach(use) ||
          (isCalled &&
            !use.reach.required.has(name) &&
            (isNowhere || (use.reach.mayRun && !use.reach.needsOptionalKey))),
      )
    const cutOff = lacking.find(isOutOfReach)
    if (cutOff)
      return [
        {
          code: 'unknown-name',
          message: `The helper "${name}" is out of reach. ${cutOff.data.advice}`,
          place,
        },
      ]
    if (lacking.length === 0) return []

    const known = suppliesOf(app, names.page).flatMap(({ helpers, keys }) => [
      ...helpers.keys(),
      ...keys.keys(),
    ])
    const similar = isNowhere
      ? nearest(
          name,
          [...known, ...names.mentions.keys()].filter((one) => data.get(one)),
        )
      : undefined
    const doubts = lacking.map(
      (use) => doubtAbout(use, app) ?? (similar ? undefined : excuseFor(use, isNowhere)),
    )
    const certain = lacking.filter((_, index) => doubts[index] === undefined)
    if (certain.length === 0)
      return [
        {
          code: 'uncertain-name',
          message: `"${name}" is not a known helper or key, but ${doubts[0]}.`,
          place,
        },
      ]
    const { routes, phrase } = onlyOn(isNowhere ? uses : certain, uses)
    const advice = similar
      ? `Did you mean "${similar}"?`
      : `Register it${isNowhere ? '' : ' there'}, or pass it in the data.`
    return [{ code: 'unknown-name', message: `${subject}${phrase}. ${advice}`, routes, place }]
  })
}

/** Why the template may be right without the name. */
function excuseFor({ node, usage }: Use, isNowhere: boolean): string | undefined {
  if (isCaught(node)) return 'the template catches the error'
  return usage.as === 'callback' && isNowhere
    ? "the method that gets it may be no array's"
    : undefined
}

function doubtAbout({ name, data, names, mayBeInRow }: Use, app: App): string | undefined {
  if (data.isOpen || names.writesAnyName) return 'a template adds keys that are not known'
  const isSetSomewhere = app.all.helpers.has(name) || app.all.keys.has(name)
  const [unplaced] = app.unplaced.helpers.get(name) ?? []
  const doubt =
    [...doubtsOf(app, names.page), ...app.unplaced.doubts].find(
      ({ isOwnCode }) => !isOwnCode || isSetSomewhere,
    ) ??
    (unplaced && {
      node: unplaced.node,
      reason: 'it is registered by code whose routes are not known',
    })
  if (!doubt) return mayBeInRow ? "the row's type is not known" : undefined
  const file = doubt.node.getSourceFile()
  const { line } = file.getLineAndCharacterOfPosition(doubt.node.getStart())
  return `${doubt.reason} (${path.basename(file.fileName)}:${line + 1})`
}
