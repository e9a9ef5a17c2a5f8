// Writes the entry points, once tsc has built the source as ESM and as CommonJS.
import { readFileSync, writeFileSync } from 'node:fs'

const dist = new URL('dist/', import.meta.url)
const { version } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'))
const write = (file, lines) => writeFileSync(new URL(file, dist), `${lines.flat().join('\n')}\n`)

const SOURCES = {
  index: 'index.js',
  express: 'adapters/express.js',
  fastify: 'adapters/fastify.js',
  handlebars: 'adapters/handlebars.js',
  nunjucks: 'adapters/nunjucks.js',
}
const entries = Object.entries(SOURCES)

// Rules, scopes and errors must know each other, even if an app has loaded Condi twice: in both
// formats, or from two installs. So every copy of a version hands out the first one's exports.
const key = `Symbol.for('condi@${version}')`
const firstCopy = `(globalThis[${key}] ??= { ${Object.keys(SOURCES).join(', ')} })`
write('first-copy.js', [
  entries.map(([name, source]) => `import * as ${name} from './esm/${source}'`),
  `export default ${firstCopy}`,
])
write('first-copy.cjs', [
  entries.map(([name, source]) => `const ${name} = require('./cjs/${source}')`),
  `module.exports = ${firstCopy}`,
])
write('cjs/package.json', ['{ "type": "commonjs" }'])

for (const [name, source] of entries) {
  const exported = Object.keys(await import(new URL(`esm/${source}`, dist)))
  const named = exported.filter((key) => key !== 'default')
  const ifDefault = (line) => (exported.includes('default') ? [line] : [])
  write(`${name}.js`, [
    "import copy from './first-copy.js'",
    named.map((key) => `export const ${key} = copy.${name}.${key}`),
    ifDefault(`export default copy.${name}.default`),
  ])
  write(`${name}.cjs`, [
    "const copy = require('./first-copy.cjs')",
    "Object.defineProperty(exports, '__esModule', { value: true })",
    exported.map((key) => `exports.${key} = copy.${name}.${key}`),
  ])

  // Both formats share one set of declarations, or an app's DeclaredHelpers would split in two.
  // An adapter imports the index, since only a module that is loaded can be added to.
  for (const [file, index] of [
    [`${name}.d.ts`, 'index.js'],
    [`${name}.d.cts`, 'index.cjs'],
  ]) {
    write(file, [
      name === 'index' ? [] : `import './${index}'`,
      `export * from './cjs/${source}'`,
      ifDefault(`export { condi as default } from './cjs/${source}'`),
    ])
  }
}
