import ts from 'typescript'
import type { App, NamedUse } from '../app/model.js'
import { countProblem, type Signatures } from '../compile/signatures.js'
import { insertion, type Note, placeOf } from '../notes.js'
import { accessedName, ITERATORS, isAccess, isNot, operatorOf, withWrappers } from '../syntax.js'
import { isPreloaded, preloadsOf, problemAndAdvice, unseenPreload } from './async-calls.js'
import type { Usage } from './uses.js'

/** Reports a helper that a callback of `scope.render` does not call, or not as it was registered. */
export function checkDraws(app: App, signatures: Signatures): Note[] {
  const reads = app.namedUses.filter(({ isRead, node }) => isRead && isAccess(node.parent))
  return reads.flatMap((use): Note | [] => {
    const { name, node } = use
    const helpers = app.all.helpers.get(name)
    if (!helpers?.every(({ isValue }) => isValue === false)) return []
    const [shape, place, call] = [signatures.of(helpers), placeOf(node), callOf(use)]
    if (call) {
      const problem =
        !call.arguments.some(ts.isSpreadElement) && countProblem(shape, call.arguments.length)
      const message = `The helper "${name}" ${problem}.`
      return problem ? { code: 'argument-count', message, place } : []
    }
    // A test beside a call asks whether the helper is there.
    const isCalledBeside = reads.some(
      (other) =>
        other.name === name && callOf(other) && functionAround(other) === functionAround(use),
    )
    if (isCalledBeside || !needsAnswer(withWrappers(node.parent))) return []
    const written = `${node.parent.getText()}(${shape.min > 0 ? '…' : ''})`
    const message = `The helper "${name}" is used without being called. Write ${written}.`
    const edits = [insertion(place, node.parent.end, '()')]
    const fixes = shape.min > 0 ? [] : [{ title: `Write ${written}`, edits }]
    return { code: 'not-called', message, place, fixes }
  })
}

/** Reports the calls of async helpers in such a callback that fail, because their scope has no passes. */
export function unpreloadedInDraws(app: App, signatures: Signatures): Note[] {
  const draws = app.draws.filter(({ passes }) => passes === false)
  return draws.flatMap(({ reads, supply }) =>
    reads.flatMap(({ name, node }) => {
      const helpers = supply.helpers.get(name)
      if (!helpers?.every(({ isValue }) => isValue === false) || !signatures.isAsync(helpers))
        return []
      const preloads = preloadsOf(name, [supply, app.unplaced])
      const uses = ts.isBindingElement(node.parent)
        ? app.values.references.usesOf(node.parent)
        : [node.parent]
      return uses.flatMap((use): Note | [] => {
        const usage = callUsageOf(use)
        if (!usage || isPreloaded({ name, usage }, preloads)) return []
        const place = placeOf(ts.isIdentifier(use) ? use : node)
        const doubt = unseenPreload(app, name, supply.doubts)
        if (doubt)
          return {
            code: 'uncertain-name',
            message: `"${name}" is not seen to be preloaded, but ${doubt}.`,
            place,
          }
        const [problem, advice] = problemAndAdvice({ name, usage }, preloads, use.getText())
        return {
          code: 'not-preloaded',
          message: `The async helper "${name}" ${problem}, and passes are off. ${advice}`,
          place,
        }
      })
    }),
  )
}

/** Undefined unless the helper is called here, by the code or by an array's method. */
function callUsageOf(use: ts.Node): Usage | undefined {
  const helper = withWrappers(use)
  const isWhy = accessedName(helper.parent) === 'why'
  const callee = isWhy ? helper.parent : helper
  const { parent } = callee
  if (!ts.isCallExpression(parent)) return undefined
  if (parent.expression === callee)
    return { as: 'call', args: parent.arguments, isOptional: false, isWhy }
  return ITERATORS.has(accessedName(parent.expression) ?? '') ? { as: 'callback' } : undefined
}

function callOf({ node }: NamedUse): ts.CallExpression | undefined {
  const callee = withWrappers(node.parent)
  const { parent } = callee
  return ts.isCallExpression(parent) && parent.expression === callee ? parent : undefined
}

function functionAround({ node }: NamedUse): ts.Node | undefined {
  return ts.findAncestor(node, ts.isFunctionLike)
}

/** Whether a value is tested or printed. One that is handed on may still be called. */
function needsAnswer(value: ts.Node): boolean {
  const { parent } = value
  if (ts.isConditionalExpression(parent)) return parent.condition === value
  if (!ts.isBinaryExpression(parent))
    return isNot(parent) || ts.isIfStatement(parent) || ts.isTemplateSpan(parent)
  return operatorOf(parent) === '+' || (operatorOf(parent) === '&&' && parent.left === value)
}
