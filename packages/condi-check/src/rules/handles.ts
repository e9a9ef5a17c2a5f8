import ts from 'typescript'
import type { App, Helper } from '../app/model.js'
import { namesIn } from '../app/scope-calls.js'
import type { Value } from '../app/values/value.js'
import { groupBy } from '../collections.js'
import { countProblem, type Signatures } from '../compile/signatures.js'
import { type Note, placeOf } from '../notes.js'
import { oncePerObject } from '../once.js'

/** One name that a handle may stand for, with the helpers of that name. */
export interface Handled {
  name: string
  helpers: Helper[]
}

const callsOfScopes = oncePerObject(({ all, namedUses }: App) => ({
  registering: groupBy([...all.helpers.values()].flat(), ({ node }): ts.Node => node),
  getting: new Set(
    namedUses.filter(({ by, isRead }) => by === 'get' && !isRead).map(({ node }) => node.parent),
  ),
}))

/** What a value is the handle of. A scope that only its handler shows to be one gives an unknown value. */
export function handledBy(app: App, value: Value): Handled[] {
  const { registering, getting } = callsOfScopes(app)
  const call = value.kind === 'handle' ? value.call : value.kind === 'unknown' && value.node
  if (!call || !ts.isCallExpression(call) || !(registering.has(call) || getting.has(call)))
    return []
  const { values } = app
  const { names } = namesIn(
    values,
    call.arguments[0] ?? call,
    value.kind === 'handle' ? value.frame : values.top,
  )
  return names.flatMap((name) => {
    const helpers = (registering.get(call) ?? app.all.helpers.get(name) ?? []).filter(
      (one) => one.name === name,
    )
    return helpers.length > 0 ? { name, helpers } : []
  })
}

/** Reports a handle that gets too few arguments, or the actor which its table passes already. */
export function checkHandleCalls(app: App, signatures: Signatures): Note[] {
  const { values } = app
  if (app.all.helpers.size === 0) return []
  return values.nodes.filter(ts.isCallExpression).flatMap((call): Note | [] => {
    const callees = values.of(call.expression, values.top).map((one) => handledBy(app, one))
    const handled = callees.flat()
    if (callees.some((one) => one.length === 0) || call.arguments.some(ts.isSpreadElement))
      return []
    const problems = handled.map(({ helpers }) => {
      const shape = signatures.of(helpers)
      return countProblem(
        shape.hasActor ? shape : { ...shape, max: Infinity },
        call.arguments.length,
      )
    })
    // The rows of a menu share one call, which need not suit each of them.
    if (!handled[0] || !problems.every(Boolean)) return []
    const message = `The helper "${handled[0].name}" ${problems[0]}.`
    return { code: 'argument-count', message, place: placeOf(call) }
  })
}
