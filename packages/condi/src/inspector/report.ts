import { inspect } from 'node:util'
import { Findings } from '../explain/findings.js'
import type { Step } from '../explain/trace.js'
import type { Answered, Callee } from '../render/callee.js'

export interface ListedHelper extends Callee {
  readonly asValue: boolean
}

/** What one run of a closure took. */
export interface Measure {
  start: number
  end: number
  /** Holds the facts of a predicate. */
  step?: Step | undefined
  /** Who made the call, if it was not the template. */
  source?: 'preloaded'
}

/** A call that a pass made. A repeated async call has the same measure each time. */
export interface Observation extends Answered {
  hasFailed: boolean
  measure: Measure
}

/** Calls that look the same. */
export interface Row {
  call: string
  answer: string
  source: string | undefined
  /** For a no. */
  tree: string
  count: number
  milliseconds: number
}

export interface HelperReport {
  name: string
  kind: string
  count: number
  milliseconds: number
  rows: Row[]
  /** Calls that got no row. */
  unlisted: number
}

/** Per helper, for its noes and for its other answers: a late no is what a reader looks for. */
const MAX_ROWS = 10
const MAX_PREVIEW = 80
const MAX_TREE_LINES = 20
const MAX_TREE_WIDTH = 200

export function reportOn(
  helpers: Iterable<ListedHelper>,
  observations: Observation[],
): HelperReport[] {
  // Newest first, which puts the page's own helpers above the shared ones.
  return [...helpers].reverse().map(({ name, kind, asValue }) => {
    const all = observations.filter(({ callee }) => callee.name.split('.')[0] === name)
    // Each render is given a value again.
    const own = asValue ? all.slice(-1) : all
    const rows = [
      ...rowsOf(own.filter(noOf), asValue),
      ...rowsOf(
        own.filter((one) => !noOf(one)),
        asValue,
      ),
    ]
    const listed = rows.reduce((sum, { count }) => sum + count, 0)
    const count = own.length
    return {
      name,
      kind: asValue ? `${kind} as a value` : kind,
      count,
      milliseconds: timeOf(own),
      rows,
      unlisted: count - listed,
    }
  })
}

function rowsOf(observations: Observation[], asValue: boolean): Row[] {
  const groups = new Map<string, { row: Omit<Row, 'count' | 'milliseconds'>; of: Observation[] }>()
  for (const observation of observations) {
    const row = describe(observation, asValue)
    const key = `${row.call}\n${row.answer}\n${row.source}\n${row.tree}`
    if (!groups.has(key) && groups.size < MAX_ROWS) groups.set(key, { row, of: [] })
    groups.get(key)?.of.push(observation)
  }
  return [...groups.values()].map(({ row, of }) => {
    return { ...row, count: of.length, milliseconds: timeOf(of) }
  })
}

function describe(
  call: Observation,
  asValue: boolean,
): Pick<Row, 'call' | 'answer' | 'source' | 'tree'> {
  const no = noOf(call)
  const args = orFailure(() => call.args.map(preview).join(', '))
  return {
    call: call.callee.name + (asValue ? '' : `(${shorten(args, 2 * MAX_PREVIEW)})`),
    answer: orFailure(() =>
      call.hasFailed ? `threw ${preview(call.outcome)}` : preview(call.outcome),
    ),
    source: call.measure.source,
    tree: no ? orFailure(() => cropped(String(new Findings(no)))) : '',
  }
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

function cropped(tree: string): string {
  const lines = tree.split('\n')
  const shown = lines.slice(0, MAX_TREE_LINES).map((line) => shorten(line, MAX_TREE_WIDTH))
  if (lines.length > shown.length) shown.push(`… and ${lines.length - shown.length} more`)
  return shown.join('\n')
}

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text
}
