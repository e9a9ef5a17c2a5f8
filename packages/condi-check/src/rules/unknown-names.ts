import path from 'node:path'
import type { AppModel } from '../app/model.js'
import { placeOf, type Report } from '../report/note.js'
import { isCaught } from '../syntax.js'
import { requiredNames } from '../template/guards.js'
import type { Template, Use } from '../template/template.js'
import { nearest } from './nearest.js'
import { onlyOn } from './routes.js'
import { mayRun, type Visit } from './visits.js'

/** Reports calls of names that are neither a helper nor in the data. */
export function checkNames(
  template: Template,
  visits: Visit[],
  app: AppModel,
  report: Report,
): void {
  for (const node of template.computedCalls) {
    report.unchecked.push({
      code: 'computed-name',
      message: 'The name that is called is computed.',
      ...template.placeOf(node),
    })
  }
  for (const use of template.uses) {
    const lacking = visitsLacking(use, visits)
    if (lacking.length === 0) continue
    const { name } = use
    const place = template.placeOf(use.node)
    const isNowhere = visits.every(({ bindings }) => !bindings.get(name))
    const names = new Set(lacking.flatMap(({ bindings }) => bindings.names))
    const similar = isNowhere && nearest(name, names)
    const excuse = similar ? undefined : excuseFor(use, isNowhere)
    const doubts = lacking.map((visit) => doubtAbout(name, visit, app) ?? excuse)
    const certain = lacking.filter((_, index) => doubts[index] === undefined)
    if (certain.length === 0) {
      const message = `"${name}" is not a known helper or key, but ${doubts[0]}.`
      report.unchecked.push({ code: 'uncertain-name', message, ...place })
      continue
    }
    const { routes, phrase } = onlyOn(isNowhere ? visits : certain, visits)
    const advice = similar
      ? `Did you mean "${similar}"?`
      : `Register it${isNowhere ? '' : ' there'}, or pass it in the data.`
    const message = `"${name}" is neither a helper nor in the data${phrase}. ${advice}`
    report.findings.push({ code: 'unknown-name', message, routes, ...place })
  }
}

function visitsLacking({ name, usage, guards }: Use, visits: Visit[]): Visit[] {
  const isCalled = usage.as === 'call' ? !usage.isOptional : usage.as === 'callback'
  if (!isCalled || name in Object.prototype || requiredNames(guards).has(name)) return []
  // `find(it.query)` may be no array's method at all.
  if (usage.as === 'callback' && visits.some(({ bindings }) => bindings.get(name)?.is === 'data'))
    return []
  const lacking = visits.filter(
    ({ bindings, required }) => !bindings.get(name) && !required.has(name),
  )
  // A name that no route has is a mistake even in a branch that no route takes yet.
  return lacking.length === visits.length
    ? lacking
    : lacking.filter((visit) => mayRun(guards, visit))
}

/** Why the template may be right without the name. A near miss of a known name has no excuse. */
function excuseFor({ node, usage }: Use, isNowhere: boolean): string | undefined {
  if (isCaught(node)) return 'the template catches the error'
  if (usage.as === 'callback' && isNowhere) return "the method that gets it may be no array's"
  return undefined
}

function doubtAbout(name: string, { bindings }: Visit, app: AppModel): string | undefined {
  if (bindings.hasUnknownKeys) return 'a template adds keys that are not known'
  const gap =
    bindings.render.gaps.find(({ ownCode }) => !ownCode || app.ownNames.has(name)) ??
    app.strays.get(name)
  if (!gap) return undefined
  const { file, line } = placeOf(gap.node)
  return `${gap.reason} (${path.basename(file)}:${line})`
}
