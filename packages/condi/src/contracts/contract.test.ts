import { describe, expect, it, vi } from 'vitest'
import { coded, later, thrownBy } from '../../test-support.js'
import {
  contract,
  createScope,
  fluent,
  PostconditionError,
  PreconditionError,
  predicate,
} from '../index.js'

const POSITIONS = ['pre1', 'pre2', 'body', 'failsafe', 'post1', 'post2']

describe.each([undefined, ...POSITIONS])('with an async %s', (asyncPosition) => {
  async function run(answers, refusal = {}) {
    const log = []
    const part = (name) => {
      const sync = (...args) => {
        log.push(`${name}(${args})`)
        if (answers[name] instanceof Error) throw answers[name]
        return answers[name] ?? name
      }
      const fn = name === asyncPosition ? async (...args) => sync(...(await later(args))) : sync
      return Object.defineProperty(fn, 'name', { value: name })
    }
    const [pre1, pre2, body, failsafe, post1, post2] = POSITIONS.map(part)
    const terms = refusal.failsafe ? { failsafe } : refusal
    const wrapped = contract(body, { pre: [pre1, pre2], post: [post1, post2], ...terms })
    const promises =
      asyncPosition === 'failsafe' ? refusal.failsafe && !!answers.refused : !!asyncPosition
    let returned
    try {
      returned = wrapped(1, 2)
    } catch (error) {
      expect(promises).toBeFalsy()
      return { log, error }
    }
    expect(returned instanceof Promise).toBe(Boolean(promises))
    return Promise.resolve(returned).then(
      (result) => ({ log, result }),
      (error) => ({ log, error }),
    )
  }
  const WHOLE = ['pre1(1,2)', 'pre2(1,2)', 'body(1,2)', 'post1(body,1,2)', 'post2(body,1,2)']

  it('all parts run in order, and only `false` fails a postcondition', async () => {
    expect(await run({ post1: 0, post2: '' }, { failsafe: true })).toEqual({
      log: WHOLE,
      result: 'body',
    })
  })

  it('the first no throws, and nothing more runs', async () => {
    const { log, error } = await run({ pre1: 0 })
    expect(log).toEqual(['pre1(1,2)'])
    expect(error).toBeInstanceOf(PreconditionError)
    expect(error).toMatchObject({
      code: 'CONDI_PRECONDITION_FAILED',
      method: 'body',
      condition: 'pre1',
    })
    expect(error).not.toHaveProperty('statusCode')
  })

  it('a failsafe or mute takes the place of the call and its postconditions', async () => {
    expect(await run({ pre2: false, refused: true }, { failsafe: true })).toEqual({
      log: [...WHOLE.slice(0, 2), 'failsafe(1,2)'],
      result: 'failsafe',
    })
    expect(await run({ pre2: false }, { mute: true })).toEqual({
      log: WHOLE.slice(0, 2),
      result: undefined,
    })
  })

  it('a throw is no refusal, and no postcondition follows it', async () => {
    const error = new Error('down')
    expect(await run({ pre1: error }, { mute: true })).toEqual({ log: WHOLE.slice(0, 1), error })
    expect(await run({ body: error })).toEqual({ log: WHOLE.slice(0, 3), error })
  })

  it('all postconditions run, and the first false is the error', async () => {
    const { log, error } = await run({ post1: false, post2: false })
    expect(log).toEqual(WHOLE)
    expect(error).toBeInstanceOf(PostconditionError)
    expect(error).toMatchObject({
      code: 'CONDI_POSTCONDITION_FAILED',
      method: 'body',
      condition: 'post1',
    })
  })
})

it('a promise from a plain function is awaited, and a forgotten await is no yes', async () => {
  const body = vi.fn()
  const owns = predicate('owns', async () => false)
  await expect(contract(body, { pre: () => later(false) })()).rejects.toBeInstanceOf(
    PreconditionError,
  )
  await expect(contract(body, { pre: async () => owns() && true })()).rejects.toEqual(
    coded('INVALID_RESULT'),
  )
  expect(body).not.toHaveBeenCalled()
})

it('a wrapped function keeps its name, length and this', () => {
  const till = {
    cash: 5,
    pay: contract(
      function pay(amount) {
        return this.cash - amount
      },
      {
        pre(amount) {
          return amount <= this.cash
        },
      },
    ),
  }
  expect([till.pay.name, till.pay.length, till.pay(2)]).toEqual(['pay', 1, 3])
  expect(() => till.pay(6)).toThrow(PreconditionError)
})

it('a rule, handle or chain gives the error its name, status and reasons', () => {
  const options = { status: 402, reason: 'Not paid.' }
  const paid = predicate('paid', () => false, options)
  const conditions = {
    canShip: predicate('canShip', () => paid()),
    isPaid: createScope().predicate('isPaid', () => false, options),
    settled: fluent().flag('settled', options).is.settled,
  }
  for (const [condition, pre] of Object.entries(conditions)) {
    expect(thrownBy(() => contract(() => {}, { pre })({}))).toMatchObject({
      condition,
      statusCode: 402,
      cause: { reasons: ['Not paid.'] },
    })
  }
})

it("a precondition's 404 does not say what was refused", () => {
  const cancel = contract(function cancel() {}, {
    pre: predicate('owns', () => false, { status: 404 }),
  })
  expect(thrownBy(cancel)).toMatchObject({
    statusCode: 404,
    message: 'Not Found',
    condition: 'owns',
  })
})

const yes = () => true
it.each([
  [() => contract('pay', {}), 'contract needs a function'],
  [() => contract(yes), 'options as an object'],
  [() => contract(yes, { pre: [yes, 'paid'] }), '"pre" to be a function or an array of functions'],
  [() => contract(yes, { pre: undefined }), '"pre"'],
  [() => contract(yes, { before: yes }), 'no option "before"'],
  [() => contract(yes, { pre: yes, failsafe: yes, mute: true }), 'a failsafe or mute. Drop one'],
  [() => contract(yes, { post: yes, mute: true }), 'but no precondition'],
])('%s is refused', (misuse, message) => {
  expect(misuse).toThrow(coded('INVALID_ARGUMENT', message))
})
