import { setImmediate } from 'node:timers/promises'
import { expect, onTestFinished, vi } from 'vitest'

/** Matches an error by its code and a part of its message. */
export const coded = (code, message = '') =>
  expect.objectContaining({ code: `CONDI_${code}`, message: expect.stringContaining(message) })

export const later = (value?) => setImmediate(value)

export const never = () => new Promise(() => {})

export function thrownBy(run) {
  try {
    run()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown')
}

export function deferred() {
  let resolve
  const promise = new Promise((given) => {
    resolve = given
  })
  return { promise, resolve }
}

export async function isCollected(reference) {
  for (let round = 0; round < 10; round++) {
    // A WeakRef keeps its target until the job that last read it has ended.
    await later()
    globalThis.gc()
    if (!reference.deref()) return true
  }
  return false
}

/** A thenable that is no promise, as a query builder is. */
// biome-ignore lint/suspicious/noThenProperty: that is the point
export const thenable = (run) => ({ then: (resolve) => void later().then(() => resolve(run())) })

export const factsOf = ({ facts }) => facts.map(({ name, result }) => `${name} ${result}`)

export const range = (length) => Array.from({ length }, (_, index) => index)

/** Collects the warnings of the running test, as "CODE message". Each name warns once per file. */
export function watchWarnings() {
  const warnings = []
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((message, { code, type }) => {
    warnings.push(type === 'CondiWarning' ? `${code} ${message}` : message)
  })
  onTestFinished(() => spy.mockRestore())
  return warnings
}

/** Matches a warning by its code and the texts in its message. */
export const warning = (code, ...texts) =>
  expect.stringMatching(
    new RegExp(`^CONDI_${code} ${texts.map((text) => `(?=.*${text})`).join('')}`),
  )
