import type ts from 'typescript'
import type { Helper } from '../app/model.js'
import { count } from '../report/format.js'
import type { Report } from '../report/note.js'
import { requiredNames } from '../template/guards.js'
import type { Template, Use } from '../template/template.js'
import { onlyOn } from './routes.js'
import { mayRun, type Visit } from './visits.js'

/** The conditions that only ask whether a helper is there, as in `it.banner && it.banner()`. */
export function presenceTests(visitsByTemplate: Map<Template, Visit[]>): Set<ts.Node> {
  const tests = new Set<ts.Node>()
  for (const [template, visits] of visitsByTemplate) {
    for (const { name, usage, guards } of template.uses) {
      if (usage.as === 'condition' || usage.as === 'text') continue
      for (const required of [requiredNames(guards), ...visits.map((visit) => visit.required)]) {
        for (const node of required.get(name) ?? []) tests.add(node)
      }
    }
  }
  return tests
}

/** Reports helpers that are not called, or called with the wrong number of arguments. */
export function checkHelperCalls(
  template: Template,
  visits: Visit[],
  harmless: Set<ts.Node>,
  report: Report,
): void {
  for (const use of template.uses.filter(({ node }) => !harmless.has(node))) {
    const faults = visits.flatMap((visit) => {
      const binding = visit.bindings.get(use.name)
      const fault = binding?.is === 'helper' ? faultOf(use, binding.helpers) : undefined
      return fault ? [{ visit, ...fault }] : []
    })
    const live =
      faults.length === visits.length
        ? faults
        : faults.filter(({ visit }) => mayRun(use.guards, visit))
    if (live.length === 0) continue
    const place = template.placeOf(use.node)
    const certain = live.filter(({ visit }) => !visit.bindings.hasUnknownKeys)
    const [first] = certain
    if (!first) {
      const message = `"${use.name}" is misused if it is the helper, but a template adds keys that may hide it.`
      report.unchecked.push({ code: 'uncertain-name', message, ...place })
      continue
    }
    const { routes, phrase } = onlyOn(
      certain.map(({ visit }) => visit),
      visits,
    )
    const message = `The helper "${use.name}"${phrase} ${first.problem}`
    report.findings.push({ code: first.code, message, routes, ...place })
  }
}

function faultOf(
  { name, usage }: Use,
  helpers: Helper[],
): { code: 'not-called' | 'argument-count'; problem: string } | undefined {
  // Where a name is registered more than once, any of the closures may be the one in force.
  const min = Math.min(...helpers.map(({ minArguments }) => minArguments))
  const max = Math.max(...helpers.map(({ maxArguments }) => maxArguments))
  if (usage.as === 'condition' || usage.as === 'text') {
    const what =
      usage.as === 'text'
        ? 'is printed without being called'
        : 'is tested without being called, so the answer never changes'
    return { code: 'not-called', problem: `${what}. Write ${name}(${min > 0 ? '…' : ''}).` }
  }
  if (usage.as !== 'call' || (usage.count <= max && (usage.count >= min || usage.hasSpread)))
    return undefined
  const bound =
    usage.count < min ? `at least ${count(min, 'argument')}` : `at most ${count(max, 'argument')}`
  const takes = min === max ? count(min, 'argument') : bound
  return { code: 'argument-count', problem: `takes ${takes}, but is given ${usage.count}.` }
}
