import ts from 'typescript'
import { type App, GAPS, type Gap, type Handler, type IdleMount, type Route } from '../app/model.js'
import { detachedMethods } from '../app/routing/app-calls.js'
import { type Note, placeOf, whereIs } from '../notes.js'

const REMEDY = 'Give the route a guard of its own, or mark it as public with guard(() => true).'

/** The routes that lack a guard: those under `requireGuards`, and with `--require-guards` all. */
export function checkGuards(app: App, isFlagged = false): Note[] {
  const routes = [
    ...app.routes.flatMap((route) => misplacedGuardOf(route) ?? noteOn(route, isFlagged) ?? []),
    ...app.idleMounts.map(noteOnMount),
  ]
  if (isFlagged) return [...routes, ...unseenRoutes(app), ...unroutedHandlers(app)]
  return app.requiresGuards ? [...routes, ...unseenRoutes(app)] : routes
}

/** This is a mistake with or without `requireGuards`. */
function misplacedGuardOf({ handler, label, misplacedGuard }: Route): Note | undefined {
  const found = misplacedGuard()
  if (!found) return undefined
  const { hook, node } = found
  const where = node === handler.node ? '' : `, at ${whereIs(node)}`
  const cause = `has a guard in ${hook}${where}. A guard gets no callback there, and throws. Put it in onRequest, preValidation or preHandler.`
  const place = placeOf(nameOf(handler))
  return { code: 'unguarded-route', message: `${label} ${cause}`, routes: [label], place, cause }
}

function noteOnMount({ handler, isSure }: IdleMount): Note {
  const problem = isSure
    ? 'has no route, so requireGuards closes nothing'
    : 'is not seen to have a route, so requireGuards may close nothing'
  return {
    code: isSure ? 'unguarded-route' : 'unknown-code',
    message: `This router ${problem}. A mount closes only its own router and those inside it. Mount Condi on the app that has the routes.`,
    place: placeOf(nameOf(handler)),
  }
}

function noteOn(route: Route, isFlagged: boolean): Note | undefined {
  const { handler, label, isClosed } = route
  if (isClosed === false && !isFlagged) return undefined
  const rule = isClosed || !isFlagged ? 'requireGuards' : 'flag'
  const gap = route.gap(rule)
  if (!gap) return undefined
  const isSure = ['always', rule].includes(GAPS[gap.kind]) && (isClosed || isFlagged)
  const problem = problemOf(gap, handler, rule === 'requireGuards')
  const cause =
    isClosed === undefined && !isFlagged
      ? ' It may be under requireGuards, but nothing shows where its router is mounted.'
      : ''
  return {
    code: isSure ? 'unguarded-route' : 'unknown-code',
    message: `${label} ${problem}${cause}`,
    routes: [label],
    place: placeOf(nameOf(handler)),
    cause: isSure ? undefined : `${problem}${cause}`,
  }
}

function problemOf({ kind, node }: Gap, handler: Handler, isRequired: boolean): string {
  const where = node && whereIs(node)
  switch (kind) {
    case 'none': {
      const hint =
        isRequired && mayBeMiddleware(handler) ? ' If it is middleware, add it with app.use.' : ''
      return `has no guard. Give it one, or mark it as public with guard(() => true).${hint}`
    }
    case 'late':
      return 'has its guard after the handler. Put the guard first.'
    case 'insufficient':
      return `has only a guard with sufficient: false${where ? `, at ${where}` : ''}. Add one that says who may use the route, or guard(() => true) for anybody.`
    case 'outer':
      return isRequired
        ? `is only behind the guard at ${where}, which is not on the route and is not marked as sufficient. ${REMEDY}`
        : `is only behind the guard at ${where}, which is not one of its own router or plugin. ${REMEDY}`
    case 'unreadable':
      return `is not seen to have a guard, as not all of its functions can be followed. ${REMEDY}`
    case 'unsure':
      return `is not sure to be behind the guard at ${where}. Put the guard on the route.`
    case 'hidden':
      return `has a guard only if the hook or middleware at ${where}, which cannot be followed, runs a sufficient one.`
    case 'onRoute':
      return `has a guard only if the onRoute hook at ${where} adds one.`
    case 'unknown-route':
      return 'may be a route without a guard, but the source does not show that it is one.'
    case 'unknown-list':
      return `is not seen to have a guard, and may be among the publicRoutes at ${where}. Write the list and the route's path out, or give the route a guard.`
    case 'unloaded':
      return `is not seen to have a guard, but @fastify/autoload at ${where} may leave its file out.`
  }
}

function mayBeMiddleware({ method, main }: Handler): boolean {
  return (
    method === 'all' &&
    !main.some((one) => one.kind === 'function' && one.node.parameters.length < 3)
  )
}

function unseenRoutes({ values }: App): Note[] {
  const message = 'This method is not called directly, so the routes that it adds are not seen.'
  return detachedMethods(values).map((node) => ({
    code: 'unknown-code',
    message,
    place: placeOf(node),
  }))
}

function unroutedHandlers({ renders }: App): Note[] {
  return renders.flatMap(({ handler }): Note | [] => {
    const message = 'No route is seen to use this handler, so its guard is not known.'
    const place = { ...placeOf(handler.node), end: undefined }
    return handler.role === 'unknown' ? { code: 'unknown-code', message, place } : []
  })
}

/** The `get` of `app.get(…)`, which in a chain of calls may be lines below `app`. */
function nameOf({ node }: Handler): ts.Node {
  const callee = ts.isCallExpression(node) ? node.expression : node
  return ts.isPropertyAccessExpression(callee) ? callee.name : callee
}
