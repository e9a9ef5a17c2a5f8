import csrf from '@fastify/csrf-protection'
import helmet from '@fastify/helmet'
import type { FastifyInstance } from 'fastify'

export async function addSecurity(
  app: FastifyInstance,
  { inspect }: { inspect: boolean },
): Promise<void> {
  await app.register(helmet, {
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        scriptSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
        // The inspector's looks are style attributes. The shop itself has none.
        styleSrcAttr: [inspect ? "'unsafe-inline'" : "'none'"],
      },
    },
  })

  // Every page shows who is signed in, so Back must not find one in the cache. Static files set
  // a header of their own.
  app.addHook('onSend', async (_request, reply) => {
    if (!reply.hasHeader('cache-control')) reply.header('cache-control', 'no-store')
  })

  await app.register(csrf, { sessionPlugin: '@fastify/session' })
  // One hook for every form, so that a new route cannot forget it.
  app.addHook('preValidation', (request, reply, done) => {
    if (request.method === 'POST' && !request.is404) app.csrfProtection(request, reply, done)
    else done()
  })
}
