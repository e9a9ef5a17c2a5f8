import type { Certain, Helper, WrittenKey } from './model.js'
import { alwaysPrecedes, leadsTo, type Moment } from './moments.js'

const START: Moment = { order: -1, branches: [] }
const END: Moment = { order: Infinity, branches: [] }

/**
 * Keeps the order in which a handler registers helpers and writes locals. Most rules ask what a
 * page may have, but a name conflict needs to know what it is sure to have.
 */
export class Timeline {
  #helpers: [Helper, Moment][] = []
  #keys: [WrittenKey, Moment][] = []
  #exits: Moment[] = []

  registers(helper: Helper, moment: Moment): void {
    this.#helpers.push([helper, moment])
  }

  writes(key: WrittenKey, moment: Moment): void {
    this.#keys.push([key, moment])
  }

  /** The request may go on to the next function here, as by a call of `next`. */
  exits(moment: Moment): void {
    this.#exits.push(moment)
  }

  /** Ends one of the handler's functions, and keeps what that is sure to leave for the next. */
  endStep(): void {
    const { helpers, keys } = this.at(...this.#exits)
    this.#helpers = helpers.map((helper) => [helper, START])
    this.#keys = keys.map((key) => [key, START])
    this.#exits = []
  }

  /** What holds at whichever of these moments the request gets to, or else at the end. */
  at(...given: Moment[]): Certain {
    const moments = given.length > 0 ? given : [END]
    const helpers = this.#helpers.filter(([, at]) =>
      moments.every((one) => alwaysPrecedes(at, one)),
    )
    const keys = this.#keys.filter(([, at]) => moments.some((one) => leadsTo(at, one)))
    return { helpers: helpers.map(([helper]) => helper), keys: keys.map(([key]) => key) }
  }
}
