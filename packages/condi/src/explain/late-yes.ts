import { type Explanation, type Fact, hasFact } from '../errors.js'
import { reusesAnswers } from './causes.js'
import { Findings } from './findings.js'
import type { Step } from './trace.js'

/**
 * The explanation of a yes. Each of 2,000 rows may reuse a `memo` that has 2,000 facts, so those are
 * copied only when somebody reads them. Without a `memo` we copy at once, and let go of the request.
 */
export function explainYes(step: Step): Explanation {
  return reusesAnswers(step) ? new LateYes(step) : new Findings(step)
}

class LateYes implements Explanation {
  readonly result = true
  declare readonly facts: readonly Fact[]
  declare readonly reasons: readonly string[]
  #source: Step | Findings

  constructor(step: Step) {
    this.#source = step
    // JSON must have the keys of `Findings`, in the same order.
    Object.defineProperty(this, 'facts', { enumerable: true, get: () => this.#findings().facts })
    this.reasons = []
  }

  passed(name: string): boolean {
    return hasFact(this.facts, name, true)
  }

  failed(name: string): boolean {
    return hasFact(this.facts, name, false)
  }

  toString(): string {
    return String(this.#findings())
  }

  #findings(): Findings {
    if (!(this.#source instanceof Findings)) this.#source = new Findings(this.#source)
    return this.#source
  }
}
