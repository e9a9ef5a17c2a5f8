import ts from 'typescript'
import { accessedName, isAccess, isAssignment, writtenObject } from '../syntax.js'
import { isAppOrItsLocals, roleOfName } from './guesses.js'
import { KeyReader, localsWrittenBy } from './keys.js'
import { type App, type Doubt, type Handler, type NamedUse, Supply } from './model.js'
import { doubtsAbout, fromPackage, receiverOf } from './packages.js'
import { roleOf } from './roles.js'
import { readScopeCall } from './scope-calls.js'
import { isAbsent, ofKind, type Values } from './values/value.js'

/** What the app supplies at start, or in code that no handler is known to reach. */
export function outsideHandlers(
  values: Values,
  reached: Set<ts.Node>,
  handlers: Handler[],
): Pick<App, 'defaults' | 'unplaced' | 'all' | 'namedUses' | 'computedNames'> {
  const [defaults, unplaced, all] = [new Supply(), new Supply(), new Supply()]
  const namedUses: NamedUse[] = []
  const computedNames: ts.Node[] = []
  // No trace enters a helper's closure, which may use the scope of `shared` around it.
  const shared = handlers.flatMap(({ role, main }) =>
    role === 'shared' ? ofKind(main, 'function') : [],
  )
  const scopes = new Set<ts.Node | undefined>(shared.map(({ node }) => node.parameters[0]))
  for (const call of values.calls('predicate', 'synonym', 'rules', 'preload', 'ensure', 'get')) {
    if (reached.has(call) || !isOfScope(values, call, scopes)) continue
    const found = readScopeCall(values, call, values.top)
    // A scope from `createScope()` belongs to no request.
    const isOwnScope = fromPackage(receiverOf(values, call), 'condi').length > 0
    ;(isOwnScope ? all : unplaced).addAll(found.supply)
    namedUses.push(...found.uses)
    if (found.computed) computedNames.push(found.computed)
  }
  for (const node of values.nodes.filter((one) => !reached.has(one))) {
    const locals = localsWrittenBy(values, node, values.top)
    // Where a template's keys are variables, so are the app's globals.
    const isGlobal = /^global(This)?$/.test(writtenObject(node)?.getText() ?? '')
    if (locals || isGlobal)
      defaults.addAll(locals?.supply ?? new KeyReader(values, 'locals').readWrite(node, values.top))
    else if (isAssignment(node) && isUndeclared(values, node.left))
      defaults.addKey(node.left.getText())
    else if (ts.isCallExpression(node) && !writtenObject(node))
      defaults.doubts.push(...doubtsAtStart(values, node))
  }
  for (const node of values.project.files) {
    if (values.project.program.getSyntacticDiagnostics(node).length > 0)
      defaults.doubts.push({ node, reason: 'a source file has a syntax error' })
  }
  return {
    defaults,
    unplaced,
    all: all.addAll(defaults).addAll(unplaced),
    namedUses,
    computedNames,
  }
}

/** Other objects have methods named `rules` and `preload`, but hardly `predicate` and `synonym`. */
function isOfScope(
  values: Values,
  call: ts.CallExpression,
  scopes: Set<ts.Node | undefined>,
): boolean {
  const { expression, arguments: args } = call
  if (!isAccess(expression)) return false
  const receiver = receiverOf(values, call)
  const fromCondi = fromPackage(receiver, 'condi')
  if (fromCondi.length > 0) return fromCondi.every(({ made }) => made)
  if (['predicate', 'synonym'].includes(accessedName(expression) ?? '')) return args.length > 1
  if (
    receiver.some((one) => one.kind === 'scope' || (one.kind === 'unknown' && scopes.has(one.node)))
  )
    return true
  // To ask for the type of all that has a `get` would be slow.
  const isWorthAsking =
    accessedName(expression) !== 'get' || roleOfName(expression.expression.getText()) === 'scope'
  return isWorthAsking && roleOf(values, expression.expression) === 'scope'
}

/** Outside strict mode, assigning to such a name makes a global. */
function isUndeclared({ references }: Values, node: ts.Node): boolean {
  return ts.isIdentifier(node) && !references.declarationOf(node)
}

/** Calls that hand the app or its locals to a package, or make the locals by other means. */
function doubtsAtStart(values: Values, node: ts.CallExpression): Doubt[] {
  const [first, second] = node.arguments
  if (accessedName(node.expression) === 'decorateReply' && first && second) {
    const isLocals = values.texts(first, values.top)?.includes('locals')
    const isSet = isLocals && !values.of(second, values.top).every(isAbsent)
    return isSet ? [{ node, reason: 'the locals come from a decorator' }] : []
  }
  const given = node.arguments
    .filter((arg) => ts.isIdentifier(arg) || isAccess(arg))
    .map((arg) => arg.getText())
  if (!given.some(isAppOrItsLocals)) return []
  const callees = values.of(node.expression, values.top)
  if (ofKind(callees, 'function').length === 0 && given.some((text) => text.endsWith('.locals')))
    return [
      {
        code: 'unknown-locals',
        node,
        reason: 'the locals are handed to a call that cannot be followed',
      },
    ]
  return ofKind(callees, 'package').flatMap(doubtsAbout)
}
