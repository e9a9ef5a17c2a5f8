import { ignore } from '../functions.js'
import { NativePromise } from '../native-promise.js'

/** An async rule's answer, which the predicate that called the rule has to await. */
export interface Promised {
  /** The rule's name, if it has one. */
  readonly name: string
  isAwaited: boolean
}

/** A promise that notes when it is awaited. */
class Watched<T> extends NativePromise<T> {
  declare promised: Promised

  /**
   * `await`, `Promise.resolve` and `then` all begin by reading this. Since we answer as a native
   * promise does, `await` needs no promise of its own around ours.
   */
  // biome-ignore lint/complexity/useLiteralKeys: a getter can have this name only as a computed key
  override get ['constructor'](): PromiseConstructor {
    // A test runner may read it on the prototype.
    if (this.promised) this.promised.isAwaited = true
    return NativePromise
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A = T, B = never>(
    onAnswer?: ((answer: T) => A | PromiseLike<A>) | null,
    onFailure?: ((failure: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    if (onAnswer) return super.then(onAnswer, onFailure)
    // `catch` only hands the answer on, and somebody still has to await it.
    return watch(unwatched(this).then(onAnswer, onFailure), this.promised)
  }

  /** Like `catch`, `finally` only passes the answer on, so it does not count as an await. */
  override finally(onSettled?: (() => void) | null): Promise<T> {
    return watch(unwatched(this).finally(onSettled), this.promised)
  }
}

/** Gives a watched promise of the same answer. Its rejection cannot end the process. */
export function watch<T>(answer: Promise<T>, promised: Promised): Promise<T> {
  const watched = new Watched<T>((resolve, reject) => {
    answer.then(resolve, (failure) => {
      unwatched(watched).catch(ignore)
      reject(failure)
    })
  })
  watched.promised = promised
  return watched
}

/**
 * Gives a promise of the same answer that Condi can wait for, without marking the original as
 * awaited.
 */
export function unwatched<T>(answer: Promise<T>): Promise<T> {
  if (!(answer instanceof Watched)) return answer
  const { isAwaited } = answer.promised
  const same = NativePromise.prototype.then.call(answer) as Promise<T>
  answer.promised.isAwaited = isAwaited
  return same
}
