import ts from 'typescript'
import type { App } from '../app/model.js'
import { doubtsOf } from '../compile/data.js'
import type { Names } from '../compile/names.js'
import { parameterType, type Signatures } from '../compile/signatures.js'
import type { Note, Place } from '../notes.js'
import {
  accessedName,
  isAccess,
  isAssignedTo,
  isAssignment,
  isLogical,
  unwrap,
  withWrappers,
} from '../syntax.js'
import type { Conditions } from './conditions.js'
import { respelt } from './fixes.js'
import { isTested } from './missing-names.js'
import { didYouMean, isMisspelling, nearest } from './nearest.js'
import { originOf } from './origins.js'
import { byPlace } from './routes.js'
import type { TypeJudge } from './type-judge.js'
import type { Use } from './uses.js'

const LONGEST_TYPE = 60
const KEYS_SHOWN = 4

/** What one render says about a property or an argument. Without a note, it is right or not known. */
export interface TypeCheck {
  place: Place
  note?: Omit<Note, 'place'>
}

/** A template may serve several kinds of data, so only what is wrong for every render is reported. */
export function unanimous(checks: TypeCheck[]): Note[] {
  return byPlace(checks).flatMap(([{ place, note }, ...others]) =>
    note && others.every((one) => one.note) ? { ...note, place } : [],
  )
}

/** The same about a property. A render that never reads it has no say. */
export interface PropertyCheck extends TypeCheck {
  verdict: 'judged' | 'untyped' | 'not-read'
  node: ts.PropertyAccessExpression
  names: Names
}

/** A read counts as checked only if a mistake in it would be reported. */
export function isUnchecked(atPlace: PropertyCheck[]): boolean {
  const verdicts = atPlace.map(({ verdict }) => verdict)
  return !verdicts.includes('judged') || verdicts.includes('untyped')
}

/** A template that no render reaches has no types, so it has no say either. */
export function judgeProperties(
  app: App,
  names: Names,
  conditions: Conditions,
  judge: TypeJudge,
): PropertyCheck[] {
  const { checker, page } = names
  const added = new Set(names.nodes.filter(isAssignment).map(({ left }) => accessedName(left)))
  const hasUnknownData = doubtsOf(app, page).some(({ code }) => code === 'unknown-data')
  return names.nodes.filter(ts.isPropertyAccessExpression).flatMap((node): PropertyCheck | [] => {
    const { expression, name } = node
    const place = names.placeOf(name)
    if (!place || isAssignedTo(node) || names.isData(expression)) return []
    // A member of a helper that is not called has a rule of its own.
    const reference = names.referenceOf(expression)
    const binding = reference && names.bindingOf(reference)
    if (
      binding?.is === 'helper' &&
      (name.text === 'why' || !binding.helpers.every(({ isValue }) => isValue))
    )
      return []
    const read = { place, node, names }
    const isRead =
      page.render &&
      conditions.reachOf(expression).mayRun &&
      (hasUnknownData || !startsAtMissingKey(expression, names))
    if (!isRead) return { ...read, verdict: 'not-read' }
    const owner = checker.getTypeAtLocation(expression)
    const ownerName = accessedName(unwrap(expression))
    const isRetyped =
      added.has(name.text) ||
      (!reference && (judge.isRetyped(ownerName) || (ownerName && added.has(ownerName))))
    const types = isRetyped ? undefined : judge.knownTypes(owner)
    if (!types) return { ...read, verdict: 'untyped' }
    if (types.length === 0) return { ...read, verdict: 'not-read' }
    if (types.some((type) => judge.has(type, name.text))) return { ...read, verdict: 'judged' }
    const similar = nearest(
      name.text,
      types.flatMap((type) => type.getApparentProperties().map((one) => one.name)),
    )
    const isSlip = similar !== undefined && isMisspelling(name.text, similar, true)
    if (!isSlip && isOption(node, names, app)) return { ...read, verdict: 'untyped' }
    const message = `The type ${shown(checker, owner)} has no property "${name.text}".${didYouMean(similar)}`
    const fixes = respelt({ name: name.text, node: name, place, names }, similar)
    return { ...read, verdict: 'judged', note: { code: 'unknown-property', message, fixes } }
  })
}

