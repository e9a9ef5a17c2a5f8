import { isBuiltin } from 'node:module'
import ts from 'typescript'
import type { App } from '../app/model.js'
import { symbolOf } from '../app/values/references.js'
import { groupBy } from '../collections.js'
import { unionParts } from '../compile/signatures.js'
import { count, type Note, placeOf } from '../notes.js'
import { once, oncePerObject } from '../once.js'
import {
  accessedName,
  calledName,
  isAccess,
  isAssignedTo,
  isFunction,
  ownNodes,
  unwrap,
} from '../syntax.js'
import { originOf, partsOf, valuesOf } from './origins.js'
import { placeKey } from './routes.js'
import type { PropertyCheck } from './type-checks.js'

const MAX_STEPS = 500

/** Lists each import that does not resolve, if a template reads a value that has no type because of it. */
export function unknownTypes(app: App, checks: PropertyCheck[]): Note[] {
  const broken = brokenImportsOf(app)
  if (broken.size === 0) return []
  const causes = checks
    .filter(({ verdict }) => verdict === 'untyped')
    .flatMap((check) =>
      [...new Set(startsOf(check, app).flatMap(importsBehind(app)))].map((specifier) => ({
        specifier,
        read: placeKey(check.place),
      })),
    )
  return [...groupBy(causes, ({ specifier }) => specifier)].map(([specifier, all]) => {
    const reads = count(new Set(all.map(({ read }) => read)).size, 'read')
    const advice = /prisma/.test(specifier.text)
      ? 'Install the packages, and run prisma generate.'
      : 'Install or generate it, or correct its name.'
    const message = `The types of "${specifier.text}" are not found, which leaves ${reads} in templates unchecked. ${advice}`
    return { code: 'unknown-types', message, place: placeOf(specifier) }
  })
}

/** The source files whose notes `unknownTypes` may add to. */
export const filesWithBrokenImports = oncePerObject(
  (app: App) => new Set([...brokenImportsOf(app)].map((specifier) => placeOf(specifier).file)),
)

/** A typed value may have one member without a type. Only that member's declaration then tells why. */
function startsOf({ node, names }: PropertyCheck, app: App): readonly ts.Node[] {
  const { checker } = names
  if (!isAny(checker.getTypeAtLocation(node.expression))) return []
  const { way, entries } = originOf(node.expression, names, app)
  const members = way
    .map(unwrap)
    .flatMap((one) => (isAccess(one) && !names.referenceOf(one) ? memberOf(one, checker) : []))
  return members.length > 0 ? members : entries
}

function isAny(type: ts.Type): boolean {
  return unionParts(type).some(({ flags }) => flags & ts.TypeFlags.Any)
}

/** The declarations of the member that is read, if they are in the app's own code. */
function memberOf(read: ts.Node & { expression: ts.Node }, checker: ts.TypeChecker): ts.Node[] {
  const owners = unionParts(checker.getTypeAtLocation(read.expression).getNonNullableType())
  return owners
    .flatMap((owner) => owner.getProperty(accessedName(read) ?? '')?.declarations ?? [])
    .filter((one) => !one.getSourceFile().fileName.includes('/node_modules/'))
}

/** The module's name in an import, a re-export or a call of `require`. */
function specifierOf(node: ts.Node): ts.StringLiteralLike | undefined {
  const [name] =
    ts.isImportDeclaration(node) || ts.isExportDeclaration(node)
      ? [node.moduleSpecifier]
      : ts.isExternalModuleReference(node)
        ? [node.expression]
        : ts.isCallExpression(node) &&
            /^(require|import)$/.test(calledName(node) ?? node.expression.getText())
          ? node.arguments
          : []
  return name && ts.isStringLiteralLike(name) ? name : undefined
}

