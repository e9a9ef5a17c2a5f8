import { AsyncLocalStorage } from 'node:async_hooks'
import { PGlite } from '@electric-sql/pglite'
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { deferred, fastifyApp, later, range, raw, warning, watchWarnings } from '../support.js'

let db
beforeAll(async () => {
  db = await PGlite.create()
  await db.exec('create table notes (text text)')
}, 120_000)
beforeEach(() => db.exec('delete from notes'))
afterAll(() => db.close())

async function serve(options, handler) {
  const { app } = await fastifyApp(options)
  return app.get('/', handler).inject('/')
}

describe('inside a transaction that has inserted a row', () => {
  async function save(options, preloaded) {
    const warnings = watchWarnings()
    let plans = 0
    const { body } = await serve(options, async ({ condi }, reply) => {
      await db.exec("begin; insert into notes values ('new')")
      condi.predicate('isGuest', async () => (await db.query('select true as yes')).rows[0].yes)
      // A guest has no number, so PostgreSQL refuses this, and with it the whole transaction.
      condi.synonym('plan', async () => ++plans && db.query('select $1::int', ['guest']))
      await condi.preload(preloaded)
      const page = await reply.viewAsync(raw("Saved<%= it.isGuest() ? '' : it.plan() %>"))
      await db.exec('commit')
      return page
    })
    const { rows } = await db.query('select * from notes')
    return { body, plans, saved: rows.length, warnings }
  }

  it.each([true, false])('a preloaded branch keeps the row, with passes: %s', async (passes) => {
    expect(await save({ passes }, ['isGuest'])).toEqual({
      body: 'Saved',
      plans: 0,
      saved: 1,
      warnings: [],
    })
  })

  it('a guess that loses the row is not silent', async () => {
    expect(await save({}, [])).toEqual({
      body: 'Saved',
      plans: 1,
      saved: 0,
      warnings: [warning('GUESS_FAILED', '"plan"', 'transaction')],
    })
  })
})

describe("on a connection that is set to the request's tenant", () => {
  async function tenantsOfSlowQuery(preloaded) {
    const warnings = watchWarnings()
    const [slowStep, seen] = [deferred(), []]
    await serve({}, async ({ condi }, reply) => {
      await db.exec("set app.tenant = 'first'")
      condi.predicate('isGuest', async () => true)
      condi.synonym('slowPlan', async () => {
        await slowStep.promise
        seen.push(db.query("select current_setting('app.tenant') as tenant"))
      })
      await condi.preload(preloaded)
      return reply.view(raw("<%= it.isGuest() ? '' : it.slowPlan() %>"))
    })
    await db.exec("set app.tenant = 'next'")
    await later(slowStep.resolve())
    return [(await Promise.all(seen)).map(({ rows }) => rows[0].tenant), warnings]
  }

  it('no query outlives a page whose branch is preloaded', async () => {
    expect(await tenantsOfSlowQuery(['isGuest'])).toEqual([[], []])
  })

  it('a guess that runs as the next tenant is not silent', async () => {
    expect(await tenantsOfSlowQuery([])).toEqual([
      ['next'],
      [warning('GUESS_UNFINISHED', '"slowPlan"', 'connection')],
    ])
  })
})

it("200 rows fit a pool of two, and each query has the handler's async context", async () => {
  const transactions = new AsyncLocalStorage()
  let free = 2
  const query = async (n) => {
    if (free === 0) throw new Error('The pool is empty')
    free--
    const { rows } = await transactions.getStore().query('select $1::int * 2 as double', [n])
    free++
    return rows[0].double
  }
  const rows = range(200)
  const { body } = await serve({ passes: false }, async ({ condi }, reply) => {
    condi.synonym('double', query)
    await db.transaction((tx) =>
      transactions.run(tx, () => condi.preload('double', rows, { concurrency: 2 })),
    )
    return reply.view(raw('<%= it.rows.map((n) => it.double(n)) %>'), { rows })
  })
  expect(body).toBe(rows.map((n) => n * 2).join())
})
