import { fileURLToPath } from 'node:url'
import formbody from '@fastify/formbody'
import staticFiles from '@fastify/static'
import view from '@fastify/view'
import condi, { guard } from 'condi/fastify'
import { Eta } from 'eta'
import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify'
import { cartRoutes } from './routes/cart.js'
import { checkoutRoutes } from './routes/checkout.js'
import { errorPages, onBadAddress } from './routes/errors.js'
import { orderRoutes } from './routes/orders.js'
import { productRoutes } from './routes/products.js'
import { signInRoutes } from './routes/sign-in.js'
import { staffRoutes } from './routes/staff.js'
import { SimulatedCarrier } from './shop/carrier.js'
import { type Database, openDatabase } from './shop/database.js'
import { absorbDoubleClicks } from './web/double-clicks.js'
import { signedInOnly } from './web/guards.js'
import { addNotices } from './web/notices.js'
import { RefusalLog } from './web/refusals.js'
import { redirectRefusedForms } from './web/refused-forms.js'
import { addSecurity } from './web/security.js'
import { addSession } from './web/session.js'
import { sharedHelpers } from './web/shared-helpers.js'
import { addTracker } from './web/tracker.js'

export interface AppOptions {
  /** Adds Condi's inspector to every page. */
  inspect?: boolean
  logger?: FastifyServerOptions['logger']
  db?: Database
  carrier?: SimulatedCarrier
}

export async function buildApp({
  inspect = false,
  logger = false,
  db = openDatabase(),
  carrier = new SimulatedCarrier(),
}: AppOptions = {}): Promise<FastifyInstance> {
  const app = Fastify({ logger, frameworkErrors: onBadAddress })
  app.addHook('onClose', async () => db.close())
  const refusals = new RefusalLog()

  // Condi comes first, so that every later hook finds `request.condi`.
  await app.register(condi, {
    passes: false,
    requireGuards: true,
    onDecision: (decision, request) => refusals.note(decision, request),
    shared: sharedHelpers,
    inspect,
  })
  await app.register(view, { engine: { eta: new Eta() }, root: folder('views') })
  await app.register(formbody)
  await addSession(app, db)
  addNotices(app)
  absorbDoubleClicks(app)
  addTracker(app, carrier)
  await addSecurity(app, { inspect })
  // This comes after `absorbDoubleClicks`, which would take its redirect for a success.
  redirectRefusedForms(app)

  errorPages(app)
  productRoutes(app, db)
  cartRoutes(app, db)
  signInRoutes(app, db)
  app.register(async (signedIn) => {
    signedIn.addHook('preHandler', signedInOnly)
    checkoutRoutes(signedIn, db)
    orderRoutes(signedIn, db)
    staffRoutes(signedIn, db, carrier, refusals)
  })
  // A package adds these routes, so their plugin has one guard that counts for them all.
  app.register(async (files) => {
    files.addHook(
      'onRequest',
      guard(() => true, { sufficient: true }),
    )
    await files.register(staticFiles, { root: folder('public'), prefix: '/static/' })
  })
  return app
}

function folder(name: string): string {
  return fileURLToPath(new URL(`../${name}`, import.meta.url))
}
