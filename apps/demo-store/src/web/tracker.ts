import type { FastifyInstance } from 'fastify'
import { createTracker, type SimulatedCarrier, type Tracker } from '../shop/carrier.js'

declare module 'fastify' {
  interface FastifyRequest {
    tracker: Tracker
  }
}

/** All helpers and rules of a request share one tracker, so they ask the carrier once. */
export function addTracker(app: FastifyInstance, carrier: SimulatedCarrier): void {
  app.decorateRequest('tracker')
  app.addHook('onRequest', async (request) => {
    request.tracker = createTracker(carrier, (err) => {
      request.log.warn({ err }, 'The carrier did not answer')
    })
  })
}
