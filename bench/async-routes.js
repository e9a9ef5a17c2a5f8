// Pages of 200 rows with instant lookups: by Condi's async helpers, or prefetched by hand.
const rows = Array.from({ length: 200 }, (_, id) => ({
  id,
  name: `Order ${id}`,
  cents: id * 125,
  state: id % 3 ? 'paid' : 'open',
}))

const lookUpShipping = async (row) => row.id % 2 === 0
const lookUpCustomer = async () => ({ name: 'New customer' })
const isShipping = (row) => row.id % 2 === 0
const isKnown = (row) => row.id >= 0
const customer = await lookUpCustomer()
const reason = 'Still in the warehouse.'

async function prefetch(lookUp) {
  const answers = await Promise.all(rows.map(lookUp))
  const byRow = new Map(rows.map((row, index) => [row, answers[index]]))
  return (row) => byRow.get(row)
}

async function prefetchWithReasons(lookUp) {
  const shipping = await prefetch(lookUp)
  shipping.why = (row) => (shipping(row) ? [] : [reason])
  return { rows, customer, shipping }
}

export const routesByHand = {
  '/rows': async () => ({ rows, customer, shipping: await prefetch(lookUpShipping) }),
  '/why': () => prefetchWithReasons(lookUpShipping),
  '/deep-why': () =>
    prefetchWithReasons(async (row) => isKnown(row) && (await lookUpShipping(row))),
  '/value': async () => ({ rows, customer: await lookUpCustomer(), shipping: isShipping }),
}

/** @param preloads whether the handlers preload their rows, or leave them to passes */
export function routesWithCondi({ predicate }, preloads) {
  const known = predicate('known', isKnown, { hide: true })
  const collected = predicate('collected', lookUpShipping, { reason })
  const withRows = (closure, options, preloadOptions) => async (scope) => {
    scope.predicate('shipping', closure, options)
    if (preloads) await scope.preload('shipping', rows, preloadOptions)
    return { rows, customer }
  }
  return {
    '/rows': withRows(lookUpShipping),
    '/why': withRows(lookUpShipping, { reason }, { why: true }),
    '/deep-why': withRows(async (row) => known(row) && (await collected(row)), undefined, {
      why: true,
    }),
    '/value'(scope) {
      scope.synonym('customer', lookUpCustomer, { asValue: true })
      return { rows, shipping: isShipping }
    },
  }
}

export function addAsyncRoutes(app, routes, show) {
  for (const [path, dataFor] of Object.entries(routes)) {
    const page = path.endsWith('why') ? 'reasons' : 'rows'
    app.get(path, async (request, response) => show(response, page, await dataFor(request.condi)))
  }
}
