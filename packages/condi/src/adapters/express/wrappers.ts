import type { Response } from 'express'
import type { ViewData } from '../../render/callee.js'
import type { Done, Outcome } from '../../render/outcome.js'
import { createViewRender } from '../view.js'
import {
  type Callback,
  endWithCallback,
  type RenderMethod,
  type RenderRequest,
  withoutValues,
} from './app.js'

interface WrappedRender extends RenderRequest {
  readonly res: Response
  readonly callback: Callback | undefined
  onArrival: () => void
  sign(data: ViewData): ViewData
  respond(outcome: Outcome<string>): void
}

/**
 * Calls a `res.render` that something has wrapped or replaced ahead of Condi. A wrapper reaches the
 * app's `render`, which runs the passes, and so it runs once. A replacement draws the page itself,
 * with the helpers that it finds in the data, and runs again for each pass.
 */
export function renderThroughWrappers(
  request: WrappedRender,
  inner: RenderMethod,
  view: string,
  data: ViewData,
): unknown {
  const { res, scope } = request
  const job = createViewRender(scope)
  const kept = job.keep(data)
  let hasArrived = false
  let returned: unknown
  let send: Send | undefined
  request.onArrival = () => {
    hasArrived = true
    // The app's `render` waits for the values itself.
    job.handOver()
  }

  function draw(end: Done<string>): void {
    const all = request.sign({ ...kept(), ...job.helpers })
    if (job.values.length > 0) all.toJSON ??= withoutValues
    // A wrapper may draw a layout of its own around the app's page.
    for (const call of job.values) {
      call.settled?.then(
        () => call.state === 'answered' && Reflect.set(all, call.callee.name, call.outcome),
      )
    }
    send = undefined
    const callWith = (callback?: Callback): void => {
      request.isInWrapper = true
      try {
        returned = inner.call(res, view, all, callback)
      } finally {
        request.isInWrapper = false
      }
    }
    if (request.callback) callWith(endWithCallback(end))
    else drawWithoutCallback(callWith, end)
  }

  function drawWithoutCallback(callWith: (callback?: Callback) => void, end: Done<string>): void {
    // A wrapper may add its layout only if it is given no callback. So the page is taken from `send`.
    const { statusCode } = res
    takeNextSend(res, (page, realSend) => {
      send = realSend
      // That is no page of ours, but the answer of an error handler, as after a timeout.
      if (res.statusCode >= 500 && res.statusCode !== statusCode) realSend(page)
      else end({ failed: false, page })
    })
    try {
      callWith()
    } catch (failure) {
      if (hasArrived || !(failure instanceof TypeError)) throw failure
      // A replacement may count on the callback.
      callWith(endWithCallback(end))
    }
  }

  job.start(
    draw,
    (outcome) => {
      if (!request.callback) takeNextSend(res, undefined)
      if (outcome.failed || !send) request.respond(outcome)
      else request.deliver(outcome, () => send?.(scope.finishPage(outcome.page)))
    },
    true,
  )
  return returned
}

type Send = (page: string) => unknown
type Take = (page: string, send: Send) => void

const takers = new WeakMap<Response, Take | undefined>()

function takeNextSend(res: Response, take: Take | undefined): void {
  const isWrapped = takers.has(res)
  takers.set(res, take)
  if (isWrapped) return
  const { send } = res
  res.send = (...args) => {
    const taker = takers.get(res)
    if (!taker) return send.apply(res, args)
    takers.set(res, undefined)
    taker(args[0], (page) => Reflect.apply(send, res, [page, ...args.slice(1)]))
    return res
  }
}
