import type { Request, Response } from 'express'
import { invalidArgument } from '../../errors.js'
import type { Audience, Listener } from '../../guards/decision.js'

const kAudience = Symbol('condi.audience')
/** The requests in which a guard ran ahead of every mount. We do not write to those: one may be a mock. */
const unheard = new WeakSet<Request>()

type Heard = Request & { [kAudience]?: Audience }

/** Adds a mount's listener to the request, and gives them all. */
export function addListener(request: Heard, response: Response, listener: Listener): Audience {
  const earlier = request[kAudience]
  if (unheard.has(request)) {
    throw invalidArgument(
      'A guard ran ahead of condi, so "onDecision" could not hear it. Mount condi ahead of all guards.',
    )
  }
  const listeners = earlier ? [...new Set([...earlier.listeners, listener])] : [listener]
  request[kAudience] = { listeners, request, response }
  return request[kAudience]
}

/** Gives a guard the listeners of its request. */
export function audienceOf(request: Heard): Audience | undefined {
  if (!request.condi) unheard.add(request)
  return request[kAudience]
}
