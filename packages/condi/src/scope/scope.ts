import { aBoolean, type Check, checkFunction, checkOptions, quote, typeOf } from '../checks.js'
import { invalidArgument, scopeClosed, unknownHelper } from '../errors.js'
import { ask } from '../explain/ask.js'
import { checkRuleOptions, type Question, toQuestion } from '../explain/question.js'
import { type AnyFunction, invoke, isDeclaredAsync } from '../functions.js'
import { NativePromise } from '../native-promise.js'
import { RenderInPasses } from '../passes/render.js'
import type { Helpers } from '../render/callee.js'
import type { RenderHost, RenderWatcher } from '../render/host.js'
import { endWith } from '../render/outcome.js'
import { type Blame, type Render, unwrapFailure } from '../render/render.js'
import { type Warning, warn } from '../warnings.js'
import { Helper } from './helper.js'
import { type Closure, memoPredicate, memoSynonym } from './memo.js'
import { checkName } from './names.js'
import type { PredicateOptions, Scope, ScopeOptions, SynonymOptions } from './scope-types.js'

export const DEFAULT_TIMEOUT = 30_000
/** Node runs a longer timer at once. */
const MAX_TIMEOUT = 2 ** 31 - 1

export const scopeOptionChecks: Record<keyof ScopeOptions, Check> = {
  timeout: [
    (value) => typeof value === 'number' && value > 0 && value <= MAX_TIMEOUT,
    `a number of milliseconds above 0 and up to ${MAX_TIMEOUT}`,
  ],
}

const helperOptionChecks = { memo: aBoolean, asValue: aBoolean }
const synonymOptionChecks: Record<string, Check> = {
  ...helperOptionChecks,
  placeholder: [() => true, 'anything'],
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

/**
 * Every request has one of these, so all that it holds is made on first use. The types of its
 * handles are in `Scope`.
 */
export class HelperScope implements RenderHost {
  helpers: Map<string, Helper> | undefined
  #closed = false
  #controller: AbortController | undefined
  #waiting: Set<() => void> | undefined
  #kept: WeakMap<object, unknown> | undefined

  constructor(public timeout: number) {}

  get closed(): boolean {
    return this.#closed
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.closed) this.abort()
    return this.#controller.signal
  }

  get waiting(): Set<() => void> {
    this.#waiting ??= new Set()
    return this.#waiting
  }

  get kept(): WeakMap<object, unknown> {
    this.#kept ??= new WeakMap()
    return this.#kept
  }

  predicate(name: string, fn: AnyFunction, options?: PredicateOptions<never>): never {
    this.#check('predicate', name, fn, options)
    const question = toQuestion(name, fn, options)
    const closure = options?.memo ? memoPredicate(question) : plainPredicate(question)
    return this.#register('predicate', name, fn, closure, options) as never
  }

  synonym(name: string, fn: AnyFunction, options?: SynonymOptions): never {
    this.#check('synonym', name, fn, options)
    const closure = options?.memo ? memoSynonym(fn) : plainSynonym(fn)
    return this.#register('synonym', name, fn, closure, options) as never
  }

  get(name: string): never {
    if (typeof name !== 'string') {
      throw invalidArgument(`scope.get needs a helper's name, but got ${typeOf(name)}.`)
    }
    if (this.closed) throw scopeClosed(`get ${quote(name)}`)
    const helper = this.helpers?.get(name)
    if (helper) return helper.handle as never
    throw unknownHelper(
      `The scope has no helper ${quote(name)}. Register it in "shared", or in a hook that runs earlier.`,
    )
  }

  has(name: string): boolean {
    return !this.closed && this.helpers?.has(name) === true
  }

  async render<T, H extends object = Helpers>(draw: (helpers: H) => T | Promise<T>): Promise<T> {
    checkFunction('scope.render', draw)
    const render = this.createRender(unwrapFailure)
    return new NativePromise((resolve, reject) => {
      render.start<T>(
        // An engine may write into the object that it is given.
        (end) => endWith(draw({ ...render.helpers } as H), end),
        (outcome) => (outcome.failed ? reject(outcome.failure) : resolve(outcome.page)),
      )
    })
  }

  createRender(blame: Blame): Render {
    return new RenderInPasses(this, blame)
  }

  listHelpers(): readonly Helper[] {
    return this.helpers ? [...this.helpers.values()] : []
  }

  close(): void {
    if (this.#closed) return
    this.#closed = true
    if (this.helpers) for (const helper of this.helpers.values()) helper.release()
    if (this.#waiting) for (const wake of this.#waiting) wake()
    this.helpers = this.#kept = undefined
    this.abort()
  }

  warn(warning: Warning): void {
    warn(warning)
  }

  watchRender(): RenderWatcher | undefined {
    return undefined
  }

  protected abort(): void {
    this.#controller?.abort()
  }

  /** Called before the first helper is registered. */
  protected onFirstHelper(): void {}

  #check(
    kind: Helper['kind'],
    name: string,
    fn: unknown,
    options: SynonymOptions | undefined,
  ): void {
    checkName(name)
    if (this.closed) throw scopeClosed(`register "${name}"`)
    // Spares the usual call the cost of wording a message.
    if (typeof fn === 'function' && options === undefined) return
    checkFunction(`The ${kind} "${name}"`, fn)
    if (kind === 'synonym') checkOptions(`The synonym "${name}"`, options, synonymOptionChecks)
    else checkRuleOptions(`The predicate "${name}"`, options, helperOptionChecks)
    if (options?.asValue && fn.length > 0) {
      throw invalidArgument(
        `The ${kind} "${name}" has asValue, so no template can pass it arguments. Remove its ` +
          'parameters, or the option.',
      )
    }
  }

  #register(
    kind: Helper['kind'],
    name: string,
    fn: AnyFunction,
    closure: Closure,
    options: SynonymOptions | undefined,
  ): AnyFunction {
    if (!this.helpers) {
      this.onFirstHelper()
      this.helpers = new Map()
    }
    const helper = new Helper(this, name, kind, closure, this.helpers.get(name))
    helper.asValue = options?.asValue === true
    helper.hasParameters = kind === 'predicate' && fn.length > 0
    helper.isAsync = isDeclaredAsync(fn)
    helper.placeholder = options?.placeholder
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
