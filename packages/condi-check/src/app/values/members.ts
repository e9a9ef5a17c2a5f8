import ts from 'typescript'
import { type FunctionNode, isAssignedTo, isFunction, writtenName } from '../../syntax.js'
import { isOneSureToRun } from '../moments.js'
import { exportedValue } from './modules.js'
import { urlPart } from './paths.js'
import { Readings } from './readings.js'
import { implementationOf } from './references.js'
import {
  flatten,
  isAbsent,
  literal,
  type ObjectValue,
  unknown,
  type Value,
  type Values,
} from './value.js'

const LINKS: Record<string, 'request' | 'reply' | undefined> = {
  'request.res': 'reply',
  'reply.req': 'request',
  'reply.request': 'request',
}

/** Stands for a property that an object literal does not have. */
const LACKING = literal(undefined)

/** What `owner[name]` may be. `at` is the expression that reads it. */
export function membersOf(
  values: Values,
  owners: Value[],
  name: string,
  at: ts.Node,
  readings = new Readings<Value>(),
): Value[] {
  const found = owners.flatMap((owner) =>
    owner.kind === 'object'
      ? propertyOf(values, owner, name, at, readings)
      : memberOf(values, owner, name, at),
  )
  return found.length > 1 ? [...new Set(found)] : found
}

function memberOf(values: Values, owner: Value, name: string, at: ts.Node): Value[] {
  const part = urlPart(owner, name)
  if (part !== undefined) return [literal(part)]
  switch (owner.kind) {
    case 'module':
      return exportedValue(values, owner.file, name)
    case 'literal':
      return isAbsent(owner) ? [owner] : unknown(at)
    case 'package':
      if (owner.made && (name === 'locals' || name === 'condi' || values.decorators.has(name)))
        break
      return [{ ...owner, node: at, path: name === 'default' ? owner.path : [...owner.path, name] }]
  }
  // These two names are telling enough that the owner need not be known.
  if (name === 'condi') return [{ kind: 'scope' }]
  if (name === 'locals') return [{ kind: 'locals', isOfReply: owner.kind === 'reply' }]
  const linked = LINKS[`${owner.kind}.${name}`]
  if (linked) return [{ kind: linked }]
  const decorated = values.decorators.get(name)?.() ?? []
  if (decorated.length === 0)
    return owner.kind === 'unknown'
      ? declaredMember(values, owner.node, name, at)
      : [{ kind: 'member', node: at, owner, name }]
  return decorated.map((value) => {
    if (value.kind === 'function') return { ...value, self: owner }
    // `decorateRequest('user', null)` only reserves the name.
    return value.kind === 'literal' ? { kind: 'unknown', node: at } : value
  })
}

export function propertyValue(
  values: Values,
  owner: ObjectValue,
  property: ts.ObjectLiteralElementLike,
): Value[] {
  if (ts.isPropertyAssignment(property)) return values.of(property.initializer, owner.frame)
  if (ts.isShorthandPropertyAssignment(property)) return values.of(property.name, owner.frame)
  if (!ts.isMethodDeclaration(property) || !isFunction(property)) return unknown(property)
  return [{ kind: 'function', node: property, frame: owner.frame, self: owner }]
}

/** With what arrays and objects hold, for calls such as `setUp({ request, reply })`. */
export function opened(values: Values, given: Value[]): Value[] {
  const isSpent = values.budget()
  return flatten(given).flatMap((value) =>
    value.kind === 'object'
      ? value.node.properties.flatMap((one) =>
          isSpent() ? unknown(one) : propertyValue(values, value, one),
        )
      : [value],
  )
}

function propertyOf(
  values: Values,
  owner: ObjectValue,
  name: string,
  at: ts.Node,
  readings: Readings<Value>,
): Value[] {
  const read = () => {
    const found: Value[] = []
    let mayLack = true
    for (const property of owner.node.properties.toReversed()) {
      if (ts.isSpreadAssignment(property)) {
        // A source that is `false` adds nothing, but a property that is `false` is spread like any.
        const sources = values.of(property.expression, owner.frame)
        const objects = sources.filter((source) => !isAbsent(source))
        const spread = membersOf(values, objects, name, at, readings)
        found.push(...spread.filter((value) => value !== LACKING))
        mayLack &&= objects.length < sources.length || spread.includes(LACKING)
      } else if (writtenName(property.name) === name) {
        return [...found, ...propertyValue(values, owner, property)]
      } else if (writtenName(property.name) === undefined) {
        found.push(...unknown(at))
      }
    }
    return mayLack || found.length === 0 ? [...found, LACKING] : found
  }
  return values.nested(() => {
    const assignments = assignmentsTo(values, owner, name)
    const assigned = assignments.flatMap((one) => values.of(one, owner.frame))
    const isFilled = assignments.length > 0 && isOneSureToRun(assignments, owner.node)
    return [
      ...assigned,
      ...readings.once(owner, read).filter((one) => one !== LACKING || !isFilled),
    ]
  })
}

