import type { Callee, ViewData } from './callee.js'
import { isTemplateHelper } from './template-helper.js'

/**
 * `registerCondi` has to find the helpers in a template's data. It can recognise a helper's
 * function, but a value looks like any other data. So the data lists the names of its values under
 * this key.
 */
const KEY = Symbol('condi.values')
/** Express 4 drops symbols from the data. */
const STRING_KEY = '_condiValues'

let isWanted = false

export function listValuesFromNowOn(): void {
  isWanted = true
}

export function listValues(data: ViewData, values: readonly Callee[]): void {
  if (!isWanted || values.length === 0) return
  const names = values.map(({ name }) => name)
  Reflect.set(data, KEY, names)
}

export function keepListWithoutSymbols(data: ViewData): void {
  if (KEY in data) data[STRING_KEY] = data[KEY]
}

export function isHelperIn(data: unknown, name: string): data is ViewData {
  const all = Object(data)
  const names: unknown = all[KEY] ?? all[STRING_KEY]
  return isTemplateHelper(all[name]) || (Array.isArray(names) && names.includes(name))
}
