import { readdirSync, readFileSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { root } from './docs/pages.js'

/** The first cycle in a graph of files, as the path around it. */
function findCycle(importsOf, files) {
  const cleared = new Set()
  const visit = (file, path) => {
    if (path.includes(file)) return [...path.slice(path.indexOf(file)), file]
    if (cleared.has(file)) return undefined
    for (const next of importsOf(file)) {
      const cycle = visit(next, [...path, file])
      if (cycle) return cycle
    }
    cleared.add(file)
  }
  return files.map((file) => visit(file, [])).find(Boolean)
}

it('a cycle is found', () => {
  const graph = { a: ['b'], b: ['c'], c: ['b'] }
  expect(findCycle((file) => graph[file], ['a'])).toEqual(['b', 'c', 'b'])
})

function sourceOf(name) {
  const source = join(root, 'packages', name, 'src')
  const files = readdirSync(source, { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => file.replaceAll(sep, '/'))
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(join(source, file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => posix.join(file, '..', fileName.replace(/\.js$/, '.ts')))
  return { files, importsOf }
}

it.each(['condi', 'condi-check'])('in %s no files import each other, not even types', (name) => {
  const { files, importsOf } = sourceOf(name)
  expect(files.length).toBeGreaterThan(10)
  expect(findCycle(importsOf, files)).toBeUndefined()
})

/** Each import of a package, as the file that has it and the file that it names. */
function importsIn(name) {
  const { files, importsOf } = sourceOf(name)
  return files.flatMap((file) => importsOf(file).map((target) => [file, target]))
}

/**
 * A part imports only from the rows above its own. `*` stands for the other files at the top of
 * `src`, which everything may use. docs/architecture.md tells what each part does.
 */
const LAYERS = {
  condi: [
    ['*'],
    ['explain/', 'render/'],
    ['contracts/', 'engines/', 'fluent/', 'guards/', 'passes/'],
    ['scope/'],
    ['inspector/'],
    ['adapters/'],
    ['adapters/express/', 'adapters/fastify/', 'index.ts'],
    ['testing/'],
  ],
  'condi-check': [
    ['*'],
    ['app/'],
    ['engines/', 'settings.ts', 'silence.ts'],
    ['pages/'],
    ['compile/'],
    ['rules/'],
    ['report/'],
    ['check.ts'],
    ['editor/'],
    ['command.ts'],
    ['main.ts'],
  ],
}

function importsAgainst(layers, imports) {
  const partOf = (file) => {
    const part = layers.flat().findLast((part) => file.startsWith(part))
    if (!part && file.includes('/')) throw new Error(`Give the folder of ${file} a row in LAYERS.`)
    return part ?? '*'
  }
  const rowOf = (part) => layers.findIndex((row) => row.includes(part))
  return imports.filter((pair) => {
    const [from, to] = pair.map(partOf)
    return from !== to && rowOf(from) <= rowOf(to)
  })
}

it('an import from a later row or the same row is found, and so is a new folder', () => {
  const layers = [['*'], ['a/', 'b/'], ['c/']]
  const right = [
    ['a/x.ts', 'a/y.ts'],
    ['c/x.ts', 'a/x.ts'],
    ['a/x.ts', 'errors.ts'],
  ]
  const wrong = [
    ['a/x.ts', 'c/x.ts'],
    ['a/x.ts', 'b/x.ts'],
    ['errors.ts', 'a/x.ts'],
  ]
  expect(importsAgainst(layers, [...right, ...wrong])).toEqual(wrong)
  expect(() => importsAgainst(layers, [['d/x.ts', 'a/x.ts']])).toThrow('d/x.ts')
})

it.each(Object.keys(LAYERS))('in %s imports point one way between the folders', (name) => {
  expect(importsAgainst(LAYERS[name], importsIn(name))).toEqual([])
})

it('one import leads into passes/, so that the rest stands without it', () => {
  const waysIn = importsIn('condi').filter(
    ([file, target]) => !file.startsWith('passes/') && target.startsWith('passes/'),
  )
  expect(waysIn).toEqual([['scope/scope.ts', 'passes/render.ts']])
})

it.each(['editor/', 'report/'])('%s gets its findings without importing rules/', (front) => {
  const fromRules = importsIn('condi-check').filter(
    ([file, target]) => file.startsWith(front) && target.startsWith('rules/'),
  )
  expect(fromRules).toEqual([])
})
