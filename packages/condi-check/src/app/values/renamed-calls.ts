import ts from 'typescript'
import { groupBy } from '../../collections.js'
import { oncePerObject } from '../../once.js'
import { accessedName, descendants, isImportCall, withWrappers } from '../../syntax.js'
import type { Values } from './value.js'

/** For each file, the calls of what it exports where the importer has chosen the name, or uses none. */
export const renamedCalls = oncePerObject((values: Values) => {
  const calls = values.nodes.filter(ts.isStringLiteralLike).flatMap((specifier) => {
    const importer = importerOf(specifier)
    const file = importer && values.ownModule(specifier)
    if (!file) return []
    const names = descendants(importer).filter(
      (node) =>
        ts.isImportClause(node) ||
        ts.isImportEqualsDeclaration(node) ||
        ts.isVariableDeclaration(node) ||
        ((ts.isImportSpecifier(node) || ts.isBindingElement(node)) && node.propertyName),
    ) as ts.Declaration[]
    return [importer, ...names.flatMap((one) => values.references.usesOf(one))]
      .map(withDefault)
      .flatMap((callee) => {
        const { parent: call } = callee
        return ts.isCallExpression(call) && call.expression === callee ? { file, call } : []
      })
  })
  return groupBy(calls, ({ file }) => file)
})

/** The import that a text is the specifier of. For `require`, that is its variable or else the call. */
function importerOf({ parent }: ts.StringLiteralLike): ts.Node | undefined {
  if (ts.isImportDeclaration(parent)) return parent
  if (ts.isExternalModuleReference(parent)) return parent.parent
  if (!ts.isCallExpression(parent) || !isImportCall(parent)) return undefined
  const { parent: holder } = withDefault(parent)
  return ts.isVariableDeclaration(holder) ? holder : parent
}

function withDefault(node: ts.Node): ts.Node {
  const whole = withWrappers(node)
  return accessedName(whole.parent) === 'default' ? withWrappers(whole.parent) : whole
}
