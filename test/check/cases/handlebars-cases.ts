import { describe } from 'vitest'
import { testCases } from './marked-templates.js'

const REGISTER = `import { registerCondi } from 'condi/handlebars'; registerCondi(hbs)`

describe('express-handlebars', () => {
  testCases(
    {
      extension: '.handlebars',
      packages: ['express-handlebars'],
      setup: `import { create } from 'express-handlebars'
        const hbs = create({ helpers: {
          both: (a, b) => a && b,
          lazy: (fn) => fn(),
          same(a, b, options) { return a === b ? options.fn(this) : options.inverse(this) },
          first: (list, options) => options.fn(list[0]),
        } })
        app.engine('handlebars', hbs.engine); app.set('view engine', 'handlebars'); ${REGISTER}`,
      others: {
        'layouts/main': ['{{{body}}}{{order.‸inLayout}}', 'unknown-property'],
        'partials/shop/row': [
          '{{‸totl}}{{#if ‸isAdmin}}{{/if}}{{cssFor this}}',
          'unknown-property',
          'not-called',
        ],
        'partials/top': ['{{#if isAdmin}}{{item.‸totl}}{{/if}}', 'unknown-property'],
        'partials/named': ['{{isAdmin}}{{label}}{{total}}'],
        'partials/frame': ['{{> @partial-block}}{{> slot}}'],
      },
    },
    [
      [
        '{{#if isAdmin}}{{cssFor order}}{{else if (canEdit order)}}{{basket.size}}{{/if}}{{#unless isStaff}}{{/unless}}',
      ],
      [
        '{{#each orders}}{{#if ‸isAdmin}}{{/if}}{{#if ‸isStaff}}{{/if}}{{/each}}',
        'not-called',
        'not-called',
      ],
      ['é\n{{#with order}}{{#unless ‸isAdmin}}{{total}}{{/unless}}{{/with}}', 'not-called'],
      [
        '{{#each loose}}{{#if ‸isAdmin}}{{#if ‸customer}}{{/if}}{{this.customer}}{{/if}}{{/each}}',
        'not-called',
        'uncertain-name',
      ],
      [
        '{{#each orders}}{{#if (isAdmin)}}{{@root.isAdmin}}{{../isAdmin}}{{#if (isStaff)}}{{@index}}{{/if}}{{/if}}{{/each}}',
      ],
      [
        '{{#each orders as |one n|}}{{#each lines}}{{cssFor one}}{{n.any}}{{../‸totl}}{{cssFor ‸this}}{{/each}}{{/each}}',
        'unknown-property',
        'argument-type',
      ],
      [
        '{{‸customer.name}}{{#with customer}}{{name}}{{‸nmae}}{{/with}}',
        'not-called',
        'unknown-property',
      ],
      [
        '{{‸cssFro order}}{{#if (‸nope)}}{{/if}}{{#if ‸isAdmn}}{{/if}}{{‸optional}}',
        'unknown-name',
        'unknown-name',
        'unknown-name',
        'never-provided',
      ],
      [
        '{{#each orders}}{{‸nope this}}{{#each (canEdit.why this)}}{{this}}{{/each}}{{/each}}',
        'unknown-name',
      ],
      [
        '{{#if ‸canEdit}}{{/if}}{{‸isAdmin 1}}{{cssFor order extra=1}}',
        'argument-count',
        'argument-count',
      ],
      [
        '{{#canEdit order}}{{order.‸totl}}{{else}}{{isAdmin}}{{/canEdit}}{{^isAdmin}}{{/isAdmin}}',
        'unknown-property',
      ],
      ['{{#if (both ‸isAdmin isStaff)}}{{lazy isAdmin}}{{lookup order "id"}}{{/if}}', 'not-called'],
      [
        '{{#each orders}}{{#same id 1}}{{‸totl}}{{/same}}{{#first lines}}{{sku}}{{../any}}{{/first}}{{/each}}',
        'unknown-property',
      ],
      [
        '{{#each orders}}{{> shop/row}}{{> named isAdmin=(isAdmin) label="a"}}{{/each}}{{> top item=order}}',
      ],
      [
        '{{#> frame}}{{#*inline "slot"}}{{order.‸slot}}{{/inline}}{{order.‸block}}{{/frame}}',
        'unknown-property',
        'unknown-property',
      ],
      [
        '{{! isAdmn }}\\{{isAdmn}}{{order.[a b]}}{{#orders}}{{any}}{{/orders}}{{#> absent}}a{{/absent}}',
      ],
      [
        '{{#each orders}}{{isStaff}}{{#isAdmin}}{{total}}{{/isAdmin}}{{‸cssFor}}{{/each}}',
        'argument-count',
      ],
      ['{{#each loose}}{{customer}}{{‸cssFor}}{{/each}}', 'uncertain-name'],
      [
        '{{#if (‸isStaff)}}{{#each orders}}{{#if (‸@root.isStaff)}}{{/if}}{{/each}}{{/if}}',
        'unknown-name',
        'unknown-name',
      ],
      ['{{> ‸gone}}{{> ‸(lookup order "id")}}', 'missing-template', 'computed-template'],
      ['a\n{{#‸if a}}{{/each}}', 'syntax-error'],
    ],
  )
})

describe('hbs, without registerCondi', () => {
  testCases(
    {
      extension: '.hbs',
      packages: ['hbs'],
      setup: `import hbs from 'hbs'; import path from 'node:path'
        hbs.registerPartials(path.join(import.meta.dirname, 'views/parts'))
        hbs.registerHelper('year', () => 2000)
        app.set('view engine', 'hbs')`,
      others: {
        layout: ['{{{body}}}{{‸customer.name}}', 'not-called'],
        'parts/order-row': ['{{year}}{{‸totl}}', 'unknown-property'],
      },
    },
    [
      [
        '{{#each orders}}{{‸cssFor this}}{{@root.cssFor this}}{{/each}}{{cssFor order}}',
        'unknown-name',
      ],
      ['{{> order_row order}}'],
    ],
  )
})
