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
  readonly raw?: RawResponse
  answers: number
  /** The streams that other code than a rule has started. */
  streams: number
}

// Each guarded request needs one, and a property costs far less than the entry of a WeakMap.
const TALLY = Symbol('condi.tally')

/** Fastify's `reply` or Express's `res`. */
type Tallied = object & { [TALLY]?: Tally }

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
  const response: Tallied = reply ?? raw
  // Ahead of Condi's middleware we hear nothing in Express, and write nothing to what may be a mock.
  if (reply || hasRender) response[TALLY] ??= { raw, answers: 0, streams: 0 }
  const tally = response[TALLY] ?? { answers: 0, streams: 0 }
  const { answers, streams } = tally
  if (reply) hear(reply, 'send', response, noteSend)
  // A wrapper such as express-ejs-layouts adds a callback, so only the outermost call shows a page.
  if (hasRender && !isMock(raw)) hear(raw, 'render', response, noteRender)

  // We leave a mock's spies alone, and so cannot tell who has written to it.
  if (watcher === 'guard' || isMock(raw)) {
    return () =>
      raw.writableEnded ||
      raw.headersSent !== hadSentHeaders ||
      tally.answers > answers ||
      tally.streams > streams ||
      reply?.sent === true
  }
  // Behind compression or a session store, the response ends some time after the call of `end`.
  hear(raw, 'end', response, noteAnswer)
  if (!hadSentHeaders) hear(raw, 'writeHead', response, noteStream)
  return () => raw.writableEnded || tally.answers > answers
}

/** Notes that a whole answer is on its way, such as a page that is still being drawn. */
export function noteAnswer(response: Tallied): void {
  const tally = response[TALLY]
  if (tally) tally.answers++
}

/** With a callback, the text comes back to the caller of `res.render`, as for a mail. */
export function noteRender(response: Tallied, args: unknown[]): void {
  if (typeof args[1] !== 'function' && typeof args[2] !== 'function') noteAnswer(response)
}

function noteSend(response: Tallied, args: unknown[]): void {
  const payload = args[0]
  const isStream =
    isObject(payload) &&
    (Symbol.asyncIterator in payload || Reflect.get(payload, Symbol.toStringTag) === 'Response')
  if (isStream) noteStream(response)
  else noteAnswer(response)
}

function noteStream(response: Tallied): void {
  const trace = currentStep()?.trace
  const tally = response[TALLY] as Tally
  if (trace?.isForGuard && trace.scope?.response === tally.raw) tally.answers++
  else tally.streams++
}

function isMock(raw: RawResponse): boolean {
  return !(raw instanceof ServerResponse || 'stream' in raw)
}

const NOTES = Symbol('condi.notes')

/** Marks a method that notes its own calls, so that no check wraps it again. */
export function asNoting<Method extends object>(method: Method): Method {
  ;(method as { [NOTES]?: object })[NOTES] = method
  return method
}

/** Wraps a method of `owner`, so that each of its calls is noted for `response`. */
function hear(
  owner: object,
  key: string,
  response: Tallied,
  note: (response: Tallied, args: unknown[]) => void,
): void {
  const methods = owner as Record<string, ((...args: unknown[]) => unknown) & { [NOTES]?: object }>
  const method = methods[key]
  if (!method || method[NOTES] === method) return
  methods[key] = asNoting(function (this: unknown, ...args: unknown[]) {
    note(response, args)
    return method.apply(this, args)
  })
}
