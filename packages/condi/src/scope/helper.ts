import type { Question } from '../explain/question.js'
import { listReasons, reasonsOf } from '../explain/reasons.js'
import { record } from '../explain/trace.js'
import type { MaybePromise } from '../functions.js'
import { Call } from '../render/call.js'
import type { RunnableCallee } from '../render/callee.js'
import type { RenderedHelper, RenderWatcher } from '../render/host.js'
import type { Callable, Handle, Owner } from './callable.js'
import { type PreloadedCall, PreloadedCalls } from './preloaded.js'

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

/** One registered helper, with the answers that it has ready for templates. */
export class Helper implements RenderedHelper {
  readonly name: string
  readonly kind: Definition['kind']
  readonly isAsync: boolean
  readonly parameterCount: number
  readonly asValue: boolean
  placeholder: unknown
  /** For a value: the one call that serves all the renders of the request. */
  valueCall: Call | undefined
  isStarting = false
  readonly #scope: Owner
  readonly #callable: Callable
  #preloaded: PreloadedCalls | undefined
  #isRetired = false
  #why: RunnableCallee | undefined

  constructor(scope: Owner, definition: Definition, callable: Callable) {
    this.name = definition.name
    this.kind = definition.kind
    this.isAsync = definition.isAsync
    this.parameterCount = definition.parameterCount
    this.asValue = definition.asValue
    this.placeholder = definition.placeholder
    this.#scope = scope
    this.#callable = callable
  }

  /** The helper as handler code calls it. */
  get handle(): Handle {
    return this.#callable.handle
  }

  get wasCalledByApp(): boolean {
    return this.#callable.wasCalledByApp
  }

  get preloaded(): PreloadedCalls | undefined {
    return this.#isRetired ? (this.#scope.kept.get(this) as PreloadedCalls) : this.#preloaded
  }

  call(args: unknown[]): unknown {
    return this.#callable.call(args)
  }

  actorFor(rule: Question): (() => unknown) | undefined {
    return this.#callable.actorFor(rule)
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
      call: (args) =>
        record(
          () => this.call(args) as MaybePromise<boolean>,
          (root) => listReasons(reasonsOf(root)),
          this.#scope,
        ),
    }
    return this.#why
  }

  claimPreload(args: unknown[], round: number): PreloadedCall | undefined {
    this.valueCall = undefined
    this.#preloaded ??= new PreloadedCalls()
    return this.#preloaded.claim(this, args, round)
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

  handOver(): Helper[] {
    return [this]
  }

  /** Called when a later helper takes the name. */
  retire(): void {
    this.#callable.retire()
    this.#stepDown()
  }

  /** Gives a twin to take this helper's place. It has the same closure and handle, and no answers. */
  withoutAnswers(): Helper {
    this.#stepDown()
    return new Helper(this.#scope, this, this.#callable)
  }

  release(): void {
    this.#callable.release()
    this.valueCall = this.#preloaded = this.placeholder = undefined
  }

  /** A render that has begun still needs the answers, so they live until it is gone or the scope closes. */
  #stepDown(): void {
    this.#scope.kept.set(this, this.#preloaded)
    this.#preloaded = undefined
    this.#isRetired = true
  }

  #whileStarting<T>(work: () => T): T {
    this.isStarting = true
    try {
      return work()
    } finally {
      this.isStarting = false
    }
  }
}
