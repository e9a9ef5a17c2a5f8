import type ts from 'typescript'
import type { App, Doubt, Helper, Key, Supply } from '../app/model.js'
import type { Page } from '../pages/page.js'

/** What a name stands for. */
export type Binding =
  | { is: 'helper'; helpers: Helper[] }
  /** Middleware may run on only some routes, so its keys are optional. */
  | { is: 'key'; key: Key; isOptional?: boolean }
  /** A template made it: `node` is its value, or has it as `property`. */
  | { is: 'made'; node?: ts.Node; property?: string; hidesHelper?: boolean }

/** The names that a template sees. */
export interface Data {
  get(name: string): Binding | undefined
  /** Includes every name that `get` knows. */
  names(): string[]
  /** A template added keys that are not known. */
  isOpen?: boolean
  /** Set where the helpers are out of reach: how to get at them. */
  advice?: string
  /** The render's keys are out of reach too. */
  isAlone?: boolean
  /** The template gets `undefined` as its data. */
  isUndefined?: boolean
}

/** What a render supplies, first that which wins. An unreached template may get any helper. */
export function suppliesOf(app: App, { render, view }: Page): Supply[] {
  return render ? [render.own, render.shared, app.defaults, view.globals] : [app.all, view.globals]
}

export function doubtsOf(app: App, page: Page): Doubt[] {
  return suppliesOf(app, page).flatMap(({ doubts }) => doubts)
}

export function renderData(app: App, page: Page): Data {
  const supplies = suppliesOf(app, page)
  return {
    names: () => supplies.flatMap(({ helpers, keys }) => [...helpers.keys(), ...keys.keys()]),
    get(name) {
      const helpers =
        sureHelpers(page, name) ?? supplies.flatMap((supply) => supply.helpers.get(name) ?? [])
      const nearest = supplies.find(({ keys, helpers }) => keys.has(name) || helpers.has(name))
      const key = nearest?.keys.get(name)
      if (key && !(key.isHandle && helpers.length > 0))
        return { is: 'key', key, isOptional: nearest === page.render?.shared }
      return helpers.length > 0 ? { is: 'helper', helpers } : undefined
    },
  }
}

/** The route's own helpers of a name, if one of them is sure to have replaced any that is shared. */
function sureHelpers({ render }: Page, name: string): Helper[] | undefined {
  const own = render?.own.helpers.get(name)
  return own?.some((helper) => render?.certain.helpers.includes(helper)) ? own : undefined
}

/** For code that does not get the render's data: the engine's globals, and without `advice` the helpers. */
export function cutOffData(whole: Data, { view }: Page, advice?: string): Data {
  return {
    advice,
    names: whole.names,
    get(name) {
      const [binding, key] = [whole.get(name), view.globals.keys.get(name)]
      return binding?.is === 'helper' && advice === undefined ? binding : key && { is: 'key', key }
    },
  }
}

/** For an include that gets nothing but what it is passed. */
export function noData(advice: string, isUndefined: boolean): Data {
  return { advice, isAlone: true, isUndefined, names: () => [], get: () => undefined }
}

/** Later parts win, as in `{ ...a, ...b }`. */
export function mergedData(parts: Data[]): Data {
  const found = new Map<string, Binding | undefined>()
  return {
    isOpen: parts.some(({ isOpen }) => isOpen),
    advice: parts[0]?.advice,
    isAlone: parts[0]?.isAlone,
    isUndefined: parts.length === 1 && parts[0]?.isUndefined,
    names: () => parts.flatMap((part) => part.names()),
    get(name) {
      if (!found.has(name)) found.set(name, lastOf(parts.map((part) => part.get(name))))
      return found.get(name)
    },
  }
}

function lastOf(bindings: (Binding | undefined)[]): Binding | undefined {
  const last = bindings.findLast(Boolean)
  const hidesHelper = last?.is === 'made' && bindings.some((one) => one?.is === 'helper')
  return hidesHelper ? { ...last, hidesHelper } : last
}
