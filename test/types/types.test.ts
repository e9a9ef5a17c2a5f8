import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'

const folder = import.meta.dirname
const cases = readdirSync(folder).filter(
  (file) => file.endsWith('.ts') && !file.endsWith('.test.ts'),
)
const programOf = (files) =>
  ts.createProgram(
    files.map((file) => join(folder, file)),
    {
      strict: true,
      noEmit: true,
      declaration: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      typeRoots: [join(folder, '../node_modules/@types')],
    },
  )
const program = programOf(cases)
const host = {
  getCanonicalFileName: String,
  getCurrentDirectory: () => folder,
  getNewLine: () => '\n',
}

it.each(cases)('%s compiles, but for the lines that must not', (file) => {
  const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(join(folder, file)))
  expect(ts.formatDiagnostics(diagnostics, host)).toBe('')
})

// Declarations count for a whole program, so these get one of their own.
it('declared helpers compile, but for the lines that must not', () => {
  const diagnostics = ts.getPreEmitDiagnostics(
    programOf(['declared/helpers.ts', 'declared/table.ts']),
  )
  expect(ts.formatDiagnostics(diagnostics, host)).toBe('')
})

it('no declaration of the package says `any`', () => {
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.includes('packages/condi/dist'))
  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny)
  expect(ours.length).toBeGreaterThan(10)
  expect(ours.filter(hasAny).map(({ fileName }) => fileName)).toEqual([])
})
