import ts from 'typescript'
import { isActorName } from '../app/guesses.js'
import type { App, Helper, Verdict } from '../app/model.js'
import { closureOfRule } from '../app/packages.js'
import { roleOf } from '../app/roles.js'
import { guardCalls } from '../app/routing/guards.js'
import { someOf } from '../app/routing/routers.js'
import { returnedBy } from '../app/values/calls.js'
import { ofKind, type Values } from '../app/values/value.js'
import type { Signatures } from '../compile/signatures.js'
import { type Note, placeOf } from '../notes.js'
import { isAccess } from '../syntax.js'
import type { TypeJudge } from './type-judge.js'

/**
 * The name of a rule's first parameter, if that is not meant for the actor which its table passes.
 * Types decide where they are known, and else the name does.
 */
export function misplacedParameter(
  rule: Helper,
  others: Helper[],
  {
    signatures,
    checker,
    judge,
  }: { signatures: Signatures; checker: ts.TypeChecker; judge: TypeJudge },
): string | undefined {
  const parametersOf = (helper: Helper) => signatures.of([helper]).signatures[0]?.parameters ?? []
  const [first] = parametersOf(rule)
  const [, actor] = rule.node.arguments
  const node = first?.valueDeclaration
  if (!rule.table || !actor || !node || !ts.isParameter(node)) return undefined
  const name = node.name.getText()

  const wanted = checker.getTypeOfSymbol(first)
  const given = checker.getTypeAtLocation(actor).getCallSignatures()[0]?.getReturnType()
  if (given && judge.knownTypes(given)?.length && judge.knownTypes(wanted)?.length)
    return judge.fits(given, wanted) ? undefined : name

  // A rule that takes a record too shows what the table calls its actor.
  const isActorElsewhere = others
    .filter(({ table }) => table === rule.table)
    .map(parametersOf)
    .some(([own, next]) => next && own?.name === name)
  const isNamedLikeActor =
    isActorName(name) || actor.getText().toLowerCase().includes(name.toLowerCase())
  return ts.isIdentifier(node.name) && !isActorElsewhere && !isNamedLikeActor ? name : undefined
}

/** Reports `guard(rule)` where the rule is in a table, since it then gets the request in place of its actor. */
export function rulesWithoutActor({ values, all }: App): Note[] {
  const tabled = [...all.helpers.values()].flat().flatMap((helper) => {
    const { name, table, frame } = helper
    const rules = table
      ? ofKind(values.member(values.of(table, frame), name, table), 'package')
      : []
    return rules.map((rule) => ({ rule, helper }))
  })
  return guardCalls(values).flatMap(({ arguments: [node] }) => {
    const given = node && tabled.length > 0 ? values.of(node, values.top) : []
    return ofKind(given, 'package').flatMap((value): Note | [] => {
      const takesActor = ofKind(closureOfRule(value) ?? [], 'function').some(
        (one) => one.node.parameters.length > 0,
      )
      const helpers = tabled
        .filter(({ rule }) => rule.node === value.node && rule.madeIn === value.madeIn)
        .map(({ helper }) => helper)
      const verdicts = helpers.map((helper) => passesRequest(values, helper))
      if (!node || !takesActor || !helpers[0] || verdicts.includes(true)) return []
      const [place, name] = [placeOf(node), `'${helpers[0].name}'`]
      const problem = `A guard asks this rule about the request, and not about the actor of its table. Write guard(${name}).`
      if (verdicts.includes(undefined))
        return {
          code: 'uncertain-name',
          message: `${problem} That is not needed if the actor is the request.`,
          place,
        }
      const fixes =
        given.length === 1 ? [{ title: `Write ${name}`, edits: [{ place, text: name }] }] : []
      return { code: 'argument-count', message: problem, place, fixes }
    })
  })
}

/** Whether the actor of a rule's table is the request itself. */
function passesRequest(values: Values, { node, frame }: Helper): Verdict {
  const verdicts = values.of(node.arguments[1] ?? node, frame).flatMap((actor) => {
    if (actor.kind !== 'function') return undefined
    const inner = frame.enter(actor, [])
    return returnedBy(actor.node.body)
      .flatMap((answer) => values.of(answer, inner))
      .map((one) => {
        if (one.kind !== 'unknown') return one.kind === 'request'
        const written = ts.isParameter(one.node) ? one.node.name : one.node
        const isTyped = !(
          values.project.checker.getTypeAtLocation(written).flags & ts.TypeFlags.Any
        )
        if (!ts.isCallExpression(written) && roleOf(values, written) === 'request') return true
        return !isTyped && !isAccess(written) && undefined
      })
  })
  return someOf(verdicts)
}
