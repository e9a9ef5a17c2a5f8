import ts from 'typescript'
import { accessedName, descendants, isAccess, isFunction, ownNodes, unwrap } from '../syntax.js'
import { calledBy } from '../values/calls.js'
import type { Evaluator } from '../values/evaluator.js'
import { type AppId, type AppValue, Frame, type Lazy, ofKind, type Value } from '../values/value.js'
import { App } from './apps.js'
import { localsWrittenBy } from './locals.js'
import { Keys } from './model.js'
import { gapsOfPackage } from './packages.js'
import { isWiring, looksLikeWiring, wire } from './wiring.js'

const MAX_DEPTH = 30
const MAX_VISITS = 2000

/** Follows the code that builds the app, to learn its routes and what stands in front of each. */
export class Setup {
  readonly appLocals = new Keys()
  readonly localsWrites = new Set<ts.Node>()
  readonly #apps = new Map<AppId, App>()
  readonly #adrift = new Map<ts.Node, AppId>()
  readonly #visits = new Map<ts.Node, number>()
  readonly #open: ts.Node[] = []

  constructor(readonly values: Evaluator) {
    const { files } = values.project
    for (const file of files) this.#walkBody(file, values.top)
    // What nobody in the project calls, such as an exported `buildApp`. Importers go first, and
    // so do functions that make an app, so that a plugin is met where it is registered.
    const functions = files
      .toReversed()
      .flatMap((file) => ownNodes(file).filter(isFunction).reverse())
    const makesApp = (node: ts.Node) => this.#makesApp(node)
    const builders = functions.filter(({ body }) => descendants(body).some(mentionsWiring))
    for (const node of [...builders.filter(makesApp), ...builders]) {
      if (!this.#visits.has(node))
        this.walk(new Frame({ kind: 'function', node, frame: values.top }))
    }
  }

  get apps(): App[] {
    return [...this.#apps.values()]
  }

  appOf(id: AppId): App {
    const app = this.#apps.get(id) ?? new App(id)
    this.#apps.set(id, app)
    return app
  }

  walk(frame: Frame): void {
    const node = frame.callee?.node
    if (!node || this.#open.includes(node) || this.#open.length > MAX_DEPTH) return
    const visits = this.#visits.get(node) ?? 0
    if (visits > MAX_VISITS) return
    this.#visits.set(node, visits + 1)
    this.#open.push(node)
    this.#walkBody(node.body, frame)
    this.#open.pop()
  }

  #walkBody(body: ts.Node, frame: Frame): void {
    for (const node of ownNodes(body)) {
      const locals = localsWrittenBy(this.values, node, frame)
      if (locals) {
        this.appLocals.addNames(locals)
        this.localsWrites.add(node)
      } else if (ts.isCallExpression(node)) this.#visitCall(node, frame)
    }
  }

  #visitCall(call: ts.CallExpression, frame: Frame): void {
    const { callees, args } = calledBy(this.values, call, frame)
    const given = args.flatMap((arg) => arg())
    for (const callee of callees) {
      if (callee.kind === 'function') {
        const isNew = !this.#visits.has(callee.node)
        const mayWire = given.some(isSetupValue) || ownNodes(callee.node.body).some(mentionsWiring)
        if (isNew || mayWire) this.walk(frame.enter(call, callee, args))
      } else if (callee.kind === 'member' && callee.owner.kind === 'app' && isWiring(callee.name)) {
        wire(this, { target: callee.owner, method: callee.name, call, args })
      } else if (looksLikeWiring(accessedName(call.expression), args)) {
        const method = accessedName(call.expression) ?? ''
        wire(this, { target: this.#adriftApp(call, callee), method, call, args })
      } else {
        this.#visitForeignCall(call, callee, given, frame)
      }
    }
  }

  #visitForeignCall(call: ts.CallExpression, callee: Value, given: Value[], frame: Frame): void {
    if (callee.kind === 'package') {
      for (const { id } of ofKind(given, 'app')) this.appOf(id).gaps.push(...gapsOfPackage(callee))
      // A wrapped plugin or handler is followed from where it is handed to the app.
      if (!given.some(({ kind }) => kind === 'locals')) return
    }
    if (given.some(({ kind }) => kind === 'locals')) {
      const reason = 'the locals are handed to a call that cannot be followed'
      this.appLocals.gaps.push({ code: 'unknown-locals', node: call, reason })
    }
    const list = callee.kind === 'member' && callee.owner.kind === 'list' ? callee.owner : undefined
    for (const callback of ofKind(given, 'function')) {
      if (!list) this.walk(frame.enter(call, callback, undefined))
      for (const item of list?.items ?? []) this.walk(new Frame(callback, [item, opaque(call)]))
    }
  }

  #adriftApp(call: ts.CallExpression, callee: Value): AppValue {
    let receiver = unwrap(call.expression)
    while (isAccess(receiver) || ts.isCallExpression(receiver))
      receiver = unwrap(receiver.expression)
    const key =
      (ts.isIdentifier(receiver) && this.values.references.declarationOf(receiver)) || receiver
    const id = this.#adrift.get(key) ?? {
      made: callee.kind === 'package' ? 'package' : 'elsewhere',
    }
    this.#adrift.set(key, id)
    if (callee.kind === 'package') this.appOf(id).gaps.push(...gapsOfPackage(callee))
    return { kind: 'app', id }
  }

  #makesApp(node: ts.Node): boolean {
    return descendants(node).some(
      (inner) =>
        ts.isCallExpression(inner) &&
        ts.isIdentifier(inner.expression) &&
        ofKind(this.values.of(inner, this.values.top), 'app').length > 0,
    )
  }
}

function opaque(node: ts.Node): Lazy {
  return () => [{ kind: 'unknown', node }]
}

function isSetupValue({ kind }: Value): boolean {
  return kind === 'app' || kind === 'locals' || kind === 'object'
}

function mentionsWiring(node: ts.Node): boolean {
  return ts.isCallExpression(node) && isWiring(accessedName(node.expression) ?? '')
}
