import { type Database, select, transaction } from './database.js'

export interface Order {
  id: number
  customerId: string
  items: string
  shippingCents: number
  totalCents: number
  cancelledAt: string | null
}

const ORDERS = `
  SELECT orders.id, customerId, shippingCents, cancelledAt,
    group_concat(quantity || ' × ' || name, ', ') AS items,
    sum(quantity * orderLines.priceCents) + shippingCents AS totalCents
  FROM orders
  JOIN orderLines ON orderId = orders.id
  JOIN products ON products.id = productId`

export function ordersOf(db: Database, customerId: string): Order[] {
  const sql = `${ORDERS} WHERE customerId = ? GROUP BY orders.id ORDER BY orders.id DESC`
  return select<Order>(db, sql, [customerId])
}

export function findOrder(db: Database, id: number): Order | undefined {
  return select<Order>(db, `${ORDERS} WHERE orders.id = ? GROUP BY orders.id`, [id])[0]
}

export function cancelOrder(db: Database, id: number): void {
  transaction(db, () => {
    const cancel = 'UPDATE orders SET cancelledAt = datetime() WHERE id = ? AND cancelledAt IS NULL'
    // Two tabs may both pass the rule while the carrier answers, and must restock once.
    if (db.run(cancel, [id]).changes === 0) return
    db.run(
      `UPDATE products SET stock = stock + quantity
       FROM orderLines WHERE productId = products.id AND orderId = ?`,
      [id],
    )
  })
}
