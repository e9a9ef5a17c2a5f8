import { scopeClosed } from '../errors.js'
import { investigate } from '../explain/explain.js'
import { andThen } from '../functions.js'
import { Call } from '../render/call.js'
import type { RunnableCallee } from '../render/callee.js'
import type { ListedHelper, RenderWatcher } from '../render/host.js'
import type { Closure } from './memo.js'

type Handle = (...args: unknown[]) => unknown

/** Alone holds a closure, so that a kept handle or template helper cannot keep its data alive. */
export class Helper implements ListedHelper {
  readonly handle: Handle = handleOf(this)
  /** Whether templates get its answer, and not a function. */
  asValue = false
  placeholder: unknown
  hasParameters = false
  isAsync = false
  /** For a value: the one call that serves all the renders of the request. */
  valueCall: Call | undefined
  isStarting = false
  #closure: Closure | undefined
  #why: RunnableCallee | undefined

  constructor(
    readonly scope: { readonly closed: boolean },
    readonly name: string,
    readonly kind: 'predicate' | 'synonym',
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

  why(): RunnableCallee {
    this.#why ??= {
      name: `${this.name}.why`,
      kind: 'synonym',
      call: (args) => andThen(investigate(this.handle, undefined, args), ({ reasons }) => reasons),
    }
    return this.#why
  }

  startValue(watcher: RenderWatcher | undefined): Call {
    if (!this.valueCall || this.valueCall.state === 'failed') {
      this.isStarting = true
      this.valueCall = new Call(watcher?.observe(this) ?? this, []).run()
      this.isStarting = false
    }
    return this.valueCall
  }

  dropUnansweredValue(): void {
    if (this.valueCall?.state !== 'answered') this.valueCall = undefined
  }

  release(): void {
    for (let helper: Helper | undefined = this; helper; helper = helper.replaced) {
      helper.#closure = helper.valueCall = helper.placeholder = undefined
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
