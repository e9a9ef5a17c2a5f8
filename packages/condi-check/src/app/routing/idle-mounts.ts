import ts from 'typescript'
import { calledName } from '../../syntax.js'
import type { Handler, IdleMount, Router } from '../model.js'
import { doubtsAbout } from '../packages.js'
import { opened } from '../values/members.js'
import { ofKind, type Value, type Values } from '../values/value.js'
import { detachedMethods, isRouter } from './app-calls.js'
import { Exits } from './exits.js'
import { chainsOf } from './routers.js'

/** A mount closes only its own router and those inside it, so one in a bundle of middleware closes nothing. */
export function idleMountsIn(values: Values, handlers: Handler[]): IdleMount[] {
  const routes = handlers.filter(({ role }) => role === 'route')
  return handlers
    .filter(({ requiresGuards, method }) => requiresGuards && method === 'use')
    .flatMap((handler): IdleMount | [] => {
      const router = handler.positions[0]?.router
      if (!router?.made || routes.some((route) => isInside(route, router))) return []
      const middleware = handlers
        .filter((one) => one.role === 'middleware' && isInside(one, router))
        .flatMap(({ main }) => main)
      const isSure =
        !routes.some((route) =>
          chainsOf(route).some(([{ router: root }]) => !root.made || !root.isApp),
        ) &&
        detachedMethods(values).length === 0 &&
        middleware.every((one) => hasNoRoutes(values, one)) &&
        !isHandedOn(values, [
          router.made,
          ...ofKind(middleware.filter(isRouter), 'package').flatMap(({ made }) => made ?? []),
        ])
      // The outermost app is the right place, also if it answers by middleware or its routes are not seen.
      const isOutermost = router.isApp && router.mounts.length === 0
      const answers = ofKind(middleware, 'function').some(
        (one) => new Exits(values, one).ways.length === 0,
      )
      return isOutermost && (!isSure || answers) ? [] : { handler, isSure }
    })
}

/** A function that makes a router may be walked more than once, so we compare the calls that make them. */
function isInside(handler: Handler, { made }: Router): boolean {
  return chainsOf(handler).some((chain) => chain.some(({ router }) => router.made === made))
}

/** Middleware that is no router of a package, and hands the request to none. The app's own routers are known. */
function hasNoRoutes(values: Values, middleware: Value, depth = 0): boolean {
  if (middleware.kind === 'function')
    return new Exits(values, middleware).ways.every((way) => hasNoRoutes(values, way, depth + 1))
  if (middleware.kind !== 'package')
    return middleware.kind === 'next' || middleware.kind === 'literal'
  return isRouter(middleware) ? depth === 0 : doubtsAbout(middleware).length === 0
}

/** Whether code that cannot be followed gets hold of one of these routers. */
function isHandedOn(values: Values, made: ts.Node[]): boolean {
  const of = (node: ts.Node) => values.of(node, values.top)
  return values.nodes
    .filter(ts.isCallOrNewExpression)
    .filter((call) => !ts.isCallExpression(call) || calledName(call) !== 'use')
    .some(
      (call) =>
        ofKind(opened(values, call.arguments?.flatMap(of) ?? []), 'package').some(
          (one) => one.made && made.includes(one.made),
        ) && of(call.expression).some(({ kind }) => kind !== 'function'),
    )
}
