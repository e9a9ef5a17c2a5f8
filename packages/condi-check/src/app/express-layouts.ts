import type ts from 'typescript'
import type { Evaluator } from '../values/evaluator.js'
import { isAbsent, textsOf, type Value } from '../values/value.js'
import type { App } from './apps.js'
import type { Setup } from './setup.js'
import type { Stage } from './stages.js'
import type { RenderCall } from './trace.js'

/** `app.use` of express-ejs-layouts, which wraps only what is added to the app after it. */
export function useLayouts(setup: Setup, app: App): void {
  const routers = setup.apps.filter(({ mounts }) => mounts.some(({ parent }) => parent === app))
  app.aheadOfLayouts ??= new Set([...app.entries, ...routers])
  for (const name of ['contentFor', 'defineContent']) setup.appLocals.add(name)
}

export function isWrapped({ entry, lineage: { apps } }: Stage): boolean {
  return apps.some((app, index) => app.aheadOfLayouts?.has(apps[index - 1] ?? entry) === false)
}

/** The layouts that express-ejs-layouts may choose for a call, or undefined if that is computed. */
export function wrappingLayouts(
  values: Evaluator,
  { node, frame }: RenderCall,
  { lineage }: Stage,
  isSetInLocals: boolean,
): string[] | undefined {
  const data: ts.Node | undefined = node.arguments[1]
  const objects = data ? values.of(data, frame).filter(({ kind }) => kind !== 'function') : []
  const own = values.member(objects, 'layout', node)
  const set = own.filter((value) => !isAbsent(value) || is(value, false))
  if (set.length > 0) return namesOf(set)
  if (isSetInLocals) return undefined
  const setting = lineage.apps
    .find(({ settings }) => settings.has('layout'))
    ?.settings.get('layout')
  return setting ? namesOf(setting()) : ['layout']
}

function is(value: Value, flag: boolean): boolean {
  return value.kind === 'literal' && value.value === flag
}

function namesOf(found: Value[]): string[] | undefined {
  const named = found
    .filter((value) => !is(value, false))
    .map((value): Value => (is(value, true) ? { kind: 'literal', value: 'layout' } : value))
  return named.length === 0 ? [] : textsOf(named)
}
