import path from 'node:path'
import { type Code, type Coverage, linesBefore, listOf, type Note, type Place } from '../notes.js'
import type { Options } from '../options.js'

/** A note as it is printed. Lines and columns start at 1. */
export interface Entry {
  code: Code
  file: string
  line: number
  column: number
  message: string
  source: string
  routes: string[]
}

export interface Report {
  findings: Entry[]
  warnings: Entry[]
  unchecked: Entry[]
  checked: { renders: number; templates: number }
  coverage: {
    reads: number
    checked: number
    /** Only with `--coverage`. */
    sources?: (Pick<Entry, 'file' | 'line' | 'column'> & { reads: number })[]
  }
}

// An optional key that no route passes yet is no mistake, and a possible typo may be a real name.
const PASSING_STRICT: Code[] = ['never-provided', 'possible-typo']

export function toReport(
  notes: Note[],
  check: { checked: Report['checked']; coverage: Coverage },
  cwd: string,
): Report {
  const {
    checked,
    coverage: { sources, ...counts },
  } = check
  const listed = sources?.map(({ place, reads }) => {
    const { file, line, column } = positionOf(place, cwd)
    return { file, line, column, reads }
  })
  const coverage = { ...counts, ...(listed && { sources: listed }) }
  const report: Report = { findings: [], warnings: [], unchecked: [], checked, coverage }
  for (const note of notes) report[listOf(note)].push(toEntry(note, cwd))
  return report
}

export function toEntry({ code, place, message, routes = [] }: Note, cwd: string): Entry {
  const { file, line, column, source } = positionOf(place, cwd)
  return { code, file, line, column, message, source, routes }
}

function positionOf(place: Place, cwd: string): Pick<Entry, 'file' | 'line' | 'column' | 'source'> {
  const lines = linesBefore(place.text, place.offset)
  const start = lines.at(-1) ?? ''
  const [end = ''] = place.text.slice(place.offset).split(/\r|\n/, 1)
  const file = path.relative(cwd, place.file).replaceAll(path.sep, '/')
  return { file, line: lines.length, column: start.length + 1, source: start + end }
}

export function hasTooManyWarnings({ warnings }: Report, { maxWarnings = -1 }: Options): boolean {
  return maxWarnings >= 0 && warnings.length > maxWarnings
}

export function fails(report: Report, options: Options): boolean {
  const others = [...report.warnings, ...report.unchecked].filter(
    ({ code }) => options.strict && !PASSING_STRICT.includes(code),
  )
  return report.findings.length + others.length > 0 || hasTooManyWarnings(report, options)
}
