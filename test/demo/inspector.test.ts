// Puppeteer drives these, because Playwright needs a Firefox of its own build.
import puppeteer, { type Browser, type Page } from 'puppeteer-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { CHROMIUM_ARGS, FIREFOX_PREFS, findBrowser, finishAnimations } from './browsers.js'
import { openShop } from './shop.js'

const PANEL = '#condi-inspector'
const BROWSERS = [
  ['Chromium', { browser: 'chrome', args: [...CHROMIUM_ARGS, '--no-sandbox'] }],
  ['Firefox', { browser: 'firefox', extraPrefsFirefox: FIREFOX_PREFS }],
] as const

for (const [name, options] of BROWSERS) {
  const executablePath = findBrowser(name)

  describe.skipIf(!executablePath)(`the inspector in ${name}`, () => {
    let browser: Browser

    beforeAll(async () => {
      browser = await puppeteer.launch({ ...options, executablePath, timeout: 120_000 })
    }, 120_000)
    afterAll(() => browser?.close())

    async function visit(viewport: { width: number; height: number }, policy?: string) {
      const { app } = await openShop({ inspect: true })
      app.addHook('onSend', async (_request, reply) => {
        if (policy) reply.header('content-security-policy', policy)
      })
      const address = await app.listen({ host: '127.0.0.1', port: 0 })
      const context = await browser.createBrowserContext()
      onTestFinished(() => context.close())
      const page = await context.newPage()
      await page.setViewport(viewport)
      await page.goto(address)
      return page
    }

    test.each([
      ["the shop's policy", undefined, 'fixed'],
      ['a strict policy', "default-src 'self'", 'static'],
    ])('is readable and moves nothing under %s', async (_name, policy, position) => {
      const page = await visit({ width: 1280, height: 720 }, policy)
      expect(await page.$eval(PANEL, (panel) => getComputedStyle(panel).position)).toBe(position)
      const collapsed = await layoutOf(page)

      await page.focus(`${PANEL} summary`)
      await page.keyboard.press('Enter')
      if (!policy) {
        // The panel's edge would cut off a focus ring that lay outside the bar.
        const ring = await page.$eval(`${PANEL} summary`, (bar) => {
          const { outlineStyle, outlineOffset } = getComputedStyle(bar)
          return [outlineStyle, Number.parseFloat(outlineOffset) < 0]
        })
        expect(ring).toEqual(['auto', true])
      }
      const lines = (await textOfPanel(page)).split('\n')
      expect(lines).toContainEqual(expect.stringMatching(/^isSoldOut predicate, 6 calls/))
      expect(lines).toContainEqual(expect.stringMatching(/^isStaff\(\) → false/))
      expect(lines).toContain('✗ isStaff: This page is for staff only.')
      const open = await layoutOf(page)

      await page.$eval(PANEL, (panel) => panel.remove())
      const without = await layoutOf(page)
      expect(without.length).toBeGreaterThan(50)
      expect(collapsed).toEqual(without)
      expect(open).toEqual(without)
    })

    test('fits a phone, tells of a refusal in the cart, and closes again', async () => {
      const page = await visit({ width: 320, height: 640 })
      const submit = async (button: string) => {
        await page.evaluate(finishAnimations)
        await Promise.all([page.waitForNavigation(), page.click(button)])
      }
      await submit('#grinder button')
      await page.type('[name=quantity-grinder]', '4')
      await submit('[aria-label="Update Hand grinder"]')
      expect(await textOfPanel(page)).toBe('Condi: refused')

      await page.click(`${PANEL} summary`)
      expect(await textOfPanel(page)).toMatch(/✗ canSupply: You asked for \d+ × Hand grinder/)
      const isOnScreen = await page.$eval(PANEL, (panel) => {
        const { left, top, right, bottom } = panel.getBoundingClientRect()
        return left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight
      })
      expect(isOnScreen).toBe(true)
      expect(await page.$eval(PANEL, (panel) => panel.scrollWidth - panel.clientWidth)).toBe(0)

      await page.click(`${PANEL} summary`)
      expect(await textOfPanel(page)).toBe('Condi: refused')
    })

    test.each([
      [390, 720],
      [844, 390],
      [1280, 720],
    ])('at %i×%i it is tall enough, and hides no control with the focus', async (width, height) => {
      const page = await visit({ width, height })
      const heightOfPanel = () => page.$eval(PANEL, (panel) => panel.clientHeight)
      await page.evaluate(finishAnimations)
      await page.click(`${PANEL} summary`)
      const tall = await heightOfPanel()
      expect(tall).toBeGreaterThan(370)

      await page.keyboard.down('Shift')
      // Firefox makes a box that scrolls a stop of its own.
      if (name === 'Firefox') await page.keyboard.press('Tab')
      for (const product of ['mug', 'beans', 'dripper', 'grinder', 'kettle']) {
        await page.keyboard.press('Tab')
        const isInSight = (button: Element) => {
          const { x, y, width, height } = button.getBoundingClientRect()
          const inFront = document.elementFromPoint(x + width / 2, y + height / 2)
          return button === document.activeElement && button === inFront
        }
        expect(await page.$eval(`#${product} button`, isInSight), product).toBe(true)
      }
      await page.keyboard.up('Shift')
      await page.focus(`${PANEL} summary`)
      expect(await heightOfPanel()).toBe(tall)
    })
  })
}

function textOfPanel(page: Page): Promise<string> {
  // biome-ignore lint/performance/useDomNodeTextContent: We want only the text that shows.
  return page.$eval(PANEL, (panel) => (panel as HTMLElement).innerText.trim())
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
