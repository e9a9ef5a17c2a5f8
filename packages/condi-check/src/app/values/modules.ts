import ts from 'typescript'
import { oncePerObject } from '../../once.js'
import { accessedName, isAccess, isAssignment, isMember, isNamed, ownNodes } from '../../syntax.js'
import { implementationOf } from './references.js'
import { unknown, type Value, type Values } from './value.js'

/** What `import` or `require` of a specifier gives. */
export function moduleValue(values: Values, specifier: ts.Node): Value[] {
  if (!ts.isStringLiteralLike(specifier)) return unknown(specifier)
  const file = values.ownModule(specifier)
  if (file) {
    const whole = assignedExports(file, undefined).flatMap((node) => values.of(node, values.top))
    return whole.length > 0 ? whole : [{ kind: 'module', file }]
  }
  if (specifier.text.startsWith('.')) return unknown(specifier)
  return [{ kind: 'package', node: specifier, name: specifier.text, path: [] }]
}

/** What `import { name } from specifier` gives. */
export function importedValue(
  values: Values,
  specifier: ts.Node,
  name: string,
  at: ts.Node,
): Value[] {
  const file = ts.isStringLiteralLike(specifier) ? values.ownModule(specifier) : undefined
  const exported = file ? exportedValue(values, file, name) : []
  if (exported.length > 0) return exported
  const whole = moduleValue(values, specifier)
  return name === 'default' ? whole : values.member(whole, name, at)
}

/** What a file exports as its default, or as a whole. */
export function defaultExport(values: Values, file: ts.SourceFile): Value[] {
  const whole = assignedExports(file, undefined).flatMap((node) => values.of(node, values.top))
  return whole.length > 0 ? whole : exportedValue(values, file, 'default')
}

export function exportedValue(values: Values, file: ts.SourceFile, name: string): Value[] {
  const assigned = assignedExports(file, name)
  if (assigned.length > 0) return assigned.flatMap((node) => values.of(node, values.top))
  const { checker } = values.project
  const module = checker.getSymbolAtLocation(file)
  const symbol = module && checker.tryGetMemberInModuleExports(name, module)
  const declaration = symbol && implementationOf(symbol)
  return declaration ? values.declared(declaration, values.top) : []
}

const assignmentsIn = oncePerObject((file: ts.SourceFile) =>
  ownNodes(file).filter((node) => isAssignment(node) || ts.isExportAssignment(node)),
)

/** What CommonJS code assigns to `exports[name]`, or without a name to `module.exports`. */
function assignedExports(file: ts.SourceFile, name: string | undefined): ts.Expression[] {
  const isExports = (node: ts.Node) => isMember(node, 'module', 'exports')
  const isTarget = (node: ts.Node) =>
    name === undefined
      ? isExports(node)
      : isAccess(node) &&
        accessedName(node) === name &&
        (isExports(node.expression) || isNamed(node.expression, 'exports'))
  return assignmentsIn(file).flatMap((node) => {
    if (ts.isExportAssignment(node) && node.isExportEquals && !name) return [node.expression]
    return isAssignment(node) && isTarget(node.left) ? [node.right] : []
  })
}
