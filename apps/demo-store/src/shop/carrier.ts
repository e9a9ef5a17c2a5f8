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

/** One per request. If the carrier fails, is too slow or answers in part, each parcel is unknown. */
export function createTracker(carrier: SimulatedCarrier, warn: (error: unknown) => void): Tracker {
  return new DataLoader((orderIds) =>
    Promise.race([trackAll(carrier, orderIds), deadline()]).catch((error: unknown) => {
      warn(error)
      return orderIds.map(() => UNKNOWN)
    }),
  )
}

async function trackAll(carrier: SimulatedCarrier, orderIds: readonly number[]): Promise<Parcel[]> {
  const parcels = await carrier.track(orderIds)
  // Only its place in the list ties a parcel to its order, so with one missing we can trust none.
  if (parcels.length === orderIds.length && parcels.every((parcel) => parcel?.status))
    return parcels
  throw new Error('The carrier did not answer with one parcel for each order.')
}

async function deadline(): Promise<never> {
  await setTimeout(DEADLINE_MS, undefined, { ref: false })
  throw new Error(`The carrier gave no answer within ${DEADLINE_MS} ms.`)
}
