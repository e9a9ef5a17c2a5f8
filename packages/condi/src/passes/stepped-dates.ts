import { isObject } from '../checks.js'
import { Snapshot, type Snapshots } from './snapshots.js'

const MAX_DEPTH = 3
const MAX_VALUES = 100

/**
 * A template may step one `Date` from day to day, and an async closure read it later. This gives a
 * call's arguments with a copy of each date that `picks` chooses, at the time it had in the call.
 * Without such a date it gives nothing.
 */
export function withDatesCopied(
  args: readonly unknown[],
  key: readonly unknown[],
  snapshots: Snapshots,
  picks: (date: Snapshot) => boolean,
): unknown[] | undefined {
  function copyOf(value: unknown, depth: number): object | undefined {
    const snapshot = isObject(value) ? snapshots.find(value) : undefined
    if (snapshot?.time !== undefined) return picks(snapshot) ? new Date(snapshot.time) : undefined
    if (!snapshot?.contents?.isLiteral || depth === MAX_DEPTH) return undefined
    const { object, contents } = snapshot
    let copy: object | undefined
    for (let index = 0; index < Math.min(contents.values.length, MAX_VALUES); index++) {
      const inner = copyOf(contents.values[index], depth + 1)
      if (!inner) continue
      copy ??= Array.isArray(object) ? [...object] : { ...object }
      Reflect.set(copy, contents.keys[index] ?? index, inner)
    }
    return copy
  }
  const copies = key.map((part) => (part instanceof Snapshot ? copyOf(part, 0) : undefined))
  return copies.some(Boolean) ? args.map((arg, index) => copies[index] ?? arg) : undefined
}
