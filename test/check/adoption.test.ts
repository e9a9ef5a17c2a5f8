import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { expressApp, type Files, install, notesOf, reportOn, run, writeApp } from './harness.js'

const app = (pages: string[], more = '') =>
  expressApp(`app.use(condi({ shared(scope) { scope.predicate('isStaff', () => true) } }))
    ${pages.map((name) => `app.get('/${name}', (req, res) => res.render('${name}', { order: { total: 1 } }))`).join('\n')}
    ${more}`)

const UNCALLED = '<% if (it.isStaff) {} %>'
const WARNED = '<%= it.order.totl %>'

describe('condi-check-ignore', () => {
  const IGNORE = 'condi-check-ignore not-called'
  test.each([
    ['eta', `<% /* ${IGNORE} */ %>\n${UNCALLED}`, 0],
    ['eta', `${UNCALLED} <!-- ${IGNORE} -->`, 0],
    ['eta', `<% // condi-check-ignore mutation, not-called -- it is old %>\r\n${UNCALLED}`, 0],
    ['ejs', `<%# ${IGNORE} %>\n<%= isStaff %>`, 0],
    ['pug', `//- ${IGNORE}\n= isStaff`, 0],
    ['pug', `//-\n  ${IGNORE}\n= isStaff`, 0],
    ['njk', `{#- ${IGNORE} -#}\n{{ isStaff }}`, 0],
    ['hbs', `{{!-- ${IGNORE}--}}\n{{#each order}}{{#if isStaff}}{{/if}}{{/each}}`, 0],
    ['hbs', `{{~! ${IGNORE} }}\n{{#each order}}{{#if isStaff}}{{/if}}{{/each}}`, 0],
    ['eta', `<!-- ${IGNORE} -->\n\n${UNCALLED}`, 1],
    ['eta', `${UNCALLED}\n<!-- ${IGNORE} -->`, 1],
    ['eta', `<!-- condi-check-ignore unknown-name -->\n${UNCALLED}`, 1],
    ['eta', `<!-- condi-check-ignore -->\n${UNCALLED}`, 1],
    ['eta', `<!-- a --><p>Write ${IGNORE}</p>\n${UNCALLED}`, 1],
  ])('%s: %j', async (extension, page, left) => {
    const setup =
      extension === 'njk' ? `require('nunjucks').configure('views', { express: app })` : ''
    const files = { ...app([`a.${extension}`], setup), [`views/a.${extension}`]: page }
    const folder = install(writeApp(files), 'ejs', 'pug', 'nunjucks', 'handlebars', 'hbs')
    expect(notesOf(await reportOn(folder))).toHaveLength(left)
  })

  test('silences the source, unchecked places and a whole file', async () => {
    const files = {
      ...app(
        ['a.eta'],
        `// condi-check-ignore computed-template\napp.get('/b', (req, res) => res.render(req.name))`,
      ),
      'views/a.eta': '',
      'views/mail.eta': '<!-- condi-check-ignore unreached-template -->',
    }
    expect((await run(writeApp(files), '--strict')).exitCode).toBe(0)
  })
})

