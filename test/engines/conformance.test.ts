import { ensure, predicate } from 'condi'
import supertest from 'supertest'
import { describe, expect, it, vi } from 'vitest'
import { coded, later } from '../support.js'
import { ENGINES, EXPRESS_ENGINES, FRAMEWORKS } from './stacks.js'

const items = [
  { css: 'a', stock: 1 },
  { css: 'b', stock: 0 },
  { css: 'c', stock: 2 },
]

const STACKS = FRAMEWORKS.flatMap(([framework, start]) =>
  [...ENGINES, ...(framework.startsWith('Express') ? EXPRESS_ENGINES : [])].map((engine) => [
    framework,
    engine,
    start,
  ]),
)
const atOnce = (closure) => closure
const delayed =
  (closure) =>
  (...args) =>
    later().then(() => closure(...args))

const MODES = [
  ['sync helpers', atOnce, true],
  ['async helpers', delayed, true],
  ['sync helpers, without passes', atOnce, false],
  ['preloaded helpers, without passes', delayed, false],
]

/** The calls that each page makes, as the arguments of `preload`. */
const CALLS = {
  predicates: [[['yes', 'no']], ['above', [2, 1], { args: (n) => [n, 3 - n] }]],
  synonyms: [['echo', ['<b>&', 'B']], [['customer', 'tags']]],
  loop: [[['inStock', 'cssFor'], items]],
  partials: [[['inStock', 'cssFor'], items]],
  framed: [['visitor'], ['cssFor', items]],
  why: [['inStock', items, { why: true }]],
  greeting: [[['known', 'visitor']]],
}

describe.each(STACKS)('%s with %s', (_, engine, start) => {
  describe.each(MODES)('and %s', (_, timed, passes) => {
    function register(scope, overrides = {}) {
      const predicates = {
        yes: () => 1,
        no: () => 0,
        known: () => true,
        above: (a, b) => a > b,
        inStock: (item) => item.stock,
      }
      const synonyms = {
        echo: (text) => text,
        visitor: () => 'A',
        customer: () => ({ name: 'B' }),
        tags: () => ['x', 'y'],
        cssFor: (item) => item.css,
      }
      const reason = (item) => `${item?.css} is sold out`
      for (const [name, closure] of Object.entries(predicates)) {
        scope.predicate(name, timed(overrides[name] ?? closure), { reason })
      }
      for (const [name, closure] of Object.entries(synonyms)) {
        scope.synonym(name, timed(overrides[name] ?? closure))
      }
    }

    async function serve(page, overridesFor = () => ({}), settings = {}) {
      const server = await start(
        engine,
        async ({ scope, request, show }) => {
          register(scope, overridesFor(request))
          if (timed === delayed && !passes)
            for (const call of CALLS[page]) await scope.preload(...call)
          return show(page, { items, text: '<b>&' }, page === 'framed' && 'frame')
        },
        { ...settings, options: { passes } },
      )
      const get = async (query = '') => {
        const response = await supertest(server.url).get(`/${query}`)
        return [response.status, response.text.replaceAll('\n', '').trim()]
      }
      return { ...server, get }
    }

    it.each([
      ['predicates', 'yes negated above'],
      ['synonyms', '&lt;b&gt;&amp; B B [x][y]'],
      ['loop', '[a][c]'],
      ['partials', '[a][none][c]'],
      ['framed', '<body>A: a</body>'],
      ['why', '[buy][b is sold out][buy]'],
    ])('renders %s, with the view cache off and on', async (page, text) => {
      const noise = vi.spyOn(console, 'error')
      for (const cache of [false, true]) {
        const { get } = await serve(page, undefined, { cache })
        expect([await get(), await get()]).toEqual([
          [200, text],
          [200, text],
        ])
      }
      expect(noise).not.toHaveBeenCalled()
      noise.mockRestore()
    })

    it("gives a closure the template's arguments and no others", async () => {
      const [known, inStock] = [vi.fn(), vi.fn()]
      await (await serve('greeting', () => ({ known }))).get()
      await (await serve('partials', () => ({ inStock }))).get()
      expect([known.mock.calls, inStock.mock.calls]).toEqual([[[]], items.map((item) => [item])])
    })

    it('answers true, false, true afresh from a cached view', async () => {
      const answers = [true, false, true]
      const { get } = await serve('greeting', () => ({ known: () => answers.shift() }), {
        cache: true,
      })
      const pages = [await get(), await get(), await get()].map(([, text]) => text)
      expect(pages).toEqual(['Hello A', 'Hello stranger', 'Hello A'])
    })

    it("never shows one visitor another's name", async () => {
      const { get } = await serve('framed', ({ query }) => ({ visitor: () => query.name }), {
        cache: true,
      })
      const names = Array.from({ length: 20 }, (_, index) => `visitor${index}`)
      const pages = await Promise.all(names.map((name) => get(`?name=${name}`)))
      expect(pages).toEqual(names.map((name) => [200, `<body>${name}: a</body>`]))
    })

    it("turns an error in an include into one response, with the closure's own error", async () => {
      const failure = new Error('The carrier is down')
      const cssFor = ({ css }) => {
        if (css === 'c') throw failure
        return css
      }
      const { get, errors, logs } = await serve('partials', ({ query }) =>
        query.fail ? { cssFor } : {},
      )
      expect((await get('?fail=1'))[0]).toBe(500)
      expect(await get()).toEqual([200, '[a][none][c]'])
      expect(errors).toHaveLength(1)
      expect(errors[0]).toBe(failure)
      expect(logs.filter(({ err }) => err?.code?.startsWith('FST_'))).toEqual([])
    })

    it("keeps the status of a closure's ConditionError", async () => {
      const visitor = () => ensure(predicate('paid', () => false, { status: 402 }))
      expect((await (await serve('greeting', () => ({ visitor }))).get())[0]).toBe(402)
    })
  })

  it('without passes, refuses an async call that was not preloaded, also in an include', async () => {
    const handler = ({ scope, show }) => {
      scope.predicate('inStock', () => true)
      scope.synonym('cssFor', async () => 'a')
      return show('partials', { items })
    }
    const { url, errors } = await start(engine, handler, { options: { passes: false } })
    await supertest(url).get('/').expect(500)
    expect(errors).toEqual([coded('NOT_PRELOADED', "scope.preload('cssFor', items)")])
  })

  it('closes the scope with the response', async () => {
    let kept
    const { url } = await start(engine, ({ scope, show }) => {
      kept = scope.predicate('known', () => false)
      return show('greeting')
    })
    await supertest(url).get('/').expect(200)
    expect(kept).toThrow(coded('SCOPE_CLOSED'))
  })

  // Handlebars calls a function that it prints.
  if (engine === 'handlebars' || engine === 'hbs') return
  it('refuses to print a helper that is not called', async () => {
    const { url, errors } = await start(engine, ({ scope, show }) => {
      scope.synonym('visitor', () => 'A')
      return show('uncalled')
    })
    await supertest(url).get('/').expect(500)
    expect(errors).toEqual([coded('NOT_CALLED', '"visitor"')])
  })
})
