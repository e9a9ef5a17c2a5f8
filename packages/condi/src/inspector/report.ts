import { inspect } from 'node:util'
import type { ConditionError } from '../errors.js'
import type { Step } from '../explain/trace.js'
import type { GuardRun } from '../guards/inquiry.js'
import type { Answered, Callee } from '../render/callee.js'
import { shorten } from './markup.js'
import { drawTree } from './tree.js'

export interface ListedHelper extends Callee {
  readonly asValue: boolean
  /** Whether a guard's function, a handler or another helper has called it. */
  readonly wasCalledByApp: boolean
}

/** What one run of a closure took. */
export interface Measure {
  start: number
  end: number
  /** Holds the facts of a predicate. */
  step?: Step | undefined
  /** Who made the call, if it was not the template. */
  source?: 'preloaded' | 'in a guard' | 'in scope.ensure'
}

/** A call that a pass made. A repeated async call has the same measure each time. */
export interface Observation extends Answered {
  hasFailed: boolean
  measure: Measure
}

export interface RefusalReport {
  /** Empty for a function without a name. */
  guard: string
  isEnsure: boolean
  status: number
  tree: string
  /** What the tree alone does not tell. */
  remark: string
}

/** Calls that look the same. */
export interface Row {
  call: string
  answer: string
  /** Only a predicate has one. */
  result: boolean | undefined
  source: string | undefined
  count: number
  milliseconds: number
}

/** The noes that have one tree of facts, or else all the calls that have none. */
export interface Group {
  tree: string
  count: number
  /** The first few. */
  rows: Row[]
}

export interface HelperReport {
  name: string
  kind: string
  count: number
  milliseconds: number
  groups: Group[]
  /** How many calls have neither a row nor a tree. */
  unlisted: number
  /** If both got a no, the helper has a report for each. `scope.ensure` counts as a guard. */
  saidNoTo: 'template' | 'guard' | undefined
  wasCalledByApp: boolean
}

const MAX_TREES = 10
const MAX_ROWS_PER_TREE = 3
const MAX_OTHER_ROWS = 10
const MAX_PREVIEW = 80

export function reportOn(
  helpers: Iterable<ListedHelper>,
  observations: Observation[],
): HelperReport[] {
  // Newest first, which puts the page's own helpers above the shared ones.
  return [...helpers].reverse().flatMap((helper) => {
    const { name, asValue } = helper
    const all = observations.filter(({ callee }) => callee.name.split('.')[0] === name)
    // Each render of the request notes the value again, but its closure ran once.
    const ofTemplate = all.filter(isOfTemplate).slice(asValue ? -1 : 0)
    const ofGuards = all.filter((call) => !isOfTemplate(call))
    // The panel says that the template's noes are no refusal, so a guard's no must stand apart.
    const isSplit = ofTemplate.some(isNo) && ofGuards.some(isNo)
    const parts = isSplit ? [ofTemplate, ofGuards] : [[...ofGuards, ...ofTemplate]]
    return parts.map((calls) => reportOnCalls(helper, calls))
  })
}

function reportOnCalls(helper: ListedHelper, calls: Observation[]): HelperReport {
  const { name, kind, asValue, wasCalledByApp } = helper
  const groups = groupsOf(calls, asValue)
  return {
    name,
    kind: asValue ? `${kind} as a value` : kind,
    count: calls.length,
    milliseconds: timeOf(calls),
    groups,
    unlisted: calls.length - countOf(groups),
    saidNoTo: whoGotNo(calls),
    wasCalledByApp,
  }
}

export function reportOnRefusal({ name, kind, step, refusal }: GuardRun): RefusalReport {
  let remark = ''
  if (!step) remark = 'Its "load" found no record.'
  else if (step.doubt) remark = `A predicate answered with ${step.doubt.answer}.`
  return {
    guard: name,
    isEnsure: kind === 'ensure',
    status: (refusal as ConditionError).statusCode,
    tree: step ? treeOf(step) : '',
    remark,
  }
}

function whoGotNo(observations: Observation[]): HelperReport['saidNoTo'] {
  const noes = observations.filter(isNo)
  if (noes.length === 0) return undefined
  return noes.some(isOfTemplate) ? 'template' : 'guard'
}

function isOfTemplate({ measure: { source } }: Observation): boolean {
  return source === undefined || source === 'preloaded'
}

function isNo(call: Observation): boolean {
  return resultOf(call) === false
}

function resultOf({ callee, outcome, hasFailed }: Observation): boolean | undefined {
  return callee.kind === 'predicate' && !hasFailed ? outcome === true : undefined
}

/** The noes come first, since a no is what a reader looks for. */
function groupsOf(observations: Observation[], asValue: boolean): Group[] {
  const byTree = groupBy(observations, (call) => treeOf(noOf(call)))
  const others = rowsOf(byTree.get('') ?? [], asValue, MAX_OTHER_ROWS)
  byTree.delete('')
  const noes = [...byTree].slice(0, MAX_TREES).map(([tree, calls]) => {
    return { tree, count: calls.length, rows: rowsOf(calls, asValue, MAX_ROWS_PER_TREE) }
  })
  return [...noes, { tree: '', count: countOf(others), rows: others }]
}

function rowsOf(observations: Observation[], asValue: boolean, limit: number): Row[] {
  const equals = groupBy(observations, (call) => JSON.stringify(describe(call, asValue)))
  return [...equals.values()].slice(0, limit).map((calls) => {
    const [first] = calls as [Observation]
    return { ...describe(first, asValue), count: calls.length, milliseconds: timeOf(calls) }
  })
}

function describe(call: Observation, asValue: boolean): Omit<Row, 'count' | 'milliseconds'> {
  const { callee, outcome, hasFailed } = call
  const args = orFailure(() => call.args.map(preview).join(', '))
  return {
    call: callee.name + (asValue ? '' : `(${shorten(args, 2 * MAX_PREVIEW)})`),
    answer: orFailure(() => (hasFailed ? `threw ${preview(outcome)}` : preview(outcome))),
    result: resultOf(call),
    source: call.measure.source,
  }
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)?.push(item)
  }
  return groups
}

export function countOf(parts: { count: number }[]): number {
  return parts.reduce((sum, { count }) => sum + count, 0)
}

function treeOf(step: Step | undefined): string {
  return step ? orFailure(() => drawTree(step)) : ''
}

function noOf({ callee, measure: { step } }: Observation): Step | undefined {
  return callee.kind === 'predicate' && step?.result === false ? step : undefined
}

/** Calls that ran side by side count once for the time that they shared. */
function timeOf(observations: Observation[]): number {
  const measures = observations.map(({ measure }) => measure).sort((a, b) => a.start - b.start)
  let total = 0
  let covered = 0
  for (const { start, end } of measures) {
    total += Math.max(end - Math.max(start, covered), 0)
    covered = Math.max(covered, end)
  }
  return total
}

function preview(value: unknown): string {
  const text = inspect(value, {
    depth: 0,
    breakLength: Number.POSITIVE_INFINITY,
    compact: true,
    maxArrayLength: 3,
    maxStringLength: MAX_PREVIEW,
  })
  return shorten(text.split('\n', 1)[0] as string, MAX_PREVIEW)
}

/** A failure that the page survived must not break its panel. */
function orFailure(describeIt: () => string): string {
  try {
    return describeIt()
  } catch (failure) {
    return `threw ${preview(failure)}`
  }
}
