import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const PROGRAMS = {
  Chromium: ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'],
  Firefox: ['firefox-esr', 'firefox', 'firefox.exe'],
}

// With these settings a browser starts no traffic of its own, and can look up no host.
export const CHROMIUM_ARGS = [
  '--disable-background-networking',
  '--disable-quic',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
]
export const FIREFOX_PREFS = {
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
}

/** Returns undefined, and says so, if this browser's tests are to be skipped. */
export function findBrowser(name: keyof typeof PROGRAMS): string | undefined {
  const variable = `${name.toUpperCase()}_PATH`
  const { [variable]: given, PATH = '', REQUIRE_BROWSER } = process.env
  if (given) {
    if (existsSync(given)) return given
    throw new Error(`${variable} is "${given}", but there is no such file.`)
  }
  const found = PATH.split(delimiter)
    .flatMap((folder) => PROGRAMS[name].map((program) => join(folder, program)))
    .find((path) => existsSync(path))
  if (found) return found

  const advice = `no ${name} was found. Put one on PATH, or set ${variable}.`
  if (REQUIRE_BROWSER === '1') throw new Error(`REQUIRE_BROWSER is set, but ${advice}`)
  // Not console.warn, which the test runner may hide.
  process.stderr.write(`Skipping some browser tests: ${advice}\n`)
  return undefined
}

/** Runs in a page, and skips the first moments, in which the shop takes no click. */
export function finishAnimations(): void {
  for (const animation of document.getAnimations()) animation.finish()
}
