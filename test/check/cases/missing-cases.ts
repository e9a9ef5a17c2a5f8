import { describe, expect, test } from 'vitest'
import {
  brief,
  expressApp,
  type Files,
  install,
  notesOf,
  reportOn,
  run,
  writeApp,
} from '../harness.js'

const route = (args: string, url = '/') => `app.get('${url}', (req, res) => res.render(${args}));`

async function check(body: string, views: Files): Promise<string[]> {
  const files = Object.entries(views).map(([name, text]) => [`views/${name}`, text])
  const app = writeApp({ ...expressApp(body), ...Object.fromEntries(files) })
  return brief(await reportOn(install(app, 'ejs', 'pug', 'nunjucks', 'handlebars', 'hbs')))
}

describe('a value that the data lacks is an error where the engine throws', () => {
  test.each([
    ['ejs', '<%= ordr.total %>', 'unknown-name ordr.total'],
    ['ejs', '<%= title %>', 'unknown-name title'],
    ['ejs', '<% if (title) {} %>', 'unknown-name title'],
    [
      'ejs',
      '<%= locals.title %><%= typeof title %>',
      'never-provided locals.title',
      'never-provided title',
    ],
    ['ejs', '<%= typeof title === "string" ? title : "" %>', 'never-provided title'],
    ['ejs', '<%= typeof title !== "undefined" && title %>', 'never-provided title'],
    ['ejs', '<% if (typeof title === "undefined") { var title = "" } %><%= title %>'],
    ['ejs', '<% title = "" %><%= title %><% for (i = 0; i < 1; i++) { %><%= i %><% } %>'],
    [
      'ejs',
      '<% try { title } catch {} %><%= process.env.A + Buffer.name + settings.env %>',
      'never-provided title',
    ],
    ['ejs', '<%= __filename + __dirname %>', 'unknown-name __dirname'],
    ['ejs', '<%= escapeFn("a") %><% __append(arguments.length) %>'],
    ['ejs', '<% function later() { return title } %>'],
    [
      'eta',
      '<%= it.title %><%= it.ordr?.total %>',
      'never-provided it.title',
      'unknown-property it.ordr',
    ],
    ['eta', '<%= it.ordr.total %>', 'unknown-name it.ordr.total'],
    ['eta', '<%= order.total %>', 'unknown-name order.total'],
    ['eta', '<% const { order } = it %><%= order.total %>'],
    ['eta', '<%= typeof order === "object" && order.total %>'],
    ['eta', '<% for (order of [1]) { %><%= order %><% } %>'],
    ['pug', 'p= title', 'never-provided title'],
    ['pug', 'each row in rows\n  p', 'unknown-name rows'],
    ['pug', 'p= ordr.total', 'unknown-name ordr.total'],
    ['hbs', '{{ordr.total}}', 'unknown-property ordr.total'],
  ])('%s: %s', async (extension, page, ...expected) => {
    const body = route(`'page.${extension}', { order: { total: 1 } }`)
    expect(await check(body, { [`page.${extension}`]: page })).toEqual(expected)
  })

  const page = { 'page.ejs': '<%= title %>' }
  test.each([
    [
      'on the one route that lacks it',
      route(`'page.ejs', { title: 1 }`, '/a') + route(`'page.ejs'`),
      ['unknown-name title'],
    ],
    ['but not with data of unknown keys', route(`'page.ejs', req.body`), ['unknown-data req.body']],
    [
      "nor behind a package's middleware",
      `app.use(require('some-seo')()); ${route(`'page.ejs'`)}`,
      [],
    ],
    ...['[res.locals.title] = req.list', '({ a: [, res.locals.title] } = req)'].map((write) => [
      `nor after ${write}`,
      `app.use((req, res, next) => { ${write}; next() }); ${route(`'page.ejs'`)}`,
      [],
    ]),
    [
      'nor with data that is unpacked into',
      `const data = {}; [data.title] = load(); ${route(`'page.ejs', data`)}`,
      [],
    ],
    ['nor with a global', `global.title = ''; ${route(`'page.ejs'`)}`, []],
    [
      "nor with a package's plugin of the app",
      `require('some-seo')(app); ${route(`'page.ejs'`)}`,
      [],
    ],
    [
      'nor with locals from a loop',
      `for (const key in process.env) app.locals[key] = 1; ${route(`'page.ejs'`)}`,
      ['unknown-locals key'],
    ],
    [
      'nor with locals that are defined',
      `Object.defineProperty(app.locals, 'title', {}); ${route(`'page.ejs'`)}`,
      ['unknown-locals Object.defineProperty'],
    ],
  ])('%s', async (_, body, expected) => {
    expect(await check(body, page)).toEqual(expected)
  })

  test('a route that lacks it may never take the branch', async () => {
    const body =
      route(`'page.ejs', { isNew: req.a, title: 1 }`, '/a') + route(`'page.ejs', { isNew: req.b }`)
    expect(await check(body, { 'page.ejs': '<% if (isNew) { %><%= title %><% } %>' })).toEqual([])
  })
})

