import { type Database, select } from './database.js'

export interface Product {
  id: string
  name: string
  edition: 'regular' | 'seasonal' | 'numbered'
  priceCents: number
  listPriceCents: number
  stock: number
}

export function listProducts(db: Database): Product[] {
  return select<Product>(db, 'SELECT * FROM products ORDER BY rowid')
}

export function findProduct(db: Database, id: string): Product | undefined {
  return select<Product>(db, 'SELECT * FROM products WHERE id = ?', [id])[0]
}
