import { createScope } from 'condi'
import { registerCondi } from 'condi/handlebars'
import DataLoader from 'dataloader'
import ejs from 'ejs'
import { Eta } from 'eta'
import Handlebars from 'handlebars'
import { Liquid } from 'liquidjs'
import nunjucks from 'nunjucks'
import { describe, expect, it, vi } from 'vitest'
import { coded, later, viewsOf } from '../support.js'

describe('Handlebars', () => {
  function setUp(before = (_handlebars) => {}) {
    const handlebars = Handlebars.create()
    before(handlebars)
    registerCondi(handlebars)
    registerCondi(handlebars)
    const scope = createScope()
    scope.predicate('isBanned', async () => true)
    scope.synonym('argumentsOf', (...args) => JSON.stringify(args))
    return (source, data = {}) =>
      scope.render((helpers) => handlebars.compile(source)({ ...data, ...helpers }))
  }

  it("drops its options object, but not a user's object with a hash", async () => {
    const commit = { name: 'argumentsOf', hash: {}, data: {}, loc: 12 }
    const page = await setUp()('{{{argumentsOf commit size="big"}}}', { commit })
    expect(JSON.parse(page)).toEqual([commit])
    const scope = createScope()
    scope.synonym('same', (value) => value)
    expect(await scope.render((it) => it.same(commit))).toBe(commit)
  })

  it('inside each, a bare name reads the row, a field wins, and @root is never shadowed', async () => {
    const render = setUp()
    const inEach = (test, row) =>
      render(`{{#each rows}}{{#if ${test}}}banned{{/if}}{{/each}}`, { rows: [row] })
    expect(await inEach('isBanned', {})).toBe('')
    expect(await inEach('(isBanned)', {})).toBe('banned')
    expect(await inEach('(isBanned)', { isBanned: () => false })).toBe('')
    expect(await inEach('(@root.isBanned)', { isBanned: () => false })).toBe('banned')
  })

  it('a global helper of the same name wins', async () => {
    const render = setUp((handlebars) => handlebars.registerHelper('isBanned', () => 'global'))
    expect(await render('{{isBanned}} {{@root.isBanned}}')).toBe('global true')
  })

  it('other names go to the earlier hook', async () => {
    const data = { rows: [{}], plain: () => 'plain' }
    expect(await setUp()('{{#each rows}}[{{plain}}]{{/each}}', data)).toBe('[]')
    await expect(setUp()('{{unknown 1}}')).rejects.toThrow('Missing helper: "unknown"')
    const custom = setUp((handlebars) =>
      handlebars.registerHelper('helperMissing', ({ name }) => `no ${name}`),
    )
    expect(await custom('{{unknown}}')).toBe('no unknown')
  })

  it('registerCondi needs Handlebars', () => {
    expect(() => registerCondi({})).toThrow(coded('INVALID_ARGUMENT', 'needs Handlebars itself'))
  })
})

it('a Nunjucks macro that is imported with context has the helpers', async () => {
  const env = nunjucks.configure(viewsOf('nunjucks'))
  const scope = createScope()
  scope.synonym('visitor', async () => 'A')
  expect(await scope.render((helpers) => env.render('macro-user.njk', helpers))).toBe('Hello A\n')
})

it('Liquid calls helpers without arguments, async ones too, but has no why', async () => {
  const scope = createScope()
  scope.predicate('known', async () => false, { reason: 'Sign in.' })
  scope.synonym('customer', async () => ({ name: 'A', tags: ['x', 'y'] }))
  const source =
    '{% unless known %}{{ customer.name }}{% endunless %} {% for t in customer.tags %}{{ t }}{% endfor %}[{{ known.why }}]'
  expect(await scope.render((helpers) => new Liquid().parseAndRender(source, helpers))).toBe(
    'A xy[]',
  )
})

const ROWS =
  '<% for (const n of it.rows) { %><% if (AWAIT it.isEven(n)) { %><%= n %>,<% } %><% } %>'

it.each([
  ['Eta', (data) => new Eta().renderString(ROWS.replace('AWAIT', ''), data)],
  ["Eta's async mode", (data) => new Eta().renderStringAsync(ROWS.replace('AWAIT', 'await'), data)],
  ["EJS's async mode", (it) => ejs.render(ROWS.replace('AWAIT', 'await'), { it }, { async: true })],
])('in %s, 100 rows make one DataLoader batch', async (_, draw) => {
  const rows = Array.from({ length: 100 }, (_, index) => index)
  const batch = vi.fn((keys) => later(keys.map((n) => n % 2 === 0)))
  const loader = new DataLoader(batch)
  const scope = createScope()
  scope.predicate('isEven', (n) => loader.load(n))
  const page = await scope.render((helpers) => draw({ rows, ...helpers }))
  expect(page).toBe(`${rows.filter((n) => n % 2 === 0)},`)
  expect(batch.mock.calls).toEqual([[rows]])
})
