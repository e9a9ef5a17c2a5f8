// Runs the manual's complete examples. The quick checks of the manual are in reference.test.ts.
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { examplesIn, PAGES, root } from './pages.js'
import { play, writeFiles } from './run-example.js'

const WITH_EXAMPLES = PAGES.filter((page) => examplesIn(page).sessions.length > 0)

describe.each(WITH_EXAMPLES)('%s', (page) => {
  const { sessions, filesAt } = examplesIn(page)

  for (const [index, session] of sessions.entries()) {
    it(`prints what it shows for "${session[0].command}"`, async () => {
      const folder = mkdtempSync(join(tmpdir(), 'condi-docs-'))
      onTestFinished(() => rmSync(folder, { recursive: true }))
      symlinkSync(join(root, 'test/node_modules'), join(folder, 'node_modules'), 'junction')
      writeFiles(folder, { 'package.json': '{ "type": "module" }', ...filesAt[index] })
      expect(await play(folder, session)).toEqual(session)
    })
  }
})
