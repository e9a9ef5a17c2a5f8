import ts from 'typescript'
import type { Check } from '../check.js'
import type { Data } from '../compile/data.js'
import { isMarker } from '../markers.js'
import type { Page } from '../pages/page.js'
import { type Meaning, Meanings } from './meanings.js'
import { type Cursor, type Spot, spotsAt, wordAt } from './spots.js'
import { PLACEHOLDER, trialOf } from './trial.js'

/** Express puts `_locals` into the data for its own use. */
const NOT_OFFERED = [PLACEHOLDER, '_locals']
const WORD_PART = /[\p{ID_Continue}$]/u

/** The names that fit at the cursor. `pages` draw its template, and may be outdated. */
export function completionsAt(check: Check, pages: Page[], cursor: Cursor): Meaning[] {
  const { compiler } = check.rules
  const { file, text } = cursor
  const [start, end] = wordAt(cursor, WORD_PART)
  const tryOn = trialOf(file, text.slice(0, start) + PLACEHOLDER, text.slice(end))
  const found = new Map<string, Meaning>()
  for (const page of pages) {
    const trial = tryOn(page)
    // The cursor is in plain text or a comment, or nothing makes the template whole.
    if (!trial.script.hasWord(PLACEHOLDER)) continue
    const names = compiler.compile(trial)
    const meanings = new Meanings(compiler, names)
    for (const spot of spotsAt(names, { ...cursor, offset: start })) {
      const fitting = spot.node.text === PLACEHOLDER ? namesFor(spot, meanings) : []
      for (const meaning of fitting) if (!found.has(meaning.name)) found.set(meaning.name, meaning)
    }
  }
  for (const name of NOT_OFFERED) found.delete(name)
  return [...found.values()]
}

function namesFor({ names, node, place }: Spot, meanings: Meanings): Meaning[] {
  const { parent } = node
  const keysOf = (data: Data | undefined) =>
    [...new Set(data?.names())].flatMap((name) => {
      const binding = data && names.bindingOf({ name, data })
      return binding ? meanings.ofBinding(name, binding) : []
    })
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    const data = names.dataOf(parent.expression)
    if (data) return keysOf(data)
    // In a loop of Handlebars, a name with no dot before it is a member of the row, or a helper.
    const isBare = !/[./]/.test(place.text[place.offset - 1] ?? '')
    const helpers = isBare ? keysOf(names.whole).filter(({ kind }) => kind !== 'data') : []
    return [...meanings.membersOf(parent.expression), ...helpers]
  }
  if (ts.isBindingElement(parent)) return keysOf(names.referenceOf(parent)?.data)
  if (!names.mentions.get(node.text)?.includes(node)) return []
  const variables = names.checker
    .getSymbolsInScope(node, ts.SymbolFlags.Variable | ts.SymbolFlags.Function)
    .filter(({ name, valueDeclaration: declaration }) => {
      if (declaration?.getSourceFile() !== names.file || isMarker(name)) return false
      // Where keys are variables, the generated code declares every word of the template.
      return (
        names.placeOf(declaration) ||
        !ts.isBindingElement(declaration) ||
        !names.referenceOf(declaration)
      )
    })
  return [
    ...variables.map((one) => meanings.ofVariable(one)),
    ...keysOf(names.referenceOf(node)?.data),
  ]
}
