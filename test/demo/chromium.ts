import {
  type Browser,
  type BrowserContextOptions,
  chromium,
  type Locator,
  type Page,
} from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { CHROMIUM_ARGS, findBrowser, finishAnimations } from './browsers.js'
import { openShop } from './shop.js'
import { Visitor } from './visitor.js'

const executablePath = findBrowser('Chromium')
export const hasChromium = Boolean(executablePath)

interface Visit extends BrowserContextOptions {
  customer?: string
  cart?: Record<string, number>
  /** Runs before each page or redirect goes out to the browser. */
  onSend?: (request) => Promise<void>
}

/** Starts Chromium for a suite. Each visit gets a fresh shop, and a blank page without JavaScript. */
export function useChromium() {
  let browser: Browser
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: CHROMIUM_ARGS })
  }, 120_000)
  afterAll(() => browser?.close())

  return async function visit({ customer, cart, onSend, ...options }: Visit = {}) {
    const shop = await openShop({ inspect: true })
    shop.app.addHook('onSend', async (request) => {
      if (request.headers['sec-fetch-mode'] === 'navigate') await onSend?.(request)
    })
    const baseURL = await shop.app.listen({ host: '127.0.0.1', port: 0 })
    const context = await browser.newContext({ baseURL, javaScriptEnabled: false, ...options })
    onTestFinished(() => context.close())
    context.setDefaultTimeout(20_000)
    if (customer || cart) {
      const { sessionId } = await Visitor.arrive(shop.app, customer, cart)
      await context.addCookies([{ name: 'sessionId', value: sessionId, url: baseURL }])
    }
    return { ...shop, page: await context.newPage() }
  }
}

export function button(page: Page, name: string): Locator {
  return page.getByRole('button', { name })
}

/** Waits for the next page, which must fit the screen as every page must. */
export async function navigate(page: Page, action: () => Promise<unknown>): Promise<void> {
  await Promise.all([page.waitForEvent('load'), action()])
  await page.evaluate(finishAnimations)
  const width = await page.evaluate(() => document.documentElement.scrollWidth)
  expect(width, page.url()).toBe(page.viewportSize()?.width)
}

export function open(page: Page, url: string): Promise<void> {
  return navigate(page, () => page.goto(url))
}

export function click(target: Locator): Promise<void> {
  return navigate(target.page(), () => target.click())
}
