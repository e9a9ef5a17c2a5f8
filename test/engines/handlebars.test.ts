import { join } from 'node:path'
import view from '@fastify/view'
import { createScope } from 'condi'
import condiForExpress from 'condi/express'
import condiForFastify from 'condi/fastify'
import { registerCondi } from 'condi/handlebars'
import express from 'express'
import { create } from 'express-handlebars'
import Handlebars from 'handlebars'
import hbs from 'hbs'
import { describe, expect, it } from 'vitest'
import { folderWith } from '../adoption/apps.js'
import { coded, listen, loggedFastify, send } from '../support.js'

function render(
  source,
  compileOptions = {},
  handlebars = Handlebars.create(),
  engine = handlebars,
) {
  registerCondi(engine)
  handlebars.registerPartial('row', '{{#mayEdit this}}edit{{else}}view{{/mayEdit}}')
  const scope = createScope()
  scope.predicate('mayEdit', async (note) => note?.mine, { reason: '<b>' })
  scope.predicate('signedIn', async () => true)
  scope.predicate('isStaff', async () => true, { asValue: true })
  scope.synonym('bio', () => '<b>')
  scope.synonym('customer', async () => ({ name: 'A' }))
  const notes = [{ mine: true, id: 1 }, { id: 2 }]
  const data = { notes, note: notes[0], plain: Object.assign(() => 1, { label: 'plain' }) }
  return scope.render((helpers) =>
    handlebars.compile(source, compileOptions)({ ...data, ...helpers }),
  )
}

describe.each([{}, { data: false }])('compiled with %j', (options) => {
  it.each([
    ['{{#mayEdit note}}edit {{note.id}}{{else}}view{{/mayEdit}}', 'edit 1'],
    ['{{#each notes}}{{#mayEdit this}}edit{{else}}view{{/mayEdit}}{{id}}{{/each}}', 'edit1view2'],
    ['{{#each notes}}{{^mayEdit this}}{{id}}{{/mayEdit}}{{/each}}', '2'],
    ['{{#each notes}}{{#../mayEdit this}}{{id}}{{/../mayEdit}}{{/each}}', '1'],
    ['{{#each notes}}{{> row}}{{/each}}', 'editview'],
    ['{{#signedIn}}in{{else}}out{{/signedIn}} {{#signedIn a=1}}in{{/signedIn}}', 'in in'],
    ['{{#customer}}{{name}}{{/customer}} {{#with (customer)}}{{name}}{{/with}}', 'A A'],
    ['{{#if isStaff}}!{{/if}}{{#each notes}}{{#if (isStaff)}}{{id}}{{/if}}{{/each}}', '!12'],
    ['{{#each notes}}{{#each (mayEdit.why this)}}{{this}}{{/each}}{{/each}}', '&lt;b&gt;'],
    ['{{plain.label}}', 'plain'],
  ])('%s gives %s', async (source, page) => {
    expect(await render(source, options)).toBe(page)
  })

  it.each([
    '{{#bio note}}x{{/bio}}',
    '{{#bio size=1}}x{{/bio}}',
    '{{#each notes}}{{#bio this}}x{{/bio}}{{/each}}',
    '{{#mayEdit.why notes.[1]}}x{{/mayEdit.why}}',
  ])('%s would print unescaped, and is an error', async (source) => {
    await expect(render(source, options)).rejects.toEqual(coded('INVALID_ARGUMENT', 'as a block'))
  })

  it.each([
    '{{customer.name}}',
    '{{#if customer.isBanned}}x{{/if}}',
    '{{#each notes}}{{../customer.email}}{{/each}}',
    '{{lookup customer "name"}}',
  ])('%s is an error that names asValue', async (source) => {
    await expect(render(source, options)).rejects.toEqual(coded('NOT_CALLED', 'asValue'))
  })
})

it.each([
  ['hbs', () => hbs.create()],
  ['express-handlebars', () => create({ handlebars: Handlebars.create() })],
])('registerCondi takes %s', async (_, make) => {
  const engine = make()
  expect(await render('{{#each notes}}{{> row}}{{/each}}', {}, engine.handlebars, engine)).toBe(
    'editview',
  )
})

