import ts from 'typescript'
import type { App } from '../app/model.js'
import type { Note } from '../notes.js'
import { once, oncePerObject } from '../once.js'
import { isCaught, isVariableUse } from '../syntax.js'
import { respelt } from './fixes.js'
import { doubtAbout, type Finding, lackingIn, similarTo, type Uses } from './lacks.js'
import { failsWithout, isTested } from './missing-names.js'
import { didYouMean, isMisspelling } from './nearest.js'
import { possibleTypo } from './possible-typos.js'
import { byPlace, onlyOn } from './routes.js'
import { misspeltKey, neverProvided, setOnCopy } from './unprovided-keys.js'
import { type Elsewhere, type Use, usageOf } from './uses.js'

const identifiersOf = oncePerObject(
  ({ values }: App) => new Set(values.nodes.filter(ts.isIdentifier).map(({ text }) => text)),
)
const stringsOf = oncePerObject(
  ({ values }: App) => new Set(values.nodes.filter(ts.isStringLiteralLike).map(({ text }) => text)),
)

/** Reports misspelt helpers, and names that a template needs or tests but does not get. */
export function checkNames(app: App, allUses: Use[], elsewhere: Elsewhere): Note[] {
  const isSupplied = once(
    (name: string) =>
      app.all.helpers.has(name) ||
      app.all.keys.has(name) ||
      identifiersOf(app).has(name) ||
      elsewhere.uses(name).some(({ binding }) => binding),
  )
  const isInApp = once(
    (name: string) => isSupplied(name) || stringsOf(app).has(name) || elsewhere.assigns(name),
  )
  // A test of a helper that other routes register asks whether this one does.
  const mayReach = (uses: Uses) =>
    app.all.helpers.has(uses[0].name) || elsewhere.assigns(uses[0].name) || elsewhere.mayGive(uses)
  return byPlace(allUses).flatMap((uses) => {
    const [{ name, place, node }] = uses
    const isGlobal = name in Object.prototype || (ts.isIdentifier(node) && name in globalThis)
    if (isGlobal || uses.every(({ binding }) => binding)) return []
    const finding =
      misspelt(uses[0], app, isSupplied) ??
      outOfReach(uses) ??
      withoutHelpers(uses, app) ??
      (isCalled(uses[0]) ? missingFunction(uses, app) : missingValue(uses, app)) ??
      setOnCopy(uses, app) ??
      misspeltKey(uses, app, isInApp) ??
      neverProvided(uses, app, mayReach) ??
      (isUntyped(uses) ? possibleTypo(uses[0], elsewhere.vocabulary) : undefined)
    return finding ? { ...finding, place } : []
  })
}

/** No render is seen to give the name, but one may have keys that are not known. */
function isUntyped(uses: Uses): boolean {
  return lackingIn(uses).length > 0 && uses.every(({ binding }) => !binding)
}

function isCalled({ usage }: Use): boolean {
  return usage.as === 'call' ? !usage.isOptional : usage.as === 'callback'
}

/** A name that nothing in the app has, one slip from a helper's, is a mistake whatever else is unknown. */
function misspelt(use: Use, app: App, isSupplied: (name: string) => boolean): Finding {
  const { name } = use
  const meant = [...app.all.helpers.keys()].find((one) => isMisspelling(name, one, isCalled(use)))
  if (!meant || isSupplied(name)) return undefined
  const message = `"${name}" is neither a helper nor in the data.${didYouMean(meant)}`
  return { code: 'unknown-name', message, fixes: respelt(use, meant) }
}

/** The page has the name, but a macro or an include does not get the page's data. */
function outOfReach(uses: Uses): Finding {
  const cutOff = lackingIn(uses).filter(({ data }) => data.advice !== undefined && !data.isOpen)
  const kindOf = ({ name, names }: Use) => names.whole.get(name)?.is
  const helper = cutOff.find((use) => kindOf(use) === 'helper')
  if (helper) {
    const message = `The helper "${helper.name}" is out of reach. ${helper.data.advice}`
    return { code: 'unknown-name', message }
  }
  // A key that one include passes may be left out by another on purpose.
  const isNowhere = uses.every(({ binding }) => !binding)
  const lost = cutOff.filter(({ data, reach }) => data.isAlone && reach.mayRun)
  const key =
    lost.find((use) => use.data.isUndefined && failsWithout(use) && !isCaught(use.node)) ??
    lost.find((use) => isNowhere && kindOf(use) === 'key')
  return key && lostName(key, `"${key.name}" does not reach this template. ${key.data.advice}`)
}

