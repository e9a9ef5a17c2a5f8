import { mergeConfig } from 'vitest/config'
import usual from '../vitest.config.js'

const config = mergeConfig(usual, {
  resolve: {
    alias: [
      { find: /^express4$/, replacement: 'oldest-express4' },
      { find: /^express$/, replacement: 'oldest-express5' },
      { find: /^fastify$/, replacement: 'oldest-fastify' },
      { find: /^@fastify\/view$/, replacement: 'oldest-fastify-view' },
    ],
  },
})
config.test.include = [
  'test/engines/conformance.test.ts',
  'test/guards/{closed-express,trees,decisions,detours,judge}.test.ts',
  'test/testing/{table,trees}.test.ts',
  'test/oldest/versions.check.ts',
]

export default config
