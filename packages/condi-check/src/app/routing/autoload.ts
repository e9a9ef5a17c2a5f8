import path from 'node:path'
import type ts from 'typescript'
import { groupBy } from '../../collections.js'
import { foldersUp, isInside } from '../../folders.js'
import { defaultExport } from '../values/modules.js'
import { isAbsent, textOf, type Value, type Values } from '../values/value.js'

/** What @fastify/autoload registers from one folder. With hooks, it makes that a plugin of its own. */
export interface Autoloaded {
  hooks: Value[]
  plugins: Value[]
}

const INDEX = /^index\.\w+$/i
const HOOKS = /^[_.]?auto_?hooks\.\w+$/i
const NOT_FOLLOWED = ['indexPattern', 'autoHooksPattern', 'scriptPattern', 'encapsulate']

/** Empty if the options do not show which files it loads, and how. */
export function autoloaded(values: Values, options: Value[]): Autoloaded[] {
  const isSet = (name: string) => !values.option(options, name).every(isAbsent)
  const dir = textOf(values.option(options, 'dir'))
  if (!dir || NOT_FOLLOWED.some((name) => values.option(options, name).length > 0)) return []
  const root = path.resolve(values.project.folder, dir)
  const byFolder = groupBy(
    values.project.files.filter(({ fileName }) => isInside(root, fileName)),
    ({ fileName }) => path.dirname(path.resolve(fileName)),
  )
  const named = (pattern: RegExp, folder: string) =>
    (byFolder.get(folder) ?? []).filter(({ fileName }) => pattern.test(path.basename(fileName)))
  const exported = (files: ts.SourceFile[]) => files.flatMap((file) => defaultExport(values, file))

  return [...byFolder].map(([folder, files]) => {
    const sources = isSet('cascadeHooks') ? foldersUp(folder) : [folder]
    const hooks = isSet('autoHooks') ? sources.flatMap((one) => named(HOOKS, one)) : []
    const index = named(INDEX, folder)
    const others = files.filter((file) => !named(HOOKS, folder).includes(file))
    return {
      hooks: exported(isSet('overwriteHooks') ? hooks.slice(0, 1) : hooks.reverse()),
      plugins: exported(index.length > 0 ? index : others),
    }
  })
}
