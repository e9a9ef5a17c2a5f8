import condi from 'condi/express'
import ejs from 'ejs'
import httpMocks from 'node-mocks-http'
import sinon from 'sinon'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { ejsApp } from '../adoption/apps.js'
import { deferred, EXPRESSES, later, listen, send } from '../support.js'

const textOf = async (app) => (await send(await listen(app))).text
const show = (_req, res) => res.render('page', { title: 'Cart' })

/** A middleware that calls `wrapper(render, res, view, data, callback)` in place of `res.render`. */
const wrapping = (wrapper) => (_req, res, next) => {
  res.render = wrapper.bind(null, res.render.bind(res), res)
  next()
}

const MODES = [
  ['an async helper', 'unread()', {}, (scope) => scope.synonym('unread', () => later(3))],
  ['an async value', 'unread', {}, (scope) => asValue(scope)],
  ['an async value and no passes', 'unread', { passes: false }, (scope) => asValue(scope)],
  [
    'a helper and no passes',
    'unread()',
    { passes: false },
    (scope) => scope.synonym('unread', () => 3),
  ],
]
const asValue = (scope) => scope.synonym('unread', () => later(3), { asValue: true })

describe.each(EXPRESSES)('%s', (_, express) => {
  describe.each(MODES)('with %s', (_, unread, options, shared) => {
    const middleware = () => condi({ ...options, shared })
    const newApp = (page = `<%= ${unread} %>`) =>
      ejsApp(express, { page, layout: `<%= ${unread} %>[<%= body %>]` })

    it.each([
      ['nests the data', '3', (render, _res, view, page, done) => render(view, { page }, done)],
      ['drops the data', '3', (render, _res, view) => render(view)],
      [
        'copies the data as JSON',
        '3',
        (render, _res, view, data) => render(view, JSON.parse(JSON.stringify(data))),
      ],
      [
        'waits, and nests the data',
        '3',
        (render, _res, view, page) => later().then(() => render(view, { page })),
      ],
      [
        'assigns new locals, and nests the data',
        '3',
        (render, res, view, page) => {
          res.locals = { ...res.locals }
          render(view, { page })
        },
      ],
      [
        'gives its layout only the body',
        '3[3]',
        (render, _res, view) => render(view, (_error, body) => render('layout', { body })),
      ],
    ])('a wrapper of res.render that %s runs once', async (_, page, behave) => {
      const wrapper = vi.fn(behave)
      const app = newApp().use(wrapping(wrapper), middleware(), show)
      expect([await textOf(app), wrapper.mock.calls.length]).toEqual([page, 1])
    })

    it("a sub-app's response.render may give data of its own", async () => {
      const sub = newApp(`<%= ${unread} %> <%= runs %>`).use(show)
      let runs = 0
      sub.response.render = function (view, _data, callback) {
        express.response.render.call(this, view, { runs: ++runs }, callback)
      }
      expect(await textOf(express().use(middleware(), sub))).toBe('3 1')
    })

    const addingLayout = (own) =>
      function render(view, data, callback) {
        const addLayout = (_error, body) => own.call(this, 'layout', { body })
        own.call(this, view, data, callback ?? addLayout)
      }
    it.each([
      ['with its name and length', addingLayout],
      [
        'with its toString too',
        (own) => Object.assign(addingLayout(own), { toString: () => String(own) }),
      ],
      [
        'as a proxy',
        (own) => new Proxy(own, { apply: (_, res, args) => addingLayout(own).apply(res, args) }),
      ],
      [
        'as a copy with one changed line',
        (own) => {
          const withLayout = "render('layout', { body: str }, (_, page) => self.send(page))"
          return Function(`return ${String(own).replace('send(str)', withLayout)}`)()
        },
      ],
    ])("a patch of Express's response.render %s adds its layout", async (_, patch) => {
      const { render } = express.response
      onTestFinished(() => void Object.assign(express.response, { render }))
      express.response.render = patch(render)
      expect(await textOf(newApp().use(middleware(), show))).toBe('3[3]')
    })

    it('a wrapper of app.render may have its name and length, and drop the data', async () => {
      const app = newApp().use(middleware(), show)
      const own = app.render
      app.render = function render(view, { _locals }, done) {
        own.call(this, view, { _locals }, (error, page) => done(error, `${page}!`))
      }
      expect(await textOf(app)).toBe('3!')
    })

    it.each([
      ['calls on', '3', (render, ...args) => render(...args)],
      ['waits', '3', (render, ...args) => later().then(() => render(...args))],
      ['nests the data', '3', (render, view, page, done) => render(view, { page }, done)],
      [
        'changes the page',
        '3!',
        (render, view, data, done) => render(view, data, (error, page) => done(error, `${page}!`)),
      ],
      [
        'waits, nests the data and changes the page',
        '3!',
        async (render, view, { _locals, ...page }, done) =>
          render(view, await later({ _locals, page }), (error, page) => done(error, `${page}!`)),
      ],
      [
        'gives its layout only the locals and the body',
        '3[3]',
        (render, view, data, done) =>
          render(view, data, (_error, body) =>
            render('layout', { _locals: data._locals, body }, done),
          ),
      ],
      [
        'renders a layout',
        '3[3]',
        (render, view, data, done) =>
          render(view, data, (_error, body) => render('layout', { ...data, body }, done)),
      ],
    ])('a wrapper of app.render that %s runs once, and stays', async (_, page, behave) => {
      const app = newApp().use(middleware(), show)
      const wrapper = vi.fn(behave.bind(null, app.render.bind(app)))
      app.render = wrapper
      expect([await textOf(app), wrapper.mock.calls.length]).toEqual([page, 1])
      expect(app.render).toBe(wrapper)
    })

    const draw = (data) => ejs.render(`[<%= ${unread} %>]`, data)
    it.each([
      ['draws the page', (_render, _view, data, done) => done(null, draw(data))],
      [
        'draws a layout',
        (render, view, data, done) => render(view, data, () => done(null, draw(data))),
      ],
      [
        'draws a part first',
        (render, view, data, done) => render(view, { ...data, part: draw(data) }, done),
      ],
    ])('a replaced app.render that %s has the helpers', async (_, behave) => {
      const app = newApp('<%= locals.part %>').use(middleware(), show)
      app.render = behave.bind(null, app.render.bind(app))
      expect(await textOf(app)).toBe('[3]')
    })

    it('requests that share their locals keep their own helpers behind a slow wrapper', async () => {
      const [everyones, all] = [{}, deferred()]
      let arrived = 0
      const app = newApp(`<%= typeof me === 'undefined' ? 'nobody' : me() + ${unread} %>`)
      const waitForAll = async (render, _res, view) => {
        if (++arrived === 3) all.resolve()
        await all.promise
        render(view, {})
      }
      app.use(wrapping(waitForAll), condi(options), (req, res) => {
        res.locals = everyones
        if (req.query.who) shared(req.condi) && req.condi.synonym('me', () => req.query.who)
        show(req, res)
      })
      const url = await listen(app)
      const answers = await Promise.all(['a', '', 'b'].map((who) => send(`${url}/?who=${who}`)))
      expect(answers.map(({ text }) => text)).toEqual(['a3', 'nobody', 'b3'])
      expect(everyones).toEqual({})
    })

    it.each([
      [
        'passes its data on',
        (render, _res, view, data, done) => render(view, data, (...got) => done(...got)),
      ],
      [
        'drops its data',
        (render, _res, view, _data, done) => render(view, {}, (...got) => done(...got)),
      ],
    ])(
      'renders in a loop each see the locals of their call, if a wrapper %s',
      async (_, wrapper) => {
        const app = newApp(`<%= who %><%= ${unread} %>`)
        app.use(wrapping(wrapper), middleware(), async (_req, res) => {
          const pages = ['a', 'b'].map((who) => {
            res.locals.who = who
            return new Promise((done) => res.render('page', (_error, page) => done(page)))
          })
          res.send((await Promise.all(pages)).join())
        })
        expect(await textOf(app)).toBe('a3,b3')
      },
    )

    it('a view that was cached before the first helper is hooked too', async () => {
      const app = newApp(`<%= typeof unread === 'undefined' ? 0 : ${unread} %>`).enable(
        'view cache',
      )
      app.render('page', () => {})
      app.use(
        wrapping((render, _res, view) => render(view)),
        middleware(),
        show,
      )
      expect([await textOf(app), await textOf(app)]).toEqual(['3', '3'])
    })

    it('and so is a cached layout that only the wrapper names', async () => {
      const app = newApp().enable('view cache')
      app.render('layout', () => {})
      const addLayout = (render, _res, view) =>
        render(view, (_error, body) => render('layout', { body }))
      expect(await textOf(app.use(wrapping(addLayout), middleware(), show))).toBe('3[3]')
    })

    it("a replacement of Express's own response.render may have its name", async () => {
      const own = express.response.render
      onTestFinished(() => void Object.assign(express.response, { render: own }))
      express.response.render = function render(_view, data) {
        this.send(draw(data))
      }
      expect(await textOf(express().use(middleware(), show))).toBe('[3]')
    })

    it('a view class that is set later may have its render on the instance', async () => {
      const app = newApp().use(
        wrapping((render, _res, view) => render(view)),
        middleware(),
        show,
      )
      await textOf(app)
      class View {
        path = 'page'
        render = (data, done) => done(null, draw(data))
      }
      expect(await textOf(app.set('view', View))).toBe('[3]')
    })

    it.each([
      ['alone', (render) => render],
      [
        'behind a wrapper of app.render',
        (render, app) =>
          (...args) =>
            render.apply(app, args),
      ],
    ])('the data has no key of ours, and the locals stay the very object, %s', async (_, wrap) => {
      const locals = { user: 'Ann' }
      const app = newApp('<%= Object.keys(locals).sort() %> <%= _locals.isMine(_locals) %>')
      Object.defineProperty(locals, 'isMine', { value: (other) => other === locals })
      app.render = wrap(app.render, app)
      let after
      app.use(middleware(), (req, res) => {
        res.locals = locals
        show(req, res)
        after = res.locals
      })
      expect(await textOf(app)).toBe('_locals,cache,settings,title,unread,user true')
      expect(after).toBe(locals)
    })
  })

  const shared = (scope) => scope.synonym('unread', () => later(3))

  it.each([
    ['passes its callback on', (render, _res, ...args) => render(...args)],
    [
      'has a callback of its own',
      (render, res, view) => render(view, (_error, page) => res.send(page)),
    ],
  ])('each closure runs once behind a wrapper that %s', async (_, wrapper) => {
    const closure = vi.fn(() => later(3))
    const app = ejsApp(express, { page: '<%= value %><%= call() %>' })
    app.use(wrapping(wrapper), condi(), (req, res) => {
      req.condi.synonym('value', closure, { asValue: true })
      req.condi.synonym('call', closure)
      show(req, res)
    })
    expect([await textOf(app), closure.mock.calls.length]).toEqual(['33', 2])
  })

  describe('without passes', () => {
    const PAGE = '<% see(locals) %><%= unread() %><%= value %>'
    const draw = (data, res) => ejs.render(PAGE, { ...res?.locals, ...data._locals, ...data })
    const ahead = (wrapper) => (app) => app.use(wrapping(wrapper))
    const onApp = (wrapper) => (app) =>
      Object.assign(app, { render: wrapper.bind(null, app.render.bind(app)) })

    async function visit(prepare) {
      const [see, rows, queue] = [vi.fn(), [1], [2]]
      const app = ejsApp(express, { page: PAGE })
      prepare(app)
      app.use(condi({ shared, passes: false }), async (req, res) => {
        req.condi.synonym('value', () => later(4), { asValue: true })
        await req.condi.preload('unread')
        Object.assign(res.locals, { see, queue })
        res.render('page', { rows })
      })
      const text = await textOf(app)
      expect(see).toHaveBeenCalledTimes(1)
      const [data] = see.mock.calls[0]
      expect(data.see).toBe(see)
      expect(data.queue).toBe(queue)
      expect((data.page ?? data).rows).toBe(rows)
      return text
    }

    it.each([
      ['nothing', () => {}],
      ['a wrapper', ahead((render, _res, ...args) => render(...args))],
      [
        'a slow wrapper that nests the data',
        ahead((render, _res, view, page) => later().then(() => render(view, { page }))),
      ],
      [
        'a wrapper with a callback',
        ahead((render, res, view, data) => render(view, data, (_error, page) => res.send(page))),
      ],
      ['a replaced res.render', ahead((_render, res, _view, data) => res.send(draw(data, res)))],
      [
        'a wrapper of app.render',
        onApp((render, view, page, done) =>
          render(view, { _locals: page._locals, page }, (...got) => done(...got)),
        ),
      ],
      ['a replaced app.render', onApp((_render, _view, data, done) => done(null, draw(data)))],
    ])("a template runs once, on the app's very objects, behind %s", async (_, prepare) => {
      expect(await visit(prepare)).toBe('34')
    })

    it('a replaced res.render that counts on a callback fails, as it does without Condi', async () => {
      const replacement = (_render, res, _view, data, done) => done(null, draw(data, res))
      expect(await visit(ahead(replacement))).toContain('TypeError: done is not a function')
    })
  })

  it("a view class may extend the app's, after Condi has hooked that", async () => {
    const app = ejsApp(express, { page: '<%= unread() %>' }).use(condi({ shared }), show)
    await textOf(app)
    class Minified extends app.get('view') {
      render(data, done) {
        super.render(data, (error, page) => done(error, `(${page})`))
      }
    }
    expect(await textOf(app.set('view', Minified))).toBe('(3)')
  })

  it('a wrapper that fails after it has sent its page is not run again', async () => {
    const [failure, caught] = [new TypeError('late'), deferred()]
    const wrapper = vi.fn(async (_render, res) => {
      res.send('sent')
      throw failure
    })
    const app = express().use(wrapping(wrapper), condi({ shared }), (req, res) => {
      show(req, res).catch(caught.resolve)
    })
    expect([await textOf(app), await caught.promise]).toEqual(['sent', failure])
    expect(wrapper).toHaveBeenCalledTimes(1)
  })

  it('a mock response may belong to a real app', () => {
    const { req, res } = httpMocks.createMocks({ app: express() })
    condi({ shared: (scope) => scope.synonym('total', () => 12) })(req, res, () => show(req, res))
    expect(res._getRenderData()).toEqual({ title: 'Cart', total: expect.any(Function) })
  })

  it("a spy on the view's class sees each pass, and can be restored", async () => {
    const app = ejsApp(express, { page: '<%= unread() %>' }).enable('view cache')
    await textOf(app.use(condi({ shared }), show))
    const spy = sinon.spy(app.get('view').prototype, 'render')
    onTestFinished(() => spy.restore())
    expect([await textOf(app), spy.callCount]).toEqual(['3', 2])
  })

  it('a replaced app.render does not lose a flash message of the locals', async () => {
    const app = express().use(condi({ shared }), (req, res) => {
      const messages = ['Saved']
      Object.assign(res.locals, { flash: () => messages.splice(0), queue: ['next'] })
      show(req, res)
    })
    app.render = (_view, data, done) =>
      done(
        null,
        ejs.render('<%= flash() %> <%= queue.shift() %> <%= unread() %>', {
          ...data._locals,
          ...data,
        }),
      )
    expect(await textOf(app)).toBe('Saved next 3')
  })

  it.each([
    ['alone', []],
    ['behind a wrapper', [wrapping((render, _res, ...args) => render(...args))]],
  ])('a function of app.locals is not wrapped, %s', async (_, ahead) => {
    const app = ejsApp(express, { page: '<%= format === known.format %> <%= unread() %>' })
    const format = () => ''
    Object.assign(app.locals, { format, known: { format } })
    expect(await textOf(app.use([...ahead, condi({ shared })], show))).toBe('true 3')
  })
})

it("a test double's error goes to the middleware's next", async () => {
  const [next, failure] = [vi.fn(), new Error('No such view')]
  const res = { on() {}, render: (_view, _data, done) => done(failure) }
  condi({ shared: asValue })({}, res, next)
  res.render('page')
  await vi.waitFor(() => expect(next.mock.calls).toEqual([[], [failure]]))
})
