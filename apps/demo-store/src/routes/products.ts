import { fluent } from 'condi'
import type { FastifyInstance } from 'fastify'
import type { Database } from '../shop/database.js'
import { dollars } from '../shop/money.js'
import { listProducts, type Product } from '../shop/products.js'
import { FREE_SHIPPING_OVER_CENTS } from '../shop/rules.js'
import { everyone } from '../web/guards.js'

const product = fluent<Product>()
  .values('edition', ['seasonal', 'numbered'])
  .when('inStock', ({ stock }) => stock > 0)
  .when('scarce', ({ stock }) => stock <= 5)
  .when('reduced', ({ priceCents, listPriceCents }) => priceCents < listPriceCents)

export function productRoutes(app: FastifyInstance, db: Database): void {
  app.get('/', { preHandler: everyone }, (request, reply) => {
    request.condi.predicate('isOnSale', product.is.inStock.and.reduced)
    request.condi.predicate('isLimited', product.is.inStock.and.seasonal.or.numbered)
    request.condi.predicate('isRunningLow', product.is.inStock.and.scarce)
    request.condi.predicate('isSoldOut', product.is.notInStock)
    return reply.view('products', {
      products: listProducts(db),
      freeShippingOverCents: FREE_SHIPPING_OVER_CENTS,
      dollars,
    })
  })
}
