import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createScope } from 'condi'
import { expect, it } from 'vitest'
import { coded } from '../support.js'
import { examplesIn, PAGES, read, root } from './pages.js'

const SOURCE_PAGES = [
  'packages/condi/src/adapters/express/README.md',
  'packages/condi-check/src/README.md',
]
const OTHER_PAGES = ['CONTRIBUTING.md', ...SOURCE_PAGES, 'apps/demo-store/README.md']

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

it.each(PAGES)('%s has no example that is never run', (page) => {
  const { files, sessions } = examplesIn(page)
  const uses = [
    ...sessions.flat().map(({ command }) => command),
    ...all(Object.values(files).join(), /(?:from |require\()'(\.\/[^']*)'/g),
  ]
  const scripts = all(read(page), /^```\w+\n\/\/ (\S+\.(?:[cm]js|ts))$/gm)
  const isUsed = (name) => uses.some((use) => use.split(/[ /]/).includes(name))
  expect(scripts.filter((name) => !isUsed(name))).toEqual([])
})

it.each([...PAGES, ...OTHER_PAGES])('%s has no dead link', (page) => {
  const dead = all(read(page), /\]\((?!https?:)([^)\s]+)\)/g).filter((link) => {
    const [path, anchor] = link.split('#')
    const target = path ? join(dirname(page), path) : page
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor))
  })
  expect(dead).toEqual([])
})

it.each(['docs/architecture.md', ...SOURCE_PAGES])(
  'each source file that %s names exists',
  (page) => {
    const sources = ['condi', 'condi-check']
      .flatMap((name) => readdirSync(join(root, 'packages', name, 'src'), { recursive: true }))
      .map((file) => join('/', file))
    const named = all(read(page), /`((?!test\/)[\w/-]+\.ts)`/g)
    expect(named.length).toBeGreaterThan(5)
    expect(named.filter((name) => !sources.some((file) => file.endsWith(join('/', name))))).toEqual(
      [],
    )
  },
)

it('each page that the packages name exists', () => {
  const named = ['packages', 'apps'].flatMap((folder) =>
    readdirSync(join(root, folder)).flatMap((name) =>
      all(read(`${folder}/${name}/README.md`), /(docs\/[\w-]+\.md)/g),
    ),
  )
  expect(named.length).toBeGreaterThan(2)
  expect(named.filter((page) => !PAGES.includes(page))).toEqual([])
})

it('the README links to every page', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page}`))).toEqual([])
})

it.each(['Errors', 'Warnings'])('the API page has a remedy for all %s, and no other', (kind) => {
  const codes = all(read(`packages/condi/src/${kind.toLowerCase()}.ts`), /^ {2}\| '(CONDI_\w+)'$/gm)
  expect(codes.length).toBeGreaterThan(5)
  expect(all(section('docs/api.md', kind), /^\| `(CONDI_\w+)` \| .+ \| \S.+ \|$/gm)).toEqual(codes)
})

it.each([
  'condi',
  'condi/fastify',
  'condi/express',
  'condi/testing',
  'condi/handlebars',
  'condi/nunjucks',
])('the API page lists just what %s exports', async (entry) => {
  const exported = Object.keys(await import(entry)).filter((name) => name !== 'default')
  expect(all(section('docs/api.md', `\`${entry}\``), /^\| `(\w+)/gm).sort()).toEqual(
    exported.sort(),
  )
})

it('each name that the API page calls reserved is refused', () => {
  const rows = all(section('docs/api.md', 'Reserved names'), /^\| [\w-]+ \| (.*)$/gm).join()
  const names = all(rows, /`(\w+)`/g)
  expect(names.length).toBeGreaterThan(40)
  for (const name of names)
    expect(() => createScope().synonym(name, String)).toThrow(coded('INVALID_NAME'))
})
