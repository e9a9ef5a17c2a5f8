import { Agent } from 'node:http'
import { setTimeout } from 'node:timers/promises'
import compression from 'compression'
import condi, { guard } from 'condi/express'
import connectFlash from 'connect-flash'
import timeout from 'connect-timeout'
import ejs from 'ejs'
import ejsLayouts from 'express-ejs-layouts'
import expressFlash from 'express-flash'
import expressMessages from 'express-messages'
import session from 'express-session'
import express4 from 'express4'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { ejsApp, shared, sharedValues } from '../adoption/apps.js'
import {
  deferred,
  EXPRESSES,
  later,
  listen,
  never,
  send,
  warning,
  watchWarnings,
} from '../support.js'

const textOf = async (app, path = '/') => (await send((await listen(app)) + path)).text
const sessions = () => session({ secret: 'test', resave: false, saveUninitialized: false })
const show = (_req, res) => res.render('page')
const flashAndShow = (req, res) => req.flash('info', 'Saved') && show(req, res)
const replacing = (make) => (_req, res, next) => {
  res.render = make(res, res.render.bind(res))
  next()
}
const KINDS = [
  ['a helper', shared, 'unread()'],
  ['a value', sharedValues, 'unread'],
]

describe.each(EXPRESSES)('%s', (_, express) => {
  describe.each(KINDS)('with %s', (_, shared, unread) => {
    const ordered = (order, ...others) => others.toSpliced(order, 0, condi({ shared }))

    it.each([0, 1])('express-flash keeps its message, with Condi at %i', async (order) => {
      const app = ejsApp(express, { page: `<%= ${unread} %> <%= messages.info %>` })
      app.use(sessions(), ordered(order, expressFlash())).get('/', flashAndShow)
      expect(await textOf(app)).toBe('3 Saved')
    })

    it.each([0, 1, 2])(
      'express-ejs-layouts works mounted twice, with Condi at %i',
      async (order) => {
        const app = ejsApp(express, {
          page: `<%= ${unread} %><%- contentFor('side') %>s<% _locals.title = ${unread} %>`,
          layout: `<%= ${unread} %>[<%- body %>|<%- defineContent('side') %>|<%= title %>]`,
        })
        expect(await textOf(app.use(ordered(order, ejsLayouts, ejsLayouts), show))).toBe('3[3|s|3]')
      },
    )

    it.each([0, 1])(
      'a wrapper runs once, and gets no callback, with Condi at %i',
      async (order) => {
        const wrapper = vi.fn(async (render, view, data, callback) => {
          await later()
          if (callback) return render(view, data, callback)
          render(view, data, (_error, body) => render('layout', { ...data, body }))
        })
        const app = ejsApp(express, {
          page: `<%= ${unread} %>`,
          layout: `<%= ${unread} %>[<%= body %>]`,
        })
        app.use(
          ordered(
            order,
            replacing((_res, render) => wrapper.bind(null, render)),
          ),
          show,
        )
        expect([await textOf(app), wrapper.mock.calls.length]).toEqual(['3[3]', 1])
      },
    )

    it("a sub-app's response.render runs once", async () => {
      const sub = ejsApp(express, { page: `<%= ${unread} %> <%= runs %>` }).use(show)
      let runs = 0
      sub.response.render = function (view, data, callback) {
        express.response.render.call(this, view, { ...data, runs: ++runs }, callback)
      }
      expect(await textOf(express().use(condi({ shared }), sub))).toBe('3 1')
    })

    const draw = (data) => ejs.render(`[<%= ${unread} %>]`, data)
    it.each([
      ['sends', (res) => (_view, data) => res.send(draw(data))],
      ['calls back', () => (_view, data, callback) => callback(null, draw(data))],
      [
        'does either, later',
        (res) => async (_view, data, callback) => {
          const page = draw(await later(data))
          callback ? callback(null, page) : res.send(page)
        },
      ],
      [
        'draws its own layout',
        (res, render) => (view, data) => render(view, data, () => res.send(draw(data))),
      ],
    ])('a replacement res.render that %s has the helpers', async (_, make) => {
      const app = ejsApp(express, { page: '' }).use(ordered(1, replacing(make)), show)
      expect(await textOf(app)).toBe('[3]')
    })

    it.each([0, 1])(
      "a layout does not show another request's app.locals, with Condi at %i",
      async (order) => {
        const app = ejsApp(express, {
          page: `<%= ${unread} %>`,
          layout: `<%= who %><%- body %><%= ${unread} %>`,
        })
        const both = deferred()
        let arrived = 0
        app.use(ordered(order, ejsLayouts), async (req, res) => {
          if (++arrived === 2) both.resolve()
          await both.promise
          await later()
          app.locals.who = req.query.who
          res.render('page')
        })
        const url = await listen(app)
        const answers = await Promise.all(['a', 'b'].map((who) => send(`${url}/?who=${who}`)))
        expect(answers.map(({ text }) => text)).toEqual(['a33', 'b33'])
      },
    )

    it("a wrapper's JSON does not gain the helpers", async () => {
      const asJson = replacing((res) => (_view, data) => res.json({ ...data }))
      const app = express().use(ordered(1, asJson), (_req, res) => res.render('page', { a: 1 }))
      expect(await textOf(app)).toBe('{"a":1}')
    })

    it('a wrapper that moves the data into the locals runs once', async () => {
      let runs = 0
      const moving = replacing((res, render) => (view, data, callback) => {
        Object.assign(res.locals, data, { runs: ++runs })
        render(view, callback)
      })
      const app = ejsApp(express, { page: `<%= ${unread} %> <%= runs %>` })
      expect(await textOf(app.use(ordered(1, moving), show))).toBe('3 1')
    })

    it('keeps the symbols of the locals, although they gain a key while the render waits', async () => {
      const app = express().set(
        'view',
        class {
          path = 'page'
          render(data, done) {
            done(
              null,
              `${data.slow()} ${data[Symbol.for('site')]} ${data[Symbol.for('user')]} ${data.late}`,
            )
          }
        },
      )
      app.locals[Symbol.for('site')] = 'shop'
      app.use(condi(), (req, res) => {
        req.condi.synonym('slow', async () => 3)
        res.locals[Symbol.for('user')] = 'ann'
        res.render('page')
        res.locals.late = true
      })
      // Express 4 drops symbols by itself.
      const symbols = 'lazyrouter' in app ? 'undefined undefined' : 'shop ann'
      expect(await textOf(app)).toBe(`3 ${symbols} undefined`)
    })

    it('overlapping requests keep their own app.locals, and their helpers in shared locals', async () => {
      const app = ejsApp(express, {
        page: `<%= who %><%= me() %><%= ${unread} %><%= typeof late %>`,
      })
      const [everyones, both] = [{}, deferred()]
      let arrived = 0
      app.use(condi({ shared }), async (req, res) => {
        if (++arrived === 2) both.resolve()
        await both.promise
        req.condi.synonym('me', async () => req.query.who)
        res.locals = everyones
        app.locals.who = req.query.who
        res.render('page')
        if (++arrived === 4) app.locals.late = true
      })
      const url = await listen(app)
      const answers = await Promise.all(['a', 'b'].map((who) => send(`${url}/?who=${who}`)))
      expect(answers.map(({ text }) => text)).toEqual(['aa3undefined', 'bb3undefined'])
    })
  })

  it.each([
    ['alone', (condi) => [condi]],
    ['under compression', (condi) => [compression({ threshold: 0 }), condi]],
    ['ahead of layouts', (condi) => [condi, ejsLayouts]],
    ['behind layouts', (condi) => [ejsLayouts, condi]],
  ])(
    'connect-timeout answers while a render waits, %s, and the connection lives',
    async (_, stack) => {
      const app = ejsApp(express, { page: '<%= slow() %>', layout: '<%- body %>' })
      const errors = []
      app.use(timeout(5), stack(condi({ shared: (scope) => scope.synonym('slow', never) })))
      app.get('/', show).get('/next', (_req, res) => res.send('next'))
      app.use((error, _req, res, next) => {
        errors.push(error.code)
        res.headersSent ? next(error) : res.status(503).send('late')
      })
      const [url, agent] = [await listen(app), new Agent({ keepAlive: true, maxSockets: 1 })]
      onTestFinished(() => agent.destroy())
      const first = await send(url, { agent, headers: { 'accept-encoding': 'gzip' } })
      await setTimeout(20)
      const second = await send(`${url}/next`, { agent })
      expect([first.status, second.port, errors]).toEqual([503, first.port, ['ETIMEDOUT']])
    },
  )

  it('with synchronous helpers and values, a callback comes when it would without Condi', async () => {
    const app = ejsApp(express, { page: '' }).use(condi(), async (req, res) => {
      if (req.query.condi) {
        req.condi.synonym('site', () => 'Shop')
        req.condi.predicate('isStaff', () => true, { asValue: true })
      }
      const order = []
      process.nextTick(() => order.push('tick before'))
      res.render('page', () => order.push('rendered'))
      order.push('returned')
      process.nextTick(() => order.push('tick after'))
      res.json(await later(order))
    })
    expect(await textOf(app, '/?condi=1')).toBe(await textOf(app))
  })

  it("a refusal has the `status` that express-generator's error handler reads", async () => {
    const app = express().use(guard(() => false))
    app.use((error, _req, res, _next) => res.sendStatus(error.status || 500))
    expect(await textOf(app)).toBe('Forbidden')
  })

  it('a stand-in that a page leaves for its layout is an error, and is not sent', async () => {
    const app = ejsApp(express, {
      page: '<% crumbs.push(unread()) %>',
      layout: '<%= crumbs.join() %>',
    })
    app.use(condi({ shared }), ejsLayouts, (_req, res) => res.render('page', { crumbs: [] }))
    expect(await textOf(app)).toContain('The template stored')
  })

  it('a timeout is sent although a wrapper has not yet called on', async () => {
    const deferring = replacing(() => () => {})
    const app = express().set('env', 'test').use(timeout(5), deferring)
    app.use(condi({ shared: (scope) => scope.synonym('slow', never, { asValue: true }) }), show)
    app.use((_error, _req, res, _next) => res.status(503).send('late'))
    expect(await textOf(app)).toBe('late')
  })

  it('the data has its inherited keys just where it has them without Condi', async () => {
    const app = ejsApp(express, { page: '<%= typeof title %>' }).use(condi(), (req, res) => {
      if (req.query.condi) shared(req.condi)
      res.render('page', Object.create({ title: 'Shop' }))
    })
    expect(await textOf(app, '/?condi=1')).toBe(await textOf(app))
  })

  it('the inspector lists values, and the warnings of each request', async () => {
    watchWarnings()
    const app = ejsApp(express, { page: '<% JSON.parse(json()) %></body>' })
    app.use(sessions(), expressFlash(), condi({ shared: sharedValues, inspect: true }))
    app.use((req, res) => req.condi.synonym('json', async () => '1') && show(req, res))
    for (const page of [await textOf(app), await textOf(app)]) {
      expect(page.replace(/<[^>]+>/g, '')).toMatch(
        /^Condi: 1 warning3 helpers, 3 calls, 2 passesCONDI_STAND_IN_THREW.*isStaff predicate as a value.*isStaff → true/,
      )
    }
  })
})

