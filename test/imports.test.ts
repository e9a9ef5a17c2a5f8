import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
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
  const files = readdirSync(source, { recursive: true }).filter((file) =>
    /(?<!\.test)\.ts$/.test(file),
  )
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(join(source, file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')))
  return { files, importsOf }
}

it.each(['condi', 'condi-check'])('in %s no files import each other, not even types', (name) => {
  const { files, importsOf } = sourceOf(name)
  expect(files.length).toBeGreaterThan(10)
  expect(findCycle(importsOf, files)).toBeUndefined()
})

it('one import leads into passes/, so that the rest stands without it', () => {
  const { files, importsOf } = sourceOf('condi')
  const isOfPasses = (file) => dirname(file) === 'passes'
  const waysIn = files
    .filter((file) => !isOfPasses(file))
    .flatMap((file) =>
      importsOf(file)
        .filter(isOfPasses)
        .map((target) => [file, target]),
    )
  expect(waysIn).toEqual([[join('scope', 'scope.ts'), join('passes', 'render.ts')]])
})
