import type { Report } from '../report/note.js'
import type { Mutation } from '../template/template.js'
import { mayRun, type Tour } from './visits.js'

const INSTEAD: Record<string, string> = {
  reverse: 'Use toReversed().',
  splice: 'Use toSpliced() or slice().',
  pop: 'Use at(-1) and slice(0, -1).',
  shift: 'Use at(0) and slice(1).',
}

/** Reports changes that a later pass of the same render would see. */
export function checkMutations(tours: Tour[], report: Report): void {
  const reported = new Set<Mutation>()
  for (const tour of tours) {
    if (tour.visits.every(({ template }) => template.mutations.length === 0)) continue
    const cause = asyncHelperOf(tour)
    if (cause === undefined) continue
    for (const visit of tour.visits) {
      for (const mutation of visit.template.mutations) {
        const { method, node, origin, guards } = mutation
        if (
          reported.has(mutation) ||
          !visit.bindings.outlivesPass(origin) ||
          !mayRun(guards, visit)
        )
          continue
        reported.add(mutation)
        const target = origin.isAnswer
          ? `the answer of "${origin.name}"`
          : `the data in "${origin.name}"`
        const message =
          `${method}() changes ${target}, and the async helper "${cause}" makes this render run more than once. ` +
          (INSTEAD[method] ?? 'Change a copy.')
        report.findings.push({ code: 'mutation', message, ...visit.template.placeOf(node) })
      }
    }
  }
}

/** An async helper that no template calls costs no second pass. */
function asyncHelperOf({ visits }: Tour): string | undefined {
  for (const visit of visits) {
    for (const { name, usage, guards } of visit.template.uses) {
      const binding = visit.bindings.get(name)
      const isAsync = binding?.is === 'helper' && binding.helpers.at(-1)?.isAsync()
      if (isAsync && (usage.as === 'call' || usage.as === 'callback') && mayRun(guards, visit))
        return name
    }
  }
  return undefined
}
