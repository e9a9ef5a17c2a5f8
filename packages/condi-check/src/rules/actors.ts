import ts from 'typescript'
import type { Helper } from '../app/model.js'
import type { Signatures } from '../compile/signatures.js'
import type { TypeJudge } from './type-judge.js'

const CUSTOMARY =
  /^_|^.{1,2}$|user|actor|viewer|visitor|customer|account|member|person|principal|subject|caller|session|auth(?!or)|role|context|ctx/i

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
    CUSTOMARY.test(name) || actor.getText().toLowerCase().includes(name.toLowerCase())
  return ts.isIdentifier(node.name) && !isActorElsewhere && !isNamedLikeActor ? name : undefined
}
