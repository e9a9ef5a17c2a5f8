import { type ConditionError, predicate, type Scope } from 'condi'
import condiForExpress, { guard as expressGuard } from 'condi/express'
import condi, { guard } from 'condi/fastify'
import { registerCondi } from 'condi/handlebars'
import { registerCondi as registerNunjucks } from 'condi/nunjucks'
import express, { type Request } from 'express'
import { create } from 'express-handlebars'
import Fastify, { type FastifyRequest } from 'fastify'
import Handlebars from 'handlebars'
import hbs from 'hbs'
import nunjucks from 'nunjucks'
import { exactly } from './exactly.js'

const app = Fastify()
app.register(condi, { shared: (scope, request) => scope.synonym('url', () => request.url) })
// @ts-expect-error an unknown option
app.register(condi, { inspector: true })
app.get('/', { preHandler: guard('isAdmin') }, (request) => exactly<Scope>()(request.condi))
app.addHook(
  'onRequest',
  guard((request, reply) => request.url && reply.statusCode),
)
app.get(
  '/orders',
  {
    onRequest: [guard(predicate('local', (request: FastifyRequest) => request.ip === '::1'))],
    preHandler: guard((request) => request.headers.cookie, {
      onDenied: (_request, reply, error) => {
        exactly<ConditionError>()(error)
        return reply.redirect('/sign-in')
      },
    }),
  },
  () => '',
)

// A guard leaves a route its types, and can use them.
type Route = { Params: { id: number }; Reply: string }
app.get<Route>('/:id', { preHandler: guard('isAdmin') }, (request) => request.params.id.toFixed())
app.get<Route>(
  '/:id',
  { preHandler: guard((request: FastifyRequest<Route>) => request.params.id) },
  () => '',
)
Fastify({ http2: true })
  .register(condi)
  .get('/', { preHandler: guard('isAdmin') }, () => '')
// @ts-expect-error a guard's test gets the request
guard(predicate('even', (n: number) => n % 2 === 0))

const expressApp = express()
expressApp.use(
  condiForExpress({
    shared: (scope, req, res) => scope.synonym('at', () => req.path + res.statusCode),
  }),
)
expressApp.get('/:id', expressGuard('isAdmin'), (req) => {
  exactly<Scope>()(req.condi)
  exactly<string>()(req.params.id)
})
expressApp.use(expressGuard((req) => req.path, { onDenied: (_req, res) => res.redirect('/') }))
expressApp.get(
  '/:id',
  expressGuard((req: Request<{ id: string }>) => req.params.id.length),
)
// @ts-expect-error a guard's test gets the request
expressGuard(predicate('even', (n: number) => n % 2 === 0))

registerCondi(Handlebars)
registerCondi(Handlebars.create())
registerCondi(hbs)
registerCondi(create())
registerNunjucks(nunjucks.configure('views'))
// @ts-expect-error it needs an environment
registerNunjucks(nunjucks)

// These need a type that can be named in a declaration file.
export const guards = [guard('isAdmin'), expressGuard('isAdmin')]
