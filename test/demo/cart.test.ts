import { expect, test } from 'vitest'
import { openShop } from './shop.js'
import { item, Visitor } from './visitor.js'

test('each product has its badges, and a sold-out one has no button', async () => {
  const page = await (await Visitor.arrive((await openShop()).app)).html('/')
  const badgesOf = (id: string) => item(page, id).match(/(?<=<span class="badge.*?">)[^<]+/g) ?? []
  expect(badgesOf('kettle')).toEqual([])
  expect(badgesOf('grinder')).toEqual(['Sale', '3 left'])
  expect(badgesOf('beans')).toEqual(['Limited edition'])
  expect(badgesOf('mug')).toEqual(['Limited edition'])
  expect(badgesOf('scale')).toEqual([])
  expect(item(page, 'scale')).toContain('Sold out')
  expect(item(page, 'scale')).not.toContain('<button')
})

test("adding, updating and removing change only the visitor's own cart", async () => {
  const { app } = await openShop()
  const other = await Visitor.arrive(app, 'guest', { mug: 1 })
  const visitor = await Visitor.arrive(app, 'guest', { mug: 5 })
  await visitor.post('/cart/dripper/add')
  await visitor.post('/cart/dripper/add')
  await visitor.post('/cart/mug/update', { quantity: '2' })
  expect(await visitor.html('/cart')).toContain('$85.98')
  await visitor.post('/cart/mug/remove')
  expect(await visitor.html('/cart')).not.toContain('Stoneware mug')
  expect(await other.html('/cart')).toContain('Cart (1)')
})

test.each(['', ' ', '0', '-1', '1.5', '100', 'two'])(
  'the quantity "%s" gets a message, and the cart is kept',
  async (quantity) => {
    const visitor = await Visitor.arrive((await openShop()).app, 'guest', { mug: 2 })
    const response = await visitor.post('/cart/mug/update', { quantity })
    expect(response.statusCode).toBe(400)
    expect(response.body).toContain('The quantity must be a whole number from 1 to 99.')
    expect(await visitor.html('/cart')).toContain('Cart (2)')
  },
)

test.each([
  ['teapot', 404, 'We do not sell that product.'],
  ['scale', 409, 'You asked for 1 × Brewing scale, but we have 0.'],
  ['grinder', 409, 'You asked for 4 × Hand grinder, but we have 3.'],
])('adding a %s is a %i with a message, and the cart is kept', async (id, status, message) => {
  const visitor = await Visitor.arrive((await openShop()).app, 'guest', { grinder: 3 })
  const response = await visitor.post(`/cart/${id}/add`)
  expect(response.statusCode).toBe(status)
  expect(response.body).toContain(message)
  expect(await visitor.html('/cart')).toContain('Cart (3)')
})
