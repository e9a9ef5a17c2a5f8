// A synonym with `memo` never runs again, so its one run is the only chance to see what its rules
// answered. Recording that run costs time, so we start only once the app has something that asks.
let isWanted = false

/** Called for a `hide` rule, a guard and `scope.ensure`, which each must know of earlier answers. */
export function recordMemoRuns(): void {
  isWanted = true
}

export function areMemoRunsRecorded(): boolean {
  return isWanted
}
