// Writes the entry points, once tsc has built the source as ESM and as CommonJS.
import { readFileSync, writeFileSync } from 'node:fs'

const dist = new URL('dist/', import.meta.url)
const { version } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'))
const write = (file, lines) => writeFileSync(new URL(file, dist), `${lines.flat().join('\n')}\n`)

// Rules, scopes and errors must know each other, even if an app has loaded Condi twice: in both
// formats, or from two installs. So every copy of a version uses these modules of the first one.
const SHARED = {
  index: 'index.js',
  express: 'adapters/express/index.js',
  fastifyGuard: 'adapters/fastify/guard.js',
  fastifyHooks: 'adapters/fastify/hooks.js',
  handlebars: 'engines/handlebars.js',
  nunjucks: 'engines/nunjucks.js',
}
const firstCopy = `(globalThis[Symbol.for('condi@${version}')] ??= { ${Object.keys(SHARED).join(', ')} })`
write('first-copy.js', [
  Object.entries(SHARED).map(([name, file]) => `import * as ${name} from './esm/${file}'`),
  `export default ${firstCopy}`,
])
write('first-copy.cjs', [
  Object.entries(SHARED).map(([name, file]) => `const ${name} = require('./cjs/${file}')`),
  `module.exports = ${firstCopy}`,
])
write('cjs/package.json', ['{ "type": "commonjs" }'])

for (const name of ['index', 'express', 'handlebars', 'nunjucks']) {
  const keys = Object.keys(await import(new URL(`esm/${SHARED[name]}`, dist)))
  const values = Object.fromEntries(keys.map((key) => [key, `copy.${name}.${key}`]))
  writeEntry(name, SHARED[name], values)
}
// No other entry may load fastify-plugin: it is CommonJS, which would break their ESM bundles.
writeEntry(
  'fastify',
  'adapters/fastify/index.js',
  {
    condi: 'fastifyPlugin(copy.fastifyHooks.addHooks, { ...copy.fastifyHooks.metadata })',
    guard: 'copy.fastifyGuard.guard',
    default: 'copy.fastifyHooks.addHooks',
  },
  { fastifyPlugin: 'fastify-plugin' },
)

/** @param values the source text of each export */
function writeEntry(name, source, values, imports = {}) {
  write(`${name}.js`, [
    Object.entries({ ...imports, copy: './first-copy.js' }).map(
      ([key, from]) => `import ${key} from '${from}'`,
    ),
    Object.entries(values).map(
      ([key, value]) => `export ${key === 'default' ? key : `const ${key} =`} ${value}`,
    ),
  ])
  write(`${name}.cjs`, [
    Object.entries({ ...imports, copy: './first-copy.cjs' }).map(
      ([key, from]) => `const ${key} = require('${from}')`,
    ),
    "Object.defineProperty(exports, '__esModule', { value: true })",
    Object.entries(values).map(([key, value]) => `exports.${key} = ${value}`),
  ])
  for (const format of ['', 'c']) {
    write(`${name}.d.${format}ts`, [
      // An app can add to `condi` only if that module is loaded.
      name === 'index' ? declaredHelpers() : `import './index.${format}js'`,
      `export * from './cjs/${source}'`,
      values.default ? `export { condi as default } from './cjs/${source}'` : [],
    ])
  }
}

/** An app's `declare module 'condi'` reaches one format's entry. Both feed the one interface. */
function declaredHelpers() {
  return [
    "/** The names and types of an app's helpers. Add to it with `declare module 'condi'`. */",
    'export interface DeclaredHelpers {}',
    'type DeclaredHere = DeclaredHelpers',
    "declare module './cjs/scope/declared.js' {",
    '  interface DeclaredHelpers extends DeclaredHere {}',
    '}',
    'export {}',
  ]
}