/** `if (!it.isBanned)` in a template that only `app.view` or `eta.render` draws, without the helpers. */
function withoutHelpers(uses: Uses, app: App): Finding {
  const [use] = uses
  const { name, names } = use
  const isLost = (one: Use) =>
    !one.binding && one.names.page.render?.hasHelpers === false && !doubtAbout(one, app)
  // A test beside a call asks whether the helper is there, and the call has a rule of its own.
  const isCalledSomewhere = () =>
    names.mentions
      .get(name)
      ?.some((node) => usageOf(isVariableUse(node) ? node : node.parent, names).as === 'call')
  if (!app.all.helpers.has(name) || !uses.every(isLost) || isCalledSomewhere()) return undefined
  const message = `The helper "${name}" is out of reach, since this render is not the reply's. Render inside scope.render, and put its helpers into the data.`
  return use.reach.mayRun ? lostName(use, message) : undefined
}

/** A name that is only printed does less harm than one that decides a branch, or makes the engine throw. */
function lostName(use: Use, message: string): Finding {
  return { code: isTested(use) || failsWithout(use) ? 'unknown-name' : 'never-provided', message }
}

function missingFunction(uses: Uses, app: App): Finding {
  const [{ name, usage }] = uses
  // `find(it.query)` may be no array's method at all.
  const isCallback = usage.as === 'callback'
  if (isCallback && uses.some(({ binding }) => binding && binding.is !== 'helper')) return undefined
  const isNowhere = uses.every(({ binding }) => !binding)
  // A name that no route has is a mistake even in a branch that no route takes yet.
  const lacking = lackingIn(uses).filter(
    ({ reach }) =>
      !reach.required.has(name) && (isNowhere || (reach.mayRun && !reach.needsOptionalKey)),
  )
  if (lacking.length === 0) return undefined

  const excuseFor = ({ node }: Use) => {
    if (similarTo(uses)) return undefined
    if (isCaught(node)) return 'the template catches the error'
    return isCallback && isNowhere ? "the method that gets it may be no array's" : undefined
  }
  const doubts = lacking.map((use) => doubtAbout(use, app) ?? excuseFor(use))
  const certain = lacking.filter((_, index) => doubts[index] === undefined)
  if (certain.length > 0) return unknownName(certain, uses, 'Register it', 'pass it in the data')
  const [cause] = doubts
  const message = `"${name}" is not a known helper or key, but ${cause}.`
  return { code: 'uncertain-name', message, cause }
}

/** Optional keys are common, so a read is reported only where it is sure to throw. */
function missingValue(uses: Uses, app: App): Finding {
  const isNowhere = uses.every(({ binding }) => !binding)
  const certain = lackingIn(uses).filter((use) => {
    const { mayRun, needsOptionalKey, required, conditionAt } = use.reach
    // A route that lacks a key which others pass may well never take the branch that reads it.
    const runs = isNowhere
      ? mayRun && !needsOptionalKey && !required.has(use.name)
      : conditionAt < 0
    return runs && failsWithout(use) && !isCaught(use.node) && !doubtAbout(use, app)
  })
  if (certain.length === 0) return undefined
  return unknownName(certain, uses, 'Pass it in the data', 'test whether the data has it')
}

function unknownName(certain: Use[], uses: Uses, remedy: string, other: string): Finding {
  const isNowhere = uses.every(({ binding }) => !binding)
  const { routes, phrase } = onlyOn(isNowhere ? uses : certain, uses)
  const meant = similarTo(uses)
  const advice = didYouMean(meant) || ` ${remedy}${isNowhere ? '' : ' there'}, or ${other}.`
  const message = `"${uses[0].name}" is neither a helper nor in the data${phrase}.${advice}`
  return { code: 'unknown-name', message, routes, fixes: respelt(uses[0], meant) }
}