describe('options', () => {
  const files: Files = {
    ...app(['a.eta', 'old/b.eta', '(old)/[id].eta']),
    'views/a.eta': WARNED + WARNED,
    'views/old/b.eta': UNCALLED,
    'views/(old)/[id].eta': UNCALLED,
  }
  const withConfig = (condiCheck: unknown) =>
    writeApp({ ...files, 'package.json': JSON.stringify({ condiCheck }) })
  const filesIn = async (folder: string, ...args: string[]) => [
    ...new Set(
      notesOf(JSON.parse((await run(folder, '--json', ...args)).stdout)).map(({ file }) =>
        path.basename(file),
      ),
    ),
  ]

  test.each([
    [['views/old/**'], '[id].eta', 'a.eta'],
    [['./views/old/'], '[id].eta', 'a.eta'],
    [['views/(old)/[id].eta'], 'b.eta', 'a.eta'],
    [['**/{a,b}.eta'], '[id].eta'],
    [['views/*/*', 'views/a.eta']],
    [['!views/a.eta'], '[id].eta', 'b.eta', 'a.eta'],
  ])('--ignore %j', async (globs, ...left) => {
    const args = globs.flatMap((glob) => ['--ignore', glob])
    expect(await filesIn(writeApp(files), ...args)).toEqual(left)
  })

  test.each([
    ['1', 1],
    ['2', 0],
    ['-1', 0],
    ['many', 2],
    ['1.5', 2],
  ])('--max-warnings %s exits with %i on two warnings', async (limit, code) => {
    const { exitCode, stdout } = await run(
      writeApp(files),
      '--ignore=views/*/*',
      '--max-warnings',
      limit,
    )
    expect([exitCode, stdout.includes('Too many warnings')]).toEqual([code, code === 1])
  })

  test('stand in package.json, with paths from there, and a flag wins', async () => {
    const folder = withConfig({ ignore: ['views/*/*'], maxWarnings: 1, views: 'views' })
    expect((await run(folder)).exitCode).toBe(1)
    expect((await run(folder, '--max-warnings=2')).exitCode).toBe(0)
    expect(await filesIn(path.join(folder, 'views'))).toEqual(['a.eta'])
    expect(await filesIn(path.dirname(folder), '--project', folder)).toEqual(['a.eta'])
    expect(await filesIn(folder, '--ignore=views/a.eta')).toEqual(['[id].eta', 'b.eta'])
  })

  test('package.json may require guards', async () => {
    expect(await filesIn(withConfig({ requireGuards: true, ignore: 'views' }))).toEqual(['app.js'])
  })

  test.each([
    [{ maxWarning: 0 }],
    [{ strict: 'yes' }],
    [{ ignore: [1] }],
    [['--strict']],
    ['strict'],
  ])('condiCheck: %j is misuse', async (given) => {
    const { exitCode, stderr } = await run(withConfig(given))
    expect(stderr).toMatch(/"condiCheck" in package\.json.*CONDI_CHECK_USAGE/)
    expect(exitCode).toBe(2)
  })
})

describe('the report', () => {
  test('groups the entries of one cause in the text, and keeps each in the JSON', async () => {
    const old = Object.fromEntries(['b', 'c', 'd'].map((name) => [`views/old/${name}.eta`, '']))
    const folder = writeApp({
      ...app(['a.eta']),
      ...old,
      'views/a.eta': '<%= it.asset() %>\n'.repeat(3),
    })
    expect((await run(folder)).stdout.split('\n')).toEqual([
      expect.stringMatching(/^views\/a\.eta:1:5 error: "asset" is neither/),
      '  <%= it.asset() %>',
      '      ^',
      '  The same cause in 2 more places:',
      '    views/a.eta:2:5, 3:5',
      '',
      expect.stringMatching(/^views\/old\/b\.eta:1:1 unchecked: No known render/),
      '  The same goes for 2 more in views/old:',
      '    c.eta, d.eta',
      '',
      'Checked 4 templates from 1 render call: 3 errors, 0 warnings, 3 unchecked.',
      '',
    ])
    expect(notesOf(await reportOn(folder))).toHaveLength(6)
  })

  test('shortens a long type, and suggests only a close spelling', async () => {
    const form = `{ deceasedAddress1: '', deceasedAddress2: '', deceasedName: '', town: '', postcode: '' }`
    const report = await reportOn(
      writeApp({
        ...app([], `app.get('/', (req, res) => res.render('a.eta', { form: ${form} }))`),
        'views/a.eta': '<%= it.form.purchaserAddress1 + it.form.deceasedAdress1 %>',
      }),
    )
    const type = 'The type { deceasedAddress1, deceasedAddress2, deceasedName, town, … }'
    expect(report.warnings.map(({ message }) => message)).toEqual([
      `${type} has no property "purchaserAddress1".`,
      `${type} has no property "deceasedAdress1". Did you mean "deceasedAddress1"?`,
    ])
  })
})
