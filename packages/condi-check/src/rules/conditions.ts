import ts from 'typescript'
import type { Verdict } from '../app/model.js'
import { isCallOf, type Names, type Reference } from '../compile/names.js'
import { MARK } from '../markers.js'
import {
  accessedName,
  contains,
  isAccess,
  isFunction,
  isLogical,
  isNot,
  type Literal,
  literalOf,
  operatorOf,
  unwrap,
  withWrappers,
} from '../syntax.js'

/** What is known about when a piece of a template runs, in one render. */
export interface Reach {
  /** False under a condition that this render's data rules out. */
  mayRun: boolean
  /** It runs only with a key that middleware sets, perhaps on other routes alone. */
  needsOptionalKey?: boolean
  /** It is in a macro or mixin that nothing calls. */
  isDead: boolean
  /** The names without which it does not run, each with the nodes that test it. */
  required: Map<string, ts.Node[]>
  /** Where the innermost condition, loop or function around it starts. */
  conditionAt: number
}

/** A name's value, or undefined if it is not known. */
type Lookup = (reference: Reference, node: ts.Node) => { value: Literal } | undefined

const ALWAYS: Reach = { mayRun: true, isDead: false, required: new Map(), conditionAt: -1 }
const ABSENT = { value: undefined }

const not = (verdict: Verdict): Verdict => (verdict === undefined ? undefined : !verdict)
const both = (a: Verdict, b: Verdict): Verdict => (a === false || b === false ? false : a && b)

export class Conditions {
  readonly #reaches = new Map<ts.Node, Reach>()
  readonly #open: ts.Node[] = []

  constructor(private readonly names: Names) {}

