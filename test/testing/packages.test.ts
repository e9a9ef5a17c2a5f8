import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import auth from '@fastify/auth'
import autoload from '@fastify/autoload'
import cookie from '@fastify/cookie'
import csrf from '@fastify/csrf-protection'
import formbody from '@fastify/formbody'
import session from '@fastify/session'
import fastifyStatic from '@fastify/static'
import websocket from '@fastify/websocket'
import condi, { guard } from 'condi/fastify'
import { accessTable } from 'condi/testing'
import { expect, it, onTestFinished, vi } from 'vitest'
import { anybody, cellsOf, GUEST, watched } from './support.js'

const isAdmin = ({ headers }) => headers.role === 'admin'
const ADMIN = { headers: { role: 'admin' } }

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'condi-table-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return folder
}

it('sessions and CSRF protection see a real request', async () => {
  const signedIn = (request) => request.session.user
  const { app, handler } = await watched(async (app, handler) => {
    app.register(cookie).register(formbody)
    app.register(session, { secret: 'a'.repeat(32), cookie: { secure: false } })
    await app.register(csrf, { sessionPlugin: '@fastify/session' })
    app.register(condi, { requireGuards: true })
    app.post('/sign-in', { preHandler: anybody }, async (request, reply) => {
      request.session.user = 'member'
      return reply.generateCsrf()
    })
    app.post('/notes', { preHandler: [guard(signedIn), app.csrfProtection] }, handler)
  })
  const { cookies, body: token } = await app.inject({ method: 'POST', url: '/sign-in' })
  const headers = { cookie: `${cookies[0].name}=${cookies[0].value}` }
  const form = { 'content-type': 'application/x-www-form-urlencoded' }
  const requests = ['POST /notes', { method: 'POST', url: '/notes', headers: form, body: { a: 1 } }]
  expect(await cellsOf(app, requests)).toEqual(['403 signedIn', '403 signedIn'])
  expect(await cellsOf(app, requests, { headers })).toEqual(['403 ?', '403 ?'])
  expect(await cellsOf(app, requests, { headers, body: { _csrf: token } })).toEqual(['yes', 'yes'])
  expect(handler).not.toHaveBeenCalled()
})

it('the routes of autoload and static are listed, and stopped', async () => {
  const dir = folderWith({
    'users.cjs': `module.exports = async (app) => app.get('/', () => { throw new Error('ran') })
      module.exports.autoPrefix = '/users'`,
  })
  const root = folderWith({ 'style.css': 'a {}' })
  const { app } = await watched((app) => {
    app.register(condi, { requireGuards: true, publicRoutes: ['GET /assets/*'] })
    app.register(autoload, { dir }).register(fastifyStatic, { root, prefix: '/assets/' })
  })
  const { unreached } = await accessTable(app, { ...GUEST, requests: [] })
  expect(unreached).toEqual(['GET /assets/*', 'GET /users'])
  expect(await cellsOf(app, ['GET /assets/style.css', 'GET /users/'])).toEqual(['yes', 'NO GUARD'])
  expect((await app.inject('/assets/style.css')).body).toBe('a {}')
})

it('with @fastify/auth, a refusal that another guard makes up for is a yes', async () => {
  const isOwner = ({ headers }) => headers.role === 'owner'
  const { app } = await watched(async (app, handler) => {
    await app.register(auth).register(condi, { requireGuards: true })
    app.get('/', { preHandler: app.auth([guard(isOwner), guard(isAdmin)]) }, handler)
  })
  expect(await cellsOf(app, ['GET /'])).toEqual(['403 isAdmin'])
  expect(await cellsOf(app, ['GET /'], ADMIN)).toEqual(['yes'])
})

it('a WebSocket route has its cells, and still connects', async () => {
  const talks = vi.fn((socket) => socket.on('message', (text) => socket.send(`${text}!`)))
  const { app } = await watched(async (app) => {
    await app.register(websocket).register(condi, { requireGuards: true })
    app.get('/live', { websocket: true, preValidation: guard(isAdmin) }, talks)
  })
  expect(await cellsOf(app, ['GET /live'])).toEqual(['403 isAdmin'])
  expect(await cellsOf(app, ['GET /live'], ADMIN)).toEqual(['yes'])
  expect(talks).not.toHaveBeenCalled()
  const socket = await app.injectWS('/live', ADMIN)
  const answer = new Promise((resolve) => socket.once('message', resolve))
  socket.send('hello')
  expect(String(await answer)).toBe('hello!')
  socket.terminate()
})

it.each([
  ['wraps', (handler) => async (request, reply) => ({ data: await handler(request, reply) })],
  ['replaces', (_handler, other) => async () => ({ data: await other() })],
])('a later onRoute hook that %s a handler does not get it run', async (_, change) => {
  const { app, handler } = await watched((app, handler) => {
    app.addHook('onRoute', (route) => {
      route.handler = change(route.handler, handler)
    })
    app.delete('/', handler)
  })
  expect(await cellsOf(app, ['DELETE /'])).toEqual(['yes'])
  expect(handler).not.toHaveBeenCalled()
  expect((await app.inject({ method: 'DELETE', url: '/' })).json()).toEqual({ data: 'ran' })
})
