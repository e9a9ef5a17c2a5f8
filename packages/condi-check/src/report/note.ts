import type ts from 'typescript'

/** A position in a file. Lines and columns start at 1. */
export interface Place {
  file: string
  line: number
  column: number
  source: string
}

export type FindingCode =
  | 'unknown-name'
  | 'not-called'
  | 'argument-count'
  | 'mutation'
  | 'syntax-error'
  | 'include-cycle'
  | 'missing-template'
  | 'unreadable-template'

export type UncheckedCode =
  | 'computed-template'
  | 'computed-name'
  | 'unknown-data'
  | 'unknown-locals'
  | 'unknown-engine'
  | 'unknown-code'
  | 'uncertain-name'

export interface Note<Code extends string = string> extends Place {
  code: Code
  message: string
  /** The routes that it holds for, where it does not hold for all of the template's. */
  routes?: string[]
}

export interface Report {
  findings: Note<FindingCode>[]
  warnings: Note<'unused-helper'>[]
  unchecked: Note<UncheckedCode>[]
  checked: { renders: number; templates: number }
}

export function placeIn(file: string, text: string, offset: number): Place {
  const linesBefore = text.slice(0, offset).split(/\r\n|\r|\n/)
  const start = linesBefore.at(-1) ?? ''
  const [end = ''] = text.slice(offset).split(/\r|\n/, 1)
  return { file, line: linesBefore.length, column: start.length + 1, source: start + end }
}

export function placeOf(node: ts.Node): Place {
  const { fileName, text } = node.getSourceFile()
  return placeIn(fileName, text, node.getStart())
}

/** In file order, and once each although many renders meet the same partial. */
export function tidy<N extends Note>(notes: N[]): N[] {
  const unique = new Map(notes.map((n) => [[n.file, n.line, n.column, n.message].join('\0'), n]))
  return [...unique.values()].sort(
    (a, b) =>
      Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
  )
}
