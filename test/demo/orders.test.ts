import { expect, test, vi } from 'vitest'
import { openShop } from './shop.js'
import { alertOf, item, Visitor } from './visitor.js'

const LEFT = 'This order has already left our warehouse.'

async function asReturningCustomer() {
  const shop = await openShop()
  return { ...shop, visitor: await Visitor.arrive(shop.app, 'returning') }
}

function answerWith(carrier, change) {
  const track = carrier.track.bind(carrier)
  vi.spyOn(carrier, 'track').mockImplementation((ids) => track(ids).then(change))
}

test('rows get their class and highlight from one call to the carrier', async () => {
  const { visitor, carrier } = await asReturningCustomer()
  const track = vi.spyOn(carrier, 'track')
  const page = await visitor.html('/orders')
  expect(track.mock.calls).toEqual([[[1004, 1003, 1002, 1001]]])
  const classes = page.match(/(?<=class="order )\w+/g)
  expect(classes).toEqual(['processing', 'shipping', 'shipping', 'shipped'])
  expect(page.match(/Running late/g)).toHaveLength(1)
  expect(item(page, 'order-1002')).toContain('Running late')
  expect(page).toContain('simulated carrier')
  expect(alertOf(page)).toBeUndefined()
})

test('an order in the warehouse has the button, and can be cancelled once', async () => {
  const { visitor, stockOf } = await asReturningCustomer()
  expect(item(await visitor.html('/orders'), 'order-1004')).toContain('Cancel order')
  expect((await visitor.post('/orders/1004/cancel')).statusCode).toBe(303)
  const row = item(await visitor.html('/orders'), 'order-1004')
  expect(row).toContain('class="order cancelled"')
  expect(row).toContain('This order has been cancelled.')
  await visitor.get('/')
  expect((await visitor.post('/orders/1004/cancel')).statusCode).toBe(403)
  expect(stockOf('mug')).toBe(22)
})

test('cancelling in two browsers at once restocks once', async () => {
  const { app, visitor, carrier, stockOf } = await asReturningCustomer()
  const elsewhere = await Visitor.arrive(app, 'returning')
  const track = carrier.track.bind(carrier)
  let answer = () => {}
  const held = new Promise<void>((resolve) => {
    answer = resolve
  })
  vi.spyOn(carrier, 'track').mockImplementation((ids) => held.then(() => track(ids)))
  const clicks = [visitor.post('/orders/1004/cancel'), elsewhere.post('/orders/1004/cancel')]
  await vi.waitFor(() => expect(carrier.track).toHaveBeenCalledTimes(2), { timeout: 10_000 })
  answer()
  await Promise.all(clicks)
  expect(stockOf('mug')).toBe(22)
})

test.each([1001, 1003])('order %i shows the reason, and cancelling it is a 403', async (id) => {
  const { visitor } = await asReturningCustomer()
  const response = await visitor.post(`/orders/${id}/cancel`)
  expect(response.statusCode).toBe(403)
  expect(response.body).toContain(LEFT)
  expect(response.body).toContain('href="/orders">Back to your orders')
  const row = item(await visitor.html('/orders'), `order-${id}`)
  expect(row).toContain(LEFT)
  expect(row).not.toContain('<button')
})

test("another customer's order is the same 404 as one that does not exist", async () => {
  const { visitor, stockOf } = await asReturningCustomer()
  const foreign = await visitor.post('/orders/1005/cancel')
  const missing = await visitor.post('/orders/9999/cancel')
  expect([foreign.statusCode, missing.statusCode]).toEqual([404, 404])
  expect(foreign.body).toBe(missing.body)
  expect(stockOf('beans')).toBe(40)
})

test.each([
  ['fails', (carrier) => Object.assign(carrier, { online: false })],
  ['never answers', (carrier) => vi.spyOn(carrier, 'track').mockReturnValue(new Promise(() => {}))],
  ['lists no parcel', (carrier) => answerWith(carrier, () => [])],
  ['lists one too few', (carrier) => answerWith(carrier, (parcels) => parcels.slice(1))],
  ['lists one too many', (carrier) => answerWith(carrier, (parcels) => [...parcels, parcels[0]])],
  ['leaves a gap', (carrier) => answerWith(carrier, (parcels) => parcels.with(0, null))],
  ['gives no list', (carrier) => answerWith(carrier, () => null)],
])('if the carrier %s, the page says so and nothing can be cancelled', async (_name, spoil) => {
  const { visitor, carrier, stockOf } = await asReturningCustomer()
  spoil(carrier)
  const page = await visitor.html('/orders')
  expect(page.match(/The carrier is down/g)).toHaveLength(1)
  expect(page.match(/class="order unknown"/g)).toHaveLength(4)
  expect(page).not.toContain('<button')
  const response = await visitor.post('/orders/1004/cancel')
  expect(response.statusCode).toBe(503)
  expect(response.body).toContain('We cannot cancel until the carrier answers.')
  expect(stockOf('mug')).toBe(20)
})

test.each([true, false])(
  'inspect: %s decides whether a 404 shows a hidden order',
  async (inspect) => {
    const visitor = await Visitor.arrive((await openShop({ inspect })).app, 'returning')
    const { statusCode, body } = await visitor.post('/orders/1005/cancel')
    expect(statusCode).toBe(404)
    expect(body.includes('id: 1005, customerId: &#39;staff&#39;')).toBe(inspect)
  },
)
