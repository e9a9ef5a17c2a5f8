import { isBuiltin } from 'node:module'
import type ts from 'typescript'
import type { PackageValue, Value } from '../values/value.js'
import type { Gap } from './model.js'

// Any other package may set locals that templates call, as translation middleware does.
const ADDS_NO_NAMES = new Set(
  `condi eta express fastify fastify-plugin body-parser compression cookie-parser cookie-session
   cors express-async-handler express-rate-limit express-session express-validator helmet
   method-override morgan multer passport pino-http serve-favicon serve-static`.split(/\s+/),
)

/** What a package that gets hold of a request leaves in doubt. */
export function gapsOfPackage({ name, node }: PackageValue): Gap[] {
  const [first = ''] = name.split('/')
  if (first === '@fastify' || ADDS_NO_NAMES.has(first) || isBuiltin(name)) return []
  const reason = `the package ${name} may register helpers or set locals`
  return [{ code: 'unknown-code', node, reason, quiet: true }]
}

/** The package whose types declare a method, as @fastify/csrf-protection's do `app.csrfProtection`. */
export function declaringPackage(checker: ts.TypeChecker, value: Value): PackageValue | undefined {
  if (value.kind !== 'member' && value.kind !== 'unknown') return undefined
  const { node } = value
  const declaration = checker.getSymbolAtLocation(node)?.declarations?.[0]
  const folders = declaration?.getSourceFile().fileName.split('/') ?? []
  if (!folders.includes('node_modules')) return undefined
  const [first = '', second = ''] = folders.slice(folders.lastIndexOf('node_modules') + 1)
  // The language's and the frameworks' own methods, such as `map.set`, may keep what they get.
  if (['typescript', '@types', 'fastify'].includes(first)) return undefined
  return {
    kind: 'package',
    node,
    name: first.startsWith('@') ? `${first}/${second}` : first,
    path: [],
  }
}

export function isCondiAdapter({ name, path }: PackageValue): boolean {
  return ['condi/fastify', 'condi/express'].includes(name) && ['', 'condi'].includes(path.join())
}
