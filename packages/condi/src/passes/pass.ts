import { setImmediate } from 'node:timers/promises'
import type { Callee } from '../render/callee.js'
import type { KeptCall } from './call.js'
import { cutShort } from './failures.js'

/** A pass may start this many calls. So `while (!it.isOpen(day)) day++` ends on `false` too. */
const FIRST_ALLOWANCE = 1000
/** A stand-in is truthy, so `while (c) c = c.parent` is stopped after this many steps. */
const MAX_USES_IN_A_ROW = 1000

/**
 * One run of a template: the answers that it lacked, and when to cut it short. Others read its
 * fields, and only its methods change them.
 */
export class Pass {
  readonly number: number
  /** The calls that had no answer yet, in order. All but the first are guesses. */
  pending: KeptCall[] | undefined
  ended = false
  wasCutShort = false
  /** How often it has handed out a stand-in, or one was used. */
  standInUses = 0
  /** The synonym whose stand-in was last handed out or used. */
  lastStandIn: Callee | undefined
  /** The first pending call of the pass before, until this pass makes it again. */
  expected: KeptCall | undefined
  /** Whether it has had the same answers as the pass before so far, and so must run the same way. */
  repeatsLastPass: boolean
  /** Whether it found that the pass before had mixed up two look-alike records. */
  revised = false
  /** Whether it reused an answer for an object that may be a look-alike record. */
  unsure = false
  readonly #allowance: number
  #usesInARow = 0
  #retries: Set<KeptCall> | undefined
  #turnOfRetries: Promise<void> | undefined

  constructor(last?: Pass) {
    this.number = last ? last.number + 1 : 1
    this.expected = last?.pending?.[0]
    this.repeatsLastPass = last !== undefined
    this.#allowance = last ? last.#allowance * (last.#isFull ? 2 : 1) : FIRST_ALLOWANCE
  }

  /** Notes that the template has asked for this call. */
  reach(call: KeptCall): void {
    call.markAsked(this.number)
    if (call !== this.expected) return
    this.expected = undefined
    this.repeatsLastPass = false
  }

  waitFor(call: KeptCall): void {
    if (call.pendingIn === this.number) return
    call.markPending(this.number)
    this.pending ??= []
    this.pending.push(call)
    this.#usesInARow = 0
  }

  /**
   * Starts a failed call again, and tells whether it did. It refuses if the pass is already waiting
   * for anything but this helper's other retries. The call might then be a guess, and spoil their
   * batch again.
   */
  retry(call: KeptCall): boolean {
    const [first = call] = this.#retries ?? []
    if (this.pending?.length !== this.#retries?.size || first.callee.name !== call.callee.name) {
      return false
    }
    this.#retries ??= new Set()
    this.#retries.add(call)
    // The retries start together, once this pass's batches have left without them.
    this.#turnOfRetries ??= setImmediate()
    call.retry(this.#turnOfRetries)
    return true
  }

  /** Notes that the pending calls have started. Where there are several, one may spoil another. */
  stampNewCalls(now: number): void {
    for (const call of this.pending ?? []) {
      const isRetry = this.#retries?.has(call)
      if (call.startedAt !== undefined && !isRetry) continue
      call.markStarted(now, !isRetry && call.key !== undefined && this.pending?.length !== 1)
    }
  }

  revise(): void {
    this.revised = true
    this.repeatsLastPass = false
  }

  doubt(): void {
    this.unsure = true
  }

  useStandIn(synonym: Callee | undefined): void {
    this.lastStandIn = synonym ?? this.lastStandIn
    this.standInUses++
    this.#usesInARow++
    this.stopIfSpent()
  }

  stopIfSpent(): void {
    if (!this.ended && (this.#usesInARow > MAX_USES_IN_A_ROW || this.#isFull)) this.stop()
  }

  stop(): never {
    this.wasCutShort = true
    throw cutShort()
  }

  end(): void {
    this.ended = true
  }

  release(): void {
    this.end()
    this.pending = this.#retries = this.expected = undefined
  }

  get #isFull(): boolean {
    return this.pending !== undefined && this.pending.length >= this.#allowance
  }
}
