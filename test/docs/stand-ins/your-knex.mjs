// The manual's examples import this as the reader's own database.
import knex from 'knex'
import { db } from './db.mjs'

export const sql = knex({
  client: 'better-sqlite3',
  connection: { filename: ':memory:' },
  useNullAsDefault: true,
})
await sql.raw('create table issues (id int, project text, public int, open int)')
await sql.raw('create table members (name text, project text)')
await sql('issues').insert(db.issues)
await sql('members').insert({ name: 'member', project: 'shop' })
