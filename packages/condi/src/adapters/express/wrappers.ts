import { types } from 'node:util'
import type { Response } from 'express'
import type { ViewData } from '../../render/callee.js'
import type { Callback } from './owners.js'

export type RenderMethod = (
  view: string,
  data?: ViewData | Callback,
  callback?: Callback,
) => unknown

/**
 * Some wrappers add their layout only if they get no callback, so we pass none unless the caller
 * did. But a replacement of `res.render` may call its callback without checking for one. That is a
 * `TypeError` like any other, so `retry` runs for each of those. Other failures are thrown on.
 */
export function tryWithoutCallback(
  call: () => unknown,
  retry: (failure: unknown) => unknown,
): unknown {
  const onFailure = (failure: unknown): unknown => {
    if (Object(failure).name !== 'TypeError') throw failure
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
