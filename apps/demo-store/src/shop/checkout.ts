import { contract, predicate } from 'condi'
import type { Cart } from './cart.js'
import type { Customer } from './customers.js'
import type { Database } from './database.js'
import { findOrder } from './orders.js'
import { isInStock, shipsFree } from './rules.js'

export const SHIPPING = {
  free: { name: 'Free ground shipping', cents: 0 },
  ground: { name: 'Ground', cents: 7_95 },
  express: { name: 'Express', cents: 19_95 },
}

export type Shipping = keyof typeof SHIPPING

export interface Purchase {
  customer: Customer
  cart: Cart
  shipping: Shipping
  /** What the checkout page showed, which is what the customer agreed to. */
  shown: { contents: string; totalCents: number }
}

export function totalOf(cart: Cart, shipping: Shipping): number {
  return cart.totalCents + SHIPPING[shipping].cents
}

const isAsShown = predicate(
  'isAsShown',
  ({ cart, shipping, shown }: Purchase) =>
    cart.contents === shown.contents && totalOf(cart, shipping) === shown.totalCents,
  { reason: 'Your cart has changed. Please check it, and place the order again.', status: 409 },
)

export const canPlace = predicate('canPlace', (purchase: Purchase) => {
  const { customer, cart, shipping } = purchase
  return (
    cart.hasItems &&
    isAsShown(purchase) &&
    isInStock(cart) &&
    (shipping !== 'free' || shipsFree(customer, cart))
  )
})

/** Returns the order's id. Call it in a transaction, which a failed postcondition rolls back. */
export const placeOrder = contract(saveOrder, { pre: canPlace, post: chargesWhatWasShown })

function chargesWhatWasShown(orderId: number, { shown }: Purchase, db: Database): boolean {
  return findOrder(db, orderId)?.totalCents === shown.totalCents
}

function saveOrder({ customer, cart, shipping }: Purchase, db: Database): number {
  const { lastInsertRowid: orderId } = db.run(
    'INSERT INTO orders (customerId, shippingCents) VALUES (?, ?)',
    [customer.id, SHIPPING[shipping].cents],
  )
  for (const { id, quantity, priceCents } of cart.lines) {
    db.run('INSERT INTO orderLines VALUES (?, ?, ?, ?)', [orderId, id, quantity, priceCents])
    db.run('UPDATE products SET stock = stock - ? WHERE id = ?', [quantity, id])
  }
  db.run('DELETE FROM cartLines WHERE cartId = ?', [cart.id])
  return Number(orderId)
}
