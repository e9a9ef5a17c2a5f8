import { isError } from '../checks.js'
import { scopeClosed } from '../errors.js'
import { Call } from '../render/call.js'
import type { RegisteredHelper, ViewData } from '../render/callee.js'
import { type Done, runPasses } from '../render/passes.js'
import { isListedIn, isPlainFunction, protect } from '../render/plain-functions.js'
import { Render, type RenderHost, type RenderWatcher } from '../render/render.js'
import { toTemplateHelper } from '../render/template-helper.js'
import { listValues } from '../render/value-names.js'
import { KeptData } from '../render/view-data.js'
import { Waiter } from '../render/waiting.js'
import type { Helper } from './helper.js'

/** The inspector's view of one render. */
export interface HelperWatcher extends RenderWatcher {
  observe(helper: RegisteredHelper): RegisteredHelper
}

export interface JobHost extends RenderHost {
  readonly helpers: ReadonlyMap<string, Helper> | undefined
  watchRender(): HelperWatcher | undefined
}

/** Runs one pass. A late one starts after the app has had time to change its own objects. */
export type Draw<T> = (end: Done<T>, isLate: boolean) => void

/** The one way into a render, for `scope.render` and the adapters alike. */
export class RenderJob {
  /** What a pass adds to its data. The values are in it by the time that the first one starts. */
  readonly helpers: ViewData = {}
  readonly render: Render
  /** Called whenever the render begins to wait. */
  onWait: (() => void) | undefined
  readonly #watcher: HelperWatcher | undefined
  #values: Helper[] | undefined
  /** One for each plain function, under however many keys. */
  #wrappers: Map<unknown, unknown> | undefined
  #keptValues: KeptData | undefined
  /** Without a helper that is called there is one pass, and plain functions need no care. */
  #calledHelper: string | undefined

  constructor(readonly scope: JobHost) {
    this.#watcher = scope.watchRender()
    this.render = new Render(scope, this.#watcher)
    for (const helper of scope.helpers?.values() ?? []) {
      // A value's closure may render a fragment, which cannot have that very value.
      if (helper.isStarting) continue
      if (helper.asValue) {
        this.#values ??= []
        this.#values.push(helper)
      } else {
        this.#calledHelper = helper.name
        this.helpers[helper.name] = toTemplateHelper(this.#observed(helper), this.render)
      }
    }
    if (this.#values)
      listValues(
        this.helpers,
        this.#values.map(({ name }) => name),
      )
  }

  /** Keeps a copy of the data or the locals for the passes, with its plain functions protected. */
  keep(copy: ViewData): KeptData {
    const helperName = this.#calledHelper
    if (!helperName) return new KeptData(copy)
    const kept = new KeptData(copy, (name, fn) => {
      if (!isPlainFunction(name, fn) || isListedIn(copy, fn)) return fn
      this.#wrappers ??= new Map()
      if (!this.#wrappers.has(fn))
        this.#wrappers.set(fn, protect(name, fn, this.render, helperName))
      return this.#wrappers.get(fn)
    })
    if (kept.arrays) for (const [, { items }] of kept.arrays) this.render.lists.push(items)
    return kept
  }

  /** Works out the values, and then runs the passes. `done` is called once, and must not throw. */
  start<T>(draw: Draw<T>, done: Done<T>): void {
    const { scope, render } = this
    const finish: Done<T> = (outcome) => {
      const { thrown } = render.pass
      render.finish()
      if (!outcome.failed) return done(outcome)
      // The error page must not inherit a value that failed, or that never came.
      for (const helper of this.#values ?? []) {
        if (helper.valueCall?.state !== 'answered') helper.valueCall = undefined
      }
      done({ failed: true, failure: this.blame(outcome.failure, thrown) })
    }
    const fail = (failure: unknown): void => finish({ failed: true, failure })
    const waiter = new Waiter(scope, this.onWait)
    const values = scope.closed ? undefined : this.#startValues()
    const run = (hasWaited: boolean): void => {
      const drawPass = (end: Done<T>): void => {
        if (values) this.#addValues(values)
        draw(end, hasWaited || render.pass.number > 1)
      }
      runPasses(render, waiter, drawPass, finish)
    }
    if (scope.closed) fail(scopeClosed('render'))
    else if (values && this.mustWaitFor(values))
      waiter.waitForValues(values).then(() => run(true), fail)
    else run(false)
  }

  protected mustWaitFor(values: Call[]): boolean {
    return values.some(({ state }) => state === 'pending')
  }

  #addValues(values: Call[]): void {
    const failed = values.find(({ state }) => state === 'failed')
    const answers: ViewData = {}
    for (const call of failed ? [failed] : values)
      answers[call.callee.name] = this.render.answerFrom(call)
    // Once they are all in, the values are like the rest of the data.
    if (this.#calledHelper && !this.render.pass.pending) this.#keptValues ??= this.keep(answers)
    Object.assign(this.helpers, this.#keptValues?.forPass(this.render.pass.number > 1) ?? answers)
  }

  /** Liquid wraps a helper's error in one of its own, which has no status. */
  protected blame(failure: unknown, thrown: unknown): unknown {
    const isWrapped = isError(thrown) && Reflect.get(Object(failure), 'originalError') === thrown
    return isWrapped ? thrown : failure
  }

  #startValues(): Call[] | undefined {
    return this.#values?.map((helper) => {
      if (!helper.valueCall || helper.valueCall.state === 'failed') {
        helper.isStarting = true
        helper.valueCall = new Call(this.#observed(helper), []).run()
        helper.isStarting = false
      }
      return helper.valueCall
    })
  }

  #observed(helper: Helper): RegisteredHelper {
    return this.#watcher?.observe(helper) ?? helper
  }
}
