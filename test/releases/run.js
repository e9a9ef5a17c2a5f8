// Runs the tests of each release, taken from git history, against today's build.
// A version on the command line chooses a release. Other words go to vitest, where they choose
// files by a part of their path.
import { execFileSync, spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { judge } from './judge.js'
import { EDITS, LEFT_OUT, OUTDATED, RELEASES } from './list.js'

const root = fileURLToPath(new URL('../..', import.meta.url))
const isVersion = (word) => /^\d+\.\d+\.\d+$/.test(word)
const versions = process.argv.slice(2).filter(isVersion)
const words = process.argv.slice(2).filter((word) => !isVersion(word))

/** What a release's tests get from today's checkout, in place of their own. */
const FROM_TODAY = [
  'node_modules',
  'test/node_modules',
  'apps/demo-store/node_modules',
  'packages/condi/dist',
  'packages/condi/node_modules',
  'packages/condi/package.json',
  'packages/condi/tsconfig.json',
  'packages/condi-check',
  'packages/condi-vscode',
]
const FROM_RELEASE = [
  'test',
  'docs',
  'apps/demo-store',
  'tsconfig.base.json',
  'packages/condi/test-support.ts',
  'packages/condi/src/*.test.ts',
]

function hasCommit(commit) {
  return spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: root }).status === 0
}

function checkOut(commit, folder) {
  const options = { cwd: root, maxBuffer: Number.POSITIVE_INFINITY }
  const input = execFileSync('git', ['archive', commit, ...FROM_RELEASE], options)
  execFileSync('tar', ['-x'], { cwd: folder, input })
  for (const path of FROM_TODAY) symlinkSync(join(root, path), join(folder, path))
  // Without a name, so that `condi` resolves as it does for an app. A test reads the scripts.
  const { type, scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type, scripts }))
  // The library's unit tests use its public exports through this file.
  writeFileSync(join(folder, 'packages/condi/src/index.js'), "export * from '../dist/index.js'")
}

function edit(folder, { file, from, to }) {
  const text = readFileSync(join(folder, file), 'utf8')
  if (!text.includes(from)) throw new Error(`${file} does not contain ${from}`)
  writeFileSync(join(folder, file), text.split(from).join(to))
}

/** Gives each test's file, full name and failure. A file that cannot load counts as one test. */
function runTests(folder, leftOut) {
  const output = join(folder, 'results.json')
  const { stderr } = spawnSync(
    process.execPath,
    [
      join(root, 'test/node_modules/vitest/vitest.mjs'),
      ...['run', '--config', 'test/vitest.config.ts', '--passWithNoTests'],
      // The first reporter tells of errors outside any test.
      ...['--reporter=dot', '--reporter=json', `--outputFile=${output}`],
      ...['packages/condi-check/**', ...leftOut.map(({ files }) => files)].map(
        (glob) => `--exclude=${glob}`,
      ),
      ...words,
    ],
    { cwd: folder, encoding: 'utf8', maxBuffer: Number.POSITIVE_INFINITY },
  )
  if (!existsSync(output)) throw new Error(`vitest did not run:\n${stderr}`)
  const tests = JSON.parse(readFileSync(output, 'utf8')).testResults.flatMap((result) => {
    const file = relative(folder, result.name)
    const inFile = result.assertionResults.map(({ fullName, status, failureMessages }) => {
      return { file, name: fullName, failure: status === 'failed' && `${failureMessages[0]}` }
    })
    const hasOwnFailure = result.status === 'failed' && !inFile.some(({ failure }) => failure)
    return hasOwnFailure ? [{ file, name: '', failure: result.message || stderr }] : inFile
  })
  const unhandled = stderr.match(/Unhandled Errors.*/s)?.[0]
  return unhandled ? [...tests, { file: 'any file', name: '', failure: unhandled }] : tests
}

const known = RELEASES.map(({ version }) => version)
const unknown = versions.find((version) => !known.includes(version))
if (unknown) throw new Error(`There is no release ${unknown}. Choose from ${known.join(', ')}.`)

for (const { version, commit } of RELEASES) {
  if (versions.length > 0 && !versions.includes(version)) continue
  if (!hasCommit(commit)) {
    console.log(`${version}: skipped, because this clone lacks commit ${commit.slice(0, 7)}.`)
    continue
  }
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'condi-release-')))
  try {
    checkOut(commit, folder)
    const applies = ({ releases }) => releases?.includes(version) ?? true
    for (const change of EDITS.filter(applies)) edit(folder, change)
    const tests = runTests(folder, LEFT_OUT.filter(applies))
    const { summary, problems } = judge(tests, OUTDATED.filter(applies), words.length > 0)
    console.log([...problems, `${version}: ${summary}`].join('\n\n'))
    if (problems.length > 0) process.exitCode = 1
  } finally {
    rmSync(folder, { recursive: true })
  }
}
