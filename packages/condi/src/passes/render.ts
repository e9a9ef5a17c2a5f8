import type { Answered, RunnableCallee, ViewData } from '../render/callee.js'
import type { Done, Draw, Outcome } from '../render/outcome.js'
import { Render } from '../render/render.js'
import { type KeptArray, keepIfArray } from './kept-array.js'
import { KeptData } from './kept-data.js'
import { runPasses } from './loop.js'
import type { Pass } from './pass.js'
import { isListedIn, isPlainFunction, protect, unwrapFunctions } from './plain-functions.js'
import { Replay } from './replay.js'

/**
 * A render that finds the template's async calls by running it again and again. It is the only way
 * into this folder. `loop.ts` tells how passes work.
 */
export class RenderInPasses extends Render {
  readonly #replay = new Replay(this)
  /** One wrapper for each plain function, under however many keys the data has it. */
  #wrappers: Map<unknown, unknown> | undefined
  #keptValues: (() => ViewData) | undefined
  /** The preloaded answers that are arrays, with the last pass that asked for each. */
  #arrays: Map<unknown, { kept: KeptArray | undefined; array: unknown; pass: Pass }> | undefined
  #isLate = false

  override get hasPendingCalls(): boolean {
    return this.#replay.pass.pending !== undefined
  }

  override get isImmediate(): boolean {
    return false
  }

  /** Also keeps the copy's arrays, and the request's plain functions, safe from discarded passes. */
  override keep(copy: ViewData): () => ViewData {
    const helperName = this.calledHelper
    // Without a helper that is called there is one pass, and plain functions need no care.
    const isProtected = helperName !== undefined
    const kept = new KeptData(
      copy,
      isProtected ? (name, fn) => this.#wrapperOf(name, fn, copy, helperName) : undefined,
    )
    if (isProtected) this.#replay.addLists(kept)
    return () => kept.forPass(this.#isLate)
  }

  override answer(helper: RunnableCallee, args: unknown[], caller: unknown): unknown {
    unwrapFunctions(args)
    return super.answer(helper, args, caller)
  }

  protected override run<T>(draw: Draw<T>, done: Done<T>, isLate: boolean): void {
    const runPass = (end: Done<T>): void => {
      this.#isLate = isLate || this.#replay.pass.number > 1
      super.run(draw, end, this.#isLate)
    }
    runPasses(this.#replay, runPass, done)
  }

  protected override answersOfValues(): ViewData {
    const answers = super.answersOfValues()
    // The values are kept safe like the rest of the data.
    if (this.calledHelper) this.#keptValues ??= this.keep(answers)
    return this.#keptValues?.() ?? answers
  }

  /** An array that a discarded pass has drained must be whole again in the next. */
  protected override givePreloaded(call: Answered): unknown {
    const answer = super.givePreloaded(call)
    if (!Array.isArray(answer) || call.callee.name.endsWith('.why')) return answer
    const { pass } = this.#replay
    this.#arrays ??= new Map()
    const last = this.#arrays.get(answer) ?? { kept: keepIfArray(answer), array: answer, pass }
    const array = last.pass === pass ? last.array : (last.kept?.whole() ?? answer)
    this.#arrays.set(answer, { kept: last.kept, array, pass })
    return array
  }

  protected override runClosure(helper: RunnableCallee, args: unknown[], caller: unknown): unknown {
    return this.#replay.answer(helper, args, caller)
  }

  protected override finish<T>(outcome: Outcome<T>): Outcome<T> {
    this.#replay.finish()
    this.#wrappers = this.#keptValues = this.#arrays = undefined
    return super.finish(outcome)
  }

  #wrapperOf(name: string, fn: unknown, data: ViewData, helperName: string): unknown {
    if (!isPlainFunction(name, fn) || isListedIn(data, fn)) return fn
    this.#wrappers ??= new Map()
    if (!this.#wrappers.has(fn)) this.#wrappers.set(fn, protect(name, fn, this.#replay, helperName))
    return this.#wrappers.get(fn)
  }
}
