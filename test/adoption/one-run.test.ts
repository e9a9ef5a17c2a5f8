import cookie from '@fastify/cookie'
import fastifyFlash from '@fastify/flash'
import fastifySession from '@fastify/session'
import { createScope } from 'condi'
import forExpress from 'condi/express'
import forFastify from 'condi/fastify'
import flash from 'connect-flash'
import Decimal from 'decimal.js'
import ejs from 'ejs'
import session from 'express-session'
import { I18n } from 'i18n'
import supertest from 'supertest'
import Twig from 'twig'
import { describe, expect, it, vi } from 'vitest'
import { FRAMEWORKS } from '../engines/stacks.js'
import { coded, EXPRESSES, fastifyApp, later, range, raw, send } from '../support.js'

const SECRET = 'a secret of the tests, which is long enough'

/** An app whose views are their own source. */
function withInlineEjs(app) {
  class InlineView {
    constructor(readonly path) {}
    render(data, done) {
      done(null, ejs.render(this.path, data, {}))
    }
  }
  return app.set('env', 'test').set('view', InlineView)
}

describe.each([true, false])('once its calls are preloaded, with passes: %s', (passes) => {
  it.each(EXPRESSES)('a page in %s shows the message of connect-flash', async (_, express) => {
    const app = withInlineEjs(express())
    app.use(session({ secret: SECRET, resave: false, saveUninitialized: false }), flash())
    app.use(forExpress({ passes })).get('/', async (req, res) => {
      req.flash('info', 'Saved')
      req.condi.synonym('unread', () => later(3))
      await req.condi.preload('unread')
      res.render("<%= unread() %> <%= req.flash('info') %>", { req })
    })
    await supertest(app).get('/').expect(200, '3 Saved')
  })

  it('a layout shows the message of @fastify/flash', async () => {
    const { app } = await fastifyApp({ passes }, { root: import.meta.dirname })
    await app.register(cookie).register(fastifySession, { secret: SECRET }).register(fastifyFlash)
    app.get('/', async (request, reply) => {
      request.flash('info', 'Saved')
      request.condi.synonym('unread', () => later(3))
      await request.condi.preload('unread')
      return reply.view(raw("<% layout('./flash-layout') %><%= it.unread() %>"), { reply })
    })
    expect((await app.inject('/')).body.trim()).toBe('3 Saved')
  })

  it('twig.js prints real answers each time', async () => {
    const data = '{% set all = [name(), 2] %}{{ all|join }}{% for n in tags() %}{{ n }}{% endfor %}'
    const template = Twig.twig({ data, rethrow: true })
    for (const name of ['A', 'B']) {
      const scope = createScope({ passes })
      scope.synonym('name', () => later(name))
      scope.synonym('tags', () => later(['x', 'y']))
      await scope.preload(['name', 'tags'])
      expect(await scope.render((helpers) => template.render(helpers))).toBe(`${name}2xy`)
    }
  })

  it('a cache, a translator and a running total get real answers', async () => {
    const i18n = new I18n({ staticCatalog: { en: { hello: 'Hello' } }, defaultLocale: 'en' })
    const rows = range(200).map((id) => ({ id }))
    const [cache, tags] = [{}, new Set(['a'])]
    const scope = createScope({ passes })
    scope.synonym('key', () => later('hello'))
    scope.synonym('price', ({ id }) => later(new Decimal(id).div(10)))
    scope.synonym('count', (set) => later(set.size))
    await Promise.all([
      scope.preload('key'),
      scope.preload('price', rows),
      scope.preload('count', [tags]),
    ])
    const draw = vi.fn((it) => {
      cache.greeting ??= i18n.__(it.key())
      const total = rows.reduce((sum, row) => sum.plus(it.price(row)), new Decimal(0))
      return `${cache.greeting} ${total} ${it.count(tags)}`
    })
    expect([await scope.render(draw), draw.mock.calls.length]).toEqual(['Hello 1990 1', 1])
  })

  it('a page after an email has the values of the user who has signed in since', async () => {
    const { app } = await fastifyApp({ passes })
    app.get('/', async ({ condi }, reply) => {
      let user = 'guest'
      condi.synonym('customer', () => later(user), { asValue: true })
      const email = await reply.viewAsync(raw('<%= it.customer %>'))
      user = 'member'
      await condi.preload('customer')
      return reply.view(raw('<%= it.email %>, <%= it.customer %>'), { email })
    })
    expect((await app.inject('/')).body).toBe('guest, member')
  })
})

it('without passes, twig.js cannot swallow a missing preload', async () => {
  const noise = vi.spyOn(console, 'error').mockImplementation(() => {})
  const scope = createScope({ passes: false })
  scope.predicate('isBanned', async () => true)
  const template = Twig.twig({ data: '{% if not isBanned() %}Welcome{% endif %}' })
  await expect(scope.render((it) => template.render(it))).rejects.toEqual(coded('NOT_PRELOADED'))
  noise.mockRestore()
})

describe.each(FRAMEWORKS)('in %s without passes', (_, start) => {
  it("the template gets the app's very arrays and functions", async () => {
    const items = [{ css: 'a' }, { css: 'b' }]
    const format = () => 'a function of the data'
    const seen = []
    const handler = ({ scope, show }) => {
      scope.synonym('late', () => later().then(() => items.pop()), { asValue: true })
      scope.synonym('cssFor', ({ css }) => css)
      scope.predicate('inStock', () => true)
      scope.synonym('echo', (text) => seen.push(text))
      scope.synonym('customer', () => ({ name: '' }))
      scope.synonym('tags', () => [])
      return show(seen.length ? 'loop' : 'synonyms', { items, text: format })
    }
    const { url } = await start('eta', handler, { options: { passes: false } })
    await send(url)
    expect(seen[0]).toBe(format)
    items.push({ css: 'c' })
    expect((await send(url)).text.trim()).toBe('[a]')
  })
})

describe('an inner mount overrides the option', () => {
  const shared = (scope) => scope.synonym('unread', async () => 3)
  const statuses = (get) => Promise.all(['/', '/off', '/off/inner', '/off/on'].map(get))

  it('in Fastify', async () => {
    const { app } = await fastifyApp({ shared })
    const show = (_request, reply) => reply.view(raw('<%= it.unread() %>'))
    app.get('/', show).register(async (off) => {
      off.register(forFastify, { passes: false }).get('/off', show)
      off.register(async (inner) => inner.register(forFastify, {}).get('/off/inner', show))
      off.register(async (on) => on.register(forFastify, { passes: true }).get('/off/on', show))
    })
    const get = async (url) => (await app.inject(url)).statusCode
    expect(await statuses(get)).toEqual([200, 500, 500, 200])
  })

  it.each(EXPRESSES)('in %s', async (_, express) => {
    const app = withInlineEjs(express()).use(forExpress({ shared }))
    app.use('/off', forExpress({ passes: false }))
    app.use('/off/inner', forExpress({ timeout: 1000 }))
    app.use('/off/on', forExpress({ passes: true }))
    app.use((_req, res) => res.render('<%= unread() %>'))
    const get = async (url) => (await supertest(app).get(url)).status
    expect(await statuses(get)).toEqual([200, 500, 500, 200])
  })
})
