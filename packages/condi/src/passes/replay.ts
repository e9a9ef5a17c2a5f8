import { isThenable } from '../functions.js'
import type { Callee, RunnableCallee } from '../render/callee.js'
import type { RenderHost } from '../render/host.js'
import type { Render } from '../render/render.js'
import { isTemplateHelper } from '../render/template-helper.js'
import { Answers } from './answers.js'
import { KeptCall, type SyncAnswer } from './call.js'
import { helperAsArgument, keptStandIn, notRendering } from './failures.js'
import { keepIfArray } from './kept-array.js'
import type { KeptData } from './kept-data.js'
import { isNunjucks } from './nunjucks-members.js'
import { Pass } from './pass.js'
import { createStandIns, isStandIn, type StandIns } from './stand-in.js'

const BEFORE_THE_FIRST = new Pass()

/** A page may store a stand-in where its layout, which is another render of the scope, prints it. */
const scopesWithStandIns = new WeakSet<RenderHost>()

/** Answers a template's calls: afresh, from an earlier pass, or with a stand-in. */
export class Replay {
  pass = BEFORE_THE_FIRST
  /** The items of the data's top-level arrays. */
  #lists: (readonly unknown[])[] = []
  /** The calls before the first promise. Most pages never meet one, so we index these only then. */
  #early: (KeptCall | SyncAnswer)[] = []
  #answers: Answers | undefined
  #isFinished = false
  /** The `this` of the template's latest call. */
  #caller: unknown
  #runningClosures = 0
  /** In the order they were made. */
  #asyncCalls: KeptCall[] = []
  #standIns: Map<string, StandIns> | undefined

  constructor(readonly render: Render) {}

  /** Exists once the render has met a promise. */
  get answers(): Answers | undefined {
    return this.#isFinished ? (this.render.host.kept.get(this) as Answers) : this.#answers
  }

  addLists({ arrays }: KeptData): void {
    if (arrays) for (const [, { items }] of arrays) this.#lists.push(items)
  }

  startPass(): Pass {
    this.pass = new Pass(this.pass === BEFORE_THE_FIRST ? undefined : this.pass)
    return this.pass
  }

  answer(helper: RunnableCallee, args: unknown[], caller: unknown): unknown {
    const { pass } = this
    if (!pass.ended) this.#caller = caller
    // An async closure may change its arguments at once, so they must be read before it runs.
    const answers = helper.isAsync && !pass.ended ? this.#startAnswers() : this.answers
    if (!answers) return this.#answerAfresh(helper, args, undefined)
    if (this.mustWait(args)) return this.standInFor(helper, 'withoutItems')
    const call = answers.find(helper, args, pass)
    if (call.isNew) return this.#answerAfresh(helper, call.args, call)
    const isPutOff = call.state === 'failed' && call.mayRetry && !pass.ended && !pass.retry(call)
    if (isPutOff) return this.standInFor(helper, 'withItems')
    call.restoreArray(pass.number)
    return this.#answerFrom(call)
  }

  /** Whether the arguments hold a stand-in, so that the call has to wait for a later pass. */
  mustWait(args: unknown[]): boolean {
    this.pass.stopIfSpent()
    return this.#standIns !== undefined && this.answers?.holdStandIn(args, this.pass) === true
  }

  /** Whether a page was made from a stand-in that the template had stored somewhere. */
  showsOldStandIn(page: unknown): boolean {
    const { number, standInUses } = this.pass
    if (number > 1 && standInUses > 0) return true
    return scopesWithStandIns.has(this.render.host) && isStandIn(page)
  }

  /**
   * The async calls that the latest pass did not ask for. If that pass threw, it may not have come
   * to some. Then only those count that were made before one which it did ask for.
   */
  needlessGuesses(hasThrown: boolean): KeptCall[] {
    const isNeeded = ({ askedIn }: KeptCall): boolean => askedIn === this.pass.number
    const end = hasThrown ? this.#asyncCalls.findLastIndex(isNeeded) + 1 : undefined
    return this.#asyncCalls.slice(0, end).filter((guess) => !isNeeded(guess))
  }

  remember(call: KeptCall): void {
    call.markKnown()
    if (this.pass.ended) return
    if (this.#answers || call.settled) this.#startAnswers().remember(call, this.pass)
    else this.#early.push(call)
  }

  standInFor(callee: Callee, kind: keyof StandIns): unknown {
    const { pass } = this
    if (pass.ended) throw notRendering(callee)
    if (!pass.pending) this.render.raise(keptStandIn())
    const isReplaced = callee.kind === 'predicate' || callee.placeholder !== undefined
    // For a plain function we return the stand-in of the last synonym, so that warnings name that
    // synonym.
    const source = callee.kind === 'function' ? (pass.lastStandIn ?? callee) : callee
    pass.useStandIn(isReplaced ? undefined : source)
    // If a closure made this call, we stop the pass, because the closure might keep the stand-in.
    if (this.#runningClosures > 0) pass.stop()
    if (isReplaced) return callee.kind === 'predicate' ? false : callee.placeholder
    return this.#standInsOf(source)[kind]
  }

  /** Leaves the answers with the scope, for a template helper that is called after the render. */
  finish(): void {
    const { host } = this.render
    if (this.#answers && !host.closed) host.kept.set(this, this.#answers)
    this.#answers = this.#caller = undefined
    this.#early = []
    this.#lists = []
    this.#asyncCalls = []
    this.#isFinished = true
    this.pass.release()
  }

  #answerAfresh(helper: RunnableCallee, args: unknown[], prepared: KeptCall | undefined): unknown {
    const { pass } = this
    const usesBefore = pass.standInUses
    let call = prepared
    let given: unknown
    this.#runningClosures++
    try {
      given = helper.call(args)
    } catch (failure) {
      call = (call ?? new KeptCall(helper, args)).fail(failure)
    }
    this.#runningClosures--
    if (!(call || this.#answers || this.render.watcher || isThenable(given))) {
      if (!pass.ended)
        this.#early.push({ callee: helper, args, outcome: given, keptArray: keepIfArray(given) })
      return given
    }
    call ??= new KeptCall(helper, args)
    return this.#answerFirstTime(call.state === 'failed' ? call : call.take(given), usesBefore)
  }

  #answerFirstTime(call: KeptCall, usesBefore: number): unknown {
    if (call.settled && call.args.some(isTemplateHelper)) {
      this.render.raise(helperAsArgument(call.callee))
    }
    // The closure called back into the template's helpers, and one of them had no answer yet.
    if (this.pass.standInUses !== usesBefore) return this.standInFor(call.callee, 'withoutItems')
    if (call.settled) this.#asyncCalls.push(call)
    this.remember(call)
    return this.#answerFrom(call)
  }

  #answerFrom(call: KeptCall): unknown {
    const { pass } = this
    pass.reach(call)
    if (call.state !== 'pending') return this.render.give(call)
    if (pass.ended) throw notRendering(call.callee)
    this.#startAnswers()
    pass.waitFor(call)
    return this.standInFor(call.callee, 'withItems')
  }

  #startAnswers(): Answers {
    this.#answers ??= new Answers(this.#early.splice(0), this.#lists, this.pass)
    return this.#answers
  }

  #standInsOf(synonym: Callee): StandIns {
    this.#standIns ??= new Map()
    let standIns = this.#standIns.get(synonym.name)
    if (!standIns) {
      standIns = createStandIns(() => this.pass.useStandIn(synonym), isNunjucks(this.#caller))
      scopesWithStandIns.add(this.render.host)
      this.#standIns.set(synonym.name, standIns)
    }
    return standIns
  }
}
