import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, it } from 'vitest'
import { folderWith } from '../adoption/apps.js'
import { RELEASES } from './list.js'

function runWithoutHistory(...words) {
  const env = { ...process.env, GIT_DIR: folderWith({}) }
  execFileSync('git', ['init', '--quiet'], { env })
  const script = fileURLToPath(new URL('run.js', import.meta.url))
  const options = { env, encoding: 'utf8', stdio: 'pipe' }
  return execFileSync(process.execPath, [script, ...words], options)
    .trim()
    .split('\n')
}

const skipped = (version) => expect.stringContaining(`${version}: skipped`)

it('a clone without the history says that it skipped each release', () => {
  expect(runWithoutHistory()).toEqual(RELEASES.map(({ version }) => skipped(version)))
})

it('a version chooses a release, and must be one', () => {
  expect(runWithoutHistory('0.2.0', 'test/express')).toEqual([skipped('0.2.0')])
  expect(() => runWithoutHistory('0.0.9')).toThrow('There is no release 0.0.9')
})
