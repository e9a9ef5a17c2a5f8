import { randomBytes, randomUUID } from 'node:crypto'
import cookie from '@fastify/cookie'
import session from '@fastify/session'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { type Cart, findCart } from '../shop/cart.js'
import { type Customer, customerOrGuest } from '../shop/customers.js'
import type { Database } from '../shop/database.js'

declare module 'fastify' {
  interface Session {
    customerId?: string
    cartId?: string
    /** The page that sent a guest to sign in. */
    returnTo?: string
  }

  interface FastifyRequest {
    readonly customer: Customer
    readonly cart: Cart
  }
}

export async function addSession(app: FastifyInstance, db: Database): Promise<void> {
  // Sessions end with the process, as the database does, so the secret can too.
  const secret = randomBytes(32).toString('hex')
  await app.register(cookie, { secret })
  await app.register(session, {
    secret,
    cookie: { secure: 'auto', sameSite: 'lax' },
    saveUninitialized: false,
    rolling: false,
  })

  // Getters read the database each time, so checkout sees both as its transaction does.
  app.decorateRequest('customer', {
    getter(this: FastifyRequest): Customer {
      return customerOrGuest(db, this.session.customerId)
    },
  })
  app.decorateRequest('cart', {
    getter(this: FastifyRequest): Cart {
      this.session.cartId ??= randomUUID()
      return findCart(db, this.session.cartId)
    },
  })
}
