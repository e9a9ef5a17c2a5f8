// A check that has answered the visitor is a no. What other code streams beside it is no answer.
import { PassThrough, Readable } from 'node:stream'
import compression from 'compression'
import { ConditionError } from 'condi'
import * as forExpress from 'condi/express'
import * as forFastify from 'condi/fastify'
import ejsLayouts from 'express-ejs-layouts'
import { describe, expect, it, vi } from 'vitest'
import { FRAMEWORKS, useEngine } from '../engines/stacks.js'
import { coded, deferred, EXPRESSES, fastifyApp, later, listen, raw, send } from '../support.js'

const PAGE = expect.stringContaining('Ada')
const VISITOR = { known: () => true, visitor: () => 'Ada' }

function greet(scope) {
  scope.predicate('known', VISITOR.known)
  scope.synonym('visitor', VISITOR.visitor)
}

describe.each(FRAMEWORKS)('in %s', (_, start) => {
  const show = (response) =>
    void (response.view ?? response.render).call(response.status(403), 'greeting', { ...VISITOR })
  const shows = (answer) => (_request, response) => {
    show(response)
    return answer
  }

  describe.each([
    ['without helpers', {}],
    [
      'with helpers',
      { shared: (scope) => scope.synonym('other', () => later(), { asValue: true }) },
    ],
  ])('%s', (_, options) => {
    it.each([
      ['says yes', [shows(true)]],
      ['says no', [shows(false)]],
      ['awaited first', [async (...args) => (await later(false)) || shows(undefined)(...args)]],
      ['has onDenied', [shows(false), { onDenied: (_request, response) => response.send('no') }]],
      ['is a load that finds a record', [() => true, { load: shows({ id: 1 }) }]],
      ['is a load that finds none', [() => true, { load: shows(null) }]],
    ])('the page that a guard has begun goes out alone, if it %s', async (_, guard) => {
      const handler = vi.fn()
      const { url, errors, logs } = await start('ejs', handler, { options, guard })
      expect(await send(url)).toMatchObject({ status: 403, text: PAGE })
      await later()
      expect([handler.mock.calls, errors, logs]).toEqual([[], [], []])
    })

    it.each([
      ['an error, which is reported', new Error('down'), ['down']],
      ['a refusal', new ConditionError({ facts: [], reasons: [] }), []],
    ])('it goes out too if the guard then throws %s', async (_, thrown, reported) => {
      const handler = vi.fn()
      const fails = (_request, response) => {
        show(response)
        throw thrown
      }
      const { url, errors, logs } = await start('ejs', handler, { options, guard: [fails] })
      expect(await send(url)).toMatchObject({ status: 403, text: PAGE })
      expect(handler).not.toHaveBeenCalled()
      const messages = () => [...errors, ...logs.map(({ err }) => err)].map((it) => it.message)
      await vi.waitFor(() => expect(messages()).toEqual(reported))
    })
  })

  it('a render whose text comes back to the rule is no answer', async () => {
    const { url } = await start('ejs', async ({ scope, response, toText }) => {
      greet(scope)
      scope.predicate('mails', async () => (await toText('greeting')).includes('Ada'))
      response.send(String(await scope.ensure('mails')))
    })
    expect(await send(url)).toMatchObject({ status: 200, text: 'true' })
  })

  it.each([
    ['begun a page', ({ response }) => show(response)],
    ['begun a stream', ({ raw }) => raw.write('partial')],
    ['sent the headers', ({ raw }) => raw.flushHeaders()],
  ])('scope.ensure throws if its rule has %s', async (_, answer) => {
    const outcome = deferred()
    const { url } = await start('ejs', async (context) => {
      context.scope.synonym('slow', () => later(), { asValue: true })
      context.scope.predicate('answers', async () => {
        await later()
        answer(context)
        return true
      })
      outcome.resolve(await context.scope.ensure('answers').catch((error) => error))
    })
    const visit = send(url)
    expect(await outcome.promise).toEqual(coded('CONDITION_FAILED'))
    visit.leave()
  })

  it('what other code streams while scope.ensure waits changes nothing', async () => {
    const decisions = []
    const options = { onDecision: ({ allowed }) => decisions.push(allowed) }
    const handler = async ({ scope, raw }) => {
      scope.predicate('canSee', () => later(true))
      const check = scope.ensure('canSee')
      raw.write('first, ')
      raw.end(String(await check))
    }
    const { url } = await start('eta', handler, { options })
    expect([(await send(url)).text, decisions]).toEqual(['first, true', [true]])
  })

  it('but scope.ensure throws if other code has ended the response', async () => {
    const outcome = deferred()
    const { url } = await start('eta', async ({ scope, raw }) => {
      scope.predicate('canSee', () => later(true))
      const check = scope.ensure('canSee')
      raw.end('too slow')
      outcome.resolve(await check.catch((error) => error))
    })
    await send(url)
    expect(await outcome.promise).toEqual(coded('CONDITION_FAILED'))
  })
})

