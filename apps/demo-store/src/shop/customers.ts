import { type Database, select } from './database.js'

export interface Customer {
  id: string
  name: string
  role: 'guest' | 'customer' | 'staff'
  /** Cancelled orders do not count. */
  orderCount: number
}

const GUEST: Customer = { id: 'guest', name: 'Guest', role: 'guest', orderCount: 0 }

const CUSTOMERS = `
  SELECT *, (
    SELECT count(*) FROM orders WHERE customerId = customers.id AND cancelledAt IS NULL
  ) AS orderCount FROM customers`

export function listCustomers(db: Database): Customer[] {
  return select<Customer>(db, `${CUSTOMERS} ORDER BY rowid`)
}

export function customerOrGuest(db: Database, id = GUEST.id): Customer {
  return select<Customer>(db, `${CUSTOMERS} WHERE id = ?`, [id])[0] ?? GUEST
}
