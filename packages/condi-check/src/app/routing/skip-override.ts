import ts from 'typescript'
import { oncePerObject } from '../../once.js'
import { isAssignment, isMember } from '../../syntax.js'
import type { Verdict } from '../model.js'
import { isAbsent, ofKind, textOf, type Value, type Values } from '../values/value.js'

/** One place that sets `Symbol.for('skip-override')` on a plugin. */
interface Mark {
  node: ts.Node
  plugins: Value[]
  setting: Value[]
}

/** Whether a plugin is marked to add to the instance that registers it, as fastify-plugin marks one. */
export function skipsOverride(values: Values, plugin: ts.Node): Verdict {
  const marks = marksIn(values)
  const settings = marks
    .filter(({ plugins }) => ofKind(plugins, 'function').some(({ node }) => node === plugin))
    .flatMap(({ setting }) => setting)
  if (settings.length > 0) return !settings.every(isAbsent) && (settings.every(isOn) || undefined)
  const mayBeIt = ({ node, plugins }: Mark) =>
    node.getSourceFile() === plugin.getSourceFile() &&
    plugins.some(({ kind }) => kind === 'unknown')
  return marks.some(mayBeIt) && undefined
}

function isOn(value: Value): boolean {
  return value.kind === 'literal' && Boolean(value.value)
}

const marksIn = oncePerObject((values: Values): Mark[] => {
  const of = (node: ts.Node | undefined) => (node ? values.of(node, values.top) : [])
  const symbols = values
    .calls('for')
    .filter((call) => textOf(of(call.arguments[0])) === 'skip-override')
  const isKey = (key: ts.Node | undefined) =>
    ofKind(of(key), 'unknown').some(({ node }) => symbols.some((one) => one === node))
  return (symbols.length > 0 ? values.nodes : []).flatMap((node): Mark | [] => {
    if (isAssignment(node) && ts.isElementAccessExpression(node.left)) {
      const { expression, argumentExpression: key } = node.left
      return isKey(key) ? { node, plugins: of(expression), setting: of(node.right) } : []
    }
    if (!ts.isCallExpression(node)) return []
    const [target, second, third] = node.arguments
    if (isMember(node.expression, 'Object', 'defineProperty') && isKey(second))
      return { node, plugins: of(target), setting: values.option(of(third), 'value') }
    if (!isMember(node.expression, 'Object', 'assign')) return []
    const setting = ofKind(node.arguments.slice(1).flatMap(of), 'object')
      .flatMap((source) => source.node.properties.filter(ts.isPropertyAssignment))
      .filter(({ name }) => ts.isComputedPropertyName(name) && isKey(name.expression))
      .flatMap(({ initializer }) => of(initializer))
    return setting.length > 0 ? { node, plugins: of(target), setting } : []
  })
})
