import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { test } from 'node:test'
import { accessTable, watchRoutes } from 'condi/testing'
import Fastify from 'fastify'

const { guard } = createRequire(import.meta.url)('condi/fastify')

test('the table of one format hears the guards of the other', async () => {
  const isAdmin = () => false
  const app = await watchRoutes(() =>
    Fastify().get('/', { onRequest: guard(isAdmin) }, () => 'ran'),
  )
  const table = await accessTable(app, { visitors: { guest: {} }, requests: ['GET /'] })
  assert.equal(String(table), '       guest\nGET /  403 isAdmin\n\nNot reached: GET /')
})
