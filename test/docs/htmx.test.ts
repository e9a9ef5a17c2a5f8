// Plays the htmx recipe with the real htmx, since only a browser shows what is swapped in.
import { chromium } from 'playwright-core'
import { expect, it, onTestFinished } from 'vitest'
import { CHROMIUM_ARGS, findBrowser } from '../demo/browsers.js'
import { examplesIn, read } from './pages.js'
import { exampleFolder, serve } from './run-example.js'

const executablePath = findBrowser('Chromium')
const [, ROW] = /^```html\n(.*?)^```$/ms.exec(read('docs/recipes.md'))
const PAGES = {
  '/': `<script src="/htmx.js"></script>${ROW}${ROW.replaceAll('1', '3')}`,
  '/htmx.js': read('test/node_modules/htmx.org/dist/htmx.js'),
  '/sign-in': '<h1>Sign in</h1>',
}

it.skipIf(!executablePath)(
  'htmx swaps in a row or a refusal, and sends a guest to sign in',
  { timeout: 90_000 },
  async () => {
    const port = await serve(exampleFolder(examplesIn('docs/recipes.md').files), ['htmx.mjs'])
    const browser = await chromium.launch({ executablePath, args: CHROMIUM_ARGS })
    onTestFinished(() => browser.close())
    const page = await browser.newPage({ baseURL: `http://127.0.0.1:${port}` })
    for (const [path, body] of Object.entries(PAGES)) {
      const contentType = path.endsWith('.js') ? 'text/javascript' : 'text/html'
      await page.route(path, (route) => route.fulfill({ body, contentType }))
    }

    await page.goto('/')
    await page.getByRole('button').first().click()
    await page.waitForURL('/sign-in')

    await page.setExtraHTTPHeaders({ user: 'member' })
    await page.goto('/')
    await page.getByRole('button').first().click()
    await page.getByText('Already closed.').waitFor()
    await page.getByRole('button').click()
    await page.getByRole('alert').waitFor()
    expect(await page.locator('p').allInnerTexts()).toEqual([
      '#1 Already closed.',
      'Members and admins only.',
    ])
  },
)
