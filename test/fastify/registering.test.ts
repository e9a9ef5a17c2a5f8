import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import autoload from '@fastify/autoload'
import view from '@fastify/view'
import { ensure, predicate } from 'condi'
import condi from 'condi/fastify'
import { Liquid } from 'liquidjs'
import { expect, it } from 'vitest'
import { folderWith } from '../adoption/apps.js'
import { coded, fastifyApp, loggedFastify, raw, withEta } from '../support.js'

const shared = (scope) => scope.synonym('answer', async () => 42)
const showPage = (_request, reply) => reply.view(raw('<%= it.answer() %>'))

it("Fastify's own register options are ignored, and other unknown ones are not", async () => {
  const { app } = await fastifyApp({ shared, prefix: '/a', logLevel: 'warn', logSerializers: {} })
  expect((await app.get('/', showPage).inject('/')).body).toBe('42')
  await expect(fastifyApp({ loglevel: 'warn' })).rejects.toEqual(
    coded('INVALID_ARGUMENT', '"loglevel"'),
  )
})

it('Condi loads from a sub-folder of @fastify/autoload', async () => {
  const entry = pathToFileURL(join(import.meta.dirname, '../node_modules/condi/dist/fastify.js'))
  const dir = folderWith({ 'views/condi.mjs': `export { default } from '${entry}'` })
  const { app } = loggedFastify()
  await app.register(autoload, { dir })
  expect((await app.get('/', (request) => `${request.condi.closed}`).inject('/')).body).toBe(
    'false',
  )
})

it('a 404 from a hook ahead of Condi has the shared helpers', async () => {
  const { app } = loggedFastify()
  app.addHook('onRequest', (_request, reply) => reply.callNotFound())
  await app.register(view, withEta()).register(condi, { shared })
  app.setNotFoundHandler(showPage).get('/', () => 'unreached')
  expect((await app.inject('/')).body).toBe('42')
})

it('a hook ahead of Condi may wrap reply.view, from the first request on', async () => {
  const { app } = loggedFastify()
  app.addHook('onRequest', async (_request, reply) => {
    reply.view = reply.view.bind(reply)
  })
  app.register(async (child) => child.register(view, withEta()).get('/', showPage))
  app.register(condi, { shared })
  expect((await app.inject('/')).body).toBe('42')
})

it("Liquid keeps the status of a helper's error", async () => {
  const customer = () => ensure(predicate('exists', () => false, { hide: true }))
  const { app } = await fastifyApp(
    { shared: (scope) => scope.synonym('customer', customer) },
    { engine: { liquid: new Liquid() } },
  )
  app.get('/', (_request, reply) => reply.view(raw('{{ customer.name }}')))
  expect((await app.inject('/')).json()).toMatchObject({ statusCode: 404, message: 'Not Found' })
})
