import { describe, expect, test } from 'vitest'
import { brief, fastifyApp, reportOn, run, writeApp } from '../harness.js'

const route = (data: string) => `app.get('/', async (_, reply) => reply.view('page', ${data}))`
const LOOP = '<% for (const row of it.rows) { %><%= row.total %><% } %>'

describe('unknown-types', () => {
  const reportWith = (code: string, data: string, text = LOOP, others = {}) =>
    reportOn(
      writeApp({ ...fastifyApp(`${code};\n${route(data)}`), 'views/page.eta': text, ...others }),
    )
  const DB = `import { db } from 'gone'`

  test.each([
    [DB, 'await db.all()'],
    [`import db from 'gone'`, 'db.all().filter(Boolean)'],
    [`import * as db from 'gone'`, '[db.first()]'],
    [`import db = require('gone')`, 'db.all()'],
    [`const { db } = await import('gone')`, 'db.all()'],
    [`import { Client } from 'gone'; const db = new Client()`, 'db.all()'],
    [
      `${DB}; async function load() { const { rows } = await db.all(); return rows }`,
      'await load()',
    ],
    [`${DB}; declare function all<T>(list: T): T; const [rows] = all([db.all()])`, 'rows'],
    [`import type { Row } from 'gone'; declare function load(): Promise<Row[]>`, 'await load()'],
    [`import type { Row } from 'gone'`, `JSON.parse('') as Row[]`],
    [
      `import { Db } from 'gone'; class Posts { constructor(private db: Db) {} all() { return this.db.all() } }`,
      'new Posts(1).all()',
    ],
  ])('%s, and the rows %s', async (code, rows) => {
    expect(brief(await reportWith(code, `{ rows: ${rows} }`))).toEqual(['unknown-types gone'])
  })

  test('is listed at the import, in whichever file that is', async () => {
    const others = { 'db.ts': `\nexport { db } from './generated/client'` }
    const report = await reportWith(`import { db } from './db'`, '{ rows: db.all() }', LOOP, others)
    expect(report.unchecked).toMatchObject([
      { file: 'db.ts', line: 2, message: expect.stringContaining('leaves 1 read in templates') },
    ])
  })

  test.each([
    ['no template reads the value', `{ rows: [{ total: 1 }], other: db.all() }`],
    ['the value has no type anyway', `{ rows: JSON.parse(db.text()) }`],
    ['the app says any', `{ rows: db.all() as any }`],
    ['the app gives it a type', `{ rows: db.all() as { total: number }[] }`],
  ])('is not listed if %s', async (_, data) => {
    expect(brief(await reportWith(DB, data))).toEqual([])
  })

  test.each([
    ['<%= it.page.first.total %>', ['unknown-types gone']],
    ['<%= it.page.meta.total %>', []],
  ])('follows the member that is read: %s', async (text, expected) => {
    const data = `{ page: { first: db.first(), meta: JSON.parse('') } }`
    expect(brief(await reportWith(DB, data, text))).toEqual(expected)
  })

  test.each([
    ['has no types', { 'index.js': '' }, []],
    [
      'is not generated',
      { 'index.d.ts': `export * from '.prisma/client'` },
      ['unknown-types @prisma/client'],
    ],
    [
      'is a stand-in',
      { 'index.d.ts': 'export declare const PrismaClient: any' },
      ['unknown-types @prisma/client'],
    ],
    ['is generated', { 'index.d.ts': 'export declare class PrismaClient { raw(): any }' }, []],
  ])('a Prisma client that %s', async (_, files, expected) => {
    const others = Object.entries(files).map(([name, text]) => [
      `node_modules/@prisma/client/${name}`,
      text,
    ])
    const code = `import { PrismaClient } from '@prisma/client'; const db = new PrismaClient()`
    const report = await reportWith(code, '{ rows: db.raw() }', LOOP, Object.fromEntries(others))
    expect(brief(report)).toEqual(expected)
  })
})

describe('--coverage', () => {
  const source = `const loose = JSON.parse(''), rows = JSON.parse('')
    app.register(condi, { shared(scope) { scope.synonym('who', () => loose) } })
    ${route('{ order: { total: 1 }, user: loose, rows }')}
    app.get('/a', (_, reply) => reply.view('page', { user: { name: '' }, rows: [] }))`
  const files = {
    ...fastifyApp(source),
    'views/page.eta': `<%= it.order?.total %><%= it.user.name %><%= it.who().a.b %>
      <% it.rows.forEach((row) => { %><%~ include('row', { row }) %><% }) %>`,
    'views/row.eta': '<% const { row } = it %><%= row.a + row.b %>',
  }

  test('lists where untyped values enter, most reads first', async () => {
    const { coverage } = await reportOn(writeApp(files), '--coverage')
    const lines = String(files['app.ts']).split('\n')
    const found = coverage.sources?.map(({ file, line, column, reads }) => {
      return `${reads} ${file} ${lines[line - 1].slice(column - 1, column + 4)}`
    })
    expect(found).toEqual(['3 app.ts rows ', '2 app.ts () =>', '1 app.ts loose'])
    expect(coverage).toMatchObject({ reads: 7, checked: 1 })
  })

  test('prints them, and only when asked', async () => {
    const folder = writeApp(files)
    const { stdout } = await run(folder, '--views', 'views', '--coverage')
    expect(stdout).toMatch(/enters a template:\n {2}3 {2}app\.ts:\d+:\d+\n {2}2 /)
    expect((await reportOn(folder)).coverage).toEqual({ reads: 7, checked: 1 })
  })

  test('data that is not known is one such place', async () => {
    const app = {
      ...fastifyApp(route(`JSON.parse('')`)),
      'views/page.eta': '<%= it.a.b + it.c.d %>',
    }
    const { coverage } = await reportOn(writeApp(app), '--coverage')
    expect(coverage.sources).toMatchObject([{ file: 'app.ts', reads: 2 }])
  })
})
