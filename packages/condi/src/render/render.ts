import { isError } from '../checks.js'
import { scopeClosed } from '../errors.js'
import { Call } from './call.js'
import type { RunnableCallee, ViewData } from './callee.js'
import type { ListedHelper, RenderHost, RenderWatcher } from './host.js'
import type { Done, Draw, Outcome } from './outcome.js'
import { toTemplateHelper } from './template-helper.js'
import { listValues } from './value-names.js'
import { Waiter } from './waiting.js'

/** Picks a render's failure, given what the engine reported and what a helper threw into it. */
export type Blame = (reported: unknown, thrown: unknown) => unknown

/** Liquid wraps a helper's error in one of its own, which has no status. */
export const unwrapFailure: Blame = (reported, thrown) =>
  isError(thrown) && Reflect.get(Object(reported), 'originalError') === thrown ? thrown : reported

const NO_VALUES: readonly never[] = []

/**
 * One render of a template, for `scope.render` and the adapters alike. It waits for the values,
 * runs the template, and answers the template's calls.
 */
export class Render {
  /** What to add to the template's data. The values are in it by the time that `draw` runs. */
  helpers: ViewData = {}
  /** The calls of the values, once the render has started. */
  values: readonly Call[] = NO_VALUES
  /** Called whenever the render begins to wait. */
  onWait: (() => void) | undefined
  readonly watcher: RenderWatcher | undefined
  /** The name of any one helper that templates call, if the scope has such a helper. */
  protected readonly calledHelper: string | undefined
  readonly #blame: Blame
  #valueHelpers: readonly ListedHelper[] = NO_VALUES
  #waiter: Waiter | undefined
  #isTemplateRunning = false
  #thrown: unknown

  constructor(
    readonly host: RenderHost,
    blame: Blame,
  ) {
    this.#blame = blame
    this.watcher = host.watchRender()
    for (const helper of host.listHelpers()) {
      if (!helper.asValue) {
        this.calledHelper = helper.name
        this.helpers[helper.name] = toTemplateHelper(this.watcher?.observe(helper) ?? helper, this)
      }
      // A value's closure may render a fragment, which cannot have that very value.
      else if (!helper.isStarting) this.#valueHelpers = [...this.#valueHelpers, helper]
    }
    listValues(this.helpers, this.#valueHelpers)
  }

  get waiter(): Waiter {
    this.#waiter ??= new Waiter(this.host)
    return this.#waiter
  }

  /** Whether a helper has thrown into the template since it last started. */
  get hasThrown(): boolean {
    return this.#thrown !== undefined
  }

  /** Takes a copy of the data or the locals, and returns what gives it to `draw`. */
  keep(copy: ViewData, _isOfThisRequest = true): () => ViewData {
    return () => copy
  }

  /** Waits for the values, and then runs `draw`. `done` is called once, and must not throw. */
  start<T>(draw: Draw<T>, done: Done<T>, wantsToStartAtOnce = false): void {
    const finish: Done<T> = (outcome) => done(this.finish(outcome))
    const fail = (failure: unknown): void => finish({ failed: true, failure })
    if (this.host.closed) {
      fail(scopeClosed('render'))
      return
    }
    if (this.#valueHelpers.length > 0) {
      this.values = this.#valueHelpers.map((helper) => helper.startValue(this.watcher))
    }
    if (this.mustWaitForValues(wantsToStartAtOnce)) {
      this.onWait?.()
      this.waiter.waitForValues(this.values).then(() => this.run(draw, finish, true), fail)
    } else this.run(draw, finish, false)
  }

  /** Tells this render that `draw` has started another one, which does the real work. */
  handOver(): void {
    this.watcher?.forget()
  }

  /** Answers a call of the template's. `caller` is the `this` of that call. */
  answer(helper: RunnableCallee, args: unknown[], caller: unknown): unknown {
    if (this.host.closed) this.raise(scopeClosed(`call "${helper.name}"`))
    return this.runClosure(helper, args, caller)
  }

  /** Gives the template the outcome of a call that is over. */
  give(call: Call): unknown {
    this.watcher?.answered(call)
    return call.state === 'failed' ? this.raise(call.failure) : call.outcome
  }

  /** Throws a helper's failure into the template. */
  raise(failure: unknown): never {
    if (this.#isTemplateRunning) this.#thrown = failure
    throw failure
  }

  protected mustWaitForValues(_wantsToStartAtOnce: boolean): boolean {
    return this.values.some(({ state }) => state === 'pending')
  }

  /** Runs the template once. */
  protected run<T>(draw: Draw<T>, done: Done<T>, isLate: boolean): void {
    let hasEnded = false
    const end: Done<T> = (outcome) => {
      if (hasEnded) return
      hasEnded = true
      this.#isTemplateRunning = false
      done(outcome)
    }
    this.#isTemplateRunning = true
    this.#thrown = undefined
    this.watcher?.templateStarted()
    try {
      if (this.values.length > 0) Object.assign(this.helpers, this.answersOfValues())
      draw(end, isLate)
    } catch (failure) {
      end({ failed: true, failure })
    }
  }

  protected answersOfValues(): ViewData {
    const failed = this.values.find(({ state }) => state === 'failed')
    const answers: ViewData = {}
    for (const call of failed ? [failed] : this.values)
      answers[call.callee.name] = this.answerOfValue(call)
    return answers
  }

  protected answerOfValue(call: Call): unknown {
    return this.give(call)
  }

  protected runClosure(helper: RunnableCallee, args: unknown[], _caller: unknown): unknown {
    return this.give(new Call(helper, args).run())
  }

  /** Lets go of the request's data, since somebody may have kept a template helper. */
  protected finish<T>(outcome: Outcome<T>): Outcome<T> {
    const thrown = this.#thrown
    this.helpers = {}
    this.values = NO_VALUES
    this.onWait = this.#thrown = undefined
    if (!outcome.failed) return outcome
    // The error page must not inherit a value that failed, or that never came.
    for (const helper of this.#valueHelpers) helper.dropUnansweredValue()
    return { failed: true, failure: this.#blame(outcome.failure, thrown) }
  }
}
