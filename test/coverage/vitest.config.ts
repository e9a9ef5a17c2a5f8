import { fileURLToPath } from 'node:url'
import { mergeConfig } from 'vitest/config'
import quick from '../quick.config.js'

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url))
const source = pathOf('../../packages/condi/src')

// Tests across packages load the built library. Here they get its source, so that they count too.
export default mergeConfig(quick, {
  resolve: {
    alias: [
      { find: /^condi$/, replacement: `${source}/index.ts` },
      { find: /^condi\/express$/, replacement: `${source}/adapters/express/index.ts` },
      { find: /^condi\/fastify$/, replacement: pathOf('fastify.ts') },
      { find: /^condi\/(handlebars|nunjucks)$/, replacement: `${source}/engines/$1.ts` },
    ],
  },
  test: {
    // This one tests the build itself.
    exclude: ['test/entries.test.ts'],
    testTimeout: 120_000,
    coverage: {
      enabled: true,
      include: ['packages/{condi,condi-check}/src/**/*.ts'],
      reporter: [['text', { skipFull: true }], 'html'],
      reportOnFailure: true,
    },
  },
})
