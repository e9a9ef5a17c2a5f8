import type { Callee } from '../render/callee.js'
import { KeptCall, type SyncAnswer } from './call.js'
import { History } from './history.js'
import type { Pass } from './pass.js'
import { type Snapshot, Snapshots } from './snapshots.js'
import { holdStandIn } from './stand-in-search.js'
import { withDatesCopied } from './stepped-dates.js'

/**
 * The calls of a render and their outcomes, for later passes. It exists once a helper has returned
 * a promise.
 */
export class Answers {
  readonly #snapshots: Snapshots
  readonly #histories = new Map<string, History>()
  /** A loop asks for the same history again and again. */
  #latest: History | undefined

  /** @param early the calls that came before that promise */
  constructor(
    early: readonly (KeptCall | SyncAnswer)[],
    lists: readonly (readonly unknown[])[],
    pass: Pass,
  ) {
    this.#snapshots = new Snapshots(lists)
    for (const entry of early) {
      const call = entry instanceof KeptCall ? entry : KeptCall.of(entry)
      this.#historyOf(call.callee).addEarly(call, pass)
    }
  }

  holdStandIn(args: readonly unknown[], pass: Pass): boolean {
    return holdStandIn(args, this.#snapshots, pass)
  }

  /** The earlier call that this one repeats, or else a new one, which has not run yet. */
  find(callee: Callee, args: unknown[], pass: Pass): KeptCall {
    const history = this.#historyOf(callee)
    const repeated = history.recallUnchanged(args, pass)
    if (repeated) return repeated
    const key = this.#snapshots.keyOf(args, pass)
    const known = history.recall(key, pass)
    if (known) return known
    const copied = this.#snapshots.sawSteppedDate && this.#copy(args, key, wasStepped)
    return new KeptCall(callee, copied || args).setKey(key, pass.number)
  }

  remember(call: KeptCall, pass: Pass): void {
    const key = call.key ?? this.#snapshots.keyOf(call.args, pass)
    this.#historyOf(call.callee).add(call.setKey(key, pass.number), key, pass)
  }

  /**
   * A template may change a `Date` after passing it to a pending call. This restarts such calls
   * with a copy.
   */
  restartSteppedCalls(pass: Pass): void {
    if (!this.#snapshots.hasSteppedDate()) return
    for (const call of pass.pending ?? []) {
      if (call.madeIn !== pass.number || !call.key) continue
      const args = this.#copy(call.args, call.key, (date) => date.isOutdated && !date.wasStepped)
      if (args) call.run(args)
    }
  }

  #copy(args: unknown[], key: unknown[], picks: (date: Snapshot) => boolean) {
    return withDatesCopied(args, key, this.#snapshots, picks)
  }

  #historyOf({ name }: Callee): History {
    if (this.#latest?.name === name) return this.#latest
    let history = this.#histories.get(name)
    if (!history) {
      history = new History(name, this.#snapshots)
      this.#histories.set(name, history)
    }
    this.#latest = history
    return history
  }
}

function wasStepped(date: Snapshot): boolean {
  return date.wasStepped
}
