import { setTimeout } from 'node:timers/promises'
import {
  type Browser,
  type BrowserContextOptions,
  chromium,
  type Locator,
  type Page,
} from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { CHROMIUM_ARGS, findBrowser } from './browsers.js'
import { openShop } from './shop.js'

const executablePath = findBrowser('Chromium')
const PHONE = { width: 320, height: 640 }

describe.skipIf(!executablePath)('in Chromium, without JavaScript', { timeout: 90_000 }, () => {
  let browser: Browser

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: CHROMIUM_ARGS })
  })
  afterAll(() => browser?.close())

  /** `delayMs` holds back the carrier, and the answer to each form. */
  async function visit(options: BrowserContextOptions & { delayMs?: number } = {}): Promise<Page> {
    const { delayMs = 0, ...contextOptions } = options
    const { app, carrier } = await openShop({ inspect: true })
    Object.assign(carrier, { delayMs })
    app.addHook('onSend', async (request) => {
      if (request.method === 'POST') await setTimeout(delayMs)
    })
    const baseURL = await app.listen({ host: '127.0.0.1', port: 0 })
    const context = await browser.newContext({
      baseURL,
      javaScriptEnabled: false,
      ...contextOptions,
    })
    onTestFinished(() => context.close())
    context.setDefaultTimeout(10_000)
    return context.newPage()
  }

  test('a new customer gets free shipping and then cancels, by keyboard alone', async () => {
    const page = await visit()
    const complaints: string[] = []
    page.on('console', (message) => complaints.push(message.text()))
    await page.goto('/')
    await enter(button(page, 'Add to cart: Gooseneck kettle'))
    await tabTo(page.getByLabel('Quantity of Gooseneck kettle'))
    await page.keyboard.type('3')
    await navigate(page, () => page.keyboard.press('Enter'))
    await enter(button(page, 'Check out'))
    await enter(button(page, 'Sign in as New customer'))
    expect(await page.getByLabel('Free ground shipping').isChecked()).toBe(true)
    await enter(button(page, 'Place order'))
    expect(await page.locator('#order-1006').innerText()).toMatch(/processing.*\$150\.00/s)
    await enter(button(page, 'Cancel order 1006'))
    expect(await page.getByRole('status').innerText()).toBe('Order 1006 is cancelled.')
    expect(complaints).toEqual([])
  })

  test('a returning customer shops on a phone, and the inspector tells why shipping costs', async () => {
    const page = await visit({ viewport: PHONE })
    await page.goto('/')
    await expectToFit(page)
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
    const page = await visit({ viewport: PHONE })
    await page.goto('/staff')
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
    const page = await visit()
    await page.goto('/')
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
    await tab.goto('/')
    await click(button(tab, 'Add to cart: Gooseneck kettle'))
    await click(button(page, 'Place order'))
    expect(await page.getByRole('alert').innerText()).toContain('Your cart has changed.')
    expect(await page.locator('label:has(:checked)').innerText()).toContain('Total $140.95')
    await click(button(page, 'Place order'))
    expect(await page.locator('#order-1006').innerText()).toContain('$140.95')
  })

  test('a double click signs in, orders and cancels as one click does', async () => {
    const page = await visit({ delayMs: 1000 })
    await page.goto('/')
    await click(button(page, 'Add to cart: Stoneware mug'))
    await click(button(page, 'Check out'))
    await clickTwice(button(page, 'Sign in as New customer'))
    await clickTwice(button(page, 'Place order'))
    expect(await page.getByRole('status').innerText()).toBe('Thank you. Order 1006 is placed.')
    await clickTwice(button(page, 'Cancel order 1006'))
    expect(await page.getByRole('status').innerText()).toBe('Order 1006 is cancelled.')
  })

  test.each(['Sign out', 'Sign in as Staff'])(
    'Back after "%s" shows no old order',
    async (name) => {
      const page = await visit()
      await page.goto('/orders')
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

function button(page: Page, name: string): Locator {
  return page.getByRole('button', { name })
}

/** Waits for the next page, which must fit the screen as every page must. */
async function navigate(page: Page, action: () => Promise<void>): Promise<void> {
  await Promise.all([page.waitForEvent('load'), action()])
  await expectToFit(page)
}

async function expectToFit(page: Page): Promise<void> {
  const width = await page.evaluate(() => document.documentElement.scrollWidth)
  expect(width, page.url()).toBe(page.viewportSize()?.width)
}

function click(target: Locator): Promise<void> {
  return navigate(target.page(), () => target.click())
}

/** Clicks again once the form has left, so that the browser does send it twice. */
async function clickTwice(target: Locator): Promise<void> {
  const page = target.page()
  const { x, y } = await target.boundingBox()
  const send = () =>
    Promise.all([
      page.waitForRequest((request) => request.method() === 'POST'),
      page.mouse.click(x + 5, y + 5),
    ])
  await send()
  await setTimeout(100)
  await navigate(page, async () => void (await send()))
}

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
