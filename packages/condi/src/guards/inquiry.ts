import { asError } from '../checks.js'
import { ConditionError, refusal } from '../errors.js'
import { refusalHere } from '../explain/explain.js'
import { Findings } from '../explain/findings.js'
import { explainYes } from '../explain/late-yes.js'
import { type Step, Trace, type TracedScope } from '../explain/trace.js'
import { attempt, type MaybePromise } from '../functions.js'
import { warn } from '../warnings.js'
import { type Audience, announceNo, announceYes, type Decision } from './decision.js'
import type { Guard } from './types.js'

/** How an inquiry ended: with a yes, a refusal, or a failure of a rule, a `load` or a listener. */
export type Verdict =
  | { readonly kind: 'yes' }
  | { readonly kind: 'refusal'; readonly error: ConditionError }
  | { readonly kind: 'failure'; readonly error: Error }

/** Who asks. A guard has one of these for all its requests. */
export interface Asker {
  readonly name: string
  readonly kind: 'named guard' | 'guard function' | 'ensure'
  readonly guard?: Guard
}

/** What the inspector is shown of one inquiry. */
export interface GuardRun extends Asker {
  readonly args: unknown[]
  readonly start: number
  /** Missing if `load` found no record, so that the predicate never ran. */
  readonly step: Step | undefined
  readonly refusal: ConditionError | undefined
}

export interface Witnesses {
  readonly scope: TracedScope
  readonly audience: Audience | undefined
  /** Present if the inspector is on. */
  readonly show?: ((run: GuardRun) => void) | undefined
  /** Whether the response has begun meanwhile. That turns a yes into a no. */
  readonly isAnswered: () => boolean
}

const YES: Verdict = { kind: 'yes' }

/**
 * One way from a question to a decision, for a guard and `scope.ensure` alike. Call one of its three
 * methods. It then tells the witnesses, and gives its verdict to `end`, at once if nothing is async.
 */
export class Inquiry {
  #args: unknown[] = []
  #step: Step | undefined
  #start = 0

  constructor(
    private readonly asker: Asker,
    private readonly witnesses: Witnesses,
    private readonly end: (verdict: Verdict) => void,
  ) {}

  /** Runs the predicate in a trace of its own. */
  ask(predicate: (args: unknown[]) => unknown, args: unknown[]): void {
    this.#args = args
    if (this.witnesses.show) this.#start = performance.now()
    const trace = new Trace(this.witnesses.scope, true)
    const root = trace.beginRoot()
    attempt(
      () => root.enter(() => predicate(args) as MaybePromise<boolean>),
      (answer) => {
        root.finish(answer)
        trace.close()
        this.#decide(root)
      },
      (failure) => {
        trace.close()
        this.fail(failure)
      },
    )
  }

  /** Refuses because there is no record to ask about. */
  missRecord(): void {
    this.#refuse(new ConditionError({ facts: [], reasons: [] }, 404))
  }

  fail(failure: unknown): void {
    const error = asError(failure)
    this.#announceNo(error)
    this.end({ kind: 'failure', error })
  }

  #decide(step: Step): void {
    this.#step = step
    if (step.doubt?.warning) warn(step.doubt.warning)
    if (step.result && !step.doubt && !this.witnesses.isAnswered()) {
      this.#admit(step)
      return
    }
    let no: ConditionError
    try {
      // This calls the app's reasons, which can throw.
      no = refusalAfter(step)
    } catch (failure) {
      this.fail(failure)
      return
    }
    this.#refuse(no)
  }

  #admit(step: Step): void {
    this.#show(undefined)
    const { audience, isAnswered } = this.witnesses
    if (!audience) {
      this.end(YES)
      return
    }
    const explanation = explainYes(step)
    const decision = { name: this.asker.name, allowed: true, args: [...this.#args], explanation }
    attempt(
      () => announceYes(audience, this.#signed(decision)),
      // A listener may answer too, or a timeout may while we wait for it.
      () => this.end(isAnswered() ? { kind: 'refusal', error: refusal(explanation) } : YES),
      (failure) => this.end({ kind: 'failure', error: asError(failure) }),
    )
  }

  #refuse(error: ConditionError): void {
    // Express's default error page shows the stack, which would tell a missing record from a hidden one.
    if (error.statusCode === 404) error.stack = String(error)
    this.#show(error)
    this.#announceNo(error)
    this.end({ kind: 'refusal', error })
  }

  #announceNo(error: Error): void {
    const { audience } = this.witnesses
    if (!audience) return
    const decision = { name: this.asker.name, allowed: false, args: [...this.#args], error }
    const explanation = error instanceof ConditionError ? error.explanation : undefined
    announceNo(audience, this.#signed(explanation ? { ...decision, explanation } : decision))
  }

  /** The guard is not enumerable, so that it stays out of whatever logs or compares a decision. */
  #signed(decision: Decision): Decision {
    const { guard } = this.asker
    return guard ? Object.defineProperty(decision, 'guard', { value: guard }) : decision
  }

  #show(refusal: ConditionError | undefined): void {
    const { show } = this.witnesses
    show?.({ ...this.asker, args: this.#args, start: this.#start, step: this.#step, refusal })
  }
}

/**
 * A yes is refused too if it is doubtful, or if the visitor has got an answer meanwhile.
 * This is a function of its own because refusals measure slower on Node 20 with it written inline.
 */
function refusalAfter(step: Step): ConditionError {
  const findings = new Findings(step)
  return step.result ? refusal(findings) : refusalHere(findings)
}
