import { contract } from 'condi'
import type { Cart } from './cart.js'
import type { Customer } from './customers.js'
import type { Database } from './database.js'
import { findOrder } from './orders.js'
import { shipsFree } from './rules.js'

export const SHIPPING_CENTS = { free: 0, ground: 7_95, express: 19_95 }

export interface Purchase {
  customer: Customer
  cart: Cart
  shipping: keyof typeof SHIPPING_CENTS
}

/** Returns the order's id. Call it in a transaction, which a failed postcondition rolls back. */
export const placeOrder = contract(saveOrder, {
  pre: [cartIsReady, shippingIsAllowed],
  post: chargesWhatWasShown,
})

function cartIsReady({ cart }: Purchase): boolean {
  return cart.hasItems && cart.isInStock
}

function shippingIsAllowed({ customer, cart, shipping }: Purchase): boolean {
  return shipping !== 'free' || shipsFree(customer, cart)
}

function chargesWhatWasShown(orderId: number, { cart, shipping }: Purchase, db: Database): boolean {
  return findOrder(db, orderId)?.totalCents === cart.totalCents + SHIPPING_CENTS[shipping]
}

function saveOrder({ customer, cart, shipping }: Purchase, db: Database): number {
  const { lastInsertRowid: orderId } = db.run(
    'INSERT INTO orders (customerId, shippingCents) VALUES (?, ?)',
    [customer.id, SHIPPING_CENTS[shipping]],
  )
  for (const { id, quantity, priceCents } of cart.lines) {
    db.run('INSERT INTO orderLines VALUES (?, ?, ?, ?)', [orderId, id, quantity, priceCents])
    db.run('UPDATE products SET stock = stock - ? WHERE id = ?', [quantity, id])
  }
  db.run('DELETE FROM cartLines WHERE cartId = ?', [cart.id])
  return Number(orderId)
}
