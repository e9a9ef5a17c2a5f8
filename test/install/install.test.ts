import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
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
    filesAt: [files],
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
  expect(run(scratch, tool('attw'), tarball('condi'))).toContain('No problems found')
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
    await expectExampleToRun(app, 'docs/setup.md')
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

it('the tutorial works from an empty folder', async () => {
  const app = join(scratch, 'tutorial')
  mkdirSync(app)
  const [, setUp] = read('docs/tutorial.md').match(/```sh\n(.*?)```/s)
  run(app, 'bash', '-ec', setUp.replace('/path/to/condi', root))
  const { sessions, filesAt } = examplesIn('docs/tutorial.md')
  for (const [index, session] of sessions.entries()) {
    writeFiles(app, filesAt[index])
    expect(await play(app, session)).toEqual(session)
  }
})

const gitUrl = `git+${pathToFileURL(root)}`
const [pnpm] = scripts.setup.match(/pnpm@\S+/)
// Later versions of Fastify's `inject` require an ES module, which Jest loads only from Node 24.9 on.
const INJECT = 'light-my-request@6.6.0'
const TOOLS = ['jest@30', INJECT, 'esbuild', ...tested('express', '@types/express', '@types/node')]

describe.each([
  ['npm, from the tarball', () => ['npm', 'install', tarball('condi')]],
  ['npm, from the git URL', () => ['npm', 'install', gitUrl]],
  ['pnpm, from the tarball', () => ['npx', '--yes', pnpm, 'add', tarball('condi')]],
  [
    'pnpm, from the git URL',
    () => {
      const spec = `${gitUrl}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}&path:packages/condi`
      return ['npx', '--yes', pnpm, 'add', spec, `--allow-build=condi@${spec}`]
    },
  ],
])('installed by %s', (name, install) => {
  let app
  beforeAll(() => {
    app = newApp(name.replace(/\W+/g, '-'))
    run(app, ...install(), ...FOR_FASTIFY, ...TOOLS)
    cpSync(join(import.meta.dirname, 'app'), app, { recursive: true })
  }, 600_000)
  const bin = (tool) => join(app, 'node_modules/.bin', tool)
  const OUTPUT = '404 true'

  it("runs the README's example, and the links of the installed README lead somewhere", async () => {
    await expectExampleToRun(app, 'README.md')
    const installed = join(app, 'node_modules/condi')
    const links = readFileSync(join(installed, 'README.md'), 'utf8').matchAll(
      /\]\((?!https?:)([^)#]+)/g,
    )
    expect([...links].filter(([, link]) => !existsSync(join(installed, link)))).toEqual([])
  })

  it('loads in Jest with no configuration', () => {
    run(app, bin('jest'))
  })

  it('draws an access table under node:test', () => {
    expect(run(app, 'node', '--test', '--test-reporter=tap', 'access.mjs')).toContain('# pass 1')
  })

  it('compiles with node16, with one DeclaredHelpers for both formats', () => {
    const options = '--strict --noEmit --module node16 --target es2023 --types node'.split(' ')
    run(app, tool('tsc'), ...options, 'declares.cts')
    run(app, tool('tsc'), ...options, 'declares.cts', 'uses.mts')
  })

  it('acts as one copy through import and require', () => {
    expect(run(app, 'node', 'both.mjs').trim()).toBe(OUTPUT)
  })

  it.each(['esm', 'cjs'])('works in a minified %s bundle', (format) => {
    const bundle = join(scratch, `bundle.${format === 'esm' ? 'mjs' : 'cjs'}`)
    const options = ['--bundle', '--minify', '--platform=node', `--format=${format}`]
    run(app, bin('esbuild'), 'bundled.mjs', ...options, `--outfile=${bundle}`)
    expect(run(scratch, 'node', bundle).trim()).toBe(OUTPUT)
  })
})
