import ts from 'typescript'
import { accessedName, calledName, isAccess, unwrap } from '../syntax.js'
import type { Handler } from './model.js'
import { fromPackage, receiverOf } from './packages.js'
import { flatten, ofKind, textOf, textsOf, type Value, type Values } from './values/value.js'

const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'all']
const REQUEST_HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler']
const OTHERS = [
  'route',
  'use',
  'param',
  'addHook',
  'register',
  'setErrorHandler',
  'setNotFoundHandler',
]
const ADAPTERS = ['condi/fastify', 'condi/express']

/** The app's calls of these methods, except on what is known to be no app, as in `passport.use`. */
export function appCalls(values: Values, ...methods: string[]): ts.CallExpression[] {
  const mayBeApp = (one: Value) =>
    one.kind === 'package'
      ? /express|fastify|router|@nestjs/.test(one.name)
      : one.kind === 'unknown' || one.kind === 'member'
  return values.calls(...methods).filter((call) => receiverOf(values, call).some(mayBeApp))
}

/** The same node for the same app or router: the call that made it, or else its parameter. */
export function ownerOf([first]: Value[]): ts.Node | undefined {
  if (first?.kind === 'package') return first.made
  return first?.kind === 'unknown' ? first.node : undefined
}

/** Every route, hook and middleware, wherever it is added and however that code is reached. */
export function handlersOf(values: Values): Handler[] {
  return appCalls(values, ...VERBS, ...OTHERS).flatMap((call) => {
    const receiver = receiverOf(values, call)
    const method = calledName(call) ?? ''
    const args = values.argumentsOf(call, values.top).map((arg) => arg())
    const option = (...names: string[]) =>
      flatten(names.flatMap((name) => values.option(ofKind(args.flat(), 'object'), name)))
    const handler = (role: Handler['role'], label: string, main: Value[], before: Value[] = []) =>
      main.length > 0 ? [{ role, label, node: call, owner: ownerOf(receiver), main, before }] : []
    const onError = (main: Value[]) => handler('error', 'the error handler', main)
    const shared = (options: Value[]) =>
      handler('shared', 'a hook', values.option(options, 'shared'))
    const route = (verb: string, path: Value[], given: Value[]) => {
      const functions = [...given.filter(({ kind }) => kind !== 'object'), ...option('handler')]
      const before = [...option(...REQUEST_HOOKS), ...functions.slice(0, -1)]
      const label = `${verb.toUpperCase()} ${textOf(flatten(path)) ?? '/…'}`
      return [
        ...handler('route', label, functions.slice(-1), before),
        ...onError(option('errorHandler')),
      ]
    }
    const [first = [], second = []] = args
    switch (method) {
      case 'route':
        return route(textsOf(option('method'))?.join('|') ?? 'any', option('url', 'path'), [])
      case 'setErrorHandler':
        return onError(first)
      case 'setNotFoundHandler':
        return handler('not-found', 'the 404 handler', args.at(-1) ?? [], option(...REQUEST_HOOKS))
      case 'param':
        return handler('middleware', 'a middleware', second)
      case 'addHook':
        return textsOf(first)?.some((name) => REQUEST_HOOKS.includes(name)) === false
          ? []
          : handler('middleware', 'a hook', second)
      case 'register':
        if (fromPackage(first, ...ADAPTERS).length > 0) return shared(second)
        // The app's own plugins are found where they are written.
        return handler(
          'middleware',
          'a plugin',
          ofKind(first, 'package').map((one) => ({ ...one, args: [] })),
        )
      case 'use': {
        const hasPath = args.length > 1 && !flatten(first).some(isCallable)
        return flatten(args.slice(hasPath ? 1 : 0).flat()).flatMap((one) => {
          const [adapter] = fromPackage([one], ...ADAPTERS).filter(
            ({ path }) => path[0] !== 'guard',
          )
          if (adapter) return shared(adapter.args?.[0]?.() ?? [])
          const takesError = one.kind === 'function' && one.node.parameters.length === 4
          return takesError ? onError([one]) : handler('middleware', 'a middleware', [one])
        })
      }
    }
    const chained = routePathOf(call)
    if (chained) return route(method, values.of(chained, values.top), flatten(args.flat()))
    // This tells a route from `map.get(key)` and the like.
    const isRoute =
      ofKind(receiver, 'package').length > 0 || /^[/*]/.test(textsOf(flatten(first))?.[0] ?? '')
    return isRoute ? route(method, first, flatten(args.slice(1).flat())) : []
  })
}

function isCallable({ kind }: Value): boolean {
  return kind === 'function' || kind === 'package'
}

/** The path in Express's `app.route(path).get(…).post(…)`. */
function routePathOf({ expression }: ts.CallExpression): ts.Node | undefined {
  const earlier = isAccess(expression) ? unwrap(expression.expression) : undefined
  if (!earlier || !ts.isCallExpression(earlier)) return undefined
  const [path] = earlier.arguments
  if (accessedName(earlier.expression) !== 'route') return routePathOf(earlier)
  return path && !ts.isObjectLiteralExpression(path) ? path : undefined
}
