import ts from 'typescript'
import type { App } from '../app/model.js'
import type { Names } from '../compile/names.js'
import type { Note } from '../notes.js'
import { isAssignedTo, isCaught, isForInOrOf, isVariableUse } from '../syntax.js'
import type { Conditions } from './conditions.js'
import { rewritten } from './fixes.js'

/**
 * Where the engine makes no variables of the data, this reports `isStaff()` for `it.isStaff()`, and
 * a function that the installed engine does not have.
 */
export function checkBareNames(app: App, names: Names, conditions: Conditions): Note[] {
  const { memberFor, lacks } = names.page.view.reader
  if (!memberFor) return []
  return [...names.mentions].flatMap(([name, mentions]) => {
    const member = names.whole.get(name) && memberFor(name)
    const advice = member ? `Write ${member}.` : lacks?.get(name)
    const bare = mentions.filter(
      (node) => advice && isVariableUse(node) && !names.declarationOf(node),
    )
    // The app's own globals are among its defaults.
    const mayBeGlobal =
      name in globalThis || app.defaults.keys.has(name) || bare.some(isSetOrTested)
    return (mayBeGlobal ? [] : bare).flatMap((node): Note | [] => {
      const place = !isCaught(node) && conditions.reachOf(node).mayRun && names.placeOf(node)
      const message = `"${name}" is no variable in this template. ${advice}`
      if (!place) return []
      const fixes = member ? rewritten({ node, place }, member) : []
      return { code: 'unknown-name', message, place, fixes }
    })
  })
}

function isSetOrTested(node: ts.Node): boolean {
  const { parent } = node
  return (
    ts.isTypeOfExpression(parent) ||
    isAssignedTo(node) ||
    (isForInOrOf(parent) && parent.initializer === node)
  )
}
