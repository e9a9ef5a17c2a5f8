import { scopeClosed } from '../errors.js'
import { isThenable } from '../functions.js'
import { Answers } from './answers.js'
import { Call } from './call.js'
import { keptStandIn, notRendering } from './failures.js'
import type { Callee } from './helper.js'
import { Pass } from './pass.js'
import { createStandIn, isStandIn } from './stand-in.js'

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

/** The least that a later pass needs to know of a synchronous answer. */
interface LogEntry {
  readonly helper: Callee
  readonly args: unknown[]
  readonly answer: unknown
  readonly earlier: LogEntry | undefined
}

/** Answers a template's calls: afresh, from an earlier pass, or with a stand-in. */
export class Render {
  #pass: Pass | undefined
  #finished = false
  // Most pages have no async helper. So answers are only logged, until a promise shows up.
  #log: LogEntry | undefined
  #answers: Answers | undefined
  #standIn: unknown

  constructor(
    readonly host: RenderHost,
    readonly watcher?: RenderWatcher,
  ) {}

  startPass(): Pass {
    this.#answers?.startPass()
    this.watcher?.passStarted()
    this.#pass = this.#pass?.next() ?? new Pass()
    return this.#pass
  }

  answer(helper: Callee, args: unknown[]): unknown {
    if (this.host.closed) this.raise(scopeClosed(`call "${helper.name}"`))
    if (this.#answers) {
      const pass = this.#pass as Pass
      pass.stopIfSpent()
      if (this.#answers.holdStandIn(args)) return this.#standInFor(helper, pass)
      const known = this.#answers.recall(helper, args, pass)
      if (known) return this.#answerFrom(known)
    }

    let answer: unknown
    try {
      answer = helper.call(args)
    } catch (failure) {
      return this.#answerFrom(this.#remember(new Call(helper, args, failure, true)))
    }
    if (this.#answers || this.watcher || isThenable(answer)) {
      return this.#answerFrom(this.#remember(new Call(helper, args, answer)))
    }
    if (!this.#finished) this.#log = { helper, args, answer, earlier: this.#log }
    return answer
  }

  /** Throws a helper's failure into the template. */
  raise(failure: unknown): never {
    if (this.#pass && !this.#finished) this.#pass.thrown = failure
    throw failure
  }

  /** A pass that noted nothing has seen a stand-in only if the template stored one. */
  accept<T>(page: T): T {
    if (this.#answers && (this.#pass?.usedStandIn || isStandIn(page))) throw keptStandIn()
    return page
  }

  /** Lets go of all but the answers, since somebody may have kept a template helper. */
  finish(): void {
    this.#finished = true
    this.#log = undefined
    this.#pass = new Pass(this.#pass?.number)
  }

  #answerFrom(call: Call): unknown {
    const pass = this.#pass as Pass
    call.askedIn = pass.number
    if (call.state === 'pending') {
      if (!this.#finished) pass.note(call)
      return this.#standInFor(call.helper, pass)
    }
    this.watcher?.answered(call)
    return call.state === 'failed' ? this.raise(call.outcome) : call.outcome
  }

  #standInFor(helper: Callee, pass: Pass): unknown {
    if (this.#finished) throw notRendering(helper)
    if (!pass.noted) this.raise(keptStandIn())
    pass.touch()
    if (helper.kind === 'predicate') return false
    this.#standIn ??= createStandIn(() => this.#pass?.touch())
    return this.#standIn
  }

  #remember(call: Call): Call {
    if (this.#finished) return call
    this.#answers ??= this.#indexLog()
    this.#answers.remember(call)
    return call
  }

  #indexLog(): Answers {
    const calls: Call[] = []
    for (let entry = this.#log; entry; entry = entry.earlier) {
      calls.push(new Call(entry.helper, entry.args, entry.answer))
    }
    this.#log = undefined
    this.host.onClose(() => {
      this.#answers = undefined
    })
    return new Answers(calls.reverse())
  }
}
