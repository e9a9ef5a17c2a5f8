import { scopeClosed } from '../errors.js'
import { ask } from '../explain/ask.js'
import { investigate } from '../explain/explain.js'
import type { Question } from '../explain/question.js'
import { andThen } from '../functions.js'
import { Call } from '../render/call.js'
import type { RunnableCallee } from '../render/callee.js'
import type { ListedHelper, RenderWatcher } from '../render/host.js'
import type { Closure } from './memo.js'
import { type PreloadedCall, PreloadedCalls } from './preloaded.js'

/** What a helper runs. For most predicates it is their question, which saves a function per request. */
export type Body = Closure | Question

type Handle = (...args: unknown[]) => unknown

/** What a registration says about its helper. */
export interface Definition {
  readonly name: string
  readonly kind: 'predicate' | 'synonym'
  /** Whether the app's function is declared `async`. */
  readonly isAsync: boolean
  /** How many parameters a caller is to fill. */
  readonly parameterCount: number
  readonly asValue: boolean
  readonly placeholder: unknown
}

/**
 * The only object that refers to the app's closure. It drops it when the scope closes, so a leaked
 * handle or template helper leaks no request data.
 */
export class Helper implements ListedHelper {
  readonly name: string
  readonly kind: Definition['kind']
  readonly isAsync: boolean
  readonly parameterCount: number
  readonly asValue: boolean
  placeholder: unknown
  preloaded: PreloadedCalls | undefined
  /** For a value: the one call that serves all the renders of the request. */
  valueCall: Call | undefined
  isStarting = false
  readonly #scope: { readonly closed: boolean }
  #body: Body | undefined
  #handle: Handle | undefined
  #why: RunnableCallee | undefined

  constructor(scope: { readonly closed: boolean }, definition: Definition, body: Body) {
    this.name = definition.name
    this.kind = definition.kind
    this.isAsync = definition.isAsync
    this.parameterCount = definition.parameterCount
    this.asValue = definition.asValue
    this.placeholder = definition.placeholder
    this.#scope = scope
    this.#body = body
  }

  /** The helper as handler code calls it. */
  get handle(): Handle {
    this.#handle ??= this.#createHandle()
    return this.#handle
  }

  call(args: unknown[]): unknown {
    const body = this.#body
    if (!body) throw scopeClosed(`call "${this.name}"`)
    return typeof body === 'function' ? body(args) : ask(body, args)
  }

  /** Calls the closure for `preload`. */
  callForTemplates(args: unknown[]): unknown {
    return this.asValue ? this.#whileStarting(() => this.call(args)) : this.call(args)
  }

  why(): RunnableCallee {
    const helper = this
    this.#why ??= {
      name: `${this.name}.why`,
      kind: 'synonym',
      isWhy: true,
      isAsync: this.isAsync,
      get preloaded() {
        return helper.preloaded
      },
      call: (args) => andThen(investigate(this.handle, undefined, args), ({ reasons }) => reasons),
    }
    return this.#why
  }

  claimPreload(args: unknown[], round: number): PreloadedCall | undefined {
    this.valueCall = undefined
    this.preloaded ??= new PreloadedCalls()
    return this.preloaded.claim(this, args, round)
  }

  startValue(watcher: RenderWatcher | undefined): Call {
    if (this.valueCall && this.valueCall.state !== 'failed') return this.valueCall
    const preloaded = this.preloaded?.answerFor(this, [])
    this.valueCall = preloaded
      ? new Call(this, preloaded.args).take(preloaded.outcome)
      : this.#whileStarting(() => new Call(watcher?.observe(this) ?? this, []).run())
    return this.valueCall
  }

  dropUnansweredValue(): void {
    if (this.valueCall?.state !== 'answered') this.valueCall = undefined
  }

  find(name: string): Helper | undefined {
    return name === this.name ? this : undefined
  }

  addTo(helpers: Map<string, Helper>): void {
    helpers.set(this.name, this)
  }

  release(): void {
    this.#body = this.valueCall = this.preloaded = this.placeholder = undefined
  }

  #whileStarting<T>(work: () => T): T {
    this.isStarting = true
    try {
      return work()
    } finally {
      this.isStarting = false
    }
  }

  /** The handle is an anonymous function, or `explain(handle)` would record the same fact twice. */
  #createHandle(): Handle {
    return (...args) => {
      // A request's scope may notice only now that its response has ended.
      if (this.#scope.closed) this.release()
      return this.call(args)
    }
  }
}