describe('a name that nothing provides', () => {
  const NJK = `require('nunjucks').configure('views', { express: app });`
  test.each([
    ['eta', '<% if (!it.isBanned) {} %>', 'never-provided it.isBanned'],
    ['ejs', '<%= locals.isBanned ? 1 : 2 %>', 'never-provided locals.isBanned'],
    ['pug', 'unless isBanned\n  p', 'never-provided isBanned'],
    ['njk', '{% if not isBanned %}{% endif %}', 'never-provided isBanned'],
    ['hbs', '{{#unless isBanned}}{{/unless}}', 'never-provided isBanned'],
    [
      'eta',
      '<%= it.isBanned || "a default" %><%= it.isBanned %>',
      ...Array(2).fill('never-provided it.isBanned'),
    ],
    ['eta', '<% if (it.isBlocked) {} %>'],
    ['njk', '{% set isBanned = 1 %}{% if isBanned %}{% endif %}'],
    ['njk', '{% for a in [1] %}{% if loop.first %}{% endif %}{% endfor %}'],
    ['njk', '{% macro m() %}{% if caller %}{% endif %}{% endmacro %}{{ m() }}'],
    ['pug', 'mixin m\n  if block\n    p\n  if attributes.a\n    p\n+m'],
    ['hbs', '{{#each rows}}{{#if isBanned}}{{/if}}{{#if @first}}{{/if}}{{/each}}'],
  ])('%s: %s', async (extension, page, ...expected) => {
    const body =
      (extension === 'njk' ? NJK : '') +
      route(`'page.${extension}', { isBlocked: req.a, rows: req.b }`)
    expect(await check(body, { [`page.${extension}`]: page })).toEqual(expected)
  })

  const page = { 'page.eta': '<% if (!it.isBanned) {} %>' }
  test.each([
    ['another route passes it', route(`'page.eta', { isBanned: true }`, '/a')],
    ['the source sets it on some object', 'exports.ban = (data) => { data.isBanned = true };'],
    ['a package may set it', `app.use(require('some-bans')());`],
  ])('is fine if %s', async (_, more) => {
    expect(await check(more + route(`'page.eta'`), page)).toEqual([])
  })

  test('does not fail --strict, but counts as a warning', async () => {
    const folder = writeApp({
      ...expressApp(route(`'page.eta'`)),
      'views/page.eta': page['page.eta'],
    })
    expect((await run(folder, '--strict')).exitCode).toBe(0)
    expect((await run(folder, '--max-warnings', '0')).exitCode).toBe(1)
  })
})

describe('finding templates', () => {
  const SHARED = `app.use(condi({ shared(scope) { scope.predicate('isStaff', () => true) } }));`
  const UNCALLED = '<% if (it.isStaff) {} %>'
  async function found(body: string, files: Files): Promise<string[]> {
    const folder = install(writeApp({ ...expressApp(SHARED + body), ...files }), 'nunjucks')
    const { stdout, stderr } = await run(folder, '--json')
    expect(stderr).toBe('')
    return notesOf(JSON.parse(stdout)).map(({ code, file }) => `${code} ${file}`)
  }

  test.each([
    [`'custom'`, 'missing-template app.js'],
    ['process.env.THEME', 'unknown-engine app.js'],
    [`'node_modules/theme'`, 'unknown-engine app.js'],
  ])('a page is missing from the folders %s and "views"', async (folder, expected) => {
    const body = `app.set('views', [${folder}, 'views']); ${route(`'a.eta'`)}${route(`'gone.eta'`, '/b')}`
    expect(await found(body, { 'views/a.eta': '' })).toEqual([expected])
  })

  test.each([`config.root + '/app/views'`, `\`\${config.root}/app/views\``])(
    'the folder %s is found by its end',
    async (folder) => {
      const body = `app.set('views', ${folder}); ${route(`'a.eta'`)}`
      expect(await found(body, { 'app/views/a.eta': UNCALLED })).toEqual([
        'not-called app/views/a.eta',
      ])
    },
  )

  test.each([
    `\`\${req.theme}/cart\``,
    `req.theme + '/cart'`,
    `require('path').join(req.theme, 'cart')`,
  ])('the name %s stands for every template that fits', async (name) => {
    const views = {
      'views/dark/cart.eta': '<%= it.total() %>',
      'views/light/cart.eta': `<%~ include('/parts/cart', { rows: [] }) %>`,
      'views/parts/cart.eta': '<%= it.rows.length %>',
      'views/light/minicart.eta': '',
    }
    expect(await found(`app.set('view engine', 'eta'); ${route(name)}`, views)).toEqual([
      'unknown-name views/dark/cart.eta',
      'unreached-template views/light/minicart.eta',
    ])
  })

  test('a name that would fit all of a folder stays computed', async () => {
    const body = `app.set('view engine', 'eta'); ${route(`\`help/\${req.params.page}\``)}${route(`'home'`, '/a')}`
    const views = { 'views/home.eta': '', 'views/help/a.eta': '<%= it.old.title %>' }
    expect(await found(body, views)).toEqual([
      'computed-template app.js',
      'unreached-template views/help/a.eta',
    ])
  })

  test('unknown data does not make the layout computed', async () => {
    const body = `app.use(require('express-ejs-layouts')); ${route(`'a.eta', { ...req.body }`)}`
    expect(await found(body, { 'views/a.eta': '', 'views/layout.eta': '' })).toEqual([
      'unknown-data app.js',
    ])
  })

  const NUNJUCKS = `require('nunjucks').configure('views', { express: app }); ${route(`'a.njk'`)}`
  const TESTED = '{% if isStaff %}{% endif %}'

  test.each([`{% markdown %}${TESTED}{% endmarkdown %}`, `{% icon "a", size=1 %}${TESTED}`])(
    'Nunjucks is read around a custom tag: %s',
    async (page) => {
      expect(await found(NUNJUCKS, { 'views/a.njk': page })).toEqual([
        'not-called views/a.njk',
        'unknown-engine views/a.njk',
      ])
    },
  )

  test.each(['', ' with context'])(
    'a macro is read that is imported%s and not called',
    async (how) => {
      const views = {
        'views/a.njk': `{% import "macros.njk" as all${how} %}`,
        'views/macros.njk': `{% macro row() %}${TESTED}{% endmacro %}`,
      }
      expect(await found(NUNJUCKS, views)).toEqual(['not-called views/macros.njk'])
    },
  )
})
