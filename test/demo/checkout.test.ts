import { describe, expect, test } from 'vitest'
import { openShop } from './shop.js'
import { alertOf, item, Visitor } from './visitor.js'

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

  test('shows the total of each way of shipping, and then the shipping on the order', async () => {
    const visitor = await Visitor.arrive((await openShop()).app, 'new', { beans: 1 })
    const totals = (await visitor.html('/checkout')).match(/Total \$[\d.]+/g)
    expect(totals).toEqual(['Total $22.45', 'Total $34.45'])
    await visitor.post('/checkout', { ...(await visitor.formOn('/checkout')), shipping: 'express' })
    expect(item(await visitor.html('/orders'), 'order-1006')).toMatch(/Shipping: \$19.95.*\$34.45/s)
  })

  test.each([
    ['an item was added', "INSERT INTO cartLines SELECT cartId, 'kettle', 1 FROM cartLines"],
    ['a quantity fell', 'UPDATE cartLines SET quantity = 1'],
    ['a price rose', 'UPDATE products SET priceCents = priceCents + 1'],
    [
      'an item was swapped for one of the same price',
      "UPDATE products SET priceCents = 1450; UPDATE cartLines SET productId = 'mug'",
    ],
  ])('is refused if %s since the page was shown, and then offered again', async (_name, change) => {
    const { app, db, placedOrders } = await openShop()
    const visitor = await Visitor.arrive(app, 'new', { beans: 2 })
    const form = await visitor.formOn('/checkout')
    db.exec(change)
    const response = await visitor.post('/checkout', { ...form, shipping: 'express' })
    expect(response.statusCode).toBe(409)
    expect(alertOf(response.body)).toContain('Your cart has changed.')
    expect(response.body).toContain('value="express" checked')
    expect(placedOrders()).toEqual([])
    await visitor.post('/checkout', { ...(await visitor.formOn('/checkout')), shipping: 'express' })
    expect(placedOrders()).toHaveLength(1)
  })

  test('is refused if the page showed another total for the same cart', async () => {
    const { app, placedOrders } = await openShop()
    const visitor = await Visitor.arrive(app, 'new', { beans: 1 })
    const form = { ...(await visitor.formOn('/checkout')), 'total-ground': '2000' }
    expect((await visitor.post('/checkout', { ...form, shipping: 'ground' })).statusCode).toBe(409)
    expect(placedOrders()).toEqual([])
  })

  test('is refused if somebody else has bought the stock, and names each item', async () => {
    const { app, stockOf } = await openShop({ inspect: true })
    const slow = await Visitor.arrive(app, 'new', { kettle: 12, grinder: 2, mug: 1 })
    const quick = await Visitor.arrive(app, 'returning', { kettle: 1, grinder: 2 })
    await quick.post('/checkout', { shipping: 'ground' })
    const shortage =
      'You asked for 12 × Gooseneck kettle, but we have 11. ' +
      'You asked for 2 × Hand grinder, but we have 1.'
    expect(alertOf(await slow.html('/checkout'))).toContain(shortage)
    const response = await slow.post('/checkout', { shipping: 'ground' })
    expect(response.statusCode).toBe(409)
    expect(alertOf(response.body)).toContain(shortage)
    expect(response.body).toMatch(/Condi: refused.*✗ canPlace.*✗ isInStock/s)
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
