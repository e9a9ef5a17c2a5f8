import { scopeClosed } from '../errors.js'
import { isThenable, type MaybePromise } from '../functions.js'
import { Answers } from './answers.js'
import { Call } from './call.js'
import { differentCalls, keptStandIn, notRendering, tooManyPasses } from './failures.js'
import type { Callee } from './helper.js'
import { Pass } from './pass.js'
import { createStandIn, isStandIn } from './stand-in.js'
import { Waiter } from './waiter.js'

const FIRST_ALLOWANCE = 1000
const MAX_PASSES = 1000

/** The scope, as a render sees it. */
export interface RenderHost {
  readonly timeout: number
  readonly closed: boolean
  onClose(release: () => void): void
}

/** Sees each pass start, and each real answer that it gets. */
export interface RenderWatcher {
  passStarted(): void
  answered(call: Call): void
}

/** Picks the error to report, given the draw's and the one that a helper last threw into it. */
export type Blame = (failure: unknown, thrown: unknown) => unknown

/**
 * Lets a plain template use async helpers, by running it until it lacks nothing:
 *
 * 1. Run a pass. A call that returns a promise is noted, and gets a stand-in.
 * 2. If nothing was noted, the output is the page.
 * 3. Otherwise drop the output, or the error, wait for all noted calls, and go to 1.
 *
 * No closure runs twice for the same call: later passes replay its outcome.
 */
export class Render {
  #pass = new Pass(1, FIRST_ALLOWANCE)
  #finished = false
  // Most pages have no async helper, so calls are only listed until the first promise shows up.
  #calls: Call[] = []
  #answers: Answers | undefined
  #waiter: Waiter | undefined
  #standIn: unknown
  #thrown: unknown

  constructor(
    readonly host: RenderHost,
    readonly watcher?: RenderWatcher,
  ) {}

  async run<T>(draw: () => MaybePromise<T>, blame?: Blame): Promise<T> {
    try {
      for (let firstNoted: Call | undefined; ; this.#startNextPass()) {
        const pass = this.#pass
        this.watcher?.passStarted()
        try {
          const drawn = draw()
          const page = isThenable(drawn) ? await drawn : drawn
          if (pass.pending.size === 0) return this.#accept(page)
        } catch (failure) {
          if (pass.pending.size === 0) throw blame ? blame(failure, this.#thrown) : failure
        }

        if (firstNoted) this.#checkRepeated(firstNoted)
        const noted = [...pass.pending]
        firstNoted = noted[0] as Call
        if (pass.number === MAX_PASSES) throw tooManyPasses(firstNoted.helper, MAX_PASSES)
        if (!this.host.closed) await this.#waiter?.waitFor(noted)
        if (this.host.closed) throw scopeClosed('finish a render')
      }
    } finally {
      this.#finish()
    }
  }

  /** Answers a template's call of a helper. */
  answer(helper: Callee, args: unknown[]): unknown {
    if (this.host.closed) this.raise(scopeClosed(`call "${helper.name}"`))
    const pass = this.#pass
    if (pass.usedStandIn) pass.stopIfSpent()
    if (this.#answers?.holdStandIn(args)) return this.#standInFor(helper)

    const call = this.#answers?.recall(helper, args, pass.number) ?? this.#make(helper, args)
    call.askedIn = pass.number
    if (call.state === 'pending') {
      pass.note(call)
      return this.#standInFor(helper)
    }
    this.watcher?.answered(call)
    return call.state === 'failed' ? this.raise(call.outcome) : call.outcome
  }

  /** Throws a helper's failure into the template. */
  raise(failure: unknown): never {
    if (!this.#finished) this.#thrown = failure
    throw failure
  }

  #make(helper: Callee, args: unknown[]): Call {
    const call = new Call(helper, args)
    if (this.#finished) {
      if (call.settled) throw notRendering(helper)
      return call
    }
    if (call.settled && !this.#answers) this.#prepareForPasses()
    if (this.#answers) this.#answers.remember(call)
    else this.#calls.push(call)
    return call
  }

  #standInFor(helper: Callee): unknown {
    if (this.#finished) throw notRendering(helper)
    if (this.#pass.pending.size === 0) this.raise(keptStandIn())
    this.#pass.touch()
    return helper.kind === 'predicate' ? false : this.#standIn
  }

  /**
   * Up to its first noted call, the pass before had real answers only. Unless one of them has been
   * revised, a stable template has come the same way and made that call again.
   */
  #checkRepeated(firstNoted: Call): void {
    if (firstNoted.askedIn === this.#pass.number || this.#answers?.revised) return
    throw differentCalls(firstNoted.helper)
  }

  #accept<T>(page: T): T {
    if (this.#answers && (this.#pass.usedStandIn || isStandIn(page))) throw keptStandIn()
    return page
  }

  #prepareForPasses(): void {
    this.#answers = new Answers(this.#calls)
    this.#waiter = new Waiter(this.host.timeout)
    this.#standIn = createStandIn(() => this.#pass.touch())
    this.host.onClose(() => {
      this.#waiter?.giveUp(() => scopeClosed('finish a render'))
      this.#answers = undefined
    })
  }

  #startNextPass(): void {
    this.#pass = this.#pass.next()
    this.#answers?.startPass()
    this.#thrown = undefined
  }

  /** Lets go of all but the answers, since somebody may have kept a template helper. */
  #finish(): void {
    this.#finished = true
    this.#calls = []
    this.#thrown = undefined
    if (this.#pass.usedStandIn) this.#pass = new Pass(this.#pass.number, FIRST_ALLOWANCE)
  }
}
