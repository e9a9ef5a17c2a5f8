import { describe, expect, test } from 'vitest'
import { checked, checkedAndRun, page } from '../real-apps.js'

const foundIn = async (text: string, code?: string) =>
  (await checked({ code, views: { 'page.eta': text } })).found

test.each([
  ['<%= it.titel %>', 'undefined', 'unknown-property it.titel'],
  ['<% const { titel } = it %><%= titel %>', 'undefined', 'unknown-property titel'],
  ['<%= it.boks?.length %>', 'undefined', 'unknown-property it.boks'],
  ['<%= it.heading %>', 'undefined', 'never-provided it.heading'],
  ['<% for (const book of it.boks) {} %>', '500', 'unknown-name it.boks'],
  ['<%= [...it.boks] %>', '500', 'unknown-name it.boks'],
  ['<% const [first] = it.boks %>', '500', 'unknown-name it.boks'],
  ['<%= Object.keys(it.boks) %>', '500', 'unknown-name it.boks'],
  ['<%= 0 in it.boks %>', '500', 'unknown-name it.boks'],
  ['<% for (const key in it.boks) {} %>', '', 'unknown-property it.boks'],
  ['<% for (const book of it.boks ?? []) {} %>', '', 'unknown-property it.boks'],
])('%s', async (text, answer, finding) => {
  const result = await checkedAndRun({ views: { 'page.eta': text } })
  expect(result).toMatchObject({ answer, found: [finding] })
})

test('the warning names the likely key', async () => {
  const { messages } = await checked({ views: { 'page.eta': '<%= it.titel %>' } })
  expect(messages).toEqual(['The data has no key "titel". Did you mean "title"?'])
})

test('a key is not misspelt if another route gives it', async () => {
  const code = page() + page(`'page', { titel: 1 }`, '/a')
  expect(await foundIn('<%= it.titel %>', code)).toEqual([])
})

test('a key that another template sets may be optional', async () => {
  const views = {
    'page.eta': '<%= it.heading %>',
    'other.eta': `<% layout('page', { heading: 1 }) %>`,
  }
  expect((await checked({ views })).found).toEqual([])
})

test("behind a package's middleware, only a near miss is reported", async () => {
  const code = `import seo from 'some-seo'; app.register(seo); ${page()}`
  const text = '<%= it.titel %><%= it.heading %><%= it.titles %><% for (const a of it.boks) {} %>'
  expect(await foundIn(text, code)).toEqual([
    'unknown-property it.titel',
    'unknown-property it.boks',
  ])
})

test.each([
  ['const users = new WeakMap()', `users.set(request, 'Ann')`, 'unknown-name'],
  ['const users = new WeakMap()', 'users.set(request, { request, reply })', 'unknown-name'],
  ['const open = new Set()', 'open.add(request); open.delete(request)', 'unknown-name'],
  ['const byId = new Map()', 'byId.set(request.id, request)', 'unknown-name'],
  ['const later = load()', 'later.set(request, 1)', 'uncertain-name'],
])('a built-in collection registers no helper: %s, %s', async (made, use, expected) => {
  const code = `${made}
    app.addHook('onRequest', async (request, reply) => { ${use} })
    app.get('/a', (request) => { request.condi.synonym('total', () => 1); return request.condi.render(String) })
    ${page()}`
  expect(await foundIn('<%= it.total() %>', code)).toEqual([`${expected} it.total`])
})

test('the advice for an uncalled why keeps the why', async () => {
  const code = `app.addHook('onRequest', async (request) => { request.condi.predicate('isOpen', () => true) }); ${page()}`
  const { messages } = await checked({ code, views: { 'page.eta': '<%= it.isOpen.why %>' } })
  expect(messages).toEqual([expect.stringContaining('Write it.isOpen.why()')])
})

describe('a hook that wraps reply.view', () => {
  const hook = (body: string) => `app.addHook('preHandler', async (request, reply) => { ${body} });`
  const BOUND = hook(`
    const view = reply.view.bind(reply)
    reply.view = (name, data) => view(name, { ...data, token: 'x' })`)
  const CALLED = hook(`
    const original = reply.view
    reply.view = function (name, data = {}, options) {
      data.token = 'x'
      return original.call(this, name, data, options)
    }`)

  describe.each([BOUND, CALLED])('%#', (wrapper) => {
    test.each([
      ['<%= it.token %><%= it.title %>', 'xT', []],
      [
        '<%= it.tokn %><%= it.titel %>',
        'undefinedundefined',
        ['unknown-property it.tokn', 'unknown-property it.titel'],
      ],
      ['<% for (const book of it.boks) {} %>', '500', ['unknown-name it.boks']],
    ])('%s', async (text, answer, found) => {
      const app = { code: wrapper + page(), views: { 'page.eta': text } }
      expect(await checkedAndRun(app)).toMatchObject({ answer, found })
    })

    test('a page without a file is missing', async () => {
      const code = wrapper + page(`'gone'`) + page(`'page'`, '/a')
      expect(await foundIn('', code)).toEqual(['missing-template gone'])
    })
  })

  test('may choose the layout', async () => {
    const wrapper = hook(`
      const view = reply.view.bind(reply)
      reply.view = (name, data, options = {}) => view(name, data, { layout: options.layout || 'frame' })`)
    const views = { 'page.eta': '', 'frame.eta': '<%= it.titel %>' }
    expect(await checkedAndRun({ code: wrapper + page(), views })).toMatchObject({
      answer: 'undefined',
      found: ['unknown-property it.titel'],
    })
  })

  test('one that changes the name leaves the page in doubt, but not a near miss', async () => {
    const wrapper = hook(`
      const view = reply.view.bind(reply)
      reply.view = (name, data) => view(request.theme + name, data)`)
    expect(await foundIn('<%= it.titel %>', wrapper + page() + page(`'gone'`, '/a'))).toEqual([
      'unknown-property it.titel',
      'computed-template gone',
    ])
  })
})

test.each([
  ['<%= it.order?.totl %>', ['unknown-property totl']],
  ['<%= it.order?.lines[0].skuu %>', ['unknown-property skuu']],
  ['<% const { order } = it %><%= order?.totl %>', ['unknown-property totl']],
  ['<%= it.order?.total %>', []],
])('%s, where one route has no order', async (text, expected) => {
  const code = page(`'page', { order: { total: 1, lines: [{ sku: '' }] } }`) + page(`'page'`, '/a')
  expect(await foundIn(text, code)).toEqual(expected)
})

describe('a function that replaces a value on a route', () => {
  const views = { 'page.eta': '<% if (it.isBanned) { %>banned<% } %>' }
  const route = (before: string) => `app.get('/', (request, reply) => {
    ${before} request.condi.predicate('isBanned', () => false)
    return reply.view('page')
  })`

  test('is not called', async () => {
    expect(await checkedAndRun({ code: route(''), views })).toMatchObject({
      answer: 'banned',
      found: ['not-called it.isBanned'],
    })
  })

  test('may not be there, if it is registered under a condition', async () => {
    const { found } = await checked({ code: route('if (request.query.a)'), views })
    expect(found).toEqual(['uncertain-name it.isBanned'])
  })
})
