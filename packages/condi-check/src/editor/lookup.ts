import { isSourceFile } from '../app/project.js'
import type { Check } from '../check.js'
import type { Place } from '../notes.js'
import { type Meaning, Meanings } from './meanings.js'
import { registrationsAt } from './references.js'
import { renderedFilesAt } from './render-names.js'
import { type Cursor, covers, pagesToAsk, spotsAt } from './spots.js'

/** What the name under the cursor stands for, in each page that is asked. */
export function meaningsAt(check: Check, cursor: Cursor): (Meaning & { place: Place })[] {
  const { rules } = check
  return pagesToAsk(check, check.pagesFor(cursor.file), cursor).flatMap((page) => {
    const { names } = rules.examine(page)
    const meanings = new Meanings(rules.compiler, names)
    return spotsAt(names, cursor).flatMap((spot) => {
      const meaning = meanings.at(spot)
      return meaning ? { ...meaning, place: spot.place } : []
    })
  })
}

/** The registration, key or property behind the name under the cursor, or the template that it names. */
export function definitionsAt(check: Check, cursor: Cursor): Place[] {
  const startOf = (file: string) => ({ file, text: '', offset: 0 })
  if (isSourceFile(cursor.file))
    return [...renderedFilesAt(check, cursor).map(startOf), ...registrationsAt(check, cursor)]
  const { store } = check.app.values.project
  const included = check
    .pagesFor(cursor.file)
    .flatMap(({ script }) => script.links)
    .filter(({ place, file }) => covers(place, cursor) && store.isFile(file))
    .map(({ file }) => startOf(file))
  return [...meaningsAt(check, cursor).flatMap(({ definitions }) => definitions), ...included]
}
