import path from 'node:path'
import { CODES, type Code, type Note } from '../notes.js'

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
}

export function toReport(notes: Note[], checked: Report['checked'], cwd: string): Report {
  const report: Report = { findings: [], warnings: [], unchecked: [], checked }
  for (const { code, place, message, routes = [] } of notes) {
    const linesBefore = place.text.slice(0, place.offset).split(/\r\n|\r|\n/)
    const start = linesBefore.at(-1) ?? ''
    const [end = ''] = place.text.slice(place.offset).split(/\r|\n/, 1)
    const file = path.relative(cwd, place.file).replaceAll(path.sep, '/')
    const [line, column] = [linesBefore.length, start.length + 1]
    report[CODES[code]].push({ code, file, line, column, message, source: start + end, routes })
  }
  return report
}
