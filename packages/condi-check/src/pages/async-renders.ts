import ts from 'typescript'
import type { App, Render } from '../app/model.js'
import { isAbsent, textsOf, type Value } from '../app/values/value.js'
import { oncePerObject } from '../once.js'
import type { View } from './views.js'

const ASYNC_WORD = /^(async|render\w*Async)$/

const mentionsAsync = oncePerObject(({ values }: App) =>
  values.nodes.some(
    (node) => (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) && ASYNC_WORD.test(node.text),
  ),
)

/** Whether the engine is sure to compile a render's templates without `async`. */
export function isSync(app: App, render: Render, { setup }: View): boolean {
  if (setup.framework === 'none') return render.method === 'render'
  const { values } = app
  const isOff = (options: Value[]) => values.option(options, 'async').every(isAbsent)
  // Express and its wrappers take the option from many places, so any mention of it may count.
  if (setup.framework === 'express' || setup.engines.size === 0 || app.replacesRender)
    return !mentionsAsync(app) && isOff(setup.option('view options'))
  // @fastify/view drops all other options of a render that names a layout.
  const hasLayout = textsOf(values.option(render.options, 'layout')) !== undefined
  const own = hasLayout ? [] : values.option(render.options, 'async')
  return own.length > 0 ? own.every(isAbsent) : isOff(setup.option('options'))
}
