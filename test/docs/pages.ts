import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const root = join(import.meta.dirname, '../..')

export const read = (path) => readFileSync(join(root, path), 'utf8')

export const PAGES = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
]

const FILE_NAME = /^(?:\/\/|<% \/\*|<%#) (\S+\.(?:[cm]js|m?ts|json|eta|ejs))\s/

/** The guide builds one app, so these pages start with the files of the page that they follow. */
const FOLLOWS = {
  'docs/helpers.md': 'docs/tutorial.md',
  'docs/rules.md': 'docs/helpers.md',
  'docs/guards.md': 'docs/rules.md',
  'docs/recipes.md': 'docs/guards.md',
  'docs/testing.md': 'docs/guards.md',
}

/**
 * A page's complete examples: the files that its blocks name, and its console sessions. A page may
 * write a file again, so `filesAt` has them as they stood at each session.
 */
export function examplesIn(page) {
  const files = page in FOLLOWS ? examplesIn(FOLLOWS[page]).files : {}
  const sessions = []
  const filesAt = []
  for (const [, language, code] of read(page).matchAll(/^```(\w+)\n(.*?)^```$/gms)) {
    const name = code.match(FILE_NAME)?.[1]
    if (name) files[name] = code
    if (language !== 'console' || !/^\$ (node|npx (ts[xc]|condi-check))\s/.test(code)) continue
    const steps = code.split(/^\$ /m).slice(1)
    filesAt.push({ ...files })
    sessions.push(
      steps.map((step) => {
        const [command, ...output] = step.trimEnd().split('\n')
        return { command, output: output.join('\n') }
      }),
    )
  }
  return { files, sessions, filesAt }
}
