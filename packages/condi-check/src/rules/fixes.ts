import ts from 'typescript'
import type { Names } from '../compile/names.js'
import { isVariableName } from '../engines/script.js'
import { type Edit, endOf, type Fix, insertion, type Place, textAt } from '../notes.js'
import { isAccess, isVariableUse } from '../syntax.js'
import { whyAfter } from './uses.js'

/** A node of a page's code or of the app's source, and where the user wrote it. */
interface Written {
  node: ts.Node
  place: Place
  /** Undefined in the app's source. */
  names?: Names
}

/** Puts `code` in the place of a node, or of the `name` that it ends with. */
export function rewritten(written: Written, code: string, name?: string): Fix[] {
  const edit = replacement(written, code, name)
  return edit ? [{ title: `Write ${code}`, edits: [edit] }] : []
}

/** Corrects a misspelt key, property or helper. The node is the name, or an access that ends with it. */
export function respelt(written: Written & { name: string }, meant: string | undefined): Fix[] {
  const { name, place } = written
  const isQuoted = /["'`]\s*\]?$/.test(textAt(place))
  if (meant === undefined || !(isQuoted ? /^[^"'`\\]*$/.test(meant) : isVariableName(`_${meant}`)))
    return []
  const edits = spellingsOf(written).map((one) => replacement(one, meant, name))
  const isWhole = edits.length > 0 && edits.every((edit) => edit !== undefined)
  return isWhole ? [{ title: `Change to "${meant}"`, edits }] : []
}

export function withCall({ node, place, names }: Required<Written>): Fix[] {
  const why = whyAfter(node)
  const callee = { node, place: (why && names.placeOf(why)) || place }
  return rewritten(callee, callOf(names, textAt(callee.place)))
}

export function withoutCall({ place, names }: Required<Written>): Fix[] {
  const code = textAt(place)
  const call = callOf(names, code)
  const offset = place.offset - call.indexOf(code)
  if (!place.text.startsWith(call, offset)) return []
  const edit = { place: { ...place, offset, end: offset + call.length }, text: code }
  return [{ title: 'Remove the call', edits: [edit] }]
}

function callOf({ page }: Names, callee: string): string {
  return page.view.reader.callOf?.(callee, '') ?? `${callee}()`
}

/** Undefined if the name is not written there, as with a constant that holds it. */
function replacement(
  { node, place }: Written,
  code: string,
  name = textAt(place),
): Edit | undefined {
  const index = textAt(place).lastIndexOf(name)
  if (index < 0) return undefined
  const offset = place.offset + index
  // `{ active }` must keep its key.
  return ts.isShorthandPropertyAssignment(node.parent)
    ? insertion(place, endOf(place), `: ${code}`)
    : { place: { ...place, offset, end: offset + name.length }, text: code }
}

/** Every place that must change with a name: after `const { titel } = it`, the variable and its uses. */
function spellingsOf(written: Written): Written[] {
  const { node, names } = written
  // In the source, a variable that holds the name keeps its own.
  if (!names) return isVariableUse(node) || isAccess(node) ? [] : [written]
  const declaration = names.declarationOf(node)
  if (!declaration || !names.placeOf(declaration)) return [written]
  const placed = (nodes: ts.Node[]) =>
    nodes.flatMap((one) => {
      const place = names.placeOf(one)
      return place ? { node: one, place, names } : []
    })
  if (ts.isVariableDeclaration(declaration))
    return placed(declaration.initializer ? [declaration.initializer] : []).flatMap(spellingsOf)
  if (!ts.isBindingElement(declaration)) return []
  if (declaration.propertyName) return placed([declaration.propertyName])
  return placed(names.nodes.filter((one) => names.declarationOf(one) === declaration))
}
