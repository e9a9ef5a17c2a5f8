import { abandon } from '../functions.js'
import { NativePromise } from '../native-promise.js'

/** An async rule's answer, which the predicate that called the rule has to await. */
export interface Promised {
  /** The rule's name, if it has one. */
  readonly name: string
  isAwaited: boolean
}

/** A promise that tells when it is awaited. `await` skips the `then` of a plain one. */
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

  /** It too only hands the answer on. */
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

/** The same answer, in a promise that can be followed without counting as its caller's await. */
export function unwatched<T>(answer: Promise<T>): Promise<T> {
  return answer instanceof Watched
    ? (NativePromise.prototype.then.call(answer) as Promise<T>)
    : answer
}
