// A page of 200 rows with instant lookups: by Condi's async helpers, or prefetched by hand.
const rows = Array.from({ length: 200 }, (_, id) => ({
  id,
  name: `Order ${id}`,
  cents: id * 125,
  state: id % 3 ? 'paid' : 'open',
}))

const lookUpShipping = async (row) => row.id % 2 === 0
const lookUpCustomer = async () => ({ name: 'New customer' })
const isShipping = (row) => row.id % 2 === 0
const customer = await lookUpCustomer()

const BY_HAND = {
  async '/rows'() {
    const answers = await Promise.all(rows.map(lookUpShipping))
    const byRow = new Map(rows.map((row, index) => [row, answers[index]]))
    return { rows, customer, shipping: (row) => byRow.get(row) }
  },
  '/value': async () => ({ rows, customer: await lookUpCustomer(), shipping: isShipping }),
}

const WITH_CONDI = {
  '/rows'(scope) {
    scope.predicate('shipping', lookUpShipping)
    return { rows, customer }
  },
  '/value'(scope) {
    scope.synonym('customer', lookUpCustomer, { asValue: true })
    return { rows, shipping: isShipping }
  },
}

export function addAsyncRoutes(app, hasCondi, show) {
  for (const [path, dataFor] of Object.entries(hasCondi ? WITH_CONDI : BY_HAND)) {
    app.get(path, async (request, response) => show(response, 'rows', await dataFor(request.condi)))
  }
}
