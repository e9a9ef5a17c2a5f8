import { printable, quote, typeOf } from '../checks.js'
import { ConditionError, type Fact, hasFact, invalidResult } from '../errors.js'
import { abandon, isThenable } from '../functions.js'
import type { Step } from './trace.js'

/** Why a predicate answered as it did. `String()` draws the facts as a tree. */
export interface Explanation {
  readonly result: boolean
  /** Every predicate that really ran, in the order they finished. */
  readonly facts: readonly Fact[]
  /** The reasons of the facts that caused a no, without repeats. Empty for a yes. */
  readonly reasons: readonly string[]
  /** Whether a predicate of this name ran and said yes. */
  passed(name: string): boolean
  /** Whether a predicate of this name ran and said no. */
  failed(name: string): boolean
  toString(): string
}

/** A fact with those under it. It holds no arguments, so an explanation is safe to keep. */
interface Branch extends Fact {
  readonly reason: string | undefined
  readonly branches: readonly Branch[]
}

/** Reads a finished step. The status is private: only a refusal shows it. */
export class Findings implements Explanation {
  readonly result: boolean
  readonly facts: readonly Fact[]
  readonly reasons: readonly string[]
  readonly #status: number | undefined
  readonly #tree: readonly Branch[]

  constructor(step: Step) {
    const causes = inFinishingOrder(causesAmong([step]))
    const reasons = new Map(causes.map((cause) => [cause, reasonOf(cause)]))
    this.result = step.result === true
    this.facts = inFinishingOrder(withDescendants(step))
      .filter(({ question }) => question.name)
      .map(({ question, result }) => ({ name: question.name, result: result === true }))
    this.reasons = [...new Set(reasons.values())].filter((reason) => reason !== '')
    this.#status = causes.find(({ question }) => question.status)?.question.status
    this.#tree = branchesOf(step, reasons)
  }

  static statusOf(findings: Findings): number | undefined {
    return findings.#status
  }

  passed(name: string): boolean {
    return hasFact(this.facts, name, true)
  }

  failed(name: string): boolean {
    return hasFact(this.facts, name, false)
  }

  toString(): string {
    return this.#tree.flatMap(draw).join('\n') || mark(this.result)
  }
}

export function refusalFor(no: Findings): ConditionError {
  return new ConditionError(no, Findings.statusOf(no))
}

/** A step without an answer is no fact: those under it take its place. */
function answeredChildren(step: Step): Step[] {
  return step.children.flatMap((child) => {
    return child.result === undefined ? answeredChildren(child) : child
  })
}

function withDescendants(step: Step): Step[] {
  return [step, ...answeredChildren(step).flatMap(withDescendants)]
}

/**
 * `a() || b()` and `a() && b()` cannot be told apart from outside, but their order can: a yes that
 * started after a no had finished is the other arm of an `||`, and so overruled that no.
 */
function causesAmong(siblings: Step[]): Step[] {
  const lastYes = siblings.reduce(
    (at, step) => (step.result ? Math.max(at, step.startedAt) : at),
    0,
  )
  return siblings
    .filter((step) => !step.result && step.finishedAt > lastYes)
    .flatMap((step) => [step, ...causesAmong(answeredChildren(step))])
}

function inFinishingOrder(steps: Step[]): Step[] {
  return steps.sort((a, b) => a.finishedAt - b.finishedAt)
}

function reasonOf({ question: { name, reason = '' }, self, args }: Step): string {
  const text: unknown = typeof reason === 'string' ? reason : Reflect.apply(reason, self, args)
  if (typeof text === 'string') return text
  if (isThenable(text)) abandon(text)
  throw invalidResult(
    `The reason of ${quote(name)} gave ${isThenable(text) ? 'a promise' : typeOf(text)}. ` +
      'Make it return a text at once.',
  )
}

function branchesOf(step: Step, reasons: Map<Step, string>): Branch[] {
  const { name } = step.question
  const branches = answeredChildren(step).flatMap((child) => branchesOf(child, reasons))
  if (!name) return branches
  return [{ name, result: step.result === true, reason: reasons.get(step), branches }]
}

function draw({ name, result, reason, branches }: Branch): string[] {
  const below = branches.flatMap((branch, index) => {
    const [first, rest] = index === branches.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  ']
    return draw(branch).map((line, row) => (row === 0 ? first : rest) + line)
  })
  return [printable(`${mark(result)} ${name}${reason ? `: ${reason}` : ''}`), ...below]
}

function mark(result: boolean): string {
  return result ? '✓' : '✗'
}
