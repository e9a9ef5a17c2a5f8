import type { Question } from '../explain/question.js'
import { runTraced, tracedMembers } from '../explain/traced.js'
import { type AnyFunction, disguise, isDeclaredAsync } from '../functions.js'
import { enforce, type Terms } from './enforce.js'

/** One declaration's terms, around the method as it was. */
interface Layer {
  readonly terms: Terms
  inner(): AnyFunction
}

const layers = new WeakMap<AnyFunction, Layer>()

/** Puts terms on a method. An inherited method is shadowed, so the parent class stays as it is. */
export function addLayer(owner: object, key: string, terms: Terms): void {
  const current: AnyFunction = Reflect.get(owner, key)
  const inner = Object.hasOwn(owner, key)
    ? () => current
    : () => Reflect.get(Object.getPrototypeOf(owner), key)

  function method(this: unknown, ...args: unknown[]): unknown {
    const { body, terms, member } = peel(method)
    const call = { name: key, body, self: this, args, mayAwait: isDeclaredAsync(body) }
    const test = call.mayAwait ? async () => enforce(terms, call) : () => enforce(terms, call)
    return member ? runTraced({ ...member, test }, this, args) : test()
  }
  layers.set(method, { terms, inner })
  Object.defineProperty(owner, key, {
    value: disguise(method, current),
    writable: true,
    configurable: true,
  })
}

/**
 * Gathers the terms of all declarations, a parent class's too. Were the wrappers simply nested,
 * preconditions would run backwards, and an outer postcondition would run after an inner refusal.
 */
function peel(method: AnyFunction): { body: AnyFunction; terms: Terms; member?: Question } {
  const found: Terms[] = []
  let member: Question | undefined
  for (let body = method; ; ) {
    const layer = layers.get(body)
    const traced = tracedMembers.get(body)
    if (layer) found.unshift(layer.terms)
    member ??= traced
    const inner = layer?.inner() ?? traced?.test
    if (!inner) {
      const terms = {
        pre: found.flatMap(({ pre }) => pre),
        post: found.flatMap(({ post }) => post),
      }
      return { body, terms, member }
    }
    body = inner
  }
}
