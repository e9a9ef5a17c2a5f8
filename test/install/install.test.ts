import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { examplesIn, read, root } from '../docs/pages.js'
import { play, writeFiles } from '../docs/run-example.js'

const scratch = mkdtempSync(join(tmpdir(), 'condi-install-'))
const { version, scripts } = JSON.parse(read('package.json'))
const tarball = (name) => join(scratch, `${name}-${version}.tgz`)
const tool = (name) => join(root, 'test/node_modules/.bin', name)

const versions = JSON.parse(read('test/package.json')).devDependencies
const tested = (...names) => names.map((name) => `${name}@${versions[name]}`)
const FOR_FASTIFY = tested('fastify', '@fastify/view', 'eta')

// What `npm run` says about this checkout must not steer the installs outside it.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) =>
      !/^(npm_(package|lifecycle|config_(local_|global_)?prefix|config_loglevel)|NODE_PATH)/.test(
        key,
      ),
  ),
)

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' })
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0)
  return stdout
}

function newApp(name) {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFiles(folder, { 'package.json': '{ "private": true }' })
  return folder
}

/** Runs a page's example as it stands, and again with each `import` turned into a `require`. */
async function expectExampleToRun(folder, page) {
  const {
    files,
    sessions: [session],
  } = examplesIn(page)
  const script = Object.keys(files).find((name) => name.endsWith('.mjs'))
  const required = files[script]
    .replace('import condi from', 'import { condi } from')
    .replace(/^import (.*) from (.*)$/gm, 'const $1 = require($2);')
    .replace(/^await /gm, '')
  writeFiles(folder, { ...files, 'required.cjs': required })
  const viaRequire = [{ command: 'node required.cjs &', output: '' }, ...session.slice(1)]
  expect(await play(folder, session)).toEqual(session)
  expect(await play(folder, viaRequire)).toEqual(viaRequire)
}

function expectToCompile(folder, source) {
  writeFiles(folder, { 'typed.mts': source, 'typed.cts': source })
  const options = '--strict --noEmit --module nodenext --target es2023 --types node'.split(' ')
  run(folder, tool('tsc'), ...options, 'typed.mts', 'typed.cts')
}

beforeAll(() => {
  run(
    root,
    'npm',
    'pack',
    './packages/condi',
    './packages/condi-check',
    '--pack-destination',
    scratch,
  )
})
afterAll(() => rmSync(scratch, { recursive: true }))

describe.each(['condi', 'condi-check'])('the %s tarball', (name) => {
  it('has its README, its licence and no tests, and publint is clean', () => {
    const files = run(scratch, 'tar', '-tzf', tarball(name)).trim().split('\n')
    expect(
      files
        .filter((file) => !file.startsWith('package/dist/') && !file.startsWith('package/bin/'))
        .sort(),
    ).toEqual(['package/LICENSE', 'package/README.md', 'package/package.json'])
    expect(files.filter((file) => /\.test\.|test-support|tsbuildinfo/.test(file))).toEqual([])
    expect(run(scratch, tool('publint'), 'run', tarball(name), '--strict')).toContain('All good')
  })
})

it('arethetypeswrong is clean', () => {
  // Its one complaint about any ESM package dates from before Node could require one.
  const options = ['--ignore-rules', 'cjs-resolves-to-esm']
  expect(run(scratch, tool('attw'), tarball('condi'), ...options)).toContain('No problems found')
})

it('from tarballs, a Fastify app renders, compiles and is checked without Express', async () => {
  const app = newApp('fastify')
  run(
    app,
    'npm',
    'install',
    tarball('condi'),
    tarball('condi-check'),
    ...FOR_FASTIFY,
    ...tested('@types/node'),
  )
  expect(
    ['express', '@types/express'].filter((name) => existsSync(join(app, 'node_modules', name))),
  ).toEqual([])
  writeFiles(app, examplesIn('README.md').files)
  run(app, 'npx', '--no', '--', 'condi-check', '--views', 'views')
  const template = readFileSync(join(app, 'views/cart.eta'), 'utf8')
  writeFiles(app, { 'views/cart.eta': template.replace('cssFor', 'cssFro') })
  const check = spawnSync('npx', ['--no', '--', 'condi-check', '--views', 'views'], {
    cwd: app,
    env,
    encoding: 'utf8',
  })
  expect([check.status, check.stdout]).toEqual([
    1,
    expect.stringMatching(/cart\.eta:2:\d+.*cssFor/),
  ])

  await expectExampleToRun(app, 'README.md')
  expectToCompile(
    app,
    `import { ensure, fluent, predicate } from 'condi'
    import { condi, guard } from 'condi/fastify'
    import { registerCondi } from 'condi/handlebars'
    import Fastify from 'fastify'
    export const chain = fluent<{ paid: boolean }>().flag('paid').is.notPaid
    export const rule = predicate('large', (cents: number) => cents > 100)
    Fastify().register(condi).get('/', { preHandler: guard('isAdmin') }, (request) => {
      return ensure(request.condi.predicate('large', rule), 1) && registerCondi.name
    })`,
  )
})

it.each(['4', '5'])(
  'from a tarball, an Express %s app renders and compiles without Fastify',
  async (major) => {
    const app = newApp(`express${major}`)
    run(
      app,
      'npm',
      'install',
      tarball('condi'),
      `express@${major}`,
      `@types/express@${major}`,
      ...tested('eta', '@types/node'),
    )
    expect(existsSync(join(app, 'node_modules/fastify'))).toBe(false)
    await expectExampleToRun(app, 'docs/express.md')
    expectToCompile(
      app,
      `import { condi, guard } from 'condi/express'
    import express from 'express'
    express().use(condi()).get('/:id', guard('isAdmin'), (req, res) => {
      res.json(req.condi.synonym('id', () => req.params.id.length)().toFixed())
    })`,
    )
  },
)

describe('from a git URL', () => {
  const url = `git+${pathToFileURL(root)}`

  it('npm installs it', async () => {
    const app = newApp('npm-git')
    run(app, 'npm', 'install', url, ...FOR_FASTIFY)
    await expectExampleToRun(app, 'README.md')
  })

  it('pnpm installs it', async () => {
    const app = newApp('pnpm-git')
    const spec = `${url}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}&path:packages/condi`
    const [pnpm] = scripts.setup.match(/pnpm@\S+/)
    run(app, 'npx', '--yes', pnpm, 'add', spec, `--allow-build=condi@${spec}`, ...FOR_FASTIFY)
    await expectExampleToRun(app, 'README.md')
  })
})