describe('Express 4, which renders synchronously', () => {
  it('sends the page before the handler goes on', async () => {
    const app = ejsApp(express4, { page: '<%= site() %>' }).use(condi({ shared }))
    app.use((req, res, next) => show(req, res) ?? next())
    expect(await textOf(app)).toBe('Shop')
  })

  function messagesApp(page, message) {
    const app = ejsApp(express4, { page, message }).use(sessions(), connectFlash())
    app.use(condi({ shared }), (req, res) => {
      res.locals.messages = expressMessages(req, res)
      flashAndShow(req, res)
    })
    return app
  }

  it.each([
    ["<%- messages('message', locals) %>", 'Shop: Saved'],
    ["<%- messages('message', { ...locals }) %> <%= unread() %>", 'Shop: Saved 3'],
    ["<%- messages('message') %> <%= unread() %>", 'Shop: Saved 3'],
  ])('express-messages renders its template in %s', async (page, expected) => {
    expect(await textOf(messagesApp(page, '<%= site() %>: <%= messages.info %>'))).toBe(expected)
  })

  it('or its result can be a value, wherever the page prints it', async () => {
    const app = ejsApp(express4, {
      page: '<%= unread() %> <%- messages %>',
      message: '<%= messages.info %>',
    })
    app.use(sessions(), connectFlash(), condi({ shared }), (req, res) => {
      req.condi.synonym('messages', () => expressMessages(req, res)('message'), { asValue: true })
      flashAndShow(req, res)
    })
    expect(await textOf(app)).toBe('3 Saved')
  })

  it('and warns if that template has to wait', async () => {
    const warnings = watchWarnings()
    await textOf(messagesApp("<%- messages('message') %>", '<%= unread() %>'))
    expect(warnings).toEqual([warning('NESTED_RENDER', '"messages"', 'asValue')])
  })
})
