import type { FastifyReply } from 'fastify'
import { asError, isError, isObject } from '../../checks.js'
import { asNoting, noteAnswer } from '../../guards/response-watch.js'
import { NativePromise } from '../../native-promise.js'
import type { ViewData } from '../../render/callee.js'
import { keepFast } from '../../render/fast-objects.js'
import { type Done, endWith, type Outcome } from '../../render/outcome.js'
import type { Render } from '../../render/render.js'
import type { RequestScope } from '../request-scope.js'
import { createViewRender, findConflict, type MaybeData } from '../view.js'

export const kScope = Symbol('condi.scope')

export interface WithScope {
  [kScope]?: RequestScope | null
}

type ViewReply = FastifyReply & { locals?: ViewData | null; request: WithScope }
type ViewArguments = [page?: unknown, data?: ViewData | undefined, ...rest: unknown[]]
export type View = (this: ViewReply, ...args: ViewArguments) => unknown

/** `reply.view` would send the page of each pass, so we render with `draw`, which is `viewAsync`. */
export function wrapView(view: View, draw: View): View {
  return function (...args) {
    noteAnswer(this)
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
        // A discarded pass may have set the type to HTML, and the handler may now send JSON.
        if (!hadType && !this.raw.headersSent) this.removeHeader('content-type')
        reject(outcome.failure)
      })
    })
  }
}

/**
 * Wraps a `reply.view` that a plugin has written itself. If that calls the parent's `view` or
 * `viewAsync` on the reply, the passes run in there, and it runs once. But it may call `app.view`,
 * which knows no request. So it gets the helpers in its data, and we hold back what it sends until
 * we know that the pass was the last.
 */
export function wrapOwnView(view: View): View {
  return function (...args) {
    noteAnswer(this)
    const scope = this.request[kScope]
    if (!scope?.hadHelpers || !isObject(args[1] ?? {})) return view.apply(this, args)
    const reply = this
    const own: OwnView = { hasSent: false }
    // Here `this` may be the proxy of `withLocals`.
    const draw: View = function (...argsOfPass) {
      const { send } = reply
      return new NativePromise((resolve, reject) => {
        // What a pass sends is no answer yet, so a check must not listen to this `send`.
        reply.send = asNoting<typeof send>((...[payload]) => {
          reply.send = send
          own.hasSent = true
          if (isError(payload)) reject(payload)
          else resolve(payload)
          return reply
        })
        // It may return its page. If it returns nothing, we wait until it sends or the reply ends.
        const returned = NativePromise.resolve(view.apply(this, argsOfPass))
        returned.then((page) => page ?? reply).then(resolve, reject)
      }).finally(() => {
        reply.send = send
        ownRenders.delete(scope)
      })
    }
    return renderAndSend(reply, scope, draw, args, own)
  }
}

/** One call of a plugin's own `reply.view`. We send its page only if it tried to. */
interface OwnView {
  hasSent: boolean
}

/** The render around a plugin's own `reply.view`, while that runs. */
const ownRenders = new WeakMap<RequestScope, Render>()

function renderAndSend(
  reply: ViewReply,
  scope: RequestScope,
  draw: View,
  args: ViewArguments,
  own?: OwnView,
): Promise<unknown> {
  const wasSent = reply.sent
  return new NativePromise((resolve, reject) => {
    const done: Done<unknown> = (outcome) => {
      if (own && !own.hasSent) {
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
    }
    renderView(reply, scope, draw, args, done, own)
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
  args: ViewArguments,
  done: Done<unknown>,
  own?: OwnView,
): void {
  const data = args[1]
  const conflict = findConflict(scope, data, reply.locals)
  if (conflict) {
    done({ failed: true, failure: conflict })
    return
  }
  // The plugin's function has called the parent's, so the inspector should list this render only.
  if (scope.inspector) ownRenders.get(scope)?.handOver()
  const render = createViewRender(scope)
  if (own) ownRenders.set(scope, render)
  const drawOn = (self: ViewReply, values: MaybeData): unknown => {
    const given: ViewArguments = [...args]
    given[1] = keepFast(Object.assign({}, values, render.helpers))
    return draw.apply(self, given)
  }
  if (render.isImmediate) {
    render.start((end) => endWith(drawOn(reply, data), end), done)
    return
  }
  const keptData = render.keep(Object.assign({}, data))
  const keptLocals = render.keep(Object.assign({}, reply.locals))
  render.start((end) => {
    const locals = keptLocals()
    const drawn = haveSameValues(locals, reply.locals)
      ? drawOn(reply, keptData())
      : withLocals(reply, locals, (self) => drawOn(self, keptData()))
    endWith(drawn, end)
  }, done)
}

function haveSameValues(kept: ViewData, current: ViewData | null | undefined): boolean {
  for (const key in kept) if (kept[key] !== current?.[key]) return false
  for (const key in current) if (!(key in kept)) return false
  return true
}

/**
 * Starts a render on a proxy of the reply, whose `locals` are the ones that we kept at the call.
 * @fastify/view reads `locals` again later, for the layout. It then gets the real ones, because the
 * page may have added to them.
 */
function withLocals<T>(reply: ViewReply, locals: ViewData, start: (self: ViewReply) => T): T {
  let isStarting = true
  const get = (_reply: unknown, key: string | symbol): unknown =>
    key === 'locals' && isStarting ? locals : Reflect.get(reply, key)
  const started = start(new Proxy<ViewReply>(reply, { get }))
  isStarting = false
  return started
}
