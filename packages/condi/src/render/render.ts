import { scopeClosed } from '../errors.js'
import { isThenable } from '../functions.js'
import { Answers } from './answers.js'
import { Call } from './call.js'
import { cutShort, helperAsArgument, keptStandIn, notRendering } from './failures.js'
import { type Callee, isTemplateHelper } from './helper.js'
import { Pass } from './pass.js'
import { createStandIns, isStandIn, type StandIns } from './stand-in.js'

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

const BEFORE_THE_FIRST = new Pass(0)

/** Answers a template's calls: afresh, from an earlier pass, or with a stand-in. */
export class Render {
  #pass = BEFORE_THE_FIRST
  #runningClosures = 0
  // Most pages have no async helper. So answers are only logged, until a promise shows up.
  #log: LogEntry | undefined
  #answers: Answers | undefined
  #standIns: StandIns | undefined

  constructor(
    readonly host: RenderHost,
    readonly watcher?: RenderWatcher,
  ) {}

  startPass(): Pass {
    this.#answers?.startPass()
    this.watcher?.passStarted()
    this.#pass = this.#pass.next()
    return this.#pass
  }

  answer(helper: Callee, args: unknown[]): unknown {
    if (this.host.closed) this.raise(scopeClosed(`call "${helper.name}"`))
    const pass = this.#pass
    if (this.#answers) {
      if (!pass.ended) pass.stopIfSpent()
      if (this.#answers.holdStandIn(args)) return this.#standInFor(helper, 'secondHand')
      const known = this.#answers.recall(helper, args, pass)
      if (known) return this.#answerFrom(known)
    }

    const { touches } = pass
    let given: unknown
    let threw = false
    this.#runningClosures++
    try {
      given = helper.call(args)
    } catch (failure) {
      given = failure
      threw = true
    }
    this.#runningClosures--

    if (!(threw || this.#answers || this.watcher || isThenable(given))) {
      if (!pass.ended) this.#log = { helper, args, answer: given, earlier: this.#log }
      return given
    }
    const call = new Call(helper, args, given, threw)
    if (call.settled && args.some(isTemplateHelper)) this.raise(helperAsArgument(helper))
    // The closure called back into the template's helpers, and one of them had no answer yet.
    if (pass.touches !== touches) return this.#standInFor(helper, 'secondHand')
    if (!pass.ended) this.#remember(call)
    return this.#answerFrom(call)
  }

  /** Throws a helper's failure into the template. */
  raise(failure: unknown): never {
    if (!this.#pass.ended) this.#pass.thrown = failure
    throw failure
  }

  /** A pass that noted nothing has seen a stand-in only if the template stored one. */
  accept<T>(page: T): T {
    if (this.#answers && (this.#pass.touches > 0 || isStandIn(page))) throw keptStandIn()
    return page
  }

  /** Lets go of all but the answers, since somebody may have kept a template helper. */
  finish(): void {
    this.#log = undefined
    this.#pass = new Pass(this.#pass.number)
    this.#pass.ended = true
  }

  #answerFrom(call: Call): unknown {
    call.askedIn = this.#pass.number
    if (call.state === 'pending') {
      if (!this.#pass.ended) this.#pass.note(call)
      return this.#standInFor(call.helper, 'firstHand')
    }
    this.watcher?.answered(call)
    return call.state === 'failed' ? this.raise(call.outcome) : call.outcome
  }

  #standInFor(helper: Callee, kind: keyof StandIns): unknown {
    const pass = this.#pass
    if (pass.ended) throw notRendering(helper)
    if (!pass.noted) this.raise(keptStandIn())
    pass.touch()
    // A closure must not work with a stand-in: it might keep what it makes of it.
    if (this.#runningClosures > 0) throw cutShort()
    if (helper.kind === 'predicate') return false
    this.#standIns ??= createStandIns(() => this.#pass.touch())
    return this.#standIns[kind]
  }

  #remember(call: Call): void {
    this.#answers ??= this.#indexLog()
    this.#answers.remember(call)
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
