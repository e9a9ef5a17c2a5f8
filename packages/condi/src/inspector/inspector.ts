import { recordRun } from '../explain/explain.js'
import type { Step } from '../explain/trace.js'
import { andThen, isThenable } from '../functions.js'
import type { Call } from '../render/call.js'
import type { Callee, RegisteredHelper } from '../render/helper.js'
import type { RenderWatcher } from '../render/render.js'
import { panelFor } from './panel.js'
import { type Measure, type Observation, reportOn } from './report.js'

/** Watches the renders of one request: a layout or a fragment may be a render of its own. */
export class Inspector {
  readonly #renders: WatchedRender[] = []

  watchRender(): WatchedRender {
    const render = new WatchedRender()
    this.#renders.push(render)
    return render
  }

  addPanel(page: string, helpers: Iterable<Callee>): string {
    const end = [...String(page).matchAll(/<\/body\s*>/gi)].at(-1)?.index
    if (end === undefined) return page
    const observations = this.#renders.flatMap((render) => render.observations)
    const passes = this.#renders.map((render) => render.passes)
    return page.slice(0, end) + panelFor(reportOn(helpers, observations), passes) + page.slice(end)
  }

  /** A template helper that somebody kept leads here, and must not lead on to the request's data. */
  release(): void {
    for (const render of this.#renders) render.observations = []
  }
}

class WatchedRender implements RenderWatcher {
  passes = 0
  /** Of the latest pass alone. */
  observations: Observation[] = []
  // A call keeps the very array of arguments that its closure got, which makes that array its key.
  readonly #measures = new WeakMap<unknown[], Measure>()

  passStarted(): void {
    this.passes++
    this.observations = []
  }

  answered(call: Call): void {
    this.observations.push({ call, measure: this.#measures.get(call.args) as Measure })
  }

  /** Wraps a helper so that each run is timed, and each run of a predicate is explained. */
  observe(helper: RegisteredHelper): RegisteredHelper {
    return { ...this.#measured(helper), why: () => this.#measured(helper.why()) }
  }

  #measured(helper: Callee): Callee {
    const call = (args: unknown[]): unknown => {
      const measure: Measure = { start: performance.now(), end: 0 }
      this.#measures.set(args, measure)
      return timed(measure, () => {
        return helper.kind === 'predicate' ? explained(helper, args, measure) : helper.call(args)
      })
    }
    return { name: helper.name, kind: helper.kind, call }
  }
}

function explained(helper: Callee, args: unknown[], measure: Measure): unknown {
  const run = recordRun(() => helper.call(args), undefined, [])
  return andThen(run, (step: Step) => {
    if (!step.result) measure.no = step
    return step.result
  })
}

function timed(measure: Measure, run: () => unknown): unknown {
  const stop = (): void => {
    measure.end = performance.now()
  }
  try {
    const answer = run()
    return isThenable(answer) ? Promise.resolve(answer).finally(stop) : answer
  } finally {
    stop()
  }
}
