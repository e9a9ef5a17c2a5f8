import path from 'node:path'
import { type Code, linesBefore, listOf, type Note } from '../notes.js'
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
  coverage: { reads: number; checked: number }
}

export function toReport(
  notes: Note[],
  { checked, coverage }: Pick<Report, 'checked' | 'coverage'>,
  cwd: string,
): Report {
  const report: Report = { findings: [], warnings: [], unchecked: [], checked, coverage }
  for (const note of notes) report[listOf(note)].push(toEntry(note, cwd))
  return report
}

export function toEntry({ code, place, message, routes = [] }: Note, cwd: string): Entry {
  const lines = linesBefore(place.text, place.offset)
  const start = lines.at(-1) ?? ''
  const [end = ''] = place.text.slice(place.offset).split(/\r|\n/, 1)
  const file = path.relative(cwd, place.file).replaceAll(path.sep, '/')
  const [line, column] = [lines.length, start.length + 1]
  return { code, file, line, column, message, source: start + end, routes }
}

export function hasTooManyWarnings({ warnings }: Report, { maxWarnings = -1 }: Options): boolean {
  return maxWarnings >= 0 && warnings.length > maxWarnings
}

export function fails(report: Report, options: Options): boolean {
  // An optional key that no route passes yet is no mistake, so `never-provided` is left out.
  const others = [...report.warnings, ...report.unchecked].filter(
    ({ code }) => options.strict && code !== 'never-provided',
  )
  return report.findings.length + others.length > 0 || hasTooManyWarnings(report, options)
}
