import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  cacheDir: 'test/node_modules/.vite',
  test: {
    include: ['{packages,apps}/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/install/**'],
    execArgv: ['--expose-gc'],
    maxWorkers: '100%',
    testTimeout: 30_000,
    hookTimeout: 30_000,
    // Cross-package tests load the built package through Node, as an app does.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
})
