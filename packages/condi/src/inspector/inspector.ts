import { recordRun } from '../explain/explain.js'
import type { Step } from '../explain/trace.js'
import { andThen, isThenable } from '../functions.js'
import type { GuardRun } from '../guards/inquiry.js'
import { NativePromise } from '../native-promise.js'
import type { Call } from '../render/call.js'
import type { Answered, RegisteredHelper, RunnableCallee } from '../render/callee.js'
import type { RenderWatcher } from '../render/host.js'
import type { PreloadWatcher } from '../scope/preload.js'
import type { Warning } from '../warnings.js'
import { panelFor } from './panel.js'
import {
  type ListedHelper,
  type Measure,
  type Observation,
  reportOn,
  reportOnRefusal,
} from './report.js'

/** We keep only so many renders, because an event stream may render for hours. */
const MAX_RENDERS = 50

/** Watches the renders of one request: a layout or a fragment may be a render of its own. */
export class Inspector implements PreloadWatcher {
  #renders: WatchedRender[] = []
  /** The calls that guards made of named predicates. */
  #guardCalls: Observation[] = []
  #refused: GuardRun | undefined
  readonly #warnings = new Map<string, Warning>()
  // A call keeps the very array of arguments that its closure got, which makes that array its key.
  readonly #measures = new WeakMap<unknown[], Measure>()

  watchRender(): WatchedRender {
    const render = new WatchedRender(this.#measures, (warning) => this.note(warning))
    this.#renders = [...this.#renders.slice(1 - MAX_RENDERS), render]
    return render
  }

  measurePreloaded(args: unknown[], step: Step | undefined, run: () => unknown): unknown {
    const measure: Measure = { start: performance.now(), end: 0, step, source: 'preloaded' }
    this.#measures.set(args, measure)
    return timed(measure, run)
  }

  noteGuard(run: GuardRun): void {
    const { name, kind, args, start, step, refusal } = run
    if (refusal) this.#refused = run
    for (const warning of step?.trace.warnings ?? []) this.note(warning)
    if (step?.doubt?.warning) this.note(step.doubt.warning)
    if (!step || kind === 'guard function') return
    const source = kind === 'ensure' ? 'in scope.ensure' : 'in a guard'
    const measure: Measure = { start, end: performance.now(), source }
    const callee = { name, kind: 'predicate' } as const
    this.#guardCalls.push({ callee, args, outcome: step.result, hasFailed: false, measure })
  }

  note(warning: Warning): void {
    this.#warnings.set(`${warning.code} ${warning.name}`, warning)
  }

  addPanel(page: unknown, helpers: Iterable<ListedHelper>): string | undefined {
    const html = typeof page === 'string' ? page : ''
    const end = [...html.matchAll(/<\/body\s*>/gi)].at(-1)?.index
    if (end === undefined || html.includes('<details id="condi-inspector"')) return undefined
    const renders = this.#renders.filter(({ isForgotten }) => !isForgotten)
    const observations = [this.#guardCalls, ...renders.map((render) => render.observations)].flat()
    const panel = panelFor({
      refusal: this.#refused && reportOnRefusal(this.#refused),
      warnings: [...this.#warnings.values()],
      passes: renders.map((render) => render.passes),
      helpers: reportOn(helpers, observations),
    })
    return html.slice(0, end) + panel + html.slice(end)
  }

  /** Drops the request's data, because a leaked template helper still refers to this inspector. */
  release(): void {
    for (const render of this.#renders) render.observations = []
    this.#guardCalls = []
    this.#refused = undefined
  }
}

class WatchedRender implements RenderWatcher {
  passes = 0
  isForgotten = false
  /** The calls of the latest pass. */
  observations: Observation[] = []

  constructor(
    readonly measures: WeakMap<unknown[], Measure>,
    readonly note: (warning: Warning) => void,
  ) {}

  templateStarted(): void {
    this.passes++
    this.observations = []
  }

  forget(): void {
    this.isForgotten = true
  }

  answered(call: Answered): void {
    this.#observe(call, false)
  }

  failed({ callee, args, failure }: Call): void {
    this.#observe({ callee, args, outcome: failure }, true)
  }

  /** Wraps a helper so that each run is timed, and each run of a predicate is explained. */
  observe(helper: RegisteredHelper): RegisteredHelper {
    return Object.assign(this.#measured(helper), { why: () => this.#measured(helper.why()) })
  }

  #observe({ callee, args, outcome }: Answered, hasFailed: boolean): void {
    // A value may have been worked out before a later mount turned the inspector on.
    const measure = this.measures.get(args) ?? { start: 0, end: 0 }
    for (const warning of measure.step?.trace.warnings ?? []) this.note(warning)
    this.observations.push({ callee, args, outcome, hasFailed, measure })
  }

  #measured(helper: RunnableCallee): RunnableCallee {
    const call = (args: unknown[]): unknown => {
      const measure: Measure = { start: performance.now(), end: 0 }
      this.measures.set(args, measure)
      return timed(measure, () => {
        return helper.kind === 'predicate'
          ? this.#explained(helper, args, measure)
          : helper.call(args)
      })
    }
    const { name, kind, placeholder, isAsync, isWhy } = helper
    return {
      ...{ name, kind, placeholder, isAsync, isWhy, call },
      get preloaded() {
        return helper.preloaded
      },
    }
  }

  #explained(helper: RunnableCallee, args: unknown[], measure: Measure): unknown {
    const run = recordRun(() => helper.call(args), undefined, [])
    return andThen(run, (step: Step) => {
      for (const warning of step.trace.warnings) this.note(warning)
      measure.step = step
      return step.result
    })
  }
}

function timed(measure: Measure, run: () => unknown): unknown {
  const stop = (): void => {
    measure.end = performance.now()
  }
  try {
    const answer = run()
    return isThenable(answer) ? NativePromise.resolve(answer).finally(stop) : answer
  } finally {
    stop()
  }
}
