const { once } = require('node:events')
const { readFile } = require('node:fs/promises')
const { get } = require('node:http')
const { predicate } = require('condi')
const { condi, guard } = require('condi/express')
const express = require('express')

const owns = predicate('owns', async () => false, { hide: true })

test.each([
  ['a hidden record', () => owns(), 'CONDI_CONDITION_FAILED'],
  ["one of Node's own errors", () => readFile('missing'), 'ENOENT'],
  ['a forgotten await', async () => owns() && true, 'CONDI_INVALID_RESULT'],
])('a named guard reports %s', async (_, closure, code) => {
  const app = express().use(condi({ shared: (scope) => scope.predicate('mayEnter', closure) }))
  app.use(guard('mayEnter'), (error, _req, res, _next) =>
    res.set('connection', 'close').send(error.code),
  )
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  const [response] = await once(get(`http://127.0.0.1:${server.address().port}`), 'response')
  const body = (await response.toArray()).join('')
  server.close()
  expect(body).toBe(code)
})
