import {
  type Browser,
  type BrowserContextOptions,
  chromium,
  type Locator,
  type Page,
} from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { findChromium } from './chromium.js'
import { openShop } from './shop.js'

const executablePath = findChromium()
const PHONE = { width: 320, height: 640 }

describe.skipIf(!executablePath)('in Chromium, without JavaScript', () => {
  let browser: Browser

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })
  })
  afterAll(() => browser?.close())

  async function visit(options: BrowserContextOptions & { policy?: string } = {}): Promise<Page> {
    const { policy, ...contextOptions } = options
    const { app } = await openShop({ inspect: true })
    app.addHook('onSend', async (_request, reply) => {
      if (policy) reply.header('content-security-policy', policy)
    })
    const baseURL = await app.listen({ host: '127.0.0.1', port: 0 })
    const page = await browser.newPage({ baseURL, javaScriptEnabled: false, ...contextOptions })
    onTestFinished(() => page.close())
    page.setDefaultTimeout(10_000)
    return page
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
    await enter(page.getByRole('link', { name: 'Check out' }))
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
    await click(page.getByRole('link', { name: 'Check out' }))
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
    await click(button(page, 'Take it offline'))
    await click(page.getByRole('link', { name: 'Orders' }))
    expect(await page.locator('#order-1005').innerText()).toContain('unknown')
  })

  test.each([
    ["the shop's policy", undefined, 'fixed'],
    ['a strict policy', "default-src 'self'", 'static'],
  ])('under %s the inspector is readable and moves nothing', async (_name, policy, position) => {
    const page = await visit({ policy })
    await page.goto('/')
    const panel = page.locator('#condi-inspector')
    expect(await panel.evaluate((element) => getComputedStyle(element).position)).toBe(position)
    const collapsed = await layoutOf(page)

    await panel.locator('summary').press('Enter')
    const lines = (await panel.innerText()).split('\n')
    expect(lines).toContainEqual(expect.stringMatching(/^isSoldOut predicate, 6 calls/))
    expect(lines).toContainEqual(expect.stringMatching(/^isStaff\(\) → false/))
    expect(lines).toContain('✗ isStaff: This page is for staff only.')
    const open = await layoutOf(page)

    await panel.evaluate((element) => element.remove())
    const without = await layoutOf(page)
    expect(without.length).toBeGreaterThan(50)
    expect(collapsed).toEqual(without)
    expect(open).toEqual(without)
  })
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

/** Where each of the page's own elements is, however far the page has scrolled. */
function layoutOf(page: Page): Promise<number[][]> {
  return page.evaluate(() => {
    scrollTo(0, 0)
    return [...document.querySelectorAll('header, header *, main, main *, footer')].map(
      (element) => {
        const { x, y, width, height } = element.getBoundingClientRect()
        return [x, y, width, height]
      },
    )
  })
}
