import type { NextFunction, Request, Response } from 'express'
import { asError } from '../../checks.js'
import type { Outcome } from '../../render/outcome.js'
import type { RequestScope } from '../request-scope.js'
import type { LocalsWatch } from './locals.js'
import type { Callback, WrappedCalls } from './owners.js'
import type { Send } from './wrappers.js'

/** What all calls of `res.render` on one response share. */
export interface ResponseState {
  readonly req: Request
  readonly res: Response
  readonly next: NextFunction
  readonly scope: RequestScope
  wrapped?: WrappedCalls
  /** Set while a page's callback runs. If that renders a layout, the layout needs the same locals. */
  watchOfPage?: LocalsWatch | undefined
  /** Whether something else has answered while a render waited, as a timeout does. */
  isOvertaken?: boolean
}

/** Delivers the page or the error of one `res.render`, unless a timeout has answered meanwhile. */
export class Delivery {
  #progress: number

  /** @param isPageOfLayout whether express-ejs-layouts is the caller, and will render a layout next */
  constructor(
    readonly state: ResponseState,
    readonly callback: Callback | undefined,
    readonly isPageOfLayout: boolean,
    readonly watch: LocalsWatch,
  ) {
    this.#progress = progressOf(state.res)
  }

  /** A wrapper may write the top of the page itself. We must not mistake that for a timeout. */
  acceptProgress(): void {
    const { res } = this.state
    if (!res.writableEnded) this.#progress = progressOf(res)
  }

  /** Calls the callback of `res.render`. Without one, it does what Express does. */
  toCaller(outcome: Outcome<string>, send?: Send): void {
    const { res, scope } = this.state
    const respond: Callback = (error, page) => {
      if (error) this.#toErrorHandler(error)
      else if (send) send(scope.finishPage(page))
      else res.send(scope.finishPage(page))
    }
    this.to(this.callback ?? respond, outcome)
  }

  /** Gives the outcome to `callback`. What that throws goes to the error handler. */
  to(callback: Callback, outcome: Outcome<string>): void {
    const { state } = this
    if (progressOf(state.res) > this.#progress) state.isOvertaken = true
    if (state.isOvertaken && !this.callback) return
    const outer = state.watchOfPage
    state.watchOfPage = this.watch
    try {
      if (!outcome.failed) callback(null, outcome.page)
      // express-ejs-layouts renders the page and then the layout. If a timeout has answered in
      // between, give it an empty page, so that it raises no second error.
      else if (state.isOvertaken && this.isPageOfLayout) callback(null, '')
      else callback(asError(outcome.failure))
    } catch (failure) {
      this.#toErrorHandler(asError(failure))
    }
    state.watchOfPage = outer
  }

  #toErrorHandler(error: Error): void {
    const { req, next } = this.state
    // Only Express's router gives a request its `next`, so a test double has none.
    if (req.next) req.next(error)
    else next(error)
  }
}

/**
 * 0 before the headers are sent, 1 after that, and 2 once the response has ended. The step between
 * matters, because a compressed response ends some time after its headers.
 */
function progressOf(res: Response): number {
  return res.headersSent ? 1 + Number(res.writableEnded) : 0
}
