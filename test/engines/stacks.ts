import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import view from '@fastify/view'
import * as forExpress from 'condi/express'
import * as forFastify from 'condi/fastify'
import { registerCondi } from 'condi/handlebars'
import ejs from 'ejs'
import ejsMate from 'ejs-mate'
import { Eta } from 'eta'
import ejsLayouts from 'express-ejs-layouts'
import { engine as expressHandlebars } from 'express-handlebars'
import Handlebars from 'handlebars'
import hbs from 'hbs'
import nunjucks from 'nunjucks'
import pug from 'pug'
import { EXPRESSES, listen, loggedFastify, viewsOf } from '../support.js'

const EXTENSIONS = { eta: 'eta', ejs: 'ejs', pug: 'pug', nunjucks: 'njk', handlebars: 'hbs' }
/** Engines for Express alone, each with the one whose templates it reads. */
const DIALECTS = { hbs: 'handlebars', 'ejs-mate': 'ejs' }
/** The others name their layout in the template. */
const LAYOUT_BY_OPTION = ['ejs', 'handlebars', 'hbs']

function newHandlebars() {
  const handlebars = Handlebars.create()
  registerCondi(handlebars)
  return handlebars
}

/**
 * Each `start` serves `handler` at `/`, for GET and POST, and gives the address and the errors that
 * reached the error handler. `options: false` leaves Condi out.
 */
async function startFastify(engine, handler, { cache = false, options, guard } = {}) {
  const { app, logs } = loggedFastify()
  const errors = []
  const engines = { eta: new Eta(), ejs, pug, nunjucks, handlebars: newHandlebars() }
  await app.register(view, {
    engine: { [engine]: engines[engine] },
    root: viewsOf(engine),
    viewExt: EXTENSIONS[engine],
    production: cache,
    options: engine === 'handlebars' ? { partials: { row: 'row.hbs' } } : {},
  })
  if (options !== false) await app.register(forFastify.condi, options ?? {})
  app.addHook('onError', async (_request, _reply, error) => void errors.push(error))
  app.route({
    method: ['GET', 'POST'],
    url: '/',
    preHandler: guard ? forFastify.guard(...guard) : [],
    handler: async (request, reply) => {
      const show = (page, data, layout) =>
        reply.view(page, data, layout && LAYOUT_BY_OPTION.includes(engine) ? { layout } : undefined)
      const toText = (page, data) => reply.viewAsync(page, data)
      await handler({
        scope: request.condi,
        request,
        response: reply,
        raw: reply.raw,
        show,
        toText,
      })
      return reply
    },
  })
  return { url: await app.listen({ host: '127.0.0.1', port: 0 }), errors, logs }
}

export function useEngine(app, engine, cache = false) {
  const language = DIALECTS[engine] ?? engine
  const views = viewsOf(language)
  app.set('views', views).set('view engine', EXTENSIONS[language]).set('view cache', cache)
  if (engine === 'nunjucks') nunjucks.configure(views, { express: app, noCache: !cache })
  if (engine === 'ejs') app.engine('ejs', ejs.renderFile)
  if (engine === 'ejs-mate') app.engine('ejs', ejsMate)
  if (engine === 'hbs') {
    const instance = hbs.create()
    registerCondi(instance)
    instance.registerPartial('row', readFileSync(join(views, 'row.hbs'), 'utf8'))
    app.engine('hbs', instance.__express)
  }
  if (engine === 'pug') app.engine('pug', pug.__express)
  if (engine === 'handlebars') {
    const folders = { layoutsDir: views, partialsDir: views }
    const handlebars = newHandlebars()
    app.engine(
      'hbs',
      expressHandlebars({ handlebars, extname: 'hbs', defaultLayout: false, ...folders }),
    )
  }
  if (engine === 'eta') {
    const eta = new Eta({ views, cache })
    app.engine('eta', (file, data, done) => done(null, eta.render(relative(views, file), data)))
  }
  return app
}

async function startExpress(express, engine, handler, { cache = false, options, guard } = {}) {
  const app = useEngine(express(), engine, cache).set('env', 'test')
  const errors = []
  const layoutKey =
    engine === 'ejs-mate' ? '_layoutFile' : LAYOUT_BY_OPTION.includes(engine) && 'layout'
  if (engine === 'ejs') app.set('layout', false).use(ejsLayouts)
  if (options !== false) app.use(forExpress.condi(options))
  app.all('/', express.json(), guard ? forExpress.guard(...guard) : [], (req, res, next) => {
    const show = (page, data, layout) =>
      res.render(page, layout && layoutKey ? { ...data, [layoutKey]: layout } : data)
    const toText = (page, data) =>
      new Promise((resolve, reject) => {
        res.render(page, data, (error, text) => (error ? reject(error) : resolve(text)))
      })
    const run = async () =>
      handler({ scope: req.condi, request: req, response: res, raw: res, show, toText })
    run().catch(next)
  })
  app.use((error, _req, _res, next) => {
    errors.push(error)
    next(error)
  })
  return { url: await listen(app), errors, logs: [] }
}

export const ENGINES = Object.keys(EXTENSIONS)

export const EXPRESS_ENGINES = Object.keys(DIALECTS)

export const FRAMEWORKS = [
  ['Fastify 5', startFastify],
  ...EXPRESSES.map(([name, express]) => [name, (...args) => startExpress(express, ...args)]),
]
