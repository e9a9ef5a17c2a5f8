import { setTimeout } from 'node:timers/promises'
import DataLoader from 'dataloader'

export interface Parcel {
  status: 'processing' | 'shipping' | 'shipped' | 'unknown'
  late: boolean
}

/** Finds a parcel by its order's id. */
export type Tracker = DataLoader<number, Parcel>

const DEADLINE_MS = 2000

const UNKNOWN: Parcel = { status: 'unknown', late: false }
const NOT_COLLECTED: Parcel = { status: 'processing', late: false }
const SAMPLE_PARCELS = new Map<number, Parcel>([
  [1001, { status: 'shipped', late: false }],
  [1002, { status: 'shipping', late: true }],
  [1003, { status: 'shipping', late: false }],
])

/** Stands in for a carrier's slow web service. */
export class SimulatedCarrier {
  online = true

  constructor(readonly delayMs = 150) {}

  async track(orderIds: readonly number[]): Promise<Parcel[]> {
    await setTimeout(this.delayMs)
    if (!this.online) throw new Error('The simulated carrier is offline.')
    return orderIds.map((id) => SAMPLE_PARCELS.get(id) ?? NOT_COLLECTED)
  }
}

/** One per request. If the carrier fails or is too slow, each parcel is unknown. */
export function createTracker(carrier: SimulatedCarrier, warn: (error: unknown) => void): Tracker {
  return new DataLoader((orderIds) =>
    Promise.race([carrier.track(orderIds), deadline()]).catch((error: unknown) => {
      warn(error)
      return orderIds.map(() => UNKNOWN)
    }),
  )
}

async function deadline(): Promise<never> {
  await setTimeout(DEADLINE_MS, undefined, { ref: false })
  throw new Error(`The carrier gave no answer within ${DEADLINE_MS} ms.`)
}
