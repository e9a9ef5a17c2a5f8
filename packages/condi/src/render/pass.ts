import type { Call } from './call.js'

/** Lets `while (c) c = c.parent` end, although a stand-in is truthy. */
const MAX_TOUCHES_IN_A_ROW = 1000

/** One run of a template: the answers that it lacked, and when to cut it short. */
export class Pass {
  /** In the order they were noted. */
  readonly pending = new Set<Call>()
  usedStandIn = false
  #touchesInARow = 0

  /** @param allowance lets `while (!it.isOpen(day)) day++` end, although `false` never ends it */
  constructor(
    readonly number: number,
    readonly allowance: number,
  ) {}

  note(call: Call): void {
    if (!this.pending.has(call)) this.#touchesInARow = 0
    this.pending.add(call)
  }

  touch(): void {
    this.usedStandIn = true
    this.#touchesInARow++
    this.stopIfSpent()
  }

  stopIfSpent(): void {
    if (this.#touchesInARow > MAX_TOUCHES_IN_A_ROW || this.pending.size >= this.allowance) {
      throw new Error('Condi cut this pass short. The template runs again with more answers.')
    }
  }

  next(): Pass {
    const usedUp = this.pending.size >= this.allowance
    return new Pass(this.number + 1, usedUp ? this.allowance * 2 : this.allowance)
  }
}
