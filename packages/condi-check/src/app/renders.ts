import ts from 'typescript'
import { unwrap } from '../syntax.js'
import type { Evaluator } from '../values/evaluator.js'
import { isAbsent, textsOf, type Value } from '../values/value.js'
import type { Engines, Renderer } from './engines.js'
import { isWrapped, wrappingLayouts } from './express-layouts.js'
import { KeyReader } from './keys.js'
import { type Gap, type Helper, Keys, type Render } from './model.js'
import { doubtsAbout, labelOf, mayPrecede, type Stage } from './stages.js'
import type { RenderCall } from './trace.js'

/** What holds for every render of the app. */
export interface Surroundings {
  values: Evaluator
  engines: Engines
  /** The stages that may run ahead of others. */
  leading: Stage[]
  /** The stages that hand the request to the 404 handler. */
  givingUp: Stage[]
  appLocals: Keys
  /** The command's `--layout`. */
  layout: string | undefined
}

/** The renders of one stage, and in `skipped` the reasons for those that cannot be checked. */
export function rendersOf(
  stage: Stage,
  around: Surroundings,
): { renders: Render[]; skipped: Gap[] } {
  const renders: Render[] = []
  const skipped: Gap[] = []
  const calls = [...stage.before.renders, ...stage.main.renders]
  if (calls.length === 0) return { renders, skipped }

  const stages = [...around.leading.filter((one) => one !== stage && mayPrecede(one, stage)), stage]
  if (stage.entry.role === 'not-found') stages.unshift(...around.givingUp)
  const traces = [...new Set(stages.flatMap(({ before, main }) => [before, main]))]
  const helpers = new Map<string, Helper[]>()
  for (const helper of traces.flatMap((trace) => trace.helpers)) {
    helpers.set(helper.name, [...(helpers.get(helper.name) ?? []), helper])
  }
  const apps = new Set(stages.flatMap(({ lineage }) => lineage.apps))
  const gaps = [...traces, ...apps, around.appLocals].flatMap((source) => source.gaps)

  for (const call of calls) {
    const { node, frame } = call
    const [name = node, given] = node.arguments
    const renderer = around.engines.rendererFor(call.method, stage.lineage.apps)
    const { engine, defaults } = renderer
    const templates = around.values.texts(name, frame)
    if (typeof engine === 'string') {
      skipped.push({
        code: 'unknown-engine',
        node: name,
        reason: `this render is left out, as ${engine}`,
      })
      continue
    }
    if (!templates) {
      skipped.push({
        code: 'computed-template',
        node: name,
        reason: "the template's name is computed",
      })
      continue
    }
    const data = given ? new KeyReader(around.values, 'data').read(given, frame) : new Keys()
    for (const trace of traces) data.addNames(trace.locals)
    const layouts = isWrapped(stage)
      ? (wrappingLayouts(
          around.values,
          call,
          stage,
          data.known.has('layout') || around.appLocals.known.has('layout'),
        ) ?? (around.layout === undefined ? undefined : [around.layout]))
      : layoutsOf(call, renderer, around)
    const isGuessed =
      gaps.some(({ wrapsRender }) => wrapsRender) || (templates.length > 1 && !isWrittenOut(name))
    if (!layouts) skipped.push(computedLayout(node))
    for (const template of templates) {
      renders.push({
        node,
        route: labelOf(stage),
        template,
        isGuessed,
        layouts: layouts ?? [],
        engine,
        helpers,
        data: data.known,
        defaults: new Set([...defaults.known.keys(), ...around.appLocals.known.keys()]),
        gaps: [...data.gaps, ...defaults.gaps, ...gaps, ...doubtsAbout(stage)],
      })
    }
  }
  return { renders, skipped }
}

/** Names that pass through variables may include first values and pairings that never occur. */
function isWrittenOut(name: ts.Node): boolean {
  const node = unwrap(name)
  return ts.isConditionalExpression(node)
    ? isWrittenOut(node.whenTrue) && isWrittenOut(node.whenFalse)
    : ts.isStringLiteralLike(node)
}

function computedLayout(node: ts.Node): Gap {
  return {
    code: 'computed-template',
    node,
    reason: "the layout's name is computed; --layout can name it",
  }
}

/** Undefined if the layout is computed. */
function layoutsOf(
  call: RenderCall,
  renderer: Renderer,
  around: Surroundings,
): string[] | undefined {
  const { values, engines, layout: fallback } = around
  const options = call.method === 'render' ? undefined : call.node.arguments[2]
  const own = options ? values.option(values.of(options, call.frame), 'layout', options) : []
  const named: Value[] = own.length > 0 ? own : renderer.layout.filter((value) => !isAbsent(value))
  if (named.length > 0) return textsOf(named) ?? (fallback === undefined ? undefined : [fallback])
  // Beside a view plugin with a layout, one without is meant to have none.
  const othersHaveOne = engines.plugins.some(
    (plugin) => engines.option(plugin, 'layout').length > 0,
  )
  return fallback === undefined || othersHaveOne ? [] : [fallback]
}
