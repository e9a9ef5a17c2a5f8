import { traced } from 'condi'
import { type Database, select } from './database.js'
import type { Product } from './products.js'

export interface CartLine extends Product {
  quantity: number
  totalCents: number
}

export class Cart {
  constructor(
    readonly id: string,
    readonly lines: readonly CartLine[],
  ) {}

  get count(): number {
    return this.lines.reduce((sum, line) => sum + line.quantity, 0)
  }

  get totalCents(): number {
    return this.lines.reduce((sum, line) => sum + line.totalCents, 0)
  }

  get hasItems(): boolean {
    return this.lines.length > 0
  }

  get shortages(): CartLine[] {
    return this.lines.filter((line) => line.quantity > line.stock)
  }

  /** Differs between two carts if any item, quantity or price does. */
  get contents(): string {
    return this.lines.map((line) => `${line.quantity} ${line.id} ${line.priceCents}`).join()
  }

  quantityOf(productId: string): number {
    return this.lines.find((line) => line.id === productId)?.quantity ?? 0
  }
}

// The getter stays plain, and can now explain a no as a rule does.
traced(Cart, { hasItems: { reason: 'Your cart is empty.', status: 409 } })

export function findCart(db: Database, id: string): Cart {
  const sql = `
    SELECT products.*, quantity, quantity * priceCents AS totalCents
    FROM cartLines JOIN products ON products.id = productId
    WHERE cartId = ? ORDER BY products.rowid`
  return new Cart(id, select<CartLine>(db, sql, [id]))
}

export function putInCart(db: Database, cart: Cart, productId: string, quantity: number): void {
  db.run('REPLACE INTO cartLines VALUES (?, ?, ?)', [cart.id, productId, quantity])
}

export function removeFromCart(db: Database, cart: Cart, productId: string): void {
  db.run('DELETE FROM cartLines WHERE cartId = ? AND productId = ?', [cart.id, productId])
}
