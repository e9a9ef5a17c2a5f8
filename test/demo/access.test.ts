import { expect, test } from 'vitest'
import { openShop } from './shop.js'
import { Visitor } from './visitor.js'

test.each([
  ['guest', 303, false],
  ['new', 403, false],
  ['returning', 403, false],
  ['staff', 200, true],
])('the staff page answers "%s" with a %i', async (customerId, status, admitted) => {
  const { app, carrier } = await openShop()
  const visitor = await Visitor.arrive(app, customerId)
  const response = await visitor.get('/staff')
  expect(response.statusCode).toBe(status)
  expect(response.body.includes('This page is for staff only.')).toBe(status === 403)
  expect((await visitor.html('/')).includes('href="/staff"')).toBe(admitted)
  expect((await visitor.html('/sign-in')).includes('Sign out')).toBe(customerId !== 'guest')
  await visitor.post('/staff/carrier', { online: 'false' })
  expect(carrier.online).toBe(!admitted)
})

test('a guest signs in, returns to the page they wanted, and keeps the cart throughout', async () => {
  const visitor = await Visitor.arrive((await openShop()).app, 'guest', { mug: 2 })
  expect((await visitor.get('/staff')).headers.location).toBe('/sign-in')
  expect((await visitor.post('/sign-in', { customerId: 'staff' })).headers.location).toBe('/staff')
  expect(await visitor.html('/staff')).toContain('Cart (2)')
  await visitor.post('/sign-out')
  expect((await visitor.get('/orders')).headers.location).toBe('/sign-in')
  expect(await visitor.html('/')).toContain('Cart (2)')
})

test.each([
  [['/sign-in', '/static/style.css', '/favicon.ico', '/sign-in'], '/staff'],
  [['/sign-in', '/', '/sign-in'], '/'],
  [['/sign-in', '/sign-in?from=header'], '/'],
  [['/', '/orders', '/sign-in'], '/orders'],
])('a guest who opens /staff and then %j signs in to %s', async (urls, location) => {
  const visitor = await Visitor.arrive((await openShop()).app)
  for (const url of ['/staff', ...urls]) await visitor.get(url)
  expect((await visitor.post('/sign-in', { customerId: 'new' })).headers.location).toBe(location)
})

test('an unknown customer cannot sign in', async () => {
  const visitor = await Visitor.arrive((await openShop()).app)
  expect((await visitor.post('/sign-in', { customerId: 'nobody' })).statusCode).toBe(400)
})

test('a form without its token changes nothing, and asks for a reload', async () => {
  const visitor = await Visitor.arrive((await openShop()).app)
  const response = await visitor.post('/cart/mug/add', { _csrf: '' })
  expect(response.statusCode).toBe(403)
  expect(response.body).toContain('reload the page')
  expect(await visitor.html('/cart')).toContain('Cart (0)')
})

test.each([
  ['/nowhere', 404],
  ['/static/missing.css', 404],
  ['/%zz', 400],
  ['/static/%E0%A4', 400],
])('%s is a page in the layout, with the status %i', async (url, status) => {
  const visitor = await Visitor.arrive((await openShop()).app, 'returning')
  const response = await visitor.get(url)
  expect(response.statusCode).toBe(status)
  expect(response.body).toContain('Page not found')
  expect(response.body).toContain('Returning customer')
})

test.each([
  ['a broken escape', '%zz', 400],
  ['a very long name', 'x'.repeat(200), 414],
])('a form whose address has %s gets a page too', async (_name, productId, status) => {
  const visitor = await Visitor.arrive((await openShop()).app)
  const { statusCode, body } = await visitor.post(`/cart/${productId}/add`)
  expect(statusCode).toBe(status)
  expect(body).toContain('Page not found')
})

test.each([true, false])(
  'inspect: %s decides on the panel and on inline styles',
  async (inspect) => {
    const { body, headers } = await (await openShop({ inspect })).app.inject('/')
    expect(body.includes('id="condi-inspector"')).toBe(inspect)
    expect(headers['content-security-policy']?.includes("'unsafe-inline'")).toBe(inspect)
  },
)

test('no page may be stored, but a static file may', async () => {
  const visitor = await Visitor.arrive((await openShop()).app, 'returning', { mug: 1 })
  const cachingOf = async (url: string) => (await visitor.get(url)).headers['cache-control']
  for (const url of ['/', '/cart', '/checkout', '/orders', '/sign-in', '/staff', '/static/none']) {
    expect(await cachingOf(url), url).toBe('no-store')
  }
  expect(await cachingOf('/static/style.css')).toContain('public')
})
