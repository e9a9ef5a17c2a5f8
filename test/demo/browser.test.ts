import type { Locator } from 'playwright-core'
import { describe, expect, test } from 'vitest'
import { button, click, hasChromium, navigate, open, useChromium } from './chromium.js'

const PHONE = { width: 320, height: 640 }

describe.skipIf(!hasChromium)('in Chromium, without JavaScript', { timeout: 90_000 }, () => {
  const visit = useChromium()

  test('a new customer gets free shipping and then cancels, by keyboard alone', async () => {
    const { page } = await visit()
    const complaints: string[] = []
    page.on('console', (message) => complaints.push(message.text()))
    await open(page, '/')
    await enter(button(page, 'Add to cart: Gooseneck kettle'))
    await tabTo(page.getByLabel('Quantity of Gooseneck kettle'))
    await page.keyboard.type('3')
    await navigate(page, () => page.keyboard.press('Enter'))
    await enter(button(page, 'Check out'))
    await enter(button(page, 'Sign in as New customer'))
    expect(await page.getByLabel('Free ground shipping').isChecked()).toBe(true)
    await enter(button(page, 'Place order'))
    expect(await page.locator('#order-1006').innerText()).toMatch(/processing.*\$150\.00/s)
    await tabTo(page.getByLabel('Cancel order 1006'))
    await page.keyboard.press('Enter')
    await enter(button(page, 'Yes, cancel it'))
    expect(await page.getByRole('status').innerText()).toBe('Order 1006 is cancelled.')
    expect(complaints).toEqual([])
  })

  test('a returning customer shops on a phone, and the inspector tells why shipping costs', async () => {
    const { page } = await visit({ viewport: PHONE })
    await open(page, '/')
    await click(button(page, 'Add to cart: Hand grinder'))
    await page.getByLabel('Quantity of Hand grinder').fill('4')
    await click(button(page, 'Update Hand grinder'))
    expect(await page.getByRole('alert').innerText()).toContain('but we have 3')
    await page.getByLabel('Quantity of Hand grinder').fill('1')
    await click(button(page, 'Check out'))
    await click(button(page, 'Sign in as Returning customer'))
    expect(await page.getByLabel('Free ground shipping').count()).toBe(0)

    const panel = page.locator('#condi-inspector')
    expect(await panel.innerText()).not.toContain('showFreeShipping')
    await panel.locator('summary').click()
    expect(await panel.innerText()).toContain('isNewCustomer: Free shipping is for new customers.')
    const box = await panel.boundingBox()
    expect(box?.x).toBeGreaterThanOrEqual(0)
    expect(box?.y).toBeGreaterThanOrEqual(0)
    await panel.locator('summary').click()

    await click(button(page, 'Place order'))
    expect(await page.locator('#order-1006').innerText()).toContain('$71.95')
    const background = (id: string) =>
      page.locator(id).evaluate((row) => getComputedStyle(row).backgroundColor)
    expect(await background('#order-1002')).not.toBe(await background('#order-1003'))
  })

  test('staff pass the guard on a phone, and take the carrier offline', async () => {
    const { page } = await visit({ viewport: PHONE })
    await open(page, '/staff')
    await click(button(page, 'Sign in as New customer'))
    expect(await page.getByRole('alert').innerText()).toContain('This page is for staff only.')
    await click(page.getByRole('link', { name: 'New customer' }))
    await click(button(page, 'Sign in as Staff'))
    await click(page.getByRole('link', { name: 'Back office' }))
    expect(await page.locator('.refusals').innerText()).toContain('✗ isStaff')
    await click(button(page, 'Take it offline'))
    await click(page.getByRole('link', { name: 'Orders' }))
    expect(await page.locator('#order-1005').innerText()).toContain('unknown')
    expect(await page.getByRole('alert').innerText()).toContain('The carrier is down')
  })

  test('typed quantities reach the checkout, which notices a change in a second tab', async () => {
    const { page } = await visit()
    await open(page, '/')
    await click(button(page, 'Add to cart: Winter blend beans'))
    await click(button(page, 'Keep shopping'))
    await click(button(page, 'Add to cart: Stoneware mug'))
    await page.getByLabel('Quantity of Winter blend beans').fill('2')
    await click(button(page, 'Update Stoneware mug'))
    await page.getByLabel('Quantity of Stoneware mug').fill('3')
    await click(button(page, 'Check out'))
    await click(button(page, 'Sign in as Returning customer'))
    expect(await page.locator('label:has(:checked)').innerText()).toContain('Total $90.95')

    const tab = await page.context().newPage()
    await open(tab, '/')
    await click(button(tab, 'Add to cart: Gooseneck kettle'))
    await click(button(page, 'Place order'))
    expect(await page.getByRole('alert').innerText()).toContain('Your cart has changed.')
    expect(await page.locator('label:has(:checked)').innerText()).toContain('Total $140.95')
    await click(button(page, 'Place order'))
    expect(await page.locator('#order-1006').innerText()).toContain('$140.95')
  })

  test('a tab in which nothing was typed leaves the changes of another alone', async () => {
    const { page } = await visit({ cart: { kettle: 1, mug: 1 } })
    const tab = await page.context().newPage()
    await open(page, '/cart')
    await open(tab, '/cart')
    await tab.getByLabel('Quantity of Gooseneck kettle').fill('3')
    await click(button(tab, 'Update Gooseneck kettle'))
    await click(button(page, 'Keep shopping'))
    await click(page.getByRole('link', { name: 'Cart (4)' }))

    await click(button(tab, 'Remove Stoneware mug'))
    await page.getByLabel('Quantity of Stoneware mug').fill('2')
    await click(button(page, 'Keep shopping'))
    expect(await page.getByRole('alert').innerText()).toContain('mug is no longer in your cart.')
  })

  test('Back passes a refused quantity and a changed cart without sending a form', async () => {
    const { page, db } = await visit({ customer: 'returning', cart: { grinder: 1 } })
    await open(page, '/cart')
    await page.getByLabel('Quantity of Hand grinder').fill('4')
    await click(button(page, 'Check out'))
    expect(await page.getByRole('alert').innerText()).toContain('but we have 3')
    await page.getByLabel('Quantity of Hand grinder').fill('2')
    await click(button(page, 'Check out'))
    db.run('UPDATE cartLines SET quantity = 3')
    await click(button(page, 'Place order'))
    expect(await page.getByRole('alert').innerText()).toContain('Your cart has changed.')
    await click(page.getByRole('link', { name: 'Change your cart' }))

    for (const heading of ['Checkout', 'Checkout', 'Your cart']) {
      const response = await page.goBack()
      expect([response?.request().method(), response?.status()]).toEqual(['GET', 200])
      expect(await page.locator('h1').innerText()).toBe(heading)
    }
  })

  test('Remove beside a refused quantity says what went, and what was not saved', async () => {
    const { page } = await visit({ viewport: PHONE, cart: { kettle: 1, grinder: 1 } })
    await open(page, '/cart')
    await page.getByLabel('Quantity of Hand grinder').fill('4')
    await click(button(page, 'Remove Gooseneck kettle'))
    expect(await page.getByRole('status').innerText()).toContain('We removed Gooseneck kettle')
    expect(await page.getByRole('alert').innerText()).toContain('but we have 3')
    expect(await page.getByLabel('Quantity of Hand grinder').inputValue()).toBe('4')
    expect(await page.locator('.amount').first().innerText()).toBe('Not saved\nStill 1 for $64.00')
  })

  test('a guest who turned away from /staff signs in to the shop, and can switch', async () => {
    const { page } = await visit({ viewport: PHONE })
    await open(page, '/staff')
    await click(page.getByRole('link', { name: 'Shop' }))
    await click(page.getByRole('link', { name: 'Sign in' }))
    await click(button(page, 'Sign in as Returning customer'))
    expect(await page.locator('h1').innerText()).toBe('Brew better coffee')
    expect(await page.locator('.account').innerText()).toBe('Returning customer · Switch')
    await open(page, '/%zz')
    expect(await page.locator('h1').innerText()).toBe('Page not found')
  })

  test('Cancel asks first, and a refused one leads back to the orders', async () => {
    const { page, carrier, stockOf } = await visit({ viewport: PHONE, customer: 'returning' })
    await open(page, '/orders')
    await page.getByLabel('Cancel order 1004').click()
    await click(page.getByRole('link', { name: 'No, keep it' }))
    await page.getByLabel('Cancel order 1004').click()
    carrier.online = false
    await click(button(page, 'Yes, cancel it'))
    expect(await page.getByRole('alert').innerText()).toContain('We cannot cancel until')
    await click(page.getByRole('link', { name: 'Back to your orders' }))
    expect(await page.locator('h1').innerText()).toBe('Your orders')
    expect(stockOf('mug')).toBe(20)
  })

  test.each(['Sign out', 'Sign in as Staff'])(
    'Back after "%s" shows no old order',
    async (name) => {
      const { page } = await visit()
      await open(page, '/orders')
      await click(button(page, 'Sign in as Returning customer'))
      expect(await page.content()).toContain('Order 1004')
      await click(page.getByRole('link', { name: 'Returning customer' }))
      await click(button(page, name))
      await page.goBack()
      await page.goBack()
      expect(await page.content()).not.toContain('Order 1004')
    },
  )
})

async function enter(target: Locator): Promise<void> {
  await tabTo(target)
  await navigate(target.page(), () => target.page().keyboard.press('Enter'))
}

async function tabTo(target: Locator): Promise<void> {
  const focused = target.and(target.page().locator(':focus'))
  for (let presses = 0; presses < 30; presses++) {
    await target.page().keyboard.press('Tab')
    if (await focused.count()) return
  }
  throw new Error(`Tab does not reach ${target}.`)
}
