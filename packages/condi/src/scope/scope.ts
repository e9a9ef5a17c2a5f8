import { aBoolean, type Check, checkFunction, checkOptions, quote, typeOf } from '../checks.js'
import { invalidArgument, scopeClosed, unknownHelper } from '../errors.js'
import { toQuestion } from '../explain/question.js'
import { type AnyFunction, abandon, invoke } from '../functions.js'
import { ensureNamed } from '../guards/ensure.js'
import type { GuardRun } from '../guards/inquiry.js'
import { NativePromise } from '../native-promise.js'
import { RenderInPasses } from '../passes/render.js'
import type { Helpers } from '../render/callee.js'
import type { RenderHost, RenderWatcher } from '../render/host.js'
import { endWith } from '../render/outcome.js'
import { type Blame, Render, unwrapFailure } from '../render/render.js'
import { type Warning, warn } from '../warnings.js'
import { type Body, Callable } from './callable.js'
import { define } from './definitions.js'
import { type Definition, Helper } from './helper.js'
import { type Closure, memoPredicate, memoSynonym } from './memo.js'
import { checkName } from './names.js'
import { Preload, type PreloadWatcher } from './preload.js'
import { readPreloadArguments } from './preload-arguments.js'
import { Registry } from './registry.js'
import type { PredicateOptions, Scope, ScopeOptions, SynonymOptions } from './scope-types.js'
import { TableHelpers } from './table.js'

const DEFAULT_TIMEOUT = 30_000
/** Node runs a longer timer at once. */
const MAX_TIMEOUT = 2 ** 31 - 1

export const scopeOptionChecks: Record<keyof ScopeOptions, Check> = {
  passes: aBoolean,
  timeout: [
    (value) => typeof value === 'number' && value > 0 && value <= MAX_TIMEOUT,
    `a number of milliseconds above 0 and up to ${MAX_TIMEOUT}`,
  ],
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
  const scope = new HelperScope()
  scope.configure(options)
  return scope
}

/**
 * The scope. Every request gets one, so it creates its parts only when they are first used. `Scope`
 * has the public types.
 */
export class HelperScope implements Scope, RenderHost {
  timeout = DEFAULT_TIMEOUT
  passes = true
  /** How often `forget` has been called. */
  era = 0
  #registry: Registry | undefined
  #closed = false
  #controller: AbortController | undefined
  #waiting: Set<() => void> | undefined
  #kept: WeakMap<object, unknown> | undefined

  get closed(): boolean {
    return this.#closed
  }

  get response(): object | undefined {
    return undefined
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

  /** Takes the options that are given, and keeps the others. */
  configure(options: ScopeOptions | undefined): void {
    this.timeout = options?.timeout ?? this.timeout
    this.passes = options?.passes ?? this.passes
  }

  predicate(name: string, fn: AnyFunction, options?: PredicateOptions<never>): never {
    const definition = this.#define('predicate', name, fn, options)
    const question = toQuestion(name, fn, options)
    const body = options?.memo ? memoPredicate(this, question) : question
    return this.#register(definition, body) as never
  }

  synonym(name: string, fn: AnyFunction, options?: SynonymOptions): never {
    const definition = this.#define('synonym', name, fn, options)
    const body = options?.memo ? memoSynonym(this, fn) : plainSynonym(fn)
    return this.#register(definition, body) as never
  }

  rules(table: unknown, actor: unknown, options?: unknown): void {
    // Ignoring `{ asValue: true }` would leave `if (isAdmin)` true for everybody.
    if (options !== undefined) {
      throw invalidArgument(
        'scope.rules takes no options. Register a value apart: ' +
          "scope.predicate('isAdmin', () => isAdmin(request.user), { asValue: true }).",
      )
    }
    const helpers = new TableHelpers(this, table, actor)
    if (this.closed) throw scopeClosed('register a table of rules')
    this.#openRegistry().add(helpers)
  }

  get(name: string): never {
    if (typeof name !== 'string') {
      throw invalidArgument(`scope.get needs a helper's name, but got ${typeOf(name)}.`)
    }
    if (this.closed) throw scopeClosed(`get ${quote(name)}`)
    return this.#helperNamed(name).handle as never
  }

  ensure(name: string, ...args: unknown[]): Promise<true> {
    if (typeof name !== 'string') {
      throw invalidArgument(`scope.ensure needs a predicate's name, but got ${typeOf(name)}.`)
    }
    if (this.closed) throw scopeClosed(`ensure ${quote(name)}`)
    return ensureNamed(this, name, args)
  }

  has(name: string): boolean {
    return !this.closed && this.findHelper(name) !== undefined
  }

  preload(names: unknown, ...rest: unknown[]): Promise<void> {
    const preloading = this.#preload(names, rest)
    // A handler may await this late, or never, and a failure must not end the process then.
    abandon(preloading)
    return preloading
  }

  forget(): void {
    this.era++
    this.#registry?.forget()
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
    return this.passes ? new RenderInPasses(this, blame) : new Render(this, blame)
  }

  findHelper(name: string): Helper | undefined {
    return this.#registry?.find(name)
  }

  listHelpers(): Iterable<Helper> {
    return this.#registry?.sort().values() ?? []
  }

  close(): void {
    if (this.#closed) return
    this.#closed = true
    this.#registry?.release()
    if (this.#waiting) for (const wake of this.#waiting) wake()
    this.#registry = this.#kept = undefined
    this.abort()
  }

  warn(warning: Warning): void {
    warn(warning)
  }

  watchRender(): RenderWatcher | undefined {
    return undefined
  }

  watchResponse(): () => boolean {
    return () => this.closed
  }

  watchGuards(): ((run: GuardRun) => void) | undefined {
    return undefined
  }

  protected watchPreload(): PreloadWatcher | undefined {
    return undefined
  }

  protected abort(): void {
    this.#controller?.abort()
  }

  /** Called before the first helper is registered. */
  protected onFirstHelper(): void {}

  async #preload(names: unknown, rest: unknown[]): Promise<void> {
    const wanted = readPreloadArguments(names, rest)
    if (this.closed) throw scopeClosed('preload')
    // From now on a helper may hold answers, which must go as soon as it is replaced.
    this.#registry?.sort()
    const helpers = wanted.names.map((name) => this.#helperNamed(name))
    await new Preload(this, wanted, this.watchPreload()).run(helpers)
  }

  #helperNamed(name: string): Helper {
    const helper = this.findHelper(name)
    if (helper) return helper
    throw unknownHelper(
      `The scope has no helper ${quote(name)}. Register it in "shared", or in a hook that runs earlier.`,
    )
  }

  #define(
    kind: Definition['kind'],
    name: string,
    fn: unknown,
    options: SynonymOptions | undefined,
  ): Definition {
    checkName(name)
    if (this.closed) throw scopeClosed(`register "${name}"`)
    return define(kind, name, fn, options)
  }

  #register(definition: Definition, body: Body): AnyFunction {
    const helper = new Helper(this, definition, new Callable(this, definition.name, body))
    this.#openRegistry().add(helper)
    return helper.handle
  }

  #openRegistry(): Registry {
    if (!this.#registry) {
      this.onFirstHelper()
      this.#registry = new Registry(this)
    }
    return this.#registry
  }
}

function plainSynonym(fn: AnyFunction): Closure {
  return (args) => invoke(fn, args)
}
