import type { FastifyReply } from 'fastify'
import { type Check, typeOf } from '../checks.js'
import { invalidArgument } from '../errors.js'
import type { RequestScope } from './request-scope.js'
import { asError, finishPage, renderView, type ViewData } from './view.js'

/** The names that one registration of @fastify/view gave its reply decorators. */
export interface ViewNames {
  propertyName: string
  asyncPropertyName: string
}

export const viewNamesCheck: Check = [
  (views) => Array.isArray(views) && views.every(isViewNames),
  'an array of { propertyName, asyncPropertyName }',
]

export const kScope = Symbol('condi.scope')

export interface WithScope {
  [kScope]?: RequestScope | null
}

type ViewReply = FastifyReply & { locals?: ViewData | null; request: WithScope }
type View<T> = (this: ViewReply, page: unknown, data?: ViewData, options?: unknown) => Promise<T>

const originals = new WeakMap<object, unknown>()

/**
 * Wraps the view decorators of one Fastify context. The wrappers hold no state, and leave alone
 * a request without helpers.
 */
export function wrapViews(reply: FastifyReply, named: readonly ViewNames[]): void {
  const decorators: Record<string, unknown> = Object.getPrototypeOf(reply)
  const wrap = <T>(name: string, wrapper: (original: View<T>) => View<T>): void => {
    const original = originalOf(decorators, name) as View<T>
    decorators[name] = wrapper(original)
    originals.set(decorators[name] as object, original)
  }
  for (const { propertyName, asyncPropertyName } of viewsOf(reply, named)) {
    const draw = originalOf(decorators, asyncPropertyName) as View<string> | undefined
    if (draw) wrap(asyncPropertyName, wrapViewAsync)
    // A parent context may have wrapped this one already, and known its async name.
    else if (originals.has(decorators[propertyName] as object)) continue
    wrap(propertyName, (view) => wrapView(view, draw ?? unknownAsyncName(propertyName)))
  }
}

function originalOf(decorators: Record<string, unknown>, name: string): unknown {
  const fn = decorators[name]
  return typeof fn === 'function' ? (originals.get(fn) ?? fn) : undefined
}

function viewsOf(reply: FastifyReply, named: readonly ViewNames[]): ViewNames[] {
  const views: ViewNames[] = []
  for (const propertyName in Object.getPrototypeOf(reply)) {
    const onServer: unknown = Reflect.get(reply.server, propertyName)
    if (typeof onServer !== 'function' || !('clearCache' in onServer)) continue
    const given = named.find((view) => view.propertyName === propertyName)
    views.push(given ?? { propertyName, asyncPropertyName: `${propertyName}Async` })
  }
  return views
}

function wrapView(view: View<unknown>, draw: View<string>): View<unknown> {
  async function send(reply: ViewReply, scope: RequestScope, page: Promise<string>) {
    try {
      reply.send(finishPage(scope, await page))
    } catch (failure) {
      reply.send(asError(failure))
    }
    return reply
  }
  return function (page, data, options) {
    const scope = this.request[kScope]
    if (!scope?.hadHelpers) return view.call(this, page, data, options)
    const drawPass = (all: ViewData) => draw.call(this, page, all, options)
    return send(this, scope, renderView(scope, data, this.locals, drawPass))
  }
}

function wrapViewAsync(draw: View<string>): View<string> {
  return function (page, data, options) {
    const scope = this.request[kScope]
    if (!scope?.hadHelpers) return draw.call(this, page, data, options)
    const hadType = this.hasHeader('content-type')
    const drawPass = (all: ViewData) => draw.call(this, page, all, options)
    return renderView(scope, data, this.locals, drawPass).catch((failure) => {
      // A discarded pass may have declared HTML, and the handler may now answer otherwise.
      if (!hadType && !this.raw.headersSent) this.removeHeader('content-type')
      throw failure
    })
  }
}

function unknownAsyncName(propertyName: string): View<string> {
  return () => {
    throw invalidArgument(
      `Condi cannot find the async twin of reply.${propertyName}. Give condi the option ` +
        `views: [{ propertyName: '${propertyName}', asyncPropertyName: '…' }].`,
    )
  }
}

function isViewNames(view: Partial<ViewNames>): boolean {
  return (
    typeOf(view) === 'an object' &&
    Object.keys(view).length === 2 &&
    typeof view.propertyName === 'string' &&
    typeof view.asyncPropertyName === 'string'
  )
}
