import { randomInt } from 'node:crypto'

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
}

/**
 * Takes turns, so that a change in the machine's speed hits all. Each round has an order of its own,
 * because a contender may gain from what the one before it has left in the processor's caches.
 */
export async function interleave(contenders, rounds, measure) {
  const samples = contenders.map(() => [])
  for (let round = 0; round < rounds; round++) {
    const waiting = [...contenders.keys()]
    while (waiting.length > 0) {
      const [index] = waiting.splice(randomInt(waiting.length), 1)
      samples[index].push(await measure(contenders[index]))
    }
  }
  return samples
}

/** The median of each round's own ratio. */
export const ratioOf = (samples, baseline) =>
  median(samples.map((sample, round) => sample / baseline[round]))

export const times = (ratio) => `${ratio.toFixed(2)}×`

export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const align = (cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column])
  console.log(`\n${title}`)
  for (const row of rows) console.log(`  ${row.map(align).join('  ')}`)
}
