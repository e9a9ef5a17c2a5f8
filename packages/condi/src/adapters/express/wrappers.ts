import { types } from 'node:util'
import type { Response } from 'express'
import type { ViewData } from '../../render/callee.js'
import type { Callback } from './owners.js'

export type RenderMethod = (
  view: string,
  data?: ViewData | Callback,
  callback?: Callback,
) => unknown

/** Whether this is the `render` of Express itself, at the root of the response's prototypes. */
export function isExpressOwn(res: Response, render: RenderMethod): boolean {
  let root: Partial<Response> = res
  while (Object.getPrototypeOf(root)?.render) root = Object.getPrototypeOf(root)
  // An app may patch the root too: `express.response.render = function (view, data) {…}`.
  return render === root.render && render.name === 'render' && render.length === 3
}

/** How V8, Node and Sinon complain when code calls a callback that it was not given. */
const NO_CALLBACK =
  /^\w+ is not a function$|undefined \(reading '(call|apply)'\)|"callback" argument|is not a function: undefined|no callback was passed/

/**
 * Some wrappers add their layout only if they get no callback, so we pass none that the caller did
 * not. But a replacement may count on one. `retry` runs if the call failed for that very reason.
 */
export function tryWithoutCallback(
  call: () => unknown,
  retry: (failure: unknown) => unknown,
): unknown {
  const onFailure = (failure: unknown): unknown => {
    const { name, message } = Object(failure)
    if (name !== 'TypeError' || !NO_CALLBACK.test(message)) throw failure
    return retry(failure)
  }
  try {
    const returned = call()
    return types.isPromise(returned) ? returned.catch(onFailure) : returned
  } catch (failure) {
    return onFailure(failure)
  }
}

export type Send = (page: string | undefined) => unknown
type Take = (page: string, send: Send) => void

const takers = new WeakMap<Response, Take | undefined>()

/** Gives the next page that is sent to `take`, which sends it or not. `undefined` cancels that. */
export function takeNextSend(res: Response, take: Take | undefined): void {
  const isWrapped = takers.has(res)
  const { send, statusCode } = res
  const takeUnlessError: Take = (page, sendIt) => {
    // That is no page of ours, but the answer of an error handler, as after a timeout.
    if (res.statusCode >= 500 && res.statusCode !== statusCode) sendIt(page)
    else take?.(page, sendIt)
  }
  takers.set(res, take && takeUnlessError)
  if (isWrapped) return
  const sendOrTake: Response['send'] = (...args) => {
    const taker = takers.get(res)
    if (!taker) return send.apply(res, args)
    takers.set(res, undefined)
    taker(args[0], (page) => Reflect.apply(send, res, [page, ...args.slice(1)]))
    return res
  }
  res.send = sendOrTake
}

/** A wrapper may answer with its data as JSON, which must not gain the request's values. */
export function toJsonWithout(helpers: ViewData): (this: ViewData) => ViewData {
  return function () {
    const isOurs = (key: string): boolean => key === 'toJSON' || Object.hasOwn(helpers, key)
    return Object.fromEntries(Object.entries(this).filter(([key]) => !isOurs(key)))
  }
}
