import { types } from 'node:util'
import { isObject } from '../checks.js'
import type { Pass } from './pass.js'
import type { Contents, Snapshot, Snapshots } from './snapshots.js'
import { hasSpreadStandIn, isStandIn } from './stand-in.js'

/** A template puts a stand-in near the top of what it builds, so the search can stop early. */
const MAX_VALUES = 1000
/** A template may refill a small object between calls, so that one is read again each time. */
const SMALL = 32

/** Whether a stand-in is among the arguments, or inside one. */
export function holdStandIn(args: readonly unknown[], snapshots: Snapshots, pass: Pass): boolean {
  if (args.some(isStandIn)) return true
  if (!pass.lastStandIn) return false
  const queue: Snapshot[] = []
  for (const arg of args) if (isObject(arg)) queue.push(snapshots.meet(arg, pass))
  const given = queue.length
  let left = MAX_VALUES
  for (let next = 0; next < queue.length && left > 0; next++) {
    const snapshot = queue[next] as Snapshot
    const mayBeRefilled = next < given && (snapshot.contents?.values.length ?? SMALL) < SMALL
    if (snapshot.isSearched && !mayBeRefilled) continue
    if (hasSpreadStandIn(snapshot.object)) return found(queue)
    snapshot.isSearched = true
    const { keys, values } = valuesIn(snapshot, snapshots, mayBeRefilled)
    for (let index = 0; index < values.length && left-- > 0; index++) {
      const value = values[index]
      if (isObject(value)) queue.push(snapshots.meet(value, pass))
      if (isStandIn(value) || isStandIn(keys[index])) return found(queue)
    }
  }
  return false
}

/**
 * We do not know which of these objects leads to the stand-in, so all must be searched again next
 * time.
 */
function found(passed: Snapshot[]): true {
  for (const snapshot of passed) snapshot.isSearched = false
  return true
}

function valuesIn(
  snapshot: Snapshot,
  snapshots: Snapshots,
  afresh: boolean,
): Pick<Contents, 'keys' | 'values'> {
  const contents = afresh ? snapshots.read(snapshot) : snapshots.contentsOf(snapshot)
  if (contents.isLiteral || contents.keys.length > 0) return contents
  const { object } = snapshot
  const values: unknown[] = [snapshot.text]
  if (types.isMap(object) || types.isSet(object)) {
    for (const item of object) if (values.push(item) > SMALL) break
  }
  return { keys: contents.keys, values }
}
