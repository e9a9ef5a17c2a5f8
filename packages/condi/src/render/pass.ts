import type { Call } from './call.js'
import { cutShort } from './failures.js'

/** Lets `while (!it.isOpen(day)) day++` end, although `false` never ends it. */
const FIRST_ALLOWANCE = 1000
/** Lets `while (c) c = c.parent` end, although a stand-in is truthy. */
const MAX_TOUCHES_IN_A_ROW = 1000

/** One run of a template: the answers that it lacked, and when to cut it short. */
export class Pass {
  /** The calls that were still pending, in order. A pass without any gives the page. */
  noted: Set<Call> | undefined
  /** How often it has handed out a stand-in, or one was used. */
  touches = 0
  ended = false
  /** Whether it took back an answer that the pass before had borrowed. */
  revised = false
  /** What a helper last threw into the template. */
  thrown: unknown
  #touchesInARow = 0

  /** @param allowance how many calls it may note */
  constructor(
    readonly number: number,
    readonly allowance = FIRST_ALLOWANCE,
  ) {}

  note(call: Call): void {
    this.noted ??= new Set()
    if (!this.noted.has(call)) this.#touchesInARow = 0
    this.noted.add(call)
  }

  touch(): void {
    this.touches++
    this.#touchesInARow++
    this.stopIfSpent()
  }

  stopIfSpent(): void {
    if (this.#touchesInARow > MAX_TOUCHES_IN_A_ROW || this.#usedUpAllowance) throw cutShort()
  }

  get #usedUpAllowance(): boolean {
    return (this.noted?.size ?? 0) >= this.allowance
  }

  next(): Pass {
    return new Pass(this.number + 1, this.#usedUpAllowance ? this.allowance * 2 : this.allowance)
  }
}
