import ts from 'typescript'
import type { App, Helper } from '../app/model.js'
import { namesIn } from '../app/scope-calls.js'
import type { Frame, Value } from '../app/values/value.js'
import { groupBy } from '../collections.js'
import { countProblem, type Signatures } from '../compile/signatures.js'
import { type Note, placeOf } from '../notes.js'
import { oncePerObject } from '../once.js'
import { contains, isFunction } from '../syntax.js'
import { missingRecordRisk } from './helper-calls.js'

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

/** What a value is the handle of. `site` is the expression that has the value, and runs in `frame`. */
export function handledBy(app: App, value: Value, site: ts.Node, frame: Frame): Handled[] {
  const { registering, getting } = callsOfScopes(app)
  const call = value.kind === 'handle' ? value.call : 'node' in value && value.node
  if (!call || !ts.isCallExpression(call) || !(registering.has(call) || getting.has(call)))
    return []
  const isExact = value.kind === 'handle'
  const { names } = namesIn(app.values, call.arguments[0] ?? call, isExact ? value.frame : frame)
  // Seen from outside, a function that gives a handle has the names of all its callers.
  const holder = ts.findAncestor(call, isFunction)
  if (!isExact && names.length > 1 && holder && !contains(holder, site)) return []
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
    const callees = values
      .of(call.expression, values.top)
      .map((one) => handledBy(app, one, call, values.top))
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
    const [first] = handled
    if (!first) return []
    const isWarning = !problems.every(Boolean)
    const risks = handled.map(({ helpers }) =>
      missingRecordRisk(helpers, signatures, call.arguments.length),
    )
    if (isWarning && !risks.every(Boolean)) return []
    const message = `The helper "${first.name}" ${isWarning ? risks[0] : `${problems[0]}.`}`
    return { code: 'argument-count', message, place: placeOf(call), isWarning }
  })
}
