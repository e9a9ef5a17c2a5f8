// What a guard and scope.ensure make of their surroundings: other visitors, tables, mocks and hooks.
import { connect } from 'node:http2'
import { createScope, explain, predicate, traced } from 'condi'
import * as forExpress from 'condi/express'
import * as forFastify from 'condi/fastify'
import { createMocks } from 'node-mocks-http'
import { describe, expect, it, vi } from 'vitest'
import { FRAMEWORKS } from '../engines/stacks.js'
import {
  coded,
  deferred,
  EXPRESSES,
  fastifyApp,
  later,
  listen,
  range,
  send,
  warning,
  watchWarnings,
} from '../support.js'

const ran = ({ response }) => void response.send('ran')

describe.each(FRAMEWORKS)('in %s', (framework, start) => {
  const id = framework.replace(' ', '')

  it.each([
    ['a predicate', (scope, answer) => scope.predicate('isBanned', answer)],
    [
      'a traced method',
      (_scope, answer) => {
        class Visitor {
          isBanned() {
            return answer()
          }
        }
        traced(Visitor, { isBanned: { reason: 'Banned.' } })
        return () => new Visitor().isBanned()
      },
    ],
    [
      'a memo that ran earlier',
      (scope, answer) => {
        const rule = predicate('isBanned', answer)
        const state = scope.synonym('state', () => ({ isFree: Boolean(rule()) }), { memo: true })
        state()
        return () => !state().isFree
      },
    ],
  ])('the response from %s refuses under a !, without a warning', async (_, make) => {
    const warnings = watchWarnings()
    const shared = (scope, _request, response) => {
      const isBanned = make(scope, () => response.status(403))
      scope.predicate('canPost', () => !isBanned())
    }
    const handler = vi.fn(ran)
    const { url } = await start('eta', handler, { options: { shared }, guard: ['canPost'] })
    expect([(await send(url)).status, handler.mock.calls, warnings]).toEqual([403, [], []])
  })

  describe('a rule as the function of a guard', () => {
    async function warningsFor(name, rule, actorOf, guardOptions) {
      const warnings = watchWarnings()
      const table = { [name]: rule }
      const shared = (scope, request) => actorOf && scope.rules(table, () => actorOf(request))
      const guard = [rule, guardOptions]
      const { url } = await start('eta', ran, { options: { shared }, guard })
      expect((await send(url)).text).toBe('ran')
      return warnings
    }
    const signedIn = () => predicate('signedIn', (user) => user !== null)

    it.each([
      ['Guest', () => null],
      ['Failing', (request) => request.session.user],
      ['Promised', () => Promise.reject(new Error('down'))],
    ])('warns if its table has another actor: %s', async (kind, actorOf) => {
      const key = `in${kind}${id}`
      expect(await warningsFor(key, signedIn(), actorOf)).toEqual([
        warning('RULE_WITHOUT_ACTOR', `guard\\('${key}'\\)`),
      ])
    })

    it('keeps load in its advice', async () => {
      const options = { load: () => ({}) }
      expect(await warningsFor(`loads${id}`, signedIn(), () => null, options)).toEqual([
        warning('RULE_WITHOUT_ACTOR', `'loads${id}', \\{ load \\}`),
      ])
    })

    it.each([
      ['the actor is the request', signedIn(), (request) => request],
      ['the rule has no parameter', predicate('isOpen', () => true), () => null],
      ['the request has no table', signedIn(), undefined],
    ])('is fair if %s', async (_, rule, actorOf) => {
      expect(await warningsFor(`fair${id}`, rule, actorOf)).toEqual([])
    })
  })
})

