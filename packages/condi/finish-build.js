// Writes the entry points, once tsc has built the source as ESM and as CommonJS.
import { readFileSync, writeFileSync } from 'node:fs'

const dist = new URL('dist/', import.meta.url)
const { version } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'))
const write = (file, lines) => writeFileSync(new URL(file, dist), `${lines.flat().join('\n')}\n`)

// Rules, scopes and errors must know each other, even if an app has loaded Condi twice: in both
// formats, or from two installs. So every copy of a version uses these modules of the first one.
const ENTRIES = {
  index: 'index.js',
  express: 'adapters/express/index.js',
  fastify: 'adapters/fastify/index.js',
  handlebars: 'engines/handlebars.js',
  nunjucks: 'engines/nunjucks.js',
  testing: 'testing/index.js',
}
const firstCopy = `(globalThis[Symbol.for('condi@${version}')] ??= { ${Object.keys(ENTRIES).join(', ')} })`
write('first-copy.js', [
  Object.entries(ENTRIES).map(([name, file]) => `import * as ${name} from './esm/${file}'`),
  `export default ${firstCopy}`,
])
write('first-copy.cjs', [
  Object.entries(ENTRIES).map(([name, file]) => `const ${name} = require('./cjs/${file}')`),
  `module.exports = ${firstCopy}`,
])
write('cjs/package.json', ['{ "type": "commonjs" }'])

// Only `condi/fastify` loads fastify-plugin. plugin.ts says why.
const PLUGIN = 'adapters/fastify/plugin.js'
const MARK = 'markAsPlugin(copy.fastify.condi)'

for (const [name, source] of Object.entries(ENTRIES)) {
  const keys = Object.keys(await import(new URL(`esm/${source}`, dist)))
  write(`${name}.js`, [
    "import copy from './first-copy.js'",
    name === 'fastify' ? [`import { markAsPlugin } from './esm/${PLUGIN}'`, MARK] : [],
    keys.map((key) => `export ${key === 'default' ? key : `const ${key} =`} copy.${name}.${key}`),
  ])
  write(`${name}.cjs`, [
    "const copy = require('./first-copy.cjs')",
    name === 'fastify' ? [`const { markAsPlugin } = require('./cjs/${PLUGIN}')`, MARK] : [],
    "Object.defineProperty(exports, '__esModule', { value: true })",
    keys.map((key) => `exports.${key} = copy.${name}.${key}`),
  ])
  for (const format of ['', 'c']) {
    write(`${name}.d.${format}ts`, [
      // An app can add to `condi` only if that module is loaded.
      name === 'index' ? declaredHelpers() : `import './index.${format}js'`,
      `export * from './cjs/${source}'`,
      keys.includes('default') ? `export { condi as default } from './cjs/${source}'` : [],
    ])
  }
}

/** An app's `declare module 'condi'` reaches one format's entry. Both feed the one interface. */
function declaredHelpers() {
  return [
    "/** The names and types of an app's helpers. Add to it with `declare module 'condi'`. */",
    'export interface DeclaredHelpers {}',
    'type DeclaredHere = DeclaredHelpers',
    "declare module './cjs/declared.js' {",
    '  interface DeclaredHelpers extends DeclaredHere {}',
    '}',
    'export {}',
  ]
}
