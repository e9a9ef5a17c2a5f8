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
