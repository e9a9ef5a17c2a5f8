import { scopeClosed } from '../errors.js'
import { ask } from '../explain/ask.js'
import type { Question } from '../explain/question.js'
import type { TracedScope } from '../explain/trace.js'
import type { RenderHost } from '../render/host.js'
import type { Closure } from './memo.js'

/** What a helper runs. A question or a table saves making a function per helper and request. */
export type Body = Closure | Question | RuleTable

/** A table of rules with its actor. */
export interface RuleTable {
  ask(name: string, args: unknown[]): unknown
  actorFor(name: string, rule: Question): (() => unknown) | undefined
}

export type Handle = (...args: unknown[]) => unknown

/** The scope, as its helpers see it. */
export type Owner = Pick<RenderHost, 'closed' | 'kept'> & TracedScope

/**
 * The only object that refers to the app's closure. It drops it when the scope closes, so a leaked
 * handle or template helper leaks no request data. It is apart from `Helper`, so that a handle
 * holds no preloaded answers.
 */
export class Callable {
  /** Whether the app's own code has called the handle. The inspector shows that. */
  wasCalledByApp = false
  readonly #scope: Owner
  readonly #name: string
  #body: Body | undefined
  #handle: Handle | undefined

  constructor(scope: Owner, name: string, body: Body) {
    this.#scope = scope
    this.#name = name
    this.#body = body
  }

  get handle(): Handle {
    this.#handle ??= this.#createHandle()
    return this.#handle
  }

  call(args: unknown[]): unknown {
    const body = this.#body ?? (this.#scope.kept.get(this) as Body | undefined)
    if (!body) throw scopeClosed(`call "${this.#name}"`)
    if (typeof body === 'function') return body(args)
    return 'test' in body ? ask(body, args) : body.ask(this.#name, args)
  }

  actorFor(rule: Question): (() => unknown) | undefined {
    return this.#body && 'actorFor' in this.#body
      ? this.#body.actorFor(this.#name, rule)
      : undefined
  }

  /** From now on the closure lives until the scope closes, or until nobody can call it. */
  retire(): void {
    this.#scope.kept.set(this, this.#body)
    this.#body = undefined
  }

  release(): void {
    this.#body = undefined
  }

  /** The handle is an anonymous function, or `explain(handle)` would record the same fact twice. */
  #createHandle(): Handle {
    return (...args) => {
      // A request's scope may notice only now that its response has ended.
      if (this.#scope.closed) this.release()
      this.wasCalledByApp = true
      return this.call(args)
    }
  }
}
