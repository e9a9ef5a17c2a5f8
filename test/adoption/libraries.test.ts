import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ObjectId } from 'bson'
import { createScope } from 'condi'
import condi from 'condi/express'
import DataLoader from 'dataloader'
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import express from 'express'
import hbs from 'hbs'
import { I18n } from 'i18n'
import nunjucks from 'nunjucks'
import { describe, expect, it, vi } from 'vitest'
import { later, listen, range, send, warning, watchWarnings } from '../support.js'
import { ejsApp, folderWith } from './apps.js'

function batched(answer) {
  const batch = vi.fn(async (keys) => keys.map(answer))
  const loader = new DataLoader(batch)
  return { batches: batch.mock.calls, load: (key) => loader.load(key) }
}

const inNunjucks = (scope, source, data = {}) =>
  scope.render((helpers) =>
    new nunjucks.Environment().renderString(source, { ...data, ...helpers }),
  )

it('i18n writes no stand-in into its file', async () => {
  const catalogue = '{"state_paid":"Paid"}'
  const directory = folderWith({ 'en.json': catalogue })
  const i18n = new I18n({ locales: ['en'], directory })
  const app = ejsApp(express, { page: "<%= __('state_' + stateOf(1)) %>" })
  app.use(i18n.init, condi({ shared: (scope) => scope.synonym('stateOf', async () => 'paid') }))
  const { text } = await send(await listen(app.use((_req, res) => res.render('page'))))
  expect([text, readFileSync(join(directory, 'en.json'), 'utf8')]).toEqual(['Paid', catalogue])
})

it.each([
  ['dayjs', (n) => dayjs(n * 86_400_000)],
  ['Decimal', (n) => new Decimal(n).div(3)],
  ['URL', (n) => new URL(`http://localhost/${n}`)],
  ['ObjectId', (n) => new ObjectId(`${n}`.padStart(24, '0'))],
  ['Buffer', (n) => Buffer.from(`${n}`)],
  [
    'a copy of a document',
    (n) => [{ id: new ObjectId(`${n}`.padStart(24, '0')), at: new Date(n) }],
  ],
])('%s, built in each pass, makes one batch', async (_, build) => {
  const { batches, load } = batched((value) => JSON.stringify(value))
  const scope = createScope()
  scope.synonym('unread', async () => 3)
  scope.synonym('show', load)
  const page = await scope.render((it) => it.unread() && range(100).map((n) => it.show(build(n))))
  expect(page).toEqual(range(100).map((n) => JSON.stringify(build(n))))
  expect(batches).toHaveLength(1)
})

it("a guest's key that fails the whole batch does not fail the page", async () => {
  const orders = range(6).map((id) => ({ id, customerId: id % 3 ? id : 'guest' }))
  const { batches, load } = batched((id) => id.toFixed())
  const scope = createScope()
  scope.predicate('isGuest', (order) => later(order.customerId === 'guest'))
  scope.synonym('customer', (order) => load(order.customerId))
  const page = await scope.render((it) => orders.map((o) => (it.isGuest(o) ? '-' : it.customer(o))))
  expect([page.join(''), batches.at(-1)[0]]).toEqual(['-12-45', [1, 2, 4, 5]])
})

describe('in Nunjucks', () => {
  it('a helper that is already waiting gets no member of a stand-in either', async () => {
    const [scope, given] = [createScope(), []]
    scope.synonym('author', async () => ({ profile: { id: 2 } }))
    scope.synonym('avatar', async (id) => given.push(id))
    await inNunjucks(scope, '{{ avatar(1) }}{{ avatar(author().profile.id) }}')
    expect(given).toEqual([1, 2])
  })

  it('an escaped text makes one batch', async () => {
    const { batches, load } = batched((text) => `${text}!`)
    const scope = createScope()
    scope.synonym('t', load)
    const source = '{% for name in names %}{{ t(name | escape) | safe }}{% endfor %}'
    expect(await inNunjucks(scope, source, { names: ['<', 'b'] })).toBe('&lt;!b!')
    expect(batches).toHaveLength(1)
  })

  it.each([
    ['author(n).id', 'id'],
    ['author(n).profile.id', 'deep'],
    ["'u' ~ author(n).id", 'uid'],
    ["'u' ~ author(n).profile.id", 'udeep'],
    ['{ id: author(n).id }', { id: 'id' }],
    ['[author(n).profile.id]', ['deep']],
    ['author(n).id.toUpperCase()', 'ID'],
    ['author(n).profile.id | upper', 'DEEP'],
  ])('avatar(%s) gets only the real thing', async (argument, real) => {
    const [authors, avatars] = [batched(() => ({ id: 'id', profile: { id: 'deep' } })), []]
    const scope = createScope()
    scope.synonym('author', authors.load)
    scope.synonym('avatar', async (given) => avatars.push(given))
    await inNunjucks(scope, `{% for n in range(3) %}{{ avatar(${argument}) }}{% endfor %}`)
    expect([avatars, authors.batches.length]).toEqual([[real], 1])
  })
})

it.each([
  ['slowPartial', undefined, 3, [warning('STAND_IN_THREW', '"slowPartial"')]],
  ['partialFor', 'a', 1, []],
])('include(%s(row))', async (name, placeholder, batchCount, expected) => {
  const warnings = watchWarnings()
  const { batches, load } = batched((row) => 'aba'[row])
  const page = `<% for (const row of [0, 1, 2]) { %><%- include(${name}(row)) %><% } %>`
  const app = ejsApp(express, { page, a: 'A', b: 'B' })
  app.use(condi({ shared: (scope) => scope.synonym(name, load, { placeholder }) }))
  const { text } = await send(await listen(app.use((_req, res) => res.render('page'))))
  expect([text, batches.length, warnings]).toEqual(['ABA', batchCount, expected])
})

describe('hbs with layout slots that the whole app shares', () => {
  async function pagesWith(name, placeholder) {
    const [engine, slots] = [hbs.create(), []]
    engine.registerHelper('extend', function (options) {
      slots.push(options.fn(this))
    })
    engine.registerHelper('slot', () => slots.splice(0).join())
    engine.registerHelper('day', (date) =>
      new Intl.DateTimeFormat('en', { timeZone: 'UTC' }).format(date),
    )
    const views = folderWith({
      'layout.hbs': '[{{slot}}]{{{body}}}',
      'page.hbs': `{{#extend}}{{who}}{{/extend}}{{day (${name})}}`,
    })
    const app = express()
      .set('views', views)
      .set('view engine', 'hbs')
      .engine('hbs', engine.__express)
    app.use(
      condi({ shared: (scope) => scope.synonym(name, async () => new Date(0), { placeholder }) }),
    )
    const url = await listen(app.use((req, res) => res.render('page', req.query)))
    return [(await send(`${url}/?who=a`)).text, (await send(`${url}/?who=b`)).text]
  }

  it('warns of a helper that throws on the stand-in', async () => {
    const warnings = watchWarnings()
    await pagesWith('dueAt', undefined)
    expect(warnings).toEqual([warning('STAND_IN_THREW', '"dueAt"', 'placeholder')])
  })

  it('is right with a placeholder', async () => {
    expect(await pagesWith('due', new Date(1e12))).toEqual(['[a]1/1/1970', '[b]1/1/1970'])
  })
})
