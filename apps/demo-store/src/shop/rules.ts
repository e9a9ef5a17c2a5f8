import { predicate } from 'condi'
import type { Tracker } from './carrier.js'
import type { Cart } from './cart.js'
import type { Customer } from './customers.js'
import { dollars } from './money.js'
import type { Order } from './orders.js'
import type { Product } from './products.js'

export const FREE_SHIPPING_OVER_CENTS = 100_00
export const MAX_QUANTITY = 99

/** The actor of the table below: the customer, and the lookups that the request's rules share. */
export interface Visitor extends Customer {
  tracker: Tracker
}

const isNewCustomer = predicate(
  'isNewCustomer',
  (customer: Customer) => customer.role === 'customer' && customer.orderCount === 0,
  { reason: 'Free shipping is for new customers.' },
)

const isLargeCart = predicate(
  'isLargeCart',
  (cart: Cart) => cart.totalCents > FREE_SHIPPING_OVER_CENTS,
  { reason: `Free shipping needs more than ${dollars(FREE_SHIPPING_OVER_CENTS)} in the cart.` },
)

export const shipsFree = predicate(
  'shipsFree',
  (customer: Customer, cart: Cart) => isNewCustomer(customer) && isLargeCart(cart),
)

function tooFew({ name, stock }: Product, quantity: number): string {
  return `You asked for ${quantity} × ${name}, but we have ${stock}.`
}

const canSupply = predicate(
  'canSupply',
  (product: Product, quantity: number) => quantity <= product.stock,
  { reason: tooFew, status: 409 },
)

export const isInStock = predicate('isInStock', (cart: Cart) => cart.shortages.length === 0, {
  reason: ({ shortages }) => {
    const items = shortages.map((line) => tooFew(line, line.quantity))
    return `We no longer have enough stock for your cart. ${items.join(' ')}`
  },
  status: 409,
})

const isQuantity = predicate(
  'isQuantity',
  (quantity: number) => Number.isInteger(quantity) && quantity >= 1 && quantity <= MAX_QUANTITY,
  { reason: `The quantity must be a whole number from 1 to ${MAX_QUANTITY}.`, status: 400 },
)

export const isInCart = predicate(
  'isInCart',
  (product: Product, cart: Cart) => cart.quantityOf(product.id) > 0,
  { reason: ({ name }) => `${name} is no longer in your cart.`, status: 409 },
)

export const canPutInCart = predicate(
  'canPutInCart',
  (product: Product, quantity: number) => isQuantity(quantity) && canSupply(product, quantity),
)

// Its no is a bare 404, so that nobody learns which order numbers exist.
const owns = predicate(
  'owns',
  (customer: Customer, order: Order) => order.customerId === customer.id,
  { hide: true },
)

const isOpen = predicate('isOpen', (order: Order) => order.cancelledAt === null, {
  reason: 'This order has been cancelled.',
})

const isTracked = predicate(
  'isTracked',
  async (order: Order, tracker: Tracker) => (await tracker.load(order.id)).status !== 'unknown',
  { reason: 'We cannot cancel until the carrier answers.', status: 503 },
)

const isInWarehouse = predicate(
  'isInWarehouse',
  async (order: Order, tracker: Tracker) => (await tracker.load(order.id)).status === 'processing',
  { reason: 'This order has already left our warehouse.' },
)

const canCancel = predicate(
  'canCancel',
  async (visitor: Visitor, order: Order) =>
    owns(visitor, order) &&
    isOpen(order) &&
    (await isTracked(order, visitor.tracker)) &&
    (await isInWarehouse(order, visitor.tracker)),
)

const isSignedIn = predicate('isSignedIn', ({ role }: Customer) => role !== 'guest')

// A role that is added later may not shop until it is listed here.
const canShop = predicate('canShop', ({ role }: Customer) => ['customer', 'staff'].includes(role))

const isStaff = predicate('isStaff', ({ role }: Customer) => role === 'staff', {
  reason: 'This page is for staff only.',
})

/** The rules whose first parameter is the visitor. Each is a helper of every page, and a guard. */
export const rules = { isSignedIn, canShop, isStaff, canCancel }
