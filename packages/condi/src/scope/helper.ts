import { scopeClosed } from '../errors.js'
import { investigate } from '../explain/explain.js'
import { andThen } from '../functions.js'
import type { Callee, RegisteredHelper } from '../render/helper.js'
import type { Closure } from './memo.js'

type Handle = (...args: unknown[]) => unknown

/** Alone holds a closure, so that a kept handle or template helper cannot keep its data alive. */
export class Helper implements RegisteredHelper {
  readonly handle: Handle = handleOf(this)
  #closure: Closure | undefined
  #why: Callee | undefined

  constructor(
    readonly scope: { readonly closed: boolean },
    readonly name: string,
    readonly kind: Callee['kind'],
    closure: Closure,
    /** The helper that had this name before. Its handle works until the scope closes. */
    readonly replaced: Helper | undefined,
  ) {
    this.#closure = closure
  }

  call(args: unknown[]): unknown {
    if (!this.#closure) throw scopeClosed(`call "${this.name}"`)
    return this.#closure(args)
  }

  why(): Callee {
    this.#why ??= {
      name: `${this.name}.why`,
      kind: 'synonym',
      call: (args) => andThen(investigate(this.handle, undefined, args), ({ reasons }) => reasons),
    }
    return this.#why
  }

  release(): void {
    for (let helper: Helper | undefined = this; helper; helper = helper.replaced) {
      helper.#closure = undefined
    }
  }
}

/** The handle has no name, so that explaining it adds no fact to the helper's own. */
function handleOf(helper: Helper): Handle {
  return (...args) => {
    // A request's scope may notice only now that its response has ended.
    if (helper.scope.closed) helper.release()
    return helper.call(args)
  }
}
