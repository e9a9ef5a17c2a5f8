import { describe, expect, test } from 'vitest'
import { brief, check, expressApp, install, reportOn, writeApp } from '../harness.js'
import { checked, checkedAndRun, page } from '../real-apps.js'

const READ = { 'page.eta': '<%= it.heading %>', 'other.eta': '<%= it.heading %>' }
const NEVER = ['never-provided it.heading']

test.each([
  ['a variable', 'const heading = 1'],
  ['a text', `const columns = ['heading']`],
  ['a key of some object', 'const chapter = { heading: 1 }; chapter.heading = 2'],
  ["another template's key", page(`'other', { heading: 1 }`, '/a')],
  ['a member of the session', `app.post('/', (request) => { request.session.heading = 1 })`],
  [
    'a member of a type',
    '\n/** @param {{ heading: number }} a */ export const f = (a) => { a.heading = 1 }',
  ],
  ['a member of a class', 'class Chapter { constructor() { this.heading = 1 } }'],
])('is reported although the source has it as %s', async (_, code) => {
  const result = await checkedAndRun({ code: page() + code, views: READ })
  expect(result).toMatchObject({ answer: 'undefined', found: NEVER })
})

test.each([
  ['into locals', `app.get('/a', (_, reply) => { reply.locals.heading = 1 })`],
  ['into an object that is not known', 'export function add(data) { data.heading = 1 }'],
  ['into one by Object.assign', 'export const add = (data) => Object.assign(data, { heading: 1 })'],
  ['into a render that is not followed', `mailer.renderFile('page', { heading: 1 })`],
])('is not reported if the source writes it %s', async (_, code) => {
  expect((await checked({ code: page() + code, views: READ })).found).toEqual([])
})

test('a render with a computed name may give it, but only if it has the key', async () => {
  const foundWith = async (key: string) =>
    (await checked({ code: page() + page(`request.url, { ${key}: 1 }`, '/a'), views: READ })).found
  expect(await foundWith('heading')).toEqual(['computed-template request.url'])
  expect(await foundWith('other')).toEqual([...NEVER, 'computed-template request.url'])
})

test('an include with a computed name may give it to a partial, but not to a page', async () => {
  const views = {
    'page.eta': `<%~ include('part') %><%~ include(it.title, { heading: 1 }) %><%= it.heading %>`,
    'part.eta': '<%= it.heading %>',
  }
  const { report } = await checked({ views })
  expect(report.warnings.map(({ file }) => file)).toEqual(['views/page.eta'])
})

test('data that is known only by its type may have more keys', async () => {
  const code = `/** @returns {{ title: string }} */ const load = () => JSON.parse('')
    ${page(`'page', load()`)}`
  expect((await checked({ code, views: READ })).found).toEqual(NEVER)
  expect((await checked({ code: `${code} save({ heading: 1 })`, views: READ })).found).toEqual([])
})

test('a layout that is rendered by itself does not get the keys of the page', async () => {
  const code = `
    async function draw(reply, name, data) {
      return reply.send(await app.view('frame', { body: await app.view(name, data) }))
    }
    app.get('/', (_, reply) => draw(reply, 'page', { title: 'T' }))`
  const views = {
    'page.eta': '<%= it.title %>',
    'frame.eta': `<%= it.title || '-' %><%= it.body %>`,
  }
  expect(await checkedAndRun({ code, views })).toMatchObject({
    answer: '-T',
    messages: ['No route provides "title" to this template, so it is always undefined.'],
  })
})

test('a near miss that the source has too is named', async () => {
  const code = `${page()} const columns = ['titel']`
  const { messages } = await checked({ code, views: { 'page.eta': '<%= it.titel %>' } })
  expect(messages).toEqual([expect.stringMatching(/^No route provides.* Did you mean "title"\?$/)])
})

test('a helper of Handlebars may write into the data', async () => {
  const app = expressApp(`
    app.set('view engine', 'hbs')
    require('hbs').registerHelper('section', function () { this.sections = {} })
    app.get('/', (_, res) => res.render('page'))`)
  const folder = writeApp({ ...app, 'views/page.hbs': '{{section}}{{sections}}{{heading}}' })
  expect(brief(await reportOn(install(folder, 'hbs')))).toEqual(['never-provided heading'])
})

describe("behind a package's middleware", () => {
  const foundBehind = (code: string, options = '', manifest = '{}') =>
    check({
      ...expressApp(`app.use(require('seo')(${options}))
        app.get('/', (_, res) => res.render('page.eta'))`),
      'views/page.eta': '<%= it.heading %>',
      'node_modules/seo/package.json': manifest,
      'node_modules/seo/index.js': `module.exports = (options) => (req, res, next) => { ${code} }`,
      'node_modules/inner/package.json': '{}',
      'node_modules/inner/index.js': 'module.exports = (res) => { res.locals.heading = 1 }',
    })

  test.each([
    'next()',
    'res.locals = res.locals || {}; if (res.locals) res.locals.nonce = 1',
    `res.locals[options.key || 'token'] = 1`,
  ])('it is reported if the package does %s', async (code) => {
    expect(await foundBehind(code)).toEqual(NEVER)
  })

  test.each([
    ['res.locals.heading = 1'],
    [`const key = 'heading'; res.locals[key] = 1`],
    ['res.locals[options.key] = 1', `{ key: 'heading' }`],
    ['Object.assign(res.locals, req.session)'],
    ['res.locals = req.session'],
    ['const { locals } = res; fill(locals)'],
    ['for (const key in req.session) res.locals[key] = req.session[key]'],
    ['res.render = wrap(res.render)'],
    ['fill(req.condi)'],
    [`require('inner')(res)`, '', '{ "dependencies": { "inner": "1" } }'],
    [`require('gone')(res)`, '', '{ "dependencies": { "gone": "1" } }'],
    ['next()', '', '{ broken'],
  ])('it is not if the package does %s', async (code, options?, manifest?) => {
    expect(await foundBehind(code, options, manifest)).toEqual([])
  })
})
