import { existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { createScope } from 'condi'
import { describe, expect, it, onTestFinished } from 'vitest'
import { coded } from '../support.js'
import { examplesIn, PAGES, read, root } from './pages.js'
import { play, writeFiles } from './run-example.js'

const all = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found)
const section = (page, heading) =>
  read(page)
    .split(`\n## ${heading}\n`)[1]
    .split(/\n##+ /)[0]
const anchorsOf = (page) =>
  all(read(page), /^#+ (.*)$/gm).map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

describe.each(PAGES)('%s', (page) => {
  const { files, sessions, filesAt } = examplesIn(page)

  for (const [index, session] of sessions.entries()) {
    it(`prints what it shows for "${session[0].command}"`, async () => {
      const folder = mkdtempSync(join(tmpdir(), 'condi-docs-'))
      onTestFinished(() => rmSync(folder, { recursive: true }))
      symlinkSync(join(root, 'test/node_modules'), join(folder, 'node_modules'), 'junction')
      writeFiles(folder, { 'package.json': '{ "type": "module" }', ...filesAt[index] })
      expect(await play(folder, session)).toEqual(session)
    })
  }

  it('has no example that is never run, and no dead link', () => {
    const uses = [
      ...sessions.flat().map(({ command }) => command),
      ...all(read(page), /(?:from |require\()'(\.\/[^']*)'/g).map((path) =>
        path.replace(/\.js$/, '.ts'),
      ),
    ]
    const scripts = Object.keys(files).filter((name) => /\.([cm]js|ts)$/.test(name))
    expect(scripts.filter((name) => !uses.some((use) => use.includes(name)))).toEqual([])

    const dead = all(read(page), /\]\((?!https?:)([^)\s]+)\)/g).filter((link) => {
      const [path, anchor] = link.split('#')
      const target = path ? join(dirname(page), path) : page
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor))
    })
    expect(dead).toEqual([])
  })
})

it('the README links to every page', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page}`))).toEqual([])
})

it.each(['Errors', 'Warnings'])('the errors page has a remedy for all %s, and no other', (kind) => {
  const codes = all(read(`packages/condi/src/${kind.toLowerCase()}.ts`), /^ {2}\| '(CONDI_\w+)'$/gm)
  expect(codes.length).toBeGreaterThan(5)
  expect(all(section('docs/errors.md', kind), /^\| `(CONDI_\w+)` \| .+ \| \S.+ \|$/gm)).toEqual(
    codes,
  )
})

it.each(['condi', 'condi/fastify', 'condi/express', 'condi/handlebars', 'condi/nunjucks'])(
  'the API page lists just what %s exports',
  async (entry) => {
    const exported = Object.keys(await import(entry)).filter((name) => name !== 'default')
    expect(all(section('docs/api.md', `\`${entry}\``), /^\| `(\w+)/gm).sort()).toEqual(
      exported.sort(),
    )
  },
)

it('each name that the helpers page calls taken is refused', () => {
  const rows = all(section('docs/helpers.md', 'Names'), /^\| [\w-]+ \| (.*)$/gm).join()
  const names = all(rows, /`(\w+)`/g)
  expect(names.length).toBeGreaterThan(40)
  for (const name of names)
    expect(() => createScope().synonym(name, String)).toThrow(coded('INVALID_NAME'))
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
