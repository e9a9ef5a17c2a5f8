import ts from 'typescript'
import type { Check } from '../check.js'
import { renderData } from '../compile/data.js'
import type { Names, Reference } from '../compile/names.js'
import { isMarker } from '../markers.js'
import { endOf, type Place } from '../notes.js'
import type { Page } from '../pages/page.js'
import { type Access, isAccess } from '../syntax.js'

/** Hundreds of pages may share a layout, and a request has time to compile only a few. */
const MAX_PAGES = 4

/** A position in the unsaved text of a template. */
export type Cursor = Omit<Place, 'end'>

/** A name under the cursor, in the code of one page. */
export interface Spot {
  names: Names
  node: ts.Identifier | ts.StringLiteralLike
  place: Place
}

/** The stretch on both sides of the cursor whose characters each match `part`. */
export function wordAt({ text, offset }: Cursor, part: RegExp): [start: number, end: number] {
  let [start, end] = [offset, offset]
  while (part.test(text[start - 1] ?? '')) start--
  while (part.test(text[end] ?? '')) end++
  return [start, end]
}

/** The pages of known renders, if there are any. The others are taken to get every helper of the app. */
export function bestKnown(pages: Page[]): Page[] {
  const rendered = pages.filter(({ render }) => render)
  return rendered.length > 0 ? rendered : pages
}

/** The few pages to ask about a cursor: those whose renders supply the most words of its line. */
export function pagesToAsk({ app }: Check, pages: Page[], { text, offset }: Cursor): Page[] {
  const [line = ''] = text.slice(text.slice(0, offset).lastIndexOf('\n') + 1).split('\n', 1)
  const words = [...new Set(line.match(/[\p{ID_Continue}$]+/gu))]
  return bestKnown(pages)
    .map((page) => ({ page, score: words.filter(renderData(app, page).get).length }))
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_PAGES)
    .map(({ page }) => page)
}

export function covers(place: Place, { file, offset }: Cursor): boolean {
  return place.file === file && place.offset <= offset && offset <= endOf(place)
}

/** A page has one spot for each time that it includes the template. */
export function spotsAt(names: Names, cursor: Cursor): Spot[] {
  return names.nodes.filter(isName).flatMap((node) => {
    const place = names.placeOf(node)
    return place && covers(place, cursor) ? { names, node, place } : []
  })
}

/** The access whose member a name is: `a.name` or `a['name']`, but not `a[name]`. */
export function accessOf(node: ts.Node): Access | undefined {
  const { parent } = node
  if (!isAccess(parent) || parent.expression === node) return undefined
  return ts.isPropertyAccessExpression(parent) || !ts.isIdentifier(node) ? parent : undefined
}

/** The key or helper that a name stands for. */
export function referenceAt(names: Names, node: ts.Node): Reference | undefined {
  return names.referenceOf(
    accessOf(node) ?? (ts.isBindingElement(node.parent) ? node.parent : node),
  )
}

export function isName(node: ts.Node): node is Spot['node'] {
  if (ts.isIdentifier(node)) return !isMarker(node.text)
  return ts.isStringLiteralLike(node) && ts.isElementAccessExpression(node.parent)
}
