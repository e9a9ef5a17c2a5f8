import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, it } from 'vitest'
import { folderWith } from '../adoption/apps.js'
import { RELEASES } from './list.js'

it('a clone without the history says that it skipped each release', () => {
  const env = { ...process.env, GIT_DIR: folderWith({}) }
  execFileSync('git', ['init', '--quiet'], { env })
  const script = fileURLToPath(new URL('run.js', import.meta.url))
  const output = execFileSync(process.execPath, [script], { env, encoding: 'utf8' })
  expect(output.trim().split('\n')).toEqual(
    RELEASES.map(({ version }) => expect.stringContaining(`${version}: skipped`)),
  )
})
