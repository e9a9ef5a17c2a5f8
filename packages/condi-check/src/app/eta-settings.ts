import ts from 'typescript'
import { accessedName, descendants, isAccess } from '../syntax.js'
import type { EtaSettings } from '../template/compile.js'
import type { Evaluator } from '../values/evaluator.js'
import { flatten, ofKind, type PackageValue, textOf, type Value } from '../values/value.js'
import { EtaChanges } from './eta-changes.js'
import { KeyReader } from './keys.js'

export function etaInstances(found: Value[]): PackageValue[] {
  return ofKind(found, 'package').filter(
    ({ name, node }) => name === 'eta' && ts.isNewExpression(node),
  )
}

/** Reads how the app's Eta instances are configured, where that changes what a template means. */
export class EtaReader {
  readonly instances: PackageValue[]
  readonly #reconfigured: ts.CallExpression[]
  readonly #changes: EtaChanges

  constructor(
    private readonly values: Evaluator,
    nodes: ts.Node[],
  ) {
    this.instances = etaInstances(
      nodes.filter(ts.isNewExpression).flatMap((node) => values.of(node, values.top)),
    )
    this.#changes = new EtaChanges(values, nodes)
    this.#reconfigured = nodes
      .filter(ts.isCallExpression)
      .filter((call) => accessedName(call.expression) === 'configure')
  }

  /** The instances that a function such as an Express engine refers to. */
  usedIn(found: Value[]): PackageValue[] {
    return ofKind(found, 'function').flatMap(({ node, frame }) =>
      descendants(node.body)
        .filter(ts.isIdentifier)
        .flatMap((name) => etaInstances(this.values.of(name, frame))),
    )
  }

  /** Undefined if the settings are computed, or the instances are changed or disagree. */
  settingsOf(instances: PackageValue[]): EtaSettings | undefined {
    if (instances.length === 0 && this.#changes.hasSubclass) return undefined
    const all = (instances.length > 0 ? instances : this.instances).map((one) => this.#read(one))
    if (all.length === 0) return {}
    return new Set(all.map((settings) => JSON.stringify(settings))).size === 1 ? all[0] : undefined
  }

  #read({ node, args }: PackageValue): EtaSettings | undefined {
    if (this.#changes.affects(node)) return undefined
    const { values } = this
    const later = this.#reconfigured.flatMap(({ expression, arguments: [config] }) => {
      const owners = isAccess(expression)
        ? etaInstances(values.of(expression.expression, values.top))
        : []
      return config && owners.some((owner) => owner.node === node)
        ? values.of(config, values.top)
        : []
    })
    const configs = [...(args?.[0]?.() ?? []), ...later]
    let isReadable = true
    const given = (owners: Value[], name: string) =>
      values
        .member(owners, name, node)
        .filter((value) => value.kind !== 'literal' || value.value !== undefined)
    const text = (found: Value[]) => {
      if (found.length > 0 && textOf(found) === undefined) isReadable = false
      return textOf(found)
    }
    const flag = (name: string) => {
      const value = given(configs, name).at(-1)
      if (value && value.kind !== 'literal') isReadable = false
      return value?.kind === 'literal' ? Boolean(value.value) : undefined
    }
    const [open, close] = flatten(given(configs, 'tags')).map((tag) => text([tag]))
    const prefixes = given(configs, 'parse')
    const [exec, interpolate, raw] = ['exec', 'interpolate', 'raw'].map((name) =>
      text(given(prefixes, name)),
    )
    const custom = new KeyReader(values, 'data').readOption(given(configs, 'customTags'), node)
    const settings: EtaSettings = {
      varName: text(given(configs, 'varName')),
      functionHeader: text(given(configs, 'functionHeader')),
      defaultExtension: text(given(configs, 'defaultExtension')),
      outputFunctionName: text(given(configs, 'outputFunctionName')),
      useWith: flag('useWith'),
      tags: open && close ? [open, close] : undefined,
      parse:
        exec !== undefined && interpolate !== undefined && raw !== undefined
          ? { exec, interpolate, raw }
          : undefined,
      customTags: custom.known.size > 0 ? [...custom.known.keys()] : undefined,
    }
    // A plugin may rewrite a template into anything.
    const hasPlugins = flatten(given(configs, 'plugins')).length > 0
    return isReadable && !hasPlugins && custom.gaps.length === 0 ? settings : undefined
  }
}
