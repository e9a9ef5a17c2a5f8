import { createRequire } from 'node:module'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { root } from './docs/pages.js'

const require = createRequire(import.meta.url)
const ENTRIES = ['index', 'express', 'fastify', 'handlebars', 'nunjucks', 'testing']
const declarationsOf = (name) => join(root, 'packages/condi/dist', `${name}.d.ts`)
const program = ts.createProgram(ENTRIES.map(declarationsOf), {
  module: ts.ModuleKind.NodeNext,
  noLib: true,
  types: [],
})

function declaredValues(name) {
  const checker = program.getTypeChecker()
  const entry = checker.getSymbolAtLocation(program.getSourceFile(declarationsOf(name)))
  return checker.getPropertiesOfType(checker.getTypeOfSymbol(entry)).map(({ name }) => name)
}

it.each(ENTRIES)('%s has each value that its types declare, in both formats', async (name) => {
  const specifier = name === 'index' ? 'condi' : `condi/${name}`
  const [imported, required] = [await import(specifier), require(specifier)]
  expect(Object.keys(imported).sort()).toEqual(declaredValues(name).sort())
  expect({ ...required }).toEqual({ ...imported })
})
