import { createHook } from 'node:async_hooks'
import { inspect } from 'node:util'
import { ConditionError, ensure, predicate } from 'condi'
import * as forExpress from 'condi/express'
import * as forFastify from 'condi/fastify'
import DataLoader from 'dataloader'
import Fastify from 'fastify'
import { describe, expect, it, vi } from 'vitest'
import { FRAMEWORKS } from '../engines/stacks.js'
import {
  coded,
  EXPRESSES,
  fastifyApp,
  later,
  loggedFastify,
  never,
  send,
  thenable,
  thrownBy,
  warning,
  watchWarnings,
} from '../support.js'
import { anybody, newApp } from './express-app.js'

const isOpen = predicate('isOpen', (issue) => issue.open, { reason: 'Closed.', status: 409 })
const [open, closed] = [{ open: true }, { open: false }]
const down = new Error('down')
const fail = () => {
  throw down
}

function shared(scope) {
  scope.predicate('canClose', async (issue) => isOpen(issue))
  scope.predicate('broken', fail)
}

describe.each(FRAMEWORKS)('in %s', (framework, start) => {
  async function visit(guard, { listener, work, register = shared } = {}) {
    const events = []
    const decisions = []
    const onDecision = (decision, request, response) => {
      events.push('heard')
      decisions.push({
        ...decision,
        ...(decision.explanation && { explanation: String(decision.explanation) }),
      })
      return listener?.(request, response)
    }
    const handler = async ({ scope, response }) => {
      await work?.(scope)
      events.push('handler')
      response.send('secret')
    }
    const { url, errors, logs } = await start('eta', handler, {
      guard,
      options: { shared: register, onDecision },
    })
    const { status, text } = await send(url)
    await later()
    return { status, text, events, decisions, errors, logs }
  }

  describe('onDecision', () => {
    it('hears a yes once, ahead of the handler', async () => {
      const listener = vi.fn()
      const { events, decisions } = await visit(['canClose', { load: () => open }], { listener })
      expect(events).toEqual(['heard', 'handler'])
      expect(decisions).toStrictEqual([
        { name: 'canClose', allowed: true, args: [open], explanation: '✓ canClose\n└─ ✓ isOpen' },
      ])
      expect(listener.mock.calls).toMatchObject([[{ url: '/' }, { statusCode: 200 }]])
    })

    it('hears a no ahead of onDenied, with the very error', async () => {
      const listener = vi.fn()
      const onDenied = vi.fn(
        (_request, response) => void response.send(`${listener.mock.calls.length}`),
      )
      const { text, decisions } = await visit(['canClose', { load: () => closed, onDenied }], {
        listener,
      })
      expect([text, decisions]).toMatchObject([
        '1',
        [{ allowed: false, args: [closed], explanation: '✗ canClose\n└─ ✗ isOpen: Closed.' }],
      ])
      expect(decisions[0].error).toBe(onDenied.mock.calls[0][2])
    })

    it.each([
      [
        'a missing record',
        ['canClose', { load: () => null }],
        'canClose',
        expect.objectContaining({ statusCode: 404 }),
      ],
      ['a load that throws', ['canClose', { load: fail }], 'canClose', down],
      ['a load that rejects', ['canClose', { load: async () => fail() }], 'canClose', down],
      ['a rule that throws', ['broken'], 'broken', down],
      ['an unknown name', ['canCloze'], 'canCloze', coded('UNKNOWN_HELPER')],
      ['a reason that throws', [predicate('odd', () => false, { reason: fail })], 'odd', down],
    ])('hears %s as a no without an explanation', async (_, guard, name, error) => {
      const { events, decisions } = await visit(guard)
      expect([events, decisions]).toStrictEqual([
        ['heard'],
        [{ name, allowed: false, args: [], error }],
      ])
    })

    it('names a function if it has a name, and leaves the request out of args', async () => {
      const isLocal = () => true
      expect((await visit([isLocal])).decisions).toMatchObject([
        { name: 'isLocal', args: [], explanation: '✓ isLocal' },
      ])
      expect((await visit([() => true])).decisions).toMatchObject([{ name: '', allowed: true }])
    })

    it('hears a no from a guard that has sent a response itself', async () => {
      const { status, decisions } = await visit([
        (_request, response) => Boolean(response.status(401).send('no')),
      ])
      expect([status, decisions]).toMatchObject([
        401,
        [{ allowed: false, error: expect.any(ConditionError) }],
      ])
    })

    it('hears scope.ensure, and no other call of a predicate', async () => {
      const work = async (scope) => {
        await scope.get('canClose')(open)
        await scope.render(({ canClose }) => canClose(closed))
        ensure(isOpen, open)
        await scope.ensure('canClose', open, 'extra')
        await scope.ensure('canClose', closed)
      }
      const { status, decisions } = await visit(undefined, { work })
      expect([status, decisions]).toMatchObject([
        409,
        [
          { allowed: true, args: [open, 'extra'] },
          { allowed: false, args: [closed] },
        ],
      ])
    })

    it.each([
      ['a promise', (run) => later().then(run)],
      ['a query builder', thenable],
    ])('after a yes, the handler waits for %s', async (_, start) => {
      const order = []
      const listener = () => start(() => order.push('stored'))
      const work = async (scope) =>
        order.push('began') && (await scope.ensure('canClose', open)) && order.push('went on')
      await visit([() => true], { listener, work })
      expect(order).toEqual(['stored', 'began', 'stored', 'went on'])
    })

    const FAILING = [
      ['throws', fail],
      ['rejects', async () => fail()],
    ]

    it.each(FAILING)('after a yes, a listener that %s fails the request', async (_, listener) => {
      const onDenied = vi.fn()
      const failed = { status: 500, events: ['heard'], errors: [down] }
      expect(await visit([() => true, { onDenied }], { listener })).toMatchObject(failed)
      expect(
        await visit(undefined, { listener, work: (scope) => scope.ensure('canClose', open) }),
      ).toMatchObject(failed)
      expect(onDenied).not.toHaveBeenCalled()
    })

    it.each(FAILING)(
      'after a no, the refusal stands if a listener %s, and that is told',
      async (_, listener) => {
        const warnings = watchWarnings()
        const { status, logs } = await visit([() => false], { listener })
        expect([status, [...warnings, ...logs.map(({ msg }) => msg)]]).toEqual([
          403,
          [expect.stringContaining('failed to record')],
        ])
      },
    )

    it('a refusal does not wait for the listener', async () => {
      expect((await visit([() => false], { listener: never })).status).toBe(403)
    })

    it('a listener that answers keeps the handler from running', async () => {
      const listener = (_request, response) => response.status(429).send('slow down')
      expect(await visit([() => true], { listener })).toMatchObject({
        status: 429,
        events: ['heard'],
        errors: [],
      })
    })
  })

  describe('these never admit', () => {
    const loader = () => new DataLoader(async () => fail())
    const ANSWERS = {
      'an Error': () => down,
      'the Error that loadMany gives': async () => (await loader().loadMany([1]))[0],
      'the array that loadMany gives': () => loader().loadMany([1, 2]),
    }

    it.each(Object.entries(ANSWERS))(
      '%s, from a predicate or a rule at any depth',
      async (kind, answer) => {
        const warnings = watchWarnings()
        const name = `${kind} in ${framework}`
        const rule = predicate(name, answer)
        const WAYS = [
          (scope) => scope.predicate('may', rule),
          (scope) => scope.predicate('may', async () => !(await rule())),
          (scope) => scope.predicate('may', async () => (await rule()) || true),
          (scope) => scope.rules({ may: rule }, () => 'user'),
          (scope) => scope.predicate('may', answer),
          (scope) => void scope.predicate('may', answer, { memo: true })(),
          (scope) => void scope.predicate('may', scope.synonym('kept', rule, { memo: true }))(),
        ]
        for (const register of WAYS) {
          const refused = { status: 403, events: ['heard'], decisions: [{ allowed: false }] }
          expect(await visit(['may'], { register })).toMatchObject(refused)
          expect(
            await visit(undefined, { register, work: (scope) => scope.ensure('may') }),
          ).toMatchObject(refused)
        }
        expect(warnings[0]).toEqual(warning('EMPTY_ARRAY', name, 'with an Error'))
      },
    )

    it.each([
      [false, 404],
      [Promise.resolve(false), 404],
      [0, 200],
      ['', 200],
    ])('%j from load is a %i', async (record, status) => {
      expect((await visit([() => true, { load: () => record }])).status).toBe(status)
    })
  })

  it.each([
    [
      'a predicate that has answered',
      {
        register: (scope, _request, response) =>
          scope.predicate('may', () => Boolean(response.status(401).send('no'))),
      },
    ],
    [
      'a listener that has answered',
      {
        register: (scope) => scope.predicate('may', () => true),
        listener: (_request, response) => response.status(401).send('no'),
      },
    ],
  ])('scope.ensure stops the handler after %s', async (_, options) => {
    const work = (scope) => scope.ensure('may')
    expect(await visit(undefined, { ...options, work })).toMatchObject({
      status: 401,
      events: ['heard'],
    })
  })

  it('a predicate that answers with the response admits nobody', async () => {
    const register = (scope, _request, response) =>
      scope.predicate('may', () => response.raw ?? response)
    const refused = { status: 403, events: ['heard'], decisions: [{ allowed: false }] }
    expect(await visit(['may'], { register })).toMatchObject(refused)
    expect(
      await visit(undefined, { register, work: (scope) => scope.ensure('may') }),
    ).toMatchObject(refused)
  })

  it('error.explanation has the tree, which the visitor does not get', async () => {
    const { text, errors } = await visit(['canClose', { load: () => closed }])
    expect(String(errors[0].explanation)).toBe('✗ canClose\n└─ ✗ isOpen: Closed.')
    expect(text + JSON.stringify(errors[0])).not.toMatch(/isOpen|explanation/)
  })
})

