import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { CONFIG, type Files, fastifyApp, install, notesOf, run, writeApp } from '../harness.js'

const SHARED = `{ shared(scope) { scope.predicate('isAdmin', () => true) } }`

function fastify(options: string, body = `app.get('/', (_, reply) => reply.view('page'))`): Files {
  const source = `import view from '@fastify/view'; import condi from 'condi/fastify'; import Fastify from 'fastify'
    import path from 'node:path'; import { fileURLToPath } from 'node:url'; import { Eta } from 'eta'
    const app = Fastify(); app.register(condi, ${SHARED}); app.register(view, { ${options} }); ${body}`
  return { ...CONFIG, 'src/app.ts': source }
}

function express(setup: string, body = `app.get('/', (_, res) => res.render('page'))`): Files {
  const source = `const express = require('express'); const { condi } = require('condi/express')
    const app = express(); app.use(condi(${SHARED})); ${setup}; ${body}`
  return { ...CONFIG, 'app.js': source }
}

/** Each note as its code and file, from a run without --views. */
async function found(files: Files, ...packages: string[]): Promise<string[]> {
  const { stdout, stderr } = await run(install(writeApp(files), ...packages), '--json')
  expect(stderr).toBe('')
  return notesOf(JSON.parse(stdout)).map(({ code, file }) => `${code} ${file}`)
}

const UNCALLED = '<% if (it.isAdmin) {} %>'

test.each([
  `'site/pages'`,
  `path.join(import.meta.dirname, '..', 'site', 'pages')`,
  `fileURLToPath(new URL('../site/pages', import.meta.url))`,
  `path.dirname(fileURLToPath(import.meta.url)) + '/../site/pages'`,
  `path.resolve(process.cwd(), 'site/pages')`,
  `path.join(process.env.HOME, 'site', 'pages')`,
])('the folder is read from the source: %s', async (root) => {
  const app = fastify(`engine: { eta: new Eta() }, root: ${root}`)
  expect(await found({ ...app, 'site/pages/page.eta': UNCALLED })).toEqual([
    'not-called site/pages/page.eta',
  ])
})

describe('@fastify/view', () => {
  test('with EJS, a layout and another extension', async () => {
    const app = fastify(`engine: { ejs }, root: 'views', layout: 'frame', viewExt: 'html'`)
    const views = {
      'views/page.html': '<%- include("part") %>',
      'views/part.html': '<%= isAdmin %>',
      'views/frame.html': '<%= body + isAdmin %>',
    }
    expect(await found({ ...app, ...views }, 'ejs')).toEqual([
      'not-called views/frame.html',
      'not-called views/part.html',
    ])
  })

  test('with Pug', async () => {
    const app = fastify(`engine: { pug }, root: 'views'`)
    expect(await found({ ...app, 'views/page.pug': 'p= isAdmin' }, 'pug')).toEqual([
      'not-called views/page.pug',
    ])
  })

  test('with Nunjucks, several folders, a global and other tags', async () => {
    const options = `{ tags: { variableStart: '<$', variableEnd: '$>' }, onConfigure: (env) => env.addGlobal('asset', String) }`
    const app = fastify(`engine: { nunjucks }, templates: ['views', 'theme'], options: ${options}`)
    const views = {
      'views/page.njk': '{% include "part.njk" %}{{ isAdmin }}<$ asset(1) $>',
      'theme/part.njk': '<$ isAdmin $>',
    }
    expect(await found({ ...app, ...views }, 'nunjucks')).toEqual(['not-called theme/part.njk'])
  })

  test('with Handlebars and its partials', async () => {
    const app = fastify(
      `engine: { handlebars }, root: 'views', options: { partials: { row: 'a/b.hbs' } }`,
    )
    const views = {
      'views/page.hbs': '{{#each rows}}{{> row}}{{/each}}',
      'views/a/b.hbs': '{{isAdmin}}',
    }
    expect(await found({ ...app, ...views }, 'handlebars')).toEqual([
      'not-called views/a/b.hbs',
      'never-provided views/page.hbs',
    ])
  })
})