describe('a pool that calls one visitor back in the context of another', () => {
  const startWith = {
    async Fastify(shared, session, routes) {
      const { app } = await fastifyApp({ shared })
      app.addHook('onRequest', (request, _reply, done) => session(request, done))
      for (const [path, name, work] of routes) {
        app.get(path, { preHandler: name ? forFastify.guard(name) : [] }, work)
      }
      return app.listen({ host: '127.0.0.1', port: 0 })
    },
    ...Object.fromEntries(
      EXPRESSES.map(([name, express]) => [
        name,
        (shared, session, routes) => {
          const app = express().set('env', 'test').use(forExpress.condi({ shared }))
          app.use((req, _res, next) => session(req, next))
          for (const [path, name, work] of routes) {
            app.get(path, name ? forExpress.guard(name) : [], (req, res, next) => {
              work(req).then((text) => res.send(text), next)
            })
          }
          return listen(app)
        },
      ]),
    ),
  }

  describe.each(Object.keys(startWith))('in %s', (framework) => {
    it.each([
      ['/guard/no', 403],
      ['/guard/noRows', 403],
      ['/ensure/no', 403],
      ['/ensure/noRows', 403],
      ['/handler/noRows', 200],
    ])('keeps the decisions of the two apart: %s', async (path, status) => {
      watchWarnings()
      const [queued, secondEnded] = [deferred(), deferred()]
      const owns = predicate('owns', () => false, { hide: true })
      const shared = (scope) => {
        scope.predicate('yes', () => true)
        scope.predicate('no', () => false)
        scope.predicate('noRows', () => [])
        scope.predicate('first', async () => {
          owns()
          ;(await queued.promise)()
          return secondEnded.promise
        })
      }
      const session = ({ url }, next) => (url === '/first' ? next() : queued.resolve(next))
      const url = await startWith[framework](shared, session, [
        ['/first', 'first', async () => 'ran'],
        ['/handler/noRows', 'yes', async ({ condi }) => String(condi.get('noRows')())],
        ...['no', 'noRows'].flatMap((name) => [
          [`/guard/${name}`, name, async () => 'ran'],
          [`/ensure/${name}`, undefined, async ({ condi }) => condi.ensure(name)],
        ]),
      ])
      const first = send(`${url}/first`)
      const second = await send(url + path)
      secondEnded.resolve(true)
      expect([(await first).status, second.status]).toEqual([200, status])
    })
  })

  it.each([
    ['a memo', (scope) => scope.synonym('held', scope.get('asks'), { memo: true })()],
    ['a preload', (scope) => scope.preload('asks', { why: true })],
    ['a why', (scope) => scope.render((helpers) => helpers.asks.why())],
  ])("scope.ensure starts outside %s of another scope's", async (_, ask) => {
    const [first, second] = [createScope(), createScope()]
    const owns = predicate('owns', () => false, { hide: true })
    const statuses = []
    second.predicate('no', async () => false)
    first.predicate('asks', async () => {
      owns()
      await second.ensure('no').catch(({ statusCode }) => statuses.push(statusCode))
    })
    await ask(first)
    expect(statuses).toEqual([403])
  })

  it('but it stays inside an explanation of its own scope', async () => {
    const scope = createScope()
    const owns = predicate('owns', () => false, { hide: true })
    scope.predicate('no', () => false)
    const outer = scope.predicate('outer', async () => owns() || scope.ensure('no'))
    await expect(scope.ensure('outer')).rejects.toMatchObject({ statusCode: 404 })
    await expect(explain(outer)).rejects.toMatchObject({ statusCode: 404 })
  })
})

it('the reply of HTTP/2 is no yes', async () => {
  const shared = (scope, _request, reply) => scope.predicate('canPost', () => reply.code(403))
  const { app } = await fastifyApp({ shared }, {}, { http2: true, forceCloseConnections: false })
  app.get('/', { preHandler: forFastify.guard('canPost') }, () => 'ran')
  const client = connect(await app.listen({ host: '127.0.0.1', port: 0 }))
  const headers = await new Promise((resolve) => client.request().on('response', resolve))
  client.destroy()
  expect(headers[':status']).toBe(403)
})

