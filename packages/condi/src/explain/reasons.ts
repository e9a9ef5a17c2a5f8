import { quote, typeOf } from '../checks.js'
import { invalidResult } from '../errors.js'
import { abandon, isThenable } from '../functions.js'
import { byFinish, causesAmong, isHidden, oncePerRun, stepsToTell } from './causes.js'
import type { Step } from './trace.js'

/** The reasons of a no. Those of a `memo` stay one list, which all the rows that reuse it share. */
export type Reasons = readonly (string | readonly string[])[]

const NONE: readonly string[] = []

/** The reasons of a finished root, without the cost of its facts and its tree. */
export function reasonsOf(root: Step): Reasons {
  if (root.result || isHidden(root)) return NONE
  const step = root.children[0]
  const isOneFact = root.children.length === 1 && step?.children.length === 0 && !step.reuses
  if (!isOneFact) return reasonsAmong(stepsToTell(root))
  const reason = reasonOf(step)
  return reason === '' ? NONE : [reason]
}

/** Gives a new array each time, since a template may change it. It has no repeats. */
export function listReasons(reasons: Reasons): string[] {
  const [first] = reasons
  if (first === undefined) return []
  return reasons.length === 1 && typeof first === 'string' ? [first] : [...new Set(reasons.flat())]
}

export function reasonOf({ question: { name, reason = '' }, self, args }: Step): string {
  const text: unknown = typeof reason === 'string' ? reason : Reflect.apply(reason, self, args)
  if (typeof text === 'string') return text
  if (isThenable(text)) abandon(text)
  throw invalidResult(
    `The reason of ${quote(name)} gave ${isThenable(text) ? 'a promise' : typeOf(text)}. ` +
      'Make it return a text at once.',
  )
}

function reasonsAmong(siblings: readonly Step[]): Reasons {
  const reasons: Reasons[number][] = []
  const causes = causesAmong(siblings, stepsToTell).filter(
    ({ question, reuses }) => question.reason || reuses,
  )
  for (const cause of causes.length > 1 ? causes.sort(byFinish) : causes) {
    if (cause.reuses) reasons.push(reasonsOfRun(cause.reuses))
    const reason = reasonOf(cause)
    if (reason !== '') reasons.push(reason)
  }
  return reasons
}

const reasonsOfRun = oncePerRun<readonly string[]>(
  (run) => listReasons(reasonsAmong(stepsToTell(run))),
  NONE,
)
