import { scopeClosed } from '../errors.js'
import { isThenable } from '../functions.js'
import type { Warning } from '../warnings.js'
import { Answers } from './answers.js'
import { Call, type SyncAnswer } from './call.js'
import type { Callee, RunnableCallee } from './callee.js'
import { helperAsArgument, keptStandIn, notRendering } from './failures.js'
import { keepIfArray } from './kept-array.js'
import { isNunjucks } from './nunjucks-members.js'
import { Pass } from './pass.js'
import { createStandIns, type StandIns } from './stand-in.js'
import { isTemplateHelper } from './template-helper.js'

/** The scope, as a render sees it. */
export interface RenderHost {
  readonly timeout: number
  readonly closed: boolean
  /** Told when the scope closes. */
  readonly waiting: Set<() => void>
  /** Holds a finished render's answers, for as long as somebody keeps one of its helpers. */
  readonly finished: WeakMap<Render, Answers>
  /** One render may leave a stand-in where another, such as its layout, prints it. */
  hasMadeStandIns: boolean
  warn(warning: Warning): void
}

/** Sees each pass start, and each real answer that it gets. */
export interface RenderWatcher {
  passStarted(): void
  answered(call: Call): void
}

const BEFORE_THE_FIRST = new Pass()

/** Answers a template's calls: afresh, from an earlier pass, or with a stand-in. */
export class Render {
  pass = BEFORE_THE_FIRST
  /** The items of the data's top-level arrays. */
  lists: (readonly unknown[])[] = []
  // Most pages have no async helper. So calls are only listed, until a promise shows up.
  #early: (Call | SyncAnswer)[] = []
  #answers: Answers | undefined
  #isFinished = false
  /** The `this` of the template's latest call. */
  #caller: unknown
  #runningClosures = 0
  #standIns: Map<string, StandIns> | undefined

  constructor(
    readonly host: RenderHost,
    readonly watcher: RenderWatcher | undefined,
  ) {}

  /** Exists once the render has met a promise. */
  get answers(): Answers | undefined {
    return this.#isFinished ? this.host.finished.get(this) : this.#answers
  }

  startPass(): Pass {
    this.watcher?.passStarted()
    this.pass = new Pass(this.pass === BEFORE_THE_FIRST ? undefined : this.pass)
    return this.pass
  }

  answer(helper: RunnableCallee, args: unknown[], caller?: unknown): unknown {
    if (this.host.closed) this.raise(scopeClosed(`call "${helper.name}"`))
    if (!this.pass.ended) this.#caller = caller
    const { pass } = this
    // An async closure may change its arguments at once, so they must be read before it runs.
    const answers = helper.isAsync && !pass.ended ? this.#startAnswers() : this.answers
    if (!answers) return this.#answerAfresh(helper, args, undefined)
    if (this.mustWait(args)) return this.standInFor(helper, 'withoutItems')
    const call = answers.find(helper, args, pass)
    if (call.isNew) return this.#answerAfresh(helper, call.args, call)
    const isPutOff = call.state === 'failed' && call.mayRetry && !pass.ended && !pass.retry(call)
    if (isPutOff) return this.standInFor(helper, 'withItems')
    if (call.keptArray && call.askedIn < pass.number) call.outcome = call.keptArray.whole()
    return this.answerFrom(call)
  }

  /** Whether the arguments hold a stand-in, so that the call has to wait for a later pass. */
  mustWait(args: unknown[]): boolean {
    this.pass.stopIfSpent()
    return this.#standIns !== undefined && this.answers?.holdStandIn(args, this.pass) === true
  }

  #answerAfresh(helper: RunnableCallee, args: unknown[], prepared: Call | undefined): unknown {
    const { pass } = this
    const usesBefore = pass.standInUses
    let call = prepared
    let given: unknown
    this.#runningClosures++
    try {
      given = helper.call(args)
    } catch (failure) {
      call = (call ?? new Call(helper, args)).fail(failure)
    }
    this.#runningClosures--
    if (!(call || this.#answers || this.watcher || isThenable(given))) {
      if (!pass.ended)
        this.#early.push({ callee: helper, args, outcome: given, keptArray: keepIfArray(given) })
      return given
    }
    call ??= new Call(helper, args)
    return this.#answerFirstTime(call.state === 'failed' ? call : call.take(given), usesBefore)
  }

  #answerFirstTime(call: Call, usesBefore: number): unknown {
    const { pass } = this
    if (call.settled && call.args.some(isTemplateHelper)) this.raise(helperAsArgument(call.callee))
    // The closure called back into the template's helpers, and one of them had no answer yet.
    if (pass.standInUses !== usesBefore) return this.standInFor(call.callee, 'withoutItems')
    this.remember(call)
    return this.answerFrom(call)
  }

  remember(call: Call): void {
    call.isNew = false
    if (this.pass.ended) return
    if (this.#answers || call.settled) this.#startAnswers().remember(call, this.pass)
    else this.#early.push(call)
  }

  answerFrom(call: Call): unknown {
    const { pass } = this
    pass.reach(call)
    if (call.state === 'pending') {
      if (pass.ended) throw notRendering(call.callee)
      this.#startAnswers()
      pass.waitFor(call)
      return this.standInFor(call.callee, 'withItems')
    }
    this.watcher?.answered(call)
    return call.state === 'failed' ? this.raise(call.failure) : call.outcome
  }

  standInFor(callee: Callee, kind: keyof StandIns): unknown {
    const { pass } = this
    if (pass.ended) throw notRendering(callee)
    if (!pass.pending) this.raise(keptStandIn())
    const isReplaced = callee.kind === 'predicate' || callee.placeholder !== undefined
    // A plain function passes on the stand-in of the synonym that is to blame.
    const source = callee.kind === 'function' ? (pass.lastStandIn ?? callee) : callee
    pass.useStandIn(isReplaced ? undefined : source)
    // A closure must not work with a stand-in: it might keep what it makes of it.
    if (this.#runningClosures > 0) pass.stop()
    if (isReplaced) return callee.kind === 'predicate' ? false : callee.placeholder
    return this.#standInsOf(source)[kind]
  }

  /** Throws a helper's failure into the template. */
  raise(failure: unknown): never {
    if (!this.pass.ended) this.pass.thrown = failure
    throw failure
  }

  /** Lets go of everything, since somebody may have kept a template helper. */
  finish(): void {
    if (this.#answers && !this.host.closed) this.host.finished.set(this, this.#answers)
    this.#answers = this.#caller = undefined
    this.#early = []
    this.lists = []
    this.#isFinished = true
    this.pass.release()
  }

  #startAnswers(): Answers {
    this.#answers ??= new Answers(this.#early.splice(0), this.lists, this.pass)
    return this.#answers
  }

  #standInsOf(synonym: Callee): StandIns {
    this.#standIns ??= new Map()
    let standIns = this.#standIns.get(synonym.name)
    if (!standIns) {
      standIns = createStandIns(() => this.pass.useStandIn(synonym), isNunjucks(this.#caller))
      this.host.hasMadeStandIns = true
      this.#standIns.set(synonym.name, standIns)
    }
    return standIns
  }
}
