import { PGlite } from '@electric-sql/pglite'
import { ensure, explain, filter, fluent, predicate, traced } from 'condi'
import { eq } from 'drizzle-orm'
import { pgTable, text } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { FRAMEWORKS } from '../engines/stacks.js'
import { send, warning, watchWarnings } from '../support.js'

const members = pgTable('members', { name: text('name') })
let client
let db
beforeAll(async () => {
  client = await PGlite.create()
  await client.exec("create table members (name text); insert into members values ('member')")
  db = drizzle({ client })
}, 120_000)
afterAll(() => client.close())

const rowsOf = (name) => db.select().from(members).where(eq(members.name, name))
const isMember = predicate('isMember', rowsOf)
const listOf = (name) => (name === 'member' ? [name] : [])
const isListed = predicate('isListed', listOf)
const chain = fluent().when('member', listOf)
const Club = traced(
  class Club {
    has(name) {
      return rowsOf(name)
    }
  },
  { has: { reason: 'Members only.' } },
)

const asPredicate = (test, options?) => (scope, name) =>
  scope.predicate('canEnter', () => test(name), options)

const behindSynonym = (test) => (scope, name) => {
  const access = scope.synonym('access', () => test(name), { memo: true })
  scope.predicate('canEnter', () => access())
  access()
}

const WAYS = {
  'the named predicate': asPredicate(rowsOf),
  'a rule below it': asPredicate(isMember),
  'a synchronous rule': asPredicate(isListed),
  'a rule two levels down': asPredicate(predicate('outer', async (name) => await isMember(name))),
  'a rule of a table': (scope, name) => scope.rules({ canEnter: isMember }, () => name),
  'a rule that a later yes overrules': asPredicate(async (name) => (await isMember(name)) || true),
  'a word of a chain': asPredicate((name) => chain.is.member(name)),
  'a traced method with a reason': asPredicate(async (name) => Boolean(await new Club().has(name))),
  'a rule inside ensure': asPredicate((name) => ensure(isMember, name)),
  'a rule inside explain': asPredicate(async (name) => Boolean(await explain(isMember, name))),
  'the test of a filter': asPredicate(async (name) => Boolean(await filter([name], rowsOf))),
  'a memo that was filled before': (scope, name) =>
    asPredicate(isListed, { memo: true })(scope, name)(),
  'a memo that was explained before': (scope, name) =>
    explain(asPredicate(isListed, { memo: true })(scope, name)),
  'a rule behind a memo synonym that has answered before': behindSynonym(isListed),
  'a rule behind a memo synonym that has started before': behindSynonym(async (name) =>
    isMember(name),
  ),
}

describe.each(FRAMEWORKS)('in %s', (framework, start) => {
  async function statusesFor(test, register = () => {}) {
    const shared = (scope, { query }) => void register(scope, query.name)
    const handler = ({ response }) => void response.send('secret')
    const { url } = await start('eta', handler, { guard: [test], options: { shared } })
    const statusOf = async (name) => (await send(`${url}/?name=${name}`)).status
    return { member: await statusOf('member'), stranger: await statusOf('stranger') }
  }

  it.each(Object.entries(WAYS))('no rows from %s are a 403', async (_, register) => {
    watchWarnings()
    expect(await statusesFor('canEnter', register)).toEqual({ member: 200, stranger: 403 })
  })

  it('so are no rows from a rule below a function, and they warn', async () => {
    const warnings = watchWarnings()
    const rule = predicate(`isIn${framework}`, rowsOf)
    expect(await statusesFor(({ query }) => rule(query.name))).toEqual({
      member: 200,
      stranger: 403,
    })
    expect(warnings).toEqual([warning('EMPTY_ARRAY', `"isIn${framework}"`, 'admits nobody')])
  })

  it('a rule that is negated does not admit on no rows either', async () => {
    watchWarnings()
    const register = asPredicate(async (name) => !(await isMember(name)))
    expect(await statusesFor('canEnter', register)).toEqual({ member: 403, stranger: 403 })
  })

  it('a hide rule with no rows hides the record, and the rules after it do not run', async () => {
    watchWarnings()
    const owns = predicate('owns', rowsOf, { hide: true })
    const isOpen = predicate('isOpen', () => false, { status: 409 })
    const register = asPredicate(async (name) => (await owns(name)) && isOpen())
    expect(await statusesFor('canEnter', register)).toEqual({ member: 409, stranger: 404 })
  })
})

it('outside a guard, no rows stay a yes', async () => {
  watchWarnings()
  expect([await isMember('stranger'), (await explain(isMember, 'stranger')).result]).toEqual([
    true,
    true,
  ])
})
