import { ArgumentTree } from '../argument-tree.js'
import { listReasons, type Reasons } from '../explain/reasons.js'
import type { Answered, Callee, Gap, Preloaded, RunnableCallee } from '../render/callee.js'

/** What a helper has preloaded, by argument list. */
export class PreloadedCalls implements Preloaded {
  readonly #calls = new ArgumentTree<PreloadedCall>()
  #argumentCount: number | undefined

  /**
   * Gives the call that a preload has to run for these arguments, and drops its old answer. It gives
   * nothing if that preload has the call already.
   *
   * @param round the number of the preload. A later one has a higher number.
   */
  claim(helper: RunnableCallee, args: unknown[], round: number): PreloadedCall | undefined {
    this.#argumentCount = args.length
    const place = this.#calls.at(args)
    place.entry ??= new PreloadedCall(helper, args)
    return place.entry.claim(round) ? place.entry : undefined
  }

  answerFor(callee: RunnableCallee, args: unknown[]): Answered | undefined {
    const call = this.#calls.find(args)
    if (call?.state !== 'answered') return undefined
    return callee.isWhy ? call.asWhy(callee) : call
  }

  isAsyncFor(args: unknown[]): boolean {
    return this.#calls.find(args)?.isAsync === true
  }

  gapFor(args: unknown[]): Gap {
    return {
      state: this.#calls.find(args)?.state ?? 'missing',
      mismatch: this.#calls.mismatchOf(args),
      argumentCount: this.#argumentCount,
    }
  }
}

/** One call that `preload` makes for the templates. A later preload renews it. */
export class PreloadedCall {
  state: 'pending' | 'answered' | 'failed' = 'pending'
  outcome: unknown
  /** Whether its closure has returned a promise. */
  isAsync = false
  /** Whether any preload has asked for its reasons. Each later one then renews them too. */
  keepsReasons = false
  #reasons: Reasons | undefined
  #claimedIn = 0
  #endedIn = 0

  constructor(
    readonly callee: RunnableCallee,
    readonly args: unknown[],
  ) {}

  claim(round: number): boolean {
    if (this.#claimedIn === round) return false
    this.#claimedIn = round
    this.state = 'pending'
    return true
  }

  markAsync(): void {
    this.isAsync = true
  }

  /** Two preloads may overlap. The answer of the later one stays, whichever comes in first. */
  keep(round: number, answer: unknown, reasons: Reasons | undefined): void {
    if (round <= this.#endedIn) return
    this.#endedIn = round
    this.state = 'answered'
    this.outcome = answer
    this.#reasons = reasons
  }

  /** Leaves the call without an answer, unless this preload or a later one has given it one. */
  giveUp(round: number): void {
    if (round <= this.#endedIn) return
    this.keep(round, undefined, undefined)
    this.state = 'failed'
  }

  asWhy(callee: Callee): Answered | undefined {
    return this.#reasons && { callee, args: this.args, outcome: listReasons(this.#reasons) }
  }
}
