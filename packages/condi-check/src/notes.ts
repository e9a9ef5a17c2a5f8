import path from 'node:path'
import type ts from 'typescript'

/** Every code, with the list of the report that it goes into. */
export const CODES = {
  'unknown-name': 'findings',
  'not-called': 'findings',
  'argument-count': 'findings',
  'name-conflict': 'findings',
  'not-preloaded': 'findings',
  'not-awaited': 'findings',
  mutation: 'findings',
  'unguarded-route': 'findings',
  'syntax-error': 'findings',
  'include-cycle': 'findings',
  'missing-template': 'findings',
  'unreadable-template': 'findings',
  'unknown-property': 'warnings',
  'argument-type': 'warnings',
  'unused-helper': 'warnings',
  'never-provided': 'warnings',
  'always-true': 'warnings',
  'possible-typo': 'warnings',
  'computed-template': 'unchecked',
  'computed-name': 'unchecked',
  'unknown-data': 'unchecked',
  'unknown-locals': 'unchecked',
  'unknown-engine': 'unchecked',
  'unknown-code': 'unchecked',
  'unknown-types': 'unchecked',
  'uncertain-name': 'unchecked',
  'unreached-template': 'unchecked',
} as const

export type Code = keyof typeof CODES

/** A stretch of a template or source file. */
export interface Place {
  file: string
  text: string
  offset: number
  /** Without it, the stretch is the one word, path or quoted text that starts at `offset`. */
  end?: number
}

/** Puts a text in the place of a stretch, which may be empty. */
export interface Edit {
  place: Place
  text: string
}

/** A change that mends a note. Its edits are all in the note's file. */
export interface Fix {
  title: string
  edits: Edit[]
}

/** One thing to tell the user. */
export interface Note {
  code: Code
  place: Place
  message: string
  /** Its code is an error's, but here the app runs, and may even be meant so. */
  isWarning?: boolean
  /** The routes that it holds for, where it does not hold for all of the template's. */
  routes?: string[]
  /** The text report groups the notes that have the same code and cause. */
  cause?: string
  /** What the message advises, for an editor to apply. It drops a fix that the engine cannot parse. */
  fixes?: Fix[]
}

/** The templates' property reads, and how many of them had a type to be judged by. */
export interface Coverage {
  reads: number
  checked: number
  /** Where untyped values enter templates, each with the unchecked reads that follow from it. */
  sources?: { place: Place; reads: number }[]
}

/** The list of the report that a note goes into. */
export function listOf({ code, isWarning }: Note): (typeof CODES)[Code] {
  return isWarning ? 'warnings' : CODES[code]
}

export function insertion(within: Place, offset: number, text: string): Edit {
  return { place: { ...within, offset, end: offset }, text }
}

/** A file's text after edits that do not overlap. */
export function edited(text: string, edits: Edit[]): string {
  return edits
    .toSorted((a, b) => b.place.offset - a.place.offset)
    .reduce(
      (all, one) => all.slice(0, one.place.offset) + one.text + all.slice(endOf(one.place)),
      text,
    )
}

export function placeOf(node: ts.Node): Place {
  const { fileName, text } = node.getSourceFile()
  return { file: path.normalize(fileName), text, offset: node.getStart(), end: node.end }
}

/** How a message points at other code, as in "app.ts:12". */
export function whereIs(node: ts.Node): string {
  const file = node.getSourceFile()
  const { line } = file.getLineAndCharacterOfPosition(node.getStart())
  return `${path.basename(file.fileName)}:${line + 1}`
}

/** The lines of a text up to an offset. The last one ends at the offset. */
export function linesBefore(text: string, offset: number): string[] {
  return text.slice(0, offset).split(/\r\n|\r|\n/)
}

const TOKEN = /(["'`]).*?\1|[\p{ID_Continue}$@./-]+|./uy

export function endOf({ text, offset, end }: Place): number {
  TOKEN.lastIndex = offset
  return end ?? offset + (TOKEN.exec(text)?.[0].length ?? 0)
}

export function textAt(place: Place): string {
  return place.text.slice(place.offset, endOf(place))
}

/** The notes in file order, and once each although many renders meet the same partial. */
export function distinct(notes: Note[]): Note[] {
  const keyOf = ({ place, message }: Note) => [place.file, place.offset, message].join('\0')
  return [...new Map(notes.map((note) => [keyOf(note), note])).values()].sort((a, b) =>
    inFileOrder(a.place, b.place),
  )
}

export function inFileOrder(a: Place, b: Place): number {
  return Number(a.file > b.file) - Number(a.file < b.file) || a.offset - b.offset
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}
