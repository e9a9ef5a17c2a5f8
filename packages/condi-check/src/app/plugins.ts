import type ts from 'typescript'
import { descendants, isAccess, literalOf } from '../syntax.js'
import { Frame, type Lazy, NONE, ofKind, textOf, type Value } from '../values/value.js'
import type { App } from './apps.js'
import { gapsOfPackage, isCondiAdapter } from './packages.js'
import type { Setup } from './setup.js'
import type { Wiring } from './wiring.js'

export function addShared({ values }: Setup, app: App, options: Lazy, call: ts.Node): void {
  app.entries.push({
    role: 'shared',
    node: call,
    path: '',
    handlers: () => values.option(options(), 'shared', call),
  })
}

/** Fastify's `register`. A plugin gets a context of its own unless it opts out. */
export function register(setup: Setup, app: App, { target, call, args }: Wiring): void {
  const [plugins = NONE, given = NONE] = args
  const { values } = setup
  const prefix = values.option(given(), 'prefix', call)
  const add = (plugin: Value, isEncapsulated: boolean): void => {
    if (plugin.kind === 'module') {
      for (const inner of values.member([plugin], 'default', call)) add(inner, isEncapsulated)
    } else if (plugin.kind === 'function') {
      const id = isEncapsulated ? { made: 'plugin' as const } : target.id
      if (isEncapsulated)
        setup
          .appOf(id)
          .mounts.push({ parent: app, prefix: prefix.length > 0 ? textOf(prefix) : '' })
      setup.walk(
        new Frame(plugin, [
          () => [{ kind: 'app', id }],
          given,
          () => [{ kind: 'unknown', node: call }],
        ]),
      )
    } else if (plugin.kind !== 'package') {
      const reason = 'a plugin cannot be followed'
      app.gaps.push({ code: 'unknown-code', node: call, reason, quiet: true, ownCode: true })
    } else if (plugin.name === 'fastify-plugin') {
      const [inner = NONE, meta = NONE] = plugin.args ?? []
      const staysApart = values.option(ofKind(meta(), 'object'), 'encapsulate', call).length > 0
      for (const wrapped of inner()) add(wrapped, staysApart)
    } else if (isCondiAdapter(plugin)) {
      addShared(setup, app, given, call)
    } else if (plugin.name === '@fastify/view') {
      app.viewPlugins.push({ node: call, options: given() })
    } else {
      app.gaps.push(...gapsOfPackage(plugin))
    }
  }
  for (const plugin of plugins()) add(plugin, !skipsOverride(setup, plugin))
}

/** `plugin[Symbol.for('skip-override')] = true` is what fastify-plugin does, written by hand. */
function skipsOverride({ values }: Setup, plugin: Value): boolean {
  if (plugin.kind !== 'function') return false
  return [plugin.node, ...(plugin.holders ?? [])]
    .flatMap((declaration) => values.references.usesOf(declaration))
    .some(({ parent }) => isSkipOverride(parent))
}

function isSkipOverride(node: ts.Node): boolean {
  return (
    isAccess(node) && descendants(node).some((inner) => literalOf(inner)?.value === 'skip-override')
  )
}
