import type { Warning } from '../warnings.js'
import { CLOSE_SIGN, colourOf, divider, element, text, tree } from './markup.js'
import { countOf, type Group, type HelperReport, type RefusalReport, type Row } from './report.js'

interface Report {
  refusal: RefusalReport | undefined
  warnings: Warning[]
  /** How often the template ran, for each render of the request. */
  passes: number[]
  helpers: HelperReport[]
}

export function panelFor({ refusal, warnings, passes, helpers }: Report): string {
  const news = [refusal && 'refused', warnings.length > 0 && counted(warnings.length, 'warning')]
  const headline = news.filter(Boolean).join(', ')
  const allPasses = passes.reduce((sum, count) => sum + count, 0)
  const names = new Set(helpers.map(({ name }) => name))
  const totals =
    `${counted(names.size, 'helper')}, ${counted(countOf(helpers), 'call')}, ` +
    `${counted(allPasses, 'pass', 'passes')}${passes.length > 1 ? ` in ${passes.length} renders` : ''}`
  const content = [
    element('summary', headline ? `Condi: ${headline}` : 'Condi'),
    CLOSE_SIGN,
    element('p', totals),
    refusal ? sectionForRefusal(refusal) : '',
    ...warnings.map(({ code, message }) => element('pre', text(`${code}: ${message}`))),
    ...sectionsFor(helpers),
  ]
  return element('details', content.join(''))
}

function sectionForRefusal(refusal: RefusalReport): string {
  const kind = refusal.isEnsure ? 'scope.ensure of' : 'The guard'
  const guard = refusal.guard ? `${kind} ${element('b', text(refusal.guard))}` : 'A guard'
  const heading = `${guard} refused with ${refusal.status}. ${text(refusal.remark)}`.trim()
  return element('p', heading) + (refusal.tree && tree(refusal.tree, true))
}

/** A no is what a reader looks for, so those helpers come first. */
function sectionsFor(helpers: HelperReport[]): string[] {
  const [toTemplate, toGuard, rest] = ['template', 'guard', undefined].map((asker) =>
    helpers
      .filter(({ saidNoTo }) => saidNoTo === asker)
      .map(sectionFor)
      .join(''),
  )
  const others = `${toGuard}${rest}`
  if (!toTemplate) return [others]
  return [
    divider('These said no to the template. That is no refusal of the page.'),
    toTemplate,
    others && divider('The other helpers:') + others,
  ]
}

function sectionFor(helper: HelperReport): string {
  const { name, kind, count, milliseconds, groups, unlisted, wasCalledByApp } = helper
  const use =
    count === 0
      ? element('i', wasCalledByApp ? 'called, but not by the template' : 'never called')
      : element('small', `${counted(count, 'call')}, ${duration(milliseconds)}`)
  const heading = element('p', `${element('b', text(name))} ${kind}, ${use}`)
  const items = groups.flatMap((group) => itemsFor(group, count))
  if (unlisted > 0) items.push(moreCalls(unlisted))
  const list = items.map((item) => element('li', item)).join('')
  return count === 0 ? heading : heading + element('ul', list)
}

/** The tree stands once, under the last of the calls that have it. */
function itemsFor(group: Group, allCalls: number): string[] {
  const items = group.rows.map((row) => lineFor(row, row.count < allCalls))
  if (!group.tree) return items
  const unlisted = group.count - countOf(group.rows)
  if (unlisted > 0) items.push(moreCalls(unlisted))
  if (items.length > 1) items.push(element('i', `${group.count} calls have this tree:`))
  return [...items.slice(0, -1), items.at(-1) + tree(group.tree)]
}

function lineFor(row: Row, withCost: boolean): string {
  const { call, answer, result, source, count, milliseconds } = row
  const parts = [`${text(call)} →`, element('samp', text(answer), colourOf(result))]
  if (source) parts.push(element('i', source))
  if (withCost) {
    parts.push(element('small', `${count > 1 ? `×${count}, ` : ''}${duration(milliseconds)}`))
  }
  return parts.join(' ')
}

function moreCalls(count: number): string {
  return `… and ${counted(count, 'more call')}`
}

function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`
}

function duration(milliseconds: number): string {
  return `${milliseconds.toFixed(milliseconds < 1 ? 2 : 1)} ms`
}
