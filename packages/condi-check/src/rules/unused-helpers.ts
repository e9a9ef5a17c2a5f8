import type ts from 'typescript'
import type { AppModel, Helper } from '../app/model.js'
import { placeOf, type Report } from '../report/note.js'
import type { Tour } from './visits.js'

/** Warns of helpers that a handler registers and nothing uses. */
export function checkUnused(app: AppModel, tours: Tour[], report: Report): void {
  const used = new Map<ts.Node, Set<string>>()
  const markUsed = ({ node, name }: Helper) =>
    used.set(node, (used.get(node) ?? new Set()).add(name))
  // An error page may be drawn with the helpers of whichever handler failed.
  const usedByAnyRoute = new Set<string>()
  for (const { render, visits, isPartial } of tours) {
    const mayUseAny = isPartial || visits.some(({ template }) => template.readsAnyName)
    const names = visits.flatMap(({ template }) => template.uses.map(({ name }) => name))
    for (const name of mayUseAny ? render.helpers.keys() : names)
      render.helpers.get(name)?.forEach(markUsed)
    if (!render.gaps.some(({ ownCode }) => ownCode)) continue
    for (const name of names) if (!render.helpers.has(name)) usedByAnyRoute.add(name)
  }
  for (const { node, name } of app.awaitingUse) {
    if (used.get(node)?.has(name) || usedByAnyRoute.has(name)) continue
    const message = `The helper "${name}" is registered, but no template of its route uses it.`
    report.warnings.push({ code: 'unused-helper', message, ...placeOf(node.arguments[0] ?? node) })
  }
}
