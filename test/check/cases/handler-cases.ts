import { describe, expect, test } from 'vitest'
import {
  brief,
  CONFIG,
  check,
  expressApp,
  fastifyApp,
  install,
  notesOf,
  reportOn,
  reportWithoutViews,
  writeApp,
} from '../harness.js'
import { checkedAndRun } from '../real-apps.js'

const PAGE = { 'views/page.eta': '' }
const RULES = `import { predicate } from 'condi'
  export const isAdmin = predicate('isAdmin', (user) => user.isAdmin)
  export const isOpen = predicate('isOpen', () => true)
  export const canEdit = predicate('canEdit', (user, post) => user.id === post.authorId)
  export const canSee = predicate('canSee', async (user, post) => post.isPublic)
  export const canQuote = predicate('canQuote', (user, post) => isAdmin(user) || canSee(user, post))`

function appWith(body, { top = '', actor = '() => request.user' } = {}) {
  const app = fastifyApp(`import { guard } from 'condi/fastify'; import * as rules from './rules.js'
    const post = { id: 1 }, posts = [post], user = {}
    const isShipped = async (one) => one.isShipped
    app.register(condi, { shared(scope, request) {
      scope.rules(rules, ${actor})
      scope.predicate('isShipped', isShipped)
      scope.synonym('label', (one) => one.name)
    } })
    app.get('/', (_, reply) => reply.view('page'));
    ${top}
    app.post('/', async (request, reply) => { const scope = request.condi; ${body} })`)
  return { ...app, ...PAGE, 'rules.js': RULES }
}

describe('a promise that is taken for its answer', () => {
  const SEE = `scope.get('canSee')(post)`
  test.each([
    [`if (${SEE}) return`, 'scope.get'],
    [`return ${SEE} ? 1 : 2`, 'scope.get'],
    [`if (!rules.canSee(user, post)) return`, 'rules.canSee'],
    [`return (${SEE} as boolean) && post`, 'scope.get'],
    [`return await (${SEE} || rules.isAdmin(user))`, 'scope.get'],
    [`if (rules.isAdmin(user) || ${SEE}) return`, 'scope.get'],
    [`while (${SEE}) {}`, 'scope.get'],
    [`if (${SEE} === false) return`, 'scope.get'],
    [`return { maySee: Boolean(${SEE}) }`, 'scope.get'],
    [`const maySee = ${SEE}; if (maySee) return { maySee }`, 'scope.get'],
    [`const canSee = scope.get('canSee'); if (canSee(post)) return`, 'canSee'],
    [`const isLate = scope.predicate('isLate', async () => true); if (isLate()) return`, 'isLate'],
    [`if (isShipped(post)) return`, 'isShipped'],
    [`if (rules.canQuote(user, post)) return`, 'rules.canQuote'],
    [
      `const can = (name) => scope.get(name)(post); if (can('canEdit') && can('canSee')) return`,
      'can',
    ],
    [`async function may() { return await ${SEE} } if (may()) return`, 'may'],
    [`return posts.filter((post) => ${SEE})`, 'posts.filter'],
    [`return posts.find(scope.get('canSee'))`, 'posts.find'],
    [`return posts.some((post) => { return post.id && rules.canSee(user, post) })`, 'posts.some'],
    [`return posts.every(async (post) => !(await ${SEE}))`, 'posts.every'],
    [`return posts.filter(async (post) => rules.canEdit(user, post))`, 'posts.filter'],
    [`return request.body.findLast((post) => !${SEE})`, 'scope.get'],
    [
      `return [{ rule: 'canEdit' }, { rule: 'canSee' }].filter(({ rule }) => scope.get(rule)(post))`,
      'rule',
    ],
    [`if (${SEE}.catch(() => false)) return`, 'scope.get'],
    [`const _ = require('lodash'); return _.filter(posts, (post) => ${SEE})`, '_.filter'],
    [
      `const own = require('condi').createScope(), isDue = own.predicate('isDue', async () => 1); if (isDue()) return`,
      'isDue',
    ],
    [`if (await ${SEE}) return`],
    [`if (scope.get('canEdit')(post) && rules.isAdmin(user)) return`],
    [`return rules.isAdmin(user) || ${SEE}`],
    [`if (await (post.id && ${SEE})) return`],
    [`const asked = post.id ? ${SEE} : undefined; if (asked) await asked`],
    [`const can = (name) => scope.get(name)(post); if (can('canEdit')) return can('canSee')`],
    [`return Promise.all(posts.map((post) => ${SEE}))`],
    [`const { filter } = await import('condi'); return filter(posts, (post) => ${SEE})`],
    [`return require('node:stream').Readable.from(posts).filter((post) => ${SEE})`],
    [`const feed = { filter: async (test) => test(post) }; return feed.filter((post) => ${SEE})`],
  ])('%s', async (body, ...words) => {
    expect(await check(appWith(body))).toEqual(words.map((word) => `not-awaited ${word}`))
  })

  test("names Condi's filter for a list, and is found with Condi's own types too", async () => {
    const files = appWith(
      `posts.filter((post) => ${SEE}); posts.filter((post) => !${SEE}); if (${SEE}) return`,
    )
    const { findings } = await reportOn(install(writeApp(files), 'condi'))
    expect(findings.map(({ message }) => message.split('answer. ')[1])).toEqual([
      'Use filter from condi, which waits: await filter(items, test).',
      'Use filter from condi, which waits: await filter(items, test).',
      'Add await.',
    ])
  })

  test('is found in the shared hook, and inside a rule', async () => {
    const top = `import { predicate } from 'condi'
      const isHidden = predicate('isHidden', (user, post) => !rules.canSee(user, post))
      app.register(condi, { shared(scope) {
        const isVip = scope.predicate('isVip', async () => true)
        scope.synonym('price', () => (isVip() ? 1 : 2))
      } })`
    expect(await check(appWith('', { top }))).toEqual([
      'not-awaited rules.canSee',
      'not-awaited isVip',
    ])
  })
})

