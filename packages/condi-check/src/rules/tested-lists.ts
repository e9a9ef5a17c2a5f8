import ts from 'typescript'
import type { Names } from '../compile/names.js'
import { endOf, insertion, type Note, textAt } from '../notes.js'
import {
  descendants,
  isAccess,
  isLogical,
  isVariableUse,
  operatorOf,
  unwrap,
  withWrappers,
} from '../syntax.js'
import { byPlace } from './routes.js'
import { fateOf, type Use } from './uses.js'

/** Reports `if (it.canView.why(post))`. The answer is a list, and even an empty one counts as a yes. */
export function testedLists(allUses: Use[]): Note[] {
  const asked = allUses.filter(({ usage }) => usage.as === 'call' && usage.isWhy)
  return byPlace(asked).flatMap((uses) => {
    const isPredicate = ({ binding }: Use) =>
      binding?.is === 'helper' && binding.helpers.some((one) => one.isPredicate && !one.isValue)
    const use = uses.find(isPredicate)
    if (!use || use.names.page.view.reader.isEmptyListFalse) return []
    const { name, names, node, usage } = use
    // `it.canView?.why(post)` may ask whether the route has the helper.
    if (usage.as === 'call' && usage.isOptional && !uses.every(isPredicate)) return []
    const call = withWrappers(node).parent.parent
    return [call, ...readsOfVariable(call, names)]
      .filter((list) => isCondition(list, names))
      .flatMap((list): Note | [] => {
        const place = names.placeOf(list)
        if (!place) return []
        const message = `"${name}.why" gives a list, which counts as true even when it is empty. Test its length, or call "${name}" itself.`
        const isWhole = list !== call || textAt(place).endsWith(')')
        const edits = [insertion(place, endOf(place), '.length')]
        const fixes =
          isWhole && !isFallenBackFrom(list) ? [{ title: 'Test its length', edits }] : []
        return { code: 'always-true', message, place, fixes }
      })
  })
}

/** The uses of `reasons`, after `const reasons = value`. */
function readsOfVariable(value: ts.Node, names: Names): ts.Node[] {
  const { parent } = withWrappers(value)
  const mentions = ts.isVariableDeclaration(parent) && names.mentions.get(parent.name.getText())
  return (mentions || []).filter((one) => isVariableUse(one) && names.constantOf(one) === parent)
}

function isCondition(list: ts.Node, names: Names): boolean {
  const { parent } = withWrappers(list)
  if (isFallenBackFrom(list))
    return !ts.isArrayLiteralExpression(unwrap((parent as ts.BinaryExpression).right))
  // `reasons && reasons.length` is only careful.
  const isCareful =
    isLogical(parent) &&
    descendants(parent.right).some(
      (one) => isAccess(one) && one.expression.getText() === list.getText(),
    )
  const isCompared = ts.isBinaryExpression(parent) && !isLogical(parent)
  return !isCareful && !isCompared && fateOf(list, names) === 'tested'
}

/** Whether this is the left side of `||`. */
function isFallenBackFrom(value: ts.Node): boolean {
  const node = withWrappers(value)
  return isLogical(node.parent) && operatorOf(node.parent) === '||' && node.parent.left === node
}
