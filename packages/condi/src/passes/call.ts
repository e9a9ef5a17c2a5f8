import { Call } from '../render/call.js'
import type { Callee } from '../render/callee.js'
import { type KeptArray, keepIfArray } from './kept-array.js'

/** The least that a later pass needs to know of a synchronous answer. */
export interface SyncAnswer {
  readonly callee: Callee
  readonly args: unknown[]
  readonly outcome: unknown
  readonly keptArray: KeptArray | undefined
}

/** A call whose outcome is kept, so that later passes get it without another run of the closure. */
export class KeptCall extends Call {
  /** Whether it is not yet in the render's history. */
  isNew = true
  /** Set for an answer that is an array, which the template may drain. */
  keptArray: KeptArray | undefined
  /** The number of the pass that started it. */
  madeIn = 1
  /** The number of the last pass that asked for it. */
  askedIn = 1
  /** The number of the last pass that lacked its answer. */
  pendingIn = 0
  /**
   * Whether it ran beside guesses. One of those may have spoilt its batch, so a failure gets a
   * second try.
   */
  mayRetry = false
  /** When an async call began, as `performance.now()` gave it at the end of its pass. */
  startedAt: number | undefined
  /**
   * Whether a later pass passed the identical objects. They are then the app's records, and a
   * record that only looks the same must not get this answer.
   */
  isForRecords = false
  /** What it is looked up by: its arguments, with a snapshot in place of each object. */
  key: unknown[] | undefined

  static of({ callee, args, outcome, keptArray }: SyncAnswer): KeptCall {
    const call = new KeptCall(callee, args).markKnown()
    call.outcome = outcome
    call.keptArray = keptArray
    return call
  }

  markKnown(): this {
    this.isNew = false
    return this
  }

  setKey(key: unknown[], madeIn: number): this {
    this.key = key
    this.madeIn = madeIn
    return this
  }

  markAsked(passNumber: number): void {
    this.askedIn = passNumber
  }

  markPending(passNumber: number): void {
    this.pendingIn = passNumber
  }

  markStarted(now: number, mayRetry: boolean): void {
    this.startedAt = now
    this.mayRetry = mayRetry
  }

  markForRecords(): void {
    this.isForRecords = true
  }

  /** Gives a new pass the array as it was, if an earlier pass has drained it. */
  restoreArray(passNumber: number): void {
    if (this.keptArray && this.askedIn < passNumber) this.outcome = this.keptArray.whole()
  }

  retry(turn: Promise<void>): void {
    this.state = 'pending'
    this.mayRetry = false
    this.settled = turn.then(() => this.run([...this.args]).settled)
  }

  protected override answer(outcome: unknown): void {
    super.answer(outcome)
    this.keptArray = keepIfArray(outcome)
  }
}
