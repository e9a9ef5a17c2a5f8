import all from './vitest.config.js'

/** What is left without these is the library: alone, in its frameworks, and in the demo store. */
const OTHERS = [
  'packages/condi-*/**',
  'test/{check,editor,types,docs}/**',
  'test/demo/{browser,double-taps,inspector}.test.ts',
]

export default { ...all, test: { ...all.test, exclude: [...all.test.exclude, ...OTHERS] } }
