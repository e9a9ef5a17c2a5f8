import { createScope, type Decision, fluent, predicate, traced } from 'condi'
import condiForExpress from 'condi/express'
import condi, { guard } from 'condi/fastify'
import { type AccessCell, accessTable, watchRoutes } from 'condi/testing'
import express from 'express'
import Fastify, { type FastifyInstance } from 'fastify'
import { exactly } from './exactly.js'

declare function buildApp(): Promise<FastifyInstance>
const app = await watchRoutes(buildApp)
exactly<FastifyInstance>()(app)
await (await watchRoutes(() => Fastify({ http2: true }))).inject('/')
// @ts-expect-error it is for Fastify only
await watchRoutes(() => express())

const table = await accessTable(app, {
  visitors: { guest: {}, member: { headers: { cookie: 'a=b' }, body: { token: 't' } } },
  requests: ['GET /', { method: 'POST', url: '/', body: { title: 'New' } }],
})
exactly<readonly string[]>()(table.unreached)
for (const { cells } of table.rows) {
  exactly<'guest' | 'member'>()('guest' as keyof typeof cells)
  exactly<AccessCell>()(cells.guest)
  if (cells.guest.outcome === 'refused') exactly<readonly string[]>()(cells.guest.reasons)
  if (cells.guest.outcome === 'other') exactly<number>()(cells.guest.status)
  // @ts-expect-error a yes has no status
  if (cells.guest.outcome === 'admitted') cells.guest.status
}
// @ts-expect-error a typo would make a guest
await accessTable(app, { visitors: { member: { header: {} } }, requests: [] })

Fastify().register(condi, { requireGuards: true, publicRoutes: ['GET /status'] })
// @ts-expect-error Express has no such list
condiForExpress({ publicRoutes: ['GET /status'] })

declare const decision: Decision
exactly<boolean>()(decision.guard === guard('canSee', { load: () => 1 }))

predicate('mayWrite', (id: number) => id > 0, { summary: (id) => id.toFixed() })
createScope().predicate('mayWrite', (id: number) => id > 0, { summary: (id) => id.toFixed() })
fluent<{ id: number }>().when('writable', () => true, { summary: ({ id }) => id.toFixed() })
declare class Ticket {
  mayWrite(id: number): boolean
}
traced(Ticket, { mayWrite: { summary: (id) => id.toFixed() } })
createScope().forget()
