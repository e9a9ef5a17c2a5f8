import type { FastifyReply } from 'fastify'
import { isError, isObject } from '../../checks.js'
import { NativePromise } from '../../native-promise.js'
import type { ViewData } from '../../render/callee.js'
import { type Done, endWith, type Outcome } from '../../render/outcome.js'
import type { RequestScope } from '../request-scope.js'
import { asError, createViewRender, findConflict } from '../view.js'

export const kScope = Symbol('condi.scope')

export interface WithScope {
  [kScope]?: RequestScope | null
}

type ViewReply = FastifyReply & { locals?: ViewData | null; request: WithScope }
type ViewArguments = [page?: unknown, data?: ViewData | undefined, ...rest: unknown[]]
export type View = (this: ViewReply, ...args: ViewArguments) => unknown

/** `reply.view` sends its page at once, so the passes use `draw`, its async twin, instead. */
export function wrapView(view: View, draw: View): View {
  return function (...args) {
    const scope = this.request[kScope]
    if (!scope?.hadHelpers) return view.apply(this, args)
    return renderAndSend(this, scope, draw, args)
  }
}

export function wrapViewAsync(draw: View): View {
  return function (...args) {
    const scope = this.request[kScope]
    if (!scope?.hadHelpers) return draw.apply(this, args)
    const hadType = this.hasHeader('content-type')
    return new NativePromise((resolve, reject) => {
      renderView(this, scope, draw, args, (outcome) => {
        if (!outcome.failed) return resolve(outcome.page)
        // A discarded pass may have declared HTML, and the handler may now answer otherwise.
        if (!hadType && !this.raw.headersSent) this.removeHeader('content-type')
        reject(outcome.failure)
      })
    })
  }
}

/**
 * Wraps a `reply.view` that a plugin has written itself. If it calls a parent's view on the reply,
 * the passes happen in there, and it runs once. But it may call `app.view`, which knows no request.
 * So it gets the helpers in its data, and what it sends is held back until it is the real page.
 */
export function wrapOwnView(view: View): View {
  return function (...args) {
    const scope = this.request[kScope]
    const hasData = args[1] === undefined || args[1] === null || isObject(args[1])
    if (!scope?.hadHelpers || !hasData) return view.apply(this, args)
    let hasSent = false
    const draw: View = (...argsOfPass) => {
      const { send } = this
      return new NativePromise((resolve, reject) => {
        this.send = (...[payload]) => {
          this.send = send
          hasSent = true
          if (isError(payload)) reject(payload)
          else resolve(payload)
          return this
        }
        // It may return its page instead. If it returns nothing, the reply tells when it has ended.
        const returned = NativePromise.resolve(view.apply(this, argsOfPass))
        returned.then((page) => page ?? this).then(resolve, reject)
      }).finally(() => {
        this.send = send
      })
    }
    return renderAndSend(this, scope, draw, args, () => hasSent)
  }
}

function renderAndSend(
  reply: ViewReply,
  scope: RequestScope,
  draw: View,
  args: ViewArguments,
  wantsToSend?: () => boolean,
): Promise<unknown> {
  const wasSent = reply.sent
  return new NativePromise((resolve, reject) => {
    renderView(reply, scope, draw, args, (outcome) => {
      if (wantsToSend?.() === false) {
        return outcome.failed ? reject(outcome.failure) : resolve(outcome.page ?? reply)
      }
      try {
        // A handler timeout may have answered while the render waited.
        if (wasSent || !reply.sent) send(reply, scope, outcome)
        // A reply is a thenable, so this waits for the response to end, as the original does.
        resolve(reply)
      } catch (failure) {
        reject(failure)
      }
    })
  })
}

function send(reply: ViewReply, scope: RequestScope, outcome: Outcome<unknown>): void {
  try {
    reply.send(outcome.failed ? outcome.failure : scope.finishPage(outcome.page))
  } catch (failure) {
    reply.send(asError(failure))
  }
}

function renderView(
  reply: ViewReply,
  scope: RequestScope,
  draw: View,
  [page, data, ...rest]: ViewArguments,
  done: Done<unknown>,
): void {
  const conflict = findConflict(scope, data, reply.locals)
  if (conflict) {
    done({ failed: true, failure: conflict })
    return
  }
  const render = createViewRender(scope)
  const keptData = render.keep(Object.assign({}, data))
  const keptLocals = render.keep(Object.assign({}, reply.locals))
  render.start<unknown>((end) => {
    const all = Object.assign({}, keptData(), render.helpers)
    const drawWith = (self: ViewReply) => draw.call(self, page, all, ...rest)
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
