import { accessTable, watchRoutes } from 'condi/testing'
import { expect, test } from 'vitest'
import { FIELDS, openShop } from './shop.js'
import { Visitor } from './visitor.js'

const NAMES = ['guest', 'new', 'returning', 'staff']
const CART = { mug: 1 }

const openWatchedShop = () => watchRoutes(async () => (await openShop()).app)
const post = (url: string) => ({ method: 'POST', url, body: FIELDS })

test('who gets in where', async () => {
  const app = await openWatchedShop()
  const visitors = {}
  for (const name of NAMES) visitors[name] = (await Visitor.arrive(app, name, CART)).credentials
  const table = await accessTable(app, {
    visitors,
    requests: [
      'GET /',
      'GET /static/style.css',
      'GET /cart',
      post('/cart'),
      post('/cart/mug/add'),
      post('/cart/mug/update'),
      post('/cart/mug/remove'),
      'GET /sign-in',
      post('/sign-in'),
      post('/sign-out'),
      'GET /checkout',
      post('/checkout'),
      'GET /orders',
      // The returning customer's order that has left, the one that has not, and that of the staff.
      post('/orders/1003/cancel'),
      post('/orders/1004/cancel'),
      post('/orders/1005/cancel'),
      'GET /staff',
      post('/staff/carrier'),
    ],
  })
  // This stands apart, so that renewing the snapshot cannot accept a route without a row.
  expect(table.unreached).toEqual([])
  await expect(`${table}\n`).toMatchFileSnapshot('access-table.txt')
})

test.each(NAMES)('each link and button lets "%s" in, or leads a guest to sign in', async (name) => {
  const app = await openWatchedShop()
  const visitor = await Visitor.arrive(app, name, CART)
  // No link leads to the checkout or to an error page. The loop also visits the links that it adds.
  const links = new Set(['/', '/checkout', '/nowhere'])
  const forms = new Set<string>()
  const toSignIn = new Set<string>()
  for (const link of links) {
    const { body, headers } = await visitor.get(link)
    if (name === 'guest' && headers.location === '/sign-in') toSignIn.add(link)
    for (const [, kind, url] of body.matchAll(/(href|action)="(\/[^"#]*)/g)) {
      if (kind === 'href') links.add(url)
      else forms.add(url)
    }
  }
  links.delete('/nowhere')
  expect([...links, ...forms]).toEqual(expect.arrayContaining(['/orders', '/cart/mug/remove']))

  const { rows } = await accessTable(app, {
    visitors: { visitor: visitor.credentials },
    requests: [...[...links].map((url) => `GET ${url}`), ...[...forms].map(post)],
  })
  const closed = rows.filter(({ cells }) => cells.visitor.outcome !== 'admitted')
  expect(closed.filter(({ method, url }) => method !== 'GET' || !toSignIn.has(url))).toEqual([])
})
