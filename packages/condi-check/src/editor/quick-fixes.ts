import { isSourceFile } from '../app/project.js'
import type { Reader } from '../engines/engine.js'
import { parseTemplate } from '../engines/loader.js'
import type { FileStore } from '../file-store.js'
import { type Edit, edited, type Fix, insertion, linesBefore, type Note } from '../notes.js'
import { unsilenced } from '../silence.js'
import { carried } from './carry.js'
import { sourceComment } from './source-text.js'

const DIRECTIVE = 'condi-check-ignore'

/** A file as it is typed. `reader` is its engine, if it is a template. */
export interface Draft {
  file: string
  text: string
  reader: Reader | undefined
}

/** The note's own fixes, as edits of the draft. The note may be about an earlier text. */
export function mendingFixes({ fixes = [] }: Note, draft: Draft): Fix[] {
  return fixes.flatMap(({ title, edits: given }) => {
    const moved = given.map(({ place, text }) => ({
      place: place.file === draft.file ? carried(place, draft.text) : undefined,
      text,
    }))
    if (!moved.every((edit): edit is Edit => edit.place !== undefined)) return []
    const inEndTags = moved.flatMap(({ place, text }) => {
      const repeated = draft.reader?.endTagOf?.(place)
      return repeated ? { place: repeated, text } : []
    })
    const edits = [...moved, ...inEndTags]
    return parses(draft, edits) ? { title, edits } : []
  })
}

/** A comment that silences the note. Undefined if there is no room for one, or no need. */
export function ignoringFix(note: Note, draft: Draft, store: FileStore): Fix | undefined {
  const { code } = note
  const place = carried(note.place, draft.text)
  const comment = isSourceFile(draft.file) ? sourceComment : draft.reader?.comment
  if (!place || !comment) return undefined
  const isSilencedBy = (...edits: Edit[]) => {
    const ahead = edits.filter((edit) => edit.place.offset <= place.offset)
    const offset = ahead.reduce((sum, { text }) => sum + text.length, place.offset)
    const moved = { file: place.file, text: edited(place.text, edits), offset }
    return unsilenced([{ ...note, place: moved }], store).length === 0
  }
  if (isSilencedBy()) return undefined
  // A new line would part a comment above from the line that it silences, so that one is extended.
  const line = linesBefore(place.text, place.offset).length
  const extensions = [...place.text.matchAll(new RegExp(DIRECTIVE, 'g'))]
    .filter(({ index }) => linesBefore(place.text, index).length === line - 1)
    .map(({ index }) => insertion(place, index + DIRECTIVE.length, ` ${code},`))
  const edit = [...extensions, comment(place, `${DIRECTIVE} ${code}`)].find(
    (one) => isSilencedBy(one) && parses(draft, [one]),
  )
  return edit && { title: `Ignore ${code} here`, edits: [edit] }
}

function parses({ file, text, reader }: Draft, edits: Edit[]): boolean {
  return !reader || 'tree' in parseTemplate(reader, file, edited(text, edits))
}
