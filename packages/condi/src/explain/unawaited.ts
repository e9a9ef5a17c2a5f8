import { abandon } from '../functions.js'
import { NativePromise } from '../native-promise.js'

/** An async rule's answer, which the predicate that called the rule has to await. */
export interface Promised {
  /** The rule's name, if it has one. */
  readonly name: string
  isAwaited: boolean
}

/**
 * A promise that notes when it is awaited. It is a subclass, since `await` calls `then` only on
 * those.
 */
class Watched<T> extends NativePromise<T> {
  static override readonly [Symbol.species] = NativePromise
  promised: Promised | undefined

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = T, B = never>(
    onAnswer?: ((answer: T) => A | PromiseLike<A>) | null,
    onFailure?: ((failure: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    const next = super.then(onAnswer, onFailure)
    if (!this.promised) return next
    // `catch` only hands the answer on, and somebody still has to await it.
    if (!onAnswer) return watch(next, this.promised)
    this.promised.isAwaited = true
    return next
  }

  /** Like `catch`, `finally` only passes the answer on, so it does not count as an await. */
  override finally(onSettled?: (() => void) | null): Promise<T> {
    return watch(unwatched(this).finally(onSettled), this.promised as Promised)
  }
}

export function watch<T>(answer: Promise<T>, promised: Promised): Promise<T> {
  const promise = new Watched<T>((resolve, reject) => answer.then(resolve, reject))
  promise.promised = promised
  abandon(unwatched(promise))
  return promise
}

/**
 * Gives a promise of the same answer that Condi can wait for, without marking the original as
 * awaited.
 */
export function unwatched<T>(answer: Promise<T>): Promise<T> {
  return answer instanceof Watched
    ? (NativePromise.prototype.then.call(answer) as Promise<T>)
    : answer
}
