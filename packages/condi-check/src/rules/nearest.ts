/** The candidate that a name is most likely a slip for, if any is close enough. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined
  // One slip in a short name, and at most three in a long one.
  let limit = Math.min(3, Math.floor((name.length + 3) / 5))
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue
    const edits = distance(name.toLowerCase(), candidate.toLowerCase())
    if (edits > limit) continue
    best = candidate
    limit = edits - 1
  }
  return best
}

export function didYouMean(name: string | undefined): string {
  return name === undefined ? '' : ` Did you mean "${name}"?`
}

/** `error` beside `errors`, `line1` beside `line2`, `is_open` beside `isOpen` and `to` beside `top` may be names of their own. */
export function isVariant(name: string, other: string): boolean {
  const stem = (word: string) =>
    word.replace(/\d|s$/g, '').replace(/_(.)/g, (_, next) => next.toUpperCase())
  return stem(name) === stem(other) || Math.min(name.length, other.length) < 4
}

/** Closer than `nearest`, since it accuses a name that could be an optional key. */
export function isMisspelling(name: string, helper: string, isCalled: boolean): boolean {
  if (isVariant(name, helper)) return false
  const edits = distance(name.toLowerCase(), helper.toLowerCase())
  // Short words are often one letter apart by chance, as `theme` and `there` are.
  const isSwap = [...name].sort().join() === [...helper].sort().join()
  const isLong = /.[A-Z_]/.test(helper) || helper.length > 6
  return edits === 0 || (edits === 1 && (isCalled || isSwap || isLong))
}

/** Whether a name that nothing else has is likely a slip for another, where no type can tell. */
export function isOneSlipFrom(name: string, other: string): boolean {
  // Words that differ in their first letter, as `rate` and `date` do, are seldom slips.
  const isNear = name[0] === other[0] && Math.abs(name.length - other.length) <= 1
  if (!isNear || distance(name, other) !== 1) return false
  const bare = (word: string) => word.replace(/[\d_]|s$/g, '')
  if (bare(name) === bare(other)) return false
  // Short words are often one letter apart by chance. So only `idd` and `nam` count, and not `lat` for `lot`.
  const isDoubled = name.replace(/(.)\1/, '$1') === other
  return other.length > 3 || isDoubled
}

/** Edits from one text to the other, where swapping two neighbours is one edit. */
function distance(from: string, to: string): number {
  let older: number[] = []
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index)
  for (let i = 1; i <= from.length; i++) {
    const row = [i]
    for (let j = 1; j <= to.length; j++) {
      const isSwap = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1]
      row[j] = Math.min(
        (previous[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (previous[j - 1] ?? 0) + (from[i - 1] === to[j - 1] ? 0 : 1),
        isSwap ? (older[j - 2] ?? 0) + 1 : Infinity,
      )
    }
    older = previous
    previous = row
  }
  return previous[to.length] ?? 0
}
