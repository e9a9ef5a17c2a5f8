import type { Call } from './call.js'
import { Fingerprints } from './fingerprints.js'
import type { Callee } from './helper.js'
import type { Pass } from './pass.js'

/** The calls of one helper with equal arguments, in the order they were made. */
class Occurrences {
  #pass = 0
  #position = 0

  constructor(readonly calls: Call[]) {}

  /** A pass gets each synchronous answer once, and an async one as often as it asks. */
  next(pass: number): Call | undefined {
    if (pass !== this.#pass) this.#position = 0
    this.#pass = pass
    let call = this.calls[this.#position]
    while (call?.askedIn === pass && !call.settled) call = this.calls[++this.#position]
    return call
  }
}

type Key = number | string

/** What one helper has answered. */
class Ledger {
  readonly byIdentity = new Map<Key, Occurrences>()
  readonly byContent = new Map<Key, Occurrences>()
  /** The arguments that got the answer of equal ones, in this pass and in the one before. */
  borrowers = new Set<Key>()
  formerBorrowers = new Set<Key>()
}

/** Finds the call of an earlier pass, or an async one of this pass, that a template repeats. */
export class Answers {
  readonly #fingerprints = new Fingerprints()
  readonly #ledgers = new Map<string, Ledger>()

  constructor(calls: readonly Call[]) {
    for (const call of calls) this.remember(call)
  }

  startPass(): void {
    for (const ledger of this.#ledgers.values()) {
      ledger.formerBorrowers = ledger.borrowers
      ledger.borrowers = new Set()
    }
  }

  holdStandIn(args: unknown[]): boolean {
    return args.some((arg) => this.#fingerprints.holdsStandIn(arg))
  }

  recall({ name }: Callee, args: unknown[], pass: Pass): Call | undefined {
    const ledger = this.#ledgers.get(name)
    if (!ledger) return undefined
    const identity = this.#keyOf(args, 'identityOf')
    const own = ledger.byIdentity.get(identity)
    if (own) return own.next(pass.number)
    // Objects that come back in another pass were not built by the template. They are records that
    // merely look alike, and the closure may well tell them apart.
    if (ledger.formerBorrowers.has(identity)) {
      pass.revised = true
      return undefined
    }
    const borrowed = ledger.byContent.get(this.#keyOf(args, 'contentOf'))?.next(pass.number)
    if (borrowed) ledger.borrowers.add(identity)
    return borrowed
  }

  remember(call: Call): void {
    const { helper, args } = call
    const ledger = this.#ledgers.get(helper.name) ?? new Ledger()
    this.#ledgers.set(helper.name, ledger)
    file(ledger.byIdentity, this.#keyOf(args, 'identityOf'), call)
    if (args.some((arg) => typeof arg === 'object')) {
      file(ledger.byContent, this.#keyOf(args, 'contentOf'), call)
    }
  }

  #keyOf(args: unknown[], number: 'identityOf' | 'contentOf'): Key {
    // Most helpers take one argument, and its number needs no text.
    if (args.length === 1) return this.#fingerprints[number](args[0])
    return args.map((arg) => this.#fingerprints[number](arg)).join()
  }
}

function file(index: Map<Key, Occurrences>, key: Key, call: Call): void {
  const known = index.get(key)
  if (known) known.calls.push(call)
  else index.set(key, new Occurrences([call]))
}
