// With a type provider, a guard's function names its own types, and the handler keeps the route's.
import { type Static, Type, type TypeBoxTypeProvider } from '@fastify/type-provider-typebox'
import { guard } from 'condi/fastify'
import Fastify, { type FastifyRequest } from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import { z } from 'zod'
import { exactly } from './exactly.js'

const params = Type.Object({ id: Type.Number() })
type ByTypeBox = FastifyRequest<{ Params: Static<typeof params> }>
Fastify()
  .withTypeProvider<TypeBoxTypeProvider>()
  .get(
    '/:id',
    { schema: { params }, preHandler: guard((request: ByTypeBox) => request.params.id > 0) },
    (request) => exactly<number>()(request.params.id),
  )

const zodParams = z.object({ id: z.number() })
type ByZod = FastifyRequest<{ Params: z.infer<typeof zodParams> }>
Fastify()
  .withTypeProvider<ZodTypeProvider>()
  .get(
    '/:id',
    {
      schema: { params: zodParams },
      preHandler: guard('canSee', { load: (request: ByZod) => request.params.id }),
    },
    (request) => exactly<number>()(request.params.id),
  )
