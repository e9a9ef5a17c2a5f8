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

test.each(['/nowhere', '/static/missing.css'])('%s is a 404 page in the layout', async (url) => {
  const visitor = await Visitor.arrive((await openShop()).app, 'returning')
  const response = await visitor.get(url)
  expect(response.statusCode).toBe(404)
  expect(response.body).toContain('Page not found')
  expect(response.body).toContain('Returning customer')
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
