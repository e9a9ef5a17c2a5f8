import ts from 'typescript'
import { isCallOf } from '../compile/names.js'
import { MARK } from '../markers.js'
import { isAccess, operatorOf, withWrappers } from '../syntax.js'
import { fateOf, type Use } from './uses.js'

/** Whether the template throws here if its data lacks the name. */
export function failsWithout({ name, node, names }: Use): boolean {
  const { throwsOn } = names.page.view.reader
  const read = withWrappers(node)
  const { parent } = read
  // `contentFor('side')` and `partial('movie', movies)` make a variable of their text.
  const makers = ['contentFor', 'partial'].flatMap((word) => names.mentions.get(word) ?? [])
  if (!throwsOn || makers.some((maker) => maker.parent.getText().includes(name))) return false
  if (throwsOn === 'name' && names.isBare(node)) return !ts.isTypeOfExpression(parent)
  return isAccess(parent) && parent.expression === read && !parent.questionDotToken
}

/** Whether a branch depends on the name: `if (it.a)`, `typeof a !== 'undefined'`, `{{#if a}}`. */
export function isTested({ node, names }: Use): boolean {
  let value = withWrappers(node)
  while (standsFor(value.parent, value)) value = withWrappers(value.parent)
  const { parent } = value
  const isCompared = ts.isBinaryExpression(parent) && /^[=!]==?$/.test(operatorOf(parent))
  return isCompared || fateOf(value, names) === 'tested'
}

/** Whether `outer` has one fixed result if `inner` is missing. */
function standsFor(outer: ts.Node, inner: ts.Node): boolean {
  return (
    ts.isTypeOfExpression(outer) ||
    isCallOf(outer, MARK.value) ||
    ((isAccess(outer) || ts.isOptionalChain(outer)) && outer.expression === inner)
  )
}
