import { count } from '../notes.js'
import type { Entry, Report } from './report.js'

const SOURCE_WIDTH = 160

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

export function formatText(report: Report): string {
  const { findings, warnings, unchecked, checked } = report
  const entry = (label: string) => (note: Entry) => {
    const place = `${note.file}:${note.line}:${note.column}`
    return `${printable(`${place} ${label}: ${note.message} [${note.code}]`)}\n${note.source && `${excerpt(note)}\n`}`
  }
  return [
    ...findings.map(entry('error')),
    ...warnings.map(entry('warning')),
    ...unchecked.map(entry('unchecked')),
    `Checked ${count(checked.templates, 'template')} from ${count(checked.renders, 'render call')}: ` +
      `${count(findings.length, 'error')}, ${count(warnings.length, 'warning')}, ` +
      `${unchecked.length} unchecked.\n`,
  ].join('\n')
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
