import type { FastifyInstance, FastifyReply } from 'fastify'
import { type Check, typeOf } from '../../checks.js'
import { invalidArgument } from '../../errors.js'
import { NativePromise } from '../../native-promise.js'
import type { ViewData } from '../../render/callee.js'
import { type Done, endWith, type Outcome } from '../../render/outcome.js'
import type { RequestScope } from '../request-scope.js'
import { asError, createViewRender, findConflict } from '../view.js'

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
export function wrapViews(
  server: FastifyInstance,
  decorators: Record<string, unknown>,
  named: readonly ViewNames[],
): void {
  const wrap = <T>(name: string, wrapper: (original: View<T>) => View<T>): void => {
    const original = originalOf(decorators, name) as View<T>
    decorators[name] = wrapper(original)
    originals.set(decorators[name] as object, original)
  }
  for (const { propertyName, asyncPropertyName } of viewsOf(server, decorators, named)) {
    const draw = originalOf(decorators, asyncPropertyName) as View<string> | undefined
    if (draw) wrap(asyncPropertyName, wrapViewAsync)
    // A parent context may have wrapped this one already, and known its async name.
    else if (originals.has(decorators[propertyName] as object)) continue
    wrap(propertyName, (view) => wrapView(view, draw ?? unknownAsyncName(propertyName)))
  }
  // An async name that the option `views` leaves out must not render without helpers in silence.
  for (const name in decorators) {
    // A reply's getters fail on its prototype, so none may be read.
    if (hasFunctionNamed(decorators, name, 'asyncRender')) wrap(name, wrapViewAsync)
  }
}

/**
 * Wraps a context and its children ahead of the first request, since a hook may capture `reply.view`
 * before Condi's has run. Fastify has no public way to them, so a request wraps what this misses.
 */
export function wrapViewsBelow(
  server: FastifyInstance,
  named: readonly ViewNames[],
  wrapped: WeakSet<FastifyInstance>,
): void {
  const internal = (name: string) => {
    const key = Object.getOwnPropertySymbols(server).find((key) => key.description === name)
    return key && Reflect.get(server, key)
  }
  const decorators = internal('fastify.Reply')?.prototype
  if (!decorators) return
  wrapViews(server, decorators, named)
  wrapped.add(server)
  for (const child of internal('fastify.children') ?? []) wrapViewsBelow(child, named, wrapped)
}

function originalOf(decorators: Record<string, unknown>, name: string): unknown {
  const fn = decorators[name]
  return typeof fn === 'function' ? (originals.get(fn) ?? fn) : undefined
}

function hasFunctionNamed(owner: object | null, key: string, name: string): boolean {
  const found = owner && Object.getOwnPropertyDescriptor(owner, key)
  if (!found) return owner !== null && hasFunctionNamed(Object.getPrototypeOf(owner), key, name)
  return typeof found.value === 'function' && found.value.name === name
}

function viewsOf(
  server: FastifyInstance,
  decorators: object,
  named: readonly ViewNames[],
): ViewNames[] {
  const views: ViewNames[] = []
  for (const propertyName in decorators) {
    const onServer: unknown = Reflect.get(server, propertyName)
    if (typeof onServer !== 'function' || !('clearCache' in onServer)) continue
    const given = named.find((view) => view.propertyName === propertyName)
    views.push(given ?? { propertyName, asyncPropertyName: `${propertyName}Async` })
  }
  return views
}

function wrapView(view: View<unknown>, draw: View<string>): View<unknown> {
  return function (page, data, options) {
    const scope = this.request[kScope]
    if (!scope?.hadHelpers) return view.call(this, page, data, options)
    const wasSent = this.sent
    // A reply is a thenable, so this resolves when the response has ended, as the original's does.
    return new NativePromise((resolve, reject) => {
      renderView(this, scope, draw, [page, data, options], (outcome) => {
        try {
          // A handler timeout may have answered while the render waited.
          if (wasSent || !this.sent) send(this, scope, outcome)
          resolve(this)
        } catch (failure) {
          reject(failure)
        }
      })
    })
  }
}

function send(reply: ViewReply, scope: RequestScope, outcome: Outcome<string>): void {
  try {
    reply.send(outcome.failed ? outcome.failure : scope.finishPage(outcome.page))
  } catch (failure) {
    reply.send(asError(failure))
  }
}

function wrapViewAsync(draw: View<string>): View<string> {
  return function (page, data, options) {
    const scope = this.request[kScope]
    if (!scope?.hadHelpers) return draw.call(this, page, data, options)
    const hadType = this.hasHeader('content-type')
    return new NativePromise((resolve, reject) => {
      renderView(this, scope, draw, [page, data, options], (outcome) => {
        if (!outcome.failed) return resolve(outcome.page)
        // A discarded pass may have declared HTML, and the handler may now answer otherwise.
        if (!hadType && !this.raw.headersSent) this.removeHeader('content-type')
        reject(outcome.failure)
      })
    })
  }
}

function renderView(
  reply: ViewReply,
  scope: RequestScope,
  draw: View<string>,
  [page, data, options]: Parameters<View<string>>,
  done: Done<string>,
): void {
  const conflict = findConflict(scope, data, reply.locals)
  if (conflict) {
    done({ failed: true, failure: conflict })
    return
  }
  const job = createViewRender(scope)
  const keptData = job.keep(Object.assign({}, data))
  const keptLocals = job.keep(Object.assign({}, reply.locals))
  job.start<string>((end) => {
    const all = Object.assign({}, keptData(), job.helpers)
    const drawWith = (self: ViewReply) => draw.call(self, page, all, options)
    const locals = keptLocals()
    endWith(
      haveSameValues(locals, reply.locals) ? drawWith(reply) : withLocals(reply, locals, drawWith),
      end,
    )
  }, done)
}

function haveSameValues(kept: ViewData, current: ViewData | null | undefined): boolean {
  for (const key in kept) if (kept[key] !== current?.[key]) return false
  for (const key in current) if (!(key in kept)) return false
  return true
}

/**
 * Shows @fastify/view other locals as it starts a render. It reads them again for a layout, and
 * then finds the real ones, with whatever the page has added for the layout.
 */
function withLocals<T>(reply: ViewReply, locals: ViewData, start: (self: ViewReply) => T): T {
  let isStarting = true
  const get = (_reply: unknown, key: string | symbol): unknown =>
    key === 'locals' && isStarting ? locals : Reflect.get(reply, key)
  const started = start(new Proxy<ViewReply>(reply, { get }))
  isStarting = false
  return started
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
