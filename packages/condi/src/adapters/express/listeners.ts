import type { Request, Response } from 'express'
import { invalidArgument } from '../../errors.js'
import type { Audience, Listener } from '../../guards/decision.js'

/** It is `null` once a guard has run ahead of every mount of Condi. */
const kAudience = Symbol('condi.audience')

type Heard = Request & { [kAudience]?: Audience | null }

/** Adds a mount's listener to the request, and gives them all. */
export function addListener(request: Heard, response: Response, listener: Listener): Audience {
  const earlier = request[kAudience]
  if (earlier === null) {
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
  if (!request.condi) request[kAudience] = null
  return request[kAudience] ?? undefined
}