describe('Express', () => {
  test('looks in each of several folders', async () => {
    const app = express(
      `app.set('view engine', 'ejs').set('views', [__dirname + '/views', 'theme'])`,
    )
    const views = { 'theme/page.ejs': '<%- include("part") %>', 'views/part.ejs': '<%= isAdmin %>' }
    expect(await found({ ...app, ...views }, 'ejs')).toEqual(['not-called views/part.ejs'])
  })

  test('has an engine for each extension', async () => {
    const setup = `app.engine('html', require('ejs').renderFile); app.set('view engine', 'pug')`
    const app = express(setup, `app.get('/', (req, res) => res.render(req.xhr ? 'a.html' : 'b'))`)
    const views = { 'views/a.html': '<%= isAdmin %>', 'views/b.pug': '= isAdmin' }
    expect(await found({ ...app, ...views }, 'ejs', 'pug')).toEqual([
      'not-called views/a.html',
      'not-called views/b.pug',
    ])
  })

  test("an engine function's own layout is read, or listed if it is computed", async () => {
    const app = (layout: string) =>
      express(`const eta = new (require('eta').Eta)()
        app.engine('eta', (file, data, done) => done(null, eta.render(${layout}, { ...data, body: eta.render(file, data) })))`)
    const views = { 'views/page.eta': '', 'views/frame.eta': '<%= it.body + it.nope() %>' }
    expect(await found({ ...app(`'frame'`), ...views })).toEqual(['unknown-name views/frame.eta'])
    expect(await found({ ...app('data.frame'), ...views })).toEqual([
      'unreached-template views/frame.eta',
    ])
  })

  test('middleware that only turns the layout off leaves it known', async () => {
    const app = express(
      `app.set('view engine', 'hbs'); app.use('/api', (_, res, next) => { res.locals.layout = null; next() })`,
    )
    expect(
      await found({ ...app, 'views/page.hbs': '', 'views/layout.hbs': '{{nope 1}}' }, 'hbs'),
    ).toEqual(['unknown-name views/layout.hbs'])
  })

  test("a package's templates are not read, and the blocks for them are", async () => {
    const app = express(
      `require('nunjucks').configure(['views', 'node_modules/theme'], { express: app }); app.set('view engine', 'njk')`,
    )
    const views = {
      'views/page.njk': '{% extends "base.njk" %}{% block main %}{{ isAdmin }}{% endblock %}',
      'node_modules/theme/base.njk': '{{ nope() }}',
    }
    expect(await found({ ...app, ...views }, 'nunjucks')).toEqual(['not-called views/page.njk'])
  })

  test('Eta before version 3 is an unknown engine', async () => {
    const app = express(
      `app.engine('eta', require('eta').renderFile); app.set('view engine', 'eta')`,
    )
    const views = { 'views/page.eta': '<%~ includeFile("./part", it) + include("named") %>' }
    expect(await found({ ...app, ...views })).toEqual([
      'unknown-engine app.js',
      'unreached-template views/page.eta',
    ])
  })

  test.each([
    ['another engine', 'liquid', 'none of Eta'],
    ['an engine that is not installed', 'ejs', 'installed'],
  ])('a run that reads no template is misuse: %s', async (_, name, says) => {
    const files = { ...express(`app.set('view engine', '${name}')`), [`views/page.${name}`]: '' }
    const { exitCode, stderr } = await run(writeApp(files))
    expect([exitCode, stderr]).toEqual([
      2,
      expect.stringMatching(new RegExp(`${says}.*CONDI_CHECK_VIEWS`)),
    ])
  })
})

describe('a template that no known render reaches', () => {
  const app = (body: string) => ({ ...fastify(`engine: { eta: new Eta() }, root: 'views'`, body) })

  test.each([
    `app.get('/', () => mailer.send('mail'))`,
    `app.get('/', (request) => request.condi.render((helpers) => eta.render('mail', helpers)))`,
  ])('is checked for uncalled helpers, and listed: %s', async (body) => {
    expect(
      await found({ ...app(body), 'views/mail.eta': `${UNCALLED}<%= it.unknown() %>` }),
    ).toEqual(['not-called views/mail.eta', 'unreached-template views/mail.eta'])
  })

  test('gets the helpers of a scope outside any request', async () => {
    const job = `import { createScope } from 'condi'; const scope = createScope(); scope.synonym('footer', () => '')`
    expect(await found({ ...app(job), 'views/mail.eta': '<%= it.footer %>' })).toContain(
      'not-called views/mail.eta',
    )
  })

  test('fails nothing if it is broken, of another engine, or may get the name as data', async () => {
    const views = {
      'views/a.eta': '<% if ( %>',
      'views/b.LIQUID': '',
      'views/c.eta': UNCALLED,
      'views/logo.svg': '',
    }
    expect(await found({ ...app(`mailer.render('c', { isAdmin: true })`), ...views })).toEqual([
      'unreached-template views/a.eta',
      'unreached-template views/b.LIQUID',
      'unreached-template views/c.eta',
      'uncertain-name views/c.eta',
    ])
  })

  test('is found once behind a link that leads back up', async () => {
    const folder = writeApp({ ...app(''), 'views/a.eta': '' })
    symlinkSync(path.join(folder, 'views'), path.join(folder, 'views/again'), 'junction')
    expect(JSON.parse((await run(folder, '--json')).stdout).unchecked).toHaveLength(1)
  })
})

test('includes that multiply, and code that nests without end, still give a report', async () => {
  const levels = Array.from({ length: 12 }, (_, n) => [
    `views/${n}.eta`,
    `<%~ include('${n + 1}') %>`.repeat(6),
  ])
  const views = {
    ...Object.fromEntries(levels),
    'views/12.eta': UNCALLED,
    'views/deep.eta': `<%= ${'['.repeat(50_000)} %>`,
  }
  const app = fastifyApp(
    `app.register(condi, ${SHARED}); app.get('/', (r, reply) => reply.view(r.id ? '0' : 'deep'))`,
  )
  const { stdout } = await run(writeApp({ ...app, ...views }), '--views=views', '--json')
  const { findings, unchecked } = JSON.parse(stdout)
  expect(findings.map(({ code }) => code)).toEqual(['not-called'])
  expect(unchecked).toContainEqual(
    expect.objectContaining({ code: 'unknown-code', file: 'views/deep.eta' }),
  )
  expect(unchecked).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining('too large') }),
  )
})
