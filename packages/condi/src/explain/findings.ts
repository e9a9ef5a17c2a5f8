import { printable } from '../checks.js'
import { type ConditionError, type Explanation, type Fact, hasFact, refusal } from '../errors.js'
import { notHidden, type Warning, warn } from '../warnings.js'
import {
  causesOf,
  find404,
  inFinishingOrder,
  isHidden,
  onceUnder,
  type StepsUnder,
  stepsToTell,
  stepsUnder,
} from './causes.js'
import { reasonOf } from './reasons.js'
import type { Step } from './trace.js'

/** A fact with those under it. It holds no arguments, so an explanation is safe to keep. */
export interface Branch extends Fact {
  readonly reason: string | undefined
  /** Whether the rule called itself. */
  readonly isRecursive: boolean
  readonly branches: readonly Branch[]
}

/** The explanation of a finished step. It keeps the HTTP status private, for `refusalFor` alone. */
export class Findings implements Explanation {
  readonly result: boolean
  readonly facts: readonly Fact[]
  readonly reasons: readonly string[]
  readonly #status: number | undefined
  readonly #tree: readonly Branch[]
  readonly #warnings: Warning[]
  /** The name of a failed 404 rule that is not among the causes. */
  readonly #passedOver: string | undefined

  constructor(step: Step) {
    const steps = inFinishingOrder(step)
    const grounds = step.result ? undefined : groundsOf(step, steps)
    this.result = step.result === true
    this.facts = steps
      .filter(({ question }) => question.name)
      .map(({ question, result }) => ({ name: question.name, result: result === true }))
    this.reasons = grounds?.told ?? []
    this.#status = grounds?.status
    this.#passedOver = grounds?.passedOver
    this.#tree = branchesOf([step], grounds?.reasons, onceUnder())
    this.#warnings = step.trace.warnings
  }

  static statusOf(findings: Findings): number | undefined {
    return findings.#status
  }

  static treeOf(findings: Findings): readonly Branch[] {
    return findings.#tree
  }

  static refusalFor(no: Findings): ConditionError {
    if (no.#passedOver !== undefined) {
      const warning = notHidden(no.#passedOver)
      no.#warnings.push(warning)
      warn(warning)
    }
    return refusal(no, no.#status)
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

export const { refusalFor } = Findings

/** What led to a no. */
interface Grounds {
  /** The reason of each cause, for the log. */
  readonly reasons: Map<Step, string>
  /** The reasons for the visitor. A summary leaves out those under it. */
  readonly told: string[]
  readonly status: number | undefined
  readonly passedOver: string | undefined
}

function groundsOf(no: Step, steps: readonly Step[]): Grounds {
  const { causes, overruled } = causesOf(no, stepsUnder)
  const hidden = isHidden(no)
  const shown = hidden ? [] : steps.filter((step) => causes.has(step))
  const toTell = shown.some(isSummary) ? causesOf(no, stepsToTell).causes : causes
  const reasons = new Map(shown.map((cause) => [cause, reasonOf(cause)]))
  const texts = shown.map((cause) => (toTell.has(cause) && reasons.get(cause)) || '')
  const statuses = shown.map(({ question }) => question.status).filter(Boolean)
  const status = hidden || statuses.includes(404) ? 404 : statuses[0]
  return {
    reasons,
    told: [...new Set(texts)].filter((reason) => reason !== ''),
    status,
    passedOver: status === 404 ? undefined : find404(overruled)?.question.name,
  }
}

function isSummary({ question }: Step): boolean {
  return question.isSummary === true
}

/** A step without a name is no branch, so those under it are added to its parent's `branches`. */
function branchesOf(
  steps: readonly Step[],
  reasons: Map<Step, string> | undefined,
  under: StepsUnder,
  branches: Branch[] = [],
): Branch[] {
  for (const step of steps) {
    const { name } = step.question
    const below = branchesOf(under(step), reasons, under, name ? [] : branches)
    const result = step.result === true
    const isRecursive = step.question.test === step.parent?.question.test
    if (name)
      branches.push({ name, result, reason: reasons?.get(step), isRecursive, branches: below })
  }
  return branches
}

export function draw({ name, result, reason, branches }: Branch): string[] {
  const below = branches.flatMap((branch, index) => {
    const [first, rest] = index === branches.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  ']
    return draw(branch).map((line, row) => (row === 0 ? first : rest) + line)
  })
  return [printable(`${mark(result)} ${name}${reason ? `: ${reason}` : ''}`), ...below]
}

function mark(result: boolean): string {
  return result ? '✓' : '✗'
}
