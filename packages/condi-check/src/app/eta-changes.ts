import ts from 'typescript'
import { accessedName, isAccess, isAssignment, isMember, unwrap, writtenName } from '../syntax.js'
import type { Evaluator } from '../values/evaluator.js'
import { ofKind } from '../values/value.js'
import { gapsOfPackage } from './packages.js'

// These say that an object of unknown origin, such as a parameter, is an Eta instance.
const TELLING = new Set(
  'resolvePath readFile varName useWith functionHeader defaultExtension customTags'.split(' '),
)

/** Finds the Eta instances that the app changes by other means than their options. */
export class EtaChanges {
  /** An instance of a subclass is not recognised as Eta's, and may do anything. */
  readonly hasSubclass: boolean
  readonly #changed = new Set<ts.Node>()
  #changesAll = false

  constructor(
    private readonly values: Evaluator,
    nodes: ts.Node[],
  ) {
    this.hasSubclass = nodes
      .filter(ts.isHeritageClause)
      .flatMap(({ types }) => [...types])
      .some(({ expression }) => this.#fromEta(expression).length > 0)
    for (const node of nodes) {
      const target = changedBy(node)
      if (target) this.#note(target)
      else if (ts.isCallExpression(node)) this.#visitCall(node)
    }
  }

  affects(instance: ts.Node): boolean {
    return this.#changesAll || this.#changed.has(instance)
  }

  #visitCall({ expression, arguments: args }: ts.CallExpression): void {
    const { values } = this
    if (isAccess(expression) && accessedName(expression) === 'configure') {
      const options = ofKind(
        args.flatMap((arg) => values.of(arg, values.top)),
        'object',
      )
      const names = options.flatMap(({ node }) =>
        node.properties.map(({ name }) => (name && writtenName(name)) ?? ''),
      )
      const isTelling = names.some((name) => name === 'tags' || TELLING.has(name))
      const owners = values.of(expression.expression, values.top)
      if (isTelling && ofKind(owners, 'unknown').length > 0) this.#changesAll = true
    }
    // Another package that is handed the instance may change it.
    const instances = args.filter(ts.isIdentifier).filter((arg) => this.#fromEta(arg).length > 0)
    if (instances.length === 0) return
    if (ofKind(values.of(expression, values.top), 'package').flatMap(gapsOfPackage).length > 0)
      for (const instance of instances) this.#note(instance)
  }

  #note(target: ts.Node): void {
    const path: (string | undefined)[] = []
    let owner = unwrap(target)
    for (; ; owner = unwrap(owner.expression)) {
      const instances = this.#fromEta(owner).filter(({ node }) => ts.isNewExpression(node))
      for (const { node } of instances) this.#changed.add(node)
      if (instances.length > 0) return
      if (!isAccess(owner)) break
      path.unshift(accessedName(owner))
    }
    const found = this.values.of(owner, this.values.top)
    const isTelling = path.some((name) => TELLING.has(name ?? '')) || path.join() === 'config,tags'
    const mayBeEta = isTelling && found.some(({ kind }) => kind === 'unknown')
    if (mayBeEta || this.#fromEta(owner).length > 0) this.#changesAll = true
  }

  #fromEta(node: ts.Node) {
    const found = this.values.of(node, this.values.top)
    return ofKind(found, 'package').filter(({ name }) => name === 'eta')
  }
}

function changedBy(node: ts.Node): ts.Node | undefined {
  if (isAssignment(node)) return isAccess(unwrap(node.left)) ? node.left : undefined
  if (!ts.isCallExpression(node)) return undefined
  const { expression } = node
  if (accessedName(expression) === 'withConfig') return expression
  const writes = ['assign', 'defineProperty', 'defineProperties']
  return writes.some((name) => isMember(expression, 'Object', name)) ? node.arguments[0] : undefined
}