describe('the arguments of a handle or a rule', () => {
  test.each([
    [`scope.get('canEdit')(user, post)`, 'argument-count scope.get'],
    [`const isAdmin = scope.get('isAdmin'); isAdmin(user)`, 'argument-count isAdmin'],
    [`scope.get('canEdit')()`, 'argument-count scope.get'],
    [`scope.get('canEdit')(post); scope.get('label')(post, 1); rules.canEdit(user, post)`],
    [`scope.get('canEdit')(...request.body)`],
    [`for (const name of ['isAdmin', 'canEdit']) scope.get(name)(post)`],
  ])('%s', async (body, ...expected) => {
    expect(await check(appWith(body))).toEqual(expected)
  })

  test.each([
    ['guard(rules.isAdmin)', '() => request.user', 'argument-count rules.isAdmin'],
    ['guard(rules.canEdit, { load: () => post })', '() => user', 'argument-count rules.canEdit'],
    [
      'const only = (rule) => guard(rule); only(rules.isAdmin)',
      '() => request.session.user',
      'argument-count rule',
    ],
    ['guard(rules.isAdmin)', '() => globalThis.current()', 'uncertain-name rules.isAdmin'],
    ['guard(rules.isAdmin)', '() => request'],
    ['guard(rules.isOpen)', '() => request.user'],
    ['guard((request) => rules.isAdmin(request.user))', '() => request.user'],
    [`guard(require('condi').predicate('isLocal', (request) => request.ip))`, '() => request.user'],
  ])('%s, with the actor %s', async (top, actor, ...expected) => {
    expect(await check(appWith('', { top, actor }))).toEqual(expected)
  })
})

describe('scope.get over a table', () => {
  const top = `const MENU = [{ url: '/' }, { url: '/a', rule: 'isAdmin' }, { url: '/b', rule: 'isOpn' }]`
  test.each([
    [`MENU.filter((item) => !item.rule || scope.get(item.rule)())`, 'unknown-name isOpn'],
    [`for (const { rule } of MENU) if (rule) scope.get(rule)()`, 'unknown-name isOpn'],
    [
      `Object.entries({ a: 'isAdmn', b: 'isOpen' }).map(([, name]) => scope.get(name))`,
      'unknown-name isAdmn',
    ],
    [`MENU.filter((item) => item.rule).map((item) => scope.get(item.rule))`, 'unknown-name isOpn'],
    [`scope.get(request.query.rule)()`, 'computed-name request.query.rule'],
    [`request.body.filter((item) => scope.get(item.rule)())`, 'computed-name item.rule'],
    [
      `scope.get(post.id ? 'isAdmn' : request.url)`,
      'unknown-name post.id',
      'computed-name post.id',
    ],
    [
      `scope.get(request.url); scope.get('other')`,
      'unknown-name other',
      'computed-name request.url',
    ],
  ])('%s', async (body, ...expected) => {
    expect(await check(appWith(body, { top }))).toEqual(expected)
  })
})

test("a menu in a helper's closure is checked too", async () => {
  const top = `const MENU = [{ rule: 'isAdmin' }, { rule: 'isAdmn' }, { rule: 'canSee' }]
    app.register(condi, { shared(own) {
      own.synonym('menu', () => MENU.filter((item) => own.get(item.rule)(post)))
      const ruleFor = (name) => own.get(name)
      own.synonym('canWrite', () => ruleFor('canEdit')(post) && ruleFor('canSee')(post))
    } })`
  expect(await check(appWith('', { top }))).toEqual([
    'unknown-name isAdmn',
    'not-awaited MENU.filter',
  ])
})

test.each([`guard('owns')`, `await scope.ensure('owns')`, `scope.get('owns')()`])(
  '%s leaves out a record that is read with ?., which is a warning',
  async (call) => {
    const body = `scope.predicate('owns', (post) => request.user?.id === post?.authorId); ${call}`
    const { findings, warnings } = await reportOn(writeApp(appWith(body)))
    expect([findings, warnings.map(({ code }) => code)]).toEqual([[], ['argument-count']])
  },
)

