import ts from 'typescript'
import type { Project } from '../project/load.js'
import { accessedName, isAccess, withWrappers } from '../syntax.js'
import { Evaluator } from '../values/evaluator.js'
import { ofKind } from '../values/value.js'
import type { App } from './apps.js'
import { Engines } from './engines.js'
import { EtaReader } from './eta-settings.js'
import type { AppModel, Gap, Helper } from './model.js'
import { rendersOf } from './renders.js'
import { Setup } from './setup.js'
import { type Stage, stagesOf } from './stages.js'
import { replacedRenders, strayAt, strayNames, strayStages } from './strays.js'
import type { Tracing } from './trace.js'

/** Every render of the app, each with the helpers and the keys that its templates get. */
export function readApp(project: Project, views: string, layout: string | undefined): AppModel {
  const values = new Evaluator(project)
  const { nodes } = values
  const { apps, appLocals, localsWrites } = new Setup(values)
  const engines = new Engines(values, new EtaReader(values, nodes), apps, views)
  const tracing: Tracing = {
    values,
    renderMethods: engines.methods,
    reached: new Set(localsWrites),
  }
  const stages = apps.flatMap((app) => stagesOf(app, tracing))
  stages.push(...strayStages(tracing, nodes))

  const leading = stages.filter(({ passesOn }) => passesOn)
  const givingUp = stages.filter(({ before, main }) => before.callsNotFound || main.callsNotFound)
  const strays = strayNames(tracing, nodes)
  appLocals.gaps.push(...strays.gaps, ...replacedRenders(nodes))
  for (const node of project.files) {
    if (project.program.getSyntacticDiagnostics(node).length === 0) continue
    appLocals.gaps.push({
      code: 'unknown-code',
      node,
      reason: 'a source file has a syntax error',
      quiet: true,
    })
  }
  // What is set up on an app that is adrift may apply to any route. A package's own `use`, such as
  // a Markdown parser's, is seldom an app's at all.
  const mayBeAnywhere = (app: App | undefined) => app?.isAdrift && app.id.made !== 'package'
  appLocals.gaps.push(...apps.filter(mayBeAnywhere).flatMap((app) => app.gaps))
  for (const { main, entry } of leading.filter(({ lineage }) =>
    mayBeAnywhere(lineage.apps.at(-1)),
  )) {
    for (const name of namesSetBy([main])) strays.names.set(name, strayAt(entry.node))
    if (entry.role === 'route') continue
    appLocals.gaps.push(...main.locals.gaps, ...main.gaps.filter(({ ownCode }) => !ownCode))
  }

  const results = stages.map((stage) => ({
    stage,
    ...rendersOf(stage, { values, engines, leading, givingUp, appLocals, layout }),
  }))
  const renders = results.flatMap((result) => result.renders)
  const traces = stages.flatMap(({ before, main }) => [before, main])
  const inDoubt = results.filter(({ stage, skipped }) => skipped.length > 0 || mayUseUnseen(stage))
  const excused = new Set(
    inDoubt.flatMap(({ stage }) => stage.main.helpers.map(({ node }) => node)),
  )
  const guarded = guardedNames(values, nodes)
  const gaps: Gap[] = [
    ...results.flatMap(({ skipped }) => skipped),
    ...renders.flatMap((render) => render.gaps),
  ]
  return {
    renders,
    renderCalls: new Set(traces.flatMap((trace) => trace.renders.map(({ node }) => node))).size,
    gaps: [...new Set(gaps)].filter(({ quiet }) => !quiet),
    ownNames: new Set(namesSetBy(traces)),
    strays: strays.names,
    awaitingUse: stages
      .filter(({ entry }) => entry.role === 'route')
      .flatMap(({ main }) => main.helpers)
      .filter(
        (helper) =>
          !excused.has(helper.node) && !guarded.has(helper.name) && !isHandleUsed(values, helper),
      ),
  }
}

function namesSetBy(traces: Stage['main'][]): string[] {
  return traces.flatMap(({ helpers, locals }) => [
    ...helpers.map(({ name }) => name),
    ...locals.known.keys(),
  ])
}

function mayUseUnseen({ main, passesOn }: Stage): boolean {
  return passesOn || main.rendersItself || main.gaps.length > 0
}

/** The names that `guard('name')` asks for. */
function guardedNames(values: Evaluator, nodes: ts.Node[]): Set<string> {
  const names = nodes.filter(ts.isCallExpression).flatMap(({ expression, arguments: [name] }) => {
    if (!name || !ts.isStringLiteralLike(name)) return []
    // Evaluating every method call with a text would have the compiler type every handler.
    if (isAccess(expression) && accessedName(expression) !== 'guard') return []
    const callees = ofKind(values.of(expression, values.top), 'package')
    return callees.some(({ path }) => path.at(-1) === 'guard') ? [name.text] : []
  })
  return new Set(names)
}

function isHandleUsed(values: Evaluator, { node }: Helper): boolean {
  const { parent } = withWrappers(node)
  if (!ts.isVariableDeclaration(parent)) return !ts.isExpressionStatement(parent)
  return values.references.usesOf(parent).length > 0
}
