import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'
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

describe.each(['condi', 'condi-check'])('in %s', (name) => {
  const source = join(root, 'packages', name, 'src')
  const files = readdirSync(source, { recursive: true }).filter((file) =>
    /(?<!\.test)\.ts$/.test(file),
  )
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(join(source, file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')))

  it('no files import each other, not even for types', () => {
    expect(files.length).toBeGreaterThan(10)
    expect(findCycle(importsOf, files)).toBeUndefined()
  })
})
