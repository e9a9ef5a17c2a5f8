import ts from 'typescript'
import type { App, Doubt, Preload } from '../app/model.js'
import { doubtsOf, suppliesOf } from '../compile/data.js'
import type { Signatures } from '../compile/signatures.js'
import { count, type Note, whereIs } from '../notes.js'
import { byPlace, onlyOn } from './routes.js'
import { asWritten, type Use } from './uses.js'

/** A template's call of an async helper that nothing has answered ahead of the render. */
export interface AsyncCall extends Use {
  /** The route's preloads of that name, none of which fits the call. */
  preloads: Preload[]
}

type Called = Pick<Use, 'name' | 'usage'>

/** Each such call costs the render a further pass, or with `passes: false` is an error. */
export function asyncCallsIn(app: App, signatures: Signatures, uses: Use[]): AsyncCall[] {
  return uses.flatMap((use) => {
    const { name, binding, usage, reach, names } = use
    const isAsyncCall =
      binding?.is === 'helper' &&
      (usage.as === 'call' || usage.as === 'callback') &&
      reach.mayRun &&
      !binding.helpers.some(({ isValue }) => isValue) &&
      signatures.isAsync(binding.helpers)
    if (!isAsyncCall) return []
    const preloads = preloadsOf(name, [...suppliesOf(app, names.page), app.unplaced])
    return isPreloaded(use, preloads) ? [] : { ...use, preloads }
  })
}

export function preloadsOf(name: string, supplies: { preloads: Preload[] }[]): Preload[] {
  return supplies.flatMap(({ preloads }) => preloads.filter((one) => (one.name ?? name) === name))
}

export function isPreloaded(call: Called, preloads: Preload[]): boolean {
  return preloads.some((one) => fitsArguments(one, call) && fitsWhy(one, call))
}

/** An array's method gives its callback three arguments. */
function fitsArguments({ argumentCount }: Preload, { usage }: Called): boolean {
  if (argumentCount === undefined) return true
  if (usage.as !== 'call') return argumentCount === 3
  return usage.args.length === argumentCount || usage.args.some(ts.isSpreadElement)
}

function fitsWhy({ hasWhy }: Preload, { usage }: Called): boolean {
  return hasWhy || usage.as !== 'call' || !usage.isWhy
}

/** Reports the calls that fail because their render has no passes. */
export function checkPreloads(app: App, allCalls: AsyncCall[], allUses: Use[]): Note[] {
  const failing = allCalls.filter(
    ({ names, reach, binding }) =>
      names.page.render?.passes === false &&
      !reach.needsOptionalKey &&
      binding?.is === 'helper' &&
      binding.helpers.every(({ isValue }) => isValue === false),
  )
  return byPlace(failing).map((calls): Note => {
    const certain = calls.filter((call) => !doubtAbout(call, app))
    const [first = calls[0]] = certain
    const { name, place } = first
    const doubt = doubtAbout(first, app)
    if (doubt) {
      const message = `"${name}" is not seen to be preloaded, but ${doubt}.`
      return { code: 'uncertain-name', message, cause: doubt, place }
    }
    const uses = allUses.filter(
      (use) => use.place.offset === place.offset && use.place.file === place.file,
    )
    const { routes, phrase } = onlyOn(certain, uses)
    const [problem, advice] = problemAndAdvice(first, first.preloads, asWritten(first))
    const message = `The async helper "${name}" ${problem}${phrase}, and passes are off. ${advice}`
    return { code: 'not-preloaded', message, routes, place }
  })
}

export function problemAndAdvice(
  call: Called,
  preloads: Preload[],
  written: string,
): [problem: string, advice: string] {
  const { name, usage } = call
  if (preloads.some((one) => fitsArguments(one, call)))
    return ['is preloaded without its reasons', 'Give preload the option { why: true }.']
  if (usage.as !== 'call')
    return [
      'gets three arguments here that are not preloaded',
      `Preload it, and write (item) => ${written}(item).`,
    ]
  if (preloads.length > 0)
    return [
      `is not preloaded with ${count(usage.args.length, 'argument')}`,
      'Give preload the same arguments, through its items and its option args.',
    ]
  const options = [usage.args.length > 1 && 'args', usage.isWhy && 'why: true'].filter(Boolean)
  const args = [
    `'${name}'`,
    usage.args.length > 0 && 'items',
    options[0] && `{ ${options.join(', ')} }`,
  ]
  return ['is not preloaded', `Add await scope.preload(${args.filter(Boolean).join(', ')}).`]
}

function doubtAbout({ name, names, mayBeInRow }: Use, app: App): string | undefined {
  const ofRow = mayBeInRow ? "the row's type is not known" : undefined
  return unseenPreload(app, name, doubtsOf(app, names.page)) ?? ofRow
}

/** Code that cannot be followed may preload, if it has the scope or if the app has such a preload. */
export function unseenPreload(app: App, name: string, doubts: Doubt[]): string | undefined {
  const isPreloadedSomewhere = preloadsOf(name, [app.all]).length > 0
  const doubt = doubts.find(
    ({ code, isOwnCode }) => code === 'unknown-code' || (isOwnCode && isPreloadedSomewhere),
  )
  return doubt && `${doubt.reason} (${whereIs(doubt.node)})`
}
