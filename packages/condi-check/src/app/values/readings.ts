import type ts from 'typescript'
import type { Frame } from './value.js'

/**
 * What one lookup has found in each piece of code. After `a = { ...a, open: true }` an object is
 * among its own sources, so a lookup that read it each time it met it would never end.
 */
export class Readings<T> {
  readonly #found = new Map<ts.Node, Map<Frame, T[]>>()

  /** Calls `read` only the first time. Code that is still being read adds nothing to itself. */
  once({ node, frame }: { node: ts.Node; frame: Frame }, read: () => T[]): T[] {
    const byFrame = this.#found.get(node) ?? new Map<Frame, T[]>()
    if (!byFrame.has(frame)) {
      this.#found.set(node, byFrame.set(frame, []))
      byFrame.set(frame, [...new Set(read())])
    }
    return byFrame.get(frame) ?? []
  }
}
