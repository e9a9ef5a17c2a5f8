import type ts from 'typescript'
import type { App, Render } from '../app/model.js'
import type { Names } from '../compile/names.js'
import { type Note, placeOf } from '../notes.js'
import { isAccess } from '../syntax.js'

/** Warns of helpers that a handler registers and nothing uses. */
export function checkUnused(app: App, incomplete: Set<Render>, pages: Names[]): Note[] {
  const used = new Set<string>()
  const keyOf = (node: ts.Node, name: string) =>
    `${node.getSourceFile().fileName} ${node.pos} ${name}`
  const markUsed = ({ own }: Render, isUsed: (name: string) => boolean) => {
    for (const { node, name } of [...own.helpers.values()].flat())
      if (isUsed(name)) used.add(keyOf(node, name))
  }
  for (const render of incomplete) markUsed(render, () => true)
  const usedAnywhere = new Set(
    app.namedUses.flatMap(({ by, name }) => (by === 'preload' ? [] : name)),
  )
  for (const names of pages) {
    const { render } = names.page
    if (!render?.own.helpers.size && !render?.own.doubts.length) continue
    const readsAny = names.nodes.some((node) => takesWholeData(node, names))
    markUsed(render, (name) => readsAny || names.mentions.has(name))
    // An error page may be drawn with the helpers of whichever handler failed.
    if (render.own.doubts.some(({ isOwnCode }) => isOwnCode))
      for (const name of names.mentions.keys()) usedAnywhere.add(name)
  }
  return app.awaitingUse
    .filter(({ node, name }) => !used.has(keyOf(node, name)) && !usedAnywhere.has(name))
    .map(({ nameNode, name }) => ({
      code: 'unused-helper',
      message: `The helper "${name}" is registered, but no template of its route uses it.`,
      place: placeOf(nameNode),
    }))
}

/** As in `it[name]` and `describe(it)`. */
function takesWholeData(node: ts.Node, names: Names): boolean {
  const isMember = node.parent && isAccess(node.parent) && names.referenceOf(node.parent)
  return (
    !isMember &&
    names.isData(node) &&
    names.placeOf(node) !== undefined &&
    !('initializer' in node.parent)
  )
}
