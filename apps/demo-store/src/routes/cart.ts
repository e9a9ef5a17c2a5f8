import { ConditionError } from 'condi'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { putInCart, removeFromCart } from '../shop/cart.js'
import type { Database } from '../shop/database.js'
import { dollars } from '../shop/money.js'
import { findProduct } from '../shop/products.js'
import { canPutInCart, isInCart, MAX_QUANTITY } from '../shop/rules.js'
import { everyone } from '../web/guards.js'

interface CartForm {
  Body: Record<string, string> | undefined
}

interface LineForm extends CartForm {
  Params: { productId: string }
}

/** What the visitor asked for, by the product's id. */
type Quantities = Map<string, number>

// A rule judges each quantity, so that a bad one gets its reason beside the cart.
const schema = { body: { type: ['object', 'null'], additionalProperties: { type: 'string' } } }

export function cartRoutes(app: FastifyInstance, db: Database): void {
  app.get<CartForm>('/cart', { preHandler: everyone }, (request, reply) => showCart(request, reply))

  app.post<CartForm>('/cart', { preHandler: everyone, schema }, (request, reply) => {
    const next = ['/', '/checkout'].find((page) => page === request.body?.next)
    return save(request, reply, editedQuantities(request), { next })
  })

  app.post<LineForm>(
    '/cart/:productId/add',
    { preHandler: everyone, schema, config: { everyClickCounts: true } },
    (request, reply) => {
      const { productId } = request.params
      return save(request, reply, new Map([[productId, request.cart.quantityOf(productId) + 1]]))
    },
  )

  app.post<LineForm>(
    '/cart/:productId/update',
    { preHandler: everyone, schema },
    (request, reply) =>
      save(request, reply, new Map([[request.params.productId, Number(request.body?.quantity)]])),
  )

  app.post<LineForm>(
    '/cart/:productId/remove',
    { preHandler: everyone, schema },
    (request, reply) => {
      const { productId } = request.params
      const edited = editedQuantities(request)
      edited.delete(productId)
      removeFromCart(db, request.cart, productId)
      return save(request, reply, edited, { removed: findProduct(db, productId)?.name })
    },
  )

  /** Saves all of the quantities, or none. */
  async function save(
    request: FastifyRequest<CartForm>,
    reply: FastifyReply,
    quantities: Quantities,
    { next = '/cart', removed = '' } = {},
  ): Promise<FastifyReply> {
    const refuse = (status: number, problem: string) =>
      showCart(request, reply.code(status), { problem, removed })
    request.condi.predicate('isInCart', (product) => isInCart(product, request.cart))
    request.condi.predicate('canPutInCart', canPutInCart)
    try {
      for (const [id, quantity] of quantities) {
        const product = findProduct(db, id)
        if (!product) return refuse(404, 'We do not sell that product.')
        // Another tab may have removed a row that this page showed.
        if (request.body?.[`shown-${id}`]) await request.condi.ensure('isInCart', product)
        await request.condi.ensure('canPutInCart', product, quantity)
      }
    } catch (error) {
      if (!(error instanceof ConditionError)) throw error
      return refuse(error.statusCode, error.reasons.join(' '))
    }
    for (const [id, quantity] of quantities) putInCart(db, request.cart, id, quantity)
    return reply.redirect(next, 303)
  }
}

/**
 * The cart is one form, so each of its buttons sends the quantities of all rows. Another tab may
 * have changed the cart since, so only a field that differs from what its page showed is an edit.
 */
function editedQuantities({ cart, body }: FastifyRequest<CartForm>): Quantities {
  const edited: Quantities = new Map()
  for (const [field, typed] of Object.entries(body ?? {})) {
    const id = field.match(/^quantity-(.+)/)?.[1]
    if (!id) continue
    // For a client that does not say what it showed, the cart as it is stands in.
    const shown = Number(body?.[`shown-${id}`] ?? cart.quantityOf(id))
    if (shown > 0 && Number(typed) !== shown) edited.set(id, Number(typed))
  }
  return edited
}

function showCart(
  request: FastifyRequest<CartForm>,
  reply: FastifyReply,
  { problem = '', removed = '' } = {},
): FastifyReply {
  const { cart } = request
  const edited = editedQuantities(request)
  return reply.view('cart', { cart, edited, maxQuantity: MAX_QUANTITY, problem, removed, dollars })
}
