import type { Call } from './call.js'
import { Fingerprints } from './fingerprints.js'
import type { Callee } from './helper.js'

/** The calls of one helper with equal arguments, in the order they were made. */
class Occurrences {
  readonly calls: Call[] = []
  #pass = 0
  #position = 0

  /** A pass gets each synchronous answer once, and an async one as often as it asks. */
  next(pass: number): Call | undefined {
    if (pass !== this.#pass) this.#position = 0
    this.#pass = pass
    let call = this.calls[this.#position]
    while (call?.askedIn === pass && !call.settled) call = this.calls[++this.#position]
    return call
  }
}

/** Finds the call of an earlier pass, or an async one of this pass, that a template repeats. */
export class Answers {
  readonly #fingerprints = new Fingerprints()
  readonly #byIdentity = new Map<string, Occurrences>()
  readonly #byContent = new Map<string, Occurrences>()
  /** The arguments that got the answer of equal ones, in this pass and in the one before. */
  #borrowers = new Set<string>()
  #formerBorrowers = new Set<string>()
  /** Whether this pass took back an answer that the pass before had borrowed. */
  revised = false

  constructor(calls: readonly Call[]) {
    for (const call of calls) this.remember(call)
  }

  startPass(): void {
    this.#formerBorrowers = this.#borrowers
    this.#borrowers = new Set()
    this.revised = false
  }

  holdStandIn(args: unknown[]): boolean {
    return args.some((arg) => this.#fingerprints.holdsStandIn(arg))
  }

  recall(helper: Callee, args: unknown[], pass: number): Call | undefined {
    const identity = this.#identityKey(helper, args)
    const own = this.#byIdentity.get(identity)
    if (own) return own.next(pass)
    // Objects that come back in another pass were not built by the template. They are records that
    // merely look alike, and the closure may well tell them apart.
    if (this.#formerBorrowers.has(identity)) {
      this.revised = true
      return undefined
    }
    const borrowed = this.#byContent.get(this.#contentKey(helper, args))?.next(pass)
    if (borrowed) this.#borrowers.add(identity)
    return borrowed
  }

  remember(call: Call): void {
    file(this.#byIdentity, this.#identityKey(call.helper, call.args), call)
    if (call.args.some((arg) => typeof arg === 'object')) {
      file(this.#byContent, this.#contentKey(call.helper, call.args), call)
    }
  }

  #identityKey(helper: Callee, args: unknown[]): string {
    return `${helper.name}(${args.map((arg) => this.#fingerprints.identityOf(arg))})`
  }

  #contentKey(helper: Callee, args: unknown[]): string {
    return `${helper.name}(${args.map((arg) => this.#fingerprints.contentOf(arg))})`
  }
}

function file(index: Map<string, Occurrences>, key: string, call: Call): void {
  const occurrences = index.get(key) ?? new Occurrences()
  occurrences.calls.push(call)
  index.set(key, occurrences)
}
