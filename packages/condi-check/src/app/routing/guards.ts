import ts from 'typescript'
import { oncePerObject } from '../../once.js'
import { descendants, isAccess, isVariableUse } from '../../syntax.js'
import type { NamedUse, Step } from '../model.js'
import { isGuard } from '../packages.js'
import { opened } from '../values/members.js'
import { flatten, type PackageValue, type Value, type Values } from '../values/value.js'

const MAX_FUNCTIONS = 50

/** The app's calls of `guard`, under whatever name it is imported. */
export const guardCalls = oncePerObject((values: Values): readonly ts.CallExpression[] => {
  const renamed = values.nodes
    .filter((node) => ts.isImportSpecifier(node) || ts.isBindingElement(node))
    .filter(({ propertyName }) => propertyName?.getText() === 'guard')
  return values
    .calls('guard', ...renamed.map(({ name }) => name.getText()))
    .filter((call) => values.of(call.expression, values.top).some(isGuard))
})

/** The predicates that guards name. */
export function guardsOf(values: Values): NamedUse[] {
  return guardCalls(values).flatMap(({ arguments: [node, given] }) => {
    if (!node) return []
    const options = given ? values.of(given, values.top) : []
    const names = values.texts(node, values.top) ?? []
    return names.map((name): NamedUse => ({ by: 'guard', name, node, options }))
  })
}

/** What a guard's option `sufficient` may be. */
export function sufficiencyOf(
  values: Values,
  { args, node }: PackageValue,
): (boolean | 'unset' | 'unknown')[] {
  const options = args?.[1]?.()
  if (!options) return ['unset']
  return values.member(options, 'sufficient', node).map((one) => {
    if (one.kind !== 'literal') return 'unknown'
    return one.value === undefined ? 'unset' : one.value === true
  })
}

/** The guards that a hook has to do with in any way: in a wrapper, a branch or a function that it calls. */
export function guardsAround(
  values: Values,
  step: Step,
  seen = new Set<ts.Node>(),
): PackageValue[] {
  return flatten(step).flatMap((one): PackageValue[] => {
    if (one.kind === 'package' && isGuard(one)) return one.args ? [one] : []
    if (one.kind !== 'function' && one.kind !== 'package') return []
    if (seen.has(one.node) || seen.size > MAX_FUNCTIONS) return []
    seen.add(one.node)
    const inner: Value[] =
      one.kind === 'package'
        ? opened(values, one.args?.flatMap((arg) => arg()) ?? [])
        : descendants(one.node.body)
            .filter((node) => isVariableUse(node) || isAccess(node) || ts.isCallExpression(node))
            .flatMap((node) => values.of(node, one.frame))
    return guardsAround(values, inner, seen)
  })
}