const brokenImportsOf = oncePerObject(({ values: { nodes, project } }: App) => {
  const { checker, program, host } = project
  const isBroken = (specifier: ts.StringLiteralLike) => {
    const module = checker.getSymbolAtLocation(specifier)
    // Until `prisma generate` has run, the package is there but its client has no type.
    if (module && /^@prisma\/client/.test(specifier.text)) {
      const client = checker.tryGetMemberInModuleExports('PrismaClient', module)
      return (
        /^@prisma\/client(\/\w+)?$/.test(specifier.text) &&
        (!client || isAny(checker.getTypeOfSymbol(client)))
      )
    }
    if (module || isBuiltin(specifier.text)) return false
    // A package that is installed without types does resolve.
    const { fileName } = specifier.getSourceFile()
    return !ts.resolveModuleName(specifier.text, fileName, program.getCompilerOptions(), host)
      .resolvedModule
  }
  return new Set(nodes.flatMap((node) => specifierOf(node) ?? []).filter(isBroken))
})

/** The broken imports that the type of an expression or declaration is taken from. */
const importsBehind = oncePerObject((app: App) =>
  once((start: ts.Node) => {
    const found = new Set([start])
    for (const node of found) {
      if (found.size > MAX_STEPS) break
      for (const next of typeGiversOf(node, app.values.project.checker)) found.add(next)
    }
    return [...brokenImportsOf(app)].filter((specifier) => found.has(specifier))
  }),
)

/** One step back to what a node's type is declared as or inferred from. */
function typeGiversOf(node: ts.Node, checker: ts.TypeChecker): readonly ts.Node[] {
  if (node.getSourceFile().fileName.includes('/node_modules/')) return []
  const specifier = specifierOf(node)
  if (specifier) return [specifier]
  if (ts.isAssertionExpression(node)) return [node.type]
  if (ts.isIdentifier(node)) return symbolOf(checker, node)?.declarations ?? []
  if (ts.isQualifiedName(node)) return [node.left, node.right]
  if (ts.isTypeReferenceNode(node)) return [node.typeName, ...(node.typeArguments ?? [])]
  if (ts.isTypeLiteralNode(node)) return []
  if (ts.isTypeNode(node)) return childrenOf(node)
  if (unwrap(node) !== node) return childrenOf(node).slice(0, 1)
  if (ts.isPropertyAccessExpression(node)) {
    const members = memberOf(node, checker)
    if (members.length > 0) return members
  }
  if (ts.isCallOrNewExpression(node) || ts.isTaggedTemplateExpression(node))
    return giversOfCall(node, checker)
  return [...partsOf(node), ...giversOfDeclaration(node, checker)]
}

/** A generic function, such as `Promise.all` or `map`, hands on the types of its arguments. */
function giversOfCall(call: ts.CallLikeExpression, checker: ts.TypeChecker): ts.Node[] {
  const [callee = call, ...rest] = childrenOf(call)
  const signatures = checker.getTypeAtLocation(callee).getNonNullableType().getCallSignatures()
  return signatures.some(({ typeParameters }) => typeParameters) ? [callee, ...rest] : [callee]
}

function giversOfDeclaration(node: ts.Node, checker: ts.TypeChecker): readonly ts.Node[] {
  const { type, initializer } = node as { type?: ts.Node; initializer?: ts.Node }
  if (type) return [type]
  if (isFunction(node)) {
    if (!ts.isBlock(node.body)) return [node.body]
    return ownNodes(node.body).flatMap((one) => (ts.isReturnStatement(one) && one.expression) || [])
  }
  if (ts.isShorthandPropertyAssignment(node)) return [node.name]
  if (ts.isExportAssignment(node)) return [node.expression]
  if (ts.isImportEqualsDeclaration(node)) return [node.moduleReference]
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    const name = (node.propertyName ?? node.name).getText()
    const members = checker.getTypeAtLocation(node.parent).getProperty(name)?.declarations
    if (members) return members
  }
  const link = ts.findAncestor(
    node,
    (one) => ts.isImportDeclaration(one) || ts.isExportDeclaration(one),
  )
  const { name } = node as ts.NamedDeclaration
  const alias = link && name && checker.getSymbolAtLocation(name)
  if (alias) return [link, ...(checker.getImmediateAliasedSymbol(alias)?.declarations ?? [])]
  // JavaScript declares a member by assigning it.
  if (isAccess(node) && isAssignedTo(node)) return childrenOf(node.parent).slice(-1)
  return initializer ? [initializer] : valuesOf(node)
}

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = []
  ts.forEachChild(node, (child) => void children.push(child))
  return children
}
