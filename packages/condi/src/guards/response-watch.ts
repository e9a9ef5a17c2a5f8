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

// Each guarded request needs one, and a property costs far less than the entry of a WeakMap.
const TALLY = Symbol('condi.tally')

const NOTHING: Readonly<Tally> = { answers: 0, streams: 0 }

type Tallied = RawResponse & { [TALLY]?: Tally }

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
  const hadSentHeaders = raw.headersSent
  // Ahead of Condi's middleware we hear nothing in Express, and write nothing to what may be a mock.
  const tally = reply || hasRender ? tallyOf(raw) : NOTHING
  const { answers, streams } = tally
  if (reply) hear(reply, 'send', raw, noteSend)
  // A wrapper such as express-ejs-layouts adds a callback, so only the outermost call shows a page.
  if (hasRender) hear(raw, 'render', raw, noteRender)

  // Of a mock we cannot tell who has written to it.
  if (watcher === 'guard' || isMock(raw)) {
    return () =>
      raw.writableEnded ||
      raw.headersSent !== hadSentHeaders ||
      tally.answers > answers ||
      tally.streams > streams ||
      reply?.sent === true
  }
  // Behind compression or a session store, the response ends some time after the call of `end`.
  hear(raw, 'end', raw, noteAnswer)
  if (!hadSentHeaders) hear(raw, 'writeHead', raw, noteStream)
  return () => raw.writableEnded || tally.answers > answers
}

function tallyOf(raw: Tallied): Tally {
  raw[TALLY] ??= { answers: 0, streams: 0 }
  return raw[TALLY]
}

function isMock(raw: RawResponse): boolean {
  return !(raw instanceof ServerResponse || 'stream' in raw)
}

/** Notes that a whole answer is on its way, such as a page that is still being drawn. */
export function noteAnswer(raw: Tallied): void {
  const tally = raw[TALLY]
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
  const tally = tallyOf(raw)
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
  // A test's spies on a mock of Express's response must stay in place.
  if (owner === raw && isMock(raw)) return
  methods[key] = asNoting(function (this: unknown, ...args: unknown[]) {
    note(raw, args)
    return method.apply(this, args)
  })
}
