import type { FastifyInstance } from 'fastify'
import { type Check, typeOf } from '../../checks.js'
import { invalidArgument } from '../../errors.js'
import { childrenOf, replyPrototypeOf } from './internals.js'
import { type View, wrapOwnView, wrapView, wrapViewAsync } from './views.js'

/** The names that one registration of @fastify/view gave its reply decorators. */
export interface ViewNames {
  propertyName: string
  asyncPropertyName: string
}

export const viewNamesCheck: Check = [
  (views) => Array.isArray(views) && views.every(isViewNames),
  'an array of { propertyName, asyncPropertyName }',
]

/** The prototype of a context's replies. It inherits from that of the parent context. */
type Decorators = Record<string, unknown>

const originals = new WeakMap<object, View>()

/**
 * Wraps the view decorators of a plugin context and its children at start, because an app's hook may
 * save `reply.view` before Condi's hook runs. This needs Fastify's private symbols. Should those
 * change, it does nothing, and the first request of each context does the wrapping.
 */
export function wrapViewsBelow(
  server: FastifyInstance,
  named: readonly ViewNames[],
  wrapped: WeakSet<FastifyInstance>,
): void {
  const decorators = replyPrototypeOf(server)
  if (!decorators) return
  wrapViews(server, decorators, named)
  wrapped.add(server)
  for (const child of childrenOf(server) ?? []) wrapViewsBelow(child, named, wrapped)
}

/**
 * Wraps each view decorator of a context where it was defined, which may be in a parent. The
 * wrappers hold no state, and leave alone a request without helpers.
 */
export function wrapViews(
  server: FastifyInstance,
  decorators: Decorators | null,
  named: readonly ViewNames[],
): void {
  if (!decorators) return
  const parent: Decorators | null = Object.getPrototypeOf(decorators)
  wrapViews(server, parent, named)

  const wrap = (name: string, wrapper: (original: View) => View): void => {
    const original = ownFunction(decorators, name)
    if (!original) return
    const wrapped = wrapper(original)
    originals.set(wrapped, original)
    decorators[name] = wrapped
  }
  for (const name in decorators) {
    // We know `viewAsync` by its function, under whatever name the app has registered it.
    if (isPluginsAsync(ownFunction(decorators, name))) wrap(name, wrapViewAsync)
    const asyncName =
      named.find(({ propertyName }) => propertyName === name)?.asyncPropertyName ?? `${name}Async`
    if (!isView(server, decorators, name, asyncName)) continue
    wrap(asyncName, wrapViewAsync)
    const draw = ownFunction(decorators, asyncName)
    const hidesParents = parent !== null && name in parent
    if (hidesParents && !isPluginsAsync(draw)) wrap(name, wrapOwnView)
    else if (draw) wrap(name, (view) => wrapView(view, draw))
    // Make it an error, unless another registration of Condi knew the async name and has wrapped it.
    else if (ownFunction(decorators, name) === decorators[name]) {
      wrap(name, (view) => wrapView(view, unknownAsyncName(name)))
    }
  }
}

/**
 * Whether @fastify/view has registered this name, here or in a parent. We check both for
 * `app.view.clearCache`, which a spy hides, and for the name of its function, which a minifier changes.
 */
function isView(
  server: FastifyInstance,
  decorators: Decorators | null,
  name: string,
  asyncName: string,
): boolean {
  if (!decorators) return false
  if (ownFunction(decorators, name)) {
    const onServer: unknown = Reflect.get(server, name)
    if (typeof onServer === 'function' && 'clearCache' in onServer) return true
    if (isPluginsAsync(ownFunction(decorators, asyncName))) return true
  }
  return isView(server, Object.getPrototypeOf(decorators), name, asyncName)
}

function isPluginsAsync(fn: View | undefined): boolean {
  return fn?.name === 'asyncRender'
}

/** The decorator as it was before we wrapped it. It calls no getter: those throw on a prototype. */
function ownFunction(decorators: Decorators, name: string): View | undefined {
  const value = Object.getOwnPropertyDescriptor(decorators, name)?.value
  return typeof value === 'function' ? (originals.get(value) ?? value) : undefined
}

function unknownAsyncName(propertyName: string): View {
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
