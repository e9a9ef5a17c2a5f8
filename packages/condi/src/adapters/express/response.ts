import type { Response } from 'express'
import { scopeClosed } from '../../errors.js'
import { ignore } from '../../functions.js'
import type { ViewData } from '../../render/callee.js'
import type { Outcome } from '../../render/outcome.js'
import type { RequestScope } from '../request-scope.js'
import { asError, findConflict } from '../view.js'
import {
  type Callback,
  mergeAsExpress,
  REQUEST_KEY,
  type RenderMethod,
  type RenderRequest,
  requestIn,
  wrapApp,
} from './app.js'
import { renderThroughWrappers } from './wrappers.js'

/** express-ejs-layouts keeps the `render` that it first found, and calls that if mounted again. */
type LayoutsResponse = Response & { __render?: RenderMethod }

/** Responses that something else answered while a render was under way, as a timeout does. */
const overtaken = new WeakSet<Response>()

/** Makes `res.render` tell the app's `render` whose helpers to use. */
export function wrapResponse(res: LayoutsResponse, scope: RequestScope): void {
  makeQuickToRead(res)
  const earlier = Object.hasOwn(res, 'render') ? (res.render as RenderMethod) : undefined
  // An own property outlasts the change of prototype that a sub-app makes.
  res.render = wrap(res, scope, earlier) as Response['render']
  if (earlier && res.__render) res.__render = wrap(res, scope, res.__render)
}

const SCRATCH = Symbol('scratch')

/**
 * Express changes each response's prototype. V8 then gives each a shape of its own, and so the first
 * read of any property is slow. A deletion turns it into a dictionary, and those share one shape.
 */
function makeQuickToRead(res: Response & { [SCRATCH]?: true }): void {
  res[SCRATCH] = true
  delete res[SCRATCH]
}

function wrap(res: Response, scope: RequestScope, earlier: RenderMethod | undefined): RenderMethod {
  return (...args) => {
    // A sub-app may have a `response.render` of its own.
    const inner: RenderMethod = earlier ?? Object.getPrototypeOf(res).render
    const [view, data, callback] = args
    if (!scope.hadHelpers || requestIn(data)?.scope === scope) return inner.apply(res, args)
    if (typeof data === 'function') return new ResponseRender(res, scope, data).start(inner, view)
    return new ResponseRender(res, scope, callback).start(inner, view, data)
  }
}

/** One call of `res.render` in a request that has helpers. */
class ResponseRender implements RenderRequest {
  onArrival: () => void = ignore
  isInWrapper = false
  #progress: number
  #isPageOfLayout = false

  constructor(
    readonly res: LayoutsResponse,
    readonly scope: RequestScope,
    readonly callback: Callback | undefined,
  ) {
    this.#progress = progressOf(res)
  }

  start(inner: RenderMethod, view: string, given?: ViewData): unknown {
    const { res, scope } = this
    const { app } = res.req
    this.#isPageOfLayout = given?.contentFor !== undefined && res.__render !== undefined
    const failure = scope.closed ? scopeClosed('render') : findConflict(scope, given, res.locals)
    if (failure) return this.respond({ failed: true, failure })

    wrapApp(app)
    const data = mergeAsExpress(app, given)
    if (!isExpressOwn(inner)) return renderThroughWrappers(this, inner, view, data)
    // Express sets this itself. Set first, it leaves our key last, where V8 deletes it quickly.
    data._locals = res.locals
    return inner.call(res, view, this.sign(data), this.#receiver())
  }

  sign(data: ViewData): ViewData {
    const tell = (): RenderRequest => this
    data[REQUEST_KEY] = tell
    return data
  }

  arrive(): void {
    // A wrapper may have sent the head of the page itself.
    if (!this.res.writableEnded) this.#progress = progressOf(this.res)
    this.onArrival()
  }

  respond(outcome: Outcome<string>): void {
    this.deliver(outcome, this.#receiver())
  }

  /** The caller's callback, or what Express does without one. */
  #receiver(): Callback {
    const { res, scope, callback } = this
    if (callback) return callback
    return (error, page) => (error ? res.req.next?.(error) : res.send(scope.finishPage(page)))
  }

  deliver(outcome: Outcome<string>, callback: Callback): void {
    const { res } = this
    if (progressOf(res) > this.#progress) overtaken.add(res)
    const isOvertaken = res.headersSent && overtaken.has(res)
    if (isOvertaken && !this.callback) return
    try {
      if (!outcome.failed) callback(null, outcome.page)
      // It then renders the layout, and only with that render shows whether its caller waits.
      else if (isOvertaken && this.#isPageOfLayout) callback(null, '')
      else callback(asError(outcome.failure))
    } catch (failure) {
      // What a callback throws goes to the error handler, not back into the callback.
      res.req.next?.(asError(failure))
    }
  }
}

/** Under compression a response ends some time after its headers are sent. */
function progressOf(res: Response): number {
  return res.headersSent ? 1 + Number(res.writableEnded) : 0
}

const knownAsExpressOwn = new WeakSet<object>()

/** Express's own `render` goes straight to the app's. Any other may draw the page itself. */
function isExpressOwn(render: RenderMethod): boolean {
  if (knownAsExpressOwn.has(render)) return true
  const source = Function.prototype.toString.call(render)
  const isOwn = /this\.req\.app\b.*\._locals ?=.*\.next\(.*\.render\(/s.test(source)
  if (isOwn) knownAsExpressOwn.add(render)
  return isOwn
}
