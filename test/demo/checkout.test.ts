import { describe, expect, test } from 'vitest'
import { openShop } from './shop.js'
import { Visitor } from './visitor.js'

const OFFER = 'Free ground shipping'

describe('free shipping', () => {
  const NOT_NEW = 'Free shipping is for new customers.'
  const TOO_SMALL = 'Free shipping needs more than $100.00 in the cart.'

  async function withCartOf(cents: number, customerId: string) {
    const shop = await openShop()
    shop.db.run("UPDATE products SET priceCents = ? WHERE id = 'mug'", [cents])
    return { ...shop, visitor: await Visitor.arrive(shop.app, customerId, { mug: 1 }) }
  }

  test('is shown and granted to a new customer with one cent over $100', async () => {
    const { visitor, placedOrders } = await withCartOf(100_01, 'new')
    expect(await visitor.html('/checkout')).toContain(OFFER)
    await visitor.post('/checkout', { shipping: 'free' })
    expect(placedOrders()).toEqual([{ customerId: 'new', shippingCents: 0 }])
  })

  test.each([
    ['new', 99_99, TOO_SMALL],
    ['new', 100_00, TOO_SMALL],
    ['returning', 100_00, NOT_NEW],
    ['returning', 100_01, NOT_NEW],
    ['staff', 100_00, NOT_NEW],
    ['staff', 100_01, NOT_NEW],
  ])('is neither shown nor granted to "%s" with %i cents', async (customerId, cents, reason) => {
    const { visitor, placedOrders } = await withCartOf(cents, customerId)
    expect(await visitor.html('/checkout')).not.toContain(OFFER)
    const response = await visitor.post('/checkout', { shipping: 'free' })
    expect(response.statusCode).toBe(403)
    expect(response.body).toContain(reason)
    expect(response.body).toContain('Cart (1)')
    expect(placedOrders()).toEqual([])
  })

  test('is not for a guest, who is sent to sign in', async () => {
    const { visitor, placedOrders } = await withCartOf(100_01, 'guest')
    expect((await visitor.get('/checkout')).headers.location).toBe('/sign-in')
    const response = await visitor.post('/checkout', { shipping: 'free' })
    expect(response.headers.location).toBe('/sign-in')
    expect(placedOrders()).toEqual([])
  })

  test('ends with the first order, and returns if that is cancelled', async () => {
    const { app, visitor } = await withCartOf(100_01, 'new')
    const elsewhere = await Visitor.arrive(app, 'new', { mug: 1 })
    await visitor.post('/checkout', { shipping: 'free' })
    expect((await elsewhere.post('/checkout', { shipping: 'free' })).statusCode).toBe(403)
    await visitor.post('/orders/1006/cancel')
    expect(await elsewhere.html('/checkout')).toContain(OFFER)
  })
})

describe('placing an order', () => {
  test('charges for shipping, takes the stock, empties the cart and says so once', async () => {
    const { app, stockOf } = await openShop()
    const visitor = await Visitor.arrive(app, 'new', { kettle: 2, dripper: 1 })
    await visitor.post('/checkout', { shipping: 'express' })
    const page = await visitor.html('/orders')
    expect(page).toContain('Order 1006 is placed.')
    expect(page).toContain('$144.94')
    expect(page).toContain('Cart (0)')
    expect([stockOf('kettle'), stockOf('dripper')]).toEqual([10, 29])
    expect(await visitor.html('/orders')).not.toContain('is placed')
  })

  test('happens once on a double click', async () => {
    const { app, placedOrders } = await openShop()
    const visitor = await Visitor.arrive(app, 'new', { mug: 1 })
    const click = () => visitor.post('/checkout', { shipping: 'ground' })
    const responses = await Promise.all([click(), click()])
    expect(responses.map(({ statusCode }) => statusCode)).toEqual([303, 409])
    expect(responses[1].body).toContain('Your cart is empty.')
    expect(placedOrders()).toEqual([{ customerId: 'new', shippingCents: 795 }])
  })

  test('is refused if somebody else has bought the stock', async () => {
    const { app, stockOf } = await openShop()
    const slow = await Visitor.arrive(app, 'new', { grinder: 2 })
    const quick = await Visitor.arrive(app, 'returning', { grinder: 2 })
    await quick.post('/checkout', { shipping: 'ground' })
    const response = await slow.post('/checkout', { shipping: 'ground' })
    expect(response.statusCode).toBe(409)
    expect(response.body).toContain('no longer have enough stock')
    expect(stockOf('grinder')).toBe(1)
  })

  test('is rolled back if the postcondition fails', async () => {
    const { app, db, stockOf, placedOrders } = await openShop()
    db.exec(`CREATE TRIGGER overcharge AFTER INSERT ON orders BEGIN
      UPDATE orders SET shippingCents = shippingCents + 1 WHERE id = new.id; END`)
    const visitor = await Visitor.arrive(app, 'new', { mug: 1 })
    const response = await visitor.post('/checkout', { shipping: 'ground' })
    expect(response.statusCode).toBe(500)
    expect(response.body).toContain('Something went wrong')
    expect(response.body).not.toContain('postcondition')
    expect(response.body).toContain('Cart (1)')
    expect(placedOrders()).toEqual([])
    expect(stockOf('mug')).toBe(20)
  })

  test('needs a known way of shipping', async () => {
    const { app, placedOrders } = await openShop()
    const visitor = await Visitor.arrive(app, 'new', { mug: 1 })
    expect((await visitor.post('/checkout', { shipping: 'pigeon' })).statusCode).toBe(400)
    expect(placedOrders()).toEqual([])
  })

  test('is not offered for an empty cart', async () => {
    const visitor = await Visitor.arrive((await openShop()).app, 'new')
    expect((await visitor.get('/checkout')).headers.location).toBe('/cart')
  })
})
