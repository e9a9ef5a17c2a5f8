import { type ConditionError, createScope, type Decision, type Explanation } from 'condi'
import condiForExpress from 'condi/express'
import condi, { guard } from 'condi/fastify'
import Fastify from 'fastify'
import { exactly } from './exactly.js'

Fastify().register(condi, {
  requireGuards: true,
  onDecision: (decision, request, reply) => {
    exactly<Decision>()(decision)
    exactly<number | undefined>()(decision.error?.statusCode)
    exactly<Explanation | undefined>()(decision.explanation)
    request.log.info({ status: reply.statusCode })
  },
})
condiForExpress({ onDecision: async ({ name }, req, res) => name + req.path + res.statusCode })
// @ts-expect-error there is no list of exceptions
condiForExpress({ requireGuards: ['/health'] })

guard('signedIn', { sufficient: false })
// @ts-expect-error it is a boolean
guard('signedIn', { sufficient: 'no' })

declare const isValid: boolean
declare function find(): Promise<{ id: number } | undefined>
exactly<{ id: number }>()(guard('canSee', { load: () => isValid && find() }).loaded({}))
exactly<{ id: number }>()(guard('canSee', { load: async () => isValid && find() }).loaded({}))

exactly<Promise<true>>()(createScope().ensure('canSee', 1, 'two'))
export const ensureAny = <Name extends string>(name: Name) => createScope().ensure(name, 1)

declare const error: ConditionError
exactly<Explanation | undefined>()(error.explanation)
error.explanation = undefined
