import condi, { condi as named } from 'condi/express'
import ejsLayouts from 'express-ejs-layouts'
import supertest from 'supertest'
import { describe, expect, it, vi } from 'vitest'
import { useEngine } from '../engines/stacks.js'
import { coded, EXPRESSES, listen } from '../support.js'

function shared(scope) {
  scope.predicate('known', async () => true)
  scope.synonym('visitor', async () => 'A')
}

const greet = (_req, res) => res.render('greeting')
const textOf = async (app, url = '/') =>
  (await supertest(await listen(app)).get(url)).text.replaceAll('\n', '')

it('the factory is the default export, and a named one', () => {
  expect(condi).toBe(named)
})

describe.each(EXPRESSES)('%s', (_, express) => {
  const newApp = () => useEngine(express(), 'ejs').set('env', 'test')
  const showError = (error, _req, res, _next) =>
    res.status(500).send(`error: ${error.code ?? error.message}`)

  it.each([
    ['after data', (res, callback) => res.render('greeting', {}, callback)],
    ['in place of data', (res, callback) => res.render('greeting', callback)],
  ])('calls a callback %s once, with the page or the error', async (_, render) => {
    const callback = vi.fn()
    const app = newApp().use(condi({ shared }))
    app.get('/', (req, res) => {
      if (req.query.fail) req.condi.predicate('known', () => Promise.reject(new Error('down')))
      render(res, (error, page) => {
        callback(error?.message, page)
        res.send('mine')
      })
    })
    expect([await textOf(app), await textOf(app, '/?fail=1')]).toEqual(['mine', 'mine'])
    expect(callback.mock.calls).toEqual([
      [undefined, 'Hello A\n'],
      [expect.stringContaining('down'), undefined],
    ])
  })

  it.each(['greeting', 'missing'])(
    'hands on what a callback throws after rendering %s, and does not call it again',
    async (page) => {
      const callback = vi.fn(() => {
        throw new Error('mine')
      })
      const app = newApp().use(condi({ shared }))
      app.get('/', (_req, res) => res.render(page, callback)).use(showError)
      expect(await textOf(app)).toBe('error: mine')
      expect(callback).toHaveBeenCalledTimes(1)
    },
  )

  it('serves routers, sub-apps, error pages and 404 pages', async () => {
    const app = newApp().use(condi({ shared }))
    app.use('/router', express.Router().get('/', greet))
    app.use(
      '/sub',
      useEngine(express(), 'pug')
        .get('/', greet)
        .get('/fail', () => JSON.parse('{')),
    )
    app.get('/fail', () => JSON.parse('{'))
    app.use(greet).use((_error, req, res, _next) => greet(req, res))
    for (const url of ['/router', '/sub', '/sub/fail', '/sub/missing', '/fail', '/missing']) {
      expect(await textOf(app, url)).toBe('Hello A')
    }
  })

  it('mounted twice, has one scope and runs both `shared`', async () => {
    const scopes = new Set()
    const first = (scope) => scopes.add(scope) && scope.predicate('known', () => true)
    const second = (scope) => scopes.add(scope) && scope.synonym('visitor', async () => 'B')
    const sub = newApp()
      .use(condi({ shared: second }))
      .get('/', greet)
    expect(
      await textOf(
        newApp()
          .use(condi({ shared: first }))
          .use(sub),
      ),
    ).toBe('Hello B')
    expect(scopes.size).toBe(1)
  })

  it('keeps the one scope for a request that inherits from another', async () => {
    const again = condi()
    const app = newApp().use(condi(), (req, res) => {
      const derived = Object.create(req)
      again(derived, res, () => res.json(derived.condi === req.condi))
    })
    expect(await textOf(app)).toBe('true')
  })

  it.each(['before', 'after'])('works %s express-ejs-layouts, the inspector too', async (order) => {
    const both = [condi({ shared, inspect: true }), ejsLayouts]
    const app = newApp()
      .set('layout', 'frame')
      .use(order === 'before' ? both : both.toReversed())
    const page = await textOf(app.get('/', greet))
    expect(page).toMatch(/^<body>A: Hello A<details.*<\/details><\/body>$/)
    expect(page).toContain('known() → ')
    expect(page.split('<details')).toHaveLength(2)
  })

  it('overrides app.locals, writes to nothing, and leaves app.render alone', async () => {
    const app = newApp().use(condi({ shared }))
    Object.assign(app.locals, { known: () => false })
    const before = { ...app.locals }
    app.get('/', (_req, res) => {
      Object.freeze(res.locals)
      res.render('greeting', Object.freeze({}))
    })
    app.get('/app', (_req, res) => app.render('greeting', (_error, page) => res.send(page)))
    expect([await textOf(app), await textOf(app, '/app')]).toEqual(['Hello A', 'Hello stranger'])
    expect({ ...app.locals }).toEqual(before)
  })

  it('hands a request without helpers to Express as it came', async () => {
    const [render, data, callback] = [vi.fn(), {}, () => {}]
    const spy = (_req, res, next) => Object.assign(res, { render }) && next()
    const app = newApp().use(spy, condi())
    await textOf(app.get('/', (_req, res) => res.render('greeting', data, callback) ?? res.end()))
    expect(render.mock.calls).toEqual([['greeting', data, callback]])
    expect(render.mock.calls[0][1]).toBe(data)
  })

  it('says so when the factory is mounted uncalled', async () => {
    const errors = []
    const app = newApp()
      .use(condi)
      .use((error, _req, res, _next) => errors.push(error) && res.end())
    await textOf(app)
    expect(errors).toEqual([coded('INVALID_ARGUMENT', 'app.use(condi())')])
  })
})