it('the explanation of a plain ensure is writable, and is not copied or printed', () => {
  const error = thrownBy(() => ensure(isOpen, closed))
  expect([error.explanation.failed('isOpen'), 'explanation' in { ...error }]).toEqual([true, false])
  expect(inspect(error)).not.toContain('explanation')
  error.explanation = 'mine'
  expect(error.explanation).toBe('mine')
})

it('outside a guard an Error stays a yes, without a warning', () => {
  const warnings = watchWarnings()
  const hasError = predicate('hasError', () => down)
  expect([hasError(), ensure(hasError), warnings]).toEqual([true, true, []])
})

it.each([forFastify, forExpress])(
  'a guard that is called without a callback throws at once',
  ({ guard }) => {
    const test = vi.fn(() => false)
    expect(() => guard(test)({}, {})).toThrow(coded('INVALID_ARGUMENT', 'scope.ensure'))
    expect(test).not.toHaveBeenCalled()
  },
)

it.each([
  ['requireGuards', 'yes'],
  ['requireGuards', ['/health']],
  ['onDecision', { hear() {} }],
])('a bad %s is refused at start-up', async (name, value) => {
  const refusal = coded('INVALID_ARGUMENT', `"${name}"`)
  expect(() => forExpress.condi({ [name]: value })).toThrow(refusal)
  await expect(
    Fastify()
      .register(forFastify.condi, { [name]: value })
      .ready(),
  ).rejects.toEqual(refusal)
  expect(() => forFastify.guard('isAdmin', { sufficient: value })).toThrow(
    coded('INVALID_ARGUMENT', '"sufficient"'),
  )
})

