import ts from 'typescript'
import type { App, Helper } from '../app/model.js'
import { countProblem, type Signatures, unionParts } from '../compile/signatures.js'
import type { Code, Fix, Note } from '../notes.js'
import { once, oncePerObject } from '../once.js'
import { descendants, keysIn } from '../syntax.js'
import { rewritten, withCall, withoutCall } from './fixes.js'
import { byPlace, onlyOn, placeKey } from './routes.js'
import { asWritten, type Elsewhere, type Use, whyAfter } from './uses.js'

interface Misstep {
  code: Code
  problem: string
  /** Follows "unless": why it may be no mistake. */
  doubt?: string
  fixes?: Fix[]
  isWarning?: boolean
}

const NOT_CALLED = {
  tested: 'is tested without being called, so the answer never changes',
  printed: 'is printed without being called',
  read: 'is used without being called',
}

/** Reports helpers that are not called, or not called as they were registered. */
export function checkHelperCalls(
  app: App,
  signatures: Signatures,
  allUses: Use[],
  elsewhere: Elsewhere,
): Note[] {
  const harmless = presenceTests(allUses)
  // An unreached template may get a name as data, from a render or include that is not followed.
  const isPassed = once((name: string) => keysOfRenders(app).has(name) || elsewhere.makes(name))
  return byPlace(allUses).flatMap((uses): Note[] => {
    const [{ name, place }] = uses
    const missteps = uses.flatMap((use) => {
      const { names, usage, reach } = use
      // A macro that nothing calls yet is judged as it would be with the helpers in reach.
      const binding = use.binding ?? (reach.isDead ? names.whole.get(name) : undefined)
      const isExcused =
        (usage.as === 'tested' && harmless.has(placeKey(place))) ||
        (usage.as === 'call' && !names.page.render)
      const misstep =
        binding?.is === 'helper' && !isExcused
          ? misstepOf(use, binding.helpers, signatures)
          : undefined
      return misstep ? [{ ...use, misstep }] : []
    })
    const live =
      missteps.length === uses.length ? missteps : missteps.filter(({ reach }) => reach.mayRun)
    const first = live.find(({ misstep }) => !misstep.isWarning) ?? live[0]
    if (!first) return []
    const { code, problem, doubt, fixes, isWarning } = first.misstep
    const reason = !first.names.page.render && isPassed(name) ? 'it is in the data' : doubt
    if (reason)
      return [{ code: 'uncertain-name', message: `Unless ${reason}, "${name}" ${problem}`, place }]
    const { routes, phrase } = onlyOn(live, uses)
    const message = `The helper "${name}"${phrase} ${problem}`
    return [{ code, message, routes, place, fixes, isWarning }]
  })
}

/** The conditions that only ask whether a helper is there, as in `it.banner && it.banner()`. */
function presenceTests(uses: Use[]): Set<string> {
  const tests = uses
    .filter(({ usage }) => ['call', 'callback', 'handed'].includes(usage.as))
    .flatMap(
      ({ name, names, reach }) =>
        reach.required.get(name)?.flatMap((node) => names.placeOf(node) ?? []) ?? [],
    )
  return new Set(tests.map(placeKey))
}

const keysOfRenders = oncePerObject(({ values }: App) => {
  const renders = values.nodes.filter(
    (node) => ts.isCallExpression(node) && /(render|view)\w*$/i.test(node.expression.getText()),
  )
  return keysIn(renders.flatMap((call) => descendants(call)))
})

function misstepOf(use: Use, helpers: Helper[], signatures: Signatures): Misstep | undefined {
  const { name, usage, names, mayBeInRow } = use
  const isPredicate = helpers.some((helper) => helper.isPredicate)
  if (usage.as === 'row') {
    const problem = `is not reached here, since the name is read from the current row. ${usage.advice}`
    // Rows often have fields named like a synonym, and seldom like a predicate.
    return {
      code: 'not-called',
      problem,
      doubt: mayBeInRow && !isPredicate ? 'the row has it' : undefined,
      fixes: (mayBeInRow ? ['@root', 'this'] : ['@root']).flatMap((owner) =>
        rewritten(use, `${owner}.${name}`, name),
      ),
    }
  }
  if (helpers.every(({ isValue }) => isValue))
    return valueMisstep(use, signatures.answersOf(helpers))
  if (usage.as === 'handed' || usage.as === 'callback') return undefined
  const shape = signatures.of(helpers)
  if (usage.as !== 'call') {
    const needsArguments = (isPredicate ? shape.wanted : shape.min) > 0
    const args = needsArguments ? '…' : ''
    const callee = `${asWritten(use)}${whyAfter(use.node) ? '.why' : ''}`
    const call = names.page.view.reader.callOf?.(callee, args) ?? `${callee}(${args})`
    const otherwise = usage.as === 'read' && shape.max === 0 ? ', or register it with asValue' : ''
    const mayBeValue = shape.min === 0 && helpers.some(({ isValue }) => isValue !== false)
    const problem = `${NOT_CALLED[usage.as]}. Write ${call}${otherwise}.`
    return {
      code: 'not-called',
      problem,
      doubt: mayBeValue ? 'it is registered with asValue' : undefined,
      // Only the user knows the arguments.
      fixes: needsArguments ? [] : withCall(use),
    }
  }
  if (usage.isWhy && !isPredicate)
    return { code: 'unknown-name', problem: 'is a synonym, and only a predicate has "why".' }
  const doubt = mayBeInRow && usage.isOptional ? 'the row has it' : undefined
  const given = usage.args.filter((arg) => !ts.isSpreadElement(arg)).length
  const hasSpread = given < usage.args.length
  const problem = countProblem(shape, hasSpread ? Math.max(given, shape.min) : given)
  if (problem) return { code: 'argument-count', problem: `${problem}.`, doubt }
  const risk = !hasSpread && missingRecordRisk(helpers, signatures, given)
  return risk ? { code: 'argument-count', problem: risk, doubt, isWarning: true } : undefined
}

function valueMisstep(use: Use, answers: ts.Type[]): Misstep | undefined {
  const { usage } = use
  const isCalled = usage.as === 'call' ? usage.isWhy || !usage.isByEngine : usage.as === 'callback'
  const mayBeFunction = (type: ts.Type) =>
    type.flags & ts.TypeFlags.Any || type.getCallSignatures().length > 0 || type.getProperty('why')
  if (!isCalled || answers.length === 0 || answers.flatMap(unionParts).some(mayBeFunction))
    return undefined
  return {
    code: 'unknown-name',
    problem: 'is registered with asValue, so it is a value and no function. Remove the call.',
    fixes: withoutCall(use),
  }
}

/** Why a call is doubtful that leaves out a record which its predicate reads only with `?.`. */
export function missingRecordRisk(
  helpers: Helper[],
  signatures: Signatures,
  given: number,
): string | undefined {
  const shape = signatures.of(helpers)
  const isPredicate = helpers.some((helper) => helper.isPredicate)
  const tooFew =
    isPredicate && countProblem({ ...shape, min: shape.wanted }, Math.min(given, shape.max))
  return tooFew
    ? `${tooFew}. It reads the missing one with "?.", so it does not throw, and may answer yes.`
    : undefined
}
