import type { Step } from './trace.js'

/**
 * The children of a step. A child without an answer is no fact, so its own children take its place.
 * For an answer from `memo`, they are the children of the original run.
 */
export function stepsUnder(step: Step): Step[] {
  return (step.reuses ?? step).children.flatMap((child) => {
    return child.result === undefined ? stepsUnder(child) : child
  })
}

/**
 * Makes a `stepsUnder` that gives a run's children only once, although `memo` may repeat that run.
 */
export function onceUnder(): (step: Step) => Step[] {
  const seen = new Set<Step>()
  return (step) => (seen.size < seen.add(step.reuses ?? step).size ? stepsUnder(step) : [])
}

/** Lists each step once. The steps behind an answer from `memo` come just before that answer. */
export function inFinishingOrder(top: Step): Step[] {
  const seen = new Set<Step>()
  const collect = (step: Step, found: Step[]): Step[] => {
    if (seen.size === seen.add(step).size) return found
    if (step.result !== undefined) found.push(step)
    for (const child of step.children) collect(child, found)
    return found
  }
  const list = (steps: Step[]): Step[] =>
    steps
      .reduce<Step[]>((found, step) => collect(step, found), [])
      .sort((a, b) => a.finishedAt - b.finishedAt)
      .flatMap((step) => (step.reuses ? [...list(step.reuses.children), step] : step))
  return list([top])
}

/** Whether a `hide` rule failed, other than under a fact that said yes. */
export function isHidden(top: Step): boolean {
  const under = onceUnder()
  const hides = (step: Step): boolean => {
    if (step.result && step.question.name) return false
    return (!step.result && step.question.hide === true) || under(step).some(hides)
  }
  return !top.result && hides(top)
}

/**
 * The noes that led to this one, and those that a yes beside them overruled.
 *
 * `a() || b()` and `a() && b()` cannot be told apart from outside, but their order can: a yes that
 * started after a no had finished is taken for the other arm of an `||`.
 */
export function causesOf(top: Step): { causes: Set<Step>; overruled: Step[] } {
  const causes = new Set<Step>()
  const overruled: Step[] = []
  const under = onceUnder()
  const visit = (siblings: Step[]): void => {
    const lastYes = siblings.reduce(
      (at, { result, startedAt }) => (result ? Math.max(at, startedAt) : at),
      0,
    )
    for (const step of siblings.filter(({ result }) => !result)) {
      if (step.finishedAt <= lastYes) overruled.push(step)
      else if (causes.add(step)) visit(under(step))
    }
  }
  visit([top])
  return { causes, overruled }
}

/** A failed rule with status 404, among these noes or the noes under them. */
export function find404(noes: Step[], under = onceUnder()): Step | undefined {
  for (const step of noes.filter(({ result }) => !result)) {
    const found = step.question.status === 404 ? step : find404(under(step), under)
    if (found) return found
  }
  return undefined
}