describe('behind an async onSend hook of Fastify', () => {
  async function ask(handler, routeOptions = {}) {
    const { app } = await fastifyApp()
    app.addHook('onSend', async (_request, _reply, payload) => later(await later(payload)))
    const outcome = deferred()
    app.get('/', routeOptions, async (request, reply) => {
      outcome.resolve(await handler(request.condi, reply).catch((error) => error))
      return reply
    })
    return { response: await app.inject('/'), outcome: outcome.promise }
  }

  it.each([
    ['a text', (reply) => reply.send('no')],
    ['a stream', (reply) => reply.send(Readable.from(['no']))],
    ['a page', (reply) => reply.view(raw('no'))],
  ])('a rule that sends %s is a no', async (_, answer) => {
    const sends = (_request, reply) => Boolean(answer(reply.code(403)))
    const ensured = await ask(async (scope, reply) => {
      scope.predicate('sends', () => sends(undefined, reply))
      return scope.ensure('sends')
    })
    expect(await ensured.outcome).toEqual(coded('CONDITION_FAILED'))
    const handler = vi.fn()
    const guarded = await ask(handler, { preHandler: forFastify.guard(sends) })
    expect(handler).not.toHaveBeenCalled()
    for (const { response } of [ensured, guarded]) {
      expect([response.statusCode, response.body]).toEqual([403, 'no'])
    }
  })

  it('a stream that the handler sends while scope.ensure waits is no answer', async () => {
    const { response } = await ask(async (scope, reply) => {
      scope.predicate('canSee', () => later(true))
      const [check, rows] = [scope.ensure('canSee'), new PassThrough()]
      reply.send(rows)
      rows.end(String(await check.catch(() => false)))
    })
    expect(response.body).toBe('true')
  })
})

describe.each(EXPRESSES)('in %s', (_, express) => {
  it.each([
    ['ahead of', (condi) => [ejsLayouts, condi]],
    ['behind', (condi) => [condi, ejsLayouts]],
  ])('with layouts %s Condi, a page is an answer and a mail is none', async (_, order) => {
    const app = useEngine(express(), 'ejs').set('layout', 'frame')
    app.use(order(forExpress.condi({ shared: greet })))
    const shows = (_req, res) => {
      res.status(403).render('greeting')
      return true
    }
    const mails = (_req, res) =>
      new Promise((resolve) => res.render('greeting', (_error, text) => resolve(text)))
    const handler = vi.fn((_req, res) => res.send('ran'))
    app.get('/page', forExpress.guard(shows), handler)
    app.get('/mail', forExpress.guard(mails), handler)
    const url = await listen(app)
    expect(await send(`${url}/page`)).toMatchObject({ status: 403, text: PAGE })
    expect(handler).not.toHaveBeenCalled()
    expect(await send(`${url}/mail`)).toMatchObject({ status: 200, text: 'ran' })
  })

  it('scope.ensure throws after a timeout whose answer is still being compressed', async () => {
    const outcome = deferred()
    const app = express().use(forExpress.condi(), compression({ threshold: 0 }))
    app.get('/', async (req, res) => {
      req.condi.predicate('canSee', async () => true)
      const check = req.condi.ensure('canSee')
      res.status(503).send('too slow')
      outcome.resolve([res.writableEnded, await check.catch((error) => error)])
    })
    await send(await listen(app), { headers: { 'accept-encoding': 'gzip' } })
    expect(await outcome.promise).toEqual([false, coded('CONDITION_FAILED')])
  })
})
