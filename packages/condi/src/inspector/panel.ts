import type { Warning } from '../warnings.js'
import type { HelperReport, Row } from './report.js'

// Styles are attributes, so that none can reach the page. Where a content security policy drops
// them, the elements alone keep the panel readable. `all` keeps the page's own rules out.
const STYLES = {
  details:
    'all:initial;display:block;position:fixed;right:8px;bottom:8px;z-index:2147483647;' +
    'box-sizing:border-box;max-width:min(720px,100vw - 16px);max-height:55vh;overflow:auto;' +
    'padding:6px 12px;border-radius:8px;background:#1c2128;color:#e6edf3;' +
    'font:12px/1.5 ui-monospace,monospace;overflow-wrap:anywhere',
  summary: 'all:revert;cursor:pointer',
  p: 'all:revert;margin:10px 0 2px',
  b: 'all:revert;color:#79c0ff',
  i: 'all:revert;color:#adbac7',
  ul: 'all:revert;margin:0;padding-left:18px',
  li: 'all:revert',
  samp: 'all:revert;font:inherit;color:#d2a8ff',
  small: 'all:revert;font:inherit;color:#adbac7',
  pre: 'all:revert;margin:2px 0 6px;font:inherit;color:#ffd479;white-space:pre-wrap',
}

/** @param passes of each render of the request */
export function panelFor(helpers: HelperReport[], passes: number[], warnings: Warning[]): string {
  const calls = sum(helpers.map(({ count }) => count))
  const renders = passes.length > 1 ? ` in ${passes.length} renders` : ''
  const title =
    `${counted(helpers.length, 'helper')}, ${counted(calls, 'call')}, ` +
    `${counted(sum(passes), 'pass', 'passes')}${renders}`
  const content =
    element(
      'summary',
      warnings.length ? `Condi: ${counted(warnings.length, 'warning')}` : 'Condi',
    ) +
    element('p', title) +
    warnings.map(({ code, message }) => element('pre', text(`${code}: ${message}`))).join('') +
    helpers.map(sectionFor).join('')
  return element('details', content, ' id="condi-inspector"')
}

function sectionFor({ name, kind, count, milliseconds, rows, unlisted }: HelperReport): string {
  const use =
    count === 0
      ? element('i', 'never called')
      : element('small', `${counted(count, 'call')}, ${duration(milliseconds)}`)
  const heading = element('p', `${element('b', text(name))} ${kind}, ${use}`)
  const items = rows.map((row) => itemFor(row, row.count < count))
  if (unlisted > 0) items.push(element('li', `… and ${counted(unlisted, 'more call')}`))
  return count === 0 ? heading : heading + element('ul', items.join(''))
}

function itemFor(
  { call, answer, source, tree, count, milliseconds }: Row,
  withCost: boolean,
): string {
  const cost = element('small', `${count > 1 ? `×${count}, ` : ''}${duration(milliseconds)}`)
  const mark = source ? ` ${element('i', source)}` : ''
  const facts = tree && element('pre', text(tree))
  return element(
    'li',
    `${text(call)} → ${element('samp', text(answer))}${mark}${withCost ? ` ${cost}` : ''}${facts}`,
  )
}

/** Braces are escaped too, for pages that a client-side template reads again. */
function text(raw: string): string {
  return raw.replace(/[&<>"'{}]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function element(tag: keyof typeof STYLES, html: string, attributes = ''): string {
  return `<${tag}${attributes} style="${STYLES[tag]}">${html}</${tag}>`
}

function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`
}

function duration(milliseconds: number): string {
  return `${milliseconds.toFixed(milliseconds < 1 ? 2 : 1)} ms`
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}