/** Each `holder.name = …` that writes to an object after it was made. */
function assignmentsTo(values: Values, owner: ObjectValue & Value, name: string): ts.Node[] {
  return [...new Set(owner.holders)]
    .flatMap((holder) => values.references.usesOf(holder))
    .flatMap(({ parent: target }) => {
      const isWritten =
        ts.isPropertyAccessExpression(target) && target.name.text === name && isAssignedTo(target)
      return isWritten ? target.parent : []
    })
}

/** The compiler knows the method or field of a class instance, such as a controller's. */
function declaredMember(values: Values, owner: ts.Node, name: string, at: ts.Node): Value[] {
  // Asking makes the compiler type the code around it, so ask only if the app has such a method.
  if (!values.methods.get(name)?.some((member) => heldBy(values, member))) return unknown(at)
  const { checker } = values.project
  // `new` shows the very class, where the variable that holds it may have an interface as its type.
  const isMade = ts.isNewExpression(owner)
  const symbol = isMade
    ? instanceType(checker, owner).getProperty(name)
    : ts.isPropertyAccessExpression(at) && checker.getSymbolAtLocation(at.name)
  const declaration = symbol && implementationOf(symbol)
  const held = declaration && heldBy(values, declaration)
  if (!declaration || !held) return unknown(at)
  return !isMade && isOverridden(values, declaration, name) ? [held, ...unknown(at)] : [held]
}

function heldBy(values: Values, member: ts.Node): Value | undefined {
  const node = functionOf(member)
  return node ? { kind: 'function', node, frame: values.top } : fieldValue(values, member)
}

/** The function of a method, or of a field such as `GET = () => {}`. */
function functionOf(member: ts.Node): FunctionNode | undefined {
  const node = ts.isPropertyDeclaration(member) ? member.initializer : member
  return node && isFunction(node) && !ts.isAccessor(node) ? node : undefined
}

/** The Eta instance or guard that a field starts with, as in `eta = new Eta(…)`. */
function fieldValue(values: Values, member: ts.Node): Value | undefined {
  const made = ts.isPropertyDeclaration(member) && member.initializer
  if (!made || !ts.isCallOrNewExpression(made) || !/\b(Eta|guard)$/.test(made.expression.getText()))
    return undefined
  const [value, ...others] = values.of(made, values.top)
  return value?.kind === 'package' && others.length === 0 ? value : undefined
}

/** A class shows its instances' members. The type of the whole `new` would need that of each argument. */
function instanceType(checker: ts.TypeChecker, made: ts.NewExpression): ts.Type {
  const [signature] = checker.getTypeAtLocation(made.expression).getConstructSignatures()
  return signature?.getReturnType() ?? checker.getTypeAtLocation(made)
}

/** A subclass replaces the member, so that a call of it may run other code. */
function isOverridden({ methods, project }: Values, member: ts.Node, name: string): boolean {
  return (methods.get(name) ?? [])
    .flatMap(
      ({ parent }) => (ts.isClassLike(parent) && parent.heritageClauses?.[0]?.types[0]) || [],
    )
    .some(
      (base) =>
        project.checker.getTypeAtLocation(base).getProperty(name)?.valueDeclaration === member,
    )
}

/** The keys of an object literal or module, or undefined if it may have others. */
export function keysOf(values: Values, owners: Value[]): string[] | undefined {
  const readings = new Readings<string | undefined>()
  const keysIn = (owner: Value): (string | undefined)[] => {
    if (owner.kind === 'module') return exportedNames(values, owner.file) ?? [undefined]
    if (owner.kind !== 'object' || values.writesTo(owner.node).length > 0) return [undefined]
    return readings.once(owner, () =>
      owner.node.properties.flatMap((property) =>
        ts.isSpreadAssignment(property)
          ? values.nested(() => values.of(property.expression, owner.frame).flatMap(keysIn))
          : [writtenName(property.name)],
      ),
    )
  }
  const keys = [...new Set(values.nested(() => owners.flatMap(keysIn)))]
  return keys.every((key) => key !== undefined) ? keys : undefined
}

function exportedNames(
  { project: { checker } }: Values,
  file: ts.SourceFile,
): string[] | undefined {
  const module = checker.getSymbolAtLocation(file)
  // The module's type has its values, and not the types that it exports.
  return (
    module &&
    checker
      .getTypeOfSymbol(module)
      .getProperties()
      .map(({ name }) => name)
  )
}
