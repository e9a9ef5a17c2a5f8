import type { Step } from './trace.js'

export type StepsUnder = (step: Step) => readonly Step[]

/**
 * The children of a step. A child without an answer is no fact, so its own children take its place.
 * For an answer from `memo`, they are the children of the original run.
 */
export function stepsUnder(step: Step, under: StepsUnder = stepsUnder): readonly Step[] {
  const { children } = step.reuses ?? step
  if (children.every(({ result }) => result !== undefined)) return children
  return children.flatMap((child) => (child.result === undefined ? under(child) : child))
}

/** The steps under this one whose reasons a visitor may be told. */
export function stepsToTell(step: Step): readonly Step[] {
  return step.question.isSummary ? [] : stepsUnder(step)
}

/**
 * Makes a `stepsUnder` that gives a run's children only once, although `memo` may repeat that run.
 */
export function onceUnder(): StepsUnder {
  const seen = new Set<Step>()
  return function under(step) {
    return isNewIn(seen, step.reuses ?? step) ? stepsUnder(step, under) : []
  }
}

function isNewIn(seen: Set<Step>, step: Step): boolean {
  return seen.size < seen.add(step).size
}

/**
 * Makes a function that judges the run of a `memo` only once. Each of 2,000 rows may reuse a run
 * that asked about all 2,000.
 *
 * @param meanwhile the judgement that a run gets of itself, if it reuses its own answer
 */
export function oncePerRun<T>(judge: (run: Step) => T, meanwhile: T): (run: Step) => T {
  const known = new WeakMap<Step, T>()
  return (run) => {
    if (known.has(run)) return known.get(run) as T
    let judgement: T
    try {
      known.set(run, meanwhile)
      judgement = judge(run)
    } finally {
      known.delete(run)
    }
    if (run.hasEnded) known.set(run, judgement)
    return judgement
  }
}

/** Whether a `memo` gave an earlier answer at this step or under it. */
export function reusesAnswers(step: Step): boolean {
  return step.reuses !== undefined || step.children.some(reusesAnswers)
}

export function byFinish(a: Step, b: Step): number {
  return a.finishedAt - b.finishedAt
}

/** Lists each step once. The steps behind an answer from `memo` come just before that answer. */
export function inFinishingOrder(top: Step): Step[] {
  const seen = new Set<Step>()
  const ordered: Step[] = []
  const collect = (steps: readonly Step[], found: Step[]): Step[] => {
    for (const step of steps) {
      if (!isNewIn(seen, step)) continue
      if (step.result !== undefined) found.push(step)
      collect(step.children, found)
    }
    return found
  }
  const list = (steps: readonly Step[]): void => {
    for (const step of collect(steps, []).sort(byFinish)) {
      if (step.reuses) list(step.reuses.children)
      ordered.push(step)
    }
  }
  list([top])
  return ordered
}

/** Whether a `hide` rule failed, other than under a fact that said yes. */
export function isHidden(top: Step): boolean {
  return !top.result && hides(top)
}

function hides({ result, question, reuses, children }: Step): boolean {
  if (result && question.name) return false
  if (result === false && question.hide) return true
  return reuses ? runHides(reuses) : children.some(hides)
}

const runHides = oncePerRun((run) => run.children.some(hides), false)

/**
 * The noes among these siblings that mattered, and those under them. It does not look into a run
 * that a `memo` reuses.
 *
 * `a() || b()` and `a() && b()` cannot be told apart from outside, but their order can: a yes that
 * started after a no had finished is taken for the other arm of an `||`.
 *
 * @param overruled gets the noes that such a yes has overruled
 */
export function causesAmong(
  siblings: readonly Step[],
  under: StepsUnder,
  overruled?: Step[],
  causes: Step[] = [],
): Step[] {
  let lastYes = 0
  for (const step of siblings) if (saysYes(step)) lastYes = Math.max(lastYes, step.startedAt)
  for (const step of siblings) {
    if (step.result) continue
    if (step.finishedAt <= lastYes) overruled?.push(step)
    else {
      causes.push(step)
      if (!step.reuses) causesAmong(under(step), under, overruled, causes)
    }
  }
  return causes
}

/** A synonym is no fact, so the rules that it called count as its caller's. */
function saysYes({ result, reuses }: Step): boolean {
  return result || (reuses !== undefined && !reuses.question.name && runSaysYes(reuses))
}

const runSaysYes = oncePerRun((run) => stepsUnder(run).some(saysYes), false)

/** All the noes that led to this one, and those that a yes beside them overruled. */
export function causesOf(top: Step, under: StepsUnder): { causes: Set<Step>; overruled: Step[] } {
  const overruled: Step[] = []
  const causes = new Set(causesAmong([top], under, overruled))
  const runs = new Set<Step>()
  // The loop also visits the causes that it adds.
  for (const { reuses } of causes) {
    if (!reuses || !isNewIn(runs, reuses)) continue
    for (const cause of causesAmong(under(reuses), under, overruled)) causes.add(cause)
  }
  return { causes, overruled }
}

/** A failed rule with status 404, among these noes or the noes under them. */
export function find404(noes: readonly Step[], under = onceUnder()): Step | undefined {
  for (const step of noes.filter(({ result }) => !result)) {
    const found = step.question.status === 404 ? step : find404(under(step), under)
    if (found) return found
  }
  return undefined
}
