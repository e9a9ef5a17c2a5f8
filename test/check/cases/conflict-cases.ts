import { createRequire } from 'node:module'
import path from 'node:path'
import request from 'supertest'
import { describe, expect, test } from 'vitest'
import { brief, CONFIG, check, fastifyApp, install, reportOn, writeApp } from '../harness.js'

const CONFLICT = 'name-conflict isStaff'
const route = (body: string, before = '') =>
  `app.get('/', ${before} async (req, res) => { ${body} })`
const RENDER = `res.render('page')`
const WITH_KEY = `res.render('page', { isStaff: true })`
const REGISTER = `req.condi.predicate('isStaff', () => true)`
const SHARED = `app.use(condi({ shared(scope) { scope.predicate('isStaff', () => true) } }));`
const BARE = 'app.use(condi());'
const middleware = (body: string) => `(req, res, next) => { ${body}; next() }`
const SETS = middleware('res.locals.isStaff = true')

/** What the checker says about an app, and what the app itself answers to GET /. */
async function verdicts(body: string) {
  const source = `const express = require('express'); const { condi } = require('condi/express')
    const app = module.exports = express().set('view engine', 'ejs').set('views', __dirname + '/views');
    ${body}
    app.use((error, req, res, next) => res.status(500).send(error.code))`
  const files = { ...CONFIG, 'app.cjs': source, 'views/page.ejs': 'fine' }
  const folder = install(writeApp(files), 'express', 'ejs', 'condi')
  const app = createRequire(import.meta.url)(path.join(folder, 'app.cjs'))
  const found = brief({ ...(await reportOn(folder)), warnings: [], unchecked: [] })
  return { found, answer: (await request(app).get('/')).text }
}

describe('a key that meets a helper is reported, and the page does fail', () => {
  test.each([
    ['in the data', SHARED + route(WITH_KEY)],
    ['in shorthand', SHARED + route(`const isStaff = true; res.render('page', { isStaff })`)],
    [
      'in a spread',
      `${SHARED} const base = { isStaff: 1 }; ${route(`res.render('page', { ...base })`)}`,
    ],
    [
      'added to the data',
      SHARED + route(`const data = {}; data.isStaff = 1; res.render('page', data)`),
    ],
    ['in the locals', SHARED + route(`res.locals.isStaff = true; ${RENDER}`)],
    [
      'assigned to the locals',
      SHARED + route(`Object.assign(res.locals, { isStaff: 1 }); ${RENDER}`),
    ],
    ['left over in middleware', `app.use(${SETS}); ${SHARED}${route(RENDER)}`],
    ["in a route's middleware", SHARED + route(RENDER, `${SETS},`)],
    ["beside the handler's own helper", BARE + route(`${REGISTER}; ${WITH_KEY}`)],
    [
      "beside a middleware's helper",
      `${BARE} app.use(${middleware(REGISTER)}); ${route(WITH_KEY)}`,
    ],
    [
      'beside a value',
      BARE + route(`req.condi.synonym('isStaff', () => 'yes', { asValue: true }); ${WITH_KEY}`),
    ],
  ])('%s', async (_, body) => {
    expect(await verdicts(body)).toEqual({ found: [CONFLICT], answer: 'CONDI_NAME_CONFLICT' })
  })
})

describe('a key is not reported where the page works', () => {
  test.each([
    ["the helper's handle", BARE + route(`res.render('page', { isStaff: ${REGISTER} })`)],
    [
      'a handle from get',
      SHARED + route(`res.locals.isStaff = req.condi.get('isStaff'); ${RENDER}`),
    ],
    [
      'a handle that was kept on the request',
      `${BARE} app.use(${middleware(`req.isStaff = ${REGISTER}`)}); ${route(`res.render('page', { isStaff: req.isStaff })`)}`,
    ],
    ['app.locals', `${SHARED} app.locals.isStaff = false; ${route(RENDER)}`],
    ['req.app.locals', SHARED + route(`req.app.locals.isStaff = false; ${RENDER}`)],
    ['a helper in a branch', BARE + route(`if (req.query.a) ${REGISTER}; ${WITH_KEY}`)],
    ['a helper after the render', BARE + route(`${WITH_KEY}; if (req.query.a) ${REGISTER}`)],
    [
      'the two sides of a branch',
      BARE + route(`if (req.query.a) res.locals.isStaff = 1; else ${REGISTER}; ${RENDER}`),
    ],
    [
      'a middleware that may return early',
      `${BARE} app.use(${middleware(`if (!req.user) return next(); ${REGISTER}`)}); ${route(WITH_KEY)}`,
    ],
    [
      'a key on the way to another answer',
      SHARED + route(`if (req.query.a) { res.locals.isStaff = 1; return res.json(1) } ${RENDER}`),
    ],
    [
      'a key on the way to an error',
      SHARED + route(`if (req.query.a) { res.locals.isStaff = 1; throw new Error() } ${RENDER}`),
    ],
    [
      "another route's helper",
      `${BARE} app.get('/a', ${middleware(REGISTER)}); ${route(WITH_KEY)}`,
    ],
    ["another path's locals", `${SHARED} app.use('/old', ${SETS}); ${route(RENDER)}`],
    ['later middleware', `${SHARED}${route(RENDER)}; app.use(${SETS})`],
    ['a route ahead of Condi', `${route(WITH_KEY)}; ${SHARED}`],
    ['a mount in a branch', `if (process.env.NO_SUCH) ${SHARED}${route(WITH_KEY)}`],
    [
      'a key that is deleted',
      `${SHARED} app.use(${SETS}); ${route(`delete res.locals.isStaff; ${RENDER}`)}`,
    ],
    [
      'a key that is left out',
      SHARED + route(`const { isStaff, ...rest } = { isStaff: 1, a: 1 }; res.render('page', rest)`),
    ],
    [
      'a key that the data gets after the render',
      SHARED + route(`const data = {}; res.render('page', data); data.isStaff = 1`),
    ],
    [
      'a key that the data gets on the way to another answer',
      SHARED +
        route(
          `const data = {}; if (req.xhr) { data.isStaff = 1; return res.json(data) } res.render('page', data)`,
        ),
    ],
    ['a nested key', SHARED + route(`res.render('page', { user: { isStaff: true } })`)],
  ])('%s', async (_, body) => {
    expect(await verdicts(body)).toEqual({ found: [], answer: 'fine' })
  })
})

describe('Fastify', () => {
  const shared = `app.register(condi, { shared(scope) { scope.predicate('isStaff', () => true) } });`
  const page = (data = '{}') => `app.get('/', (_, reply) => reply.view('page', ${data}));`
  const sets = `addHook('preHandler', async (_, reply) => { reply.locals = { isStaff: true } })`
  const views = { 'views/page.eta': '' }

  test.each([
    ['the data', shared + page('{ isStaff: true }'), [CONFLICT]],
    ["a hook's locals", `${shared} app.${sets}; ${page()}`, [CONFLICT]],
    [
      "another plugin's locals",
      `${shared} app.register(async (old) => old.${sets}); ${page()}`,
      [],
    ],
  ])('%s', async (_, body, expected) => {
    expect(await check({ ...fastifyApp(body), ...views })).toEqual(expected)
  })

  test('a helper overrides the default context', async () => {
    const app = fastifyApp(shared + page(), 'defaultContext: { isStaff: false }')
    expect(await check({ ...app, ...views })).toEqual([])
  })
})
