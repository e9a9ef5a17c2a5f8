// express-async-errors patches Express 4 for the whole process, so it has a file of its own.
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import express from 'express4'
import { expect, it } from 'vitest'
import { anybody, CLOSED, forAll, newApp } from './express-app.js'

const require = createRequire(import.meta.url)
const patcher = require.resolve('express-async-errors')
// It asks for "express", which is Express 5 here. So we run it with a `require` that gives Express 4.
const fromExpress4 = (name) =>
  require(name.replace('express', dirname(require.resolve('express4'))))
new Function('require', require('node:fs').readFileSync(patcher, 'utf8'))(fromExpress4)

it('guards are known through its wrappers, and it still catches rejections', async () => {
  const { app, handler, start } = newApp(express)
  app.get('/guarded', anybody, handler).get('/late', handler, anybody)
  app.all('/admin', anybody).use('/admin', forAll).get('/admin', handler)
  app.get('/fails', anybody, () => Promise.reject(new Error('down')))
  const visit = await start()
  const paths = ['/guarded', '/late', '/admin', '/fails']
  const visitAll = () => Promise.all(paths.map((path) => visit(path)))
  expect(await visitAll()).toEqual(['ran', CLOSED, 'ran', 'down'])

  const layer = app._router.stack.find(({ route }) => route).route.stack[1]
  const { handle } = layer
  await visitAll()
  expect([layer.handle === handle, handle.name]).toEqual([true, 'newFn'])
})
