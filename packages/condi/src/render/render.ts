import { isError } from '../checks.js'
import { type CondiError, scopeClosed } from '../errors.js'
import { abandonIfPromise, isThenable } from '../functions.js'
import { Call } from './call.js'
import type { Answered, RunnableCallee, ViewData } from './callee.js'
import { keepFast } from './fast-objects.js'
import type { RenderedHelper, RenderHost, RenderWatcher } from './host.js'
import { notPreloaded } from './not-preloaded.js'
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
const isPending = ({ state }: Call): boolean => state === 'pending'

/**
 * One render of a template, for `scope.render` and the adapters alike. It waits for the values,
 * runs the template, and answers the template's calls.
 */
export class Render {
  /** What to add to the template's data. The values are in it by the time that `draw` runs. */
  helpers: ViewData = {}
  /** Called whenever the render begins to wait. */
  onWait: (() => void) | undefined
  readonly watcher: RenderWatcher | undefined
  /** The name of any one helper that templates call, if the scope has such a helper. */
  protected readonly calledHelper: string | undefined
  readonly #blame: Blame
  #valueHelpers: readonly RenderedHelper[] = NO_VALUES
  /** The calls of the values, once the render has started. */
  #values: readonly Call[] = NO_VALUES
  #waiter: Waiter | undefined
  #isTemplateRunning = false
  #thrown: unknown
  #notPreloaded: CondiError | undefined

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
      // If a value's closure renders a fragment, we leave that value out, or it would wait for
      // itself.
      else if (!helper.isStarting) this.#valueHelpers = [...this.#valueHelpers, helper]
    }
    keepFast(this.helpers)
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

  /** Whether the template has made a call that has no answer yet. Only a subclass allows that. */
  get hasPendingCalls(): boolean {
    return false
  }

  /** Whether `start` runs the template at once, and only once. Its data then needs no keeping. */
  get isImmediate(): boolean {
    return this.#valueHelpers.length === 0
  }

  /** Keeps a copy of the data or the locals while the render waits. The result gives it back. */
  keep(copy: ViewData): () => ViewData {
    return () => copy
  }

  /** Waits for the values, and then runs `draw`. `done` is called once, and must not throw. */
  start<T>(draw: Draw<T>, done: Done<T>): void {
    const finish: Done<T> = (outcome) => done(this.finish(outcome))
    const fail = (failure: unknown): void => finish({ failed: true, failure })
    if (this.host.closed) {
      fail(scopeClosed('render'))
      return
    }
    if (this.#valueHelpers.length > 0) {
      this.#values = this.#valueHelpers.map((helper) => helper.startValue(this.watcher))
    }
    if (this.#values.some(isPending)) {
      this.onWait?.()
      this.waiter.waitForValues(this.#values).then(() => this.run(draw, finish, true), fail)
    } else this.run(draw, finish, false)
  }

  /** Hides this render from the inspector, because `draw` has started another for the same page. */
  handOver(): void {
    this.watcher?.forget()
  }

  /** Answers a call of the template's. `caller` is the `this` of that call. */
  answer(helper: RunnableCallee, args: unknown[], caller: unknown): unknown {
    if (this.host.closed) this.raise(scopeClosed(`call "${helper.name}"`))
    const preloaded = helper.preloaded?.answerFor(helper, args)
    return preloaded ? this.givePreloaded(preloaded) : this.runClosure(helper, args, caller)
  }

  /** Gives the template the outcome of a call that is over. */
  give(call: Call): unknown {
    if (call.state !== 'failed') return this.#giveAnswer(call)
    this.watcher?.failed(call)
    return this.raise(call.failure)
  }

  /** Throws a helper's failure into the template. */
  raise(failure: unknown): never {
    if (this.#isTemplateRunning) this.#thrown = failure
    throw failure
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
      if (this.#values.length > 0) Object.assign(this.helpers, this.answersOfValues())
      draw(end, isLate)
    } catch (failure) {
      end({ failed: true, failure })
    }
  }

  protected answersOfValues(): ViewData {
    const failed = this.#values.find(({ state }) => state === 'failed')
    const answers: ViewData = {}
    for (const call of failed ? [failed] : this.#values) answers[call.callee.name] = this.give(call)
    return answers
  }

  protected givePreloaded(call: Answered): unknown {
    return this.#giveAnswer(call)
  }

  /** The template cannot wait, so a closure has to answer at once. */
  protected runClosure(helper: RunnableCallee, args: unknown[], _caller: unknown): unknown {
    if (helper.isAsync || helper.preloaded?.isAsyncFor(args)) this.#refuseToWait(helper, args)
    let outcome: unknown
    try {
      outcome = helper.call(args)
    } catch (failure) {
      return this.give(new Call(helper, args).fail(failure))
    }
    if (isThenable(outcome)) {
      abandonIfPromise(outcome)
      this.#refuseToWait(helper, args)
    }
    this.watcher?.answered({ callee: helper, args, outcome })
    return outcome
  }

  /** Lets go of the request's data, since somebody may have kept a template helper. */
  protected finish<T>(outcome: Outcome<T>): Outcome<T> {
    const thrown = this.#thrown
    // A template or an engine may catch this error, and would then send a wrong page in silence.
    const missed = this.#notPreloaded
    const valueHelpers = this.#valueHelpers
    this.helpers = {}
    this.#values = this.#valueHelpers = NO_VALUES
    this.onWait = this.#thrown = this.#notPreloaded = undefined
    if (!outcome.failed && !missed) return outcome
    // The error page must not inherit a value that failed, or that never came.
    for (const helper of valueHelpers) helper.dropUnansweredValue()
    const failure = outcome.failed && !missed ? this.#blame(outcome.failure, thrown) : missed
    return { failed: true, failure }
  }

  #giveAnswer(call: Answered): unknown {
    this.watcher?.answered(call)
    return call.outcome
  }

  #refuseToWait(helper: RunnableCallee, args: unknown[]): never {
    const error = notPreloaded(helper, args)
    if (this.#isTemplateRunning) this.#notPreloaded ??= error
    return this.raise(error)
  }
}
