import ts from 'typescript'
import type { Note, Place } from '../notes.js'
import { accessedName, isAssignment, unwrap } from '../syntax.js'
import type { Conditions } from './conditions.js'
import type { Names } from './names.js'
import { nearest } from './nearest.js'
import { byPlace } from './routes.js'
import type { Signatures } from './signatures.js'
import type { TypeJudge } from './type-judge.js'
import type { Use } from './uses.js'

/** What one render says about a property or an argument. Without a note, it is right or not known. */
export interface Verdict {
  place: Place
  note?: Omit<Note, 'place'>
}

/** A template may serve several kinds of data, so only what is wrong for every render is reported. */
export function unanimous(verdicts: Verdict[]): Note[] {
  return byPlace(verdicts).flatMap(([{ place, note }, ...others]) =>
    note && others.every((one) => one.note) ? { ...note, place } : [],
  )
}

export function judgeProperties(names: Names, conditions: Conditions, judge: TypeJudge): Verdict[] {
  const { checker } = names
  const added = new Set(names.nodes.filter(isAssignment).map(({ left }) => accessedName(left)))
  return names.nodes
    .filter(ts.isPropertyAccessExpression)
    .flatMap(({ expression, name }): Verdict[] => {
      const place = names.placeOf(name)
      if (
        !place ||
        added.has(name.text) ||
        names.isData(expression) ||
        !conditions.reachOf(expression).mayRun
      )
        return []
      // A member of a helper that is not called has a rule of its own.
      const reference = names.referenceOf(expression)
      const binding = reference && names.bindingOf(reference)
      if (
        binding?.is === 'helper' &&
        (name.text === 'why' || !binding.helpers.every(({ isValue }) => isValue))
      )
        return []
      const owner = checker.getTypeAtLocation(expression)
      const ownerName = accessedName(unwrap(expression))
      const isRetyped =
        !reference && (judge.isRetyped(ownerName) || (ownerName && added.has(ownerName)))
      const types = isRetyped ? undefined : judge.knownTypes(owner)
      if (types?.length === 0) return []
      if (!types || types.some((type) => judge.has(type, name.text))) return [{ place }]
      const similar = nearest(
        name.text,
        types.flatMap((type) => type.getApparentProperties().map((one) => one.name)),
      )
      const message = `The type ${shown(checker, owner)} has no property "${name.text}".${similar ? ` Did you mean "${similar}"?` : ''}`
      return [{ place, note: { code: 'unknown-property', message } }]
    })
}

/** Judges the calls of helpers, and of the app's functions in the data. */
export function judgeArguments(uses: Use[], signatures: Signatures, judge: TypeJudge): Verdict[] {
  return uses.flatMap(({ name, names, node, usage, binding, reach }) => {
    if (usage.as !== 'call' || usage.args.length === 0 || !binding || !reach.mayRun) return []
    const { checker } = names
    const isOwn = ({ declaration }: ts.Signature) =>
      declaration &&
      !declaration.getSourceFile().isDeclarationFile &&
      declaration.getSourceFile() !== names.file
    const declared =
      binding.is === 'helper'
        ? signatures.of(binding.helpers).signatures
        : checker.getTypeAtLocation(node).getCallSignatures()
    const candidates = binding.is === 'helper' || declared.every(isOwn) ? declared : []
    const spread = usage.args.findIndex(ts.isSpreadElement)
    return usage.args.slice(0, spread < 0 ? undefined : spread).flatMap((arg, index): Verdict[] => {
      const place = names.placeOf(arg) ?? names.placeOf(unwrap(arg))
      const wanted = candidates.map((signature) => parameterType(checker, signature, index))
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

/** In JavaScript, a default value says little about what else a parameter takes. */
export function parameterType(
  checker: ts.TypeChecker,
  signature: ts.Signature,
  index: number,
): ts.Type {
  const node = signature.parameters[index]?.valueDeclaration
  const isGuessed =
    node &&
    ts.isParameter(node) &&
    node.flags & ts.NodeFlags.JavaScriptFile &&
    !ts.getJSDocType(node)
  return isGuessed ? checker.getAnyType() : signature.getTypeParameterAtPosition(index)
}

export function shown(checker: ts.TypeChecker, type: ts.Type): string {
  return checker.typeToString(type.getNonNullableType())
}
