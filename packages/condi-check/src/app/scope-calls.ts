import ts from 'typescript'
import { accessedName, unwrap, writtenName } from '../syntax.js'
import { keysOfType } from './keys.js'
import { type NamedUse, Supply } from './model.js'
import { returnedBy } from './values/calls.js'
import { keysOf } from './values/members.js'
import { whereWritten } from './values/spellings.js'
import {
  type Frame,
  flatten,
  isAbsent,
  ofKind,
  textOf,
  textsOf,
  type Value,
  type Values,
} from './values/value.js'

/** What one call of a scope's method gives to templates, and which helpers it names. */
export interface ScopeCall {
  supply: Supply
  uses: NamedUse[]
  /** It may use any helper, because a name is computed. */
  usesAny?: boolean
  /** That name, in a call of `get`. */
  computed?: ts.Node
}

type ReadCall = (values: Values, call: ts.CallExpression, frame: Frame) => ScopeCall

const READERS: Record<string, ReadCall> = {
  predicate: readRegistration,
  synonym: readRegistration,
  rules: readTable,
  preload: readPreload,
  get: readGet,
  ensure: readEnsure,
}

export function isScopeMethod(method: string): boolean {
  return Object.hasOwn(READERS, method)
}

/** A method whose name is computed is taken to register a helper. */
export function readScopeCall(
  values: Values,
  call: ts.CallExpression,
  frame: Frame,
  method = accessedName(call.expression),
): ScopeCall {
  return (READERS[method ?? ''] ?? readRegistration)(values, call, frame)
}

function readRegistration(values: Values, node: ts.CallExpression, frame: Frame): ScopeCall {
  const supply = new Supply()
  const [nameNode = node, , options] = node.arguments
  const names = values.texts(nameNode, frame)
  if (!names)
    supply.doubts.push({
      code: 'computed-name',
      node: nameNode,
      reason: "a helper's name is computed",
    })
  const isValue = options ? isValueIn(values, options, frame) : false
  const isPredicate = accessedName(node.expression) !== 'synonym'
  for (const name of names ?? [])
    supply.addHelper({ name, nameNode, isPredicate, isValue, node, frame })
  return { supply, uses: [] }
}

function isValueIn(values: Values, options: ts.Node, frame: Frame): boolean | undefined {
  const found = values.option(values.of(options, frame), 'asValue')
  if (found.every(isAbsent)) return false
  if (found.every((one) => one.kind === 'literal' && one.value)) return true
  const { checker } = values.project
  return keysOfType(checker, checker.getTypeAtLocation(options))?.includes('asValue') === false
    ? false
    : undefined
}

function readTable(values: Values, node: ts.CallExpression, frame: Frame): ScopeCall {
  const supply = new Supply()
  const [table = node] = node.arguments
  const { checker } = values.project
  const found = values.of(table, frame)
  const isFilledLater = ofKind(found, 'object').some(({ node }) => values.writesTo(node).length > 0)
  const names = keysOf(values, found) ?? keysOfType(checker, checker.getTypeAtLocation(table))
  if (!names || isFilledLater)
    supply.doubts.push({
      code: 'computed-name',
      node: table,
      reason: 'the names in a table of rules are computed',
    })
  const keys = ofKind(found, 'object').flatMap(({ node }) =>
    node.properties.flatMap((one) => one.name ?? []),
  )
  for (const name of names ?? []) {
    const nameNode = keys.findLast((key) => writtenName(key) === name) ?? table
    supply.addHelper({ name, nameNode, isPredicate: true, isValue: false, table, node, frame })
  }
  return { supply, uses: [] }
}

/** The names that an argument may be. A row of a table that has no name is taken to be skipped. */
export function namesIn(
  values: Values,
  node: ts.Node,
  frame: Frame,
): { names: string[]; isAll: boolean } {
  const found = values.of(node, frame).filter((one) => !isAbsent(one))
  const all = found.length === 0 ? [] : (textsOf(found) ?? values.texts(node, frame))
  return { names: all ?? textsOf(ofKind(found, 'literal')) ?? [], isAll: all !== undefined }
}

function readGet(values: Values, call: ts.CallExpression, frame: Frame): ScopeCall {
  const [node = call] = call.arguments
  const { names, isAll } = namesIn(values, node, frame)
  const isConstant = textOf(values.of(node, values.top)) !== undefined
  const uses = names.map(
    (name): NamedUse => ({
      by: 'get',
      name,
      node,
      written: isConstant ? undefined : whereWritten(values, node, frame, name),
    }),
  )
  return { supply: new Supply(), uses, usesAny: !isAll, computed: isAll ? undefined : node }
}

function readEnsure(values: Values, call: ts.CallExpression, frame: Frame): ScopeCall {
  const named = readGet(values, call, frame)
  const given = call.arguments.slice(1)
  const args = given.some(ts.isSpreadElement) ? undefined : given
  return {
    ...named,
    computed: undefined,
    uses: named.uses.map((use) => ({ ...use, by: 'ensure', call, args })),
  }
}

function readPreload(values: Values, call: ts.CallExpression, frame: Frame): ScopeCall {
  const supply = new Supply()
  const [first = call, second, third] = call.arguments
  const isOptions = (node: ts.Node) =>
    values.of(node, frame).every(({ kind }) => kind === 'object') ||
    values.project.checker
      .getTypeAtLocation(node)
      .getProperties()
      .some(({ name }) => name === 'why' || name === 'concurrency')
  const [items, last] =
    second && !third && isOptions(second) ? [undefined, second] : [second, third]
  const options = last ? values.of(last, frame) : []
  const maker = values.option(options, 'args')
  const args = !items ? [] : maker.length === 0 ? [items] : argumentsFrom(maker)
  const hasWhy = !values.option(options, 'why').every(isAbsent)

  const list = unwrap(first)
  const uses: NamedUse[] = []
  for (const node of ts.isArrayLiteralExpression(list) ? list.elements : [first]) {
    const source = ts.isSpreadElement(node) ? node.expression : node
    const names = textsOf(flatten(values.of(source, frame))) ?? values.texts(source, frame)
    for (const name of names ?? [undefined]) {
      supply.preloads.push({ name, hasWhy, argumentCount: args?.length })
      if (name !== undefined) uses.push({ by: 'preload', name, node, items, args })
    }
  }
  return { supply, uses }
}

/** `item.id` and `'EUR'` for the option `args: (item) => [item.id, 'EUR']`. */
function argumentsFrom([maker, ...others]: Value[]): readonly ts.Node[] | undefined {
  if (maker?.kind !== 'function' || others.length > 0) return undefined
  const [list, ...more] = returnedBy(maker.node.body).map(unwrap)
  const isPlain = list && more.length === 0 && ts.isArrayLiteralExpression(list)
  return isPlain && !list.elements.some(ts.isSpreadElement) ? list.elements : undefined
}