describe("a guard's record", () => {
  const PARTS = `import { guard } from 'condi/fastify'
    const yes = guard(() => true), own = guard(() => true, { load: () => 'own' })
    const other = guard(() => true, { load: () => 'other' })
    const show = async (request) => own.loaded(request);`
  const WRONG = ['500', 'unknown-name own.loaded']
  test.each([
    [`app.get('/', show)`, ...WRONG],
    [
      `app.get('/', { preHandler: [yes, other] }, show).get('/a', { preHandler: own }, show)`,
      ...WRONG,
    ],
    [
      `app.register(async (inner) => inner.addHook('onRequest', own)); app.get('/', show)`,
      ...WRONG,
    ],
    [
      `app.get('/', { onRequest: yes }, async (request) => yes.loaded(request))`,
      '500',
      'unknown-name yes.loaded',
    ],
    [`app.get('/', { preHandler: [yes, own] }, show)`, 'own'],
    [`app.get('/', show).addHook('preHandler', own)`, 'own'],
    [
      `app.get('/', { preHandler: (request, reply, done) => own.call(app, request, reply, done) }, show)`,
      'own',
    ],
    [`app.addHook('onRoute', (route) => { route.preHandler = own }); app.get('/', show)`, 'own'],
    [
      `app.get('/', { preHandler: new Map([[1, own]]).get(1) }, show)`,
      'own',
      'uncertain-name own.loaded',
    ],
    [
      `const form = async (request) => (request.params.id ? own.loaded(request) : 'new')
      app.get('/', form).get('/:id', { preHandler: own }, form)`,
      'new',
      'uncertain-name own.loaded',
    ],
  ])('%s', async (code, answer, ...found) => {
    const page = `;app.get('/page', (request, reply) => reply.view('page'))`
    const result = await checkedAndRun({ code: PARTS + code + page, views: { 'page.eta': '' } })
    expect(result).toMatchObject({ answer, found })
  })

  test.each([
    [`app.get('/a', own, show).get('/b', show)`, 'GET /b'],
    [`app.get('/a/:id', show).use('/a', own).get('/a/b', show)`, 'GET /a/:id'],
    [`app.route('/a').all(own).get(show); app.param('id', own).get('/:id', show)`],
    [`app.use('/a', own, express.Router().get('/', show))`],
  ])('in Express: %s', async (body, ...routes) => {
    const files =
      expressApp(`const own = require('condi/express').guard(() => true, { load: () => 1 })
      const show = (req, res) => res.json(own.loaded(req)); ${body}`)
    const notes = notesOf(await reportWithoutViews(writeApp(files)))
    expect(notes.flatMap((note) => note.routes)).toEqual(routes)
  })
})

describe('a callback of scope.render without passes', () => {
  const OWN = `const scope = createScope({ passes: false }); scope.synonym('who', async () => 'Ann');`
  const WRONG = ['500', 'not-preloaded who']
  test.each([
    [`return scope.render((helpers) => helpers.who())`, ...WRONG],
    [`return scope.render(({ who }) => who())`, ...WRONG],
    [`await scope.preload('who'); return scope.render((helpers) => helpers.who())`, 'Ann'],
    [`${OWN} return scope.render((helpers) => helpers.who())`, ...WRONG],
    [`${OWN} await scope.preload('who'); return scope.render((helpers) => helpers.who())`, 'Ann'],
    [`${OWN.replace('false', 'true')} return scope.render((helpers) => helpers.who())`, 'Ann'],
    [
      `scope.predicate('may', async () => true); await scope.preload('may'); return scope.render((helpers) => helpers.may.why())`,
      '500',
      'not-preloaded may.why',
    ],
  ])('%s', async (body, answer, ...found) => {
    const code = `await app.register(condi, { passes: false })
      app.get('/', async (request) => { const scope = request.condi; { ${body} } })
      app.get('/page', (request, reply) => reply.view('page'))`
    expect(await checkedAndRun({ code, views: { 'page.eta': '' } })).toMatchObject({
      answer,
      found,
    })
  })
})

test('scope.forget, summary and condi/testing are no mistakes', async () => {
  const source = `import condi from 'condi/fastify'; import Fastify from 'fastify'
    import { accessTable, watchRoutes } from 'condi/testing'
    const build = () => Fastify().register(condi).get('/', async (request, reply) => {
      request.condi.predicate('mayWrite', () => false, { summary: (ticket) => ticket.title })
      request.condi.forget()
      await request.condi.ensure('mayWrite', { title: 'T' })
      return reply.view('page')
    })
    const app = await watchRoutes(build)
    await accessTable(app, { visitors: { guest: {} }, requests: [{ method: 'GET', url: '/' }] })`
  const files = {
    ...CONFIG,
    'app.mjs': source,
    'views/page.eta': '<%= it.mayWrite(1) + it.gone() %>',
  }
  expect(brief(await reportOn(install(writeApp(files), 'condi')))).toEqual(['unknown-name it.gone'])
})
