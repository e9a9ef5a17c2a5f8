import { abandon } from '../functions.js'
import type { Step } from './trace.js'

/** A promise that tells when it is awaited. `await` skips the `then` of a plain one. */
class Watched<T> extends Promise<T> {
  static override readonly [Symbol.species] = Promise
  onAwait: (() => void) | undefined

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = T, B = never>(
    onAnswer?: ((answer: T) => A | PromiseLike<A>) | null,
    onFailure?: ((failure: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    const next = super.then(onAnswer, onFailure)
    // `catch` only hands the answer on, and the await is still owed.
    if (!onAnswer) return watched(next, this.onAwait)
    this.onAwait?.()
    return next
  }
}

function watched<T>(source: Promise<T>, onAwait: (() => void) | undefined): Promise<T> {
  const promise = new Watched<T>((resolve, reject) => source.then(resolve, reject))
  promise.onAwait = onAwait
  abandon(unwatched(promise))
  return promise
}

/** Gives an async rule's answer to the step that called it, which then owes an await. */
export function watch<T>(caller: Step, name: string, answer: Promise<T>): Promise<T> {
  const debt = { name }
  caller.unawaited.add(debt)
  return watched(answer, () => caller.unawaited.delete(debt))
}

/** Follows a promise without counting as the await that its caller owes. */
export function unwatched<T>(answer: Promise<T>): Promise<T> {
  return Promise.prototype.then.call(answer) as Promise<T>
}