describe('in Fastify', () => {
  it('the listeners of all mounts hear each guard once, the outer first', async () => {
    const heard = []
    const [outer, inner] = ['outer', 'inner'].map(
      (mount) =>
        ({ name }) =>
          heard.push(`${mount} ${name}`),
    )
    const early = () => true
    const { app } = loggedFastify()
    app.addHook('onRequest', forFastify.guard(early))
    app.register(async (plugin) => {
      plugin
        .register(forFastify.condi, { onDecision: inner, shared })
        .register(forFastify.condi, { onDecision: outer })
      plugin.get('/inner', (request) => request.condi.ensure('canClose', open))
    })
    app.register(forFastify.condi, { onDecision: outer }).get('/outer', () => '')
    await app.inject('/inner')
    await app.inject('/outer')
    expect(heard).toEqual([
      'outer early',
      'inner early',
      'outer canClose',
      'inner canClose',
      'outer early',
    ])
  })

  it("one listener's failure does not keep a decision from the next", async () => {
    const onDecision = vi.fn()
    const { app } = await fastifyApp({ onDecision: fail })
    app
      .register(forFastify.condi, { onDecision })
      .get('/', { preHandler: forFastify.guard(() => true) }, () => '')
    expect([(await app.inject('/')).statusCode, onDecision.mock.calls.length]).toEqual([500, 1])
  })

  it("without a logger, a listener's failure is a warning", async () => {
    const warnings = watchWarnings()
    const app = Fastify().register(forFastify.condi, { onDecision: fail })
    await app.get('/', { preHandler: forFastify.guard(() => false) }, () => '').inject('/')
    expect(warnings).toEqual([expect.stringContaining('"onDecision" failed to record')])
  })

  it('a sync guard makes no promise', async () => {
    const { app } = await fastifyApp({
      requireGuards: true,
      onDecision() {},
      shared: (scope) => scope.predicate('yes', () => true),
    })
    const types = []
    const counter = createHook({ init: (_id, type) => types.push(type) })
    const preHandler = [
      (_request, _reply, done) => counter.enable() && done(),
      forFastify.guard('yes', { load: () => 1 }),
    ]
    app.get('/', { preHandler }, () => counter.disable() && 'ran')
    expect((await app.inject('/')).body).toBe('ran')
    expect(types).not.toContain('PROMISE')
  })
})

describe.each(EXPRESSES)('in %s', (_, express) => {
  it('the listeners of all mounts hear each guard once, the outer first', async () => {
    const heard = []
    const [outer, inner] = ['outer', 'inner'].map((mount) => () => heard.push(mount))
    const { app, handler, start } = newApp(express, { onDecision: outer })
    const mounts = [inner, outer].map((onDecision) => forExpress.condi({ onDecision }))
    app
      .use('/inner', express().use(mounts).get('/', anybody, handler))
      .get('/outer', anybody, handler)
    const visit = await start()
    expect([await visit('/inner'), await visit('/outer'), heard]).toEqual([
      'ran',
      'ran',
      ['outer', 'inner', 'outer'],
    ])
  })

  it('a guard that no listener could hear fails the request', async () => {
    const { app, handler, errors, start } = newApp(express, null)
    app.use(anybody, forExpress.condi({ onDecision() {} })).get('/', handler)
    await (await start())()
    expect([errors, handler.mock.calls]).toEqual([
      [coded('INVALID_ARGUMENT', 'ahead of all guards')],
      [],
    ])
  })

  it('a page that a sync guard has begun to render goes out', async () => {
    const { url, errors } = await FRAMEWORKS.find(([name]) => name === _)[1]('pug', () => {}, {
      guard: [(_req, res) => res.status(401).render('row', { inStock: () => false })],
    })
    expect([(await send(url)).status, errors]).toEqual([401, []])
  })
})
