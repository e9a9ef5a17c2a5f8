import view from '@fastify/view'
import * as forExpress from 'condi/express'
import * as forFastify from 'condi/fastify'
import ejs from 'ejs'
import { describe, expect, it, vi } from 'vitest'
import { EXPRESSES, listen, loggedFastify, send, warning, watchWarnings } from '../support.js'
import { ejsApp, folderWith, shared, sharedValues } from './apps.js'

/** Each serves one EJS page, and hands the handler the locals and two ways to render it. */
const FRAMEWORKS = [
  [
    'Fastify',
    async (page, options, handler) => {
      const { app } = loggedFastify()
      app.register(view, { engine: { ejs }, root: folderWith({ 'page.ejs': page }) })
      app.register(forFastify.condi, options).get('/', async (request, reply) => {
        const toText = (data) => reply.viewAsync('page', data)
        return handler({ scope: request.condi, locals: reply.locals, toText })
      })
      return (await app.inject('/')).body
    },
  ],
  ...EXPRESSES.map(([name, express]) => [
    name,
    async (page, options, handler) => {
      const app = ejsApp(express, { page }).use(forExpress.condi(options))
      app.get('/', async (req, res) => {
        const toText = (data) =>
          new Promise((resolve) =>
            res.render('page', data, (error, text) => resolve(text ?? `${error}`)),
          )
        res.send(await handler({ scope: req.condi, locals: res.locals, toText }))
      })
      return (await send(await listen(app))).text
    },
  ]),
]

