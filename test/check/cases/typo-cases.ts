import { expect, test } from 'vitest'
import { brief, check, expressApp, install, reportOn, run, writeApp } from '../harness.js'

const APP = expressApp(`
  app.get('/', (req, res) => {
    const rows = req.db.query('select id, lot, subject, created_at from posts')
    log(rows[0].authorName, rows[0].blob, rows[0].date, rows[0].line1)
    res.render('page.eta', { row: rows[0], rows })
  })`)

const filesWith = (text: string, others = {}) => ({ ...APP, 'views/page.eta': text, ...others })

test.each([
  ['it.row.authorNmae', 'authorName'],
  ['it.row?.authorname', 'authorName'],
  ['it.row.subjet', 'subject'],
  ['it.row.a.craeted_at', 'created_at'],
  ['it.rows.map((row) => row.subjectt)', 'subject'],
  ['it.rows.lenght', 'length'],
  ['it.row.idd', 'id'],
  ['it.row.nam', 'name'],
  ['it.row.summary + it.row.sumary + it.row.summary', 'summary'],
  ['it.row.publishdAt', 'publishedAt'],
])('%s', async (code, meant) => {
  const schema = { 'prisma/schema.prisma': 'model Post { publishedAt DateTime }' }
  const { warnings, coverage } = await reportOn(writeApp(filesWith(`<%= ${code} %>`, schema)))
  expect(warnings).toMatchObject([
    { code: 'possible-typo', message: expect.stringContaining(`Did you mean "${meant}"?`) },
  ])
  expect(coverage.checked).toBe(0)
})

test.each([
  ['the source has it', '<%= it.row.subject %>'],
  ['the template has it twice', '<%= it.row.subjet %><%= it.row.subjet %>'],
  ['another template has it', '<%= it.row.subjet %>', { 'views/old.eta': '<%= it.a.subjet %>' }],
  ['a schema has it', '<%= it.row.subjet %>', { 'db/1.sql': 'create table a (subjet text)' }],
  ['JSDoc has it', '<%= it.row.subjet %>', { 'a.js': '/** @property {string} subjet */' }],
  ['a label has it', 'Blog: <%= it.row.blog %>'],
  ['nothing is near', '<%= it.row.nickname %>'],
  ['only prose is near', 'a colour <%= it.row.color %>'],
  ['both are short', '<%= it.row.lod %>'],
  ['it is a plural', '<%= it.row.subjects %>'],
  ['it has another number', '<%= it.row.line2 %>'],
  ['it has another first letter', '<%= it.row.rate %>'],
  ["it is JavaScript's own", '<%= it.row.toFixed(1) + it.rows.flatMap(String) %>'],
])('is none if %s', async (_, text, others = {}) => {
  expect(await check(filesWith(text, others))).toEqual([])
})

test('a key of data that is not known may be one too', async () => {
  const app = expressApp(
    `app.get('/', (req, res) => res.render('page.eta', req.db.get('subject')))`,
  )
  expect(await check({ ...app, 'views/page.eta': '<%= it.subjet %>' })).toEqual([
    'possible-typo it.subjet',
    'unknown-data req.db.get',
  ])
})

test('a template that no render reaches is not judged', async () => {
  const others = { 'views/old.eta': '<%= it.row.subjet %>' }
  expect(await check(filesWith('', others))).toEqual([])
})

test('it passes --strict, but counts for --max-warnings', async () => {
  const folder = writeApp(filesWith('<%= it.row.subjet %>'))
  expect(await run(folder, '--strict')).toMatchObject({ exitCode: 0 })
  expect(await run(folder, '--max-warnings', '0')).toMatchObject({ exitCode: 1 })
})

test.each([
  ['ejs', 'ejs', '<% for (const one of rows) { %><%= one.subjet %><% } %>'],
  ['pug', 'pug', 'each one in rows\n  p= one.subjet'],
  ['njk', 'nunjucks', '{% for one in rows %}{{ one.subjet }}{{ loop.index0 }}{% endfor %}'],
  ['hbs', 'hbs', '{{#each rows}}{{subjet}}{{@index}}{{/each}}'],
])('in a loop of %s', async (extension, engine, text) => {
  const source = String(APP['app.js']).replace('.eta', `.${extension}`)
  const folder = writeApp({ ...APP, 'app.js': source, [`views/page.${extension}`]: text })
  expect(brief(await reportOn(install(folder, engine)))).toEqual(['possible-typo subjet'])
})
