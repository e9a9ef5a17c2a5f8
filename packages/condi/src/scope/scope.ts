import { aBoolean, type Check, checkFunction, checkOptions } from '../checks.js'
import { scopeClosed } from '../errors.js'
import { ask } from '../explain/ask.js'
import { type Answer, type Question, ruleOptionChecks, toQuestion } from '../explain/question.js'
import { type AnyFunction, invoke } from '../functions.js'
import type { Callee, Helpers } from '../render/helper.js'
import { runPasses } from '../render/passes.js'
import { Render, type RenderHost } from '../render/render.js'
import { toTemplateHelper } from '../render/template-helper.js'
import { Helper } from './helper.js'
import { type Closure, memoPredicate, memoSynonym } from './memo.js'
import { checkName } from './names.js'
import type { PredicateOptions, Scope, ScopeOptions, SynonymOptions } from './types.js'

export const DEFAULT_TIMEOUT = 30_000
/** Node runs a longer timer at once. */
const MAX_TIMEOUT = 2 ** 31 - 1

export const scopeOptionChecks: Record<keyof ScopeOptions, Check> = {
  timeout: [
    (value) => typeof value === 'number' && value > 0 && value <= MAX_TIMEOUT,
    `a number of milliseconds above 0 and up to ${MAX_TIMEOUT}`,
  ],
}

const optionChecks = {
  predicate: { memo: aBoolean, ...ruleOptionChecks },
  synonym: { memo: aBoolean },
}

/**
 * Makes a scope outside a request: for emails, jobs, tests and other frameworks.
 *
 * @example
 * const scope = createScope()
 * scope.predicate('isGift', () => order.gift)
 * const html = await scope.render((helpers) => eta.render('receipt', helpers))
 * scope.close()
 */
export function createScope(options?: ScopeOptions): Scope {
  checkOptions('createScope', options, scopeOptionChecks)
  return new HelperScope(options?.timeout ?? DEFAULT_TIMEOUT)
}

/** Every request has one of these, so all that it holds is made on first use. */
export class HelperScope implements Scope, RenderHost {
  helpers: Map<string, Helper> | undefined
  #closed = false
  #controller: AbortController | undefined
  #releases: (() => void)[] | undefined

  constructor(public timeout: number) {}

  get closed(): boolean {
    return this.#closed
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.closed) this.abort()
    return this.#controller.signal
  }

  predicate<A extends unknown[], R>(
    name: string,
    fn: (...args: A) => R,
    options?: PredicateOptions<A>,
  ): (...args: A) => Answer<R> {
    this.#check('predicate', name, fn, options)
    const question = toQuestion(name, fn, options)
    const closure = options?.memo ? memoPredicate(question) : plainPredicate(question)
    return this.#register('predicate', name, closure) as (...args: A) => Answer<R>
  }

  synonym<A extends unknown[], R>(
    name: string,
    fn: (...args: A) => R,
    options?: SynonymOptions,
  ): (...args: A) => R {
    this.#check('synonym', name, fn, options)
    const closure = options?.memo ? memoSynonym(fn) : plainSynonym(fn)
    return this.#register('synonym', name, closure) as (...args: A) => R
  }

  has(name: string): boolean {
    return !this.closed && this.helpers?.has(name) === true
  }

  async render<T, H extends object = Helpers>(draw: (helpers: H) => T | Promise<T>): Promise<T> {
    checkFunction('scope.render', draw)
    if (this.closed) throw scopeClosed('render')
    const render = new Render(this)
    const helpers: Helpers = {}
    for (const helper of this.helpers?.values() ?? []) {
      helpers[helper.name] = toTemplateHelper(helper, render)
    }
    // An engine may write into the object that it is given.
    return runPasses(render, () => draw({ ...helpers } as H))
  }

  close(): void {
    if (this.#closed) return
    this.#closed = true
    if (this.helpers) for (const helper of this.helpers.values()) helper.release()
    if (this.#releases) for (const release of this.#releases) release()
    this.helpers = undefined
    this.#releases = undefined
    this.abort()
  }

  onClose(release: () => void): void {
    this.#releases ??= []
    this.#releases.push(release)
  }

  protected abort(): void {
    this.#controller?.abort()
  }

  /** Called before the first helper is registered. */
  protected onFirstHelper(): void {}

  #check(kind: Callee['kind'], name: string, fn: unknown, options: unknown): void {
    checkName(name)
    if (this.closed) throw scopeClosed(`register "${name}"`)
    // Spares the usual call the cost of wording a message.
    if (typeof fn === 'function' && options === undefined) return
    checkFunction(`The ${kind} "${name}"`, fn)
    checkOptions(`The ${kind} "${name}"`, options, optionChecks[kind])
  }

  #register(kind: Callee['kind'], name: string, closure: Closure): AnyFunction {
    if (!this.helpers) {
      this.onFirstHelper()
      this.helpers = new Map()
    }
    const helper = new Helper(this, name, kind, closure, this.helpers.get(name))
    this.helpers.set(name, helper)
    return helper.handle
  }
}

function plainPredicate(question: Question): Closure {
  return (args) => ask(question, args)
}

function plainSynonym(fn: AnyFunction): Closure {
  return (args) => invoke(fn, args)
}
