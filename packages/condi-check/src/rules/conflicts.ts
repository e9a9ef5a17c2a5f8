import ts from 'typescript'
import type { App, WrittenKey } from '../app/model.js'
import { groupBy } from '../collections.js'
import { type Note, placeOf } from '../notes.js'
import { accessedName } from '../syntax.js'
import { onRoutes } from './routes.js'

const SUBJECTS = { data: "the render's data", locals: 'the locals' }

/** Reports each key of the data or the locals that is sure to meet a helper of the same name. */
export function checkConflicts(app: App): Note[] {
  const clashes = app.renders.flatMap(({ certain: { helpers, keys }, handler }) =>
    keys
      .filter((key) => helpers.some(({ name }) => name === key.name) && !isExcused(key, app))
      .map((key) => ({ key, handler })),
  )
  return [...groupBy(clashes, ({ key }) => key.node).values()].map((group) => {
    const [{ key }] = group
    const { routes, phrase } = onRoutes(group.map(({ handler }) => handler))
    const message = `"${key.name}" is a key of ${SUBJECTS[key.subject]} and also a helper, so the render fails${phrase}. Remove the key, or rename one of them.`
    return { code: 'name-conflict', message, routes, place: placeOf(key.node) }
  })
}

/** A key may hold the helper's own handle, or be deleted before the render. */
function isExcused({ name, held }: WrittenKey, { values, storesHandle }: App): boolean {
  const handles = storesHandle ? ['handle', 'member', 'unknown'] : ['handle']
  return (
    held.some(({ kind }) => handles.includes(kind)) ||
    values.nodes.some(
      (node) => ts.isDeleteExpression(node) && accessedName(node.expression) === name,
    )
  )
}
