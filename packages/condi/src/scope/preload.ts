import { invalidArgument, scopeClosed } from '../errors.js'
import { reasonsOf } from '../explain/reasons.js'
import { type Step, Trace, type TracedScope } from '../explain/trace.js'
import { isThenable } from '../functions.js'
import { NativePromise } from '../native-promise.js'
import { type Job, runPooled } from '../pool.js'
import { timedOut } from '../render/failures.js'
import type { RenderHost } from '../render/host.js'
import type { Helper } from './helper.js'
import type { Wanted } from './preload-arguments.js'
import type { PreloadedCall } from './preloaded.js'

/** The inspector, as a preload sees it. */
export interface PreloadWatcher {
  /** Times `run`, which makes the call with these arguments. `step` will hold its facts. */
  measurePreloaded(args: unknown[], step: Step | undefined, run: () => unknown): unknown
}

let rounds = 0

/** One call of `scope.preload`. It runs the closures, and leaves the answers with their helpers. */
export class Preload implements Job<PreloadedCall> {
  readonly #round = ++rounds
  readonly #calls: PreloadedCall[] = []
  /** By the index of its call: the root step of a predicate whose reasons or facts are wanted. */
  readonly #steps: Step[] = []
  #trace: Trace | undefined
  /** The first failure, in the form that an error takes its cause. */
  #failure: { cause: unknown } | undefined
  #isOver = false

  constructor(
    readonly host: RenderHost & TracedScope,
    readonly wanted: Wanted,
    readonly watcher: PreloadWatcher | undefined,
  ) {}

  async run(helpers: readonly Helper[]): Promise<void> {
    const { host } = this
    this.#claimCalls(helpers)
    // Closing the scope does not end this wait, since the handler may release a connection next.
    const hasEnded = await endsWithin(
      runPooled(this.#calls, this.wanted.concurrency, this),
      host.timeout,
    )
    this.#isOver = true
    this.#trace?.close()
    if (hasEnded && !this.#failure && !host.closed) return
    const failure = hasEnded ? this.#firstFailure() : this.#timeout()
    for (const call of this.#calls) call.giveUp(this.#round)
    throw failure
  }

  start(call: PreloadedCall, index: number): unknown {
    if (this.#isOver || this.host.closed) throw scopeClosed('finish a preload')
    const helper = call.callee as Helper
    const isExplained = helper.kind === 'predicate' && (call.keepsReasons || this.watcher)
    const given =
      isExplained || this.watcher
        ? this.#startWatched(call, isExplained ? this.#stepFor(index) : undefined)
        : helper.callForTemplates(call.args)
    if (isThenable(given)) call.markAsync()
    return given
  }

  keep(call: PreloadedCall, answer: unknown, index: number): void {
    if (this.#isOver) return
    const step = this.#steps[index]
    step?.finish(answer === true)
    call.keep(this.#round, answer, step && call.keepsReasons ? reasonsOf(step) : undefined)
  }

  lose(call: PreloadedCall, failure: unknown): void {
    call.giveUp(this.#round)
    this.#failure ??= { cause: failure }
  }

  #firstFailure(): unknown {
    return this.#failure ? this.#failure.cause : scopeClosed('finish a preload')
  }

  #timeout(): Error {
    return timedOut('preload', this.#calls, this.host.timeout, this.#failure)
  }

  #claimCalls(helpers: readonly Helper[]): void {
    const { argumentLists, why } = this.wanted
    const value = helpers.find(({ asValue }) => asValue)
    if (value && argumentLists.some((args) => args.length > 0)) {
      throw invalidArgument(
        `"${value.name}" has asValue, so it takes no items. Write scope.preload('${value.name}').`,
      )
    }
    for (const args of argumentLists) {
      for (const helper of helpers) {
        // The inspector identifies a call by its array of arguments, so two helpers must not share
        // one.
        const call = helper.claimPreload(helpers.length > 1 ? [...args] : args, this.#round)
        if (!call) continue
        call.keepsReasons ||= why
        this.#calls.push(call)
      }
    }
  }

  #startWatched(call: PreloadedCall, step: Step | undefined): unknown {
    const runClosure = (): unknown => (call.callee as Helper).callForTemplates(call.args)
    const run = step ? () => step.enter(runClosure) : runClosure
    return this.watcher ? this.watcher.measurePreloaded(call.args, step, run) : run()
  }

  #stepFor(index: number): Step {
    this.#trace ??= new Trace(this.host)
    const step = this.#trace.beginRoot()
    this.#steps[index] = step
    return step
  }
}

function endsWithin(work: Promise<void>, milliseconds: number): Promise<boolean> {
  return new NativePromise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false)
    const end = (): void => {
      clearTimeout(timer)
      resolve(true)
    }
    work.then(end, end)
  })
}