describe.each(FRAMEWORKS)('in %s', (framework, serve) => {
  const suffix = framework.replace(' ', '')
  const pageWith = (page, data, where = 'data') =>
    serve(page, { shared }, ({ locals, toText }) =>
      where === 'data' ? toText(data) : Object.assign(locals, data) && toText(),
    )

  describe.each(['data', 'locals'])('a plain function in the %s', (where) => {
    it.each([
      ['a list', '<%= take() %>', (queue) => queue.splice(0)],
      ['a text', '<%= take() %>', (queue) => queue.splice(0).join()],
      ['an object', '<%= take().info %>', (queue) => (queue[0] ? { info: queue.splice(0) } : {})],
      ['a list, or false', '<%= take() %>', (queue) => queue.length > 0 && queue.splice(0)],
      [
        'an object of lists',
        '<%= take().info %>',
        (queue) => ({ info: queue.splice(0), error: [] }),
      ],
      ['one at a time', '<%= [take(), take()] %><%= take() %>', (queue) => queue.shift()],
      [
        'a list that the page drains',
        '<% const all = take() %><%= [all.shift(), all.shift()] %>',
        (queue) => queue.splice(0),
      ],
      [
        'by its arguments',
        "<%= take({ kind: 'none' }) %><%= take({ kind: 'info' }) %>",
        (queue, { kind }) => (kind === 'info' ? queue.splice(0) : []),
      ],
    ])('keeps what it gives once: %s', async (_, page, read) => {
      const warnings = watchWarnings()
      const queue = ['a', 'b']
      const data = { take: (...args) => read(queue, ...args) }
      expect(await pageWith(`${page} <%= unread() + unread(unread()) %>`, data, where)).toBe(
        'a,b 6',
      )
      expect(warnings).toEqual([])
    })

    it('warns if it ran dry after a stand-in', async () => {
      const warnings = watchWarnings()
      const [name, queue] = [`take${where}${suffix}`, ['a']]
      await pageWith(`<%= unread() %><%= ${name}() %>`, { [name]: () => queue.splice(0) }, where)
      expect(warnings).toEqual([warning('FUNCTION_RAN_DRY', `"${name}"`, 'scope.synonym')])
    })

    it('gets no stand-in, and keeps its this, its properties and its source', async () => {
      const calls = []
      function label(value) {
        return calls.push(value) && `${this.prefix}${value.n}`
      }
      label.extra = 'x'
      const page = '<%= label({ n: unread() }) %> <%= label.extra + label.name %> <%- label %>'
      expect(await pageWith(page, { label, prefix: '#' }, where)).toBe(`#3 xlabel ${label}`)
      expect(calls).toEqual([{ n: 3 }])
    })

    it('that collects for another gives the real page its own', async () => {
      const scripts = []
      const data = { add: (name) => void scripts.push(name), all: () => scripts.splice(0).join() }
      const page = "<% add('a'); add(unread() === 3 ? 'b' : 'guess') %><%= all() %>"
      expect(await pageWith(page, data, where)).toBe('a,b')
    })

    it('keeps its identity under two keys, in a list, and as an argument', async () => {
      const [byName, remove] = [() => 0, () => 1]
      const data = {
        sorters: [remove.bind(), byName],
        byName,
        remove,
        same: remove,
        isDenied: (fn) => fn === remove,
      }
      const page =
        '<%= [sorters.indexOf(byName), same === remove, isDenied(remove), isRemove(remove)] %>'
      const text = await serve(page, { shared }, ({ scope, locals, toText }) => {
        scope.predicate('isRemove', async (fn) => fn === remove)
        return where === 'data' ? toText(data) : Object.assign(locals, data) && toText()
      })
      expect(text).toBe('1,true,true,true')
    })

    it('is left alone if it is a class, or has a capital', async () => {
      class Order {}
      function Old() {}
      const data = { model: Order, Old, kinds: [Order, Old] }
      const page = '<%= unread() %> <%= kinds.indexOf(model) %> <%= kinds.indexOf(Old) %>'
      expect(await pageWith(page, data, where)).toBe('3 0 1')
    })
  })

  it.each(['data', 'locals'])('an array of the %s is whole again in each pass', async (where) => {
    const data = { queue: ['a', 'b'], rows: Object.assign([1, 2], { total: 9 }), grown: [] }
    const page =
      '<% while (queue.length) { %><%= queue.shift() %><% } %> <%= rows.reverse() %> ' +
      '<%= rows.total %> <%= unread() %><% if (unread() === 3) grown.push(1) %>'
    expect(await pageWith(page, data, where)).toBe('ab 2,1 9 3')
    expect([data.queue, [...data.rows], data.grown]).toEqual([[], [2, 1], [1]])
  })

  it.each([
    ['helpers', shared, 'unread()'],
    ['values', sharedValues, 'unread'],
  ])(
    'renders in a loop, with async %s, each see the keys of their call',
    async (_, shared, unread) => {
      const page = `<%= locals.who %><%= n %><%= 'late' in locals %><%= ${unread} %>`
      const text = await serve(page, { shared }, async ({ locals, toText }) => {
        const data = {}
        const pages = ['a', 'b'].map((who, n) => {
          locals.who = who
          return toText(Object.assign(data, { n }))
        })
        locals.late = true
        return (await Promise.all(pages)).join()
      })
      expect(text).toBe('a0false3,b1false3')
    },
  )

  it('a page whose async helpers are all values runs once', async () => {
    const count = vi.fn()
    const page = '<% count() %><%= isStaff ? unread : 0 %>'
    expect(await serve(page, { shared: sharedValues }, ({ toText }) => toText({ count }))).toBe('3')
    expect(count).toHaveBeenCalledTimes(1)
  })

  it('a value that the locals still have is a conflict', async () => {
    const text = await serve('', { shared: sharedValues }, ({ locals, toText }) => {
      return Object.assign(locals, { isStaff: true }) && toText()
    })
    expect(text).toContain('is both a helper and a key of the locals')
  })
})

it('an async function keeps what it gives once', async () => {
  const { app } = loggedFastify()
  app
    .register(view, { engine: { ejs }, options: { async: true } })
    .register(forFastify.condi, { shared })
  const queue = ['a']
  const data = { take: async () => queue.splice(0) }
  app.get('/', (_request, reply) =>
    reply.view({ raw: '<%= await take() %> <%= unread() %>' }, data),
  )
  expect((await app.inject('/')).body).toBe('a 3')
})

it('in Fastify, a layout finds what its page put into the locals', async () => {
  const { app } = loggedFastify()
  const files = { 'page.ejs': '<% setTitle(unread()) %>', 'frame.ejs': '<%= title %>' }
  app.register(view, { engine: { ejs }, root: folderWith(files), layout: 'frame.ejs' })
  app.register(forFastify.condi, { shared }).get('/', (_request, reply) => {
    reply.locals.setTitle = (title) => Object.assign(reply.locals, { title })
    return reply.view('page')
  })
  expect((await app.inject('/')).body).toBe('3')
})
