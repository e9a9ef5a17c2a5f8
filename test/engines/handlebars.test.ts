import { createScope } from 'condi'
import { registerCondi } from 'condi/handlebars'
import { create } from 'express-handlebars'
import Handlebars from 'handlebars'
import hbs from 'hbs'
import { describe, expect, it } from 'vitest'
import { coded } from '../support.js'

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
