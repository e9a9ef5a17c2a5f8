// Whether the visitor has got an answer while a check waited. A check that has answered is a no.
import { ServerResponse } from 'node:http'
import { isObject } from '../checks.js'
import { currentStep } from '../explain/trace.js'

/** A response of HTTP/1 or HTTP/2, or a mock of one. */
export interface RawResponse {
  readonly headersSent: boolean
  readonly writableEnded: boolean
}

/** One response, and the methods of its framework that can begin an answer. */
export interface Outlet {
  readonly raw: RawResponse
  /** Fastify's. While an async `onSend` hook runs, only the call of its `send` shows an answer. */
  readonly reply?: { readonly sent: boolean } | undefined
  /** Whether Condi's Express middleware has wrapped `raw.render`. */
  readonly hasRender?: boolean
}

/** What has been sent or begun on one response since its first check. */
interface Tally {
  answers: number
  /** The streams that other code than a rule has started. */
  streams: number
}

const tallies = new WeakMap<RawResponse, Tally>()

/**
 * Returns a function that tells whether the response has ended, or has begun since this call.
 *
 * A guard runs ahead of the handler, so for a guard any first byte is an answer. `scope.ensure` may
 * run beside a stream that the handler writes. For it, a stream counts only if a rule started it.
 */
export function watchResponse(
  { raw, reply, hasRender }: Outlet,
  watcher: 'guard' | 'ensure',
): () => boolean {
  const tally = tallies.get(raw) ?? { answers: 0, streams: 0 }
  tallies.set(raw, tally)
  const { answers, streams } = tally
  const hadSentHeaders = raw.headersSent
  const isAnswered = (): boolean => raw.writableEnded || tally.answers > answers
  const hasAnyByte = (): boolean => tally.streams > streams || raw.headersSent !== hadSentHeaders
  // We leave a mock's spies alone, and so cannot tell who has written to it.
  const isMock = !(raw instanceof ServerResponse || 'stream' in raw)

  if (reply) hear(reply, 'send', raw, noteSend)
  // A wrapper such as express-ejs-layouts adds a callback, so only the outermost call shows a page.
  if (hasRender && !isMock) hear(raw, 'render', raw, noteRender)
  if (watcher === 'guard') return () => isAnswered() || hasAnyByte() || reply?.sent === true
  if (isMock) return () => isAnswered() || hasAnyByte()
  // Behind compression or a session store, the response ends some time after the call of `end`.
  hear(raw, 'end', raw, noteAnswer)
  if (!hadSentHeaders) hear(raw, 'writeHead', raw, noteStream)
  return isAnswered
}

/** Notes that a whole answer is on its way, such as a page that is still being drawn. */
export function noteAnswer(raw: RawResponse): void {
  const tally = tallies.get(raw)
  if (tally) tally.answers++
}

/** With a callback, the text comes back to the caller of `res.render`, as for a mail. */
export function noteRender(raw: RawResponse, args: unknown[]): void {
  if (typeof args[1] !== 'function' && typeof args[2] !== 'function') noteAnswer(raw)
}

function noteSend(raw: RawResponse, [payload]: unknown[]): void {
  const isStream =
    isObject(payload) &&
    (Symbol.asyncIterator in payload || Reflect.get(payload, Symbol.toStringTag) === 'Response')
  if (isStream) noteStream(raw)
  else noteAnswer(raw)
}

function noteStream(raw: RawResponse): void {
  const trace = currentStep()?.trace
  const tally = tallies.get(raw) as Tally
  if (trace?.isForGuard && trace.scope?.response === raw) tally.answers++
  else tally.streams++
}

const NOTES = Symbol('condi.notes')

/** Marks a method that notes its own calls, so that no check wraps it again. */
export function asNoting<Method extends object>(method: Method): Method {
  ;(method as { [NOTES]?: object })[NOTES] = method
  return method
}

function hear(
  owner: object,
  key: string,
  raw: RawResponse,
  note: (raw: RawResponse, args: unknown[]) => void,
): void {
  const methods = owner as Record<string, ((...args: unknown[]) => unknown) & { [NOTES]?: object }>
  const method = methods[key]
  if (!method || method[NOTES] === method) return
  methods[key] = asNoting(function (this: unknown, ...args: unknown[]) {
    note(raw, args)
    return method.apply(this, args)
  })
}
