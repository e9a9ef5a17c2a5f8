import { createRequire } from 'node:module'
import view from '@fastify/view'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { expect, it } from 'vitest'

const require = createRequire(import.meta.url)

it('this run has the oldest versions that the peer ranges allow', () => {
  const loaded = {
    'oldest-fastify-view': view,
    'oldest-express4': express4,
    'oldest-express5': express5,
    'oldest-fastify': Fastify,
  }
  for (const [name, module] of Object.entries(loaded)) expect(module).toBe(require(name))
  const [views, four, five, fastify] = Object.keys(loaded).map(
    (name) => require(`../node_modules/${name}/package.json`).version,
  )
  expect(require('condi/package.json').peerDependencies).toEqual({
    '@fastify/view': `>=${views.replace('.0.0', '')}`,
    express: `^${four} || ^${five}`,
    fastify: `^${fastify}`,
  })
})
