import { guard } from 'condi/fastify'
import { accessTable, watchRoutes } from 'condi/testing'
import Fastify from 'fastify'
import { onTestFinished, vi } from 'vitest'

export const anybody = guard(() => true)
export const GUEST = { visitors: { guest: {} } }

/** A watched app that `build` has filled, and the handler that it was given for its routes. */
export async function watched(build) {
  const handler = vi.fn(async () => 'ran')
  const app = await watchRoutes(async () => {
    const app = Fastify()
    await build(app, handler)
    return app
  })
  onTestFinished(() => app.close())
  return { app, handler }
}

/** The printed cells of one visitor. */
export async function cellsOf(app, requests, visitor = {}) {
  const table = await accessTable(app, { visitors: { visitor }, requests })
  const lines = String(table).split('\n')
  return lines.slice(1, 1 + requests.length).map((line) => line.slice(lines[0].indexOf('visitor')))
}