describe("the app's own helperMissing gets only the names that are no helper's", () => {
  const SOURCE = '{{#each rows}}{{#unless (banned this)}}{{id}}{{/unless}}{{/each}} {{other 1}}'
  const helperMissing = (...args) => `[${args.at(-1).name}]`
  const rows = [{ id: 1 }, { id: 2 }]

  function renderWith(template, options?) {
    const scope = createScope()
    scope.predicate('banned', async (row) => row.id === 1)
    return scope.render((helpers) => template({ rows, ...helpers }, options))
  }

  it.each([
    ['registered by name', (engine) => engine.registerHelper('helperMissing', helperMissing)],
    ['registered in an object', (engine) => engine.registerHelper({ helperMissing })],
    ['assigned', (engine) => Object.assign(engine.helpers, { helperMissing })],
    [
      'calling the hook that it found',
      (engine) => {
        const found = engine.helpers.helperMissing
        engine.registerHelper('helperMissing', (...args) =>
          args.at(-1).name === 'other' ? '[other]' : found(...args),
        )
      },
    ],
  ])('%s, before registerCondi or after it', async (_, register) => {
    for (const steps of [
      [register, registerCondi],
      [registerCondi, register],
    ]) {
      const engine = Handlebars.create()
      const early = engine.compile(SOURCE)
      // This compiles it, ahead of registerCondi.
      early({}, { helpers: { other() {} } })
      for (const step of steps) step(engine)
      for (const template of [early, engine.compile(SOURCE)]) {
        expect(await renderWith(template)).toBe('2 [other]')
      }
    }
  })

  it.each([
    ['given to one run', () => ({ helpers: { helperMissing } })],
    ['beside an @root of its own', () => ({ helpers: { helperMissing }, data: { root: '/shop' } })],
    [
      'registered after the built-in one was removed',
      (engine) => {
        engine.unregisterHelper('helperMissing')
        engine.registerHelper({ helperMissing })
      },
    ],
  ])('%s, in a partial too', async (_, prepare) => {
    const engine = Handlebars.create()
    registerCondi(engine)
    engine.registerPartial('list', SOURCE)
    const template = engine.compile(`${SOURCE} {{> list}}`)
    expect(await renderWith(template, prepare(engine))).toBe('2 [other] 2 [other]')
  })

  it('given to express-handlebars', async () => {
    const engine = create({ handlebars: Handlebars.create(), helpers: { helperMissing } })
    registerCondi(engine)
    const file = join(folderWith({ 'page.hbs': SOURCE }), 'page.hbs')
    expect(await renderWith((data) => engine.render(file, data))).toBe('2 [other]')
  })

  it('in a precompiled template', async () => {
    const engine = Handlebars.create()
    registerCondi(engine)
    const template = engine.template(new Function(`return ${engine.precompile(SOURCE)}`)())
    engine.registerHelper({ helperMissing })
    expect(await renderWith(template)).toBe('2 [other]')
  })

  it("beside the app's own blockHelperMissing", async () => {
    const engine = Handlebars.create()
    registerCondi(engine)
    engine.registerHelper({ helperMissing, blockHelperMissing: () => '?' })
    const source = '{{#each rows}}{{^banned this}}{{id}}{{/banned}}{{/each}} {{#rows}}{{/rows}}'
    expect(await renderWith(engine.compile(source))).toBe('2 ?')
  })

  const shared = (scope) => scope.predicate('banned', async (row) => row.id === 1)
  const fromHandlebars = () => create({ handlebars: Handlebars.create(), defaultLayout: false })

  it.each([
    [
      'registered with hbs',
      () => hbs.create(),
      (engine) => engine.registerHelper('helperMissing', helperMissing),
    ],
    ['in the helpers of one res.render', fromHandlebars, () => ({ helpers: { helperMissing } })],
  ])('%s, on Express', async (_, make, prepare) => {
    const engine = make()
    registerCondi(engine)
    const data = { rows, ...prepare(engine) }
    const app = express().set('views', folderWith({ 'page.hbs': SOURCE }))
    app.engine('hbs', engine.__express ?? engine.engine)
    app.use(condiForExpress({ shared }), (_req, res) => res.render('page.hbs', data))
    expect((await send(await listen(app))).text).toBe('2 [other]')
  })

  it('registered with the engine of @fastify/view', async () => {
    const handlebars = Handlebars.create()
    registerCondi(handlebars)
    const { app } = loggedFastify()
    await app.register(view, { engine: { handlebars }, root: folderWith({ 'page.hbs': SOURCE }) })
    await app.register(condiForFastify, { shared })
    handlebars.registerHelper({ helperMissing })
    app.get('/', (_request, reply) => reply.view('page.hbs', { rows }))
    expect((await app.inject('/')).body).toBe('2 [other]')
  })

  it('and without any, a call of such a name is an error', async () => {
    const engine = Handlebars.create()
    registerCondi(engine)
    engine.unregisterHelper('helperMissing')
    await expect(renderWith(engine.compile(SOURCE))).rejects.toThrow('Missing helper: "other"')
  })
})

describe('without passes, a call with the whole data says to pass an id or a field', () => {
  it.each([
    ['{{#if (canBan this)}}x{{/if}}', true],
    ['{{#if (canBan this)}}x{{/if}}', false],
    ['{{#each users}}{{canBan.why @root}}{{/each}}', true],
  ])('%s, after a preload: %s', async (source, preloads) => {
    const handlebars = Handlebars.create()
    registerCondi(handlebars)
    const scope = createScope({ passes: false })
    scope.predicate('canBan', async () => true)
    const data = { id: 1, users: [{ id: 2 }] }
    if (preloads) await scope.preload('canBan', [data], { why: true })
    const page = scope.render((helpers) => handlebars.compile(source)({ ...data, ...helpers }))
    await expect(page).rejects.toMatchObject({
      code: 'CONDI_NOT_PRELOADED',
      message: expect.stringContaining('Pass an id or a field'),
    })
  })
})
