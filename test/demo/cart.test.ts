import { describe, expect, test } from 'vitest'
import { openShop } from './shop.js'
import { alertOf, item, Visitor } from './visitor.js'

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

test.each([
  ['Update', '/cart', {}, '/cart', 7],
  ['Check out', '/cart', { next: '/checkout' }, '/checkout', 7],
  ['Keep shopping', '/cart', { next: '/' }, '/', 7],
  ['a button to an unknown page', '/cart', { next: '/nowhere' }, '/cart', 7],
  ['Remove', '/cart/mug/remove', {}, '/cart', 3],
  ['Remove on an emptied field', '/cart/mug/remove', { 'quantity-mug': '' }, '/cart', 3],
])('%s saves the quantities typed in all rows', async (_button, url, fields, location, count) => {
  const visitor = await Visitor.arrive((await openShop()).app, 'guest', { kettle: 1, mug: 1 })
  const typed = { 'quantity-kettle': '3', 'quantity-mug': '4' }
  expect((await visitor.post(url, { ...typed, ...fields })).headers.location).toBe(location)
  expect(await visitor.html('/cart')).toContain(`Cart (${count})`)
})

test('a refused quantity saves no row, keeps what was typed, and shows in the inspector', async () => {
  const { app } = await openShop({ inspect: true })
  const visitor = await Visitor.arrive(app, 'guest', { kettle: 1, grinder: 1 })
  const typed = { 'quantity-kettle': '2', 'quantity-grinder': '4', next: '/checkout' }
  const { statusCode, body } = await visitor.post('/cart', typed)
  expect(statusCode).toBe(409)
  expect(alertOf(body)).toContain('You asked for 4 × Hand grinder, but we have 3.')
  expect(body.match(/(?<=name="quantity-\w+" value=")\d+/g)).toEqual(['2', '4'])
  expect(body).toContain('Cart (2)')
  expect(body).toMatch(/Condi: refused.*✗ canPutInCart.*✗ canSupply/s)
})

test('an old cart page neither brings back a removed item nor drops a new one', async () => {
  const visitor = await Visitor.arrive((await openShop()).app, 'guest', { kettle: 1, beans: 1 })
  await visitor.post('/cart', { 'quantity-kettle': '2', 'quantity-mug': '4' })
  expect(await visitor.html('/cart')).toContain('Cart (3)')
})

describe('a cart page that another tab has outdated', () => {
  async function inTwoTabs(url: string, fields = {}) {
    const visitor = await Visitor.arrive((await openShop()).app, 'guest', { kettle: 1, mug: 1 })
    const untouched = { 'quantity-kettle': '1', 'quantity-mug': '1' }
    const form = { ...(await visitor.formOn('/cart')), ...untouched }
    await visitor.post(url, fields)
    return { visitor, form }
  }

  test.each([
    ['/cart', {}, 4],
    ['/cart', { 'quantity-mug': '2' }, 5],
    ['/cart', { 'quantity-kettle': '5' }, 6],
    ['/cart/mug/remove', {}, 3],
  ])('posts to %s with the edits %j, and changes nothing else', async (url, typed, count) => {
    const { visitor, form } = await inTwoTabs('/cart/kettle/update', { quantity: '3' })
    expect((await visitor.post(url, { ...form, ...typed })).statusCode).toBe(303)
    expect(await visitor.html('/cart')).toContain(`Cart (${count})`)
  })

  test('gets a message about a row that is gone only if that row was edited', async () => {
    const { visitor, form } = await inTwoTabs('/cart/kettle/remove')
    expect((await visitor.post('/cart', form)).statusCode).toBe(303)
    const { statusCode, body } = await visitor.post('/cart', { ...form, 'quantity-kettle': '2' })
    expect(statusCode).toBe(409)
    expect(alertOf(body)).toContain('Gooseneck kettle is no longer in your cart.')
    expect(body).toContain('Cart (1)')
  })
})
