import type { Application } from 'express'
import { scopeClosed } from '../../errors.js'
import type { ViewData } from '../../render/callee.js'
import type { Done, Draw } from '../../render/outcome.js'
import type { Render } from '../../render/render.js'
import { isTemplateHelper } from '../../render/template-helper.js'
import { keepListWithoutSymbols } from '../../render/value-names.js'
import { createViewRender, findConflict, type MaybeData } from '../view.js'
import { copyOf, isExpress4, keepViewData, keepWithLocals } from './data.js'
import { Delivery, type ResponseState } from './delivery.js'
import { LocalsWatch } from './locals.js'
import {
  aliasLocals,
  type Callback,
  type DrawView,
  setOwner,
  type ViewOwner,
  WrappedCalls,
  withoutAlias,
} from './owners.js'
import { isExpressAppRender, isExpressResRender } from './untouched.js'
import { hookViews } from './views.js'
import {
  type RenderMethod,
  type Send,
  takeNextSend,
  toJsonWithout,
  tryWithoutCallback,
} from './wrappers.js'

/**
 * One call of `res.render` in a request that has helpers. It works in two steps:
 *
 * 1. `start` calls the `res.render` that Condi found, with the helpers in the data. If a test double
 *    or the app's own code draws the page, that is all, and each pass repeats the call.
 * 2. Usually the call reaches a view. `drawView` then adds the helpers again, in case a wrapper has
 *    dropped them, and runs the passes at the view, so that the wrappers run only once.
 */
export class ResponseRender implements ViewOwner {
  /** The Express app, which a mock request does not have. */
  readonly #app: Application | undefined
  /** Whether something wrapped or replaced `res.render` ahead of Condi. */
  readonly #isWrapped: boolean
  readonly #watch: LocalsWatch
  readonly #delivery: Delivery
  #render!: Render
  /** What the current pass gave to `inner`. */
  #handed: { data: ViewData; end: Done<string>; callback: Callback } | undefined
  /** The function in the data by which a view finds this call. */
  #sign: object | undefined
  #hasReachedView = false
  /** Once this is set, later passes skip `inner` and go straight to the view. */
  #drawAtView: Draw<string> | undefined
  #send: Send | undefined
  #returned: unknown

  /** @param inner the `res.render` that Condi found on the response */
  constructor(
    readonly state: ResponseState,
    readonly inner: RenderMethod,
    readonly view: string,
    readonly given: MaybeData,
    readonly callback: Callback | undefined,
  ) {
    const { req, res } = state
    const app = typeof req.app?.settings?.view === 'function' ? req.app : undefined
    this.#app = app
    this.#isWrapped = app !== undefined && !isExpressResRender(inner)
    this.#watch = new LocalsWatch(() => [app?.locals, res.locals], state.watchOfPage)
    const isPageOfLayout = given?.contentFor !== undefined && '__render' in res
    this.#delivery = new Delivery(state, callback, isPageOfLayout, this.#watch)
  }

  /** Returns what `inner` returned, or nothing if the render first has to wait for a value. */
  start(): unknown {
    const { res, scope } = this.state
    const failure = scope.closed
      ? scopeClosed('render')
      : findConflict(scope, this.given, res.locals)
    if (failure) return this.#delivery.toCaller({ failed: true, failure })

    if (this.#app) hookViews(this.#app)
    this.#render = this.#createRender()
    const dataForPass = this.#keepGiven()
    this.#render.start<string>(
      (end, isLate) => {
        if (this.#drawAtView) this.#drawAtView(end, isLate)
        else this.#callInner(dataForPass(), end)
      },
      (outcome) => {
        this.#leave()
        this.#delivery.toCaller(outcome, this.#send)
      },
    )
    return this.#returned
  }

  /** Runs in place of a view's `render`, which is `draw`. */
  drawView(draw: DrawView, data: ViewData, callback: Callback): void {
    const handed = this.#handed
    const isFirst = !this.#hasReachedView
    this.#hasReachedView = true
    this.#delivery.acceptProgress()
    // Usually the view gets our own callback, so the render that `start` began can go on here.
    if (isFirst && callback === handed?.callback && !this.#render.hasPendingCalls) {
      // The template may pass its data to `app.render`, whose view must not be taken for ours.
      setOwner(this.#sign, undefined)
      this.#drawAtView = this.#drawerFor(this.#render, draw, data, handed.data)
      this.#drawAtView(handed.end, false)
      return
    }
    // A wrapper waits for this page. It must get it only once, so the view gets a render of its own.
    this.#render.handOver()
    const render = this.#createRender()
    render.start(this.#drawerFor(render, draw, data), (outcome) =>
      this.#delivery.to(callback, outcome),
    )
  }

  #createRender(): Render {
    const render = createViewRender(this.state.scope)
    // V8 expects a function that is assigned straight to a property to live long, and frees it late.
    const onWait = (): void => this.#watch.start()
    render.onWait = onWait
    return render
  }

  /** Lets a view find this call by the locals in `holder[key]`. */
  #aliasLocals(holder: object, key: string): void {
    const { state } = this
    state.wrapped ??= new WrappedCalls(state.res)
    state.wrapped.add(this)
    aliasLocals(holder, key, state.wrapped)
  }

