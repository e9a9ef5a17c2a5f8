import view from '@fastify/view'
import condi from 'condi/fastify'
import sinon from 'sinon'
import { describe, expect, it, vi } from 'vitest'
import { fastifyApp, later, loggedFastify, raw, withEta } from '../support.js'

const PAGE = raw('<%= it.theme %> <%= it.answer() %>')
const shared = (scope) => scope.synonym('answer', () => later(42))
const showPage = (_request, reply) => reply.view(PAGE, { theme: 'plain' })

/** The reply's prototype in the context of @fastify/view. */
function parentOf(reply) {
  const next = Object.getPrototypeOf(reply)
  return 'view' in next ? parentOf(next) : reply
}

describe.each(['parent', 'plugin'])("a plugin's own reply.view, with Condi in the %s", (place) => {
  async function appWith(ownView, name = 'view') {
    const { app, logs } = loggedFastify()
    await app.register(view, withEta())
    if (place === 'parent') await app.register(condi, { shared })
    app.register(async (plugin) => {
      if (place === 'plugin') await plugin.register(condi, { shared })
      plugin.decorateReply(name, ownView).get('/', showPage)
      plugin.get('/async', (_request, reply) => reply.viewAsync(PAGE))
      plugin.register(async (child) => child.get('/child', showPage))
    })
    return { app, logs }
  }

  const dark = (data) => ({ ...data, theme: 'dark' })
  it.each([
    [
      'viewAsync',
      1,
      async (reply, page, data) => reply.send(await reply.viewAsync(page, dark(data))),
    ],
    [
      'viewAsync, with new data',
      1,
      async (reply, page) => reply.send(await reply.viewAsync(page, dark())),
    ],
    [
      'viewAsync, and returns the page',
      1,
      (reply, page, data) => reply.viewAsync(page, dark(data)),
    ],
    [
      "the parent's view",
      1,
      (reply, page, data) => parentOf(reply).view.call(reply, page, dark(data)),
    ],
    [
      'app.view',
      2,
      async (reply, page, data) => reply.send(await reply.server.view(page, dark(data))),
    ],
    [
      'app.view with a callback',
      2,
      (reply, page, data) =>
        reply.server.view(page, dark(data), (_error, html) => reply.send(html)),
    ],
  ])('calls %s, and runs %i time(s)', async (_, runs, behave) => {
    const ownView = vi.fn(function (...args) {
      return behave(this, ...args)
    })
    const { app, logs } = await appWith(ownView)
    for (const url of ['/', '/child']) expect((await app.inject(url)).body).toBe('dark 42')
    expect([ownView.mock.calls.length, logs]).toEqual([runs * 2, []])
  })

  it.each([
    ['redirects', 302, (reply) => reply.redirect('/sign-in')],
    ['sends an error', 500, (reply) => reply.send(new Error('mine'))],
    ['throws', 500, () => JSON.parse('{')],
    ['ends the response itself', 200, (reply) => void reply.hijack().raw.end()],
  ])('%s', async (_, status, behave) => {
    const { app } = await appWith(function () {
      return behave(this)
    })
    expect((await app.inject('/')).statusCode).toBe(status)
  })

  it('and its own viewAsync is used for viewAsync alone, as without Condi', async () => {
    const { app } = await appWith(function (page, data) {
      return parentOf(this).viewAsync.call(this, page, dark(data))
    }, 'viewAsync')
    const bodies = [(await app.inject('/async')).body, (await app.inject('/')).body]
    expect(bodies).toEqual(['dark 42', 'plain 42'])
  })
})

