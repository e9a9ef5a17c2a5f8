import { once } from 'node:events'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { predicate } from 'condi'
import * as forExpress from 'condi/express'
import * as forFastify from 'condi/fastify'
import { servers } from './apps.js'
import { serve } from './child.js'

const problems = []
let finishedAfterLeaving = 0
process.on('unhandledRejection', (error) => problems.push(`unhandled rejection: ${error}`))
process.on('warning', (warning) => problems.push(`warning: ${warning}`))

function shared(scope, { query }) {
  scope.synonym('visitor', () => query.id)
  // Under load a short timeout could fire before this value is in, and would then name it.
  const answer = ['sync', 'timeout'].includes(query.kind) ? (value) => value : setImmediate
  scope.synonym('customer', () => answer({ name: `customer-${query.id}` }), { asValue: true })
}

/** Each path has a mount of its own, with these options. */
const MOUNTS = Object.entries({
  '/passes/patient': {},
  '/passes/impatient': { timeout: 5 },
  '/once/patient': { passes: false },
  '/once/impatient': { passes: false, timeout: 5 },
})
const ROWS = [0, 1, 2]

const isWelcome = predicate('isWelcome', (query) => setImmediate(query.kind !== 'denied'), {
  reason: (query) => `denied ${query.id}`,
})
const admits = (request) => isWelcome(request.query)

/** Registers the visitor's helpers, one under a name of its own, and gives the view's data. */
async function prepare(scope, { url, query: { id, kind } }, response) {
  const ownName = `helper${id}`
  const own = scope.synonym(ownName, () => {
    if (kind === 'rejection') return Promise.reject(new Error(`rejected ${id}`))
    if (kind === 'timeout') return new Promise(() => {})
    return kind === 'sync' ? id : setImmediate(id)
  })
  const answer = kind === 'sync' ? (value) => value : setImmediate
  scope.predicate('isLucky', (row) => answer((Number(id) + row) % 2), {
    memo: true,
    reason: `no-${id}`,
  })
  if (url.startsWith('/once')) {
    await Promise.all([scope.preload(ownName), scope.preload('isLucky', ROWS, { why: true })])
  }
  if (kind === 'disconnect') {
    // Tells the visitor that now is the time to leave.
    response.writeProcessing()
    await once(scope.signal, 'abort')
    if ((await own()) === id && (await scope.render((it) => it[ownName]())) === id)
      finishedAfterLeaving++
  }
  // A flash message: it can be read once.
  const messages = [`flash-${id}`]
  return { flash: () => messages.splice(0), ownName, rows: ROWS, breaks: kind === 'throw' }
}

const describe = (error) =>
  error.code === 'CONDI_RENDER_TIMEOUT' ? error.message.match(/"\w+"/)[0] : error.message

const APPS = {
  async fastify(app) {
    await app.register(forFastify.condi, { shared })
    app.setErrorHandler((error, _request, reply) =>
      reply.code(error.statusCode ?? 500).send(describe(error)),
    )
    const show = async (request, reply) =>
      reply.view('soak', await prepare(request.condi, request, reply.raw))
    const preHandler = forFastify.guard(admits)
    for (const [path, options] of MOUNTS) {
      app.register(async (child) =>
        child.register(forFastify.condi, options).get(path, { preHandler }, show),
      )
    }
  },

  express(app) {
    app.use(forExpress.condi({ shared }))
    const show = async (req, res) => res.render('soak', await prepare(req.condi, req, res))
    for (const [path, options] of MOUNTS) {
      app.get(path, forExpress.condi(options), forExpress.guard(admits), show)
    }
    app.use((error, _req, res, _next) => res.status(error.statusCode ?? 500).send(describe(error)))
  },
}

const [framework] = process.argv.slice(2)
await serve(await servers[framework](APPS[framework]), async () => {
  // Lets the handlers of visitors who have just left finish.
  await setTimeout(200)
  globalThis.gc()
  return { problems, finishedAfterLeaving, heap: process.memoryUsage().heapUsed }
})
