import type { NextFunction, Request, Response } from 'express'
import type { Outcome } from '../../render/outcome.js'
import type { RequestScope } from '../request-scope.js'
import { asError } from '../view.js'
import type { LocalsWatch } from './locals.js'
import type { Callback, ViewOwner } from './owners.js'
import type { Send } from './wrappers.js'

/** What the calls of one response's `render` share. */
export interface ResponseState {
  readonly req: Request
  readonly res: Response
  readonly next: NextFunction
  readonly scope: RequestScope
  /** The calls that are under way in a wrapper. */
  wrapped?: ViewOwner[]
  /** Set while a page's callback runs, for the layout that it may render. */
  watchOfPage?: LocalsWatch | undefined
  /** Whether something else has answered while a render waited, as a timeout does. */
  isOvertaken?: boolean
}

/** Hands on the outcome of one call of `res.render`, unless nobody wants it any more. */
export class Delivery {
  #progress: number

  /** @param isPageOfLayout whether the caller is express-ejs-layouts, with the layout still to come */
  constructor(
    readonly state: ResponseState,
    readonly callback: Callback | undefined,
    readonly isPageOfLayout: boolean,
    readonly watch: LocalsWatch,
  ) {
    this.#progress = progressOf(state.res)
  }

  /** A wrapper may send the head of the page itself, which must not count as a timeout's answer. */
  acceptProgress(): void {
    const { res } = this.state
    if (!res.writableEnded) this.#progress = progressOf(res)
  }

  /** Calls the caller's callback, or does what Express does without one. */
  toCaller(outcome: Outcome<string>, send?: Send): void {
    const { res, scope } = this.state
    const respond: Callback = (error, page) => {
      if (error) this.#toErrorHandler(error)
      else if (send) send(scope.finishPage(page))
      else res.send(scope.finishPage(page))
    }
    this.to(this.callback ?? respond, outcome)
  }

  /** Never throws: what the callback throws goes to the error handler. */
  to(callback: Callback, outcome: Outcome<string>): void {
    const { state } = this
    if (progressOf(state.res) > this.#progress) state.isOvertaken = true
    if (state.isOvertaken && !this.callback) return
    const outer = state.watchOfPage
    state.watchOfPage = this.watch
    try {
      if (!outcome.failed) callback(null, outcome.page)
      // If a timeout has answered, give express-ejs-layouts an empty page, so that it raises no
      // second error. Its render of the layout then fails, or is dropped, in the usual way.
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

/** Under compression a response ends some time after its headers are sent. */
function progressOf(res: Response): number {
  return res.headersSent ? 1 + Number(res.writableEnded) : 0
}
