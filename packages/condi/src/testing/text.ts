import { printable } from '../checks.js'
import type { AccessCell, AccessTable } from './types.js'

/** Draws the table with spaces between its columns, and lists the unreached routes under it. */
export function toText(
  visitors: readonly string[],
  { rows, unreached }: Pick<AccessTable, 'rows' | 'unreached'>,
): string {
  const head = ['', ...visitors]
  const body = rows.map(({ method, url, cells }) => [
    `${method} ${url}`,
    ...visitors.map((name) => textOf(cells[name] as AccessCell)),
  ])
  const lines = [head, ...body].map((texts) => texts.map(printable))
  const widths = head.map((_text, column) =>
    lines.reduce((width, texts) => Math.max(width, texts[column]?.length ?? 0), 0),
  )
  const drawn = lines.map((texts) => texts.map((text, column) => text.padEnd(widths[column] ?? 0)))
  const grid = drawn.map((texts) => texts.join('  ').trimEnd())
  const missed = unreached.map((route) => `Not reached: ${printable(route)}`)
  return (missed.length > 0 ? [...grid, '', ...missed] : grid).join('\n')
}

function textOf(cell: AccessCell): string {
  switch (cell.outcome) {
    case 'admitted':
      return 'yes'
    case 'refused':
      return `${cell.status} ${cell.guard || 'guard'}`
    case 'unguarded':
      return 'NO GUARD'
    case 'other':
      return `${cell.status} ?`
  }
}
