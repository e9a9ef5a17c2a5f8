import ts from 'typescript'
import type { App } from '../app/model.js'
import { groupBy } from '../collections.js'
import { type Note, placeOf } from '../notes.js'
import { unwrap } from '../syntax.js'
import { onRoutes } from './routes.js'

/** Reports `closable.loaded(request)` where that guard has loaded nothing. */
export function missingRecords({ missingRecords }: App): Note[] {
  return [...groupBy(missingRecords, ({ call }) => call)].map(([call, all]): Note => {
    const sure = all.filter(({ doubt }) => !doubt)
    const { lacks, doubt } = sure[0] ?? all[0]
    const place = placeOf(call)
    if (lacks === 'load')
      return {
        code: 'unknown-name',
        message: 'This guard has no record, because it has no option "load".',
        place,
      }
    const { routes, phrase } = onRoutes((doubt ? all : sure).map(({ handler }) => handler))
    const message = doubt
      ? `This guard is not seen to run${phrase}, so "loaded" throws unless ${doubt}.`
      : `This guard does not run${phrase}, so "loaded" throws. Put the guard on the route.`
    return { code: doubt ? 'uncertain-name' : 'unknown-name', message, routes, place }
  })
}

/** @fastify/view gives `viewAsync` only to the reply. */
export function missingViewMethods({ renders, setups, values }: App): Note[] {
  const plugins = setups.filter(({ framework }) => framework === 'fastify')
  return renders.flatMap(({ node, method, isDirect, isSurelyOfApp, setup }): Note | [] => {
    const [own] = plugins.find(({ methods }) => methods[1] === method)?.methods ?? []
    const exists =
      values.decorators.has(method) || plugins.some(({ methods }) => methods[0] === method)
    if (!isDirect || setup || !own || exists) return []
    const callee = unwrap(node.expression)
    const place = placeOf(ts.isPropertyAccessExpression(callee) ? callee.name : callee)
    const problem = `@fastify/view gives ${method} only to the reply. On the app, write ${own}, which gives a promise too.`
    if (!isSurelyOfApp)
      return { code: 'uncertain-name', message: `This may be the app, but ${problem}`, place }
    const edits = [{ place, text: own }]
    const fixes = ts.isPropertyAccessExpression(callee)
      ? [{ title: `Change to "${own}"`, edits }]
      : []
    return { code: 'unknown-name', message: problem, place, fixes }
  })
}
