import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import manifest from '../../packages/condi-check/package.json' with { type: 'json' }
import { CONFIG, fastifyApp, run, writeApp } from './harness.js'

const APP = fastifyApp(`app.get('/', (request, reply) => {
  request.condi.predicate('isAdmin', () => true)
  return reply.view('page')
})`)

const withPage = (page: string) => writeApp({ ...APP, 'views/page.eta': page })

test('the installed command prints a finding with its source line, and exits with 1', () => {
  const bin = fileURLToPath(
    new URL(`../../packages/condi-check/${manifest.bin['condi-check']}`, import.meta.url),
  )
  const cwd = withPage('<p>\n\t<%= it.isAdmn() + it.isAdmin() %>')
  const { status, stdout } = spawnSync(process.execPath, [bin, '--views', 'views'], {
    cwd,
    encoding: 'utf8',
  })
  expect(stdout.split('\n')).toEqual([
    'views/page.eta:2:6 error: "isAdmn" is neither a helper nor in the data. Did you mean "isAdmin"? [unknown-name]',
    '   <%= it.isAdmn() + it.isAdmin() %>',
    '       ^',
    '',
    'Checked 1 template from 1 render call: 1 error, 0 warnings, 0 unchecked.',
    '',
  ])
  expect(status).toBe(1)
})

test('a warning alone exits with 0, and --json has the documented shape', async () => {
  const { exitCode, stdout } = await run(withPage(''), '--views=views', '--json')
  expect(exitCode).toBe(0)
  const source = "  request.condi.predicate('isAdmin', () => true)"
  const warning = {
    code: 'unused-helper',
    file: 'app.ts',
    line: 10,
    column: 27,
    source,
    routes: [],
  }
  expect(JSON.parse(stdout)).toEqual({
    findings: [],
    warnings: [{ ...warning, message: expect.stringContaining('"isAdmin"') }],
    unchecked: [],
    checked: { renders: 1, templates: 1 },
    coverage: { reads: 0, checked: 0 },
  })
})

test.each([
  ['a warning', { 'views/page.eta': '' }],
  ['an unchecked place', { 'views/page.eta': '<%= it.isAdmin() %>', 'views/other.eta': '' }],
])('--strict fails on %s', async (_, views) => {
  const folder = writeApp({ ...APP, ...views })
  expect((await run(folder, '--views=views')).exitCode).toBe(0)
  expect((await run(folder, '--views=views', '--strict')).exitCode).toBe(1)
})

test('--strict passes a clean app', async () => {
  const { exitCode } = await run(withPage('<%= it.isAdmin() %>'), '--views=views', '--strict')
  expect(exitCode).toBe(0)
})

test('--help and --version need nothing else', async () => {
  expect(await run('.', '--help')).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('--views'),
  })
  expect(await run('.', '--version')).toMatchObject({
    exitCode: 0,
    stdout: `${manifest.version}\n`,
  })
})

test.each([
  ['', 'USAGE'],
  ['views', 'USAGE'],
  ['--views', 'USAGE'],
  ['--views --json', 'USAGE'],
  ['--views views --views other', 'USAGE'],
  ['--views views --fix', 'USAGE'],
  ['--views nowhere', 'VIEWS'],
  ['--views other', 'VIEWS'],
  ['--views views --layout nowhere', 'LAYOUT'],
  ['--views views --project nowhere', 'PROJECT'],
  ['--views views --project app.ts', 'PROJECT'],
  ['--views views --project orphan.json', 'PROJECT'],
  ['--views views --project empty', 'NO_RENDERS'],
])('"%s" is misuse: %s', async (args, code) => {
  const others = {
    'other/a.eta': '',
    'orphan.json': '{ "extends": "./gone.json" }',
    'empty/tsconfig.json': CONFIG['tsconfig.json'],
  }
  const folder = writeApp({ ...APP, ...others, 'views/page.eta': '' })
  const { exitCode, stderr } = await run(folder, ...args.split(' ').filter(Boolean))
  expect(stderr).toContain(`[CONDI_CHECK_${code}]`)
  expect(exitCode).toBe(2)
})

test('misuse under --json is JSON too', async () => {
  const { stdout } = await run(withPage(''), '--json')
  expect(JSON.parse(stdout)).toEqual({
    error: { code: 'CONDI_CHECK_USAGE', message: expect.any(String) },
  })
})

test('no control character of a file or an argument reaches the terminal', async () => {
  const folder = withPage('\u001b[2J\u009b\u202e <%= it["a\\n\\u001b"]() %>')
  for (const args of [
    ['--views', 'views'],
    ['--views', 'views', '--json'],
    ['--views', '\u001b'],
  ]) {
    const { stdout, stderr } = await run(folder, ...args)
    expect(stdout + stderr).toContain('\\u001b')
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u)
  }
})
