import type { Decision } from 'condi'
import type { FastifyRequest } from 'fastify'
import { signedInOnly } from './guards.js'

const MAX_REFUSALS = 20
const MAX_URL_LENGTH = 100

/** Text only, so that the log keeps no request or record alive. */
export interface Refusal {
  time: string
  who: string
  what: string
  why: string
}

/** The latest refusals, newest first. A real shop writes each decision to lasting storage. */
export class RefusalLog {
  latest: readonly Refusal[] = []

  note({ allowed, guard, name, explanation }: Decision, request: FastifyRequest): void {
    // Sending a guest to sign in is routine, and would push the real refusals out of the list.
    if (allowed || guard === signedInOnly) return
    const refusal = {
      time: `${new Date().toISOString().slice(11, 19)} UTC`,
      who: request.customer.name,
      what: `${request.method} ${request.url.slice(0, MAX_URL_LENGTH)}`,
      why: String(
        explanation ?? `${name} gave no answer: a record was missing, or an error arose.`,
      ),
    }
    this.latest = [refusal, ...this.latest].slice(0, MAX_REFUSALS)
  }
}
