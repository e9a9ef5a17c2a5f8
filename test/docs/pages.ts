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

/** A page's complete examples: the files that its blocks name, and its console sessions. */
export function examplesIn(page) {
  const files = {}
  const sessions = []
  for (const [, language, code] of read(page).matchAll(/^```(\w+)\n(.*?)^```$/gms)) {
    const name = code.match(/^(?:\/\/|<% \/\*) (\S+\.(?:mjs|eta))\s/)?.[1]
    if (name) files[name] = code
    if (language !== 'console' || !code.startsWith('$ node ')) continue
    const steps = code.split(/^\$ /m).slice(1)
    sessions.push(
      steps.map((step) => {
        const [command, ...output] = step.trimEnd().split('\n')
        return { command, output: output.join('\n') }
      }),
    )
  }
  return { files, sessions }
}
