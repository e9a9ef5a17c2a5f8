import type ts from 'typescript'
import type { App, NamedUse, Render } from '../app/model.js'
import { ofKind } from '../app/values/value.js'
import { type Code, type Note, placeOf } from '../notes.js'
import { isAccess } from '../syntax.js'
import type { Names } from './names.js'
import { nearest } from './nearest.js'
import { countProblem, type Signatures } from './signatures.js'
import { parameterType, shown } from './type-checks.js'
import type { TypeJudge } from './type-judge.js'

/** Checks `guard('name')` and `scope.get('name')` against what the app registers. */
export function checkNamedUses(
  app: App,
  checker: ts.TypeChecker,
  signatures: Signatures,
  judge: TypeJudge,
): Note[] {
  const { all, values } = app
  const problemOf = ({ name, options }: NamedUse): [Code, string] | undefined => {
    const helpers = all.helpers.get(name)?.filter(({ isPredicate }) => isPredicate || !options)
    if (!helpers) {
      const similar = nearest(name, all.helpers.keys())
      const doubt = all.doubts.find(
        ({ code }) => code === 'computed-name' || code === 'unknown-code',
      )
      if (doubt && !similar)
        return ['uncertain-name', `"${name}" is not a known helper, but ${doubt.reason}.`]
      return [
        'unknown-name',
        `The app registers no helper "${name}".${similar ? ` Did you mean "${similar}"?` : ''}`,
      ]
    }
    if (helpers.length === 0)
      return ['unknown-name', `"${name}" is a synonym, but a guard needs a predicate.`]
    if (!options || ofKind(options, 'object').length < options.length) return undefined
    const load = values.option(options, 'load')
    const shape = signatures.of(helpers)
    // A predicate need not look at the record that is loaded for the handler.
    const problem = countProblem({ ...shape, max: Infinity }, load.length > 0 ? 1 : 0)
    if (problem)
      return [
        'argument-count',
        `The predicate "${name}" ${problem}. A guard gives it only the record from its option "load".`,
      ]
    const [loader] = ofKind(load, 'function')
    const answer = loader && checker.getSignatureFromDeclaration(loader.node)?.getReturnType()
    const record = answer && checker.getAwaitedType(answer)
    const wanted = shape.signatures.map((signature) => parameterType(checker, signature, 0))
    if (!record || !wanted[0] || wanted.some((type) => judge.fits(record, type))) return undefined
    return [
      'argument-type',
      `"${name}" takes ${shown(checker, wanted[0])}, but the guard loads ${shown(checker, record)}.`,
    ]
  }
  return app.namedUses.flatMap((use) => {
    const [code, message] = problemOf(use) ?? []
    return code && message ? { code, message, place: placeOf(use.node) } : []
  })
}

/** Warns of helpers that a handler registers and nothing uses. */
export function checkUnused(app: App, incomplete: Set<Render>, pages: Names[]): Note[] {
  const used = new Set<string>()
  const keyOf = (node: ts.Node, name: string) =>
    `${node.getSourceFile().fileName} ${node.pos} ${name}`
  const markUsed = ({ own }: Render, isUsed: (name: string) => boolean) => {
    for (const { node, name } of [...own.helpers.values()].flat())
      if (isUsed(name)) used.add(keyOf(node, name))
  }
  for (const render of incomplete) markUsed(render, () => true)
  const usedAnywhere = new Set(app.namedUses.map(({ name }) => name))
  for (const names of pages) {
    const { render } = names.page
    if (!render?.own.helpers.size && !render?.own.doubts.length) continue
    const readsAny = names.nodes.some((node) => takesWholeData(node, names))
    markUsed(render, (name) => readsAny || names.mentions.has(name))
    // An error page may be drawn with the helpers of whichever handler failed.
    if (render.own.doubts.some(({ isOwnCode }) => isOwnCode))
      for (const name of names.mentions.keys()) usedAnywhere.add(name)
  }
  return app.awaitingUse
    .filter(({ node, name }) => !used.has(keyOf(node, name)) && !usedAnywhere.has(name))
    .map(({ node, name }) => ({
      code: 'unused-helper',
      message: `The helper "${name}" is registered, but no template of its route uses it.`,
      place: placeOf(node.arguments[0] ?? node),
    }))
}

/** As in `it[name]` and `describe(it)`. */
function takesWholeData(node: ts.Node, names: Names): boolean {
  const isMember = node.parent && isAccess(node.parent) && names.referenceOf(node.parent)
  return (
    !isMember &&
    names.isData(node) &&
    names.placeOf(node) !== undefined &&
    !('initializer' in node.parent)
  )
}
