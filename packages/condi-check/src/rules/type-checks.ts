import ts from 'typescript'
import type { App } from '../app/model.js'
import { doubtsOf } from '../compile/data.js'
import type { Names } from '../compile/names.js'
import { parameterType, type Signatures } from '../compile/signatures.js'
import type { Note, Place } from '../notes.js'
import { accessedName, isAccess, isAssignedTo, isAssignment, unwrap } from '../syntax.js'
import type { Conditions } from './conditions.js'
import { respelt } from './fixes.js'
import { didYouMean, nearest } from './nearest.js'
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
}

/** The templates' property reads, and how many of them had a type to be judged by. */
export interface Coverage {
  reads: number
  checked: number
}

/** A read counts as checked only if a mistake in it would be reported. */
export function coverageOf(checks: PropertyCheck[]): Coverage {
  const places = byPlace(checks).map((all) => all.map(({ verdict }) => verdict))
  const checked = places.filter((all) => all.includes('judged') && !all.includes('untyped'))
  return { reads: places.length, checked: checked.length }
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
    const isRead =
      page.render &&
      conditions.reachOf(expression).mayRun &&
      (hasUnknownData || !startsAtMissingKey(expression, names))
    if (!isRead) return { place, verdict: 'not-read' }
    const owner = checker.getTypeAtLocation(expression)
    const ownerName = accessedName(unwrap(expression))
    const isRetyped =
      added.has(name.text) ||
      (!reference && (judge.isRetyped(ownerName) || (ownerName && added.has(ownerName))))
    const types = isRetyped ? undefined : judge.knownTypes(owner)
    if (!types) return { place, verdict: 'untyped' }
    if (types.length === 0) return { place, verdict: 'not-read' }
    if (types.some((type) => judge.has(type, name.text))) return { place, verdict: 'judged' }
    const similar = nearest(
      name.text,
      types.flatMap((type) => type.getApparentProperties().map((one) => one.name)),
    )
    const message = `The type ${shown(checker, owner)} has no property "${name.text}".${didYouMean(similar)}`
    const fixes = respelt({ name: name.text, node: name, place, names }, similar)
    return { place, verdict: 'judged', note: { code: 'unknown-property', message, fixes } }
  })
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
