import type ts from 'typescript'
import {
  type AppValue,
  flatten,
  isAbsent,
  type Lazy,
  NONE,
  ofKind,
  textOf,
  textsOf,
  type Value,
} from '../values/value.js'
import type { App, Entry } from './apps.js'
import { useLayouts } from './express-layouts.js'
import { isCondiAdapter } from './packages.js'
import { addShared, register } from './plugins.js'
import type { Setup } from './setup.js'

/** A call of one of an app's methods. */
export interface Wiring {
  target: AppValue
  method: string
  call: ts.CallExpression
  args: Lazy[]
}

type Wire = (setup: Setup, app: App, wiring: Wiring) => void

const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'all']
const REQUEST_HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler']

const WIRES = new Map<string, Wire>([
  ...VERBS.map((verb): [string, Wire] => [verb, addRoute]),
  ['route', addRouteFromOptions],
  ['register', register],
  ['use', use],
  ['addHook', addHook],
  ['param', (_, app, { call, args }) => app.entries.push(entry('middleware', call, args[1]))],
  ['setErrorHandler', (_, app, { call, args }) => app.entries.push(entry('error', call, args[0]))],
  ['setNotFoundHandler', addNotFound],
  ['decorate', decorate],
  ['decorateRequest', decorate],
  ['decorateReply', decorate],
  [
    'set',
    (_, app, { args: [name = NONE, value = NONE] }) =>
      app.settings.set(textOf(name()) ?? '', value),
  ],
  ['engine', (_, app, { args }) => app.engines.push(args[1] ?? NONE)],
])

export function isWiring(method: string): boolean {
  return WIRES.has(method)
}

export function wire(setup: Setup, wiring: Wiring): void {
  WIRES.get(wiring.method)?.(setup, setup.appOf(wiring.target.id), wiring)
}

/** Tells a call on an app that is not known from `map.get(key)` and the like. */
export function looksLikeWiring(method: string | undefined, args: Lazy[]): boolean {
  if (method === undefined || method === 'set' || !isWiring(method)) return false
  if (!VERBS.includes(method)) return true
  return args.length > 1 && (textsOf(args[0]?.() ?? [])?.[0]?.startsWith('/') ?? false)
}

function entry(role: Entry['role'], node: ts.Node, handlers = NONE): Entry {
  return { role, node, path: '', handlers }
}

function pathsOf(path: Lazy | undefined): (string | undefined)[] {
  const paths = textsOf(flatten(path?.() ?? []))
  return paths?.length === 1 ? paths : [undefined]
}

function optionsIn({ values }: Setup, args: Lazy[], names: string[], at: ts.Node): Lazy {
  return () => {
    const objects = ofKind(
      args.flatMap((arg) => arg()),
      'object',
    )
    return names.flatMap((name) => values.option(objects, name, at))
  }
}

function addRoute(setup: Setup, app: App, { target, method, call, args }: Wiring): void {
  const rest = target.path ? args : args.slice(1)
  // `app.get(name)` reads an Express setting.
  if (rest.length === 0) return
  const handler = optionsIn(setup, rest, ['handler'], call)
  for (const path of pathsOf(target.path ?? args[0])) {
    app.entries.push({
      role: 'route',
      node: call,
      method: method.toUpperCase(),
      path,
      handlers: () => [
        ...rest.flatMap((arg) => arg()).filter(({ kind }) => kind !== 'object'),
        ...handler(),
      ],
      hooks: optionsIn(setup, rest, REQUEST_HOOKS, call),
    })
  }
  addRouteErrorHandler(setup, app, rest, call)
}

function addRouteFromOptions(setup: Setup, app: App, { call, args }: Wiring): void {
  const option = (...names: string[]) => optionsIn(setup, args, names, call)
  if (option('handler')().length === 0) return
  app.entries.push({
    role: 'route',
    node: call,
    method: textsOf(flatten(option('method')()))?.join('|'),
    path: textOf(option('url', 'path')()),
    handlers: option('handler'),
    hooks: option(...REQUEST_HOOKS),
  })
  addRouteErrorHandler(setup, app, args, call)
}

function addRouteErrorHandler(setup: Setup, app: App, args: Lazy[], call: ts.Node): void {
  const handlers = optionsIn(setup, args, ['errorHandler'], call)
  if (handlers().length > 0) app.entries.push(entry('error', call, handlers))
}

function addNotFound(setup: Setup, app: App, { call, args }: Wiring): void {
  const hooks = optionsIn(setup, args, REQUEST_HOOKS, call)
  app.entries.push({ ...entry('not-found', call, args.at(-1)), hooks })
}

function addHook(_: Setup, app: App, { call, args: [name = NONE, hook] }: Wiring): void {
  const names = textsOf(name())
  if (!names || names.some((one) => REQUEST_HOOKS.includes(one)))
    app.entries.push(entry('hook', call, hook))
}

function decorate(
  { values, appLocals }: Setup,
  _: App,
  { call, args: [name = NONE, value] }: Wiring,
): void {
  const text = textOf(name())
  if (text === undefined || !value) return
  if (text === 'locals' && !value().every(isAbsent)) {
    const reason = 'the locals come from a decorator'
    appLocals.gaps.push({ code: 'unknown-locals', node: call, reason, quiet: true })
  }
  const earlier = values.decorators.get(text) ?? NONE
  values.decorators.set(text, () => [...earlier(), ...value()])
}

function use(setup: Setup, app: App, { call, args }: Wiring): void {
  const [first = NONE] = args
  const isHandler = ({ kind }: Value) => ['function', 'package', 'app'].includes(kind)
  const hasPath = args.length > 1 && !flatten(first()).some(isHandler)
  const [path] = hasPath ? pathsOf(first) : ['']
  for (const value of flatten(args.slice(hasPath ? 1 : 0).flatMap((arg) => arg()))) {
    if (value.kind === 'app') {
      setup.appOf(value.id).mounts.push({ parent: app, prefix: path })
    } else if (value.kind === 'package' && isCondiAdapter(value)) {
      addShared(setup, app, value.args?.[0] ?? NONE, call)
    } else if (value.kind === 'package' && value.name === 'express-ejs-layouts' && !hasPath) {
      useLayouts(setup, app)
    } else {
      const isErrorHandler = value.kind === 'function' && value.node.parameters.length === 4
      app.entries.push({
        ...entry(isErrorHandler ? 'error' : 'middleware', call, () => [value]),
        path,
      })
    }
  }
}
