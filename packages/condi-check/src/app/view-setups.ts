import { calledName, groupBy } from '../syntax.js'
import { appCalls, ownerOf } from './handlers.js'
import type { ViewSetup } from './model.js'
import { fromPackage, receiverOf } from './packages.js'
import { keysOf } from './values/members.js'
import { type Lazy, ofKind, textOf, textsOf, type Value, type Values } from './values/value.js'

const EXPRESS_SETTINGS = ['views', 'view', 'view engine', 'view options', 'layout']

/** What stands behind the render methods. The last of each framework is for an app that shows none. */
export function viewSetupsOf(values: Values): ViewSetup[] {
  const [plugins, apps] = [fastifySetups(values), expressSetups(values)]
  const bare = { option: () => [], engines: new Map() }
  if (!plugins.some(({ methods }) => methods.includes('view')))
    plugins.push({ framework: 'fastify', methods: ['view', 'viewAsync'], ...bare })
  if (apps.length === 0) apps.push({ framework: 'express', methods: ['render'], ...bare })
  return [...plugins, ...apps]
}

function fastifySetups(values: Values): ViewSetup[] {
  return appCalls(values, 'register').flatMap((call) => {
    const [plugin, options] = values.argumentsOf(call, values.top)
    if (fromPackage(plugin?.() ?? [], '@fastify/view', 'point-of-view').length === 0) return []
    const option = (name: string) => values.option(options?.() ?? [], name)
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
