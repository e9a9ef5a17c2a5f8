import { expect, test } from 'vitest'
import { openShop } from './shop.js'
import { Visitor } from './visitor.js'

async function openOffice() {
  const shop = await openShop()
  const staff = await Visitor.arrive(shop.app, 'staff')
  const visitor = await Visitor.arrive(shop.app, 'returning', { mug: 1 })
  const listed = async () => {
    const [, list] = (await staff.html('/staff')).split('Latest refusals')
    return list.match(/<li>.*?<\/li>/gs) ?? []
  }
  return { ...shop, visitor, listed }
}

test('the back office lists each no, newest first, and no yes', async () => {
  const { visitor, listed } = await openOffice()
  await visitor.html('/orders')
  expect(await listed()).toEqual([])

  await visitor.get('/staff')
  await visitor.post('/orders/1005/cancel')
  await visitor.post('/orders/9999/cancel')
  await visitor.post('/cart/scale/add')
  await visitor.post('/checkout', { shipping: 'free' })
  const expected = [
    /POST \/checkout.*Returning customer.*✗ isNewCustomer/s,
    /POST \/cart\/scale\/add.*✗ canSupply: You asked for 1 × Brewing scale/s,
    /POST \/orders\/9999\/cancel.*canCancel gave no answer/s,
    /POST \/orders\/1005\/cancel.*✗ owns/s,
    /GET \/staff.*✗ isStaff/s,
  ]
  expect(await listed()).toEqual(expected.map((pattern) => expect.stringMatching(pattern)))
})

test("guests who are sent to sign in push nothing out, but a guest's real refusal counts", async () => {
  const { app, visitor, listed } = await openOffice()
  const guest = await Visitor.arrive(app)
  await visitor.get('/staff')
  await guest.post('/cart/scale/add')
  for (let count = 1; count <= 20; count++) await guest.get('/orders')
  await guest.post('/orders/1004/cancel')
  expect(await listed()).toEqual([
    expect.stringMatching(/Guest.*✗ canSupply/s),
    expect.stringMatching(/Returning customer.*✗ isStaff/s),
  ])
})

test('it keeps only the last 20, and only the start of a long address', async () => {
  const { visitor, listed } = await openOffice()
  for (let count = 1; count <= 25; count++) await visitor.get(`/staff?${count}-${'x'.repeat(500)}`)
  const list = await listed()
  expect(list).toHaveLength(20)
  expect(list[0]).toMatch(/\/staff\?25-x{90}</)
  expect(list[19]).toContain('/staff?6-')
})

test('names and addresses stay text', async () => {
  const { db, visitor, listed } = await openOffice()
  db.exec("UPDATE customers SET name = '<i>Ann</i>'; UPDATE products SET name = '<i>Scale</i>'")
  await visitor.post('/cart/scale/add?a&lt;b')
  const [refusal] = await listed()
  expect(refusal).toMatch(/add\?a&amp;lt;b.*&lt;i&gt;Ann.*&lt;i&gt;Scale/s)
  expect(refusal).not.toContain('<i>')
})
