import type { Application } from 'express'
import type { ViewData } from '../../render/callee.js'
import type { Done, Outcome } from '../../render/outcome.js'
import { keepListWithoutSymbols } from '../../render/value-names.js'
import type { RequestScope } from '../request-scope.js'
import { createViewRender, type MaybeData } from '../view.js'
import { type Change, LocalsWatch } from './locals.js'

export type Callback = (error: Error | null, page?: string) => void
export type RenderMethod = (
  view: string,
  data?: ViewData | Callback,
  callback?: Callback,
) => unknown

/** One call of `res.render`, as the app's `render` learns of it. */
export interface RenderRequest {
  readonly scope: RequestScope
  /** Whether a wrapper of `res.render` is on the call stack for it. */
  isInWrapper: boolean
  /** Called when the render has reached the app. */
  arrive(): void
  /** Hands the outcome to a callback, unless nobody wants it any more. Never throws. */
  deliver(outcome: Outcome<string>, callback: Callback): void
}

/**
 * The key under which a render's data tells whose render it is. The locals cannot tell, since some
 * apps share them between requests. Wrappers copy the data, so the key is a string, and its value
 * is a function, which JSON leaves out.
 */
export const REQUEST_KEY = '_condi'

export function requestIn(data: unknown): RenderRequest | undefined {
  const tell = (data as MaybeData)?.[REQUEST_KEY]
  return typeof tell === 'function' ? tell() : undefined
}

const wrappers = new WeakSet<object>()

/**
 * Puts the passes around the app's `render`, so that whatever wraps `res.render` runs only once.
 * The wrapper holds no state, and leaves alone a render that names no request.
 */
export function wrapApp(app: Application): void {
  const inner = app.render as RenderMethod
  if (wrappers.has(inner)) return
  function render(this: Application, ...args: Parameters<RenderMethod>): unknown {
    const [view, data, callback] = args
    // A wrapper may move the data into the locals. Those may be shared, so they tell only for now.
    const inLocals = requestIn((data as MaybeData)?._locals)
    const request = requestIn(data) ?? (inLocals?.isInWrapper ? inLocals : undefined)
    if (!request || !callback) return inner.apply(this, args)
    request.arrive()
    const done: Done<string> = (outcome) => request.deliver(outcome, callback)
    return renderView(this, inner, view, data as ViewData, request.scope, done)
  }
  wrappers.add(render)
  app.render = render as Application['render']
}

/** Set while a render that has waited calls back, for the layout that its callback may render. */
let callingBack: { scope: RequestScope; changes: Change[] } | undefined

function renderView(
  app: Application,
  inner: RenderMethod,
  view: string,
  data: ViewData,
  scope: RequestScope,
  done: Done<string>,
): void {
  const locals = data._locals as MaybeData
  const sources = [app.locals, locals]
  const watch = new LocalsWatch(
    sources,
    callingBack?.scope === scope ? callingBack.changes : undefined,
  )
  const hasChanges = watch.changes.length > 0
  const own = mergeAsExpress(app, watch.undone(locals), data)
  if (own.toJSON === withoutValues) delete own.toJSON
  delete own[REQUEST_KEY]
  const job = createViewRender(scope)
  const kept = job.keep(own)
  const keptAppLocals = job.keep(mergeAsExpress(app, watch.undone(app.locals)), false)
  job.onWait = () => watch.startWaiting()

  function draw(end: Done<string>, hasWaited: boolean): void {
    watch.stopWaiting()
    const isLate = hasWaited || hasChanges
    const appLocals = isLate ? keptAppLocals() : undefined
    const all: ViewData = Object.assign({}, appLocals, kept(), job.helpers)
    if (isExpress4(app)) keepListWithoutSymbols(all)
    let self = app
    // Express would merge the locals again, with the keys that they have gained since the call.
    if (isLate && sources.some((source) => hasKeyBeyond(source, all))) {
      const value = { ...symbolsOf(app.locals), ...symbolsOf(locals), _locals: locals }
      self = Object.create(app, { locals: { value } })
      delete all._locals
    }
    inner.call(self, view, all, endWithCallback(end))
  }

  job.start(draw, (outcome) => {
    const outer = callingBack
    callingBack = { scope, changes: watch.changes }
    done(outcome)
    callingBack = outer
  })
}

/** A wrapper may answer with the data as JSON, which must not gain the request's values. */
export function withoutValues(this: ViewData): ViewData {
  const helpers = requestIn(this)?.scope
  return Object.fromEntries(
    Object.entries(this).filter(([key]) => key !== 'toJSON' && !helpers?.has(key)),
  )
}

export function endWithCallback(end: Done<string>): Callback {
  return (failure, page) => {
    // Express takes a falsy failure for success, with no page.
    if (failure || page === undefined) end({ failed: true, failure })
    else end({ failed: false, page })
  }
}

function isExpress4(app: Application): boolean {
  return 'lazyrouter' in app
}

/** A shallow copy. Express 4 takes inherited keys too. */
export function mergeAsExpress(app: Application, first: MaybeData, second?: ViewData): ViewData {
  if (!isExpress4(app)) return Object.assign({}, first, second)
  const merged: ViewData = {}
  for (const source of [first, second]) for (const key in source) merged[key] = source[key]
  return merged
}

function symbolsOf(locals: MaybeData): object {
  const copy = { ...locals }
  for (const key in copy) delete copy[key]
  return copy
}

function hasKeyBeyond(source: MaybeData, known: ViewData): boolean {
  for (const key in source) if (!Object.hasOwn(known, key)) return true
  return false
}