it.each([undefined, true, false])(
  'an Express guard with sufficient: %s leaves frozen mocks as they are',
  async (sufficient) => {
    const req = Object.freeze({ user: 'Ada', next() {} })
    const res = Object.freeze({ status: () => res })
    const next = vi.fn()
    forExpress.guard(({ user }) => user, { sufficient })(req, res, next)
    forExpress.guard(() => res.status(403), { sufficient })(req, res, next)
    await later()
    expect(next.mock.calls).toEqual([[], [coded('CONDITION_FAILED')]])
  },
)

it("scope.ensure and a guard leave the spies of a mock behind Condi's mount", async () => {
  const { req, res } = createMocks()
  Object.assign(req, { app: {}, next: vi.fn() })
  forExpress.condi({ shared: (scope) => scope.predicate('can', () => true) })(req, res, req.next)
  const spies = ['render', 'end', 'writeHead'].map((key) => vi.spyOn(res, key))
  forExpress.guard('can', { sufficient: true })(req, res, req.next)
  await req.condi.ensure('can')
  expect([res.render, res.end, res.writeHead]).toEqual(spies)
  expect(req.next.mock.calls).toEqual([[], []])
})

it('a guard in preParsing is told which hooks take it', async () => {
  const { app } = await fastifyApp()
  app.get('/', { preParsing: forFastify.guard(() => true) }, () => 'ran')
  expect((await app.inject('/')).json()).toEqual(
    coded('INVALID_ARGUMENT', 'in onRequest, preValidation or preHandler'),
  )
})

describe.each(FRAMEWORKS)('a decision in %s', (_, start) => {
  it.each([true, false])('has its guard, which no log shows: %s', async (answer) => {
    const decisions = []
    const options = {
      shared: (scope) => scope.predicate('can', () => true),
      onDecision: (decision) => decisions.push(decision),
    }
    const handler = async ({ scope, response }) => void response.send(await scope.ensure('can'))
    const isStaff = () => answer
    await send((await start('eta', handler, { options, guard: [isStaff] })).url)
    const [byGuard, byEnsure] = decisions
    expect(byGuard.guard.name).toBe('guard:isStaff')
    expect(Object.keys(byGuard)).not.toContain('guard')
    if (answer) expect('guard' in byEnsure).toBe(false)
  })

  it("copies a shared memo's facts only when they are read", async () => {
    const decisions = []
    const options = { onDecision: (decision) => decisions.push(decision) }
    const isOpen = predicate('isOpen', () => true)
    const handler = async ({ scope, response }) => {
      const open = scope.synonym('open', () => range(2).filter(isOpen), { memo: true })
      scope.predicate('canSee', (row) => open().includes(row))
      for (const row of range(2)) await scope.ensure('canSee', row)
      response.send('ran')
    }
    await send((await start('eta', handler, { options })).url)
    const late = decisions[1].explanation
    expect(Object.getOwnPropertyDescriptor(late, 'facts').get).toBeDefined()
    expect([late.passed('isOpen'), late.failed('isOpen')]).toEqual([true, false])
    expect(String(late)).toBe(String(decisions[0].explanation))
    const facts = ['isOpen', 'isOpen', 'canSee'].map((name) => ({ name, result: true }))
    const explanation = { result: true, facts, reasons: [] }
    expect(decisions.map((decision) => JSON.stringify(decision))).toEqual(
      range(2).map((row) =>
        JSON.stringify({ name: 'canSee', allowed: true, args: [row], explanation }),
      ),
    )
  })
})

it('a decision names the very guard that was made', async () => {
  const [signedIn, isStaff] = [forFastify.guard(() => true), forFastify.guard(() => true)]
  const guards = []
  const { app } = await fastifyApp({ onDecision: ({ guard }) => guards.push(guard) })
  app.get('/', { preHandler: [signedIn, isStaff] }, () => 'ran')
  await app.inject('/')
  expect(guards.map((guard) => [signedIn, isStaff].indexOf(guard))).toEqual([0, 1])
})
