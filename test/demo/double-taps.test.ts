import { EventEmitter, once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import type { Locator, Page } from 'playwright-core'
import { describe, expect, test, vi } from 'vitest'
import { finishAnimations } from './browsers.js'
import { button, hasChromium, navigate, open, useChromium } from './chromium.js'

const SCREENS = {
  phone: { viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true },
  desktop: { viewport: { width: 1280, height: 720 } },
}
const PRODUCTS = ['kettle', 'grinder', 'dripper', 'beans', 'mug']
const GAPS_MS = [100, 200, 300, 400, 500]
const CASES = Object.keys(SCREENS).flatMap((screen) => [1, 2, 3, 4, 5].map((n) => [screen, n]))

describe.skipIf(!hasChromium)('a double tap in Chromium', { timeout: 120_000 }, () => {
  const visit = useChromium()

  test.each(CASES)('does what one does, on a %s with %i in the cart', async (screen, count) => {
    const cart = Object.fromEntries(PRODUCTS.slice(0, count).map((id) => [id, 1]))
    const { page, db } = await visit({ ...SCREENS[screen], customer: 'returning', cart })
    // A busy machine may deliver the second tap late, so the page's first moments last longer here.
    await setSpeedOfAnimations(page, 0.1)
    let turn = count
    /** Each button gets each gap in one of the five carts. */
    const tapTwice = async (target: Locator) => {
      const tap = await tapperAt(target, screen === 'phone')
      const gap = GAPS_MS[turn++ % GAPS_MS.length]
      await Promise.all([tap(), setTimeout(gap).then(tap)])
    }
    const expectAfter = async (name: string, heading: string, inCart: number) => {
      await navigate(page, () => tapTwice(button(page, name).first()))
      expect(await page.locator('h1').innerText(), name).toBe(heading)
      expect(await page.locator('nav').innerText(), name).toContain(`Cart (${inCart})`)
    }

    await open(page, '/cart')
    await expectAfter('Check out', 'Checkout', count)
    const lines = db.all('SELECT * FROM cartLines')
    await expectAfter('Place order', 'Your orders', 0)
    expect(await page.getByRole('status').innerText()).toBe('Thank you. Order 1006 is placed.')
    expect(await page.locator('.confirm[open]').count()).toBe(0)

    await tapTwice(page.getByLabel('Cancel order 1006'))
    await page.evaluate(finishAnimations)
    await expectAfter('Yes, cancel it', 'Your orders', 0)
    expect(await page.getByRole('status').innerText()).toBe('Order 1006 is cancelled.')

    for (const line of lines) db.run('INSERT INTO cartLines VALUES (?, ?, ?)', Object.values(line))
    await open(page, '/cart')
    await expectAfter('Remove', 'Your cart', count - 1)
    await open(page, '/sign-in')
    await expectAfter('Sign out', 'Brew better coffee', count - 1)

    expect(db.all('SELECT id FROM orders WHERE cancelledAt OR id > 1005')).toEqual([{ id: 1006 }])
    expect(db.all('SELECT sum(quantity) AS n FROM cartLines')[0].n ?? 0).toBe(count - 1)
  })

  test('finds nothing to press for half a second, and all of it within one', async () => {
    const { page } = await visit({
      viewport: { width: 1280, height: 1600 },
      customer: 'staff',
      cart: { mug: 1 },
    })
    await setSpeedOfAnimations(page, 0)
    for (const url of ['/', '/cart', '/checkout', '/sign-in', '/staff', '/orders']) {
      await page.goto(url)
      expect(await pressableAfter(500, page.locator(':is(a, button):visible')), url).toBe(0)
      const buttons = page.locator('main :is(button, summary):visible')
      expect(await pressableAfter(1000, buttons), url).toBe(await buttons.count())
    }
    await page.getByLabel('Cancel order 1005').click()
    const question = page.locator('.confirm :is(summary, button, a)')
    expect(await pressableAfter(500, question)).toBe(0)
    expect(await pressableAfter(1000, question)).toBe(3)
  })

  test('that sends the sign-in twice signs in', async () => {
    const posts = new EventEmitter()
    let count = 0
    const { page } = await visit({
      async onSend({ method }) {
        if (method !== 'POST') return
        posts.emit(`post ${++count}`)
        if (count === 1) await once(posts, 'post 2')
      },
    })
    await open(page, '/orders')
    const tap = await tapperAt(button(page, 'Sign in as New customer'))
    await Promise.all([once(posts, 'post 1'), tap()])
    await navigate(page, tap)
    expect(await page.locator('h1').innerText()).toBe('Your orders')
  })

  test.each([
    ['Place order', '/checkout', 'Thank you. Order 1006 is placed.'],
    ['Yes, cancel it', '/orders', 'Order 1004 is cancelled.'],
  ])('on "%s" is confirmed, though it abandons a page', async (name, url, confirmation) => {
    // The first Orders page waits for the carrier until the second form has been handled, and it
    // ends before the browser asks for the second Orders page.
    const events = new EventEmitter()
    let posts = 0
    const { page, carrier } = await visit({
      customer: 'returning',
      cart: { mug: 1 },
      async onSend({ method, url }) {
        if (method === 'GET') return void events.emit(url)
        if (++posts === 1) vi.spyOn(carrier, 'track').mockImplementationOnce(wait)
        else await Promise.all([once(events, '/orders'), events.emit('second form')])
      },
    })
    const track = carrier.track.bind(carrier)
    async function wait(ids) {
      events.emit('carrier')
      await once(events, 'second form')
      return track(ids)
    }

    await open(page, url)
    if (url === '/orders') await page.getByLabel('Cancel order 1004').click()
    await page.evaluate(finishAnimations)
    const tap = await tapperAt(button(page, name))
    await Promise.all([once(events, 'carrier'), tap()])
    await navigate(page, tap)
    expect(await page.getByRole('status').allInnerTexts()).toEqual([confirmation])
  })
})

async function setSpeedOfAnimations(page: Page, playbackRate: number): Promise<void> {
  const devTools = await page.context().newCDPSession(page)
  await devTools.send('Animation.enable')
  await devTools.send('Animation.setPlaybackRate', { playbackRate })
}

/** Gives a function that taps where the target is now, whatever lies there by then. */
async function tapperAt(target: Locator, byTouch = false): Promise<() => Promise<void>> {
  const { mouse, touchscreen } = target.page()
  await target.scrollIntoViewIfNeeded()
  const box = await target.boundingBox()
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2]
  const tap = () => (byTouch ? touchscreen.tap(x, y) : mouse.click(x, y))
  // A page that is replaced just as the tap arrives may never acknowledge it.
  return () => Promise.race([tap(), setTimeout(5000, undefined, { ref: false })])
}

/** How many of the controls a click would reach, so long after they appeared. */
function pressableAfter(milliseconds: number, controls: Locator): Promise<number> {
  return controls.evaluateAll((elements, time) => {
    for (const animation of document.getAnimations()) animation.currentTime = time
    return elements.filter((element) => {
      const { x, y, width, height } = element.getBoundingClientRect()
      return element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
    }).length
  }, milliseconds)
}
