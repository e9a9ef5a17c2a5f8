import all from './vitest.config.js'

/** These start a browser, the compiler or other processes. */
export const SLOW = [
  'test/docs/docs.test.ts',
  'test/docs/htmx.test.ts',
  'test/demo/browser.test.ts',
  'test/demo/double-taps.test.ts',
  'test/demo/inspector.test.ts',
  'test/check/demo.test.ts',
  'test/editor/neovim.test.ts',
  'test/types/types.test.ts',
  'test/adoption/runtimes.test.ts',
  'test/adoption/nest.test.ts',
]

export default { ...all, test: { ...all.test, include: SLOW } }
