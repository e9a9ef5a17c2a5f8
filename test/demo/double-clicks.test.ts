import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { openShop } from './shop.js'
import { Visitor } from './visitor.js'

const FORMS = [
  ['/checkout', { shipping: 'ground' }, '/orders', 'Order 1006 is placed.'],
  ['/orders/1004/cancel', {}, '/orders', 'Order 1004 is cancelled.'],
  ['/sign-in', { customerId: 'staff' }, '/', 'Back office'],
  ['/sign-out', {}, '/', 'Sign in'],
] as const

/** Each clicks twice, and gives the answer to the second click. */
const TIMINGS = {
  'at once': async (visitor, url, fields) => {
    const [, second] = await Promise.all([
      visitor.copy().post(url, fields),
      visitor.post(url, fields),
    ])
    return second
  },
  'after an answer that the browser dropped': async (visitor, url, fields) => {
    await visitor.copy().post(url, fields)
    return visitor.post(url, fields)
  },
  'while the next page loads': async (visitor, url, fields) => {
    const first = await visitor.post(url, fields)
    await visitor.copy().get(first.headers.location)
    return visitor.post(url, fields)
  },
}

describe.each(Object.entries(TIMINGS))('a second click %s', (_timing, clickTwice) => {
  test.each(FORMS)('on %s leads to the same page', async (url, fields, location, words) => {
    const { app, placedOrders, stockOf } = await openShop()
    const visitor = await Visitor.arrive(app, 'returning', { kettle: 1 })
    expect((await clickTwice(visitor, url, fields)).headers.location).toBe(location)
    const page = await visitor.html(location)
    expect(page).toContain(words)
    expect(page).toContain(url === '/checkout' ? 'Cart (0)' : 'Cart (1)')
    expect(placedOrders()).toHaveLength(url === '/checkout' ? 1 : 0)
    expect(stockOf('mug')).toBe(url.endsWith('cancel') ? 22 : 20)
  })
})

test('a page that the browser has abandoned does not use up the confirmation', async () => {
  const visitor = await Visitor.arrive((await openShop()).app, 'returning', { mug: 1 })
  await visitor.post('/checkout', { shipping: 'ground' })
  await visitor.copy().get('/orders')
  expect(await visitor.html('/orders')).toContain('Order 1006 is placed.')
})

test('the same form places a second order if the cart was filled again', async () => {
  const { app, placedOrders } = await openShop()
  const visitor = await Visitor.arrive(app, 'returning')
  for (const _order of [1, 2]) {
    await visitor.post('/cart/mug/add')
    await visitor.post('/checkout', { shipping: 'ground' })
  }
  expect(placedOrders()).toHaveLength(2)
})

test('a form that failed is tried again', async () => {
  const { app, carrier, stockOf } = await openShop()
  const visitor = await Visitor.arrive(app, 'returning')
  carrier.online = false
  expect((await visitor.post('/orders/1004/cancel')).statusCode).toBe(503)
  carrier.online = true
  expect((await visitor.post('/orders/1004/cancel')).statusCode).toBe(303)
  expect(stockOf('mug')).toBe(22)
})

test('a sign-in is repeated only for the same browser and the same page', async () => {
  const { app } = await openShop()
  const [visitor, stranger] = [await Visitor.arrive(app), await Visitor.arrive(app)]
  const otherTab = visitor.copy()
  await otherTab.get('/sign-in')
  const form = { ...(await visitor.formOn('/sign-in')), customerId: 'staff' }
  await visitor.post('/sign-in', form)
  expect((await stranger.post('/sign-in', form)).statusCode).toBe(403)
  expect((await otherTab.post('/sign-in', { customerId: 'staff' })).statusCode).toBe(403)
})

test('a click is forgotten after ten seconds', async () => {
  const visitor = await Visitor.arrive((await openShop()).app, 'returning', { mug: 1 })
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  await visitor.post('/checkout', { shipping: 'ground' })
  vi.advanceTimersByTime(10_000)
  const late = await visitor.post('/checkout', { shipping: 'ground' })
  expect(late.statusCode).toBe(409)
  expect(late.body).toContain('Your cart is empty.')
})
