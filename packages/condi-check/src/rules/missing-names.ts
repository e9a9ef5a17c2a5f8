import ts from 'typescript'
import { isCallOf } from '../compile/names.js'
import { MARK } from '../markers.js'
import { isAccess, isMember, isNamed, operatorOf, withWrappers } from '../syntax.js'
import { fateOf, type Use } from './uses.js'

const LISTINGS = [
  ['Object', 'keys'],
  ['Object', 'values'],
  ['Object', 'entries'],
  ['Array', 'from'],
] as const

/** Whether the template throws here if its data lacks the name. */
export function failsWithout({ name, data, node, names }: Use): boolean {
  const { throwsOn } = names.page.view.reader
  const read = withWrappers(node)
  const { parent } = read
  // `contentFor('side')` and `partial('movie', movies)` make a variable of their text.
  const makers = ['contentFor', 'partial'].flatMap((word) => names.mentions.get(word) ?? [])
  if (!throwsOn || makers.some((maker) => maker.parent.getText().includes(name))) return false
  if (throwsOn === 'name' && names.isBare(node)) return !ts.isTypeOfExpression(parent)
  return (
    (data.isUndefined === true && isAccess(node) && !node.questionDotToken) || needsObject(read)
  )
}

/** Whether the code around a value throws if that is `undefined`. */
function needsObject(value: ts.Node): boolean {
  const { parent } = value
  if (isAccess(parent)) return parent.expression === value && !parent.questionDotToken
  if (ts.isForOfStatement(parent)) return parent.expression === value
  if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name)
  if (ts.isBinaryExpression(parent)) return operatorOf(parent) === 'in' && parent.right === value
  if (!ts.isCallExpression(parent)) return ts.isSpreadElement(parent)
  const needsFirst =
    isNamed(parent.expression, MARK.items) ||
    LISTINGS.some(([owner, method]) => isMember(parent.expression, owner, method))
  return needsFirst && parent.arguments[0] === value
}

/** Whether a branch depends on the name: `if (it.a)`, `typeof a !== 'undefined'`, `{{#if a}}`. */
export function isTested({ node, names }: Pick<Use, 'node' | 'names'>): boolean {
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
