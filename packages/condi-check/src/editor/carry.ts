import { endOf, linesBefore, type Place, textAt } from '../notes.js'

const LINE = /(?<=^|\n|\r(?!\n))[^\r\n]*/g

/**
 * Finds a place in another version of its file, such as a saved place in unsaved text. Undefined if
 * its line has changed, or if a line that reads the same has come or gone.
 */
export function carried(place: Place, text: string): Place | undefined {
  if (place.text === text) return place
  const lines = [...place.text.matchAll(LINE)]
  const line = lines[linesBefore(place.text, place.offset).length - 1]
  if (!line) return undefined
  const isSame = ([other]: RegExpExecArray) => other === line[0]
  const [before, now] = [lines.filter(isSame), [...text.matchAll(LINE)].filter(isSame)]
  const twin = before.length === now.length && now[before.indexOf(line)]
  if (!twin) return undefined
  const shift = twin.index - line.index
  const moved = { file: place.file, text, offset: place.offset + shift, end: endOf(place) + shift }
  return textAt(moved) === textAt(place) ? moved : undefined
}
