import path from 'node:path'
import { groupBy } from '../collections.js'
import { type Code, count, endOf, listOf, type Note } from '../notes.js'
import type { Options } from '../options.js'
import { type Entry, hasTooManyWarnings, type Report, toEntry } from './report.js'

const SOURCE_WIDTH = 160
const LIST_WIDTH = 100
const SMALLEST_GROUP = 3
const LABELS = { findings: 'error', warnings: 'warning', unchecked: 'unchecked' }

// These messages name no cause, so only the source line tells two such entries apart.
const UNGROUPED: Code[] = [
  'syntax-error',
  'computed-template',
  'computed-name',
  'unknown-data',
  'unknown-locals',
]

// Control characters, line separators and the marks that reorder text on a screen.
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** Text from a user's files, made unable to steer a terminal or forge a line of output. */
export function printable(text: string): string {
  return text.replaceAll('\t', ' ').replace(UNPRINTABLE, escaped)
}

export function asJson(value: unknown): string {
  // JSON.stringify escapes only the controls below U+0020.
  const lines = JSON.stringify(value, null, 2).split('\n')
  return `${lines.map((line) => line.replace(UNPRINTABLE, escaped)).join('\n')}\n`
}

/** The errors, the warnings and the unchecked places. Entries with one cause are printed as one. */
export function formatText(notes: Note[], cwd: string): string {
  const keyOf = (note: Note) =>
    UNGROUPED.includes(note.code) ? note : `${note.code} ${note.cause ?? note.message}`
  const groups = groupBy(notes, keyOf)
  const blockOf = (note: Note): string[] => {
    const group = groups.get(keyOf(note)) ?? []
    if (group.length < SMALLEST_GROUP) return [formatEntry(note, cwd)]
    return group[0] === note ? [formatGroup(note, group.slice(1), cwd)] : []
  }
  return Object.keys(LABELS)
    .flatMap((list) => notes.filter((note) => listOf(note) === list).flatMap(blockOf))
    .map((block) => `${block}\n`)
    .join('')
}

export function summary(report: Report, options: Options): string {
  const { findings, warnings, unchecked, checked, coverage } = report
  const limit = hasTooManyWarnings(report, options)
    ? `Too many warnings: the limit is ${options.maxWarnings}.\n`
    : ''
  const others =
    coverage.checked < coverage.reads ? '; the others have no type to be judged by' : ''
  const reads = `${coverage.checked} of ${count(coverage.reads, 'read')} checked${others}.\n`
  return (
    formatSources(coverage) +
    (coverage.reads > 0 ? reads : '') +
    `Checked ${count(checked.templates, 'template')} from ${count(checked.renders, 'render call')}: ` +
    `${count(findings.length, 'error')}, ${count(warnings.length, 'warning')}, ` +
    `${unchecked.length} unchecked.\n${limit}`
  )
}

function formatSources({ sources, reads, checked }: Report['coverage']): string {
  if (!sources || reads === checked) return ''
  if (sources.length === 0) return 'No unchecked read has its value from a place in the source.\n\n'
  const width = String(sources[0]?.reads).length
  const lines = sources.map(
    ({ file, line, column, reads }) =>
      `  ${String(reads).padStart(width)}  ${printable(file)}:${line}:${column}\n`,
  )
  return `Unchecked reads, by the place where their untyped value enters a template:\n${lines.join('')}\n`
}

function formatEntry(note: Note, cwd: string): string {
  const entry = toEntry(note, cwd)
  const { file, line, column, code, message, source } = entry
  const heading = `${file}:${line}:${column} ${LABELS[listOf(note)]}: ${message} [${code}]`
  return `${printable(heading)}\n${source && `${excerpt(entry)}\n`}`
}

/** The first entry in full, and where the others are. */
function formatGroup(first: Note, others: Note[], cwd: string): string {
  // A note without text is about a whole file.
  const isOfFiles = first.place.text === ''
  const folder = path.posix.dirname(toEntry(first, cwd).file)
  let lastFile: string | undefined
  const items = others.map((note) => {
    const { file, line, column } = toEntry(note, cwd)
    if (isOfFiles) return path.posix.relative(folder, file)
    const place = `${file === lastFile ? '' : `${file}:`}${line}:${column}`
    lastFile = file
    const word = note.place.text.slice(note.place.offset, endOf(note.place))
    return note.message === first.message ? place : `${place} (${word})`
  })
  const heading = isOfFiles
    ? `The same goes for ${others.length} more in ${folder}:`
    : `The same cause in ${others.length} more places:`
  const lines = [heading, ...wrapped(items).map((line) => `  ${line}`)]
  return formatEntry(first, cwd) + lines.map((line) => `  ${printable(line)}\n`).join('')
}

function wrapped(items: string[]): string[] {
  const lines: string[] = []
  for (const [index, item] of items.entries()) {
    const text = index < items.length - 1 ? `${item},` : item
    const fits = lines.length > 0 && `${lines.at(-1)} ${text}`.length <= LIST_WIDTH
    lines.push(fits ? `${lines.pop()} ${text}` : text)
  }
  return lines
}

/** The source line with a caret under the column. A minified line is cut to the part around it. */
function excerpt({ source, column }: Entry): string {
  const start = source.length > SOURCE_WIDTH ? Math.max(0, column - 1 - SOURCE_WIDTH / 2) : 0
  const end = start + SOURCE_WIDTH
  const before = (start > 0 ? '…' : '') + printable(source.slice(start, column - 1))
  const after = printable(source.slice(column - 1, end)) + (end < source.length ? '…' : '')
  const width = [...before.replace(/\p{Mark}/gu, '')].length
  return `  ${before}${after}\n  ${' '.repeat(width)}^`
}