  #leave(): void {
    const { res, wrapped } = this.state
    // If the app keeps a helper, that must not keep the whole request in memory.
    setOwner(this.#sign, undefined)
    if (!wrapped?.delete(this)) return
    if (this.#isWrapped && !this.callback) takeNextSend(res, undefined)
  }

  /** Copies the caller's data now, and returns a function that gives each pass its data. */
  #keepGiven(): () => ViewData {
    const { res, scope } = this.state
    const given = copyOf(this.given, this.#app)
    if (!scope.passes) return () => given
    if (this.#app && !this.#isWrapped) return keepWithLocals(this.#render, given, res, this.#app)
    const kept = this.#render.keep(given)
    return () => Object.assign({}, kept())
  }

  /** Runs one pass through `inner`. */
  #callInner(data: ViewData, end: Done<string>): void {
    this.#watch.stop()
    if (this.#isWrapped) this.#aliasLocals(this.state.res, 'locals')
    else {
      // Behind a wrapper this must wait for the view, because the wrapper may set locals itself.
      this.#watch.undo(data, this.given)
      // Only `app.render` is wrapped, so `res.locals` can stay as it is.
      if (this.#app && !isExpressAppRender(this.#app.render)) this.#aliasLocals(data, '_locals')
    }
    this.#addHelpers(data)
    const callback = endWithCallback(end)
    this.#handed = { data, end, callback }
    setOwner(callback, this)
    const call = (given?: Callback): unknown =>
      this.inner.call(this.state.res, this.view, data, given)

    if (!this.#app) {
      // Sending the page closes the scope. Wait a moment, so that a test can still call the helpers
      // that its mock has recorded.
      this.#returned = call((error, page) => queueMicrotask(() => callback(error, page)))
    } else if (this.callback || !this.#isWrapped) {
      this.#returned = call(callback)
    } else {
      // The caller gave no callback, so the wrapper gets none, and we catch its page at `res.send`.
      this.#send = undefined
      takeNextSend(this.state.res, (page, send) => {
        this.#send = send
        end({ failed: false, page })
      })
      this.#returned = tryWithoutCallback(call, (failure) => {
        // The page has been sent, so the failure is the wrapper's own.
        if (this.#send) throw failure
        // The template may have run already, and without passes it must not run again.
        if (this.#hasReachedView || !this.state.scope.passes) return end({ failed: true, failure })
        return call(callback)
      })
    }
  }

  #addHelpers(data: ViewData): void {
    const { helpers } = this.#render
    Object.assign(data, helpers)
    const all = Object.values(helpers)
    if (this.#isWrapped && !all.every(isTemplateHelper) && !data.toJSON) {
      this.#sign = toJsonWithout(helpers)
      data.toJSON = this.#sign
    } else this.#sign = all.find(isTemplateHelper)
    setOwner(this.#sign, this)
    if (!this.#isWrapped && isExpress4(this.#app)) keepListWithoutSymbols(data)
  }

  /**
   * Returns a function that draws the view for one pass.
   *
   * @param data the object that Express has merged for this view alone, so we may change it
   * @param handed the data that `start` has protected for this same render
   */
  #drawerFor(render: Render, draw: DrawView, data: ViewData, handed?: ViewData): Draw<string> {
    const { scope } = this.state
    if (data._locals) data._locals = withoutAlias(data._locals)
    if (data.toJSON && data.toJSON === this.#sign) delete data.toJSON
    this.#watch.undo(data, this.given)
    this.#watch.dropNewKeys(data)
    const dataForPass = scope.passes
      ? keepViewData(render, data, scope, this.#app, handed)
      : () => data
    return (end) => {
      this.#watch.stop()
      draw(Object.assign(dataForPass(), render.helpers), endWithCallback(end))
    }
  }
}

function endWithCallback(end: Done<string>): Callback {
  return (failure, page) => {
    // If a template throws `undefined`, Express calls back with neither an error nor a page.
    if (failure || page === undefined) end({ failed: true, failure })
    else end({ failed: false, page })
  }
}
