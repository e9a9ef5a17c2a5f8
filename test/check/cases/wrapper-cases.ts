import { describe, expect, test } from 'vitest'
import { check, expressApp } from '../harness.js'
import { checked, checkedAndRun, page } from '../real-apps.js'

describe('a wrapper of res.render', () => {
  const KEPT = ['missing-template crat.eta', 'unknown-name it.token']
  const OPEN = ['missing-template crat.eta', 'uncertain-name it.token']
  const CHOSEN = ['computed-template crat.eta', 'uncertain-name it.token']
  const places = {
    'a middleware': (wrapper) =>
      `app.use((req, res, next) => { const render = res.render; res.render = ${wrapper}; next() })`,
    'app.response': (wrapper) =>
      `const render = express.response.render; app.response.render = ${wrapper}`,
  }
  describe.each(Object.entries(places))('in %s', (_, place) => {
    test.each([
      [`function (...args) { console.time(args[0]); return render.apply(this, args) }`, KEPT],
      [`function () { render.apply(this, arguments) }`, KEPT],
      [`function (...args) { Reflect.apply(render, this, args) }`, KEPT],
      [`function (name, ...rest) { render.call(this, name, ...rest) }`, KEPT],
      [
        `function (name, data, done) { render.call(this, name, { ...data, token() {} }, done) }`,
        KEPT.slice(0, 1),
      ],
      [
        `function (name, data) { data.token = () => 1; render.apply(this, arguments) }`,
        KEPT.slice(0, 1),
      ],
      [`function (...args) { args[1] = load(args[1]); render.apply(this, args) }`, OPEN],
      [`function (...args) { args[0] = theme + args[0]; render.apply(this, args) }`, CHOSEN],
      [`function (...args) { translate(args); render.apply(this, args) }`, CHOSEN],
      [`function (name) { name = theme + name; render.apply(this, arguments) }`, CHOSEN],
      [`function (name, data) { render.call(this, 'page.eta', { name, data }) }`, CHOSEN],
      [
        `function (name, data) { render.call(this, name, data, (_, body) => render.call(this, frame, { body })) }`,
        CHOSEN,
      ],
    ])('%s', async (wrapper, expected) => {
      const files = expressApp(`${place(wrapper)}
        app.get('/', (req, res) => res.render('page.eta')).get('/cart', (req, res) => res.render('crat.eta'))`)
      expect(await check({ ...files, 'views/page.eta': '<%= it.token() %>' })).toEqual(expected)
    })
  })
})

test.each([
  `res.render = ((render) => function (...args) { return render.apply(this, args) })(res.render)`,
  `const render = res.render.bind(res); res.render = (...args) => render(...args)`,
  `res._render = res.render; res.render = function (name, data) { this._render(name, data) }`,
])('the original may be kept as in %s', async (wrapping) => {
  const files = expressApp(`app.use((req, res, next) => { ${wrapping}; next() })
    app.get('/', (req, res) => res.render('page.eta')).get('/cart', (req, res) => res.render('crat.eta'))`)
  expect(await check({ ...files, 'views/page.eta': '' })).toEqual(['missing-template crat.eta'])
})

test('a wrapper of reply.view may use apply too', async () => {
  const code = `app.addHook('onRequest', async (request, reply) => {
    const { view } = reply; reply.view = function (...args) { return view.apply(this, args) } });
    ${page(`'crat'`)} ${page(`'page'`, '/a')}`
  expect(await checkedAndRun({ code, views: { 'page.eta': '' } })).toMatchObject({
    answer: '500',
    found: ['missing-template crat'],
  })
})

describe('the app has no viewAsync', () => {
  const views = { 'page.eta': 'page' }
  test.each([
    [`app.get('/', () => app.viewAsync('page'))`, '', '500', 'unknown-name viewAsync'],
    [
      `app.get('/', (request) => request.server.viewAsync('page'))`,
      '',
      '500',
      'unknown-name viewAsync',
    ],
    [
      `app.get('/', () => app.html('page'))`,
      `asyncPropertyName: 'html'`,
      '500',
      'unknown-name html',
    ],
    [`app.decorate('viewAsync', app.view).get('/', () => app.viewAsync('page'))`, '', 'page'],
    [`app.get('/', (request, reply) => reply.viewAsync('page'))`, '', 'page'],
  ])('%s', async (code, view, answer, ...found) => {
    expect(await checkedAndRun({ code, view, views })).toMatchObject({ answer, found })
  })

  test('but a name alone does not show the app', async () => {
    const code = `export const mail = (instance) => instance.viewAsync('page')`
    expect((await checked({ code, views })).found).toEqual(['uncertain-name viewAsync'])
  })
})

test.each([
  ['eta', '500', ['missing-template mail']],
  [`new Eta({ views: 'views/mails' })`, 'mail', []],
])('@fastify/view overwrites the folder of its Eta instance: %s', async (mailer, answer, found) => {
  const code = `const mailer = ${mailer}
    app.get('/', async () => { await app.view('page'); return mailer.render('mail', {}) })`
  const views = { 'page.eta': '', 'mails/mail.eta': 'mail' }
  const result = await checkedAndRun({ code, eta: `views: 'views/mails'`, views })
  expect(result).toMatchObject({ answer, found })
  expect(result.messages.filter((one) => one.includes('overwrites'))).toHaveLength(found.length)
})
