import ts from 'typescript'
import type { App, Handler } from '../app/model.js'
import { type Note, placeOf, whereIs } from '../notes.js'

/** For `--require-guards`. A guard that only may be there does not count. */
export function checkGuards(app: App): Note[] {
  const unguarded = app
    .routes()
    .filter(({ isGuarded }) => !isGuarded)
    .map(({ handler, possibleGuard }): Note => {
      const problem = possibleGuard
        ? `is not sure to be behind the guard at ${whereIs(possibleGuard.node)}. Put the guard on the route.`
        : `${isFollowed(handler) ? 'has no' : 'is not seen to have a'} guard. Give it one, or mark it as public with guard(() => true).`
      const { label } = handler
      return {
        code: 'unguarded-route',
        message: `${label} ${problem}`,
        routes: [label],
        place: placeOf(nameOf(handler)),
      }
    })
  const unrouted = app.renders.flatMap(({ handler }): Note | [] => {
    const message = 'No route is seen to use this handler, so its guard is not known.'
    const place = { ...placeOf(handler.node), end: undefined }
    return handler.role === 'unknown' ? { code: 'unknown-code', message, place } : []
  })
  return [...unguarded, ...unrouted]
}

function isFollowed({ before, main }: Handler): boolean {
  return [...before.flat(), ...main].every(({ kind }) => kind === 'function' || kind === 'package')
}

/** The `get` of `app.get(…)`, which in a chain of calls may be lines below `app`. */
function nameOf({ node }: Handler): ts.Node {
  const callee = ts.isCallExpression(node) ? node.expression : node
  return ts.isPropertyAccessExpression(callee) ? callee.name : callee
}
