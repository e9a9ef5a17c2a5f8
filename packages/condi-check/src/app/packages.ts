import { isBuiltin } from 'node:module'
import type ts from 'typescript'
import { isAccess } from '../syntax.js'
import type { Doubt } from './model.js'
import { ofKind, type PackageValue, type Value, type Values } from './values/value.js'

// Any other package may set locals that templates call, as translation middleware does.
const ADDS_NO_NAMES = new Set(
  `condi eta express fastify fastify-plugin body-parser compression connect-flash cookie-parser
   cookie-session cors csurf express-async-handler express-ejs-layouts express-rate-limit
   express-session express-validator helmet method-override morgan multer passport pino-http
   point-of-view serve-favicon serve-static`.split(/\s+/),
)

export const ADAPTERS = ['condi/fastify', 'condi/express']

/** Whether a value is Condi's `guard`, or a guard that it has made. */
export function isGuard(value: Value): boolean {
  return value.kind === 'package' && ADAPTERS.includes(value.name) && value.path.at(-1) === 'guard'
}

/** Whether a value is a guard's `loaded`. */
export function isRecordReader(value: PackageValue): boolean {
  return value.path.at(-1) === 'loaded' && isGuard({ ...value, path: value.path.slice(0, -1) })
}

/** The function of a rule, if a value is what Condi's `predicate(name, fn)` gives. */
export function closureOfRule(value: Value): Value[] | undefined {
  const isRule =
    value.kind === 'package' && value.name === 'condi' && value.path.join() === 'predicate'
  return isRule && value.node === value.made ? value.args?.[1]?.() : undefined
}

/** What a package that gets hold of a request leaves in doubt. */
export function doubtsAbout({ name, node }: PackageValue): Doubt[] {
  const reason = `the package ${name} may register helpers or set locals`
  return mayAddNames(name) ? [{ node, reason, isPackage: true, packageName: name }] : []
}

export function mayAddNames(packageName: string): boolean {
  const [first = ''] = packageName.split('/')
  return !(first === '@fastify' || ADDS_NO_NAMES.has(first) || isBuiltin(packageName))
}

/** The package whose types declare a method, as @fastify/csrf-protection's do `app.csrfProtection`. */
export function declaringPackage(checker: ts.TypeChecker, value: Value): PackageValue | undefined {
  if (value.kind !== 'member' && value.kind !== 'unknown') return undefined
  const { node } = value
  const file = checker.getSymbolAtLocation(node)?.declarations?.[0]?.getSourceFile().fileName
  const [, name] = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file ?? '') ?? []
  // The language's and the frameworks' own methods, such as `map.set`, may keep what they get.
  if (!name || /^(typescript$|fastify$|@types\/)/.test(name)) return undefined
  return { kind: 'package', node, name, path: [] }
}

export function fromPackage(found: Value[], ...names: string[]): PackageValue[] {
  return ofKind(found, 'package').filter(({ name }) => names.includes(name))
}

/** What a method is called on. */
export function receiverOf(
  values: Values,
  { expression }: ts.CallExpression,
  frame = values.top,
): Value[] {
  return isAccess(expression) ? values.of(expression.expression, frame) : []
}

/** The app's imports from a package, under whatever name. */
export function imports({ nodes }: Values, name: string): boolean {
  return nodes.some((node) => 'text' in node && node.text === name)
}