it.each([
  [
    'an async value',
    { shared: (scope) => scope.synonym('answer', () => later([42]), { asValue: true }) },
    'it.answer',
  ],
  [
    'no passes',
    { passes: false, shared: (scope) => scope.synonym('answer', () => 42) },
    'it.answer()',
  ],
  ['the inspector', { inspect: true, shared }, 'it.answer()'],
])(
  "a plugin's own reply.view gives the page that its parent's does, with %s",
  async (_, options, answer) => {
    const { app } = await fastifyApp(options)
    const show = (_request, reply) => reply.view(raw(`<%= ${answer} %></body>`))
    app.get('/parent', show).register(async (plugin) => {
      plugin.get('/', show).decorateReply('view', async function (page, data) {
        return this.send(await this.viewAsync(page, data))
      })
    })
    const textOf = async (url) => (await app.inject(url)).body.replace(/[\d.]+ ms/g, '')
    expect(await textOf('/')).toMatch(/^42/)
    expect(await textOf('/')).toBe(await textOf('/parent'))
  },
)

const OWN_VIEWS = [
  ['viewAsync', async (reply, ...args) => reply.send(await reply.viewAsync(...args))],
  ["the parent's view", (reply, ...args) => parentOf(reply).view.call(reply, ...args)],
  [
    'app.view',
    async (reply, page, data) =>
      reply.send(await reply.server.view(page, { ...reply.locals, ...data })),
  ],
]

describe.each(OWN_VIEWS)("a plugin's own reply.view that calls %s", (_, behave) => {
  async function textOf(options, handler) {
    const { app } = await fastifyApp({ shared, ...options })
    app.register(async (plugin) => {
      plugin.get('/', handler).decorateReply('view', function (...args) {
        return behave(this, ...args)
      })
    })
    return (await app.inject('/')).body
  }

  it('does not lose a flash message of the locals', async () => {
    const text = await textOf({}, (_request, reply) => {
      const messages = ['Saved']
      reply.locals = { flash: () => messages.splice(0), queue: ['next'] }
      return reply.view(raw('<%= it.flash() %> <%= it.queue.shift() %> <%= it.answer() %>'))
    })
    expect(text).toBe('Saved next 42')
  })

  it("without passes runs the template once, on the app's very objects", async () => {
    const [see, rows, local] = [vi.fn(), [1], () => {}]
    const text = await textOf({ passes: false }, async (request, reply) => {
      await request.condi.preload('answer')
      reply.locals = { local }
      return reply.view(raw('<% it.see(it) %><%= it.answer() %>'), { see, rows })
    })
    expect([text, see.mock.calls.length]).toEqual(['42', 1])
    for (const [key, value] of Object.entries({ see, rows, local }))
      expect(see.mock.calls[0][0][key]).toBe(value)
  })
})

it('a spy on one reply.view sees one call', async () => {
  const { app } = await fastifyApp({ shared })
  let spy
  app.get('/', (request, reply) => {
    spy = sinon.spy(reply, 'view')
    return showPage(request, reply)
  })
  expect([(await app.inject('/')).body, spy.callCount]).toEqual(['plain 42', 1])
})

it.each([
  ['vi.spyOn', (app) => vi.spyOn(app, 'view')],
  ['sinon.stub', (app) => sinon.stub(app, 'view')],
  ['an assignment', (app) => Object.assign(app, { view: () => '' })],
])('reply.view keeps its helpers after %s on app.view', async (_, replace) => {
  const { app } = await fastifyApp({ shared })
  replace(app)
  app.get('/', showPage).register(async (child) => child.get('/child', showPage))
  for (const url of ['/', '/child']) expect((await app.inject(url)).body).toBe('plain 42')
})

it("a child's own @fastify/view hides the parent's", async () => {
  const { app } = await fastifyApp({ shared })
  app.register(async (child) => {
    await child.register(view, withEta({ defaultContext: { theme: 'child' } }))
    child.get('/', (_request, reply) => reply.view(PAGE))
  })
  expect((await app.inject('/')).body).toBe('child 42')
})

it('a decorator that has nothing to do with @fastify/view is left alone', async () => {
  const { app } = loggedFastify()
  const ownView = () => 'mine'
  await app.decorateReply('view', ownView).register(condi, { shared })
  app.get('/', (_request, reply) => `${reply.view === ownView}`)
  expect((await app.inject('/')).body).toBe('true')
})
