import { ConditionError, ensure, explain, predicate } from 'condi'
import * as forExpress from 'condi/express'
import { guard } from 'condi/fastify'
import { describe, expect, it, vi } from 'vitest'
import { FRAMEWORKS } from '../engines/stacks.js'
import { coded, factsOf, fastifyApp, later, send } from '../support.js'

const signedIn = predicate('signedIn', async (request) => request.query.user, {
  status: 401,
  reason: 'Sign in.',
})

function shared(scope, request) {
  scope.predicate('isAdmin', () => request.query.admin, { reason: 'Staff only.' })
  scope.synonym('title', () => 'Shop')
}

describe.each(FRAMEWORKS)('in %s', (_, start) => {
  async function visit(guard, query = '', options = { shared }) {
    const handler = vi.fn(({ response }) => void response.send('secret'))
    const { url, errors } = await start('eta', handler, { guard, options })
    const answer = await send(`${url}/?${query}`)
    await later()
    return { ...answer, errors, ran: handler.mock.calls.length }
  }

  it('a guard lets a yes through', async () => {
    const onDenied = vi.fn()
    expect(await visit(['isAdmin', { onDenied }], 'admin=1')).toMatchObject({
      text: 'secret',
      ran: 1,
    })
    expect(await visit([(request) => signedIn(request)], 'user=1')).toMatchObject({
      text: 'secret',
      ran: 1,
    })
    expect(onDenied).not.toHaveBeenCalled()
  })

  it('a no is a ConditionError with its status', async () => {
    const { status, text, ran, errors } = await visit(['isAdmin'])
    expect([status, ran, factsOf(errors[0])]).toEqual([403, 0, ['isAdmin false']])
    expect(errors[0]).toBeInstanceOf(ConditionError)
    expect(text).toContain('Staff only.')
    expect(await visit([signedIn])).toMatchObject({ status: 401, ran: 0 })
  })

  it.each([
    ['a throw', () => JSON.parse('{'), 500, expect.any(SyntaxError)],
    ['a rejection', async () => JSON.parse('{'), 500, expect.any(SyntaxError)],
    ['a rejection with nothing', () => Promise.reject(), 500, coded('INVALID_RESULT')],
    ['a rejection with "route"', () => Promise.reject('route'), 500, coded('INVALID_RESULT')],
    [
      'an ensure that fails inside',
      (request) => ensure(signedIn, request),
      401,
      coded('CONDITION_FAILED'),
    ],
    ['an unknown name', 'isAdmn', 500, coded('UNKNOWN_HELPER', '"isAdmn" found no predicate')],
    ["a synonym's name", 'title', 500, coded('UNKNOWN_HELPER', 'found a synonym')],
    ['a forgotten call', () => signedIn, 500, coded('INVALID_RESULT', 'with a function')],
    [
      'a forgotten await, sync',
      (request) => signedIn(request) && true,
      500,
      coded('INVALID_RESULT', '"signedIn"'),
    ],
    [
      'a forgotten await, async',
      async (request) => signedIn(request) && true,
      500,
      coded('INVALID_RESULT', '"signedIn"'),
    ],
    [
      'an explanation in place of its result',
      (request) => explain(signedIn, request),
      500,
      coded('INVALID_RESULT', '.result'),
    ],
  ])('a guard fails closed on %s, without onDenied', async (_, test, status, error) => {
    const onDenied = vi.fn()
    expect(await visit([test, { onDenied }])).toMatchObject({ status, ran: 0, errors: [error] })
    expect(onDenied).not.toHaveBeenCalled()
  })

  it('a guard fails closed if Condi is not registered', async () => {
    expect(await visit(['isAdmin'], 'admin=1', false)).toMatchObject({
      status: 500,
      ran: 0,
      errors: [coded('INVALID_ARGUMENT', 'Register condi ahead')],
    })
  })

  it.each([
    ['returns the response', (_request, response) => response.redirect('/sign-in'), 302],
    ['returns nothing', (_request, response) => void response.redirect('/sign-in'), 302],
    [
      'answers later',
      (_request, response) => void later().then(() => response.redirect('/sign-in')),
      302,
    ],
    ['throws the error', (_request, _response, error) => Promise.reject(error), 403],
    ['throws nothing', () => Promise.reject(), 500],
  ])('the handler does not run after an onDenied that %s', async (_, onDenied, status) => {
    expect(await visit(['isAdmin', { onDenied }])).toMatchObject({ status, ran: 0 })
  })

  it('hundreds of overlapping POSTs each get their own facts and status', async () => {
    const { url, errors } = await start('eta', async ({ request: { body } }) => {
      const own = (name, answer) =>
        predicate(`${name}${body.id}`, () => later(answer), { reason: `${body.id}`, status: 409 })
      await ensure(
        async () => (await Promise.all([own('a', true)(), own('b', true)()])) && own('c', false)(),
      )
    })
    const ids = Array.from({ length: 300 }, (_, id) => id)
    const answers = await Promise.all(ids.map((id) => send(url, { body: { id } })))
    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([409]))
    expect(errors.toSorted((a, b) => a.message - b.message).map(factsOf)).toEqual(
      ids.map((id) => [`a${id} true`, `b${id} true`, `c${id} false`]),
    )
  })
})

describe('in Fastify', () => {
  it.each(['onRequest', 'preValidation', 'preHandler'])(
    'a guard in %s holds while an async onSend hook delays the reply',
    async (hook) => {
      const { app, logs } = await fastifyApp({ shared })
      const handler = vi.fn(() => 'secret')
      app.addHook('onSend', (_request, _reply, payload) => later(payload))
      const onDenied = async (_request, reply) => void reply.redirect('/sign-in')
      app.get('/', { [hook]: guard('isAdmin', { onDenied }) }, handler)
      expect((await app.inject('/')).statusCode).toBe(302)
      expect([handler.mock.calls, logs]).toEqual([[], []])
    },
  )

  it("what onDenied returns is sent, as a handler's result is", async () => {
    const { app } = await fastifyApp({ shared })
    const onDenied = (_request, reply, error) =>
      reply.code(error.statusCode) && { why: error.reasons }
    const response = await app
      .get('/', { preHandler: guard('isAdmin', { onDenied }) }, () => 'secret')
      .inject('/')
    expect([response.statusCode, response.json()]).toEqual([403, { why: ['Staff only.'] }])
  })

  it('the log has the facts, and the visitor has not, with a response schema too', async () => {
    const { app } = await fastifyApp({ shared })
    const logs = []
    const stream = { write: (line) => logs.push(JSON.parse(line)) }
    const logged = (await fastifyApp({ shared }, {}, { logger: { level: 'info', stream } })).app
    const schema = { response: { 403: { type: 'object', additionalProperties: true } } }
    app.get('/', { preHandler: guard('isAdmin'), schema }, () => 'secret')
    logged.get('/', { preHandler: guard('isAdmin') }, () => 'secret')
    for (const { body } of [await app.inject('/'), await logged.inject('/')]) {
      expect(body).toContain('Staff only.')
      expect(body).not.toContain('isAdmin')
    }
    expect(logs.find(({ err }) => err).err.facts).toEqual([{ name: 'isAdmin', result: false }])
  })
})

it.each([guard, forExpress.guard])('a guard refuses misuse at once', (makeGuard) => {
  expect(() => makeGuard(true)).toThrow(coded('INVALID_ARGUMENT', 'but got a boolean'))
  expect(() => makeGuard('isAdmin', { onDeny() {} })).toThrow(
    coded('INVALID_ARGUMENT', 'no option "onDeny"'),
  )
})
