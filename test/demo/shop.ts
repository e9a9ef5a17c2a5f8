import { onTestFinished } from 'vitest'
import { type AppOptions, buildApp } from '../../apps/demo-store/src/app.js'
import { SimulatedCarrier } from '../../apps/demo-store/src/shop/carrier.js'
import { openDatabase } from '../../apps/demo-store/src/shop/database.js'

/** These fields make a valid form for every route. */
export const FIELDS = { quantity: '2', customerId: 'new', shipping: 'ground', online: 'false' }

/** A fresh shop that closes when the test ends. */
export async function openShop(options: Pick<AppOptions, 'inspect' | 'logger'> = {}) {
  const db = openDatabase()
  const carrier = new SimulatedCarrier(0)
  const app = await buildApp({ ...options, db, carrier })
  onTestFinished(() => app.close())
  const stockOf = (id: string) => db.get('SELECT stock FROM products WHERE id = ?', [id])?.stock
  const placedOrders = () => db.all('SELECT customerId, shippingCents FROM orders WHERE id > 1005')
  return { app, db, carrier, stockOf, placedOrders }
}
