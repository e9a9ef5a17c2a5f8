// Runs the manual's complete examples. The quick checks of the manual are in reference.test.ts.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { examplesIn, PAGES } from './pages.js'
import { exampleFolder, play, writeFiles } from './run-example.js'

const WITH_EXAMPLES = PAGES.filter((page) => examplesIn(page).sessions.length > 0)

describe.each(WITH_EXAMPLES)('%s', (page) => {
  const { sessions, filesAt } = examplesIn(page)

  for (const [index, session] of sessions.entries()) {
    it(`prints what it shows for "${session[0].command}"`, async () => {
      expect(await play(exampleFolder(filesAt[index]), session)).toEqual(session)
    })
  }
})

it("condi-check finds nothing wrong with the guide's app", async () => {
  const { 'forgetful.mjs': _, ...files } = examplesIn('docs/guards.md').files
  const folder = exampleFolder(files)
  const [{ output }] = await play(folder, [{ command: 'npx condi-check --ignore your-*' }])
  expect(output).toContain('0 errors, 0 warnings, 0 unchecked')
})

it.each([
  ['menu.test.mjs', 'menu.mjs'],
  ['express-menu.test.mjs', 'your-express-app.mjs'],
])("the recipes' %s fails if a guard is stricter than its link", async (test, app) => {
  const folder = exampleFolder(examplesIn('docs/recipes.md').files)
  const source = readFileSync(join(folder, app), 'utf8')
  writeFiles(folder, { [app]: source.replace("guard('signedIn')", "guard('isAdmin')") })
  await expect(play(folder, [{ command: `node ${test}` }])).rejects.toThrow('member at /profile')
})

it("without a new actor, the recipes' stream would send a private row after access is revoked", async () => {
  const { files, sessions } = examplesIn('docs/recipes.md')
  const session = sessions.find(([{ command }]) => command === 'node stream.mjs &')
  const folder = exampleFolder({
    ...files,
    'stream.mjs': files['stream.mjs'].replace(/^ *request\.actor = .*$/m, ''),
  })
  const [, { output }] = await play(folder, session)
  expect(output.match(/#4/g)).toHaveLength(2)
})
