import condi, { guard } from 'condi/express'
import { vi } from 'vitest'
import { listen, send } from '../support.js'

export const anybody = guard(() => true)
export const forAll = guard(() => true, { sufficient: true })
export const signedIn = guard(() => true, { sufficient: false })
export const CLOSED = 'CONDI_UNGUARDED_ROUTE'

/** `start` ends the app's set-up, and gives a function that gets a page or the code of its error. */
export function newApp(express, options = { requireGuards: true }) {
  const app = express().set('env', 'test')
  if (options) app.use(condi(options))
  const handler = vi.fn((_req, res) => void res.set('outcome', 'ran').end())
  const errors = []
  async function start() {
    app.use((error, _req, res, _next) => {
      errors.push(error)
      res
        .status(error.statusCode ?? 500)
        .set('outcome', error.code ?? error.message)
        .end()
    })
    const url = await listen(app)
    const visit = async (path = '/', method = 'GET') => {
      const { status, headers } = await send(url + path, { method })
      return headers.outcome ?? status
    }
    return Object.assign(visit, { url })
  }
  return { app, handler, errors, start }
}
