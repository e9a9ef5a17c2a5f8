import type ts from 'typescript'
import { groupBy } from '../collections.js'
import { calledName } from '../syntax.js'
import type { ViewSetup } from './model.js'
import { fromPackage, receiverOf } from './packages.js'
import { appCalls, ownerOf } from './routing/app-calls.js'
import { registrationsOf } from './routing/registrations.js'
import { keysOf } from './values/members.js'
import {
  type Lazy,
  literal,
  ofKind,
  type PackageValue,
  textOf,
  textsOf,
  type Value,
  type Values,
} from './values/value.js'

const EXPRESS_SETTINGS = ['views', 'view', 'view engine', 'view options', 'layout']

export const RENDER_METHODS = ['view', 'viewAsync', 'render']

/** The view plugins and Express apps that the source shows. */
export function viewSetupsOf(values: Values): ViewSetup[] {
  return [...fastifySetups(values), ...expressSetups(values)]
}

/** With a framework's defaults for a render method that none of them serves. */
export function withDefaults(setups: ViewSetup[], used: string[]): ViewSetup[] {
  const lacking = used.filter((method) => !setups.some(({ methods }) => methods.includes(method)))
  const bare = { option: () => [], engines: new Map() }
  const all = [...setups]
  if (lacking.some((method) => method !== 'render'))
    all.push({
      framework: 'fastify',
      methods: lacking.filter((method) => method !== 'render'),
      ...bare,
    })
  if (lacking.includes('render') || all.length === 0)
    all.push({ framework: 'express', methods: ['render'], ...bare })
  return all
}

function fastifySetups(values: Values): ViewSetup[] {
  return registrationsOf(values).flatMap(({ call, plugin, options }) => {
    if (fromPackage(plugin, '@fastify/view', 'point-of-view').length === 0) return []
    const option = (name: string) => values.option(options, name)
    const method = textOf(option('propertyName')) ?? 'view'
    const engines = (keysOf(values, option('engine')) ?? []).map((name): [string, Lazy] => [
      name,
      () => values.option(option('engine'), name),
    ])
    return {
      framework: 'fastify',
      owner: ownerOf(receiverOf(values, call)),
      methods: [method, textOf(option('asyncPropertyName')) ?? `${method}Async`],
      option,
      engines: new Map(engines),
    }
  })
}

/** Gives one setup for each Eta instance. Without a folder, an instance draws no files. */
export function etaSetups(
  values: Values,
  plugins: ViewSetup[],
): (instance: PackageValue) => ViewSetup | undefined {
  const known = new Map<ts.Node | undefined, ViewSetup | undefined>()
  const setupOf = (instance: PackageValue): ViewSetup | undefined => {
    const isIt = (found: Value[]) =>
      ofKind(found, 'package').some(({ made }) => made === instance.made)
    const settings = [
      ...(instance.args?.[0]?.() ?? []),
      ...values
        .calls('configure')
        .filter((call) => isIt(receiverOf(values, call)))
        .flatMap((call) => values.argumentsOf(call, values.top)[0]?.() ?? []),
    ]
    // At each of its renders, @fastify/view sets its own folder on the instance that it is given.
    const plugin = plugins.find(({ engines }) => isIt(engines.get('eta')?.() ?? []))
    const own = values.option(settings, 'views')
    const roots = plugin
      ? [plugin.option('root'), plugin.option('templates'), [literal('.')]]
      : [own]
    const root = roots.find((found) => found.length > 0)
    if (!root) return undefined
    return {
      framework: 'none',
      methods: [],
      lostFolder: plugin && own,
      option: (name) =>
        name === 'root' ? root : name === 'defaultExtension' ? values.option(settings, name) : [],
      engines: new Map([['eta', () => [instance]]]),
    }
  }
  return (instance) => {
    if (!known.has(instance.made)) known.set(instance.made, setupOf(instance))
    return known.get(instance.made)
  }
}

function expressSetups(values: Values): ViewSetup[] {
  const settings = appCalls(values, 'set', 'engine').flatMap((call) => {
    const [name, value] = values.argumentsOf(call, values.top)
    const isEngine = calledName(call) === 'engine'
    // Where the app comes as a parameter, it is most likely the only one.
    const owner = ownerOf(ofKind(receiverOf(values, call), 'package'))
    return (textsOf(name?.() ?? []) ?? [''])
      .filter((key) => isEngine || EXPRESS_SETTINGS.includes(key))
      .flatMap((key) => (value ? [{ key, value, isEngine, owner }] : []))
  })
  const byOwner = groupBy(settings, ({ owner }) => owner)
  return [...byOwner].map(([owner, own]) => {
    // A sub-app inherits all but its folder, which is its own or Express's default.
    const others = settings.filter((one) => one.key !== 'views' || !one.owner || !owner)
    const option = (name: string): Value[] => {
      const isIt = ({ key, isEngine }: (typeof own)[number]) => key === name && !isEngine
      return (own.some(isIt) ? own : others).filter(isIt).flatMap(({ value }) => value())
    }
    const engines = [...settings, ...own]
      .filter(({ isEngine }) => isEngine)
      .map(({ key, value }): [string, Lazy] => [key.replace(/^\.?/, '.'), value])
    return { framework: 'express', owner, methods: ['render'], option, engines: new Map(engines) }
  })
}