/** A property of a macro's argument that the macro tests, or has a default for, may be left out by its calls. */
function isOption(read: ts.PropertyAccessExpression, names: Names, app: App): boolean {
  const isOfMacro = (node: ts.Node) => {
    const declaration = names.declarationOf(node)
    return declaration && ts.isParameter(declaration) && names.callsOf(declaration.parent)
  }
  const isGuarded = (node: ts.Node) => {
    const value = withWrappers(node)
    const hasDefault = isLogical(value.parent) && value.parent.left === value
    return hasDefault || ts.isOptionalChain(value.parent) || isTested({ node, names })
  }
  const namesakes = (names.mentions.get(read.name.text) ?? []).map(({ parent }) => parent)
  return (
    namesakes.some((one) => one.getText() === read.getText() && isGuarded(one)) &&
    originOf(read.expression, names, app).way.some(isOfMacro)
  )
}

/** As `it.order?.lines[0]` does on a route that passes no order. */
function startsAtMissingKey(expression: ts.Node, names: Names): boolean {
  const node = unwrap(expression)
  const reference = names.referenceOf(node)
  if (reference)
    return !names.bindingOf(reference) && !reference.data.isOpen && !names.writesAnyName
  const inner =
    isAccess(node) || ts.isCallExpression(node) ? node.expression : names.initializerOf(node)
  return inner !== undefined && startsAtMissingKey(inner, names)
}

/** Judges the calls of helpers, and of the app's functions in the data. */
export function judgeArguments(uses: Use[], signatures: Signatures, judge: TypeJudge): TypeCheck[] {
  return uses.flatMap(({ name, names, node, usage, binding, reach }) => {
    if (usage.as !== 'call' || usage.args.length === 0 || !binding || !reach.mayRun) return []
    const { checker } = names
    const isOwn = ({ declaration }: ts.Signature) =>
      declaration &&
      !declaration.getSourceFile().isDeclarationFile &&
      declaration.getSourceFile() !== names.file
    const declared =
      binding.is === 'helper' ? [] : checker.getTypeAtLocation(node).getCallSignatures()
    const parameterAt = (index: number) =>
      binding.is === 'helper'
        ? signatures.parameterOf(binding.helpers, index)
        : (declared.every(isOwn) ? declared : []).map((one) => parameterType(checker, one, index))
    const spread = usage.args.findIndex(ts.isSpreadElement)
    return usage.args
      .slice(0, spread < 0 ? undefined : spread)
      .flatMap((arg, index): TypeCheck[] => {
        const place = names.placeOf(arg) ?? names.placeOf(unwrap(arg))
        const wanted = parameterAt(index)
        const [first] = wanted
        if (!place) return []
        if (!first) return [{ place }]
        const given = checker.getTypeAtLocation(arg)
        if (wanted.some((type) => judge.fits(given, type, ts.isStringLiteralLike(unwrap(arg)))))
          return [{ place }]
        const message = `"${name}" takes ${shown(checker, first)}, but is given ${shown(checker, given)}.`
        return [{ place, note: { code: 'argument-type', message } }]
      })
  })
}

/** A type as a message names it. Of a long type without a name, the first few keys are enough. */
export function shown(checker: ts.TypeChecker, given: ts.Type, depth = 0): string {
  const type = given.getNonNullableType()
  const text = checker.typeToString(type)
  if (text.length <= LONGEST_TYPE) return text
  const item = depth < 2 && checker.isArrayType(type) && type.getNumberIndexType()
  if (item) return `${shown(checker, item, depth + 1)}[]`
  const keys = text.startsWith('{') ? type.getProperties().map(({ name }) => name) : []
  if (keys.length === 0) return `${text.slice(0, LONGEST_TYPE)}…`
  return `{ ${keys.slice(0, KEYS_SHOWN).join(', ')}${keys.length > KEYS_SHOWN ? ', …' : ''} }`
}
