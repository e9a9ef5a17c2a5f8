import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { folderWith } from '../adoption/apps.js'
import { PAGES, read, root } from './pages.js'

const PACKAGES = ['condi', 'condi-check', 'condi-vscode'].map((name) => `packages/${name}`)
const FILES = [
  'package.json',
  ...PACKAGES.flatMap((folder) => [`${folder}/package.json`, `${folder}/README.md`]),
  ...PAGES,
]
const { version } = JSON.parse(read('package.json'))

/** Runs the command on a copy of the files, and gives those that it changed. */
function changedBySetting(...args) {
  const folder = folderWith(Object.fromEntries(FILES.map((file) => [file, read(file)])))
  const script = join(root, 'scripts/set-version.js')
  execFileSync(process.execPath, [script, ...args], { cwd: folder, stdio: 'pipe' })
  const after = FILES.map((file) => [file, readFileSync(join(folder, file), 'utf8')])
  return Object.fromEntries(after.filter(([file, text]) => text !== read(file)))
}

it('the version is the same everywhere', () => {
  expect(changedBySetting(version)).toEqual({})
})

it('one command sets the version of each package and tarball, and nothing else', () => {
  const changed = changedBySetting('70.1.0-rc.1')
  for (const file of FILES.filter((file) => file.endsWith('.json'))) {
    expect(JSON.parse(changed[file]).version).toBe('70.1.0-rc.1')
  }
  expect(changed['docs/setup.md']).toContain('condi-70.1.0-rc.1.tgz')
  for (const [file, text] of Object.entries(changed)) {
    expect(text).not.toContain(`${version}.tgz`)
    expect(text.replaceAll('70.1.0-rc.1', version)).toBe(read(file))
  }
})

it.each([[[]], [['v1.0.0']], [['1.0']], [['1.0.0', '2.0.0']]])('the command refuses %j', (args) => {
  expect(() => changedBySetting(...args)).toThrow('Give one version')
})

it('the root package mirrors condi, for installs from git', () => {
  const [mirror, original] = ['package.json', 'packages/condi/package.json'].map((file) =>
    JSON.parse(read(file)),
  )
  for (const key of [
    'name',
    'version',
    'engines',
    'dependencies',
    'peerDependencies',
    'peerDependenciesMeta',
  ]) {
    expect(mirror[key]).toEqual(original[key])
  }
  const entryPoints = (json) =>
    JSON.stringify([json.exports, json.main, json.types, json.typesVersions])
  expect(entryPoints(mirror).replaceAll('./packages/condi/', './')).toBe(entryPoints(original))
})
