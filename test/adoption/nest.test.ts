import 'reflect-metadata'
import view from '@fastify/view'
import { Controller, Get, Module, Render, Req } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import * as forExpress from 'condi/express'
import * as forFastify from 'condi/fastify'
import ejs from 'ejs'
import { expect, it, onTestFinished } from 'vitest'
import { send } from '../support.js'
import { folderWith, sharedValues } from './apps.js'

class Pages {
  show(request) {
    request.condi.predicate('isEven', async (n) => n % 2 === 0)
    return { rows: [1, 2] }
  }
}
class App {}

// Decorators are applied by hand, so that the file needs no compiler option.
const show = Object.getOwnPropertyDescriptor(Pages.prototype, 'show')
Req()(Pages.prototype, 'show', 0)
for (const decorate of [Get(), Render('page.ejs')]) decorate(Pages.prototype, 'show', show)
Controller()(Pages)
Module({ controllers: [Pages] })(App)

const options = { shared: sharedValues }

it.each([
  [
    'Express',
    ExpressAdapter,
    (app, root) =>
      app.setBaseViewsDir(root).engine('ejs', ejs.renderFile).use(forExpress.condi(options)),
  ],
  [
    'Fastify',
    FastifyAdapter,
    async (app, root) => {
      await app.register(view, { engine: { ejs }, root })
      await app.register(forFastify.condi, options)
    },
  ],
])('a @Render page has the helpers on %s', async (_, Adapter, setUp) => {
  const app = await NestFactory.create(App, new Adapter(), {
    logger: false,
    forceCloseConnections: true,
  })
  onTestFinished(() => app.close())
  await setUp(app, folderWith({ 'page.ejs': '<%= unread %> <%= rows.map((n) => isEven(n)) %>' }))
  await app.listen(0, '127.0.0.1')
  expect((await send(await app.getUrl())).text).toBe('3 false,true')
})
