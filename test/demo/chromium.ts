import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']

/** Returns undefined, and says so, if the browser tests are to be skipped. */
export function findChromium(): string | undefined {
  const { CHROMIUM_PATH, PATH = '', REQUIRE_BROWSER } = process.env
  if (CHROMIUM_PATH) {
    if (existsSync(CHROMIUM_PATH)) return CHROMIUM_PATH
    throw new Error(`CHROMIUM_PATH is "${CHROMIUM_PATH}", but there is no such file.`)
  }
  const found = PATH.split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path))
  if (found) return found

  const advice = 'no Chromium was found. Put one on PATH, or set CHROMIUM_PATH.'
  if (REQUIRE_BROWSER === '1') throw new Error(`REQUIRE_BROWSER is set, but ${advice}`)
  // Not console.warn, which the test runner may hide.
  process.stderr.write(`Skipping the browser tests: ${advice}\n`)
  return undefined
}
