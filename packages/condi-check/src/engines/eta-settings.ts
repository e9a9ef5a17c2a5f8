import ts from 'typescript'
import { doubtsAbout, fromPackage, receiverOf } from '../app/packages.js'
import { keysOf } from '../app/values/members.js'
import {
  flatten,
  isAbsent,
  ofKind,
  type PackageValue,
  textOf,
  type Value,
  type Values,
} from '../app/values/value.js'
import { accessedName, isAccess, isAssignment, isMember, writtenObject } from '../syntax.js'

type Trim = 'nl' | 'slurp' | false

/** The settings of an Eta instance that change what a template means. */
export interface EtaSettings {
  varName?: string
  useWith?: boolean
  functionHeader?: string
  defaultExtension?: string
  outputFunctionName?: string
  tags?: [string, string]
  parse?: { exec: string; interpolate: string; raw: string }
  customTags?: string[]
  autoTrim?: Trim | [Trim, Trim]
  rmWhitespace?: boolean
}

/** The instances among `given`, or else all that the app makes. */
export function etaInstances(values: Values, given: PackageValue[]): PackageValue[] {
  const made = given.flatMap((one) => one.made ?? [])
  const news = (made.length > 0 ? made : values.nodes).filter(ts.isNewExpression)
  return fromPackage(
    [...new Set(news)].flatMap((node) => values.of(node, values.top)),
    'eta',
  )
}

/** Undefined if the settings are computed, or the instances are changed or disagree. */
export function etaSettingsOf(values: Values, given: PackageValue[]): EtaSettings | undefined {
  const fromEta = (node: ts.Node) => fromPackage(values.of(node, values.top), 'eta')
  const bases = values.nodes.filter(ts.isHeritageClause).flatMap(({ types }) => [...types])
  // An instance of a subclass is not recognised as Eta's, and may do anything.
  if (given.length === 0 && bases.some(({ expression }) => fromEta(expression).length > 0))
    return undefined
  const instances = etaInstances(values, given)
  // These names say that an object of unknown origin is an Eta instance.
  const isEtaMethod = ({ left }: ts.BinaryExpression) =>
    isAccess(left) &&
    /^(resolvePath|readFile)$/.test(accessedName(left) ?? '') &&
    fromEta(left.expression).length === 0
  if (values.nodes.filter(isAssignment).some(isEtaMethod)) return undefined
  const names = new Set(
    instances
      .map(({ node }) => node.parent)
      .filter(ts.isVariableDeclaration)
      .map(({ name }) => name.getText()),
  )
  const changed = values.nodes.flatMap((node) => changedBy(values, node, names)).flatMap(fromEta)
  changed.push(
    ...values.calls('withConfig').flatMap((call) => fromPackage(receiverOf(values, call), 'eta')),
  )
  const all = instances.map((instance) => {
    const isChanged = changed.some(({ made }) => !made || made === instance.made)
    return isChanged ? undefined : read(values, instance)
  })
  if (all.length === 0) return {}
  return new Set(all.map((settings) => JSON.stringify(settings))).size === 1 ? all[0] : undefined
}

/** What a node writes into, or hands to another package, which may change it. */
function changedBy(values: Values, node: ts.Node, instanceNames: Set<string>): ts.Node[] {
  const written = writtenObject(node)
  if (written || !ts.isCallExpression(node)) return written ? [written] : []
  if (isMember(node.expression, 'Object', 'defineProperty')) return node.arguments.slice(0, 1)
  const handed = node.arguments.filter((arg) => ts.isIdentifier(arg) && instanceNames.has(arg.text))
  const callees = handed.length > 0 ? ofKind(values.of(node.expression, values.top), 'package') : []
  return callees.flatMap(doubtsAbout).length > 0 ? handed : []
}

/** A setting that is computed is taken to trim all it can, so that no sound template is refused. */
function trimsOf(setting: Value[]): EtaSettings['autoTrim'] {
  const trimOf = (found: Value[]): Trim =>
    found.every(isAbsent) ? false : textOf(found) === 'nl' ? 'nl' : 'slurp'
  const [first, ...others] = setting
  if (first?.kind !== 'list' || others.length > 0) return first && trimOf(setting)
  const [before = [], after = []] = first.items.map((item) => item())
  return [trimOf(before), trimOf(after)]
}

function read(values: Values, { made, args }: PackageValue): EtaSettings | undefined {
  let isReadable = true
  const later = values.calls('configure').flatMap((call) => {
    const owner = ofKind(receiverOf(values, call), 'package').find((one) => one.made === made)
    // A function that is handed the instance may or may not be called.
    if (owner?.holders?.some(ts.isParameter)) isReadable = false
    return (owner && values.argumentsOf(call, values.top)[0]?.()) || []
  })
  const option = (name: string) => values.option([...(args?.[0]?.() ?? []), ...later], name)
  const text = (found: Value[]) => {
    if (found.length > 0 && textOf(found) === undefined) isReadable = false
    return textOf(found)
  }
  const [open, close] = flatten(option('tags')).map((tag) => text([tag]))
  const [exec, interpolate, raw] = ['exec', 'interpolate', 'raw'].map((name) =>
    text(values.option(option('parse'), name)),
  )
  const useWith = option('useWith').at(-1)
  const settings: EtaSettings = {
    varName: text(option('varName')),
    functionHeader: text(option('functionHeader')),
    defaultExtension: text(option('defaultExtension')),
    outputFunctionName: text(option('outputFunctionName')),
    useWith: useWith && !isAbsent(useWith),
    tags: open && close ? [open, close] : undefined,
    parse:
      exec !== undefined && interpolate !== undefined && raw !== undefined
        ? { exec, interpolate, raw }
        : undefined,
    customTags: keysOf(values, option('customTags')),
    autoTrim: trimsOf(option('autoTrim')),
    rmWhitespace: !option('rmWhitespace').every(isAbsent),
  }
  // A plugin may rewrite a template into anything.
  const isPlain =
    flatten(option('plugins')).length === 0 && (!useWith || useWith.kind === 'literal')
  return isReadable && isPlain && settings.customTags ? settings : undefined
}
