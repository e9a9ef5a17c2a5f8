import { createServer } from 'node:http'
import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import view from '@fastify/view'
import { Eta } from 'eta'
import express from 'express'
import Fastify from 'fastify'

const views = fileURLToPath(new URL('views', import.meta.url))

/** Each takes a function that adds the routes, and gives a server with Eta in production mode. */
export const servers = {
  async fastify(addRoutes, viewOptions) {
    // Servers wait for their turn with their connections open.
    const app = Fastify({ keepAliveTimeout: 600_000 })
    await app.register(view, { engine: { eta: new Eta() }, root: views, ...viewOptions })
    await addRoutes(app)
    await app.ready()
    return app.server
  },

  async express(addRoutes) {
    const eta = new Eta({ views, cache: true })
    const app = express().set('views', views).set('view engine', 'eta')
    app.engine('eta', (file, data, done) => done(null, eta.render(relative(views, file), data)))
    await addRoutes(app)
    return createServer({ keepAliveTimeout: 600_000 }, app)
  },
}

/** Condi does this too, and all of Express gains from it. So a fair baseline needs it as well. */
export function makeDictionary(_req, res, next) {
  res.scratch = true
  delete res.scratch
  next()
}
