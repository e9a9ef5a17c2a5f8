import { testCases } from './marked-templates.js'

const setup = `
  interface Tagged { kind: 'gift' | 'sale'; code: string & { brand: 1 } }
  declare const either: { a: 1 } | { b: 2 }, tagged: Tagged, table: Record<string, number>, failure: Error
  declare const maybe: Order | null, nothing: {}, kind: string, __hidden: Order
  class Cart { items = [order]; get size() { return 1 } }
  declare const later: { early: 1 }; (later as any).late = 2
  Object.assign(app.locals, { either, tagged, table, failure, maybe, nothing, kind, later, __hidden })
  enum State { Open = 'open', Closed = 'closed' }
  app.locals.stateOf = (state: State, code?: Tagged['code']) => state
  app.locals.cart = new Cart()
  app.locals.labelOf = (kind: Tagged['kind']) => kind
  app.locals.sum = (orders: Order[]) => orders.length
  app.set('view engine', 'eta')`

testCases(
  {
    extension: '.eta',
    packages: [],
    setup,
    others: {
      row: [
        '<%= it.row.total + it.row.‸totl + it.cssFor(‸it.row.id) %>',
        'unknown-property',
        'argument-type',
      ],
      either: ['<%= it.thing.total + it.thing.sku + it.thing.‸neither %>', 'unknown-property'],
      spread: ['<%= it.lines[0].‸skew %>', 'unknown-property'],
    },
  },
  [
    ['<%= it.order.‸totl %>', 'unknown-property'],
    ['<%= it.cssFor(‸it.order.id) %>', 'argument-type'],
    ['<%= it.canEdit.why(‸it.orders).‸jion() %>', 'argument-type', 'unknown-property'],
    [
      '<%= it.money(‸it.order) + it.sum(‸it.order.lines) + it.sum(it.orders) %>',
      'argument-type',
      'argument-type',
    ],
    ['<%= it.cssFor(‸it.customer) %>', 'argument-type'],
    ['<%= it.labelOf(‸"gfit") + it.labelOf("gift") + it.labelOf(it.kind) %>', 'argument-type'],
    ['<%= it.stateOf("open", "a") + it.stateOf(it.kind) + it.stateOf(‸"opne") %>', 'argument-type'],
    ['<%= it.customer().name + it.customer().‸nmae %>', 'unknown-property'],
    ['<% for (const o of it.orders) o.lines.forEach((line) => line.‸skuu) %>', 'unknown-property'],
    [
      '<%= it.cart.size + it.cart.items[0].‸idd + it.__hidden.‸idd %>',
      'unknown-property',
      'unknown-property',
    ],
    ['<% function show(one) { return one.‸totl } show(it.order) %>', 'unknown-property'],
    ['<%~ include("row", { row: it.orders[0] }) + include("spread", it.order) %>'],
    [
      '<%~ include("either", { thing: it.order }) + include("either", { thing: it.order.lines[0] }) %>',
    ],

    ['<% if (‸it.isAdmn) {} %>', 'unknown-name'],
    [
      '<%= ‸it.isstaff ? ‸it.cssFro?.(1) : ‸it.custmer %>',
      'unknown-name',
      'unknown-name',
      'unknown-name',
    ],
    ['<% if (‸it.bakset) ‸it.baskit() %>', 'unknown-name', 'unknown-name'],
    [
      '<% if (‸it.is_admin || ‸it.customers || ‸it.basked || ‸it.isAuthor || ‸it.flash) {} %>',
      ...Array(3).fill('unknown-property'),
      ...Array(2).fill('never-provided'),
    ],
    ['<%= ‸it.cssFor.toUpperCase() + ‸it.customer.name %>', 'not-called', 'not-called'],
    ['<% for (const x of ‸it.customer) ‸it.isAdmin * 2 %>', 'not-called', 'not-called'],
    [
      '<% if (it.order.id === ‸it.customer || ‸it.isAdmin.why.length) {} %>',
      'not-called',
      'not-called',
    ],
    ['<%= ‸it.cssFor.why(it.order) %>', 'unknown-name'],
    ['<%= it.cssFor.call(null, it.order) + it.orders.map(it.cssFor.bind(null)) %>'],

    ['<% if (it.isStaff) { %><%= it.basket.size %><% } %>'],
    ['<% if (‸it.isStaff()) ‸it.basket() %>', 'unknown-name', 'unknown-name'],
    ['<%= ‸it.isStaff.why() + it.basket.‸sise %>', 'unknown-name', 'unknown-property'],

    ['<%= it.maybe.total + it.order.note.text + it.cssFor(it.maybe) + it.cssFor(null) %>'],
    [
      '<%= it.either.a + it.either.b + it.nothing.any + it.table.any + it.loose.a.b + ‸it.absent?.a %>',
      'never-provided',
    ],
    ['<%= parseInt(it.order.id) + (it.order.id == "1") + it.failure.status + it.later.late %>'],
    [
      '<%= it.orders.toReversed().length + it.tagged.code.trimEnd() + Object.hasOwn(it.order, "a") %>',
    ],
    [
      '<% it.order.seen = true; const own = { a: 1 } %><%= it.order.seen + own.b + it.cssFor(own) %>',
    ],
    ['<% function pad(text = "") { return text.total } pad(it.order) %>'],
    ['<% let found = ""; found = it.order %><%= found.total + it.cssFor(found) %>'],
    ['<%= typeof it.kind === "object" ? it.kind.text : "extra" in it.order && it.order.extra %>'],
    ['<%= Array.isArray(it.kind) ? it.kind.join() : it.cssFor({ ...it.order, id: "1" }) %>'],
  ],
)
