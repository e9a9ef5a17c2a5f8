import sqlite, { type BindValues, type Database } from 'node-sqlite3-wasm'
import { SAMPLE_DATA, SCHEMA } from './seed.js'

export type { Database }

/** A new database in memory, with the sample data. */
export function openDatabase(): Database {
  const db = new sqlite.Database()
  db.exec(SCHEMA)
  db.exec(SAMPLE_DATA)
  return db
}

/** The driver cannot know a query's columns, so the caller names their type. */
export function select<Row>(db: Database, sql: string, values?: BindValues): Row[] {
  return db.all(sql, values) as Row[]
}

/** `work` must be synchronous: all requests share the one connection. */
export function transaction<T>(db: Database, work: () => T): T {
  db.exec('BEGIN')
  try {
    const result = work()
    db.exec('COMMIT')
    return result
  } catch (error) {
    if (db.inTransaction) db.exec('ROLLBACK')
    throw error
  }
}
