import { describe } from 'vitest'
import { testCases } from './marked-templates.js'

const ejs = { extension: '.ejs', packages: ['ejs'], setup: `app.set('view engine', 'ejs')` }

describe('EJS', () => {
  testCases(
    {
      ...ejs,
      others: {
        'parts/row': [
          '<%= row.‸totl %><% if (‸flag) {} %><%- include("cell") %>',
          'unknown-property',
          'not-called',
        ],
        'parts/cell': ['<%= cssFor(row) + ‸nope() %>', 'unknown-name'],
        'parts/shadow': ['<% if (isAdmin) {} %>'],
        'parts/globals': ['<% shout = (text) => text %>'],
      },
    },
    [
      ['<% if (‸isAdmin) { %>a<% } %>', 'not-called'],
      [
        'é\n  <%_ if (‸locals.isAdmin) { -%>\n<%- ‸cssFor; %>\n<% } _%>',
        'not-called',
        'not-called',
      ],
      [
        '<%= ‸cssFro(order) + ‸nope() + ‸cssFor() %>',
        'unknown-name',
        'unknown-name',
        'argument-count',
      ],
      ['<% orders.forEach(function (one) { %><%= one.‸totl %><% }) %>', 'unknown-property'],
      ['<% for (var one of orders) { %><%= cssFor(‸one.id) %><% } %>', 'argument-type'],
      ['<% if (isStaff && canEdit(order)) { %><%= basket.size + money(1) %><% } %>'],
      ['<%% if (isAdmin) %> %%> <%# if (isAdmin) %><%= order.id // isAdmin %>'],
      [
        '<%= typeof ‸banner !== "undefined" && banner() %><% if (‸locals.extra) extra() %>',
        'never-provided',
        'never-provided',
      ],
      ['<%= parseInt("1") + JSON.stringify(order) + encodeURIComponent(loose) + new Date() %>'],
      ['<% const isAdmin = order.id; if (isAdmin) { function own() {} } own() %>'],
      ['<% for (order of order.lines) { %><%= order.sku %><% } %>'],
      ['<% (function again(n) { again(n) })(1); for (var n = 0; n < 1; n++) {} %>'],
      ['<% if (!locals.order) { var order = "" } %><%= order.total %>'],
      ['<%- include("parts/row", { row: order, flag: isAdmin }) %>'],
      ['<%- include("parts/shadow.ejs", { isAdmin: isAdmin() }) %>'],
      ['<%- include("parts/globals") %><%= shout("a") %>'],
      ['<%- include(‸"gone") %><%- include(‸order.id) %>', 'missing-template', 'computed-template'],
      ['<% canEdit(order); orders.‸pop() %>', 'mutation'],
      ['a ‸<% open', 'syntax-error'],
      ['<% if (a ‸b) { %>', 'syntax-error'],
    ],
  )
})

describe('EJS with settings', () => {
  const setup = `${ejs.setup}; app.set('view options', { delimiter: '?', localsName: 'it' })`
  testCases({ ...ejs, setup }, [['<% if (isAdmin) %><? if (‸it.isAdmin) {} ?>', 'not-called']])
})

describe('ejs-mate', () => {
  testCases(
    {
      ...ejs,
      packages: ['ejs-mate'],
      setup: `import mate from 'ejs-mate'; app.engine('ejs', mate); ${ejs.setup}`,
      others: {
        'layouts/main': ['<%- body + block("head") %><% if (‸isAdmin) {} %>', 'not-called'],
        _card: ['<%= order.‸totl %>', 'unknown-property'],
      },
    },
    [['<% layout("layouts/main"); block("head").append("a") %><%- partial("card") %>']],
  )
})

describe('express-ejs-layouts', () => {
  testCases(
    {
      ...ejs,
      setup: `import layouts from 'express-ejs-layouts'; app.use(layouts); ${ejs.setup}`,
      others: { layout: ['<%- body + defineContent("side") + ‸customer %>', 'not-called'] },
    },
    [['<%- contentFor("side") %>']],
  )
})