  /** Each node's reach is worked out once, from its parent's, so that long `else if` chains stay cheap. */
  reachOf(start: ts.Node): Reach {
    const path: ts.Node[] = []
    for (let node = start; node.parent && !this.#reaches.has(node); node = node.parent)
      path.push(node)
    for (const node of path.reverse()) {
      const { parent } = node
      let reach = this.#reaches.get(parent) ?? ALWAYS
      if (!ts.isBlock(parent)) this.#reaches.set(node, this.#inside(parent, node, reach))
      for (const statement of ts.isBlock(parent) ? parent.statements : []) {
        this.#reaches.set(statement, reach)
        if (ts.isIfStatement(statement) && leaves(statement.thenStatement))
          reach = this.#under(statement.expression, false, reach)
      }
    }
    return this.#reaches.get(start) ?? ALWAYS
  }

  #inside(parent: ts.Node, node: ts.Node, outer: Reach): Reach {
    if (ts.isIfStatement(parent) && node !== parent.expression)
      return this.#under(parent.expression, node === parent.thenStatement, outer)
    if (ts.isConditionalExpression(parent) && node !== parent.condition)
      return this.#under(parent.condition, node === parent.whenTrue, outer)
    if (isLogical(parent) && node === parent.right)
      return this.#under(parent.left, operatorOf(parent) === '&&', outer)
    if (ts.isForOfStatement(parent) && node === parent.statement)
      return this.#under(parent.expression, true, outer)
    if (ts.isCaseClause(node)) {
      const {
        clauses,
        parent: { expression },
      } = node.parent
      const before = clauses[clauses.indexOf(node) - 1]
      const isFallenInto = before && !before.statements.some(leaves)
      if (!isFallenInto)
        return this.#when(
          node,
          (lookup) => this.#equals(expression, node.expression, lookup),
          outer,
        )
    }
    if (isFunction(parent) && runsAtOnce(parent)) return outer
    if (isFunction(parent) && node === parent.body) return this.#called(parent, outer)
    const isUncertain =
      ts.isIterationStatement(parent, false) || ts.isCaseBlock(parent) || ts.isTryStatement(parent)
    return isUncertain ? { ...outer, conditionAt: parent.pos } : outer
  }

  /** A macro or mixin runs where it is called. */
  #called(callee: ts.Node, outer: Reach): Reach {
    const calls = this.names.callsOf(callee)
    if (!calls) return { ...outer, conditionAt: callee.end }
    this.#open.push(callee)
    const reaches = calls
      .filter((call) => !this.#open.some((one) => contains(one, call)))
      .map((call) => this.reachOf(call))
    this.#open.pop()
    const live = reaches.filter(({ isDead }) => !isDead)
    const common = [...(live[0]?.required ?? [])].filter(([name]) =>
      live.every(({ required }) => required.has(name)),
    )
    return {
      mayRun: live.some(({ mayRun }) => mayRun),
      needsOptionalKey: live.every(({ needsOptionalKey }) => needsOptionalKey),
      isDead: live.length === 0,
      required: new Map([...outer.required, ...common]),
      conditionAt: callee.end,
    }
  }

  #under(test: ts.Node, holds: boolean, outer: Reach): Reach {
    return this.#when(
      test,
      (lookup) => (holds ? this.#decide(test, lookup) : not(this.#decide(test, lookup))),
      outer,
    )
  }

  #when(test: ts.Node, decide: (lookup: Lookup) => Verdict, outer: Reach): Reach {
    const tested: [string, ts.Node][] = []
    const optional = new Set<string>()
    const verdict = decide((reference, node) => {
      tested.push([reference.name, node])
      const binding = this.names.bindingOf(reference)
      if (reference.data.isOpen || this.names.writesAnyName) return undefined
      if (binding?.is === 'key' && binding.isOptional) optional.add(reference.name)
      if (binding?.is === 'key') return binding.key.constant
      return binding
        ? binding.is === 'made' && binding.node && !binding.property
          ? literalOf(unwrap(binding.node))
          : undefined
        : ABSENT
    })
    const needed = tested.filter(
      ([name]) => decide((one) => (one.name === name ? ABSENT : undefined)) === false,
    )
    const required = needed.length > 0 ? new Map(outer.required) : outer.required
    for (const [name, node] of needed) required.set(name, [...(required.get(name) ?? []), node])
    return {
      ...outer,
      mayRun: outer.mayRun && verdict !== false,
      needsOptionalKey: outer.needsOptionalKey || needed.some(([name]) => optional.has(name)),
      required,
      conditionAt: test.end,
    }
  }

  #valueOf(node: ts.Node, lookup: Lookup): ReturnType<Lookup> {
    const reference = this.names.referenceOf(node)
    return reference && lookup(reference, unwrap(node))
  }

  /** For a test that fails without the name, and may go either way with it. */
  #needs(known: ReturnType<Lookup>): Verdict {
    return known && (known.value === undefined || known.value === null) ? false : undefined
  }

  #decide(test: ts.Node, lookup: Lookup): Verdict {
    const { names } = this
    const node = unwrap(test)
    if (names.referenceOf(node)) {
      const known = this.#valueOf(node, lookup)
      return known && Boolean(known.value)
    }
    if (isNot(node)) return not(this.#decide(node.operand, lookup))
    if (isAccess(node) || ts.isOptionalChain(node))
      return both(this.#decide(node.expression, lookup), undefined)
    const initializer = names.initializerOf(node)
    if (initializer) return this.#decide(initializer, lookup)
    if (ts.isCallExpression(node)) return this.#call(node, lookup)
    if (!ts.isBinaryExpression(node)) return undefined
    const { left, right } = node
    const operator = operatorOf(node)
    if (operator === '&&') return both(this.#decide(left, lookup), this.#decide(right, lookup))
    if (operator === '||')
      return not(both(not(this.#decide(left, lookup)), not(this.#decide(right, lookup))))
    if (operator === 'in') return this.#hasKey(right, left, lookup)
    if (operator === 'instanceof') return this.#needs(this.#valueOf(left, lookup))
    if (operator === '===' || operator === '==') return this.#equals(left, right, lookup)
    return operator === '!==' || operator === '!='
      ? not(this.#equals(left, right, lookup))
      : undefined
  }

  #call(call: ts.CallExpression, lookup: Lookup): Verdict {
    const { expression, arguments: args } = call
    const [first] = args
    if (!first) return undefined
    if (isCallOf(call, 'Boolean', MARK.value)) return this.#decide(first, lookup)
    const method = accessedName(expression) ?? ''
    if (isCallOf(call, MARK.items) || method === 'isArray')
      return both(this.#decide(first, lookup), undefined)
    const owner =
      method === 'hasOwnProperty' && isAccess(expression) ? expression.expression : first
    return ['hasOwn', 'hasOwnProperty', 'has', 'call'].includes(method)
      ? this.#hasKey(owner, args.at(-1) ?? first, lookup)
      : undefined
  }

  #hasKey(owner: ts.Node, key: ts.Node, lookup: Lookup): Verdict {
    const data = this.names.dataOf(owner)
    return data && ts.isStringLiteralLike(key)
      ? this.#needs(lookup({ name: key.text, data }, key))
      : undefined
  }

  #equals(a: ts.Node, b: ts.Node, lookup: Lookup): Verdict {
    const [left, right] = [unwrap(a), unwrap(b)]
    const [subject, literal] = literalOf(left) ? [right, literalOf(left)] : [left, literalOf(right)]
    const isTypeOf = ts.isTypeOfExpression(subject)
    const known = literal && this.#valueOf(isTypeOf ? subject.expression : subject, lookup)
    if (!known) return undefined
    if (isTypeOf) return typeof known.value === literal.value
    return (known.value ?? null) === (literal.value ?? null)
  }
}

/** `if (…) return` guards all that follows it. */
function leaves(node: ts.Statement): boolean {
  if (ts.isBlock(node)) return node.statements.some(leaves)
  return (
    ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node) || ts.isThrowStatement(node)
  )
}

function runsAtOnce(callee: ts.Node): boolean {
  const node = withWrappers(callee)
  return (
    isCallOf(node.parent, MARK.with) ||
    (ts.isCallExpression(node.parent) && node.parent.expression === node)
  )
}
