import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { fileURLToPath } from 'node:url'
import view from '@fastify/view'
import condi from 'condi/fastify'
import { Eta } from 'eta'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { onTestFinished } from 'vitest'

export * from '../packages/condi/test-support.js'

export const EXPRESSES = [
  ['Express 4', express4],
  ['Express 5', express5],
]

export const viewsOf = (engine) =>
  fileURLToPath(new URL(`engines/views/${engine}`, import.meta.url))

/** An Eta template that needs no file. */
export const raw = (source) => ({ raw: source })

export const withEta = (options = {}) => ({ engine: { eta: new Eta() }, ...options })

/** A Fastify app that collects its warnings and errors, and closes when the test ends. */
export function loggedFastify(options = {}) {
  const logs = []
  const stream = { write: (line) => logs.push(JSON.parse(line)) }
  const app = Fastify({
    logger: { level: 'warn', stream },
    forceCloseConnections: true,
    ...options,
  })
  onTestFinished(() => app.close())
  return { app, logs }
}

export async function fastifyApp(condiOptions = {}, viewOptions = {}, serverOptions = {}) {
  const { app, logs } = loggedFastify(serverOptions)
  await app.register(view, withEta(viewOptions))
  await app.register(condi, condiOptions)
  return { app, logs }
}

export async function listen(expressApp) {
  const server = createServer(expressApp).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}`
}

/** Returns the request too, so that a test can cut it off. */
export function send(url, { body, ...options } = {}) {
  const outgoing = request(url, {
    method: body ? 'POST' : 'GET',
    headers: body ? { 'content-type': 'application/json' } : {},
    ...options,
  })
  const answer = once(outgoing, 'response').then(async ([response]) => ({
    status: response.statusCode,
    headers: response.headers,
    port: response.socket.localPort,
    text: Buffer.concat(await response.toArray()).toString(),
  }))
  outgoing.end(body && JSON.stringify(body))
  const leave = () => {
    answer.catch(() => {})
    outgoing.destroy()
  }
  return Object.assign(answer, { leave })
}
