import { types } from 'node:util'
import type { Response } from 'express'
import type { AnyFunction } from '../../functions.js'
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
  return render === root.render && looksUntouched(render)
}

/** Express's own `res.render` and `app.render` have this name and length, and few patches do. */
export function looksUntouched({ name, length }: AnyFunction): boolean {
  return name === 'render' && length === 3
}

/** What V8, Node and Sinon say when code calls a callback that it did not get. */
const NO_CALLBACK = [
  /^(\w|\w*(back|cb|done|fn|func|next|handler|finish|complete|resolve|respond|reply)\d?) is not a function$/i,
  /undefined \(reading '(call|apply)'\)/,
  /"callback" argument|is not a function: undefined|no callback was passed/,
]

/**
 * Some wrappers add their layout only if they get no callback, so we pass none unless the caller
 * did. But Condi 0.1 always passed one, and a replacement of `res.render` may count on that. So
 * `retry` runs if the call fails for want of a callback. Any other failure is thrown on.
 */
export function tryWithoutCallback(
  call: () => unknown,
  retry: (failure: unknown) => unknown,
): unknown {
  const onFailure = (failure: unknown): unknown => {
    const { name, message } = Object(failure)
    if (name !== 'TypeError' || !NO_CALLBACK.some((words) => words.test(message))) throw failure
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

/** Diverts the next `res.send` to `take`, which may then send the page. `undefined` cancels that. */
export function takeNextSend(res: Response, take: Take | undefined): void {
  const isWrapped = takers.has(res)
  const { send, statusCode } = res
  const takeUnlessError: Take = (page, sendIt) => {
    // A new status of 500 or more means that an error handler is answering, as after a timeout.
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

/** Makes a `toJSON` that leaves out the helpers, because a wrapper may send its data as JSON. */
export function toJsonWithout(helpers: ViewData): (this: ViewData) => ViewData {
  return function () {
    const isOurs = (key: string): boolean => key === 'toJSON' || Object.hasOwn(helpers, key)
    return Object.fromEntries(Object.entries(this).filter(([key]) => !isOurs(key)))
  }
}
